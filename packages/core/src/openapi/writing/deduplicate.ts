import { fingerprint } from '../../json/equality.js';
import { getOrCreate } from '../../json/get-or-create.js';
import { isPlainObject } from '../../json/value.js';
import { ComponentRef, InlineRef, PendingSchema } from './pending-schema.js';

/** A difference that fewer comparisons find is not worth the memory. */
const FEW_PAIRS = 16;

interface Pair {
  a: PendingSchema;
  b: PendingSchema;
  /** The pair whose bodies hold these. */
  holder?: Pair;
}

/** Tells which pending schemas say the same, so that they can be one component. */
export class SchemaDeduplicator {
  readonly #results = new Map<PendingSchema, Map<PendingSchema, boolean>>();
  readonly #hashes = new Map<PendingSchema, number>();
  readonly #numbers = new Map<string, number>();

  /** A number that pending schemas which are alike share. It does not look behind references. */
  hashOf(pending: PendingSchema): number {
    return getOrCreate(this.#hashes, pending, () =>
      getOrCreate(this.#numbers, fingerprint(this.#hashInput(pending.body)), () => this.#numbers.size),
    );
  }

  #hashInput(value: unknown): unknown {
    if (value instanceof PendingSchema) return this.hashOf(value);
    if (value instanceof ComponentRef || value instanceof InlineRef) return null;
    if (Array.isArray(value)) return value.map((item) => this.#hashInput(item));
    if (!isPlainObject(value)) return typeof value === 'object' ? null : value;
    return Object.fromEntries(Object.entries(value).map(([name, property]) => [name, this.#hashInput(property)]));
  }

  /** Takes a pair that is being compared already as equal, which ends a recursion. */
  areAlike(first: PendingSchema, second: PendingSchema): boolean {
    const assumed = new Map<PendingSchema, Set<PendingSchema>>();
    // A queue, not recursion: a chain of references may be as long as it likes.
    const pairs: Pair[] = [{ a: first, b: second }];
    for (const pair of pairs) {
      const { a, b } = pair;
      const known = a === b || assumed.get(a)?.has(b) || this.#results.get(a)?.get(b);
      if (known) continue;
      getOrCreate(assumed, a, () => new Set()).add(b);
      if (known === undefined && match(a.body, b.body, (a, b) => pairs.push({ a, b, holder: pair }))) continue;
      if (pairs.length <= FEW_PAIRS) return false;
      for (let unlike: Pair | undefined = pair; unlike; unlike = unlike.holder) this.#note(unlike, false);
      return false;
    }
    for (const pair of pairs) this.#note(pair, true);
    return true;
  }

  #note({ a, b }: Pair, areAlike: boolean): void {
    getOrCreate(this.#results, a, () => new Map()).set(b, areAlike);
  }
}

/** Compares two bodies, except for the pending schemas within them, which are handed to `defer`. */
function match(a: unknown, b: unknown, defer: (a: PendingSchema, b: PendingSchema) => void): boolean {
  if (a === b) return true;
  if (a instanceof ComponentRef && b instanceof ComponentRef) return match(a.target, b.target, defer);
  if (a instanceof PendingSchema && b instanceof PendingSchema) {
    defer(a, b);
    return true;
  }
  if (!(Array.isArray(a) && Array.isArray(b)) && !(isPlainObject(a) && isPlainObject(b))) return false;
  const [mine, theirs] = [Object.entries(a as object), new Map(Object.entries(b as object))];
  return mine.length === theirs.size && mine.every(([name, property]) => match(property, theirs.get(name), defer));
}
