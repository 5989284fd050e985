import { getOrCreate } from '../../json/get-or-create.js';
import { childOf } from '../../json/pointer.js';
import { type Container, holdsContainer, isContainer } from '../../json/value.js';
import type { ApplicableSchemas } from '../analysis/applicable.js';
import { Feature, reaches } from '../analysis/features.js';
import type { MatchBranches } from '../evaluation/branch-matching.js';
import type { Evaluator } from '../evaluation/evaluator.js';
import type { InstanceLocation } from '../evaluation/instance-location.js';
import { passesLogic } from '../evaluation/logic.js';
import { chooseBranch } from '../explanation/branch-choice.js';
import type { Node, StepOf } from '../plan/node.js';
import { type BranchingRules, DefaultRules, type DefaultSettings } from './default-rules.js';
import { holding, rewriteChildren } from './rewriting.js';

/** A result is remembered if it took more than this many arrays and objects. */
const COSTLY_VISITS = 16;

/** Fills in absent properties. A branch of a union supplies its defaults only if the value then matches it. */
export class Defaults {
  readonly #settings: DefaultSettings;
  readonly #rules = new WeakMap<ApplicableSchemas, DefaultRules>();
  /** The results of trying branches. Without them a recursive union would be filled exponentially often. */
  #filled: Map<DefaultRules, Map<unknown, unknown>> | undefined;
  #visits = 0;
  /** The unions and conditions at this value and above it. Where one fails, any other may yet supply what is missing. */
  #branchingsInScope = 0;
  /** How often each union has failed for certain, and how often one must before no more of its issues are reported. */
  #failures: Map<BranchingRules, number> | undefined;
  #enoughFailures = Infinity;

  constructor(
    skipsReadOnly: boolean,
    private readonly run: Evaluator,
    scope: DefaultSettings['scope'] = 'all',
    /** Stripping follows, which may yet make a value match. */
    private readonly stripsAfter = false,
  ) {
    this.#settings = { skipsReadOnly, scope, run };
  }

  fill(schemas: ApplicableSchemas, location: InstanceLocation): unknown {
    if (!isContainer(location.value) || !(schemas.features & Feature.default)) return location.value;
    this.#enoughFailures = this.run.guesses;
    try {
      return this.#fill(this.#rulesOf(schemas), location);
    } finally {
      this.#filled = this.#failures = undefined;
      this.#visits = this.#branchingsInScope = 0;
    }
  }

  #rulesOf(schemas: ApplicableSchemas): DefaultRules {
    let rules = this.#rules.get(schemas);
    if (!rules) {
      rules = new DefaultRules(schemas, this.#settings);
      this.#rules.set(schemas, rules);
    }
    return rules;
  }

  /**
   * Fills an array or an object. `done` are the subschemas by which it has been filled already. The branchings before the
   * index `from` have supplied their defaults, or are being tried.
   */
  #fill(rules: DefaultRules, location: InstanceLocation, done?: ApplicableSchemas, from = 0): unknown {
    const value = location.value as Container;
    const { schemas, addDefaults, branchings } = rules;
    const known = from === 0 ? this.#filled?.get(rules)?.get(value) : undefined;
    if (known !== undefined) return known;
    const before = this.#visits++;
    this.#branchingsInScope += branchings.length;
    const own = addDefaults && !Array.isArray(value) ? addDefaults(value) : value;
    const hasMore = schemas.describesChildren && holdsContainer(own);
    let filled = hasMore ? this.#fillChildren(schemas, holding(location, own), value, done) : own;
    if (from < branchings.length) {
      this.#filled ??= new Map();
      this.run.expectWalk();
    }
    for (let i = from; i < branchings.length; i++) {
      const branching = branchings[i];
      if (branching) filled = this.#fillBranching(branching, schemas, holding(location, filled));
    }
    this.#branchingsInScope -= branchings.length;
    if (this.#filled && from === 0 && this.#visits - before > COSTLY_VISITS) {
      getOrCreate(this.#filled, rules, () => new Map())
        .set(value, filled)
        .set(filled, filled);
      // From now on this value is one look-up, so that a long chain is not remembered at each level.
      this.#visits = before + 1;
    }
    return filled;
  }

