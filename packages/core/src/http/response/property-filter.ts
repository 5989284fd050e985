import { Feature, reaches } from '../../schema/analysis/features.js';
import type { Checker, CheckOptions } from '../../schema/checkers/checker.js';
import { createPlanChecker } from '../../schema/checkers/checker.js';
import type { PlanChecker } from '../../schema/checkers/plan-checker.js';
import type { CheckerOptions, Schema } from '../../schema/options.js';
import { structureOf } from '../../schema/standard/conversion.js';
import { warnOfUnreadProperties } from '../../schema/standard/limitations.js';
import type { StandardSchema } from '../../schema/standard/standard-schema.js';
import { exactFormatsOf } from '../../schema/standard/zod/codecs.js';
import { andThen, type MaybePromise } from './maybe-promise.js';

/** Returns the value without the properties to strip. Another library may also have changed the rest. */
export interface PropertyFilter {
  (value: unknown, checkOptions: CheckOptions | undefined): MaybePromise<unknown>;
  /** What does the stripping, for a JSON Schema. */
  readonly plan?: PlanChecker;
}

const ALL = { direction: 'response', readOnly: 'strip', unknownProperties: 'strip', stripClosed: true } as const;
const UNKNOWN_ONLY = { direction: undefined, unknownProperties: 'strip' } as const;

/** True where another library validates the whole value, or a part of it. */
export function usesStandardSchema({ isStandardSchema, root }: Checker): boolean {
  return isStandardSchema || !root || reaches(root, Feature.transform);
}

/** Finds undeclared properties, and with `all` also those that are `writeOnly` or that a closed object refuses. */
export function createPropertyFilter(
  schema: Schema,
  checker: Checker,
  options: CheckerOptions,
  all: boolean,
): PropertyFilter {
  const stripping = all ? ALL : UNKNOWN_ONLY;
  if (checker.isStandardSchema) return libraryFilter(schema as StandardSchema, checker, stripping);
  const plan = createPlanChecker(schema, { ...options, ...stripping, defaults: false });
  // A library's schema within a JSON Schema strips its part only as it runs.
  const runs = usesStandardSchema(checker);
  const filter: PropertyFilter = (value, checkOptions) => {
    const whole = runs ? plan.run(value, checkOptions) : undefined;
    const filtered = whole?.valid ? whole : plan.filterProperties(value, checkOptions);
    return filtered.valid ? filtered.value : value;
  };
  return Object.assign(filter, { plan });
}

function libraryFilter(schema: StandardSchema, checker: Checker, stripping: CheckerOptions): PropertyFilter {
  const structure = structureOf(schema);
  if (!structure?.isComplete)
    warnOfUnreadProperties(schema, stripping === ALL ? '"stripResponses"' : '"unknownProperties"');
  const plan = createPlanChecker(structure?.schema ?? true, {
    ...stripping,
    codecs: exactFormatsOf(schema),
    strict: false,
  });
  return (value, checkOptions) => {
    const filtered = plan.filterProperties(value, checkOptions);
    const kept = filtered.valid ? filtered.value : value;
    if (checker.root) return kept;
    // An outline can't always tell the branch of a union, but the library's output says which properties it knows.
    return andThen(checker.run(kept, checkOptions), (result) => (result.valid ? result.value : kept));
  };
}
