import { Feature, reaches } from '../../schema/analysis/features.js';
import type { Checker, CheckOptions } from '../../schema/checkers/checker.js';
import { createPlanChecker } from '../../schema/checkers/checker.js';
import type { CheckerOptions, Schema } from '../../schema/options.js';
import { jsonSchemaOf, type StandardSchema } from '../../schema/standard/standard-schema.js';
import { andThen, type MaybePromise } from './maybe-promise.js';

/** Returns the value without the properties to strip. Another library may also have changed the rest. */
export type PropertyFilter = (value: unknown, checkOptions: CheckOptions | undefined) => MaybePromise<unknown>;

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
  // Where a library shows us no JSON Schema, its output says which properties it knows.
  if (!checker.root) {
    return (value, checkOptions) =>
      andThen(checker.run(value, checkOptions), (result) => (result.valid ? result.value : value));
  }
  const stripping = all ? ALL : UNKNOWN_ONLY;
  const plan = checker.isStandardSchema
    ? createPlanChecker(jsonSchemaOf(schema as StandardSchema), { ...stripping, strict: false })
    : createPlanChecker(schema, { ...options, ...stripping, defaults: false });
  // A library's schema within a JSON Schema strips its part only as it runs.
  const runs = !checker.isStandardSchema && usesStandardSchema(checker);
  return (value, checkOptions) => {
    const whole = runs ? plan.run(value, checkOptions) : undefined;
    const filtered = whole?.valid ? whole : plan.filterProperties(value, checkOptions);
    return filtered.valid ? filtered.value : value;
  };
}
