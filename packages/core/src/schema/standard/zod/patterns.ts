const ESCAPE = String.raw`\\(?:[pP]\{[^}]*\}|u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|k<[^>]*>|.)`;
const TOKEN = new RegExp(String.raw`${ESCAPE}|\[(?:\\.|[^\]\\])*\]|\(\?<[^=!][^>]*>|.`, 'gsu');
const NO_LINE_BREAK = String.raw`[^\n\r\u2028\u2029]`;

let casedLetters: string[] | undefined;

/** A `pattern` has no flags, so their effect is written into it. `undefined` where that can't be done. */
export function patternOf({ source, flags }: RegExp): string | undefined {
  if (!/[imsyv]/.test(flags)) return source;
  const tokens: string[] = source.match(TOKEN) ?? [];
  const ignoresCase = flags.includes('i');
  if (flags.includes('v') && /\[[^\]]*(?:\[|--|&&|\\q)/.test(source)) return undefined;
  if (ignoresCase && tokens.some((token) => /^\\[1-9k]/.test(token))) return undefined;
  const written = tokens.map((token) => {
    if (token === '.') return flags.includes('s') ? String.raw`[\s\S]` : token;
    if (token === '^') return flags.includes('m') ? `(?<!${NO_LINE_BREAK})` : token;
    if (token === '$') return flags.includes('m') ? `(?!${NO_LINE_BREAK})` : token;
    const isCharacter = /^(?:\[|\\[pPux]|\p{L})/u.test(token);
    return ignoresCase && isCharacter ? inEitherCase(token, /[uv]/.test(flags) ? 'u' : '') : token;
  });
  return flags.includes('y') ? `^(?:${written.join('')})` : written.join('');
}

/** Adds to a character or class the letters on which the flag `i` changes its result. */
function inEitherCase(token: string, unicode: string): string {
  casedLetters ??= Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).filter(
    (letter) => letter.toLowerCase() !== letter.toUpperCase(),
  );
  const [exact, loose] = [unicode, `${unicode}i`].map((flags) => new RegExp(token, flags));
  const others = casedLetters.filter((letter) => exact.test(letter) !== loose.test(letter));
  if (others.length === 0) return token;
  if (!token.startsWith('[')) return `[${token}${asRanges(others)}]`;
  // A hyphen at the end of the class would come to make a range.
  const open = token.slice(0, -1).replace(/(?<!\\)((?:\\\\)*)-$/, '$1\\-');
  return `${open}${asRanges(others)}]`;
}

function asRanges(letters: readonly string[]): string {
  const follows = (index: number) => letters[index]?.charCodeAt(0) - letters[index - 1]?.charCodeAt(0) === 1;
  return letters
    .map((letter, index) => (follows(index) && follows(index + 1) ? '-' : letter))
    .join('')
    .replace(/-+/g, '-');
}
