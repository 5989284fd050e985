import type { StepOf } from '../plan/node.js';
import type { Evaluator } from './evaluator.js';
import type { InstanceLocation } from './instance-location.js';

export function passesLogic(
  step: StepOf<'union' | 'not' | 'condition'>,
  value: unknown,
  place: InstanceLocation | undefined,
  run: Pick<Evaluator, 'passes'>,
): boolean {
  if (step.kind === 'not') return !run.passes(step.node, value, place);
  if (step.kind === 'condition') {
    const outcome = run.passes(step.when, value, place) ? step.then : step.otherwise;
    return !outcome || run.passes(outcome, value, place);
  }
  const enough = step.exclusive ? 2 : 1;
  let matches = 0;
  for (let i = 0; i < step.branches.length && matches < enough; i++) {
    if (run.passes(step.branches[i], value, place)) matches++;
  }
  return matches === 1;
}
