import { SchemaError } from '../issue.js';
import { type Node, nodesInPlace } from '../plan/node.js';

/** A subschema that applies itself to the same value again would never finish. */
export function refuseEndlessCycles(nodes: readonly Node[]): void {
  const finished = new Map<Node, boolean>();
  const visit = (node: Node): void => {
    for (const step of node.steps) {
      for (const next of nodesInPlace(step)) {
        if (finished.get(next)) continue;
        finished.set(node, false);
        if (finished.has(next)) throw endless(`${node.pointer}/${step.keyword}`, next);
        visit(next);
        finished.set(next, true);
      }
    }
    if (finished.has(node)) finished.set(node, true);
  };
  for (const node of nodes) visit(node);
}

function endless(schemaPointer: string, target: Node): SchemaError {
  const message = `This reference cycle returns to "#${target.pointer}" without moving into the value, so a check would never end. Recurse under "properties" or "items".`;
  return new SchemaError(message, schemaPointer);
}
