import { Feature, reaches } from '../../schema/analysis/features.js';
import type { CheckOptions } from '../../schema/checkers/checker.js';
import type { PlanChecker } from '../../schema/checkers/plan-checker.js';
import type { Node, StepOf } from '../../schema/plan/node.js';
import { meantBranches } from './branches.js';
import type { RedactionAwarePlan } from './redacted-plan.js';

/**
 * Matches values that may hold redacted properties, or lack the surrounding data that a rule reads. It remembers its
 * results, because a walk asks again at each level about all that lies below, so a changed value needs a new matcher.
 */
export class Matcher {
  readonly #call: CheckOptions;
  readonly #matchers = new Map<StepOf<'union'>, (value: unknown) => readonly Node[]>();

  constructor(
    private readonly checker: PlanChecker,
    private readonly plan: RedactionAwarePlan,
    context: unknown,
  ) {
    this.#call = { context, memo: new Map() };
  }

  mayMatch(node: Node, value: unknown): boolean {
    return (
      reaches(node, Feature.dataReference) || this.checker.passes(this.plan.formOf(node, 'mayPass'), value, this.#call)
    );
  }

  mustMatch(node: Node, value: unknown): boolean {
    return (
      !reaches(node, Feature.dataReference) &&
      this.checker.passes(this.plan.formOf(node, 'mustPass'), value, this.#call)
    );
  }

  /** The branches that the value may match, of those that its kind and discriminators leave. */
  branchesOf(union: StepOf<'union'>, value: unknown): readonly Node[] {
    return (this.#matchers.get(union) ?? this.#makeMatcher(union))(value);
  }

  #makeMatcher(union: StepOf<'union'>): (value: unknown) => readonly Node[] {
    const tests = this.plan.testsOf(union);
    const match = tests
      ? this.checker.matcherOf(tests, union.branches, this.#call)
      : (value: unknown) => meantBranches(union, value).filter((branch) => this.mayMatch(branch, value));
    this.#matchers.set(union, match);
    return match;
  }
}
