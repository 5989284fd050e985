import { and, atLeast, type Formula, or, type Test, type Variable } from './formula.js';

/** A three-valued verdict: when a check may still pass, and when it may still fail. Both can hold at once. */
export interface Outlook {
  readonly passes: Formula;
  readonly fails: Formula;
}

export const PASSED: Outlook = { passes: true, fails: false };
export const FAILED: Outlook = { passes: false, fails: true };
export const UNDECIDED: Outlook = { passes: true, fails: true };

export function settled(verdict: boolean | undefined): Outlook {
  return verdict === undefined ? UNDECIDED : verdict ? PASSED : FAILED;
}

export function hingingOn(variable: Variable, test: Test): Outlook {
  return { passes: { variable, test, unless: false }, fails: { variable, test, unless: true } };
}

export function opposite({ passes, fails }: Outlook): Outlook {
  return { passes: fails, fails: passes };
}

export function noFewerThan(count: number, parts: readonly Outlook[]): Outlook {
  const passing = parts.map(({ passes }) => passes);
  const failing = parts.map(({ fails }) => fails);
  return { passes: atLeast(count, passing), fails: atLeast(parts.length - count + 1, failing) };
}

export const noMoreThan = (count: number, parts: readonly Outlook[]): Outlook =>
  opposite(noFewerThan(count + 1, parts));
export const every = (parts: readonly Outlook[]): Outlook => noFewerThan(parts.length, parts);
export const some = (parts: readonly Outlook[]): Outlook => noFewerThan(1, parts);

/** An outcome is only worked out where the question leaves it possible. */
export function depending(question: Outlook, ifSo: () => Outlook, ifNot: () => Outlook = () => PASSED): Outlook {
  const so = question.passes === false ? PASSED : ifSo();
  const not = question.fails === false ? PASSED : ifNot();
  const join = (side: keyof Outlook) => or([and([question.passes, so[side]]), and([question.fails, not[side]])]);
  return { passes: so.passes === true && not.passes === true ? true : join('passes'), fails: join('fails') };
}
