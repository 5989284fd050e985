import { randomText } from '../contract/writing/json-text.js';

export type UnsafeIntegers = 'reject' | 'round' | 'bigint';

/** The quotes, escapes and numbers of a JSON text. */
const TOKENS = /\\.|"|-?\d[\d.eE+-]*/g;

/**
 * `JSON.parse`, but that no integer loses digits unasked. It shows no source text on Node.js 20, so each large integer
 * is parsed as a string with a mark, which is random so that no text can pass for one.
 */
export function parseExactly(text: string, unsafeIntegers?: UnsafeIntegers): unknown {
  const parsed = JSON.parse(text);
  if (unsafeIntegers === 'round' || !/\d{16}/.test(text)) return parsed;
  const mark = `${randomText()}:`;
  let isQuoted = false;
  const marked = text.replace(TOKENS, (token) => {
    if (token === '"') isQuoted = !isQuoted;
    if (isQuoted || !/^-?\d+$/.test(token) || Number.isSafeInteger(+token)) return token;
    if (unsafeIntegers === 'bigint') return `"${mark}${token}"`;
    throw new RangeError('An integer would lose digits. Set unsafeIntegers.');
  });
  return JSON.parse(marked, (_, value) =>
    typeof value === 'string' && value.startsWith(mark) ? BigInt(value.slice(mark.length)) : value,
  );
}
