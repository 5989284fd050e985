import { characterTable, DIGITS, LETTERS } from './characters.js';
import { asciiNameOf } from './idna.js';

const ALPHANUMERIC = characterTable(LETTERS + DIGITS);
const HYPHEN = 45;
const DOT = 46;
const MAX_LABEL_LENGTH = 63;
const MAX_NAME_LENGTH = 253;

/**
 * Whether the text from `from` on is a host name by RFC 1123, section 2.1. The last label may be a number, though that
 * of a real name never is: the section also asks that `127.0.0.1` be taken wherever a user names a host.
 */
export function endsWithHostname(text: string, from: number): boolean {
  const end = text.length;
  if (end - from > MAX_NAME_LENGTH) return false;
  let label = from;
  let afterHyphen = -1;
  for (let at = from; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code < 128 && ALPHANUMERIC[code] === 1) continue;
    if (at === label) return false;
    if (code === HYPHEN) afterHyphen = at + 1;
    else if (code === DOT && at !== afterHyphen && at - label <= MAX_LABEL_LENGTH) label = at + 1;
    else return false;
  }
  return end !== label && end !== afterHyphen && end - label <= MAX_LABEL_LENGTH;
}

/** Up to draft-06, an `xn--` label is a label like any other. */
export function isPlainHostname(text: string): boolean {
  return endsWithHostname(text, 0);
}

/** Since draft-07, an `xn--` label must be the Punycode of a valid Unicode label. */
export function isHostname(text: string): boolean {
  return isPlainHostname(text) && (!/(?:^|\.)xn--/i.test(text) || asciiNameOf(text) !== undefined);
}

export function isIdnHostname(text: string): boolean {
  // Composing and encoding can't make a name four times shorter.
  if (text.length > 4 * MAX_NAME_LENGTH) return false;
  if (!/[\u0080-\uffff]/.test(text)) return isHostname(text);
  const name = asciiNameOf(text);
  return name !== undefined && isPlainHostname(name);
}
