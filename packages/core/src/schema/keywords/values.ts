import { holdsBigint, isUnsafeNumber, jsonInteger, mapScalars } from '../../json/bigints.js';
import { ValueSet } from '../../json/equality.js';
import { Kind } from '../../json/value.js';
import type { Keyword } from '../dialects/dialect.js';
import { hasExactCodec } from '../formats/exact-integers.js';
import type { StepBody } from '../plan/node.js';
import { data } from './operands.js';
import { addSourced, isSourced, needsExtensions } from './sources.js';

const oneOfValues =
  (isExact: boolean) =>
  (values: unknown): StepBody | undefined =>
    Array.isArray(values) ? (isExact && exactStep('enum', values)) || { kind: 'enum', values } : undefined;
const onlyValue =
  (isExact: boolean) =>
  (value: unknown): StepBody =>
    (isExact && exactStep('const', [value])) || { kind: 'enum', values: [value] };

/** A large integer may be a number on one side and a bigint on the other, which `===` would tell apart. */
function exactStep(code: 'enum' | 'const', values: unknown[]): StepBody | undefined {
  const exact = (value: unknown) => mapScalars(value, exactForm);
  const allowed = values.map(exact);
  if (!holdsBigint(values) && !holdsBigint(allowed)) return undefined;
  const set = new ValueSet(allowed);
  const shown = mapScalars(allowed, (scalar) => (typeof scalar === 'bigint' ? `${scalar}` : scalar)) as unknown[];
  const params = code === 'enum' ? { allowed: shown } : { expected: shown[0] };
  return { kind: 'test', code, appliesTo: Kind.any, params, test: (value) => set.has(exact(value)) };
}

function exactForm(scalar: unknown): unknown {
  return typeof scalar === 'bigint' || isUnsafeNumber(scalar) ? jsonInteger(BigInt(scalar)) : scalar;
}

export const enumeration: Keyword = {
  lower(operand, context) {
    const index = Array.isArray(operand) ? operand.findIndex(isSourced) : -1;
    if (index >= 0)
      context.ignore('"$data" and "$context" stand for a whole operand. For one value, write "const".', index);
    addSourced(data(operand, context), context, {
      code: 'enum',
      wanted: 'a list of values',
      build: oneOfValues(hasExactCodec(context.options)),
    });
  },
};

export const constant: Keyword = {
  lower(operand, context) {
    if (isSourced(operand) && !context.options.extensions) {
      // By the standard this is a plain object to compare with, but hardly what its author meant.
      context.ignore(needsExtensions(operand));
      context.add(onlyValue(false)(data(operand, context)));
    } else {
      addSourced(data(operand, context), context, {
        code: 'const',
        wanted: 'a value',
        build: onlyValue(hasExactCodec(context.options)),
      });
    }
  },
};
