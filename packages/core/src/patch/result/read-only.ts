import { equal, fingerprint } from '../../json/equality.js';
import { getOrCreate } from '../../json/get-or-create.js';
import { childOf, escapeToken, type Token } from '../../json/pointer.js';
import { isObject, Kind } from '../../json/value.js';
import type { ApplicableSchemas } from '../../schema/analysis/applicable.js';
import { Feature } from '../../schema/analysis/features.js';
import { kindsOf } from '../../schema/analysis/static.js';
import { type Matcher, narrow } from '../schema/branches.js';
import { isRedacted } from '../schema/redacted-plan.js';
import type { ChangeTracker } from './change-tracker.js';

/** A value, with the schema that applies to it. */
interface LocatedValue {
  value: unknown;
  applicable: ApplicableSchemas;
  pointer: string;
}

/** A path within an item. Each exists once, so that a long name isn't compared again for each property below it. */
interface ItemPath {
  id: number;
  pointer: string;
  children: Map<Token, ItemPath>;
}

/** An array item as its read-only values identify it. */
interface Identity {
  pointer: string;
  values: Map<ItemPath, string>;
  /** The items of its arrays. They are matched separately, because a patch may add or remove them. */
  lists: Map<ItemPath, Identity[]>;
}

/** Finds the read-only values that a patch has changed, lost or invented. */
export class ReadOnlyCheck {
  readonly #pointers = new Set<string>();
  readonly #item: ItemPath = { id: 0, pointer: '', children: new Map() };
  #pathCount = 1;

  constructor(
    private readonly changes: ChangeTracker,
    private readonly matcher: Matcher,
    private readonly maxIssues: number,
  ) {}

  run(after: unknown, applicable: ApplicableSchemas): string[] {
    this.#compare(this.#locate(this.changes.before, applicable, ''), this.#locate(after, applicable, ''));
    return [...this.#pointers];
  }

  /** Either schema protects a value, since the patch may have switched the branch of a union. */
  #compare(before: LocatedValue, after: LocatedValue): void {
    if (Object.is(before.value, after.value) || !(holdsReadOnly(before.applicable) || holdsReadOnly(after.applicable)))
      return;
    if (isReadOnly(before) || isReadOnly(after) || hidesReadOnly(before)) {
      if (!equal(before.value, after.value)) this.#report(after.pointer);
      return;
    }
    for (const token of new Set([...slotsOf(before), ...slotsOf(after)])) {
      this.#compare(this.#child(before, token), this.#child(after, token));
    }
    const slots = Math.max(tupleLengthOf(before), tupleLengthOf(after));
    this.#compareItems(before, after, slots);
  }

