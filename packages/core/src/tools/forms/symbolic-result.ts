import { and, atLeast, type Formula, or, type Test, type Variable } from './formula.js';

/** A three-valued result: when a check may still pass, and when it may still fail. Both can hold at once. */
export interface SymbolicResult {
  readonly passes: Formula;
  readonly fails: Formula;
}

export const PASSED: SymbolicResult = { passes: true, fails: false };
export const FAILED: SymbolicResult = { passes: false, fails: true };
export const UNDECIDED: SymbolicResult = { passes: true, fails: true };

export function fromBoolean(passes: boolean | undefined): SymbolicResult {
  return passes === undefined ? UNDECIDED : passes ? PASSED : FAILED;
}

export function fromVariable(variable: Variable, test: Test): SymbolicResult {
  return { passes: { variable, test, unless: false }, fails: { variable, test, unless: true } };
}

export function opposite({ passes, fails }: SymbolicResult): SymbolicResult {
  return { passes: fails, fails: passes };
}

export function noFewerThan(count: number, parts: readonly SymbolicResult[]): SymbolicResult {
  const passing = parts.map(({ passes }) => passes);
  const failing = parts.map(({ fails }) => fails);
  return { passes: atLeast(count, passing), fails: atLeast(parts.length - count + 1, failing) };
}

export const noMoreThan = (count: number, parts: readonly SymbolicResult[]): SymbolicResult =>
  opposite(noFewerThan(count + 1, parts));
export const every = (parts: readonly SymbolicResult[]): SymbolicResult => noFewerThan(parts.length, parts);
export const some = (parts: readonly SymbolicResult[]): SymbolicResult => noFewerThan(1, parts);

/** An outcome is only worked out where the question leaves it possible. */
export function ifThenElse(
  condition: SymbolicResult,
  ifSo: () => SymbolicResult,
  ifNot: () => SymbolicResult = () => PASSED,
): SymbolicResult {
  const so = condition.passes === false ? PASSED : ifSo();
  const not = condition.fails === false ? PASSED : ifNot();
  const join = (side: keyof SymbolicResult) =>
    or([and([condition.passes, so[side]]), and([condition.fails, not[side]])]);
  return { passes: so.passes === true && not.passes === true ? true : join('passes'), fails: join('fails') };
}
