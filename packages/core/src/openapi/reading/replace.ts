import { childOf, type Token } from '../../json/pointer.js';
import { isObject, type JsonObject, setProperty } from '../../json/value.js';

export type Change = [tokens: readonly Token[], value: unknown];

/** A value with other values at some places. Only the containers on the way to those places are copied. */
export function replaceAtPaths(original: unknown, changes: readonly Change[]): unknown {
  const copies = new Set<unknown>();
  const own = (value: unknown) => {
    if (copies.has(value)) return value as JsonObject;
    const copy = Array.isArray(value) ? [...value] : { ...(isObject(value) && value) };
    copies.add(copy);
    return copy as JsonObject;
  };
  const top: JsonObject = { root: original };
  const paths = changes.map(([tokens, value]) => ({ tokens: ['root', ...tokens], value }));
  // Outer changes first, or they would undo those within them.
  for (const { tokens, value } of paths.sort((a, b) => a.tokens.length - b.tokens.length)) {
    let container = top;
    for (const token of tokens.slice(0, -1)) {
      const child = own(childOf(container, token));
      setProperty(container, `${token}`, child);
      container = child;
    }
    setProperty(container, `${tokens.at(-1)}`, value);
  }
  return top.root;
}
