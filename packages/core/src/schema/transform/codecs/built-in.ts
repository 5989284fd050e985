import { isDate, isDateTime } from '../../formats/calendar.js';
import { EXACT, isIntegerText } from '../../formats/exact-integers.js';
import type { Codec } from '../../options.js';

/** `Date` is only sure to read a capital `T` and `Z`, and three digits of a fraction. */
function decodeDateTime(text: string): Date {
  const isUsual = text[10] === 'T' && text.at(-1) !== 'z' && (text[19] !== '.' || text.length === 24);
  const usual = isUsual ? text : text.toUpperCase().replace(/\.\d+/, (part) => part.padEnd(4, '0').slice(0, 4));
  const date = new Date(isDateTime(text) ? usual : Number.NaN);
  // This also refuses a leap second, and an offset that leads out of the years which can be written again.
  if (!hasFourDigitYear(date)) throw new RangeError('A Date cannot hold this time.');
  return date;
}

const FIRST_TIME = Date.parse('0000-01-01T00:00:00.000Z');
const LAST_TIME = Date.parse('9999-12-31T23:59:59.999Z');

function hasFourDigitYear(date: Date): boolean {
  return date.getTime() >= FIRST_TIME && date.getTime() <= LAST_TIME;
}

function decodeDate(text: string): Date {
  if (!isDate(text)) throw new RangeError('This is no date.');
  return new Date(text);
}

/** Anything but a `Date` is left for its own `toJSON`, and for the check. */
function dateEncoder(write: (isoText: string) => string): (date: Date) => string {
  return (date) => (typeof date.toISOString === 'function' ? write(date.toISOString()) : (date as never));
}

function decodeBigint(wire: number | bigint | string): bigint {
  const isInteger =
    typeof wire === 'string' ? isIntegerText(wire) : typeof wire === 'bigint' || Number.isSafeInteger(wire);
  if (!isInteger) throw new RangeError('This is no exact integer.');
  return BigInt(wire);
}

/** The codecs that come with Routepact, for the `codecs` option. */
export const codecs: {
  /** A `Date`, for `date-time`. Digits past the millisecond are dropped. */
  readonly dateTime: Codec<Date, string>;
  /** A `Date` at midnight UTC, for `date`. */
  readonly date: Codec<Date, string>;
  /** A `bigint` with every digit, for `int64` and the like, on `type: integer` and on `type: string`. */
  readonly bigint: Codec<bigint, number | bigint | string>;
} = Object.freeze({
  dateTime: Object.freeze({ decode: decodeDateTime, encode: dateEncoder((text) => text) }),
  date: Object.freeze({ decode: decodeDate, encode: dateEncoder((text) => text.slice(0, text.indexOf('T'))) }),
  bigint: Object.freeze({ decode: decodeBigint, encode: (value: bigint) => value, [EXACT]: true }),
});