  /** `earlier` is the value without the defaults that it has just been given, which `done` has not seen. */
  #fillChildren(schemas: ApplicableSchemas, location: InstanceLocation, earlier: Container, done?: ApplicableSchemas) {
    let last: DefaultRules | undefined;
    return rewriteChildren(schemas, location, this.run, (inner, child) => {
      if (!isContainer(child.value) || !(inner.features & Feature.default)) return child.value;
      const innerDone = done && childOf(earlier, child.key) === child.value ? done.child(child.key) : undefined;
      if (inner === innerDone) return child.value;
      if (last?.schemas !== inner) last = this.#rulesOf(inner);
      return this.#fill(last, child, innerDone);
    });
  }

  #fillBranching(rules: BranchingRules, schemas: ApplicableSchemas, location: InstanceLocation): unknown {
    const { step, holds, match } = rules;
    const { value } = location;
    if (holds) {
      const { then, otherwise } = step as StepOf<'condition'>;
      const branch = holds(value, location) ? then : otherwise;
      return branch ? this.#fillBranch(branch, schemas, location) : value;
    }
    if (this.#failures && (this.#failures.get(rules) ?? 0) > this.#enoughFailures) return value;
    const matching = (match as MatchBranches)(value, location, true);
    if (matching.length === 0) return this.#fillFailingUnion(rules, schemas, location);
    const filled = this.#fillBranch(matching[0], schemas, location);
    return filled === value || this.#passesAs(matching[0], rules, location, filled) ? filled : value;
  }

  /** For a value that matches no branch as it is. */
  #fillFailingUnion(rules: BranchingRules, schemas: ApplicableSchemas, location: InstanceLocation): unknown {
    const union = rules.step as StepOf<'union'>;
    const { value } = location;
    const viable = rules.matchViable(value, location);
    const guess = viable.length > 1 ? chooseBranch(union, value).branches : undefined;
    const attempts = guess ? meantFirst(viable, guess) : viable;
    for (let i = 0; i < attempts.length; i++) {
      const filled = this.#fillBranch(attempts[i], schemas, location);
      if (this.#passesAs(attempts[i], rules, location, filled)) return filled;
    }
    this.#noteFailure(rules);
    if (viable.length === 0 && this.run.guesses-- <= 0) return value;
    // The value will be refused. With the meant branch's defaults, the properties that they supply are not asked for.
    const meant = guess ?? chooseBranch(union, value).branches;
    if (meant.length !== 1) return value;
    const nearest = holding(location, this.#fillBranch(meant[0], schemas, location));
    return passesLogic(union, nearest.value, nearest, this.run) ? value : nearest.value;
  }

  #noteFailure(rules: BranchingRules): void {
    if (this.#branchingsInScope > 1 || this.stripsAfter || this.run.tracksLocations) return;
    this.#failures ??= new Map();
    this.#failures.set(rules, (this.#failures.get(rules) ?? 0) + 1);
  }

  /** Whether a filled value passes this branch, and under `oneOf` no other. */
  #passesAs(branch: Node, rules: BranchingRules, location: InstanceLocation, filled: unknown): boolean {
    const at = this.run.tracksLocations ? holding(location, filled) : undefined;
    if (!(rules.step as StepOf<'union'>).exclusive) return rules.checkOf(branch)(filled, at);
    const matching = (rules.match as MatchBranches)(filled, at);
    return matching.length === 1 && matching[0] === branch;
  }

  #fillBranch(branch: Node, schemas: ApplicableSchemas, location: InstanceLocation): unknown {
    // A branch with no default of its own may still require a property that has one.
    if (this.#settings.scope === 'all' && !reaches(branch, Feature.default)) return location.value;
    return this.#fill(this.#rulesOf(schemas.with(branch)), location, schemas, schemas.branchings.length);
  }
}

function meantFirst(branches: readonly Node[], meant: readonly Node[]): readonly Node[] {
  if (meant.length === branches.length && meant.every((branch, index) => branch === branches[index])) return branches;
  const [viable, first] = [new Set(branches), new Set(meant)];
  return [...meant.filter((branch) => viable.has(branch)), ...branches.filter((branch) => !first.has(branch))];
}
