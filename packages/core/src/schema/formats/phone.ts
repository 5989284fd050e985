const MAX_PHONE_LENGTH = 64;

/**
 * Draft-03 only suggests E.123, so this takes a number as people write one: an optional `+`, at least three digits
 * among spaces, dots, hyphens, slashes and brackets, and an optional extension.
 */
export function isPhone(text: string): boolean {
  if (text.length > MAX_PHONE_LENGTH) return false;
  const number = text.replace(/,? ?(?:x|ext\.?) ?\d+$/i, '').replace(/\((\+?[\d ]+)\)/g, '$1');
  return /^\+?\d(?:[ ./-]*\d){2,}$/.test(number);
}
