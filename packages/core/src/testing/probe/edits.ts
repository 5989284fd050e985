import { childOf, type Token } from '../../json/pointer.js';
import { isObject, type JsonObject, setProperty } from '../../json/value.js';

/** A copy with another value at a path. `undefined` removes the property or item. Missing parents become objects. */
export function withValueAt(root: unknown, path: readonly Token[], value: unknown): unknown {
  if (path.length === 0) return value;
  const [token, ...rest] = path;
  const child = withValueAt(childOf(root, token), rest, value);
  if (Array.isArray(root) && typeof token === 'number') {
    return [...root.slice(0, token), ...(child === undefined ? [] : [child]), ...root.slice(token + 1)];
  }
  const copy: JsonObject = isObject(root) ? { ...root } : {};
  if (child === undefined) delete copy[token];
  else setProperty(copy, `${token}`, child);
  return copy;
}

export function tokensIn(value: unknown): Token[] {
  return Array.isArray(value) ? [...value.keys()] : isObject(value) ? Object.keys(value) : [];
}

/** The path of everything below a value, each parent before its children. */
export function* pathsIn(value: unknown, path: readonly Token[] = []): Generator<Token[]> {
  for (const token of tokensIn(value)) {
    yield [...path, token];
    yield* pathsIn(childOf(value, token), [...path, token]);
  }
}
