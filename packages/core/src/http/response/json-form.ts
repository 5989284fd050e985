import { types } from 'node:util';
import type { JsonObject } from '../../json/value.js';
import { makeRoom, stopWriting, takeText, writeByte, writeNumber, writeString, writeWord } from './json-text.js';

export interface Serialised {
  /** What `JSON.stringify` would give. */
  text: string;
  /** Its size in UTF-8, where that came for nothing. */
  bytes: number | undefined;
  /** What `JSON.parse` would make of it. */
  value: unknown;
}

/** The walk recurses. Anything deeper, and so anything circular, is left to `JSON.stringify`. */
const WALK_DEPTH = 128;

/** Ends the walk. It is no `Error`, whose stack would be slow to make. */
const GIVEN_UP = Symbol('given up');

const COMMA = 44;
const COLON = 58;
const BRACKET = 91;
const BRACKET_END = 93;
const BRACE = 123;
const BRACE_END = 125;

const { isRawJSON } = JSON as { isRawJSON?(value: unknown): boolean };

/** `undefined` where the app has put a function of its own in its place, whose text must then be sent. */
const NATIVE_STRINGIFY = `${JSON.stringify}`.includes('[native code]') ? JSON.stringify : undefined;

/** A `toJSON` may itself send a response. */
let isWriting = false;

/**
 * Writes a value and copies it in one pass, so each getter and `toJSON` runs once, and a check of the copy is a check
 * of what is sent. To prove as much after `JSON.stringify` takes a parse, or a test of each property for a getter, and
 * either costs a Koa app more than a tenth of its requests.
 *
 * `undefined` for rare kinds of value: the framework then goes its usual way. What a getter or `toJSON` throws is thrown
 * on, since a second try might succeed with less, as one over a spent iterator does.
 */
export function serialise(given: unknown): Serialised | undefined {
  // A `toJSON` that all arrays inherit would be applied to the copy again.
  if (isWriting || JSON.stringify !== NATIVE_STRINGIFY || 'toJSON' in Array.prototype) return undefined;
  isWriting = true;
  try {
    const form = formOf(given, '');
    if (form === undefined) return undefined;
    const value = write(form, WALK_DEPTH);
    const written = takeText();
    return { text: written?.text ?? JSON.stringify(value), bytes: written?.bytes, value };
  } catch (thrown) {
    takeText();
    if (thrown === GIVEN_UP) return undefined;
    throw thrown;
  } finally {
    isWriting = false;
  }
}

/** The value after `toJSON`; `undefined` where JSON has nothing for it. */
function formOf(given: unknown, key: string | number): unknown {
  if (typeof given === 'string' || typeof given === 'number' || typeof given === 'boolean') return given;
  const toJSON = typeof given === 'symbol' ? undefined : (given as { toJSON?: unknown } | null)?.toJSON;
  const form = typeof toJSON === 'function' ? toJSON.call(given, `${key}`) : given;
  return typeof form === 'function' || typeof form === 'symbol' ? undefined : form;
}

/** Gives the copy. */
function write(form: unknown, room: number): unknown {
  if (typeof form === 'string') {
    writeString(form);
  } else if (typeof form === 'object' && form !== null) {
    if (room === 0) return copyNatively(form);
    return Array.isArray(form) ? writeItems(form, room - 1) : writeProperties(form, room - 1);
  } else if (Number.isFinite(form)) {
    writeNumber(form as number);
  } else {
    if (typeof form === 'bigint') throw GIVEN_UP;
    const literal = typeof form === 'boolean' ? form : null;
    writeWord(`${literal}`);
    return literal;
  }
  return form;
}

function writeItems(items: unknown[], room: number): unknown[] {
  const { length } = items;
  const copy = new Array<unknown>(length);
  writeByte(BRACKET);
  for (let i = 0; i < length; i++) {
    makeRoom();
    if (i > 0) writeByte(COMMA);
    copy[i] = write(formOf(items[i], i), room);
  }
  writeByte(BRACKET_END);
  return copy;
}

function writeProperties(object: object, room: number): unknown {
  if (!hasUsualProperties(object)) return copyNatively(object);
  const copy: JsonObject = { ...object };
  // With `for…in`, Node 24 can discard and remake this function's code without end once it has seen many layouts.
  const names = Object.keys(copy);
  const properties = Object.values(copy);
  writeByte(BRACE);
  for (let i = 0, count = 0; i < names.length; i++) {
    const name = names[i];
    const form = formOf(properties[i], name);
    if (form === undefined) {
      delete copy[name];
      continue;
    }
    makeRoom();
    if (count++ > 0) writeByte(COMMA);
    writeString(name);
    writeByte(COLON);
    const written = write(form, room);
    if (written !== properties[i]) copy[name] = written;
  }
  writeByte(BRACE_END);
  return copy;
}

function hasUsualProperties(object: object): boolean {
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
  stopWriting();
  return copy;
}
