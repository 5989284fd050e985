import { getOrCreate } from '../../json/get-or-create.js';
import type { Token } from '../../json/pointer.js';
import { generateMatching } from '../generation/branch-matching.js';
import { canGenerate } from '../generation/code.js';
import { generate } from '../generation/functions.js';
import { isSynthetic, type Node, type Step, type StepOf } from '../plan/node.js';
import type { MatchBranches } from './branch-matching.js';
import { createMatcher, interpretMatching } from './branch-matching.js';
import { CostAnalysis } from './cost.js';
import { type InstanceLocation, locationIn, rootLocation, sameLocation } from './instance-location.js';
import { interpret, passesStep } from './interpreter.js';
import { demandStack } from './overflow.js';

export type Check = (value: unknown, location: InstanceLocation | undefined) => boolean;

/** Where checks track locations, a result holds only for its own. */
export type ResultMemo = Map<Node, Map<unknown, boolean | { location: InstanceLocation | undefined; passed: boolean }>>;

/** A result is remembered if it took more than this many calls of memoised nodes. */
const COSTLY_CALLS = 64;
/** The threshold while a value is walked. Few calls may still be much work, as for a wide object or a long text. */
const COSTLY_CALLS_IN_A_WALK = 3;

/** A check tests for free stack at this depth of calls, and again after every `MORE_ROOM` further calls. */
const FIRST_ROOM = 1024;
const MORE_ROOM = 16;

/** Checks values against the nodes of a plan, or of several that share nodes, by either back end, and holds the state of the current check. */
export class Evaluator {
  readonly costs = new CostAnalysis();
  readonly generates: boolean;
  /** Checks carry an `InstanceLocation` only where a keyword reads another part of the value. */
  readonly tracksLocations: boolean;
  /** A bigint counts as an integer, as it must in a plan with `codecs.bigint`. */
  readonly takesBigints: boolean;
  context: unknown = undefined;
  calls = 0;
  costlyCalls = COSTLY_CALLS;
  room = FIRST_ROOM;
  memo: ResultMemo | undefined = undefined;
  /** How many more values that are sure to fail a union are worth a guess at the branch that was meant. */
  guesses = Infinity;
  #built: Map<Step, Map<unknown, Node | undefined>> | undefined = undefined;
  readonly #checks = new WeakMap<Node, Check>();
  readonly #matchers = new WeakMap<readonly Node[], MatchBranches>();

  #withBigints: Evaluator | undefined;

  constructor(tracksLocations: boolean, codegen: boolean, takesBigints = false) {
    this.takesBigints = takesBigints;
    this.tracksLocations = tracksLocations;
    this.generates = codegen && canGenerate();
  }

  /** An evaluator with functions of its own, so that plans without `codecs.bigint` never test for a bigint. */
  withBigints(): Evaluator {
    this.#withBigints ??= new Evaluator(this.tracksLocations, this.generates, true);
    return this.#withBigints;
  }

  /** Runs one whole check. A user's keyword may start another within it, so the outer context is restored. */
  during<Result>(context: unknown, work: (value: unknown) => Result, value?: unknown): Result {
    const outer = this.context;
    this.forget();
    this.context = context;
    try {
      return work(value);
    } finally {
      this.context = outer;
      this.forget();
    }
  }

  check(node: Node, value: unknown, context?: unknown): boolean {
    return this.during(context, () => this.passes(node, value, rootLocation(value)));
  }

  /** Nothing is kept between checks: the same object may hold other data next time. */
  forget(): void {
    this.calls = 0;
    this.costlyCalls = COSTLY_CALLS;
    this.room = FIRST_ROOM;
    this.memo = undefined;
    this.guesses = Infinity;
    this.#built = undefined;
  }

  /** Memoises more results until this check ends, because a walk checks each subtree again at every level. */
  expectWalk(): void {
    this.costlyCalls = COSTLY_CALLS_IN_A_WALK;
  }

  /** Reserves stack for this many calls. The caller sets `room` to the returned number when it is done. */
  descend(calls: number): number {
    const room = this.room > 0 ? this.room : moreRoom();
    this.room = room - calls;
    return room;
  }

  passes(node: Node, value: unknown, location: InstanceLocation | undefined): boolean {
    if (node.steps.length === 0) return true;
    // A synthetic node may be used only once, so it is not worth a function.
    if (this.generates && !isSynthetic(node)) return this.checkOf(node)(value, location);
    const { memo } = this.costs.of(node);
    if (memo === 'none') return interpret(node, value, location, this);
    const known = this.recall(node, value, location);
    if (known !== undefined) return known;
    const before = this.calls++;
    const room = this.descend(2);
    const passed = interpret(node, value, location, this);
    this.room = room;
    if (memo === 'always' || this.calls - before > this.costlyCalls)
      this.remember(node, value, location, passed, before);
    return passed;
  }

  passesChild(node: Node, child: unknown, key: Token, parent: InstanceLocation | undefined): boolean {
    return this.passes(node, child, this.tracksLocations && parent ? locationIn(parent, key, child) : undefined);
  }

  /** For generated code, which leaves the rare steps to the interpreter. */
  passesStep(step: Step, node: Node, value: unknown, location: InstanceLocation | undefined): boolean {
    return passesStep(step, node, value, location, this);
  }

  /** `passes` for one node, for a caller that asks often. */
  predicateOf(node: Node): Check {
    return this.generates ? this.checkOf(node) : (value, location) => this.passes(node, value, location);
  }

  /** Finds the branches whose test a value passes. A list of tests must always come with the same branches. */
  matcherOf(tests: readonly Node[], branches = tests): MatchBranches {
    let match = this.#matchers.get(tests);
    if (!match) {
      match = createMatcher(tests, branches, this.generates ? generateMatching : interpretMatching, this);
      this.#matchers.set(tests, match);
    }
    return match;
  }

  /** The generated function of a node, written on first use. */
  checkOf(node: Node): Check {
    let check = this.#checks.get(node);
    if (!check) {
      check = generate(node, this);
      this.#checks.set(node, check);
    }
    return check;
  }

  recall(node: Node, value: unknown, location: InstanceLocation | undefined): boolean | undefined {
    const known = this.memo?.get(node)?.get(value);
    if (typeof known !== 'object') return known;
    return sameLocation(known.location, location) ? known.passed : undefined;
  }

  /** `before` is what `calls` was when the check began. It now counts as one, so a chain is not remembered at each level. */
  remember(
    node: Node,
    value: unknown,
    location: InstanceLocation | undefined,
    passed: boolean,
    before = this.calls - 1,
  ): boolean {
    this.calls = before + 1;
    this.memo ??= new Map();
    getOrCreate(this.memo, node, () => new Map()).set(value, this.tracksLocations ? { location, passed } : passed);
    return passed;
  }

  /** The node for a `$data` or `$context` operand, made once in a check however many values it checks. */
  nodeFor(step: StepOf<'operand'>, operand: unknown): Node | undefined {
    this.#built ??= new Map();
    return getOrCreate(
      getOrCreate(this.#built, step, () => new Map()),
      operand,
      step.build,
    );
  }
}

function moreRoom(): number {
  demandStack();
  return MORE_ROOM;
}
