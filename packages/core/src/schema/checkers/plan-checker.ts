import { ApplicableSchemas } from '../analysis/applicable.js';
import { Feature, reaches } from '../analysis/features.js';
import { Evaluator } from '../evaluation/evaluator.js';
import { type InstanceLocation, rootLocation } from '../evaluation/instance-location.js';
import { isStackOverflow } from '../evaluation/overflow.js';
import { Explainer } from '../explanation/explainer.js';
import { Report } from '../explanation/report.js';
import { generateEntry } from '../generation/functions.js';
import type { RawIssue, Warning } from '../issue.js';
import type { Plan } from '../lowering/lowering.js';
import type { CheckerOptions } from '../options.js';
import type { Node } from '../plan/node.js';
import type { PooledPlan } from '../sharing/plan-pool.js';
import { resolveBranches } from '../transform/branches.js';
import { PlanCodecs } from '../transform/codecs/plan-codecs.js';
import { checkDefaults } from '../transform/default-check.js';
import { Defaults } from '../transform/defaults.js';
import { hiddenBy, withoutRequiring } from '../transform/direction.js';
import { DisallowedProperties } from '../transform/disallowed.js';
import { transform } from '../transform/library-transforms.js';
import { holding } from '../transform/rewriting.js';
import type { Checker, CheckOptions, CheckResult } from './checker.js';

export const DEFAULT_MAX_ISSUES = 20;

/** Several values that fail a union may give one issue between them, as nested ones do. */
const SPARE_GUESSES = 300;

/** The result on a value that overflowed the stack. Any other error is thrown on. */
export function overflowResult(error: unknown): CheckResult {
  if (!isStackOverflow(error)) throw error;
  return { valid: false, issues: [{ code: 'depth', pointer: '', params: {}, schemaPointer: '' }], truncated: false };
}

/** Checks by a JSON Schema: fill in, strip, check, and only on failure explain. */
export class PlanChecker implements Checker {
  readonly root: Node;
  readonly isStandardSchema = false;
  readonly usesContext: boolean;
  readonly warnings: Warning[];
  readonly codecs: PlanCodecs | undefined;
  /** The properties that the options strip. */
  readonly stripped: DisallowedProperties | undefined;
  readonly #decodes: boolean;
  readonly #run: Evaluator;
  readonly #maxIssues: number;
  readonly #defaults: Defaults | undefined;
  readonly #requiredDefaults: Defaults | undefined;
  readonly #refused: DisallowedProperties | undefined;
  #rootSchemas: ApplicableSchemas | undefined;
  #alone: PlanChecker | undefined;

