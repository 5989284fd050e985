import { isObject } from '../json/value.js';

/** Comes before options are taken apart, which would fail on `null` and pass over a number. */
export function checkIsOptions(options: unknown): void {
  if (!isObject(options)) throw new TypeError('The options must be an object.');
}

/** A wrong argument, for a message. Only a string is shown, since anything else may have no text. */
export function described(value: unknown): string {
  return typeof value === 'string'
    ? JSON.stringify(value)
    : `a value of type ${value === null ? 'null' : typeof value}`;
}
