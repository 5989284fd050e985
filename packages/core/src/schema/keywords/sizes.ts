import type { Keyword } from '../dialects/dialect.js';
import { kindsCheckedBy, type SizeCode, type StepBody } from '../plan/node.js';
import { isCount } from './operands.js';
import { addSourced } from './sources.js';

export function size(code: SizeCode): Keyword {
  const appliesTo = kindsCheckedBy({ keyword: code, kind: 'size', code, limit: 0 });
  const build = (limit: unknown): StepBody | undefined => (isCount(limit) ? { kind: 'size', code, limit } : undefined);
  return {
    appliesTo,
    lower: (operand, context) =>
      addSourced(operand, context, { code, appliesTo, wanted: 'a whole number, 0 or more', build }),
  };
}
