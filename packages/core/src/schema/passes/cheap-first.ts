import { kindsCheckedByOptimised, type OptimisedStep } from './optimised-node.js';

const BY_COST: readonly OptimisedStep['kind'][] = [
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

function costOf({ kind }: OptimisedStep): number {
  return BY_COST.includes(kind) ? BY_COST.indexOf(kind) : BY_COST.length + (kind === 'interpreted' ? 1 : 0);
}

/** A union branch that does not fit is then left early. Steps for the same kinds stay together, under one test. */
export function cheapFirst(steps: OptimisedStep[]): OptimisedStep[] {
  const group = (step: OptimisedStep) => (step.kind === 'enum' ? 0 : kindsCheckedByOptimised(step));
  return steps.length < 2 ? steps : steps.sort((a, b) => group(a) - group(b) || costOf(a) - costOf(b));
}
