import type { Keyword } from '../dialects/dialect.js';
import type { StepBody } from '../plan/node.js';
import { data } from './operands.js';
import { addSourced, isSourced, needsExtensions } from './sources.js';

const oneOfValues = (values: unknown): StepBody | undefined =>
  Array.isArray(values) ? { kind: 'enum', values } : undefined;
const onlyValue = (value: unknown): StepBody => ({ kind: 'enum', values: [value] });

export const enumeration: Keyword = {
  lower(operand, site) {
    const index = Array.isArray(operand) ? operand.findIndex(isSourced) : -1;
    if (index >= 0)
      site.ignore('"$data" and "$context" stand for a whole operand. For one value, write "const".', index);
    addSourced(data(operand, site), site, { code: 'enum', wanted: 'a list of values', build: oneOfValues });
  },
};

export const constant: Keyword = {
  lower(operand, site) {
    if (isSourced(operand) && !site.options.extensions) {
      // By the standard this is a plain object to compare with, but hardly what its author meant.
      site.ignore(needsExtensions(operand));
      site.add(onlyValue(data(operand, site)));
    } else {
      addSourced(data(operand, site), site, { code: 'const', wanted: 'a value', build: onlyValue });
    }
  },
};
