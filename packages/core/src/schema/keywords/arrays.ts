import { Kind } from '../../json/value.js';
import type { Keyword } from '../dialects/dialect.js';
import type { KeywordContext } from '../lowering/keyword-context.js';
import type { Node, StepBody } from '../plan/node.js';
import { count, isCount, schemas } from './operands.js';
import { addSourced, isSourced } from './sources.js';

function arrayKeyword(lower: Keyword['lower']): Keyword {
  return { holds: 'schemas', appliesTo: Kind.array, lower };
}

function addItems(context: KeywordContext, prefix: Node[], restKeyword: string): void {
  const schema = context.schema[restKeyword];
  const rest = schema === undefined ? undefined : context.beside(restKeyword).child(schema);
  context.add({ kind: 'items', prefix, rest });
}

export const prefixItems = arrayKeyword((operand, context) => addItems(context, schemas(operand, context), 'items'));

export const items = arrayKeyword((operand, context) => {
  if (Array.isArray(operand))
    context.expect('one schema in 2020-12. Write a tuple as "prefixItems"; a list here belongs to 2019-09 and earlier');
  if (context.schema.prefixItems === undefined) addItems(context, [], 'items');
});

/** `items` before 2020-12. */
export const itemsOrTuple = arrayKeyword((operand, context) => {
  if (!Array.isArray(operand)) return addItems(context, [], 'items');
  const prefix = operand.map((schema, index) => context.child(schema, index));
  const restKeyword = context.dialect.keywords.has('additionalItems') ? 'additionalItems' : 'additionalProperties';
  addItems(context, prefix, restKeyword);
});

export const additionalItems = arrayKeyword((operand, context) => {
  context.child(operand);
  if (!Array.isArray(context.schema.items))
    context.ignore('"additionalItems" does nothing unless "items" is a list. Remove it.');
});

export function contains(evaluates: boolean): Keyword {
  return arrayKeyword((operand, context) => {
    const [min, max] = [context.sibling('minContains'), context.sibling('maxContains')];
    const least = isCount(min) ? min : isSourced(min) ? 0 : 1;
    const most = isCount(max) ? max : Infinity;
    context.add({ kind: 'contains', node: context.question(operand), min: least, max: most, evaluates });
  });
}

/** `minContains` and `maxContains`, which `contains` reads unless they come from the value or the context. */
export const containsCount: Keyword = {
  appliesTo: Kind.array,
  lower(operand, context) {
    const { contains } = context.schema;
    if (!isSourced(operand)) count(operand, context);
    else if (contains !== undefined) {
      const node = context.beside('contains').question(contains);
      const build = countStep(node, context.keyword === 'minContains' ? 'min' : 'max');
      addSourced(operand, context, { code: context.keyword, appliesTo: Kind.array, wanted: 'a whole number', build });
    }
    if (contains === undefined) context.ignore(`"${context.keyword}" does nothing without "contains". Add it.`);
  },
};

function countStep(node: Node, end: 'min' | 'max') {
  return (limit: unknown): StepBody | undefined =>
    isCount(limit) ? { kind: 'contains', node, min: 0, max: Infinity, evaluates: false, [end]: limit } : undefined;
}

export const unevaluatedItems = arrayKeyword((operand, context) =>
  context.add({ kind: 'unevaluated', of: Kind.array, node: context.child(operand) }),
);
