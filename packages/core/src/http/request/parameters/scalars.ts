import { Kind } from '../../../json/value.js';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i;
const DIGITS = /^[+-]?\d+$/;

/** The numbers, booleans and `null` among `kinds` that the text spells, the likeliest first. */
export function scalarsOf(text: string, kinds: number, inForm: boolean): unknown[] {
  const scalars: unknown[] = [];
  if (kinds & Kind.number && DECIMAL.test(text)) {
    // Adding zero turns -0 into 0.
    const number = Number(text) + 0;
    if (Number.isFinite(number)) scalars.push(number);
  }
  if (kinds & Kind.boolean && text.length <= 5) {
    const word = text.toLowerCase();
    if (word === 'true' || word === '1' || (inForm && word === 'on')) scalars.push(true);
    else if (word === 'false' || word === '0') scalars.push(false);
  }
  if (kinds & Kind.null && text === 'null') scalars.push(null);
  return scalars;
}

/** Plain digits past ±(2^53 − 1), which no number holds exactly. */
export function losesDigits(text: string): boolean {
  return text.length > 15 && DIGITS.test(text) && !Number.isSafeInteger(Number(text));
}
