// RFC 3339, section 5.6. Tuned for valid text: fixed positions, no allocation, and no read past the end.

const HYPHEN = 45;
const PLUS = 43;
const DOT = 46;
const COLON = 58;
const LOWER_T = 116;
const LOWER_Z = 122;
const MINUTES_A_DAY = 1440;

/** Larger than any field, so that one upper bound refuses both a bad digit and a bad value. */
const NOT_A_FIELD = 10_000;

function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) ^ 48;
  const ones = text.charCodeAt(at + 1) ^ 48;
  return tens < 10 && ones < 10 ? tens * 10 + ones : NOT_A_FIELD;
}

function daysIn(year: number, month: number): number {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

function startsWithDate(text: string): boolean {
  if (text.charCodeAt(4) !== HYPHEN || text.charCodeAt(7) !== HYPHEN) return false;
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  return year <= 9999 && month >= 1 && month <= 12 && day >= 1 && (day <= 28 || day <= daysIn(year, month));
}

/** Minutes east of UTC, for the offset that fills the text from `at` on; otherwise `NOT_A_FIELD`. */
function offsetAt(text: string, at: number): number {
  const left = text.length - at;
  if (left === 1) return (text.charCodeAt(at) | 32) === LOWER_Z ? 0 : NOT_A_FIELD;
  if (left !== 6 || text.charCodeAt(at + 3) !== COLON) return NOT_A_FIELD;
  const sign = text.charCodeAt(at);
  const hours = twoDigits(text, at + 1);
  const minutes = twoDigits(text, at + 4);
  if (hours > 23 || minutes > 59) return NOT_A_FIELD;
  if (sign === PLUS) return hours * 60 + minutes;
  return sign === HYPHEN ? 0 - hours * 60 - minutes : NOT_A_FIELD;
}

/** Where the fraction of a second that may start at `from` ends. A dot without digits is not one. */
function fractionEnd(text: string, from: number): number {
  if (from === text.length || text.charCodeAt(from) !== DOT) return from;
  let at = from + 1;
  while (at < text.length && (text.charCodeAt(at) ^ 48) < 10) at++;
  return at === from + 1 ? from : at;
}

function endsWithTime(text: string, at: number, zoned: boolean): boolean {
  if (text.charCodeAt(at + 2) !== COLON || text.charCodeAt(at + 5) !== COLON) return false;
  const hour = twoDigits(text, at);
  const minute = twoDigits(text, at + 3);
  const second = twoDigits(text, at + 6);
  if (hour > 23 || minute > 59 || second > 60) return false;
  const end = fractionEnd(text, at + 8);
  const isDated = at > 0;
  // Without an offset, any minute on either side of the turn of a month may be the last one in UTC.
  if (!zoned) return end === text.length && (second < 60 || !isDated || startsMonth(text, 0) || startsMonth(text, 1));
  const offset = offsetAt(text, end);
  if (offset === NOT_A_FIELD) return false;
  if (second < 60) return true;
  // Section 5.7: a leap second is the last of a month in UTC. Any month will do, as they are announced only weeks ahead.
  const nextMinute = hour * 60 + minute - offset + 1;
  return nextMinute % MINUTES_A_DAY === 0 && (!isDated || startsMonth(text, nextMinute / MINUTES_A_DAY));
}

/** Whether a month starts on the date that the text starts with, or with `daysLater` 1, on the day after. */
function startsMonth(text: string, daysLater: number): boolean {
  const day = twoDigits(text, 8) + daysLater;
  return day === 1 || day > daysIn(twoDigits(text, 0) * 100 + twoDigits(text, 2), twoDigits(text, 5));
}

export function isDate(text: string): boolean {
  return text.length === 10 && startsWithDate(text);
}

export function isTime(text: string): boolean {
  return text.length >= 9 && endsWithTime(text, 0, true);
}

/** What most programs write, less the days that depend on the month or year. V8 runs it in half the time of the scan. */
const USUAL_DATE_TIME =
  /^\d\d\d\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{1,9})?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

export function isDateTime(text: string): boolean {
  if (USUAL_DATE_TIME.test(text)) return true;
  return (
    text.length >= 20 && (text.charCodeAt(10) | 32) === LOWER_T && startsWithDate(text) && endsWithTime(text, 11, true)
  );
}

/** A time without an offset. */
export function isLocalTime(text: string): boolean {
  return text.length >= 8 && endsWithTime(text, 0, false);
}

export function isLocalDateTime(text: string): boolean {
  return (
    text.length >= 19 && (text.charCodeAt(10) | 32) === LOWER_T && startsWithDate(text) && endsWithTime(text, 11, false)
  );
}

/** The `time` of draft-02 and -03: `hh:mm:ss` and no more. */
export function isClockTime(text: string): boolean {
  return text.length === 8 && isLocalTime(text);
}

/** The valid time that starts at `at`: its minute in UTC, counted from midnight, and its seconds as written. */
export function readTime(text: string, at: number): { minute: number; seconds: string } {
  const end = fractionEnd(text, at + 8);
  const offset = end === text.length ? 0 : offsetAt(text, end);
  return { minute: twoDigits(text, at) * 60 + twoDigits(text, at + 3) - offset, seconds: text.slice(at + 6, end) };
}
