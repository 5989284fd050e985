import { childOf, pointerOf, type Token } from '../../json/pointer.js';
import type { JsonObject } from '../../json/value.js';
import { isContainer, isObject, ownProperty } from '../../json/value.js';
import type { CopyOnWriteDocument } from '../apply/document.js';

/** Tells which values a patch changed and where the others were before, even if array items have shifted. */
export class ChangeTracker {
  readonly #sources = new Map<unknown[], (number | undefined)[]>();
  /** The part of a merge patch that was merged into each object. */
  readonly #merged = new Map<unknown, JsonObject>();
  readonly #written = new Map<unknown, Set<Token>>();

  constructor(
    readonly before: unknown,
    private readonly document: CopyOnWriteDocument,
  ) {}

  get after(): unknown {
    return this.document.root;
  }

  /** A written property counts as changed even if its value is the same, or a client could test a guess. */
  noteWrite(parent: unknown, name: string): void {
    if (isObject(parent)) this.#written.set(parent, (this.#written.get(parent) ?? new Set()).add(name));
  }

  noteMerge(merged: unknown, patch: unknown): void {
    // An object that the patch has put there is new with all that it holds.
    if (!isObject(patch) || this.document.originOf(merged) === merged) return;
    this.#merged.set(merged, patch);
    const stored = this.document.originOf(merged) as JsonObject;
    for (const name in stored)
      if (isObject(stored[name])) this.noteMerge(childOf(merged, name), ownProperty(patch, name));
  }

  /** True where `after` is `before` itself, or `before` changed in place. False where the patch put it there. */
  isEditOf(before: unknown, after: unknown): boolean {
    return Object.is(after, before) || Object.is(this.document.originOf(after), before);
  }

  /** For each item of `after`, an edit of `before`, the index that it had. Equal scalars keep their order. */
  sourcesOf(before: unknown[], after: unknown[]): (number | undefined)[] {
    const known = this.#sources.get(after);
    if (known) return known;
    const sources = new Array<number | undefined>(after.length);
    // Most items keep their distance from the start or from the end, and only the others need a map.
    let [start, had, has] = [0, before.length, after.length];
    for (; start < had && start < has && this.isEditOf(before[start], after[start]); start++) sources[start] = start;
    while (had > start && has > start && isContainer(before[had - 1]) && this.isEditOf(before[had - 1], after[has - 1]))
      sources[--has] = --had;
    const firstIndexes = new Map<unknown, number>();
    const nextIndexes = new Int32Array(had);
    for (let i = had - 1; i >= start; i--) {
      // Only a scalar can stand twice in a view.
      nextIndexes[i] = isContainer(before[i]) ? -1 : (firstIndexes.get(before[i]) ?? -1);
      firstIndexes.set(before[i], i);
    }
    for (let i = start; i < has; i++) {
      const origin = this.document.originOf(after[i]);
      const source = firstIndexes.get(origin) ?? -1;
      if (source < 0) continue;
      sources[i] = source;
      firstIndexes.set(origin, nextIndexes[source]);
    }
    this.#sources.set(after, sources);
    return sources;
  }

  /** Visits the outermost values that the patch put where they are. `descend` keeps track of where that is. */
  eachPutValue<Where>(
    root: Where,
    descend: (where: Where, key: Token) => Where,
    visit: (value: unknown, where: Where) => void,
  ): void {
    const walk = (before: unknown, after: unknown, where: Where): void => {
      if (Object.is(before, after)) return;
      if (!this.isEditOf(before, after)) visit(after, where);
      else if (Array.isArray(after)) {
        for (const [i, source] of this.sourcesOf(before as unknown[], after).entries()) {
          walk(source === undefined ? undefined : childOf(before, source), after[i], descend(where, i));
        }
      } else {
        for (const [name, property] of Object.entries(after as object)) {
          walk(childOf(before, name), property, descend(where, name));
        }
      }
    };
    walk(this.before, this.document.root, root);
  }

  /** The pointer that a location had before, if the patch left it alone. The location may be an absent property. */
  formerPointer(tokens: readonly Token[]): string | undefined {
    const former: Token[] = [];
    let { before } = this;
    let after = this.document.root;
    for (const [i, token] of tokens.entries()) {
      const source = this.formerKey(before, after, token);
      if (source === undefined || (i === tokens.length - 1 && this.#wrote(after, token))) return undefined;
      former.push(source);
      before = childOf(before, source);
      after = childOf(after, token);
    }
    return Object.is(after, before) ? pointerOf(former) : undefined;
  }

  /** The key that a child of `after` had in `before`; `undefined` where the patch put either of them there. */
  formerKey(before: unknown, after: unknown, token: Token): Token | undefined {
    if (!this.isEditOf(before, after)) return undefined;
    const shifts = Array.isArray(after) && after !== before;
    return shifts ? this.sourcesOf(before as unknown[], after)[Number(token)] : token;
  }

  /** True where the patch left this property of an object alone. */
  isUntouched(before: unknown, after: unknown, name: string): boolean {
    if (!this.isEditOf(before, after) || this.#wrote(after, name)) return false;
    return Object.is(childOf(before, name), childOf(after, name));
  }

  #wrote(parent: unknown, token: Token): boolean {
    return this.#written.get(parent)?.has(token) === true || childOf(this.#merged.get(parent), token) !== undefined;
  }
}
