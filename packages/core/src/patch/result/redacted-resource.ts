import { getOrCreate } from '../../json/get-or-create.js';
import { childOf } from '../../json/pointer.js';
import type { Container } from '../../json/value.js';
import { hasChildren, isContainer, isOwn, setProperty } from '../../json/value.js';
import type { ApplicableSchemas } from '../../schema/analysis/applicable.js';
import { Feature } from '../../schema/analysis/features.js';
import { jsonFormOf, limitDepth } from '../apply/json-form.js';
import { hasWriteOnlyChild, isUnknown, narrow } from '../schema/branches.js';
import type { Matcher } from '../schema/matcher.js';
import { isRedacted } from '../schema/redacted-plan.js';

/** Why a value can't be read. */
export type UnreadableReason = 'writeOnly.read' | 'additionalProperties.read';

/**
 * A view of a stored resource in JSON form, with a symbol in place of each write-only value. A patch is validated on
 * this view, so that no response can reveal such a value.
 */
export class RedactedResource {
  readonly root: unknown;
  depth = 0;
  readonly redactions = new Map<symbol, { applicable: ApplicableSchemas; value: unknown }>();
  /** The schemas of each container. They hold for the whole patch, so changing a discriminator reveals nothing. */
  readonly schemasByContainer = new Map<unknown, ApplicableSchemas>();
  readonly #unreadable = new Map<unknown, UnreadableReason | undefined>();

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
    this.depth = 0;
    this.root = this.#viewOf(resource, applicable, guide, 1, true);
  }

  /** Why a container of the view can't be read as a whole, if it can't. */
  reasonWithin(view: unknown): UnreadableReason | undefined {
    const applicable = this.schemasByContainer.get(view);
    if (!applicable) return undefined;
    if (hasWriteOnlyChild(applicable)) return 'writeOnly.read';
    if (!hasChildren(view)) return undefined;
    return getOrCreate(this.#unreadable, view, () => {
      for (const [token, child] of Array.isArray(view) ? view.entries() : Object.entries(view)) {
        const reason = this.reasonWithin(child);
        if (reason) return reason;
        if (typeof token === 'string' && isUnknown(applicable, token)) return 'additionalProperties.read';
      }
      return undefined;
    });
  }

  /** A copy of a view, or of a patched one, with the stored values back in it. */
  restore = (value: unknown): unknown => {
    if (isRedacted(value)) return this.redactions.get(value)?.value;
    if (Array.isArray(value)) return value.map(this.restore);
    if (!isContainer(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([name, property]) => [name, this.restore(property)]));
  };

  #viewOf(value: unknown, given: ApplicableSchemas, guide: unknown, depth: number, isFinal: boolean): unknown {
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
    this.depth = Math.max(this.depth, depth);
    const applicable = narrow(given, guide, this.matcher);
    let view: Container;
    if (Array.isArray(form)) {
      view = new Array(form.length);
      for (let i = 0; i < form.length; i++) {
        view[i] = this.#viewOf(form[i], applicable.item(i), childOf(guide, i), depth + 1, isFinal) ?? null;
      }
    } else {
      view = {};
      for (const name in form) {
        if (!isOwn.call(form, name)) continue;
        const property = this.#viewOf(form[name], applicable.property(name), childOf(guide, name), depth + 1, isFinal);
        if (property !== undefined) setProperty(view, name, property);
      }
    }
    if (isFinal) this.schemasByContainer.set(view, applicable);
    return view;
  }
}
