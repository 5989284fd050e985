import { getOrCreate } from '../../json/get-or-create.js';
import { candidateFinder } from '../analysis/candidates.js';
import type { Node } from '../plan/node.js';
import type { Evaluator } from './evaluator.js';
import type { InstanceLocation } from './instance-location.js';

/** Gives the branches that a value matches, or only the first of them. The same branches come as the same frozen list. */
export type MatchBranches = (
  value: unknown,
  location: InstanceLocation | undefined,
  firstOnly?: boolean,
) => readonly Node[];

/** A sender chooses which of many branches match, so only this many combinations are kept, besides one for each branch. */
const MAX_COMBINATIONS = 1000;

/** Some branches of a union, in their order. Each combination is made once, so that matching allocates nothing. */
export class BranchSet {
  readonly #wider: BranchSet[] = [];

  static emptyOf(all: readonly Node[]): BranchSet {
    return new BranchSet(Object.freeze([]), all, { room: all.length + MAX_COMBINATIONS });
  }

  private constructor(
    readonly branches: readonly Node[],
    private readonly all: readonly Node[],
    private readonly budget: { room: number },
  ) {}

  with(index: number): BranchSet {
    return this.#wider[index] ?? this.#widen(index);
  }

  #widen(index: number): BranchSet {
    const isKept = this.budget.room-- > 0;
    // A set that is not kept is only on its way to the last match, so its list grows in place.
    if (!isKept && !Object.isFrozen(this.branches)) {
      (this.branches as Node[]).push(this.all[index]);
      return this;
    }
    const branches = [...this.branches, this.all[index]];
    const set = new BranchSet(isKept ? Object.freeze(branches) : branches, this.all, this.budget);
    if (isKept) this.#wider[index] = set;
    return set;
  }
}

/** Makes the function that tries the tests at these indexes. */
export type MatcherMaker = (
  tests: readonly Node[],
  indexes: readonly number[],
  empty: BranchSet,
  run: Evaluator,
) => MatchBranches;

export function createMatcher(
  tests: readonly Node[],
  branches: readonly Node[],
  make: MatcherMaker,
  run: Evaluator,
): MatchBranches {
  const empty = BranchSet.emptyOf(branches);
  const candidatesOf = candidateFinder(tests);
  if (!candidatesOf) return make(tests, [...tests.keys()], empty, run);
  const matchers = new Map<readonly number[], MatchBranches>();
  const makeFor = (indexes: readonly number[]) => make(tests, indexes, empty, run);
  return (value, location, firstOnly) => {
    const indexes = candidatesOf(value);
    if (indexes.length === 0) return empty.branches;
    return (matchers.get(indexes) ?? getOrCreate(matchers, indexes, makeFor))(value, location, firstOnly);
  };
}

export function interpretMatching(
  tests: readonly Node[],
  indexes: readonly number[],
  empty: BranchSet,
  run: Evaluator,
): MatchBranches {
  return (value, location, firstOnly) => {
    let set = empty;
    for (let i = 0; i < indexes.length && !(firstOnly && set !== empty); i++) {
      if (run.passes(tests[indexes[i]], value, location)) set = set.with(indexes[i]);
    }
    return set.branches;
  };
}
