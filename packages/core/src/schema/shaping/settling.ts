import type { Evaluator } from '../evaluation/evaluator.js';
import type { Place } from '../evaluation/place.js';
import { chooseBranch } from '../explanation/branch-choice.js';
import type { Node } from '../plan.js';
import type { Fork, Shape } from '../shape.js';

const MOST_STEPS = 64;

/**
 * Adds the branches and outcomes that apply to the value. Where a union fails, the branches that the sender may have
 * meant stand in, so that their members are not taken for unknown ones.
 */
export function settle(start: Shape, place: Place, run: Evaluator): Shape {
  if (start.forks.length === 0) return start;
  run.expectWalk();
  let shape = start;
  const forks = new Set(start.forks);
  for (const fork of forks) {
    const before = shape;
    shape = joined(shape, outcomesOf(fork, place, run));
    if (shape.forks.length > before.forks.length) for (const inner of shape.forks) forks.add(inner);
  }
  return shape;
}

/** One by one, each step is a look-up, but first a shape of its own: for a long list that is quadratic. */
function joined(shape: Shape, nodes: readonly Node[]): Shape {
  if (nodes.length > MOST_STEPS) return shape.of([...shape.nodes, ...nodes]);
  for (const node of nodes) shape = shape.with(node);
  return shape;
}

function outcomesOf(fork: Fork, place: Place, run: Evaluator): readonly Node[] {
  const { value } = place;
  if (fork.kind === 'condition') {
    const outcome = run.passes(fork.when, value, place) ? fork.then : fork.otherwise;
    return outcome ? [outcome] : [];
  }
  const matching = fork.branches.filter((branch) => run.passes(branch, value, place));
  return matching.length > 0 ? matching : chooseBranch(fork, value).branches;
}