  /** `alone` makes a checker of the same schema that shares nothing. It then explains the values that fail. */
  constructor(
    plan: Plan | PooledPlan,
    options: CheckerOptions,
    private readonly alone?: () => PlanChecker,
  ) {
    const hidden = hiddenBy(options);
    const root = hidden ? withoutRequiring(hidden, plan.root) : plan.root;
    const tracksLocations = reaches(root, Feature.dataReference);
    const usual =
      'evaluatorFor' in plan
        ? plan.evaluatorFor(tracksLocations)
        : new Evaluator(tracksLocations, options.codegen !== false);
    const run = reaches(root, Feature.bigint) ? usual.withBigints() : usual;
    this.root = root;
    this.usesContext = reaches(root, Feature.contextReference);
    this.warnings = plan.warnings;
    this.#run = run;
    this.#maxIssues = options.maxIssues ?? DEFAULT_MAX_ISSUES;
    this.codecs = reaches(root, Feature.codec) ? new PlanCodecs(root, run, options, this.#maxIssues) : undefined;
    this.#decodes = !options.keepsWire;

    const disallowed = (action: 'strip' | 'reject') => ({
      hidden: (options.readOnly === 'strip') === (action === 'strip') ? hidden : undefined,
      unknown: options.unknownProperties === action,
      closed: action === 'strip' && options.stripClosed,
    });
    this.stripped = DisallowedProperties.of(root, disallowed('strip'), run);
    this.#refused = DisallowedProperties.of(root, disallowed('reject'), run);
    if (options.defaults && hidden !== 'writeOnly' && reaches(root, Feature.default)) {
      checkDefaults({ ...plan, root }, options);
      const strips = this.stripped !== undefined;
      this.#defaults = new Defaults(hidden === 'readOnly', run, 'all', strips);
      this.#requiredDefaults = new Defaults(hidden === 'readOnly', run, 'required', strips);
    }
  }

  /** The plan runs as generated code. */
  get generates(): boolean {
    return this.#run.generates;
  }

  run(value: unknown, call?: CheckOptions): CheckResult {
    try {
      const result = this.#run.during(call?.context, () => this.#validateExactly(rootLocation(value), call));
      if (result.valid || !this.alone) return result;
      this.#alone ??= this.alone();
      return this.#alone.run(value, call);
    } catch (error) {
      return overflowResult(error);
    }
  }

  compilePredicate(): (value: unknown, call?: CheckOptions) => boolean {
    const run = this.#run;
    if (run.takesBigints) return (value, call) => this.#isExactly(value, call);
    if (run.generates && !run.tracksLocations && !this.usesContext && !this.#refused)
      return generateEntry(this.root, run);
    return (value, call) => {
      try {
        const location = rootLocation(value);
        return run.during(
          call?.context,
          () => run.passes(this.root, value, location) && !this.#refusals(location, 0)?.full,
        );
      } catch (error) {
        return overflowResult(error).valid;
      }
    };
  }

  /** Gives the branches whose test a value passes. No test may read another part of the value. */
  matcherOf(
    tests: readonly Node[],
    branches: readonly Node[],
    call: CheckOptions,
  ): (value: unknown) => readonly Node[] {
    const run = this.#run;
    const match = run.matcherOf(tests, branches);
    const work = (value: unknown) => {
      run.memo = call.memo;
      run.expectWalk();
      return match(value, run.tracksLocations ? rootLocation(value) : undefined);
    };
    return (value) => run.during(call.context, work, value);
  }

  passes(node: Node, value: unknown, call?: CheckOptions): boolean {
    return this.#run.during(call?.context, () => {
      this.#run.memo = call?.memo;
      if (call?.memo) this.#run.expectWalk();
      return this.#run.passes(node, value, call?.location ?? rootLocation(value));
    });
  }

