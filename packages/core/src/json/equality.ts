import { isContainer, isObject, isOwn, propertyCount, propertyNames } from './value.js';

/** Equality as JSON has it: the order of properties does not count, and 0 equals -0. */
export function equal(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isContainer(a) || !isContainer(b)) return false;
  if (Array.isArray(a)) return Array.isArray(b) && equalItems(a, b);
  if (Array.isArray(b)) return false;
  if (a instanceof Date || b instanceof Date) return fingerprint(a) === fingerprint(b);
  // Most objects that differ do so early, so nothing is listed or counted before a property is compared.
  let count = 0;
  for (const name in a) {
    if (!isOwn.call(a, name)) continue;
    const property = a[name];
    if (property === undefined) continue;
    if (!equal(property, b[name]) || !isOwn.call(b, name)) return false;
    count++;
  }
  return count === propertyCount(b);
}

/** Not by `every`, which skips holes, and so would take one for equal to anything. */
function equalItems(a: unknown[], b: unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!equal(a[i], b[i])) return false;
  return true;
}

/** A text that equal values share, and no others. */
export function fingerprint(value: unknown): string {
  if (typeof value === 'string') return `"${value.length}:${value}`;
  if (value instanceof Date) return `@${value.getTime()}`;
  let text = '';
  if (Array.isArray(value)) {
    for (const item of value) text += `${fingerprint(item)},`;
    return `[${text}]`;
  }
  if (!isObject(value)) return String(value);
  for (const name of propertyNames(value).sort()) text += `${name.length}:${name}${fingerprint(value[name])},`;
  return `{${text}}`;
}

/**
 * A measure that equal values share, or some number above `most`. It reads little more than that much, so that under a
 * recursive schema no level need read all that lies below it.
 */
export function bulkOf(value: unknown, most = Infinity): number {
  if (typeof value === 'string') return value.length;
  if (!isContainer(value) || value instanceof Date) return 0;
  if (Array.isArray(value)) {
    let bulk = value.length;
    for (let i = 0; i < value.length && bulk <= most; i++) bulk += bulkOf(value[i], most - bulk);
    return bulk;
  }
  let bulk = propertyCount(value);
  for (const name in value) {
    if (bulk > most) break;
    if (isOwn.call(value, name)) bulk += bulkOf(value[name], most - bulk);
  }
  return bulk;
}

/** A set under JSON equality. Adding and finding cost the size of the value, not of the set. */
export class ValueSet {
  readonly #scalars = new Set<unknown>();
  readonly #fingerprints = new Set<string>();
  #mostBulk = 0;

  constructor(values: Iterable<unknown> = []) {
    for (const value of values) this.add(value);
  }

  has(value: unknown): boolean {
    if (!isContainer(value)) return this.#scalars.has(value);
    if (this.#fingerprints.size === 0 || bulkOf(value, this.#mostBulk) > this.#mostBulk) return false;
    return this.#fingerprints.has(fingerprint(value));
  }

  /** False where an equal value was there already. */
  add(value: unknown): boolean {
    const scalar = !isContainer(value);
    const set: Set<unknown> = scalar ? this.#scalars : this.#fingerprints;
    const before = set.size;
    if (!scalar) this.#mostBulk = Math.max(this.#mostBulk, bulkOf(value));
    return set.add(scalar ? value : fingerprint(value)).size > before;
  }
}
