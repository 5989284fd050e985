import type { JsonObject } from '../../json/value.js';
import { possibleNodes } from '../analysis/walk.js';
import type { Node } from '../plan/node.js';

/** Says whether a library's own function makes something other than text of this text. */
export type Converts = (text: string) => boolean;

const KEYWORD = '~preprocess';

/** The keyword by which a JSON Schema says that it describes what `preprocess` gives, and not what is sent. */
export function preprocessing(preprocess: (text: string) => unknown): JsonObject {
  const converts: Converts = (text) => {
    try {
      const result = preprocess(text);
      if (result instanceof Promise) result.catch(() => {});
      return typeof result !== 'string';
    } catch {
      // The check itself will meet the error again.
      return true;
    }
  };
  return { [KEYWORD]: converts };
}

export function preprocessAt(node: Node): Converts | undefined {
  const found = possibleNodes(node).map(({ source }) => source[KEYWORD]);
  return found.find((converts) => typeof converts === 'function') as Converts | undefined;
}
