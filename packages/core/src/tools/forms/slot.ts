import { getOrCreate } from '../../json/get-or-create.js';
import { childOf, indexOf, type Token } from '../../json/pointer.js';
import { isObject, Kind, kindOf, propertyNames } from '../../json/value.js';
import type { Variable } from './formula.js';
import { SOME_ARRAY, SOME_OBJECT, samplesFor } from './samples.js';
import { fromBoolean, fromVariable, PASSED, type SymbolicResult } from './symbolic-result.js';

/** A place in a draft. A blank one is a variable, which gathers the constants and bounds that it is held against. */
export class Slot implements Variable {
  readonly constants = new Set<readonly unknown[]>();
  readonly bounds = new Set<number>();
  readonly present: SymbolicResult;
  /** How many blank slots lead here, this one included. */
  readonly blanks: number;
  /** In the parents of the field that is asked about: the child that leads to it. */
  towardsField: Slot | undefined;
  /** It gained a child after its children were listed, so the rules for all its properties missed one. */
  outgrown = false;
  #listed = false;
  readonly #children = new Map<Token, Slot>();
  #domain: unknown[] | undefined;

  constructor(
    /** `undefined` where the draft has nothing yet. */
    readonly value: unknown,
    readonly parent?: Slot,
    /** A number in an array, and a string in an object. */
    readonly key: Token = '',
  ) {
    this.present = value === undefined ? fromVariable(this, (filled) => filled !== undefined) : PASSED;
    this.blanks = value === undefined ? (parent?.blanks ?? 0) + 1 : 0;
  }

  get isBlank(): boolean {
    return this.value === undefined;
  }

  domain(): readonly unknown[] {
    this.#domain ??= [undefined, ...samplesFor([...this.constants].flat(), [...this.bounds])];
    return this.#domain;
  }

  /** Whether it is, or becomes, an object or an array whose children have slots of their own. */
  opensAs(kind: number): SymbolicResult {
    if (!this.isBlank) return fromBoolean(kindOf(this.value) === kind);
    const sample = kind === Kind.object ? SOME_OBJECT : SOME_ARRAY;
    return fromVariable(this, (value) => value === sample);
  }

  child(token: Token): Slot {
    const key = Array.isArray(this.value) ? (indexOf(`${token}`) ?? token) : `${token}`;
    return getOrCreate(this.#children, key, () => {
      this.outgrown ||= this.#listed;
      return new Slot(childOf(this.value, key), this, key);
    });
  }

  replace(key: Token, value: unknown): Slot {
    const slot = new Slot(value, this, key);
    this.#children.set(key, slot);
    return slot;
  }

  /** The properties that the draft has, and those that the schema has asked about so far. */
  properties(): Slot[] {
    if (isObject(this.value)) for (const name of propertyNames(this.value)) this.child(name);
    this.#listed = true;
    return [...this.#children.values()];
  }

  /** The items of a filled-in array, and the one that leads to the field even if it lies past the end. */
  items(): Slot[] {
    const items = Array.from(this.value as unknown[], (_, index) => this.child(index));
    const added = this.towardsField;
    return added && (added.key as number) >= items.length ? [...items, added] : items;
  }
}
