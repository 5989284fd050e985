import { automatonOf, type Precision } from './automaton.js';
import type { Syntax } from './parser.js';
import { PathCount } from './path-count.js';
import { propertiesOf, roughPropertiesOf } from './properties.js';

/** Each method is sound alone. A later one costs more, and is tried only for a text that earlier ones can't cover. */
const PRECISIONS: readonly Precision[] = [
  { longestCount: 8, propertiesOf: roughPropertiesOf },
  { longestCount: 8, propertiesOf },
  { longestCount: 512, propertiesOf },
];

/**
 * Gives a function that says up to which length the native engine is sure to be cheap for this pattern, `Infinity` if
 * it is linear. It works only as far as the length that it is asked about, so unused patterns cost nothing.
 */
export function safeLengthOf(syntax: Syntax): (length: number) => number {
  let level = 0;
  let count: PathCount | undefined;
  let limit = -1;
  return (length) => {
    while (limit < length && level < PRECISIONS.length) {
      if (!count) {
        const automaton = automatonOf(syntax, PRECISIONS[level]);
        count = automaton && new PathCount(automaton);
      }
      limit = Math.max(limit, count?.safeLength(length) ?? -1);
      if (limit < length) level++;
      if (limit < length || limit === Infinity) count = undefined;
    }
    return limit;
  };
}
