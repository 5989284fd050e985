import type { ApplicableSchemas } from '../analysis/applicable.js';
import { matchingBranches } from '../analysis/walk.js';
import type { Evaluator } from '../evaluation/evaluator.js';
import type { InstanceLocation } from '../evaluation/instance-location.js';
import { chooseBranch } from '../explanation/branch-choice.js';
/**
 * Adds the branches that apply to the value. Where a union fails, the branches that the sender may have
 * meant stand in, so that their properties are not taken for unknown ones.
 */
export function resolveBranches(
  start: ApplicableSchemas,
  location: InstanceLocation,
  run: Evaluator,
): ApplicableSchemas {
  if (start.branchings.length === 0) return start;
  run.expectWalk();
  const { value } = location;
  return start.resolve((step) => {
    const matching = matchingBranches(step, (node) => run.passes(node, value, location));
    return matching.length > 0 || step.kind === 'condition' ? matching : chooseBranch(step, value).branches;
  });
}
