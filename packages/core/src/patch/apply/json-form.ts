import { isContainer, isObject, propertyNames } from '../../json/value.js';

/** Deeper than any real document, and shallow enough to recurse through. */
export const MAX_DEPTH = 1000;

/**
 * What a pointer sees of a value: a Date is its text, and a model object is its `toJSON()`. Where `toJSON` merely
 * leaves properties out, as one that hides a password does, the object itself is read, so that a patch loses nothing.
 */
export function jsonFormOf(value: unknown): unknown {
  // `JSON.stringify` also asks a bigint, so apps define `BigInt.prototype.toJSON`.
  if (!isContainer(value) && typeof value !== 'bigint') return value;
  const { toJSON } = value as { toJSON?: unknown };
  if (typeof toJSON !== 'function') return value;
  const form: unknown = toJSON.call(value);
  const leavesOut = isObject(form) && propertyNames(form).every((name) => Object.hasOwn(Object(value), name));
  return leavesOut ? value : form;
}

/** Stops a walk that would otherwise overflow the stack. */
export function limitDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new TypeError(`The value is circular, or nested more than ${MAX_DEPTH} levels deep.`);
}
