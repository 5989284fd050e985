import { holdsBigint, jsonInteger } from '../../../json/bigints.js';
import { isContainer } from '../../../json/value.js';
import type { ApplicableSchemas } from '../../analysis/applicable.js';
import { Feature } from '../../analysis/features.js';
import { stepsOf } from '../../analysis/walk.js';
import type { Evaluator } from '../../evaluation/evaluator.js';
import { type InstanceLocation, pointerTo } from '../../evaluation/instance-location.js';
import type { RawIssue } from '../../issue.js';
import type { CheckerOptions } from '../../options.js';
import { typeNames } from '../../plan/type-names.js';
import { resolveBranches } from '../branches.js';
import { rewriteChildren } from '../rewriting.js';
import { codecsAt, leavesBigintsToLibrary } from './places.js';

/**
 * A parser knows no schema, so it keeps the digits of every large integer. This walk leaves those that are under
 * `codecs.bigint`, and does to the others what `unsafeIntegers` says.
 */
export function limitBigints(
  root: ApplicableSchemas,
  start: InstanceLocation,
  run: Evaluator,
  policy: NonNullable<CheckerOptions['unsafeIntegers']>,
  maxIssues: number,
): { value: unknown; issues: RawIssue[] } {
  const issues: RawIssue[] = [];

  function visit(unresolved: ApplicableSchemas, location: InstanceLocation): unknown {
    const { value } = location;
    if (!isContainer(value) && typeof value !== 'bigint') return value;
    if (typeof value === 'bigint') return visitBigint(unresolved, location, jsonInteger(value));
    const schemas = unresolved.features & Feature.bigint ? resolveBranches(unresolved, location, run) : unresolved;
    return leavesBigintsToLibrary(schemas) ? value : rewriteChildren(schemas, location, run, visit);
  }

  function visitBigint(unresolved: ApplicableSchemas, location: InstanceLocation, integer: number | bigint): unknown {
    const schemas = resolveBranches(unresolved, { ...location, value: integer }, run);
    if (codecsAt(schemas).some(({ isExact }) => isExact)) return integer;
    if (policy === 'round') return Number(integer);
    const [type] = stepsOf(schemas.nodes, 'type');
    if (issues.length > maxIssues || (policy === 'type' && !type)) return location.value;
    const issue =
      policy === 'type'
        ? { code: 'type', params: { expected: typeNames(type.kinds) } }
        : { code: 'unsafeInteger', params: {} };
    issues.push({ ...issue, pointer: pointerTo(location), schemaPointer: '' });
    return location.value;
  }

  return { value: holdsBigint(start.value) ? visit(root, start) : start.value, issues };
}
