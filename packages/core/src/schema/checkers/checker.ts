import type { ApplicableSchemas } from '../analysis/applicable.js';
import type { ResultMemo } from '../evaluation/evaluator.js';
import type { InstanceLocation } from '../evaluation/instance-location.js';
import { isStackOverflow } from '../evaluation/overflow.js';
import { type RawIssue, SchemaError, type Warning } from '../issue.js';
import type { Plan } from '../lowering/lowering.js';
import { Lowering } from '../lowering/lowering.js';
import { checkOptionValues } from '../option-check.js';
import type { CheckerOptions, Schema, SchemaOptions } from '../options.js';
import type { Node } from '../plan/node.js';
import { compiledFrom } from '../standard/compiled-from.js';
import { isStandardSchema } from '../standard/standard-schema.js';
import { StandardSchemaChecker } from '../standard/standard-schema-checker.js';
import { PlanChecker } from './plan-checker.js';

export interface CheckOptions {
  context?: unknown;
  maxIssues?: number;
  /** Where the value stands in a larger one, for `$data`. Not for `run`. */
  location?: InstanceLocation;
  /** For `passes`: keeps costly results from call to call. The values and the context must not change meanwhile. */
  memo?: ResultMemo;
  /** For `run`: the value is a partial update, so only a required property gets its default. */
  requiredDefaultsOnly?: boolean;
}

export type CheckResult = { valid: true; value: unknown } | { valid: false; issues: RawIssue[]; truncated: boolean };

/** What a schema's codecs ask of those who read and write its values. */
export interface WireCodecs {
  /** Some integers keep every digit, so text should be parsed with `unsafeIntegers: 'bigint'`. */
  readonly exactIntegers: boolean;
  /** `JSON.stringify` does all the encoding that a JSON body needs. */
  readonly hasOnlyDates?: boolean;
  /** The wire value for an app's value, which stays as it is. */
  encode(value: unknown): unknown;
}

/** A compiled schema, as Routepact's own layers use it. */
export interface Checker {
  /** The plan. For a Standard Schema, that of its JSON Schema, or `undefined` where it offers none. */
  readonly root: Node | undefined;
  /** A Standard Schema, run by its own `validate`. */
  readonly isStandardSchema: boolean;
  readonly usesContext: boolean;
  readonly warnings: Warning[];
  /** Absent where the app's values are those of the wire. */
  readonly codecs?: WireCodecs;
  /** Fills, strips, checks, and decodes or explains. It never changes `value`. Only an async Standard Schema gives a promise. */
  run(value: unknown, call?: CheckOptions): CheckResult | Promise<CheckResult>;
  /** Makes the quickest function that gives the result on a value as it is. */
  compilePredicate(): (value: unknown, call?: CheckOptions) => boolean;
  /** Checks against one node. No default is filled in, and the options strip and refuse nothing. */
  passes(node: Node, value: unknown, call?: CheckOptions): boolean;
  explain(node: Node, value: unknown, call?: CheckOptions): RawIssue[];
  /** The subschemas that apply to every root value. */
  rootSchemas(): ApplicableSchemas;
  /** Adds the union branches and conditional subschemas that apply to this value. */
  resolveBranches(rootSchemas: ApplicableSchemas, value: unknown, call?: CheckOptions): ApplicableSchemas;
}

export type CheckerFactory = (schema: Schema, options: CheckerOptions) => Checker;

/** Throws `SchemaError` for a mistake in the schema. Options that it does not know are left alone. */
export function createChecker(schema: Schema, options: CheckerOptions = {}): Checker {
  const origin = compiledFrom(schema);
  if (origin)
    return createChecker(origin.schema, {
      ...options,
      ...origin.options,
      // The validator's type was inferred with its own codecs.
      codecs: origin.options.codecs,
      direction: options.direction ?? origin.options.direction,
    });
  checkOptionValues(options);
  return withinStack(() =>
    isStandardSchema(schema)
      ? new StandardSchemaChecker(schema, options, createPlanChecker)
      : createPlanChecker(schema, options),
  );
}

export function createPlanChecker(schema: unknown, options: CheckerOptions): PlanChecker {
  const pooled = options.sharing?.lower(schema, options, createChecker);
  if (!pooled) return new PlanChecker(lower(schema, options), options);
  // Of all the issues over HTTP, only those of a response show their `schemaPointer`.
  const needsOwnPointers = pooled.hasForeignPointers && options.direction === 'response';
  return new PlanChecker(
    pooled,
    options,
    needsOwnPointers ? () => new PlanChecker(lower(schema, options), options) : undefined,
  );
}

export function lower(schema: unknown, options: SchemaOptions): Plan {
  return new Lowering(options, createChecker).run(schema);
}

/** For work on a schema alone, where only the schema can be to blame for an overflow. */
export function withinStack<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    throw new SchemaError(
      'The schema is nested too deeply, contains itself, or has defaults that fill each other in without end.',
      '',
    );
  }
}
