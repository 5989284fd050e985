import { childOf, type Token } from '../../json/pointer.js';
import { isContainer, type JsonObject, setProperty } from '../../json/value.js';
import type { ApplicableSchemas } from '../../schema/analysis/applicable.js';
import { jsonFormOf, limitDepth } from '../apply/json-form.js';
import type { Matcher } from '../schema/branches.js';
import { hasSecrets, isUnknown, narrow } from '../schema/branches.js';
import { isRedacted } from '../schema/redacted-plan.js';

/** Why a value can't be read. */
export type UnreadableReason = 'writeOnly.read' | 'additionalProperties.read';

/**
 * A stored resource as JSON has it, with a symbol for each write-only value. A patch is tried and judged on this view,
 * and meets the resource itself only once it has passed.
 */
export class RedactedResource {
  readonly root: unknown;
  depth = 0;
  readonly redactions = new Map<symbol, { place: ApplicableSchemas; value: unknown }>();
  /** The schema of each container. It holds for the whole patch, so switching a union's tag uncovers nothing. */
  readonly places = new Map<unknown, ApplicableSchemas>();
  readonly unreadable = new Map<unknown, UnreadableReason>();

  /**
   * Without a guide, whatever any union branch or condition calls write-only is sealed. That view is then the guide
   * by which branches are chosen, so that the choice can't depend on a secret.
   */
  constructor(
    resource: unknown,
    place: ApplicableSchemas,
    private readonly matcher: Matcher,
    guide?: RedactedResource,
  ) {
    this.root = this.#viewOf(resource, place, guide?.root, 1);
  }

  /** A copy of a view, or of a patched one, with the stored values back in it. */
  restore = (value: unknown): unknown => {
    if (isRedacted(value)) return this.redactions.get(value)?.value;
    if (Array.isArray(value)) return value.map(this.restore);
    if (!isContainer(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([name, property]) => [name, this.restore(property)]));
  };

  #viewOf(value: unknown, given: ApplicableSchemas, guide: unknown, depth: number): unknown {
    const form = jsonFormOf(value);
    if (form === undefined || typeof form === 'function' || typeof form === 'symbol') return undefined;
    if (given.possible.writeOnly) {
      // No two are alike, in a fingerprint either.
      const seal = Symbol(this.redactions.size);
      this.redactions.set(seal, { place: given.possible, value: form });
      return seal;
    }
    if (!isContainer(form)) return form;
    limitDepth(depth);
    this.depth = Math.max(this.depth, depth);
    const place = narrow(given, guide, this.matcher);
    let secrecy: UnreadableReason | undefined = hasSecrets(place) ? 'writeOnly.read' : undefined;
    const viewOf = (child: unknown, token: Token) => {
      const view = this.#viewOf(child, place.child(token), childOf(guide, token), depth + 1);
      secrecy ??= this.unreadable.get(view);
      if (view !== undefined && typeof token === 'string' && isUnknown(place, token)) {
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

function mapped(object: JsonObject, map: (property: unknown, name: string) => unknown): JsonObject {
  const result: JsonObject = {};
  for (const name of Object.keys(object)) {
    const property = map(object[name], name);
    if (property !== undefined) setProperty(result, name, property);
  }
  return result;
}
