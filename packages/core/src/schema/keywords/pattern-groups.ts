import { childOf } from '../../json/pointer.js';
import { isObject, type JsonObject, Kind, propertyNames } from '../../json/value.js';
import type { Keyword } from '../dialects/dialect.js';
import type { Params } from '../issue.js';
import type { StepBody } from '../plan/node.js';
import type { Pattern } from '../regex/pattern.js';
import { lowerProperties } from './objects.js';
import { count, entries, isNames, record, regex } from './operands.js';

const appliesTo = Kind.object;

export const patternGroups: Keyword = {
  appliesTo,
  holds: (operand) =>
    isObject(operand)
      ? Object.keys(operand).map((source) => [[source, 'schema'], childOf(operand[source], 'schema')])
      : [],
  lower(operand, context) {
    lowerProperties(operand, context);
    for (const [source, group] of entries(operand, context)) {
      const { minimum, maximum } = record(group, ['schema', 'minimum', 'maximum'], context, source);
      const pattern = regex(source, context, source);
      const add = (params: Params, min: number, max: number) =>
        context.add(countStep('patternGroups', pattern, params, min, max));
      if (minimum !== undefined) add({ minimum }, count(minimum, context, source, 'minimum'), Infinity);
      if (maximum !== undefined) add({ maximum }, 0, count(maximum, context, source, 'maximum'));
    }
  },
};

export const patternRequired: Keyword = {
  appliesTo,
  lower(operand, context) {
    const sources = isNames(operand) ? operand : context.expect('a list of regular expressions');
    for (const [index, source] of sources.entries()) {
      context.add(countStep('patternRequired', regex(source, context, index), {}, 1, Infinity));
    }
  },
};

function countStep(code: string, pattern: Pattern, params: Params, min: number, max: number): StepBody {
  const test = (object: JsonObject) => {
    const found = propertyNames(object).filter(pattern.test).length;
    return found >= min && found <= max;
  };
  return { kind: 'test', code, appliesTo, params: { pattern: pattern.source, ...params }, test };
}
