import { childOf } from '../../json/pointer.js';
import type { Container, JsonObject } from '../../json/value.js';
import { hasChildren, holdsContainer, isContainer, isOwn, setProperty } from '../../json/value.js';
import type { ApplicableSchemas } from '../../schema/analysis/applicable.js';
import { Feature } from '../../schema/analysis/features.js';
import { jsonFormOf, limitDepth } from '../apply/json-form.js';
import { hasWriteOnlyChild, isUnknown, narrow } from '../schema/branches.js';
import type { Matcher } from '../schema/matcher.js';
import { isRedacted } from '../schema/redacted-plan.js';
import { ViewMark } from './view-marks.js';

/** Why a value can't be read. */
export type UnreadableReason = 'writeOnly.read' | 'additionalProperties.read';

/** A container with no more scalars than this is read again sooner than it is remembered. */
const FEW_CHILDREN = 16;

/**
 * A view of a stored resource in JSON form, with a symbol in place of each write-only value. A patch is validated on
 * this view, so that no response can reveal such a value.
 */
export class RedactedResource {
  readonly root: unknown;
  depth = 0;
  readonly redactions = new Map<symbol, { applicable: ApplicableSchemas; value: unknown }>();
  readonly #unreadable = new Map<unknown, UnreadableReason | undefined>();
  /** What the first pass has marked holds nothing redacted, so the second need not copy it. */
  #reusesGuide = true;

  /**
   * Under unions and conditions there are two passes. The first redacts every value that any branch calls write-only,
   * and guides the second in its choice of branches, so that the choice can't depend on a write-only value.
   */
  constructor(
    resource: unknown,
    applicable: ApplicableSchemas,
    private readonly matcher: Matcher,
    /** The resource is encoded, so a bigint in it is a large integer, whatever `toJSON` the app has given bigints. */
    private readonly keepsBigints = false,
  ) {
    const guide =
      applicable.features & Feature.branching ? this.#viewOf(resource, applicable, undefined, 1, false) : undefined;
    this.redactions.clear();
    this.root = this.#viewOf(resource, applicable, guide, 1, true);
  }

  /**
   * The schemas of a container of the view, and `undefined` for any other value. They hold for the whole patch, so
   * changing a discriminator reveals nothing.
   */
  schemasOf(value: unknown): ApplicableSchemas | undefined {
    return ViewMark.get(value);
  }

  /** Why a container of the view can't be read as a whole, if it can't. */
  reasonWithin(view: unknown): UnreadableReason | undefined {
    const applicable = this.schemasOf(view);
    if (!applicable) return undefined;
    if (hasWriteOnlyChild(applicable)) return 'writeOnly.read';
    if (!hasChildren(view)) return undefined;
    if (this.#unreadable.has(view)) return this.#unreadable.get(view);
    const reason = this.#reasonInChildren(view, applicable);
    if (holdsContainer(view) || Object.keys(view).length > FEW_CHILDREN) this.#unreadable.set(view, reason);
    return reason;
  }

  #reasonInChildren(view: Container, applicable: ApplicableSchemas): UnreadableReason | undefined {
    for (const [token, child] of Array.isArray(view) ? view.entries() : Object.entries(view)) {
      const reason = this.reasonWithin(child);
      if (reason) return reason;
      if (typeof token === 'string' && isUnknown(applicable, token)) return 'additionalProperties.read';
    }
    return undefined;
  }

  /** A copy of a view, or of a patched one, with the stored values back in it. */
  restore = (value: unknown): unknown => {
    if (isRedacted(value)) return this.redactions.get(value)?.value;
    if (Array.isArray(value)) return value.map(this.restore);
    if (!isContainer(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([name, property]) => [name, this.restore(property)]));
  };

  #viewOf(value: unknown, given: ApplicableSchemas, guide: unknown, depth: number, isFinal: boolean): unknown {
    if (this.#reusesGuide && ViewMark.get(guide)) {
      if (this.#markAgain(guide, given)) return guide;
      this.#reusesGuide = false;
    }
    const form = this.keepsBigints && typeof value === 'bigint' ? value : jsonFormOf(value);
    if (form === undefined || typeof form === 'function' || typeof form === 'symbol') return undefined;
    if (given.possible.writeOnly) {
      // The number makes each symbol differ from the others in a fingerprint too.
      const placeholder = Symbol(this.redactions.size);
      this.redactions.set(placeholder, { applicable: given.possible, value: form });
      return placeholder;
    }
    if (!isContainer(form)) return form;
    limitDepth(depth);
    if (depth > this.depth) this.depth = depth;
    const applicable = narrow(given, guide, this.matcher);
    const redacted = this.redactions.size;
    const view = Array.isArray(form)
      ? this.#itemsOf(form, applicable, guide, depth + 1, isFinal)
      : this.#propertiesOf(form, applicable, guide, depth + 1, isFinal);
    if (isFinal || this.redactions.size === redacted) ViewMark.set(view, applicable);
    return view;
  }

  #itemsOf(items: unknown[], applicable: ApplicableSchemas, guide: unknown, depth: number, isFinal: boolean) {
    const view: unknown[] = new Array(items.length);
    for (let i = 0; i < items.length; i++)
      view[i] = this.#viewOf(items[i], applicable.item(i), childOf(guide, i), depth, isFinal) ?? null;
    return view;
  }

  #propertiesOf(object: JsonObject, applicable: ApplicableSchemas, guide: unknown, depth: number, isFinal: boolean) {
    const view: JsonObject = {};
    for (const name in object) {
      if (!isOwn.call(object, name)) continue;
      const inner = childOf(guide, name);
      const property = this.#viewOf(object[name], applicable.property(name), inner, depth, isFinal);
      if (property !== undefined) setProperty(view, name, property);
    }
    return view;
  }

  /**
   * Marks a part of the guide with the branches that it matches, where the first pass had all of them. False where that
   * makes a value write-only, as `unevaluatedProperties` can.
   */
  #markAgain(view: unknown, given: ApplicableSchemas): boolean {
    if (given.possible.writeOnly) return false;
    if (!isContainer(view)) return true;
    const applicable = narrow(given, view, this.matcher);
    ViewMark.set(view, applicable);
    if (Array.isArray(view)) {
      for (let i = 0; i < view.length; i++) if (!this.#markAgain(view[i], applicable.item(i))) return false;
    } else {
      for (const name in view)
        if (isOwn.call(view, name) && !this.#markAgain(view[name], applicable.property(name))) return false;
    }
    return true;
  }
}
