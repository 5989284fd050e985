/** Letters that every version of TypeScript takes in a name: Latin, Greek, Cyrillic, kana, Han and Hangul. */
const LETTER =
  'A-Za-z\xc0-\xd6\xd8-\xf6\xf8-\u021f\u0391-\u03a1\u03a3-\u03ce\u0400-\u0481' +
  '\u3041-\u3094\u30a1-\u30fa\u30fc\u4e00-\u9fa5\uac00-\ud7a3';
const WORD = new RegExp(`[${LETTER}\\d]+`, 'g');
const NAME = new RegExp(`^(?![a-z])[${LETTER}][${LETTER}\\d_]*$`);

/** Every word that TypeScript reserves starts with a small letter, so these names are none of them. */
export function isTypeName(text: string): boolean {
  return NAME.test(text);
}

export function pascalCase(text: string): string {
  const capitalised = (word: string) => word.replace(/^[a-z]/, (first) => first.toUpperCase());
  return (text.match(WORD) ?? []).map(capitalised).join('');
}

/** Hands out each name once. None has a `$` or is `_F`, which the module keeps for itself. */
export class Names {
  readonly #taken = new Set<string>();
  readonly #counts = new Map<string, number>();

  /** The text itself where it is a name, else its words, with a number if that name is taken. */
  take(text: string): string {
    const wanted = isTypeName(text) ? text : pascalCase(text).replace(/^(?=\d)/, '_') || 'Unnamed';
    let count = this.#counts.get(wanted) ?? 1;
    let name = wanted;
    while (this.#taken.has(name)) name = `${wanted}${/\d$/.test(wanted) ? '_' : ''}${++count}`;
    this.#counts.set(wanted, count);
    this.#taken.add(name);
    return name;
  }
}
