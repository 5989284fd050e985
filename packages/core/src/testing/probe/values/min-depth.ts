import { getOrCreate } from '../../../json/get-or-create.js';
import { Kind } from '../../../json/value.js';
import { kindsOf, requiredNames } from '../../../schema/analysis/static.js';
import { conjuncts } from '../../../schema/analysis/walk.js';
import type { Node } from '../../../schema/plan/node.js';

export const MAX_DEPTH = 24;

const answers = new WeakMap<Node, Map<number, boolean>>();

/** How deeply the flattest value for a node is nested, at the least. `Infinity` where it requires itself for ever. */
export function minDepthOf(node: Node): number {
  for (let depth = 0; depth <= MAX_DEPTH; depth++) if (endsWithin(node, depth)) return depth;
  return Infinity;
}

function endsWithin(node: Node, depth: number): boolean {
  if (depth < 0) return false;
  const known = getOrCreate(answers, node, () => new Map<number, boolean>());
  return getOrCreate(known, depth, () => conjuncts(node).every((part) => partEnds(part, kindsOf(node), depth)));
}

function partEnds(part: Node, kinds: number, depth: number): boolean {
  const required = requiredNames(part);
  const needsItem = part.steps.some((step) => step.kind === 'size' && step.code === 'minItems' && step.limit > 0);
  return part.steps.every((step) => {
    if (step.kind === 'union') return step.branches.some((branch) => endsWithin(branch, depth));
    if (step.kind === 'properties' && kinds === Kind.object) {
      return [...step.named].every(([name, property]) => !required.has(name) || endsWithin(property, depth - 1));
    }
    const first = step.kind === 'items' && kinds === Kind.array && needsItem && (step.prefix[0] ?? step.rest);
    return !first || endsWithin(first, depth - 1);
  });
}
