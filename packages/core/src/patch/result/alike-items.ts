import { equal } from '../../json/equality.js';
import { childOf } from '../../json/pointer.js';
import { hasChildren, isObject, isOwn, type JsonObject, ownProperty } from '../../json/value.js';
import type { ApplicableSchemas } from '../../schema/analysis/applicable.js';
import { Feature } from '../../schema/analysis/features.js';
import { narrow } from '../schema/branches.js';
import type { Matcher } from '../schema/matcher.js';

interface List {
  value: unknown;
  applicable: ApplicableSchemas;
}

/**
 * Pairs the items of a list that was sent back whole with stored ones that have the same read-only values. Such a pair
 * needs no more matching, and most items are in one.
 */
export class AlikeItems {
  constructor(private readonly matcher: Matcher) {}

  /** For each sent item from `start` on that has a pair, the index of the stored one. */
  pairs(stored: List, sent: List, start: number): (number | undefined)[] {
    const [had, has] = [stored.value, sent.value];
    if (!Array.isArray(had) || !Array.isArray(has) || had.length <= start) return [];
    const [given, otherGiven] = [stored.applicable.item(start), sent.applicable.item(start)];
    if (given !== otherGiven) return [];
    const sources = new Array<number | undefined>(has.length);
    let next = start;
    for (; next < had.length && next < has.length && this.#areAlike(had[next], has[next], given); next++)
      sources[next] = next;
    const idName = next < has.length ? idNameOf(given) : undefined;
    if (idName === undefined) return sources;
    const byId = new Map<unknown, number>();
    for (let i = next; i < had.length; i++) byId.set(childOf(had[i], idName), i);
    byId.delete(undefined);
    for (let i = next; i < has.length && byId.size > 0; i++) {
      const id = childOf(has[i], idName);
      const source = byId.get(id);
      // Each stored item is compared once, however often its id is sent.
      if (source !== undefined && byId.delete(id) && this.#areAlike(had[source], has[i], given)) sources[i] = source;
    }
    return sources;
  }

  /** True only where two values have the same read-only values at the same paths. False may also mean that it is in doubt. */
  #areAlike(one: unknown, other: unknown, given: ApplicableSchemas): boolean {
    if (!holdsReadOnly(given)) return true;
    if (!given.possible.readOnly && !hasChildren(one) && !hasChildren(other)) return true;
    if (one === undefined || other === undefined) return one === other;
    const [applicable, otherApplicable] = [narrow(given, one, this.matcher), narrow(given, other, this.matcher)];
    if (applicable !== otherApplicable) return false;
    if (applicable.readOnly) return equal(one, other);
    if (Array.isArray(one) && Array.isArray(other)) return this.#haveAlikeItems(one, other, applicable);
    return isObject(one) && isObject(other) && this.#haveAlikeProperties(one, other, applicable);
  }

  #haveAlikeItems(one: unknown[], other: unknown[], applicable: ApplicableSchemas): boolean {
    return one.length === other.length && one.every((item, i) => this.#areAlike(item, other[i], applicable.item(i)));
  }

  #haveAlikeProperties(one: JsonObject, other: JsonObject, applicable: ApplicableSchemas): boolean {
    for (const name in one) {
      const given = applicable.property(name);
      if (holdsReadOnly(given) && !this.#areAlike(one[name], ownProperty(other, name), given)) return false;
    }
    for (const name in other) {
      const given = applicable.property(name);
      if (holdsReadOnly(given) && !isOwn.call(one, name) && !this.#areAlike(undefined, other[name], given))
        return false;
    }
    return true;
  }
}

function idNameOf({ possible }: ApplicableSchemas): string | undefined {
  return possible.declaredNames().find((name) => possible.property(name).readOnly);
}

export function holdsReadOnly({ features }: ApplicableSchemas): boolean {
  return (features & Feature.readOnly) !== 0;
}
