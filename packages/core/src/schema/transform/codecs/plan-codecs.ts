import { ApplicableSchemas } from '../../analysis/applicable.js';
import { Feature, reaches } from '../../analysis/features.js';
import type { Evaluator } from '../../evaluation/evaluator.js';
import { type InstanceLocation, rootLocation } from '../../evaluation/instance-location.js';
import type { RawIssue } from '../../issue.js';
import type { CheckerOptions } from '../../options.js';
import type { Node } from '../../plan/node.js';
import { Decoding, type LibraryTransform } from './decoding.js';
import { Encoding, type FormOf } from './encoding.js';
import { limitBigints } from './large-integers.js';

type Result = { valid: true; value: unknown } | { valid: false; issues: RawIssue[]; truncated: boolean };

interface Call {
  context?: unknown;
  maxIssues?: number;
}

/** The codecs of one plan. A wire value is JSON, but with a bigint for each integer that a number can't hold. */
export class PlanCodecs {
  /** Some part is under `codecs.bigint`, so text should be parsed with `unsafeIntegers: 'bigint'`. */
  readonly exactIntegers: boolean;
  readonly #root: ApplicableSchemas;
  readonly #run: Evaluator;
  readonly #policy: NonNullable<CheckerOptions['unsafeIntegers']>;
  readonly #maxIssues: number;

  constructor(root: Node, run: Evaluator, { unsafeIntegers = 'reject' }: CheckerOptions, maxIssues: number) {
    this.exactIntegers = reaches(root, Feature.bigint);
    this.#root = ApplicableSchemas.of([root]);
    this.#run = run;
    this.#policy = unsafeIntegers;
    this.#maxIssues = maxIssues;
  }

  /** The app's value for a valid wire value, which stays as it is. `schemas` are those of a part of the whole. */
  decode(wire: unknown, call?: Call, schemas = this.#root): Result {
    return this.#run.during(call?.context, () => this.decodeAt(rootLocation(wire), call, undefined, schemas));
  }

  /**
   * The wire value for an app's value, which stays as it is. Parts without a codec may be shared with it, and may still
   * have a `toJSON`. It throws what an `encode` throws.
   */
  encode(value: unknown, call?: Call & { formOf?: FormOf }, schemas = this.#root): unknown {
    const encoding = new Encoding(this.#run, call?.formOf);
    return this.#run.during(call?.context, () => encoding.encode(schemas, rootLocation(value)));
  }

  /** `decode`, within a check that is under way. */
  decodeAt(location: InstanceLocation, call?: Call, transform?: LibraryTransform, schemas = this.#root): Result {
    const max = call?.maxIssues ?? this.#maxIssues;
    const decoding = new Decoding(this.#run, max, this.#policy === 'type' ? 'format' : 'unsafeInteger', transform);
    return resultOf(decoding.decode(schemas, location), decoding.issues, max);
  }

  /** Within a check that is under way: rounds or refuses each bigint that is not under `codecs.bigint`. */
  limitBigints(location: InstanceLocation, call?: Call, schemas = this.#root): Result {
    const max = call?.maxIssues ?? this.#maxIssues;
    const { value, issues } = limitBigints(schemas, location, this.#run, this.#policy, max);
    return resultOf(value, issues, max);
  }
}

function resultOf(value: unknown, issues: RawIssue[], max: number): Result {
  if (issues.length === 0) return { valid: true, value };
  return { valid: false, issues: issues.slice(0, max), truncated: issues.length > max };
}
