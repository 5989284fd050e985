import { Kind } from '../../json/value.js';
import type { Keyword } from '../dialects/dialect.js';
import type { KeywordContext } from '../lowering/keyword-context.js';
import type { Node, StepBody } from '../plan/node.js';
import { count, isCount, schemas } from './operands.js';
import { addSourced, isSourced } from './sources.js';

function arrayKeyword(lower: Keyword['lower']): Keyword {
  return { holds: 'schemas', appliesTo: Kind.array, lower };
}

function addItems(site: KeywordContext, prefix: Node[], restKeyword: string): void {
  const rest = site.schema[restKeyword];
  site.add({ kind: 'items', prefix, rest: rest === undefined ? undefined : site.beside(restKeyword).child(rest) });
}

export const prefixItems = arrayKeyword((operand, site) => addItems(site, schemas(operand, site), 'items'));

export const items = arrayKeyword((operand, site) => {
  if (Array.isArray(operand))
    site.expect('one schema in 2020-12. Write a tuple as "prefixItems"; a list here belongs to 2019-09 and earlier');
  if (site.schema.prefixItems === undefined) addItems(site, [], 'items');
});

/** `items` before 2020-12. */
export const itemsOrTuple = arrayKeyword((operand, site) => {
  if (!Array.isArray(operand)) return addItems(site, [], 'items');
  const prefix = operand.map((schema, index) => site.child(schema, index));
  addItems(site, prefix, site.dialect.keywords.has('additionalItems') ? 'additionalItems' : 'additionalProperties');
});

export const additionalItems = arrayKeyword((operand, site) => {
  site.child(operand);
  if (!Array.isArray(site.schema.items))
    site.ignore('"additionalItems" does nothing unless "items" is a list. Remove it.');
});

export function contains(evaluates: boolean): Keyword {
  return arrayKeyword((operand, site) => {
    const [min, max] = [site.sibling('minContains'), site.sibling('maxContains')];
    const least = isCount(min) ? min : isSourced(min) ? 0 : 1;
    site.add({
      kind: 'contains',
      node: site.question(operand),
      min: least,
      max: isCount(max) ? max : Infinity,
      evaluates,
    });
  });
}

/** `minContains` and `maxContains`, which `contains` reads unless they come from the value or the context. */
export const containsCount: Keyword = {
  appliesTo: Kind.array,
  lower(operand, site) {
    const { contains } = site.schema;
    if (!isSourced(operand)) count(operand, site);
    else if (contains !== undefined) {
      const build = countStep(
        site.beside('contains').question(contains),
        site.keyword === 'minContains' ? 'min' : 'max',
      );
      addSourced(operand, site, { code: site.keyword, appliesTo: Kind.array, wanted: 'a whole number', build });
    }
    if (contains === undefined) site.ignore(`"${site.keyword}" does nothing without "contains". Add it.`);
  },
};

function countStep(node: Node, end: 'min' | 'max') {
  return (limit: unknown): StepBody | undefined =>
    isCount(limit) ? { kind: 'contains', node, min: 0, max: Infinity, evaluates: false, [end]: limit } : undefined;
}

export const unevaluatedItems = arrayKeyword((operand, site) =>
  site.add({ kind: 'unevaluated', of: Kind.array, node: site.child(operand) }),
);
