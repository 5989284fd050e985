import { getOrCreate } from '../json/get-or-create.js';
import { applicableNodes, type BranchPolicy } from '../schema/analysis/walk.js';
import { ANYTHING, createNode, type Node, type Step } from '../schema/plan/node.js';

/** Runs the shared walk over schemas that are not compiled. Two schemas with the same `identityOf` count as one. */
export function applicableSchemas<Schema>(
  start: Schema,
  policy: BranchPolicy,
  subschemasAt: (schema: Schema, keyword: string) => Schema[],
  identityOf = (schema: Schema): unknown => schema,
): Schema[] {
  const nodes = new Map<unknown, Node>();
  const nodeOf = (schema: Schema): Node =>
    getOrCreate(nodes, identityOf(schema), () => ({
      ...createNode('', [], { schema }),
      get steps() {
        return applicatorSteps((...keywords) => keywords.flatMap((name) => subschemasAt(schema, name)).map(nodeOf));
      },
    }));
  return applicableNodes([nodeOf(start)], policy).map(({ source }) => source.schema as Schema);
}

function applicatorSteps(nodesAt: (...keywords: string[]) => Node[]): Step[] {
  return [
    ...nodesAt('$ref', 'allOf').map((node) => ({ keyword: '', kind: 'all' as const, node })),
    { keyword: '', kind: 'union', exclusive: false, branches: nodesAt('anyOf', 'oneOf') },
    { keyword: '', kind: 'condition', when: ANYTHING, then: nodesAt('then')[0], otherwise: nodesAt('else')[0] },
  ];
}
