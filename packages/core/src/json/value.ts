export type JsonObject = Record<string, unknown>;
export type Container = JsonObject | unknown[];

/** The kinds of value, as bits, so that a set of kinds is one number. */
export const Kind = {
  null: 1,
  boolean: 2,
  integer: 4,
  fraction: 8,
  /** `integer | fraction`: what JSON Schema calls a number. */
  number: 12,
  string: 16,
  array: 32,
  object: 64,
  /** NaN and the infinities. No `type` admits them, but bounds still apply to them. */
  nonFinite: 128,
  /** `number | nonFinite`. */
  numeric: 140,
  /** What JSON can't hold: `undefined`, functions, symbols and bigints. */
  nonJson: 256,
  any: 511,
} as const;

export function kindOf(value: unknown): number {
  if (typeof value === 'string') return Kind.string;
  if (typeof value === 'number') {
    if (Number.isInteger(value)) return Kind.integer;
    return Number.isFinite(value) ? Kind.fraction : Kind.nonFinite;
  }
  if (typeof value === 'object') {
    if (value === null) return Kind.null;
    return Array.isArray(value) ? Kind.array : Kind.object;
  }
  return typeof value === 'boolean' ? Kind.boolean : Kind.nonJson;
}

/** An array or an object. */
export function isContainer(value: unknown): value is Container {
  return typeof value === 'object' && value !== null;
}

/** False for a scalar, and for an empty array or object. */
export function hasChildren(value: unknown): value is Container {
  if (!isContainer(value)) return false;
  if (Array.isArray(value)) return value.length > 0;
  for (const _ in value) return true;
  return false;
}

/** True for an array or object that holds one. */
export function holdsContainer(value: Container): boolean {
  if (Array.isArray(value)) return value.some(isContainer);
  for (const name in value) if (isContainer(value[name])) return true;
  return false;
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** V8 removes this test inside `for…in`, which it does not do for `Object.hasOwn`. */
export const isOwn = Object.prototype.hasOwnProperty;

/** An own property: `constructor` and `__proto__` are ordinary names. */
export function ownProperty(object: object, name: string): unknown {
  return Object.hasOwn(object, name) ? (object as JsonObject)[name] : undefined;
}

/** Writes an own property, even one named `__proto__`. */
export function setProperty(object: JsonObject, name: string, value: unknown): void {
  if (name === '__proto__') {
    Object.defineProperty(object, name, { value, enumerable: true, writable: true, configurable: true });
  } else {
    object[name] = value;
  }
}

/** The names that `JSON.stringify` would write: a property that is `undefined` counts as absent. */
export function propertyNames(object: JsonObject): string[] {
  const names = Object.keys(object);
  for (const name of names) {
    if (object[name] === undefined) return names.filter((other) => object[other] !== undefined);
  }
  return names;
}

export function propertyCount(object: JsonObject): number {
  let count = 0;
  for (const name in object) if (isOwn.call(object, name) && object[name] !== undefined) count++;
  return count;
}

/** True for what an object literal or `JSON.parse` makes, in any realm; false for a Date, a File and the like. */
export function isPlainObject(value: unknown): value is JsonObject {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A deep copy of arrays and plain objects. Anything else is shared. */
export function copyOf<Value>(value: Value): Value {
  if (Array.isArray(value)) return copyOfItems(value) as Value;
  if (!isPlainObject(value)) return value;
  const copy: JsonObject = {};
  for (const name of Object.keys(value)) setProperty(copy, name, copyOf(value[name]));
  return copy as Value;
}

/** With `map`, Node 24 deoptimises the recursion again for each large value. */
function copyOfItems(items: readonly unknown[]): unknown[] {
  const copy = items.slice();
  for (let i = 0; i < copy.length; i++) if (isContainer(copy[i])) copy[i] = copyOf(copy[i]);
  return copy;
}

/**
 * The object with each property passed through `change`, and without those that this makes `undefined`. Unless
 * `alwaysCopies`, it is copied only if a property changes. It is never altered.
 */
export function changeProperties(
  object: JsonObject,
  alwaysCopies: boolean,
  change: (value: unknown, name: string) => unknown,
): JsonObject {
  let copy: JsonObject | undefined = alwaysCopies ? {} : undefined;
  for (const name in object) {
    if (!isOwn.call(object, name)) continue;
    const old = object[name];
    const value = old === undefined ? old : change(old, name);
    if (!copy && !Object.is(value, old)) copy = propertiesBefore(name, object);
    if (copy && value !== undefined) setProperty(copy, name, value);
  }
  return copy ?? object;
}

/** A copy of the properties that come before an own one. */
export function propertiesBefore(end: string, object: JsonObject): JsonObject {
  const copy: JsonObject = {};
  for (const name in object) {
    if (name === end) break;
    setProperty(copy, name, object[name]);
  }
  return copy;
}

/** The array or object with each child passed through `change`. It is copied only if a child changes, and never altered. */
export function mapChildren(parent: Container, change: (child: unknown, token: string | number) => unknown): Container {
  if (!Array.isArray(parent)) return changeProperties(parent, false, change);
  let items = parent;
  for (let index = 0; index < parent.length; index++) {
    const item = change(parent[index], index);
    if (Object.is(item, parent[index])) continue;
    if (items === parent) items = parent.slice();
    items[index] = item;
  }
  return items;
}
