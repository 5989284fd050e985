import { Kind } from '../../../json/value.js';
import { kindsOf } from '../../../schema/analysis/static.js';
import { certainSteps, evaluatingSteps } from '../../../schema/analysis/walk.js';
import type { Checker } from '../../../schema/checkers/checker.js';
import type { Schema } from '../../../schema/options.js';
import { longestPrefix, type Node, type SizeCode, type Step } from '../../../schema/plan/node.js';
import { structureOf } from '../../../schema/standard/conversion.js';
import type { StandardSchema } from '../../../schema/standard/standard-schema.js';
import { warnOnce } from '../../../schema/standard/warnings.js';

/** What the array schema of a stream asks beyond each item by itself. */
export interface ListRules {
  /** How many items have a schema of their own, as under `prefixItems`. */
  prefixLength: number;
  minItems: number;
  maxItems: number;
}

const NO_RULES: ListRules = { prefixLength: 0, minItems: 0, maxItems: Infinity };

/** `undefined` where the schema describes no list. It warns of what can't be checked item by item. */
export function listRulesOf(schema: Schema, checker: Checker, range: string): ListRules | undefined {
  const { root } = checker;
  if (!root) {
    const { type } = (structureOf(schema as StandardSchema)?.schema ?? {}) as { type?: unknown };
    return type === 'object' ? warnOfNoList(range) : type === 'string' ? undefined : NO_RULES;
  }
  const kinds = kindsOf(root);
  const isOnlyList = (kinds & (Kind.array | Kind.object | Kind.string)) === Kind.array;
  if (isOnlyList || (kinds & Kind.array && checker.rootSchemas().possible.item(0).nodes.length > 0)) {
    return rulesIn(root, range);
  }
  return checker.rootSchemas().possible.declaredNames().length > 0 ? warnOfNoList(range) : undefined;
}

function warnOfNoList(range: string): undefined {
  warnOnce(
    `The items of a ${range} response are neither checked nor stripped, because its schema describes no array. ` +
      "Write { type: 'array', items: … }, or itemSchema in an OpenAPI document.",
  );
}

function rulesIn(root: Node, range: string): ListRules {
  const steps = certainSteps(root);
  for (const { keyword } of steps.filter(needsAllItems)) {
    warnOnce(`"${keyword}" is not checked on a ${range} response that is sent item by item.`);
  }
  const limits = (code: SizeCode) =>
    steps.flatMap((step) => (step.kind === 'size' && step.code === code ? step.limit : []));
  return {
    prefixLength: longestPrefix(evaluatingSteps(root)),
    minItems: Math.max(0, ...limits('minItems')),
    maxItems: Math.min(...limits('maxItems')),
  };
}

function needsAllItems(step: Step): boolean {
  return (
    step.kind === 'contains' || ((step.kind === 'test' || step.kind === 'rule') && !!(step.appliesTo & Kind.array))
  );
}
