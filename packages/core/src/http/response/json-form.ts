import { types } from 'node:util';
import { jsonInteger } from '../../json/bigints.js';
import type { JsonObject } from '../../json/value.js';

/** The walk recurses. Anything deeper, and so anything circular, is left to `JSON.stringify`. */
const WALK_DEPTH = 128;

/** Ends the walk. It is no `Error`, whose stack would be slow to make. */
const GIVEN_UP = Symbol('given up');

const { isRawJSON } = JSON as { isRawJSON?(value: unknown): boolean };

/** `undefined` where the app has put a function of its own in its place, whose text must then be sent. */
const NATIVE_STRINGIFY = `${JSON.stringify}`.includes('[native code]') ? JSON.stringify : undefined;

/**
 * Copies a value to what `JSON.parse(JSON.stringify(value))` would give, at a fraction of the cost. Each getter and
 * `toJSON` runs once, so a check of the copy is a check of what is sent.
 *
 * The result is `undefined` where no copy can stand for the value, as with a bigint without `keepsBigints`.
 * What a getter or `toJSON` throws is thrown on, since a second attempt might succeed with less data, as one over a
 * spent iterator does.
 */
export function toJsonForm(value: unknown, keepsBigints = false): unknown {
  return tryCopy((depthLeft) => copyValue(value, '', depthLeft, keepsBigints));
}

/** Runs a walk that is built on `copyValue`, and gives what `toJsonForm` would. */
export function tryCopy(walk: (depthLeft: number) => unknown): unknown {
  // A `toJSON` that all arrays inherit would be applied to the copy again.
  if (JSON.stringify !== NATIVE_STRINGIFY || 'toJSON' in Array.prototype) return undefined;
  try {
    return walk(WALK_DEPTH);
  } catch (thrown) {
    if (thrown === GIVEN_UP) return undefined;
    throw thrown;
  }
}

/** The result is `undefined` for a value that JSON leaves out. */
export function copyValue(given: unknown, key: string | number, depthLeft: number, keepsBigints: boolean): unknown {
  if (typeof given === 'string' || typeof given === 'boolean') return given;
  if (keepsBigints && typeof given === 'bigint') return jsonInteger(given);
  const value = typeof given === 'number' || typeof given === 'symbol' ? given : applyToJson(given, key);
  if (typeof value === 'number') return Number.isFinite(value) ? value : null;
  if (typeof value === 'bigint') throw GIVEN_UP;
  if (typeof value === 'function' || typeof value === 'symbol') return undefined;
  if (typeof value !== 'object' || value === null) return value;
  if (depthLeft === 0) return copyNatively(value);
  return Array.isArray(value)
    ? copyItems(value, depthLeft - 1, keepsBigints)
    : copyProperties(value, depthLeft - 1, keepsBigints);
}

function applyToJson(value: unknown, key: string | number): unknown {
  const toJSON = (value as { toJSON?: unknown } | null | undefined)?.toJSON;
  return typeof toJSON === 'function' ? toJSON.call(value, `${key}`) : value;
}

function copyItems(items: unknown[], depthLeft: number, keepsBigints: boolean): unknown[] {
  const { length } = items;
  const copy = new Array<unknown>(length);
  for (let i = 0; i < length; i++) copy[i] = copyValue(items[i], i, depthLeft, keepsBigints) ?? null;
  return copy;
}

function copyProperties(object: object, depthLeft: number, keepsBigints: boolean): unknown {
  if (!hasUsualProperties(object)) return copyNatively(object);
  const copy: JsonObject = { ...object };
  // With `for…in`, Node 24 can deoptimise this function without end once it has seen many hidden classes.
  const names = Object.keys(copy);
  const values = Object.values(copy);
  for (let i = 0; i < names.length; i++) {
    const value = copyValue(values[i], names[i], depthLeft, keepsBigints);
    if (value === undefined) delete copy[names[i]];
    else if (value !== values[i]) copy[names[i]] = value;
  }
  return copy;
}

/** False for a boxed primitive or raw JSON, which are not written by their properties. */
export function hasUsualProperties(object: object): boolean {
  try {
    return object.constructor === Object || !(types.isBoxedPrimitive(object) || isRawJSON?.(object));
  } catch {
    // A strict proxy throws for a name that it does not know.
    return false;
  }
}

/** Leaves one value to `JSON.stringify`. To give up instead would have all that came before it read a second time. */
function copyNatively(form: object): unknown {
  // The wrapper keeps a `toJSON` from being applied to what another has given.
  const text = JSON.stringify({ toJSON: () => form });
  const copy: unknown = JSON.parse(text);
  // Raw JSON may have digits that no copy can hold.
  if (JSON.stringify(copy) !== text) throw GIVEN_UP;
  return copy;
}
