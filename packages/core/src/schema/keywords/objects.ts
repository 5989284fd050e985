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
export function lowerProperties(_operand: unknown, context: KeywordContext): void {
  if (context.keyword !== PROPERTY_KEYWORDS.find((name) => context.sibling(name) !== undefined)) return;
  const additional = context.sibling('additionalProperties');
  context.add({
    kind: 'properties',
    named: namedProperties(context),
    patterned: [...patternedProperties(context, 'patternProperties'), ...patternedProperties(context, 'patternGroups')],
    rest: additional === undefined ? undefined : context.beside('additionalProperties').child(additional),
  });
}

function namedProperties(whole: KeywordContext): Map<string, Node> {
  const context = whole.beside('properties');
  const { properties = {} } = context.schema;
  return new Map(entries(properties, context).map(([name, schema]) => [name, context.child(schema, name)]));
}

function patternedProperties(whole: KeywordContext, keyword: string): Patterned[] {
  const operand = whole.sibling(keyword);
  if (operand === undefined) return [];
  const context = whole.beside(keyword);
  return entries(operand, context).map(([source, entry]) => ({
    pattern: regex(source, context, source),
    node:
      keyword === 'patternGroups'
        ? context.child((isObject(entry) ? entry.schema : undefined) ?? true, source, 'schema')
        : context.child(entry, source),
  }));
}

export const properties: Keyword = { holds: 'map', appliesTo, lower: lowerProperties };

export const additionalProperties: Keyword = { holds: 'schemas', appliesTo, lower: lowerProperties };

/** In draft-02 it also checks the items beyond a tuple. */
export const additionalPropertiesOrItems: Keyword = { ...additionalProperties, appliesTo: Kind.object | Kind.array };

/** Draft-02 and -03: each property says whether it is required. One that says nothing follows `byDefault`. */
export function propertiesThatSay(byDefault: boolean): Keyword {
  return {
    ...properties,
    lower(operand, context) {
      lowerProperties(operand, context);
      const named = namedProperties(context);
      context.later(() => {
        const silenceRequires = byDefault || (context.options.requireAll === true && !context.scope.inCondition);
        const said = (node: Node) =>
          conjuncts(node).find(({ annotations }) => annotations?.required !== undefined)?.annotations?.required;
        const required = [...named].filter(([, node]) => said(node) ?? silenceRequires).map(([name]) => name);
        if (required.length > 0) context.add({ kind: 'required', names: required });
        lowerRequires(named, context);
      });
    },
  };
}

/** `required` of draft-03 and `optional` of draft-02: the property is required where the operand is `requiredWhen`. */
export function presence(requiredWhen: boolean): Keyword {
  return {
    annotates: true,
    lower(operand, context) {
      if (Array.isArray(operand))
        context.expect(`true or false in ${context.dialect.name}. A list of names belongs to draft-04 and later`);
      context.annotate({ required: flag(operand, context) === requiredWhen });
    },
  };
}

const requiredStep = (operand: unknown): StepBody | undefined =>
  isNames(operand) ? { kind: 'required', names: [...new Set(operand)] } : undefined;

export const required: Keyword = {
  appliesTo,
  lower(operand, context) {
    const hint = `. A boolean belongs to draft-03: in ${context.dialect.name}, list the member in the "required" of its parent`;
    const wanted = `a list of member names${typeof operand === 'boolean' ? hint : ''}`;
    addSourced(operand, context, { code: 'required', appliesTo, wanted, build: requiredStep });
  },
};

export const requiredExcept: Keyword = {
  appliesTo,
  lower(operand, context) {
    const declared = declaredAt(context);
    const optional = names(operand, context);
    for (const [index, name] of optional.entries()) {
      if (!declared.includes(name))
        context.ignore(`${JSON.stringify(name)} is not in "properties". Add it, or remove it here.`, index);
    }
    context.add({ kind: 'required', names: declared.filter((name) => !optional.includes(name)) });
  },
};

/** The `requireAll` option. The dialects whose properties say it themselves read the option in `properties`. */
export function requireAll(context: KeywordContext): void {
  if (context.scope.inCondition || context.dialect.keywords.get('required') !== required) return;
  if (context.schema.required !== undefined || context.sibling('requiredExcept') !== undefined) return;
  const declared = declaredAt(context);
  if (declared.length > 0) context.add({ kind: 'required', names: declared });
}

/** A property whose schema is `false` is named only to forbid it. */
function declaredAt({ schema: { properties } }: KeywordContext): string[] {
  return isObject(properties) ? Object.keys(properties).filter((name) => properties[name] !== false) : [];
}

export const propertyNames: Keyword = {
  holds: 'schemas',
  appliesTo,
  lower: (operand, context) => context.add({ kind: 'names', node: context.child(operand) }),
};

export const unevaluatedProperties: Keyword = {
  holds: 'schemas',
  appliesTo,
  lower: (operand, context) => context.add({ kind: 'unevaluated', of: Kind.object, node: context.child(operand) }),
};
