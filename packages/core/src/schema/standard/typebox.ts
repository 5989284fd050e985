import { type JsonObject, Kind } from '../../json/value.js';
import type { KeywordContext } from '../lowering/keyword-context.js';
import { createNode, type RuleFunction } from '../plan/node.js';

// TypeBox schemas are JSON Schema, with their code in hidden properties: symbols up to 0.34, `~names` since 1.0.

const KIND = Symbol.for('TypeBox.Kind');
const TRANSFORM = Symbol.for('TypeBox.Transform');

interface Refinement {
  check(value: unknown): boolean;
  error(value: unknown): string;
}

interface TypeBoxSchema {
  '~refine'?: Refinement[];
  '~codec'?: { decode(value: unknown): unknown };
  [TRANSFORM]?: { Decode(value: unknown): unknown };
}

/** TypeBox writes tuples as drafts before 2020-12 did, without saying so. */
export function isTypeBoxTuple(schema: JsonObject): boolean {
  return Array.isArray(schema.items) && ('~kind' in schema || KIND in schema);
}

export function lowerTypeBoxHooks(context: KeywordContext): void {
  const schema = context.schema as TypeBoxSchema;
  const transform = schema['~codec']?.decode ?? schema[TRANSFORM]?.Decode;
  if (transform) context.annotate({ transform });
  const refinements = schema['~refine'];
  if (!refinements) return;
  // A refinement may assume that the rest of its schema has passed.
  const when = createNode(context.node.pointer, [...context.node.steps]);
  context.add({
    kind: 'condition',
    when,
    then: context.group({ kind: 'rule', appliesTo: Kind.any, nodes: [], run: refinementRule(refinements) }),
  });
}

function refinementRule(refinements: Refinement[]): RuleFunction {
  return (value, { report }) => {
    const failed = refinements.find((refinement) => !refinement.check(value));
    if (failed) report?.issue('custom', {}, [], failed.error(value));
    return !failed;
  };
}
