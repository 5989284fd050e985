import { equal, fingerprint } from '../../json/equality.js';
import { getOrCreate } from '../../json/get-or-create.js';
import { childOf, escapeToken, type Token } from '../../json/pointer.js';
import { isObject, Kind } from '../../json/value.js';
import type { ApplicableSchemas } from '../../schema/analysis/applicable.js';
import { Feature } from '../../schema/analysis/features.js';
import { kindsOf } from '../../schema/analysis/static.js';
import type { Matcher } from '../schema/branches.js';
import { narrow } from '../schema/branches.js';
import { isRedacted } from '../schema/redacted-plan.js';
import type { ChangeTracker } from './change-tracker.js';

/** A value, with the schema that applies to it. */
interface LocatedValue {
  value: unknown;
  place: ApplicableSchemas;
  pointer: string;
}

/** A place within an item. Each exists once, so that a long name isn't compared again for each property below it. */
interface ItemPath {
  id: number;
  pointer: string;
  children: Map<Token, ItemPath>;
}

/** An array item as its read-only values identify it. */
interface Identity {
  pointer: string;
  values: Map<ItemPath, string>;
  /** The items of its arrays, which come and go by themselves. */
  lists: Map<ItemPath, Identity[]>;
}

/** Finds the read-only values that a patch has changed, lost or invented. */
export class ReadOnlyCheck {
  readonly #pointers = new Set<string>();
  readonly #item: ItemPath = { id: 0, pointer: '', children: new Map() };
  #spots = 1;

  constructor(
    private readonly lineage: ChangeTracker,
    private readonly matcher: Matcher,
    private readonly most: number,
  ) {}

  run(after: unknown, place: ApplicableSchemas): string[] {
    this.#compare(this.#part(this.lineage.before, place, ''), this.#part(after, place, ''));
    return [...this.#pointers];
  }

  /** Either schema protects a value, since the patch may have switched the branch of a union. */
  #compare(before: LocatedValue, after: LocatedValue): void {
    if (Object.is(before.value, after.value) || !(holdsReadOnly(before.place) || holdsReadOnly(after.place))) return;
    if (isReadOnly(before) || isReadOnly(after) || sealsReadOnly(before)) {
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
    const inPlace = has.length > 0 && this.lineage.isEditOf(before.value, after.value);
    const sources = inPlace ? this.lineage.sourcesOf(before.value as unknown[], after.value as unknown[]) : [];
    const left = new Set(had);
    const put = has.filter((item, i) => {
      const source = had[(sources[i + slots] ?? -1) - slots];
      if (source && left.delete(source)) this.#compare(source, item);
      return !source;
    });
    this.#match(this.#identitiesOf([...left]), this.#identitiesOf(put));
  }

  /** Each stored item vouches for one new item with exactly its read-only values. */
  #match(stored: Identity[], put: Identity[]): void {
    const storedGroups = groupsOf(stored);
    const groups = groupsOf(put);
    const strays: Identity[] = [];
    for (const [key, group] of groups) {
      const vouchers = storedGroups.get(key) ?? [];
      if (group[0].values.size > 0) for (const stray of group.slice(vouchers.length)) strays.push(stray);
      if (group[0].values.size > 0 && vouchers.length === 0) continue;
      // Items with the same read-only values can't be told apart, so their nested items are matched as one pool.
      const storedLists = pooledLists(vouchers);
      for (const [at, items] of pooledLists(group)) this.#match(storedLists.get(at) ?? [], items);
    }
    if (strays.length > 0) this.#reportStrays(strays, stored);
    for (const [key, group] of storedGroups) {
      // An item may be removed with its read-only properties, but not if it is read-only itself.
      if (!group[0].values.has(this.#item)) continue;
      for (const { pointer } of group.slice(groups.get(key)?.length ?? 0)) this.#report(pointer);
    }
  }

  /** Names what differs from the stored item that a stray seems to be, or else all its read-only properties. */
  #reportStrays(strays: Identity[], stored: Identity[]): void {
    const owners = new Map<string, Identity | undefined>();
    for (const item of stored) {
      for (const key of [...item.values].map(keyOf)) owners.set(key, owners.has(key) ? undefined : item);
    }
    for (const { pointer, values } of strays) {
      if (this.#pointers.size > this.most) return;
      const meant = [...values].map((entry) => owners.get(keyOf(entry))).find(Boolean)?.values ?? values;
      const differing = [...values.keys(), ...meant.keys()].filter((at) => values.get(at) !== meant.get(at));
      for (const at of differing.length > 0 ? differing : values.keys()) this.#report(pointer + at.pointer);
    }
  }

  /** An item with nothing read-only in it needs no voucher and is none. A small patch may have 300,000 of them. */
  #identitiesOf(items: LocatedValue[]): Identity[] {
    return items.flatMap((item) => {
      const identity = this.#identify(item);
      return identity.values.size + identity.lists.size > 0 ? identity : [];
    });
  }

  #identify(item: LocatedValue): Identity {
    const identity: Identity = { pointer: item.pointer, values: new Map(), lists: new Map() };
    const visit = (part: LocatedValue, at: ItemPath) => {
      if (!holdsReadOnly(part.place)) return;
      if (isReadOnly(part)) {
        identity.values.set(at, fingerprint(part.value));
        return;
      }
      for (const token of slotsOf(part)) visit(this.#child(part, token), this.#spotIn(at, token));
      const items = this.#identitiesOf(this.#itemsOf(part, tupleLengthOf(part)));
      if (items.length > 0) identity.lists.set(at, items);
    };
    visit(item, this.#item);
    return identity;
  }

  #spotIn({ pointer, children }: ItemPath, token: Token): ItemPath {
    const make = () => ({ id: this.#spots++, pointer: `${pointer}/${escapeToken(token)}`, children: new Map() });
    return getOrCreate(children, token, make);
  }

  #report(pointer: string): void {
    if (this.#pointers.size <= this.most) this.#pointers.add(pointer);
  }

  #itemsOf(part: LocatedValue, start: number): LocatedValue[] {
    return Array.isArray(part.value) ? part.value.slice(start).map((_, i) => this.#child(part, start + i)) : [];
  }

  #child({ value, place, pointer }: LocatedValue, token: Token): LocatedValue {
    const fits = Array.isArray(value) === (typeof token === 'number');
    return this.#part(fits ? childOf(value, token) : undefined, place.child(token), `${pointer}/${escapeToken(token)}`);
  }

  #part(value: unknown, place: ApplicableSchemas, pointer: string): LocatedValue {
    return { value, place: holdsReadOnly(place) ? narrow(place, value, this.matcher) : place, pointer };
  }
}

function isReadOnly({ value, place }: LocatedValue): boolean {
  return value !== undefined && place.readOnly;
}

/** A write-only object with read-only properties: they can't be seen, so they can't be shown to have stayed. */
function sealsReadOnly({ value, place }: LocatedValue): boolean {
  return isRedacted(value) && holdsReadOnly(place) && !place.given.every((node) => kindsOf(node) & Kind.array);
}

function tupleLengthOf({ value, place }: LocatedValue): number {
  return Array.isArray(value) ? place.tupleLength : 0;
}

/** The children that keep their place: properties, and the items of a tuple. */
function slotsOf(part: LocatedValue): Token[] {
  return isObject(part.value) ? Object.keys(part.value) : Array.from({ length: tupleLengthOf(part) }, (_, i) => i);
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
