import type { Keyword } from '../dialects/dialect.js';
import type { StepBody } from '../plan/node.js';
import { data } from './operands.js';
import { addSourced, isSourced, needsExtensions } from './sources.js';

const oneOfValues = (values: unknown): StepBody | undefined =>
  Array.isArray(values) ? { kind: 'enum', values } : undefined;
const onlyValue = (value: unknown): StepBody => ({ kind: 'enum', values: [value] });

export const enumeration: Keyword = {
  lower(operand, context) {
    const index = Array.isArray(operand) ? operand.findIndex(isSourced) : -1;
    if (index >= 0)
      context.ignore('"$data" and "$context" stand for a whole operand. For one value, write "const".', index);
    addSourced(data(operand, context), context, { code: 'enum', wanted: 'a list of values', build: oneOfValues });
  },
};

export const constant: Keyword = {
  lower(operand, context) {
    if (isSourced(operand) && !context.options.extensions) {
      // By the standard this is a plain object to compare with, but hardly what its author meant.
      context.ignore(needsExtensions(operand));
      context.add(onlyValue(data(operand, context)));
    } else {
      addSourced(data(operand, context), context, { code: 'const', wanted: 'a value', build: onlyValue });
    }
  },
};
