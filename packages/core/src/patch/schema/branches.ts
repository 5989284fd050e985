import { exactKindOf } from '../../json/bigints.js';
import { getOrCreate } from '../../json/get-or-create.js';
import { isObject } from '../../json/value.js';
import { ApplicableSchemas } from '../../schema/analysis/applicable.js';
import { hasTagsOf } from '../../schema/analysis/discriminators.js';
import { kindsOf } from '../../schema/analysis/static.js';
import { type Branching, childNodes, isNever, type Node, type StepOf } from '../../schema/plan/node.js';
import type { Matcher } from './matcher.js';

/** An `anyOf` or `oneOf`, with the pointer of the subschema that has it. */
export interface Union {
  pointer: string;
  step: StepOf<'union'>;
}

/**
 * Adds the branches that may apply to a value. Where it is in doubt a branch stays in, so that a property keeps its
 * protection even in a stored resource that matches no branch of its union.
 */
export function narrow(schemas: ApplicableSchemas, value: unknown, matcher: Matcher): ApplicableSchemas {
  if (schemas.branchings.length === 0) return schemas;
  if (value === undefined || typeof value === 'symbol') return schemas.possible;
  return schemas.resolve(possibleBranches, value, matcher);
}

function possibleBranches(step: Branching, value: unknown, matcher: Matcher): readonly Node[] {
  if (step.kind === 'condition') {
    const taken = step.then && matcher.mayMatch(step.when, value) ? [step.then] : [];
    return step.otherwise && !matcher.mustMatch(step.when, value) ? [...taken, step.otherwise] : taken;
  }
  const matching = matcher.branchesOf(step, value);
  if (matching.length > 0) return matching;
  const meant = meantBranches(step, value);
  return meant.length === 0 ? step.branches : meant;
}

/** The branches that the value's kind and discriminators leave. */
export function meantBranches({ branches }: StepOf<'union'>, value: unknown): Node[] {
  return branches.filter(
    (branch) => kindsOf(branch) & exactKindOf(value) && (!isObject(value) || hasTagsOf(branch, value)),
  );
}

/** `additionalProperties: false`, or the like. */
export function isClosed({ rulesForOthers }: ApplicableSchemas): boolean {
  return rulesForOthers.some(isNever);
}

/** An object that lists no properties has no unknown ones, and neither has one with a schema for all others. */
export function isUnknown(schemas: ApplicableSchemas, name: string): boolean {
  const { listsProperties, rulesForOthers } = schemas;
  return (rulesForOthers.length > 0 ? rulesForOthers.every(isNever) : listsProperties) && !schemas.declares(name);
}

const withWriteOnlyChild = new WeakMap<ApplicableSchemas, boolean>();

/** Whether a property or item right here may be write-only. */
export function hasWriteOnlyChild(schemas: ApplicableSchemas): boolean {
  return getOrCreate(withWriteOnlyChild, schemas, findWriteOnlyChild);
}

function findWriteOnlyChild({ nodes }: ApplicableSchemas): boolean {
  return ApplicableSchemas.of(nodes.flatMap(childNodes)).possible.writeOnly;
}
