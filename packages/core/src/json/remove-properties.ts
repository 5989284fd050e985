import { childOf } from './pointer.js';
import { Tokenizer } from './tokenizer.js';
import { isContainer } from './value.js';

/**
 * `text`, which is JSON and parses to `whole`, less the properties that `kept` lacks. Cutting the text keeps what parsing
 * and writing it again would lose: the digits of long numbers, and the app's indentation and escapes.
 */
export function removeProperties(text: string, whole: unknown, kept: unknown): string {
  const tokens = new Tokenizer(text);

  /** The text from `start` up to the next token. */
  function textFrom(start: number): string {
    tokens.peek();
    return text.slice(start, tokens.at);
  }

  function value(before: unknown, now: unknown): string {
    const start = tokens.at;
    if (before !== now && isContainer(now) && tokens.take(Array.isArray(now) ? '[' : '{'))
      return text[start] + children(before, now);
    tokens.skipValue();
    return text.slice(start, tokens.at);
  }

  function children(before: unknown, now: object): string {
    const entries: string[] = [];
    const isArray = Array.isArray(now);
    const closer = isArray ? ']' : '}';
    let start = tokens.at;
    for (let index = 0; tokens.peek() !== closer; index++) {
      const key = isArray ? index : (tokens.name() as string);
      tokens.take(':');
      const entry = textFrom(start) + value(childOf(before, key), childOf(now, key));
      if (isArray || Object.hasOwn(now, key)) entries.push(entry);
      start = tokens.at;
      if (tokens.take(',')) start = tokens.at;
    }
    return entries.join(',') + (entries.length > 0 ? textFrom(start) : '') + text[tokens.at++];
  }

  return textFrom(0) + value(whole, kept) + text.slice(tokens.at);
}
