import type { Token } from '../../json/pointer.js';
import { indexOf } from '../../json/pointer.js';
import {
  type Container,
  isContainer,
  isObject,
  isPlainObject,
  type JsonObject,
  ownProperty,
  setProperty,
} from '../../json/value.js';
import { BTreeList } from './btree-list.js';
import { jsonFormOf } from './json-form.js';

/** Items that `splice` may move for each item of an array, before a `BTreeList` is the cheaper way. */
const MOVES_PER_ITEM = 64;
const SHORT_TAIL = 512;

/** The properties to remove from an object, and what to remove further down. */
export interface Removals {
  names: string[];
  children: [token: Token, removals: Removals][];
}

/**
 * A document being changed. A container is copied when it is first written to, and changed in place from then on, so
 * the original and the values of the patch stay as they are, and no container is copied twice.
 */
export class CopyOnWriteDocument {
  root: unknown;
  /** Each copy, with the container that it was made from. */
  readonly #origins = new Map<Container, Container>();
  /** The arrays whose items are kept in a `BTreeList` until they are read. */
  #lists: Map<unknown[], BTreeList> | undefined;
  #moves = 0;

  constructor(document: unknown) {
    this.root = document;
  }

  /** The container that this one is a changed copy of, or else the value itself. */
  originOf(value: unknown): unknown {
    return this.#origins.get(value as Container) ?? value;
  }

  /** The value that the first `length` tokens lead to; `undefined` where nothing is. */
  get(tokens: readonly string[], length = tokens.length): unknown {
    let value = this.root;
    for (let i = 0; i < length && value !== undefined; i++) value = this.childOf(value, tokens[i]);
    return value;
  }

  childOf(value: unknown, token: string): unknown {
    const form = jsonFormOf(value);
    return isContainer(form) ? this.#child(form, token) : undefined;
  }

  /** A container that may be written to: the value itself if it is a copy already. */
  open(value: unknown): Container | undefined {
    if (this.#origins.has(value as Container)) return value as Container;
    const form = jsonFormOf(value);
    if (!isContainer(form)) return undefined;
    const copy = Array.isArray(form) ? form.slice() : { ...form };
    this.#origins.set(copy, form);
    return copy;
  }

  /** Inserts into an array, or sets a property of an object. Returns false if the path leads nowhere. */
  add(tokens: readonly string[], value: unknown): boolean {
    if (tokens.length === 0) return this.replace(tokens, value);
    const parent = this.#openParent(tokens);
    const token = tokens[tokens.length - 1];
    if (!parent) return false;
    if (!Array.isArray(parent)) {
      setProperty(parent, token, value);
      return true;
    }
    const length = this.#lengthOf(parent);
    const index = token === '-' ? length : positionOf(token);
    if (index === undefined || index > length) return false;
    const list = this.#listToShift(parent, index);
    if (list) list.insert(index, value);
    else if (index === length) parent.push(value);
    else parent.splice(index, 0, value);
    return true;
  }

  /** Returns false if there is no value to replace. */
  replace(tokens: readonly string[], value: unknown): boolean {
    if (tokens.length === 0) {
      this.root = value;
      return true;
    }
    const parent = this.#openParent(tokens);
    const token = tokens[tokens.length - 1];
    if (!parent || this.#child(parent, token) === undefined) return false;
    this.#set(parent, token, value);
    return true;
  }

  /** The value that was there, if any. A document without its root is `null`. */
  remove(tokens: readonly string[]): unknown {
    if (tokens.length === 0) {
      const { root } = this;
      this.root = null;
      return root;
    }
    const parent = this.#openParent(tokens);
    const token = tokens[tokens.length - 1];
    const value = parent && this.#child(parent, token);
    if (value === undefined) return undefined;
    if (Array.isArray(parent)) {
      const list = this.#listToShift(parent, Number(token));
      if (list) list.remove(Number(token));
      else parent.splice(Number(token), 1);
    } else {
      delete (parent as JsonObject)[token];
    }
    return value;
  }

  removeProperties(removals: Removals): void {
    this.root = this.#without(this.root, removals);
  }

  #without(value: unknown, { names, children }: Removals): unknown {
    const container = this.open(value);
    if (!container) return value;
    if (isObject(container)) for (const name of names) delete container[name];
    for (const [token, below] of children) {
      const child = this.#child(container, `${token}`);
      if (child !== undefined) this.#set(container, `${token}`, this.#without(child, below));
    }
    return container;
  }

  /** A value of the document in its JSON form. The items of an array are written back from its `BTreeList` first. */
  contentsOf(value: unknown): unknown {
    const items = value as unknown[];
    this.#lists?.get(items)?.writeTo(items);
    this.#lists?.delete(items);
    return jsonFormOf(value);
  }

  finish(): unknown {
    for (const items of this.#lists?.keys() ?? []) this.contentsOf(items);
    // The prototype is set last, so that no write calls a setter. It is needed so that `toJSON` still applies.
    for (const [copy, origin] of this.#origins) {
      if (!Array.isArray(origin) && !isPlainObject(origin)) Object.setPrototypeOf(copy, Object.getPrototypeOf(origin));
    }
    return this.root;
  }

  #openParent(tokens: readonly string[]): Container | undefined {
    let parent = this.open(this.root);
    if (parent) this.root = parent;
    for (let i = 0; parent && i < tokens.length - 1; i++) {
      const child = this.#child(parent, tokens[i]);
      const opened = this.open(child);
      if (opened && opened !== child) this.#set(parent, tokens[i], opened);
      parent = opened;
    }
    return parent;
  }

  #child(parent: Container, token: string): unknown {
    if (!Array.isArray(parent)) return ownProperty(parent, token);
    const index = positionOf(token);
    const list = this.#lists?.get(parent);
    if (index === undefined || index >= (list ?? parent).length) return undefined;
    // JSON writes a hole as null.
    return (list ? list.at(index) : parent[index]) ?? null;
  }

  #set(parent: Container, token: string, value: unknown): void {
    if (!Array.isArray(parent)) setProperty(parent, token, value);
    else if (this.#lists?.has(parent)) this.#lists.get(parent)?.set(Number(token), value);
    else parent[Number(token)] = value;
  }

  #lengthOf(items: unknown[]): number {
    return (this.#lists?.get(items) ?? items).length;
  }

  #listToShift(items: unknown[], index: number): BTreeList | undefined {
    const known = this.#lists?.get(items);
    if (known || items.length - index < SHORT_TAIL) return known;
    this.#moves += items.length - index;
    if (this.#moves < MOVES_PER_ITEM * items.length) return undefined;
    this.#moves -= MOVES_PER_ITEM * items.length;
    const list = new BTreeList(items);
    this.#lists ??= new Map();
    this.#lists.set(items, list);
    return list;
  }
}

/** Most indexes are one digit, which needs no regular expression. */
function positionOf(token: string): number | undefined {
  const digit = token.charCodeAt(0) - 0x30;
  return token.length === 1 && digit >= 0 && digit <= 9 ? digit : indexOf(token);
}
