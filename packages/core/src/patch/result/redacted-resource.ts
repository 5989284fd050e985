import { childOf, type Token } from '../../json/pointer.js';
import { isContainer, type JsonObject, setProperty } from '../../json/value.js';
import type { ApplicableSchemas } from '../../schema/analysis/applicable.js';
import { jsonFormOf, limitDepth } from '../apply/json-form.js';
import { hasWriteOnlyChild, isUnknown, type Matcher, narrow } from '../schema/branches.js';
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
  readonly unreadable = new Map<unknown, UnreadableReason>();

  /**
   * Without a `guide`, every value that any branch calls write-only is redacted. That view then guides the choice of
   * branches for a second one, so that the choice can't depend on a write-only value.
   */
  constructor(
    resource: unknown,
    applicable: ApplicableSchemas,
    private readonly matcher: Matcher,
    guide?: RedactedResource,
  ) {
    this.root = this.#viewOf(resource, applicable, guide?.root, 1);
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
      // The number makes each symbol differ from the others in a fingerprint too.
      const placeholder = Symbol(this.redactions.size);
      this.redactions.set(placeholder, { applicable: given.possible, value: form });
      return placeholder;
    }
    if (!isContainer(form)) return form;
    limitDepth(depth);
    this.depth = Math.max(this.depth, depth);
    const applicable = narrow(given, guide, this.matcher);
    let reason: UnreadableReason | undefined = hasWriteOnlyChild(applicable) ? 'writeOnly.read' : undefined;
    const viewOf = (child: unknown, token: Token) => {
      const view = this.#viewOf(child, applicable.child(token), childOf(guide, token), depth + 1);
      reason ??= this.unreadable.get(view);
      if (view !== undefined && typeof token === 'string' && isUnknown(applicable, token)) {
        reason ??= 'additionalProperties.read';
      }
      return view;
    };
    const view = Array.isArray(form) ? Array.from(form, (item, i) => viewOf(item, i) ?? null) : mapped(form, viewOf);
    this.schemasByContainer.set(view, applicable);
    if (reason) this.unreadable.set(view, reason);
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
