import type { KeySpan } from './parse-scanner.js';
import { isObject, type JsonObject, setProperty } from './value.js';

/**
 * `JSON.parse` for valid text that has an escape in a key.
 *
 * Node 24's V8 compares such a key's raw text with the keys of objects that it has parsed before, so after one
 * request has sent the key `"\\"`, it reads the next one's `"\n"` as that backslash. Here it only sees plain keys.
 */
export function parseByKeys(text: string, keys: readonly KeySpan[]): unknown {
  let plain = '';
  let at = 0;
  for (const [index, { start, end }] of keys.entries()) {
    plain += `${text.slice(at, start)}"k${index}"`;
    at = end;
  }
  return JSON.parse(plain + text.slice(at), (_key, value) => {
    if (!isObject(value)) return value;
    const renamed: JsonObject = {};
    for (const key of Object.keys(value)) setProperty(renamed, keys[Number(key.slice(1))].name, value[key]);
    return renamed;
  });
}
