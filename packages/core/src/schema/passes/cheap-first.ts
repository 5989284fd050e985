import { kindsJudgedByTuned, type TunedStep } from './optimised-node.js';

const BY_COST: readonly TunedStep['kind'][] = [
  'enum',
  'bound',
  'size',
  'pattern',
  'test',
  'object',
  'names',
  'items',
  'contains',
];

function costOf({ kind }: TunedStep): number {
  return BY_COST.includes(kind) ? BY_COST.indexOf(kind) : BY_COST.length + (kind === 'interpreted' ? 1 : 0);
}

/** A union branch that does not fit is then left early. Steps for the same kinds stay together, under one test. */
export function cheapFirst(steps: TunedStep[]): TunedStep[] {
  const group = (step: TunedStep) => (step.kind === 'enum' ? 0 : kindsJudgedByTuned(step));
  return steps.length < 2 ? steps : steps.sort((a, b) => group(a) - group(b) || costOf(a) - costOf(b));
}
