import type { KeySpan } from './parse-scanner.js';
import { type Container, hasChildren, type JsonObject, setProperty } from './value.js';

/**
 * `JSON.parse` for valid text in which these keys have an escape.
 *
 * Node 24's V8 compares such a key's raw text with the keys of objects that it has parsed before, so after one
 * request has sent the key `"\\"`, it reads the next one's `"\n"` as that backslash. Here it only sees plain keys.
 */
export function parseByKeys(text: string, keys: readonly KeySpan[]): unknown {
  const prefix = prefixMissingFrom(text);
  let plain = '';
  let at = 0;
  for (const [index, { start, end }] of keys.entries()) {
    plain += `${text.slice(at, start)}"${prefix}${index}"`;
    at = end;
  }
  const nameOf = (key: string) => (key.startsWith(prefix) ? keys[Number(key.slice(prefix.length))].name : key);
  return withNames(JSON.parse(plain + text.slice(at)), nameOf);
}

/** It is random, so that no sender can make the search long. */
function prefixMissingFrom(text: string): string {
  const prefix = `k${Math.random().toString(36).slice(2)}_`;
  return text.includes(prefix) ? prefixMissingFrom(text) : prefix;
}

/** Replaces each object that has a key to rename. A reviver would take many times the memory, and the engine's stack. */
function withNames(root: Container, nameOf: (key: string) => string): unknown {
  const top = [root];
  const pending: Container[] = [top];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    const children = parent as JsonObject;
    for (const key of Array.isArray(parent) ? parent.keys() : Object.keys(parent)) {
      const child = children[key];
      if (!hasChildren(child)) continue;
      const named = Array.isArray(child) ? child : renamed(child, nameOf);
      if (named !== child) children[key] = named;
      pending.push(named);
    }
  }
  return top[0];
}

function renamed(object: JsonObject, nameOf: (key: string) => string): JsonObject {
  const keys = Object.keys(object);
  if (keys.every((key) => nameOf(key) === key)) return object;
  const copy: JsonObject = {};
  for (const key of keys) setProperty(copy, nameOf(key), object[key]);
  return copy;
}