  explain(node: Node, value: unknown, call?: CheckOptions): RawIssue[] {
    const report = new Report(call?.maxIssues ?? this.#maxIssues, call?.location ?? rootLocation(value));
    this.#run.during(call?.context, () => new Explainer(this.#run, report).check(node, report.top));
    return report.issues.slice(0, report.max);
  }

  rootSchemas(): ApplicableSchemas {
    this.#rootSchemas ??= ApplicableSchemas.of([this.root]);
    return this.#rootSchemas;
  }

  resolveBranches(schemas: ApplicableSchemas, value: unknown, call?: CheckOptions): ApplicableSchemas {
    if (schemas.branchings.length === 0) return schemas;
    return this.#run.during(call?.context, () =>
      resolveBranches(schemas, call?.location ?? rootLocation(value), this.#run),
    );
  }

  /** Only fills in, strips and refuses properties as the options say. Another library checks the rest. */
  filterProperties(value: unknown, call?: CheckOptions): CheckResult {
    return this.#run.during(call?.context, () => {
      const location = this.#prepared(rootLocation(value), call);
      const report = this.#refusals(location, call?.maxIssues ?? this.#maxIssues);
      return report?.issues.length ? refusal(report) : { valid: true, value: location.value };
    });
  }

  /** The value as `run` checks it: with its defaults, and stripped. */
  prepare(value: unknown): unknown {
    return this.#run.during(undefined, () => this.#prepared(rootLocation(value), undefined).value);
  }

  /** Rounds or refuses each bigint that is not under `codecs.bigint`, where the schema has that codec at all. */
  limitBigints(value: unknown, call?: CheckOptions, schemas?: ApplicableSchemas): CheckResult {
    const { codecs } = this;
    if (!codecs?.exactIntegers) return { valid: true, value };
    return this.#run.during(call?.context, () => codecs.limitBigints(rootLocation(value), call, schemas));
  }

  /** The app's value for a valid part of a wire value. `transforms`: other libraries' schemas give their output. */
  decodePart(wire: unknown, schemas: ApplicableSchemas, transforms: boolean, call?: CheckOptions): CheckResult {
    const limited = this.limitBigints(wire, call, schemas);
    if (!limited.valid) return limited;
    const run = this.#run;
    const output = (inner: ApplicableSchemas, at: InstanceLocation) => transform(inner, at, run);
    return run.during(call?.context, () => {
      const location = rootLocation(limited.value);
      if (this.codecs) return this.codecs.decodeAt(location, call, transforms ? output : undefined, schemas);
      return { valid: true, value: transforms ? output(schemas, location) : wire };
    });
  }

  #isExactly(value: unknown, call: CheckOptions | undefined): boolean {
    try {
      return this.#run.during(call?.context, () => {
        const limited = (this.codecs as PlanCodecs).limitBigints(rootLocation(value));
        if (!limited.valid) return false;
        const location = rootLocation(limited.value);
        return this.#run.passes(this.root, limited.value, location) && !this.#refusals(location, 0)?.full;
      });
    } catch (error) {
      return overflowResult(error).valid;
    }
  }

  #validateExactly(given: InstanceLocation, call: CheckOptions | undefined): CheckResult {
    if (!this.codecs?.exactIntegers) return this.#validate(given, call);
    const limited = this.codecs.limitBigints(given, call);
    return limited.valid ? this.#validate(holding(given, limited.value), call) : limited;
  }

  #validate(given: InstanceLocation, call: CheckOptions | undefined): CheckResult {
    const run = this.#run;
    const maxIssues = call?.maxIssues ?? this.#maxIssues;
    run.guesses = maxIssues + SPARE_GUESSES;
    let location = this.#prepared(given, call);
    run.guesses = maxIssues + SPARE_GUESSES;
    let refusals = this.#refusals(location, maxIssues);
    if (this.#defaults && this.#refused && refusals?.issues.length && location !== given) {
      // The sender is not to blame for what a default brought in.
      location = holding(location, this.#refused.strip(this.rootSchemas(), location, given.value));
      refusals = this.#refusals(location, maxIssues);
    }
    const passed = run.passes(this.root, location.value, location);
    if (passed && !refusals?.issues.length) {
      if (this.codecs && this.#decodes)
        return this.codecs.decodeAt(location, call, (schemas, at) =>
          transform(schemas, at, run, call?.requiredDefaultsOnly),
        );
      return {
        valid: true,
        value: reaches(this.root, Feature.transform)
          ? transform(this.rootSchemas(), location, run, call?.requiredDefaultsOnly)
          : location.value,
      };
    }
    const report = refusals ?? new Report(maxIssues, location);
    if (!passed) new Explainer(run, report).explain(this.root, location);
    return refusal(report);
  }

  #prepared(given: InstanceLocation, call: CheckOptions | undefined): InstanceLocation {
    const { guesses } = this.#run;
    const defaults = call?.requiredDefaultsOnly ? this.#requiredDefaults : this.#defaults;
    const location = defaults ? holding(given, defaults.fill(this.rootSchemas(), given)) : given;
    this.#run.guesses = guesses;
    return this.stripped ? holding(location, this.stripped.strip(this.rootSchemas(), location)) : location;
  }

  #refusals(location: InstanceLocation, maxIssues: number): Report | undefined {
    if (!this.#refused) return undefined;
    const report = new Report(maxIssues, location);
    this.#refused.refuse(this.rootSchemas(), location, report);
    return report;
  }
}

function refusal({ issues, max, full }: Report): CheckResult {
  return { valid: false, issues: full ? issues.slice(0, max) : issues, truncated: full };
}
