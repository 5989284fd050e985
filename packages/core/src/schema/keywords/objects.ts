import { isObject, Kind } from '../../json/value.js';
import { conjuncts } from '../analysis/walk.js';
import type { Keyword } from '../dialects/dialect.js';
import type { KeywordContext } from '../lowering/keyword-context.js';
import type { Node, Patterned, StepBody } from '../plan/node.js';
import { lowerRequires } from './dependencies.js';
import { entries, flag, isNames, names, regex } from './operands.js';
import { addSourced } from './sources.js';

const appliesTo = Kind.object;
const PROPERTY_KEYWORDS = ['properties', 'patternProperties', 'patternGroups', 'additionalProperties'];

/** These keywords depend on each other, so the first that is present lowers them all to one step. */
export function lowerProperties(_operand: unknown, site: KeywordContext): void {
  if (site.keyword !== PROPERTY_KEYWORDS.find((name) => site.sibling(name) !== undefined)) return;
  const additional = site.sibling('additionalProperties');
  site.add({
    kind: 'properties',
    named: namedProperties(site),
    patterned: [...patternedProperties(site, 'patternProperties'), ...patternedProperties(site, 'patternGroups')],
    rest: additional === undefined ? undefined : site.beside('additionalProperties').child(additional),
  });
}

function namedProperties(whole: KeywordContext): Map<string, Node> {
  const site = whole.beside('properties');
  const { properties = {} } = site.schema;
  return new Map(entries(properties, site).map(([name, schema]) => [name, site.child(schema, name)]));
}

function patternedProperties(whole: KeywordContext, keyword: string): Patterned[] {
  const operand = whole.sibling(keyword);
  if (operand === undefined) return [];
  const site = whole.beside(keyword);
  return entries(operand, site).map(([source, entry]) => ({
    pattern: regex(source, site, source),
    node:
      keyword === 'patternGroups'
        ? site.child((isObject(entry) ? entry.schema : undefined) ?? true, source, 'schema')
        : site.child(entry, source),
  }));
}

export const properties: Keyword = { holds: 'map', appliesTo, lower: lowerProperties };

export const additionalProperties: Keyword = { holds: 'schemas', appliesTo, lower: lowerProperties };

/** In draft-02 it also judges the items beyond a tuple. */
export const additionalPropertiesOrItems: Keyword = { ...additionalProperties, appliesTo: Kind.object | Kind.array };

/** Draft-02 and -03: each property says whether it is required. One that says nothing follows `byDefault`. */
export function propertiesThatSay(byDefault: boolean): Keyword {
  return {
    ...properties,
    lower(operand, site) {
      lowerProperties(operand, site);
      const named = namedProperties(site);
      site.later(() => {
        const silenceRequires = byDefault || (site.options.requireAll === true && !site.scope.inCondition);
        const said = (node: Node) =>
          conjuncts(node).find(({ annotations }) => annotations?.required !== undefined)?.annotations?.required;
        const required = [...named].filter(([, node]) => said(node) ?? silenceRequires).map(([name]) => name);
        if (required.length > 0) site.add({ kind: 'required', names: required });
        lowerRequires(named, site);
      });
    },
  };
}

/** `required` of draft-03 and `optional` of draft-02: the property is required where the operand is `requiredWhen`. */
export function presence(requiredWhen: boolean): Keyword {
  return {
    annotates: true,
    lower(operand, site) {
      if (Array.isArray(operand))
        site.expect(`true or false in ${site.dialect.name}. A list of names belongs to draft-04 and later`);
      site.annotate({ required: flag(operand, site) === requiredWhen });
    },
  };
}

const requiredStep = (operand: unknown): StepBody | undefined =>
  isNames(operand) ? { kind: 'required', names: [...new Set(operand)] } : undefined;

export const required: Keyword = {
  appliesTo,
  lower(operand, site) {
    const hint = `. A boolean belongs to draft-03: in ${site.dialect.name}, list the member in the "required" of its parent`;
    const wanted = `a list of member names${typeof operand === 'boolean' ? hint : ''}`;
    addSourced(operand, site, { code: 'required', appliesTo, wanted, build: requiredStep });
  },
};

export const requiredExcept: Keyword = {
  appliesTo,
  lower(operand, site) {
    const declared = declaredAt(site);
    const optional = names(operand, site);
    for (const [index, name] of optional.entries()) {
      if (!declared.includes(name))
        site.ignore(`${JSON.stringify(name)} is not in "properties". Add it, or remove it here.`, index);
    }
    site.add({ kind: 'required', names: declared.filter((name) => !optional.includes(name)) });
  },
};

/** The `requireAll` option. The dialects whose properties say it themselves read the option in `properties`. */
export function requireAll(site: KeywordContext): void {
  if (site.scope.inCondition || site.dialect.keywords.get('required') !== required) return;
  if (site.schema.required !== undefined || site.sibling('requiredExcept') !== undefined) return;
  const declared = declaredAt(site);
  if (declared.length > 0) site.add({ kind: 'required', names: declared });
}

/** A property whose schema is `false` is named only to forbid it. */
function declaredAt({ schema: { properties } }: KeywordContext): string[] {
  return isObject(properties) ? Object.keys(properties).filter((name) => properties[name] !== false) : [];
}

export const propertyNames: Keyword = {
  holds: 'schemas',
  appliesTo,
  lower: (operand, site) => site.add({ kind: 'names', node: site.child(operand) }),
};

export const unevaluatedProperties: Keyword = {
  holds: 'schemas',
  appliesTo,
  lower: (operand, site) => site.add({ kind: 'unevaluated', of: Kind.object, node: site.child(operand) }),
};