  /** An item that was changed in place is compared with what it was. The others go by their read-only values. */
  #compareItems(before: LocatedValue, after: LocatedValue, slots: number): void {
    const had = this.#itemsOf(before, slots);
    const has = this.#itemsOf(after, slots);
    const inPlace = has.length > 0 && this.changes.isEditOf(before.value, after.value);
    const sources = inPlace ? this.changes.sourcesOf(before.value as unknown[], after.value as unknown[]) : [];
    const left = new Set(had);
    const put = has.filter((item, i) => {
      const source = had[(sources[i + slots] ?? -1) - slots];
      if (source && left.delete(source)) this.#compare(source, item);
      return !source;
    });
    this.#match(this.#identitiesOf([...left]), this.#identitiesOf(put));
  }

  /** Each stored item accounts for at most one new item, which must have exactly its read-only values. */
  #match(stored: Identity[], put: Identity[]): void {
    const storedGroups = groupsOf(stored);
    const groups = groupsOf(put);
    const unmatched: Identity[] = [];
    for (const [key, group] of groups) {
      const storedMatches = storedGroups.get(key) ?? [];
      if (group[0].values.size > 0) for (const item of group.slice(storedMatches.length)) unmatched.push(item);
      if (group[0].values.size > 0 && storedMatches.length === 0) continue;
      // Items with the same read-only values can't be told apart, so their nested items are matched as one pool.
      const storedLists = pooledLists(storedMatches);
      for (const [at, items] of pooledLists(group)) this.#match(storedLists.get(at) ?? [], items);
    }
    if (unmatched.length > 0) this.#reportUnmatched(unmatched, stored);
    for (const [key, group] of storedGroups) {
      // An item may be removed with its read-only properties, but not if it is read-only itself.
      if (!group[0].values.has(this.#item)) continue;
      for (const { pointer } of group.slice(groups.get(key)?.length ?? 0)) this.#report(pointer);
    }
  }

  /** Reports how an unmatched item differs from the stored item it resembles, or else all its read-only values. */
  #reportUnmatched(unmatched: Identity[], stored: Identity[]): void {
    const owners = new Map<string, Identity | undefined>();
    for (const item of stored) {
      for (const key of [...item.values].map(keyOf)) owners.set(key, owners.has(key) ? undefined : item);
    }
    for (const { pointer, values } of unmatched) {
      if (this.#pointers.size > this.maxIssues) return;
      const meant = [...values].map((entry) => owners.get(keyOf(entry))).find(Boolean)?.values ?? values;
      const differing = [...values.keys(), ...meant.keys()].filter((at) => values.get(at) !== meant.get(at));
      for (const at of differing.length > 0 ? differing : values.keys()) this.#report(pointer + at.pointer);
    }
  }

  /** Items without read-only values need no match, and are dropped early: a small patch may have 300,000. */
  #identitiesOf(items: LocatedValue[]): Identity[] {
    return items.flatMap((item) => {
      const identity = this.#identify(item);
      return identity.values.size + identity.lists.size > 0 ? identity : [];
    });
  }

  #identify(item: LocatedValue): Identity {
    const identity: Identity = { pointer: item.pointer, values: new Map(), lists: new Map() };
    const visit = (located: LocatedValue, at: ItemPath) => {
      if (!holdsReadOnly(located.applicable)) return;
      if (isReadOnly(located)) {
        identity.values.set(at, fingerprint(located.value));
        return;
      }
      for (const token of slotsOf(located)) visit(this.#child(located, token), this.#childPath(at, token));
      const items = this.#identitiesOf(this.#itemsOf(located, tupleLengthOf(located)));
      if (items.length > 0) identity.lists.set(at, items);
    };
    visit(item, this.#item);
    return identity;
  }

  #childPath({ pointer, children }: ItemPath, token: Token): ItemPath {
    const make = () => ({ id: this.#pathCount++, pointer: `${pointer}/${escapeToken(token)}`, children: new Map() });
    return getOrCreate(children, token, make);
  }

  #report(pointer: string): void {
    if (this.#pointers.size <= this.maxIssues) this.#pointers.add(pointer);
  }

  #itemsOf(located: LocatedValue, start: number): LocatedValue[] {
    return Array.isArray(located.value)
      ? located.value.slice(start).map((_, i) => this.#child(located, start + i))
      : [];
  }

  #child({ value, applicable, pointer }: LocatedValue, token: Token): LocatedValue {
    const fits = Array.isArray(value) === (typeof token === 'number');
    return this.#locate(
      fits ? childOf(value, token) : undefined,
      applicable.child(token),
      `${pointer}/${escapeToken(token)}`,
    );
  }

  #locate(value: unknown, applicable: ApplicableSchemas, pointer: string): LocatedValue {
    return {
      value,
      applicable: holdsReadOnly(applicable) ? narrow(applicable, value, this.matcher) : applicable,
      pointer,
    };
  }
}

function isReadOnly({ value, applicable }: LocatedValue): boolean {
  return value !== undefined && applicable.readOnly;
}

/** A redacted object hides its read-only properties, so nothing can show that they stayed the same. */
function hidesReadOnly({ value, applicable }: LocatedValue): boolean {
  return (
    isRedacted(value) && holdsReadOnly(applicable) && !applicable.given.every((node) => kindsOf(node) & Kind.array)
  );
}

function tupleLengthOf({ value, applicable }: LocatedValue): number {
  return Array.isArray(value) ? applicable.tupleLength : 0;
}

/** The keys that never shift: property names, and the indexes of a tuple. */
function slotsOf(located: LocatedValue): Token[] {
  return isObject(located.value)
    ? Object.keys(located.value)
    : Array.from({ length: tupleLengthOf(located) }, (_, i) => i);
}

function keyOf([{ id }, value]: [ItemPath, string]): string {
  return `${id}=${value}`;
}

function groupsOf(items: Identity[]): Map<string, Identity[]> {
  const groups = new Map<string, Identity[]>();
  for (const item of items) getOrCreate(groups, [...item.values].map(keyOf).sort().join(), () => []).push(item);
  return groups;
}

function pooledLists(items: Identity[]): Map<ItemPath, Identity[]> {
  const pools = new Map<ItemPath, Identity[]>();
  for (const [at, list] of items.flatMap(({ lists }) => [...lists])) {
    for (const item of list) getOrCreate(pools, at, () => []).push(item);
  }
  return pools;
}

function holdsReadOnly({ features }: ApplicableSchemas): boolean {
  return (features & Feature.readOnly) !== 0;
}
