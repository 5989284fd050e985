import { copyOf, isObject, type JsonObject, ownProperty, setProperty } from '../../json/value.js';
import { CopyOnWriteDocument } from './document.js';
import { jsonFormOf, limitDepth } from './json-form.js';

/**
 * Applies a JSON Merge Patch (RFC 7396). The arguments stay as they are; the result shares with them whatever the
 * patch did not change.
 */
export function applyMergePatch<Result = unknown>(document: unknown, patch: unknown): Result {
  const patched = new CopyOnWriteDocument(document);
  mergeInto(patched, patch, true);
  return patched.finish() as Result;
}

/** Merges objects property by property, and lets any other value replace what was there. */
export function mergeInto(document: CopyOnWriteDocument, patch: unknown, nullRemoves: boolean, copies = false): void {
  const merge = (target: unknown, change: unknown, depth: number): unknown => {
    const properties = jsonFormOf(change);
    if (!isObject(properties)) return copies ? copyOf(change) : change;
    limitDepth(depth);
    const result = isObject(jsonFormOf(target)) ? (document.open(target) as JsonObject) : {};
    for (const name of Object.keys(properties)) {
      const value = properties[name];
      if (value === null && nullRemoves) delete result[name];
      else if (value !== undefined) setProperty(result, name, merge(ownProperty(result, name), value, depth + 1));
    }
    return result;
  };
  document.root = merge(document.root, patch, 0);
}
