import { equal, fingerprint } from '../../json/equality.js';
import { getOrCreate } from '../../json/get-or-create.js';
import { childOf, escapeToken, pointerOf, type Token } from '../../json/pointer.js';
import { hasChildren, isContainer, isObject, Kind } from '../../json/value.js';
import type { ApplicableSchemas } from '../../schema/analysis/applicable.js';
import { kindsOf } from '../../schema/analysis/static.js';
import { narrow } from '../schema/branches.js';
import type { Matcher } from '../schema/matcher.js';
import { isRedacted } from '../schema/redacted-plan.js';
import { AlikeItems, holdsReadOnly } from './alike-items.js';
import type { ChangeTracker } from './change-tracker.js';

/** A value, with the schema that applies to it. */
interface LocatedValue {
  value: unknown;
  applicable: ApplicableSchemas;
  parent: LocatedValue | undefined;
  token: Token;
}

/** A path within an item. Each exists once, so that a long name isn't compared again for each property below it. */
interface ItemPath {
  id: number;
  pointer: string;
  children: Map<Token, ItemPath>;
}

/** An array item as its read-only values identify it. */
interface Identity {
  item: LocatedValue;
  values: [at: ItemPath, fingerprint: string][];
  /** The items of its arrays. They are matched separately, because a patch may add or remove them. */
  lists: [at: ItemPath, items: Identity[]][];
}

const NONE: never[] = [];

/** Finds the read-only values that a patch has changed, lost or invented. */
export class ReadOnlyCheck {
  readonly #pointers = new Set<string>();
  readonly #item: ItemPath = { id: 0, pointer: '', children: new Map() };
  readonly #alike: AlikeItems;
  #pathCount = 1;
  #identityCount = 0;

  constructor(
    private readonly changes: ChangeTracker,
    private readonly matcher: Matcher,
    private readonly maxIssues: number,
  ) {
    this.#alike = new AlikeItems(matcher);
  }

  run(after: unknown, applicable: ApplicableSchemas): string[] {
    this.#compare(this.#locate(this.changes.before, applicable), this.#locate(after, applicable));
    return [...this.#pointers];
  }

  /** Either schema protects a value, since the patch may have switched the branch of a union. */
  #compare(before: LocatedValue, after: LocatedValue): void {
    if (Object.is(before.value, after.value) || !(holdsReadOnly(before.applicable) || holdsReadOnly(after.applicable)))
      return;
    if (isReadOnly(before) || isReadOnly(after) || hidesReadOnly(before)) {
      if (!equal(before.value, after.value)) this.#report(after);
      return;
    }
    const slots = isContainer(before.value) ? new Set([...slotsOf(before), ...slotsOf(after)]) : slotsOf(after);
    for (const token of slots) this.#compare(this.#child(before, token), this.#child(after, token));
    if (Array.isArray(before.value) || Array.isArray(after.value))
      this.#compareItems(before, after, Math.max(tupleLengthOf(before), tupleLengthOf(after)));
  }

