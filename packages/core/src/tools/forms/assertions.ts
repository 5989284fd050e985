import { fingerprint } from '../../json/equality.js';
import { getOrCreate } from '../../json/get-or-create.js';
import { constantsOf } from '../../schema/analysis/static.js';
import { conjuncts } from '../../schema/analysis/walk.js';
import { withinBound } from '../../schema/evaluation/assertions.js';
import type { Evaluator } from '../../schema/evaluation/evaluator.js';
import { kindsCheckedBy, type Node, type Step, type StepOf } from '../../schema/plan/node.js';
import { Sample } from './samples.js';
import type { Slot } from './slot.js';
import { fromBoolean, fromVariable, type SymbolicResult } from './symbolic-result.js';

/** A step applied to the value of a slot as a whole. */
export function assertion(step: Step, node: Node, slot: Slot, run: Evaluator): SymbolicResult {
  if (!slot.isBlank) return fromBoolean(run.passesStep(step, node, slot.value, undefined));
  if (step.kind === 'never') return fromBoolean(false);
  if (step.kind === 'enum') slot.constants.add(step.values);
  if (step.kind === 'bound') slot.bounds.add(step.limit);
  return fromVariable(slot, (value) => resultFor(value, step, node, run));
}

function resultFor(value: unknown, step: Step, node: Node, run: Evaluator): boolean | undefined {
  // Whoever applies a subschema to a blank has asked whether it is present, so either answer will do.
  if (value === undefined) return false;
  if (!(value instanceof Sample)) return run.passesStep(step, node, value, undefined);
  if (!(value.kind & kindsCheckedBy(step))) return true;
  if (step.kind === 'type') return (value.kind & step.kinds) !== 0;
  if (step.kind === 'bound') return withinBound(step, value.number as number);
  return step.kind === 'enum' ? false : undefined;
}

/** A union that only lists values, as one test: a drop-down may have thousands of titled branches. */
export function plainList(union: StepOf<'union'>, slot: Slot, run: Evaluator): SymbolicResult | undefined {
  const onlyLists = ({ steps }: Node) =>
    steps.every(({ kind }) => kind === 'enum' || kind === 'type' || kind === 'all');
  if (!union.branches.every((branch) => constantsOf(branch) && conjuncts(branch).every(onlyLists))) return undefined;
  const branchesByValue = new Map<string, Set<number>>();
  for (const [index, branch] of union.branches.entries()) {
    for (const value of constantsOf(branch) ?? []) {
      if (run.passes(branch, value, undefined))
        getOrCreate(branchesByValue, fingerprint(value), () => new Set()).add(index);
    }
  }
  return fromVariable(slot, (value) => {
    const count = value instanceof Sample ? 0 : (branchesByValue.get(fingerprint(value))?.size ?? 0);
    return union.exclusive ? count === 1 : count > 0;
  });
}
