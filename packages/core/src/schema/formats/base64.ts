/** RFC 4648, section 4: padded, and on one line. Spare bits need not be zero, which section 3.5 leaves to the reader. */
export function isBase64(text: string): boolean {
  return text.length % 4 === 0 && !/[^A-Za-z\d+/]/.test(withoutPadding(text));
}

/** RFC 4648, section 5. Padding may be left out, as JWTs do. */
export function isBase64Url(text: string): boolean {
  const digits = withoutPadding(text);
  const isWhole = digits.length === text.length ? text.length % 4 !== 1 : text.length % 4 === 0;
  return isWhole && !/[^\w-]/.test(digits);
}

function withoutPadding(text: string): string {
  return text.endsWith('=') ? text.slice(0, text.endsWith('==') ? -2 : -1) : text;
}
