// RFC 3986 and, with `unicode`, RFC 3987. Tuned for `scheme://host/path`, which is read in one pass.
import { characterTable, DIGITS, digitsEnd, isPercentEscape, LETTERS } from './characters.js';
import { isIpv6 } from './ip-address.js';

const NAME = `${LETTERS}${DIGITS}-._~!$&'()*+,;=`;
const ALLOWED = characterTable(LETTERS, `${LETTERS}${DIGITS}+-.`, NAME, `${NAME}:`, `${NAME}@`, `${NAME}:@/?`);
const LETTER = 1;
const SCHEME = 2;
const HOST = 4;
const USER = 8;
const FIRST_SEGMENT = 16;
/** The path and the query together, or the fragment. */
const TAIL = 32;

const HASH = 35;
const PERCENT = 37;
const SLASH = 47;
const COLON = 58;
const QUESTION = 63;
const AT = 64;
const BRACKET = 91;

export function isUri(text: string): boolean {
  const at = schemeEnd(text);
  return at > 0 && isAfterScheme(text, at, false);
}

export function isIri(text: string): boolean {
  const at = schemeEnd(text);
  return at > 0 && isAfterScheme(text, at, true);
}

export function isUriReference(text: string): boolean {
  return isReference(text, false);
}

export function isIriReference(text: string): boolean {
  return isReference(text, true);
}

/** No standard defines `url`. Schemas mean an address to follow, so it is an IRI that names a host. */
export function isUrl(text: string): boolean {
  if (!isIri(text)) return false;
  const at = schemeEnd(text);
  if (!text.startsWith('//', at)) return false;
  const userEnd = partEnd(text, at + 2, USER, true);
  const host = codeAt(text, userEnd) === AT ? userEnd + 1 : at + 2;
  return hostEnd(text, host, true) > host;
}

/** RFC 3987's `ucschar`. */
export function isIriCharacter(point: number): boolean {
  if (point > 0xffff) return (point & 0xffff) < 0xfffe && (point < 0xe0000 || (point >= 0xe1000 && point < 0xf0000));
  return (
    (point >= 0xa0 && point <= 0xd7ff) || (point >= 0xf900 && point <= 0xfdcf) || (point >= 0xfdf0 && point <= 0xffef)
  );
}

/** RFC 3987's `iprivate`. */
export function isPrivateCharacter(point: number): boolean {
  return (point >= 0xe000 && point <= 0xf8ff) || (point >= 0xf0000 && (point & 0xffff) < 0xfffe);
}

/** RFC 3987, section 4.1, bars these from an IRI although its grammar has them: LRM, RLM, and LRE to RLO. */
function isBidiFormatting(code: number): boolean {
  return code === 0x200e || code === 0x200f || (code >= 0x202a && code <= 0x202e);
}

/** -1 past the end, where `charCodeAt` would give NaN and cost the caller its optimised code. */
function codeAt(text: string, at: number): number {
  return at < text.length ? text.charCodeAt(at) : -1;
}

function isReference(text: string, unicode: boolean): boolean {
  const at = schemeEnd(text);
  // Without a scheme, a colon in the first segment would be read as the end of one.
  if (at === 0 && codeAt(text, partEnd(text, 0, FIRST_SEGMENT, unicode)) === COLON) return false;
  return isAfterScheme(text, at, unicode);
}

/** The index after the scheme's colon, or 0 where there is no scheme. */
function schemeEnd(text: string): number {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 128 || (ALLOWED[code] & (at === 0 ? LETTER : SCHEME)) === 0)
      return code === COLON && at > 0 ? at + 1 : 0;
  }
  return 0;
}

function isAfterScheme(text: string, from: number, unicode: boolean): boolean {
  let at = from;
  if (at + 1 < text.length && text.charCodeAt(at) === SLASH && text.charCodeAt(at + 1) === SLASH) {
    at = authorityEnd(text, at + 2, unicode);
    if (at < 0) return false;
  }
  at = partEnd(text, at, TAIL, unicode);
  if (at === text.length) return true;
  if (unicode) at = privateQueryEnd(text, at);
  return at === text.length || (text.charCodeAt(at) === HASH && partEnd(text, at + 1, TAIL, unicode) === text.length);
}

/** Where the authority ends, or -1. Few have user information, so that reading is tried second. */
function authorityEnd(text: string, from: number, unicode: boolean): number {
  const end = serverEnd(text, from, unicode);
  if (end >= 0) return end;
  const userEnd = partEnd(text, from, USER, unicode);
  return codeAt(text, userEnd) === AT ? serverEnd(text, userEnd + 1, unicode) : -1;
}

/** Where a host and its port end, or -1 where the authority doesn't end with them. */
function serverEnd(text: string, from: number, unicode: boolean): number {
  let at = hostEnd(text, from, unicode);
  let next = codeAt(text, at);
  if (next === COLON) {
    at = digitsEnd(text, at + 1);
    next = codeAt(text, at);
  }
  return next === SLASH || next === -1 || next === QUESTION || next === HASH ? at : -1;
}

function hostEnd(text: string, from: number, unicode: boolean): number {
  if (codeAt(text, from) !== BRACKET) return partEnd(text, from, HOST, unicode);
  const close = text.indexOf(']', from);
  return close > 0 && isIpLiteral(text.slice(from + 1, close)) ? close + 1 : from;
}

function isIpLiteral(address: string): boolean {
  if (isIpv6(address)) return true;
  const dot = address.indexOf('.');
  const isVersion = dot > 1 && /^v/i.test(address) && !/[^\da-f]/i.test(address.slice(1, dot));
  const rest = address.slice(dot + 1);
  return isVersion && rest !== '' && !rest.includes('%') && partEnd(rest, 0, USER, false) === rest.length;
}

/** Where the characters and percent escapes that `part` allows end. */
function partEnd(text: string, from: number, part: number, unicode: boolean): number {
  let at = from;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (code < 128 && (ALLOWED[code] & part) !== 0) at++;
    else if (code === PERCENT && isPercentEscape(text, at)) at += 3;
    else if (unicode && isIriCharacter(text.codePointAt(at) as number) && !isBidiFormatting(code))
      at += code >> 10 === 0x36 ? 2 : 1;
    else break;
  }
  return at;
}

/** Reads on from `from` past private-use characters, which only the query of an IRI may hold. */
function privateQueryEnd(text: string, from: number): number {
  if (text.lastIndexOf('?', from) < 0) return from;
  let at = from;
  while (at < text.length) {
    const point = text.codePointAt(at) as number;
    if (!isPrivateCharacter(point)) break;
    at = partEnd(text, at + (point > 0xffff ? 2 : 1), TAIL, true);
  }
  return at;
}
