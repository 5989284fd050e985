import { childOf } from './pointer.js';
import { isContainer } from './value.js';

/**
 * `text`, which is JSON and parses to `whole`, less the members that `kept` lacks. Cutting the text keeps what parsing
 * and writing it again would lose: the digits of long numbers, and the app's indentation and escapes.
 */
export function removeProperties(text: string, whole: unknown, kept: unknown): string {
  let at = 0;

  function blanks(): string {
    const start = at;
    while (text.charCodeAt(at) <= 0x20) at++;
    return text.slice(start, at);
  }

  function asItIs(): string {
    const start = at;
    at = endOfValue(text, at);
    return text.slice(start, at);
  }

  function value(before: unknown, now: unknown): string {
    const opener = text[at];
    const isAlike = isContainer(now) && Array.isArray(now) === (opener === '[');
    return before !== now && isAlike && (opener === '{' || opener === '[') ? container(before, now) : asItIs();
  }

  function container(before: unknown, now: object): string {
    const opener = text[at++];
    const entries: string[] = [];
    let lead = blanks();
    for (let index = 0; text[at] !== '}' && text[at] !== ']'; index++) {
      const name = opener === '{' ? asItIs() : '';
      const key: string | number = name ? JSON.parse(name) : index;
      const colon = name && blanks() + text[at++] + blanks();
      const member = value(childOf(before, key), childOf(now, key));
      if (!name || Object.hasOwn(now, key)) entries.push(lead + name + colon + member);
      lead = blanks();
      if (text[at] === ',') {
        at++;
        lead = blanks();
      }
    }
    return opener + entries.join(',') + (entries.length > 0 ? lead : '') + text[at++];
  }

  return blanks() + value(whole, kept) + text.slice(at);
}

function endOfValue(text: string, start: number): number {
  let depth = 0;
  let at = start;
  for (; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      for (at++; text[at] !== '"'; at++) if (text[at] === '\\') at++;
      if (depth === 0) return at + 1;
    } else if (character === '{' || character === '[') {
      depth++;
    } else if (character === '}' || character === ']') {
      if (depth <= 1) return at + depth;
      depth--;
    } else if (depth === 0 && (character === ',' || character <= ' ')) {
      break;
    }
  }
  return at;
}
