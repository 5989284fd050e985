/** `'end'`: the text breaks off. `'character'`: nothing more is known than that the character is out of place. */
export type SyntaxCause = 'end' | 'comment' | 'trailingComma' | 'quotes' | 'character';

/** The likely mistake behind a syntax error at `offset`. */
export function syntaxCause(text: string, offset: number): SyntaxCause {
  const next = text.slice(offset, offset + 2);
  if (text.slice(offset).trim() === '') return 'end';
  if (/^(?:\/[/*]|#)/.test(next)) return 'comment';
  if (/^[\]}]/.test(next) && text.slice(0, offset).trimEnd().endsWith(',')) return 'trailingComma';
  // After a backslash, the quote is within a string, and the escape is the mistake.
  return /^['‘’“”]/.test(next) && text[offset - 1] !== '\\' ? 'quotes' : 'character';
}
