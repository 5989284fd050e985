import { equal } from '../../json/equality.js';
import { escapeToken } from '../../json/pointer.js';
import { isContainer, isObject, type JsonObject, ownProperty, propertyNames, setProperty } from '../../json/value.js';
import { jsonFormOf, limitDepth } from './json-form.js';
import type { JsonPatchOperation } from './operations.js';

/** A JSON Patch (RFC 6902) that turns `before` into `after`. It shares nothing with either. */
export function createJsonPatch(before: unknown, after: unknown): JsonPatchOperation[] {
  const patch: JsonPatchOperation[] = [];
  addChanges(asJson(before), asJson(after), '', patch);
  return patch;
}

/**
 * A JSON Merge Patch (RFC 7396) that turns `before` into `after`. Throws where a property would have to become `null`,
 * which that format reads as a removal.
 */
export function createMergePatch(before: unknown, after: unknown): unknown {
  return mergePatchOf(asJson(before), asJson(after), '');
}

function asJson(value: unknown, depth = 0): unknown {
  const form = jsonFormOf(value) ?? null;
  if (!isContainer(form)) return form;
  limitDepth(depth);
  if (Array.isArray(form)) return Array.from(form, (item) => asJson(item, depth + 1));
  const copy: JsonObject = {};
  for (const name of propertyNames(form)) setProperty(copy, name, asJson(form[name], depth + 1));
  return copy;
}

function addChanges(before: unknown, after: unknown, path: string, patch: JsonPatchOperation[]): void {
  if (Array.isArray(before) && Array.isArray(after)) addItemChanges(before, after, path, patch);
  else if (isObject(before) && isObject(after)) addPropertyChanges(before, after, path, patch);
  else if (before !== after && !Object.is(before, after)) patch.push({ op: 'replace', path, value: after });
}

function addPropertyChanges(before: JsonObject, after: JsonObject, path: string, patch: JsonPatchOperation[]): void {
  for (const name of Object.keys(before)) {
    const at = `${path}/${escapeToken(name)}`;
    if (Object.hasOwn(after, name)) addChanges(before[name], after[name], at, patch);
    else patch.push({ op: 'remove', path: at });
  }
  for (const [name, value] of Object.entries(after)) {
    if (!Object.hasOwn(before, name)) patch.push({ op: 'add', path: `${path}/${escapeToken(name)}`, value });
  }
}

/** Skips the tail that both arrays share, so that one insertion or removal is one operation. */
function addItemChanges(before: unknown[], after: unknown[], path: string, patch: JsonPatchOperation[]): void {
  let had = before.length;
  let has = after.length;
  while (had !== has && had > 0 && has > 0 && equal(before[had - 1], after[has - 1])) {
    had--;
    has--;
  }
  for (let i = 0; i < had && i < has; i++) addChanges(before[i], after[i], `${path}/${i}`, patch);
  for (let i = had - 1; i >= has; i--) patch.push({ op: 'remove', path: `${path}/${i}` });
  for (let i = had; i < has; i++) patch.push({ op: 'add', path: `${path}/${i}`, value: after[i] });
}

function mergePatchOf(before: unknown, after: unknown, path: string): unknown {
  if (!isObject(after)) return after;
  const properties = isObject(before) ? before : {};
  const patch: JsonObject = {};
  for (const name of Object.keys(properties)) {
    if (!Object.hasOwn(after, name)) setProperty(patch, name, null);
  }
  for (const [name, value] of Object.entries(after)) {
    const old = ownProperty(properties, name);
    const merges = isObject(old) && isObject(value);
    // A NaN that was there before is no change. Sent as JSON, it would remove its property.
    if (!merges && (equal(old, value) || Object.is(old, value))) continue;
    const at = `${path}/${escapeToken(name)}`;
    if (value === null) {
      throw new TypeError(`A merge patch can't set ${JSON.stringify(at)} to null, which removes. Use a JSON Patch.`);
    }
    const change = mergePatchOf(old, value, at);
    if (!merges || Object.keys(change as JsonObject).length > 0) setProperty(patch, name, change);
  }
  return patch;
}
