import { copyOf, isPlainObject, type JsonObject } from '../../json/value.js';
import { possibleNodes } from '../analysis/walk.js';
import type { Node } from '../plan/node.js';

/** Tries a library's own function on a value. `undefined` where it throws. */
export type Preprocess = (value: unknown) => { result: unknown } | undefined;

const KEYWORD = '~preprocess';

/** The keyword by which a JSON Schema says that it describes what `run` gives, and not what is sent. */
export function preprocessing(run: (value: unknown) => unknown): JsonObject {
  const preprocess: Preprocess = (value) => {
    try {
      // The function may change what it is given.
      const result = run(typeof value === 'object' ? copyOf(value) : value);
      if (result instanceof Promise) result.catch(() => {});
      return { result };
    } catch {
      return undefined;
    }
  };
  return { [KEYWORD]: preprocess };
}

export function preprocessAt(node: Node): Preprocess | undefined {
  const found = possibleNodes(node).map(({ source }) => source[KEYWORD]);
  return found.find((preprocess) => typeof preprocess === 'function') as Preprocess | undefined;
}

export function holdsText(value: unknown): boolean {
  return Array.isArray(value) || isPlainObject(value)
    ? Object.values(value).some(holdsText)
    : typeof value === 'string';
}