  /** An item that was changed in place is compared with what it was. The others go by their read-only values. */
  #compareItems(before: LocatedValue, after: LocatedValue, slots: number): void {
    const [had, has] = [itemsOf(before), itemsOf(after)];
    const inPlace = has.length > slots && this.changes.isEditOf(before.value, after.value);
    const sources = inPlace ? this.changes.sourcesOf(had, has) : this.#alike.pairs(before, after, slots);
    const isKept = new Uint8Array(had.length);
    for (let i = slots; i < sources.length; i++) {
      const source = sources[i] ?? -1;
      if (source < slots) continue;
      isKept[source] = 1;
      if (inPlace && had[source] !== has[i]) this.#compare(this.#child(before, source), this.#child(after, i));
    }
    const known = this.#identityCount;
    const left = this.#identitiesOf(before, slots, Infinity, (i) => !isKept[i]);
    const most = this.#identityCount - known + this.maxIssues + 1;
    const put = this.#identitiesOf(after, slots, most, (i) => (sources[i] ?? -1) < slots);
    this.#match(left, put);
  }

  /**
   * An item without read-only values needs no match, and is left out: a small patch may have 300,000. A list is read no
   * further than to `most` items that have some of their own, by when enough of them are sure to be unmatched.
   */
  #identitiesOf(list: LocatedValue, start: number, most: number, counts?: (index: number) => boolean): Identity[] {
    const items = itemsOf(list);
    let identities: Identity[] = NONE;
    for (let i = start, room = most; i < items.length && room > 0; i++) {
      if (!mayHoldReadOnly(list.applicable.item(i), items[i]) || (counts && !counts(i))) continue;
      const identity: Identity = { item: this.#child(list, i), values: NONE, lists: NONE };
      this.#collect(identity.item, this.#item, identity, most);
      if (identity.values.length + identity.lists.length === 0) continue;
      identities = appended(identities, identity);
      this.#identityCount++;
      if (identity.values.length > 0) room--;
    }
    return identities;
  }

  /** Each stored item accounts for at most one new item, which must have exactly its read-only values. */
  #match(stored: Identity[], put: Identity[]): void {
    const storedGroups = groupsOf(stored);
    const groups = groupsOf(put);
    const unmatched: Identity[] = [];
    for (const [key, group] of groups) {
      const storedMatches = storedGroups.get(key) ?? [];
      const hasValues = group[0].values.length > 0;
      if (hasValues) for (let i = storedMatches.length; i < group.length; i++) unmatched.push(group[i]);
      if ((hasValues && storedMatches.length === 0) || group.every(({ lists }) => lists.length === 0)) continue;
      // Items with the same read-only values can't be told apart, so their nested items are matched as one pool.
      const storedLists = pooledLists(storedMatches);
      for (const [at, items] of pooledLists(group)) this.#match(storedLists.get(at) ?? [], items);
    }
    if (unmatched.length > 0) this.#reportUnmatched(unmatched, stored);
    for (const [key, group] of storedGroups) {
      // An item may be removed with its read-only properties, but not if it is read-only itself.
      if (group[0].values[0]?.[0] !== this.#item) continue;
      for (const { item } of group.slice(groups.get(key)?.length ?? 0)) this.#report(item);
    }
  }

  /** Reports how an unmatched item differs from the stored item it resembles, or else all its read-only values. */
  #reportUnmatched(unmatched: Identity[], stored: Identity[]): void {
    if (this.#isFull) return;
    const owners = new Map<string, Identity | undefined>();
    for (const identity of stored) {
      for (const key of identity.values.map(keyOf)) owners.set(key, owners.has(key) ? undefined : identity);
    }
    for (const { item, values } of unmatched) {
      if (this.#isFull) return;
      const own = new Map(values);
      const meant = new Map(values.map((entry) => owners.get(keyOf(entry))).find(Boolean)?.values ?? values);
      const differing = [...own.keys(), ...meant.keys()].filter((at) => own.get(at) !== meant.get(at));
      for (const at of differing.length > 0 ? differing : own.keys()) this.#report(item, at.pointer);
    }
  }

  #collect(located: LocatedValue, at: ItemPath, identity: Identity, most: number): void {
    if (isReadOnly(located)) {
      identity.values = appended(identity.values, [at, fingerprint(located.value)]);
      return;
    }
    for (const token of slotsOf(located)) {
      if (mayHoldReadOnly(located.applicable.child(token), childOf(located.value, token)))
        this.#collect(this.#child(located, token), this.#childPath(at, token), identity, most);
    }
    const items = this.#identitiesOf(located, tupleLengthOf(located), most);
    if (items.length > 0) identity.lists = appended(identity.lists, [at, items]);
  }

  #childPath({ pointer, children }: ItemPath, token: Token): ItemPath {
    let path = children.get(token);
    if (!path) {
      path = { id: this.#pathCount++, pointer: `${pointer}/${escapeToken(token)}`, children: new Map() };
      children.set(token, path);
    }
    return path;
  }

  get #isFull(): boolean {
    return this.#pointers.size > this.maxIssues;
  }

  #report(located: LocatedValue, below = ''): void {
    if (this.#isFull) return;
    const path: Token[] = [];
    for (let at = located; at.parent; at = at.parent) path.push(at.token);
    this.#pointers.add(pointerOf(path.reverse()) + below);
  }

  #child(parent: LocatedValue, token: Token): LocatedValue {
    const fits = Array.isArray(parent.value) === (typeof token === 'number');
    return this.#locate(fits ? childOf(parent.value, token) : undefined, parent.applicable.child(token), parent, token);
  }

  #locate(value: unknown, given: ApplicableSchemas, parent?: LocatedValue, token: Token = ''): LocatedValue {
    return { value, applicable: holdsReadOnly(given) ? narrow(given, value, this.matcher) : given, parent, token };
  }
}

/** False where it is plain, without choosing branches, that a child is not read-only and holds nothing that is. */
function mayHoldReadOnly(given: ApplicableSchemas, child: unknown): boolean {
  return holdsReadOnly(given) && (hasChildren(child) || given.possible.readOnly);
}

/** Most lists here stay empty or get one entry, and an empty array that is pushed to makes room for 17. */
function appended<Entry>(list: Entry[], entry: Entry): Entry[] {
  if (list === NONE) return [entry];
  list.push(entry);
  return list;
}

function itemsOf({ value }: LocatedValue): unknown[] {
  return Array.isArray(value) ? value : NONE;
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
  if (isObject(located.value)) return Object.keys(located.value);
  const length = tupleLengthOf(located);
  return length === 0 ? [] : Array.from({ length }, (_, i) => i);
}

function keyOf([{ id }, value]: [ItemPath, string]): string {
  return `${id}=${value}`;
}

function groupsOf(items: Identity[]): Map<string, Identity[]> {
  const groups = new Map<string, Identity[]>();
  for (const item of items) {
    const { values } = item;
    getOrCreate(groups, values.length === 1 ? keyOf(values[0]) : values.map(keyOf).sort().join(), () => []).push(item);
  }
  return groups;
}

function pooledLists(items: Identity[]): Map<ItemPath, Identity[]> {
  const pools = new Map<ItemPath, Identity[]>();
  for (const { lists } of items) {
    for (const [at, list] of lists) {
      const pool = getOrCreate(pools, at, () => []);
      for (const item of list) pool.push(item);
    }
  }
  return pools;
}
