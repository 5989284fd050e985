import { Kind } from '../../json/value.js';
import type { Keyword } from '../dialects/dialect.js';
import { hasExactCodec } from '../formats/exact-integers.js';
import type { KeywordContext } from '../lowering/keyword-context.js';
import type { BoundCode, StepBody } from '../plan/node.js';
import { multipleTest } from './decimal.js';
import { addSourced } from './sources.js';

const appliesTo = Kind.numeric;

/** JavaScript compares a number with a bigint exactly, so either may be the limit of either. */
function boundStep(code: BoundCode, takesBigints: boolean) {
  return (limit: unknown): StepBody | undefined =>
    Number.isFinite(limit) || (takesBigints && typeof limit === 'bigint')
      ? { kind: 'bound', code, limit: limit as number }
      : undefined;
}

function addBound(operand: unknown, context: KeywordContext, code: BoundCode): void {
  const isOldFlag = typeof operand === 'boolean' && context.keyword.startsWith('exclusive');
  const wanted = isOldFlag
    ? 'the limit itself, as a number. A boolean belongs to draft-04, draft-03 and openapi-3.0'
    : 'a number';
  addSourced(operand, context, { code, appliesTo, wanted, build: boundStep(code, hasExactCodec(context.options)) });
}

export function bound(code: BoundCode): Keyword {
  return { appliesTo, lower: (operand, context) => addBound(operand, context, code) };
}

/** Up to draft-04, a bound is exclusive where the keyword `flag` beside it is `exclusiveWhen`. */
export function flaggedBound(code: 'minimum' | 'maximum', flag: string, exclusiveWhen: boolean): Keyword {
  const exclusive = code === 'minimum' ? 'exclusiveMinimum' : 'exclusiveMaximum';
  return {
    appliesTo,
    lower: (operand, context) => addBound(operand, context, context.schema[flag] === exclusiveWhen ? exclusive : code),
  };
}

export function boundFlag(bound: 'minimum' | 'maximum'): Keyword {
  return {
    lower(operand, context) {
      if (typeof operand !== 'boolean')
        context.expect(`true or false in ${context.dialect.name}, with the limit in "${bound}"`);
      if (context.schema[bound] === undefined)
        context.ignore(`"${context.keyword}" does nothing without "${bound}". Add it.`);
    },
  };
}

function multipleStep(divisor: unknown): StepBody | undefined {
  if (typeof divisor !== 'number' || !(divisor > 0 && divisor < Infinity)) return undefined;
  return { kind: 'test', code: 'multipleOf', appliesTo, params: { multipleOf: divisor }, test: multipleTest(divisor) };
}

export const multipleOf: Keyword = {
  appliesTo,
  lower: (operand, context) =>
    addSourced(operand, context, { code: 'multipleOf', appliesTo, wanted: 'a number above 0', build: multipleStep }),
};
