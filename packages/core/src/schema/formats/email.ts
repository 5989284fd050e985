import { characterTable, DIGITS, LETTERS } from './characters.js';
import { endsWithHostname, isIdnHostname } from './hostname.js';
import { isIpv4, isIpv6 } from './ip-address.js';

const ATOM = characterTable(`${LETTERS}${DIGITS}!#$%&'*+-/=?^_\`{|}~`);
const QUOTE = 34;
const DOT = 46;
const AT = 64;
const BRACKET = 91;
const BACKSLASH = 92;

// RFC 5321, section 4.5.3.1, in bytes. A path of 256 includes its angle brackets.
const MAX_LOCAL_PART_LENGTH = 64;
const MAX_ADDRESS_LENGTH = 254;

/** Most addresses. V8 runs it sooner than the scan, and one this short breaks no limit on a part's length. */
const USUAL_ADDRESS = /^[\w+-]+(?:\.[\w+-]+)*@[a-zA-Z0-9]+(?:[.-][a-zA-Z0-9]+)*$/;

/** The `Mailbox` of RFC 5321, section 4.1.2. */
export function isEmail(text: string): boolean {
  if (text.length <= MAX_LOCAL_PART_LENGTH && USUAL_ADDRESS.test(text)) return true;
  const at = separatorOf(text, false);
  if (at < 0) return false;
  return text.charCodeAt(at + 1) === BRACKET ? isAddressLiteral(text.slice(at + 1)) : endsWithHostname(text, at + 1);
}

/** The `Mailbox` of RFC 6531, section 3.3: any Unicode in the local part, and Unicode labels in the domain. */
export function isIdnEmail(text: string): boolean {
  const at = separatorOf(text, true);
  if (at < 0 || /\p{Cs}/u.test(text)) return false;
  const bytes = (part: string) => new TextEncoder().encode(part).length;
  if (bytes(text) > MAX_ADDRESS_LENGTH || bytes(text.slice(0, at)) > MAX_LOCAL_PART_LENGTH) return false;
  const domain = text.slice(at + 1);
  // A host name may be typed with these for its dots, but the grammar of a mailbox has only the ASCII one.
  if (/[\u3002\uff0e\uff61]/.test(domain)) return false;
  return isAddressLiteral(domain) || endsWithHostname(domain, 0) || isIdnHostname(domain);
}

/** The index of the `@` that follows a valid local part and is not last, or -1. */
function separatorOf(text: string, unicode: boolean): number {
  if (text.length < 3 || text.length > MAX_ADDRESS_LENGTH) return -1;
  const at = text.charCodeAt(0) === QUOTE ? quotedEnd(text, unicode) : atomsEnd(text, unicode);
  return at > 0 && at <= MAX_LOCAL_PART_LENGTH && at + 1 < text.length && text.charCodeAt(at) === AT ? at : -1;
}

function atomsEnd(text: string, unicode: boolean): number {
  let atom = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 128 ? ATOM[code] === 1 : unicode) continue;
    if (at === atom) return -1;
    if (code !== DOT) return at;
    atom = at + 1;
  }
  return -1;
}

function quotedEnd(text: string, unicode: boolean): number {
  let escaped = false;
  for (let at = 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 32 || code === 127 || (code > 127 && (escaped || !unicode))) return -1;
    if (code === QUOTE && !escaped) return at + 1;
    escaped = code === BACKSLASH && !escaped;
  }
  return -1;
}

/** RFC 5321, section 4.1.3. `IPv6` is the only tag that has been registered. */
function isAddressLiteral(domain: string): boolean {
  if (!domain.startsWith('[') || !domain.endsWith(']')) return false;
  // Here the bytes of an IPv4 address may have leading zeros.
  const address = domain.slice(1, -1).replace(/\b\d{1,3}\b/g, (byte) => String(Number(byte)));
  if (!/^ipv6:/i.test(address)) return isIpv4(address);
  const groups = address.slice(5);
  // Here "::" stands for two groups or more, so there must be room for another.
  return isIpv6(groups) && isIpv6(groups.startsWith('::') ? `0${groups}` : groups.replace('::', ':0::'));
}
