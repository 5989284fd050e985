import { childOf, type Token } from '../json/pointer.js';
import { isContainer, type JsonObject, setMember } from '../json/value.js';
import { jsonFormOf, limitDepth } from './json-form.js';
import type { Matcher, Place } from './place.js';
import { isSealed } from './sealed-plan.js';

/** Why a value can't be read. */
export type Secrecy = 'writeOnly.read' | 'additionalProperties.read';

/**
 * A stored resource as JSON has it, with a symbol for each write-only value. A patch is tried and judged on this view,
 * and meets the resource itself only once it has passed.
 */
export class StoredView {
  readonly root: unknown;
  depth = 0;
  readonly seals = new Map<symbol, { place: Place; value: unknown }>();
  /** The schema of each container. It holds for the whole patch, so switching a union's tag uncovers nothing. */
  readonly places = new Map<unknown, Place>();
  readonly unreadable = new Map<unknown, Secrecy>();

  /**
   * Without a guide, whatever any union branch or condition calls write-only is sealed. That view is then the guide
   * by which branches are chosen, so that the choice can't depend on a secret.
   */
  constructor(
    resource: unknown,
    place: Place,
    private readonly matcher: Matcher,
    guide?: StoredView,
  ) {
    this.root = this.#viewOf(resource, place, guide?.root, 1);
  }

  /** A copy of a view, or of a patched one, with the stored values back in it. */
  unseal = (value: unknown): unknown => {
    if (isSealed(value)) return this.seals.get(value)?.value;
    if (Array.isArray(value)) return value.map(this.unseal);
    if (!isContainer(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, this.unseal(member)]));
  };

  #viewOf(value: unknown, given: Place, guide: unknown, depth: number): unknown {
    const form = jsonFormOf(value);
    if (form === undefined || typeof form === 'function' || typeof form === 'symbol') return undefined;
    if (given.writeOnly) {
      // No two are alike, in a fingerprint either.
      const seal = Symbol(this.seals.size);
      this.seals.set(seal, { place: given, value: form });
      return seal;
    }
    if (!isContainer(form)) return form;
    limitDepth(depth);
    this.depth = Math.max(this.depth, depth);
    const place = given.narrow(guide, this.matcher);
    let secrecy: Secrecy | undefined = place.hasSecrets ? 'writeOnly.read' : undefined;
    const viewOf = (child: unknown, token: Token) => {
      const view = this.#viewOf(child, place.child(token), childOf(guide, token), depth + 1);
      secrecy ??= this.unreadable.get(view);
      if (view !== undefined && typeof token === 'string' && place.isUnknown(token)) {
        secrecy ??= 'additionalProperties.read';
      }
      return view;
    };
    const view = Array.isArray(form) ? Array.from(form, (item, i) => viewOf(item, i) ?? null) : mapped(form, viewOf);
    this.places.set(view, place);
    if (secrecy) this.unreadable.set(view, secrecy);
    return view;
  }
}

function mapped(object: JsonObject, map: (member: unknown, name: string) => unknown): JsonObject {
  const result: JsonObject = {};
  for (const name of Object.keys(object)) {
    const member = map(object[name], name);
    if (member !== undefined) setMember(result, name, member);
  }
  return result;
}
