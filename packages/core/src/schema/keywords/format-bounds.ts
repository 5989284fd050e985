import { Kind } from '../../json/value.js';
import type { Keyword } from '../dialects/dialect.js';
import { compareInstants } from '../formats/instant.js';
import type { KeywordContext } from '../lowering/keyword-context.js';
import type { StepBody } from '../plan/node.js';
import { addSourced } from './sources.js';

const appliesTo = Kind.string;
const FORMATS = ['date-time', 'date', 'time'];
/** A sender's limit is read again for each value that it bounds, so its fraction must not run on. */
const MAX_LIMIT_LENGTH = 200;

/** `holds` checks the order of the value and the limit: below 0 where the value is earlier. */
export function formatBound(holds: (order: number) => boolean): Keyword {
  return {
    appliesTo,
    lower(operand, context: KeywordContext) {
      const { format } = context.schema;
      if (format !== undefined && !FORMATS.includes(format as string)) {
        context.fail(`"${context.keyword}" compares the formats ${FORMATS.join(', ')}. Set "format" to one of them.`);
      }
      // Where `format` stands in another subschema, the limit's own form tells it.
      const formats = format === undefined ? FORMATS : [format as string];
      const build = boundStep(
        context.keyword,
        formats,
        holds,
        format !== undefined && context.options.formats !== 'annotate',
      );
      addSourced(operand, context, { code: context.keyword, appliesTo, wanted: `a ${formats.join(' or ')}`, build });
    },
  };
}

function boundStep(code: string, formats: string[], holds: (order: number) => boolean, formatIsChecked: boolean) {
  return (limit: unknown): StepBody | undefined => {
    if (typeof limit !== 'string' || limit.length > MAX_LIMIT_LENGTH) return undefined;
    const format = formats.find((name) => compareInstants(name, limit, limit) !== undefined);
    if (!format) return undefined;
    const test = (text: string) => {
      const order = compareInstants(format, text, limit);
      // Text of another form is one issue, which `format` reports where it can.
      return order === undefined ? formatIsChecked : holds(order);
    };
    return { kind: 'test', code, appliesTo, params: { limit }, test };
  };
}
