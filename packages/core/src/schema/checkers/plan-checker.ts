import { Shape } from '../analysis/applicable.js';
import { Feature, reaches } from '../analysis/features.js';
import { Evaluator } from '../evaluation/evaluator.js';
import { type Place, rootPlace } from '../evaluation/instance-location.js';
import { isStackOverflow } from '../evaluation/overflow.js';
import { Explainer } from '../explanation/explainer.js';
import { Report } from '../explanation/report.js';
import { generateEntry } from '../generation/functions.js';
import type { Fault, Warning } from '../issue.js';
import type { Plan } from '../lowering/lowering.js';
import type { CheckerOptions } from '../options.js';
import type { Node } from '../plan/node.js';
import { settle } from '../transform/branches.js';
import { checkDefaults } from '../transform/default-check.js';
import { Defaults } from '../transform/defaults.js';
import { withoutRequiring } from '../transform/direction.js';
import { Excess } from '../transform/disallowed.js';
import { transform } from '../transform/library-transforms.js';
import { holding } from '../transform/rewriting.js';
import type { Call, Checker, Verdict } from './checker.js';

export const DEFAULT_MAX_ISSUES = 20;

const HIDDEN = { request: 'readOnly', response: 'writeOnly' } as const;

/** The verdict on a value that overflowed the stack. Any other error is thrown on. */
export function overflowVerdict(error: unknown): Verdict {
  if (!isStackOverflow(error)) throw error;
  return { valid: false, faults: [{ code: 'depth', pointer: '', params: {}, schemaPointer: '' }], truncated: false };
}

/** Checks by a JSON Schema: fill in, strip, check, and only on failure explain. */
export class PlanChecker implements Checker {
  readonly root: Node;
  readonly foreign = false;
  readonly usesContext: boolean;
  readonly warnings: Warning[];
  readonly #run: Evaluator;
  readonly #maxIssues: number;
  readonly #defaults: Defaults | undefined;
  readonly #requiredDefaults: Defaults | undefined;
  readonly #stripped: Excess | undefined;
  readonly #refused: Excess | undefined;
  #shape: Shape | undefined;

  constructor(plan: Plan, options: CheckerOptions) {
    const hidden = options.direction && HIDDEN[options.direction];
    const root = hidden ? withoutRequiring(hidden, plan.root) : plan.root;
    const run = new Evaluator(plan, options.codegen !== false);
    run.survey.of(root);
    this.root = root;
    this.usesContext = plan.usesContext;
    this.warnings = plan.warnings;
    this.#run = run;
    this.#maxIssues = options.maxIssues ?? DEFAULT_MAX_ISSUES;

    if (options.defaults && hidden !== 'writeOnly' && reaches(root, Feature.default)) {
      checkDefaults({ ...plan, root }, options);
      this.#defaults = new Defaults(hidden === 'readOnly', run);
      this.#requiredDefaults = new Defaults(hidden === 'readOnly', run, 'required');
    }
    const excess = (fate: 'strip' | 'reject') => ({
      hidden: (options.readOnly ?? 'reject') === fate ? hidden : undefined,
      unknown: options.unknownProperties === fate,
      closed: fate === 'strip' && options.stripClosed,
    });
    this.#stripped = Excess.of(root, excess('strip'), run);
    this.#refused = Excess.of(root, excess('reject'), run);
  }

  run(value: unknown, call?: Call): Verdict {
    try {
      return this.#run.during(call?.context, () => this.#judge(rootPlace(value), call));
    } catch (error) {
      return overflowVerdict(error);
    }
  }

  guard(): (value: unknown, call?: Call) => boolean {
    const run = this.#run;
    if (run.generates && !run.tracksPlaces && !this.usesContext && !this.#refused) return generateEntry(this.root, run);
    return (value, call) => {
      try {
        const place = rootPlace(value);
        return run.during(call?.context, () => run.passes(this.root, value, place) && !this.#refusals(place, 0)?.full);
      } catch (error) {
        return overflowVerdict(error).valid;
      }
    };
  }

  passes(node: Node, value: unknown, call?: Call): boolean {
    return this.#run.during(call?.context, () => {
      this.#run.verdicts = call?.verdicts;
      if (call?.verdicts) this.#run.expectWalk();
      return this.#run.passes(node, value, call?.place ?? rootPlace(value));
    });
  }

  explain(node: Node, value: unknown, call?: Call): Fault[] {
    const report = new Report(call?.maxIssues ?? this.#maxIssues, call?.place ?? rootPlace(value));
    this.#run.during(call?.context, () => new Explainer(this.#run, report).check(node, report.top));
    return report.faults.slice(0, report.max);
  }

  shape(): Shape {
    this.#shape ??= Shape.of([this.root]);
    return this.#shape;
  }

  settle(shape: Shape, value: unknown, call?: Call): Shape {
    if (shape.forks.length === 0) return shape;
    return this.#run.during(call?.context, () => settle(shape, call?.place ?? rootPlace(value), this.#run));
  }

  /** Only what the options do to members, for a schema that another library checks. */
  sift(value: unknown, call?: Call): Verdict {
    return this.#run.during(call?.context, () => {
      const place = this.#prepared(rootPlace(value), call);
      const report = this.#refusals(place, call?.maxIssues ?? this.#maxIssues);
      return report?.faults.length ? refusal(report) : { valid: true, value: place.value };
    });
  }

  #judge(given: Place, call: Call | undefined): Verdict {
    const run = this.#run;
    const maxIssues = call?.maxIssues ?? this.#maxIssues;
    let place = this.#prepared(given, call);
    let refusals = this.#refusals(place, maxIssues);
    if (this.#defaults && this.#refused && refusals?.faults.length && place !== given) {
      // The sender is not to blame for what a default brought in.
      place = holding(place, this.#refused.strip(this.shape(), place, given.value));
      refusals = this.#refusals(place, maxIssues);
    }
    const passed = run.passes(this.root, place.value, place);
    if (passed && !refusals?.faults.length) {
      return {
        valid: true,
        value: reaches(this.root, Feature.transform)
          ? transform(this.shape(), place, run, call?.requiredDefaultsOnly)
          : place.value,
      };
    }
    const report = refusals ?? new Report(maxIssues, place);
    if (!passed) new Explainer(run, report).explain(this.root, place);
    return refusal(report);
  }

  #prepared(given: Place, call: Call | undefined): Place {
    const defaults = call?.requiredDefaultsOnly ? this.#requiredDefaults : this.#defaults;
    const place = defaults ? holding(given, defaults.fill(this.shape(), given)) : given;
    return this.#stripped ? holding(place, this.#stripped.strip(this.shape(), place)) : place;
  }

  #refusals(place: Place, maxIssues: number): Report | undefined {
    if (!this.#refused) return undefined;
    const report = new Report(maxIssues, place);
    this.#refused.refuse(this.shape(), place, report);
    return report;
  }
}

function refusal({ faults, max, full }: Report): Verdict {
  return { valid: false, faults: full ? faults.slice(0, max) : faults, truncated: full };
}
