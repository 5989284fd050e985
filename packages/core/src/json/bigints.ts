// Where integers are kept exact, a JSON value holds a number for each safe one, and a bigint for each of the others.
import { isContainer, Kind, kindOf } from './value.js';

const MOST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const LEAST_SAFE = -MOST_SAFE;

/** Each integer has one form, so that equal integers are `===`. */
export function jsonInteger(value: bigint): number | bigint {
  return value >= LEAST_SAFE && value <= MOST_SAFE ? Number(value) : value;
}

/** An integer that is too large for a number to tell it from its neighbours. */
export function isUnsafeNumber(value: unknown): value is number {
  return Number.isInteger(value) && !Number.isSafeInteger(value);
}

/** Like `kindOf`, but an integer that needs a bigint is an integer. */
export function exactKindOf(value: unknown): number {
  return typeof value === 'bigint' && (value > MOST_SAFE || value < LEAST_SAFE) ? Kind.integer : kindOf(value);
}

/** An object with a `toJSON` is not entered, since its properties are not what is written. */
export function holdsBigint(value: unknown): boolean {
  if (!isContainer(value)) return typeof value === 'bigint';
  if (Array.isArray(value)) return value.some(holdsBigint);
  return typeof value.toJSON !== 'function' && Object.values(value).some(holdsBigint);
}

/** A copy of a JSON value, with each scalar passed through `change`. */
export function mapScalars(value: unknown, change: (scalar: unknown) => unknown): unknown {
  if (!isContainer(value)) return change(value);
  if (Array.isArray(value)) return value.map((item) => mapScalars(item, change));
  return Object.fromEntries(Object.entries(value).map(([name, property]) => [name, mapScalars(property, change)]));
}

/** Writes a JSON value, with the digits of each bigint. Node.js 20 has no `JSON.rawJSON` to do that with. */
export function stringifyJson(value: unknown): string {
  return holdsBigint(value) ? write(value) : JSON.stringify(value);
}

function write(value: unknown): string {
  if (typeof value === 'bigint') return `${value}`;
  if (!isContainer(value)) return JSON.stringify(value) ?? 'null';
  if (Array.isArray(value)) return `[${Array.from(value, write).join()}]`;
  let text = '';
  for (const name of Object.keys(value)) {
    if (value[name] !== undefined) text += `${text && ','}${JSON.stringify(name)}:${write(value[name])}`;
  }
  return `{${text}}`;
}
