import type { StepOf } from '../plan/node.js';
import type { Evaluator } from './evaluator.js';
import type { InstanceLocation } from './instance-location.js';

export function passesLogic(
  step: StepOf<'union' | 'not' | 'condition'>,
  value: unknown,
  location: InstanceLocation | undefined,
  run: Pick<Evaluator, 'passes'>,
): boolean {
  if (step.kind === 'not') return !run.passes(step.node, value, location);
  if (step.kind === 'condition') {
    const branch = run.passes(step.when, value, location) ? step.then : step.otherwise;
    return !branch || run.passes(branch, value, location);
  }
  const enough = step.exclusive ? 2 : 1;
  let matches = 0;
  for (let i = 0; i < step.branches.length && matches < enough; i++) {
    if (run.passes(step.branches[i], value, location)) matches++;
  }
  return matches === 1;
}
