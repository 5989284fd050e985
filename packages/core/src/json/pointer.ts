import { isObject, ownProperty } from './value.js';

export type Token = string | number;

const SLASH = 47;
const TILDE = 126;

export function escapeToken(token: Token): string {
  if (typeof token === 'number') return `${token}`;
  for (let at = 0; at < token.length; at++) {
    const unit = token.charCodeAt(at);
    if (unit === TILDE || unit === SLASH) return token.replaceAll('~', '~0').replaceAll('/', '~1');
  }
  return token;
}

/**
 * The tokens of a plain pointer (RFC 6901, section 3), or `undefined` where the text is none.
 *
 * Tuned for long patches, most of whose time goes here: a scan stays in compiled code, which `String.split` leaves.
 */
export function tokensOf(text: string): string[] | undefined {
  if (text === '') return [];
  if (text.charCodeAt(0) !== SLASH) return undefined;
  const tokens: string[] = [];
  let start = 1;
  for (let at = 1; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit === TILDE) return unescapedTokensOf(text);
    if (unit !== SLASH) continue;
    tokens.push(text.slice(start, at));
    start = at + 1;
  }
  tokens.push(text.slice(start));
  return tokens;
}

/** "~1" goes first, or "~01" would end as "/" (section 4). */
function unescapedTokensOf(text: string): string[] | undefined {
  if (/~(?![01])/.test(text)) return undefined;
  const tokens = text.slice(1).split('/');
  return tokens.map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** The array index that a token spells, or `undefined`: no sign, no leading zero. */
export function indexOf(token: string): number | undefined {
  return /^(?:0|[1-9]\d*)$/.test(token) ? Number(token) : undefined;
}

/** The own property or the item that a token names. */
export function childOf(value: unknown, token: Token): unknown {
  if (!Array.isArray(value)) return isObject(value) ? ownProperty(value, `${token}`) : undefined;
  const index = typeof token === 'number' ? token : indexOf(token);
  return index === undefined ? undefined : value[index];
}

export function valueAt(document: unknown, tokens: readonly Token[]): unknown {
  let value = document;
  for (const token of tokens) value = childOf(value, token);
  return value;
}

export function pointerOf(tokens: readonly Token[]): string {
  let text = '';
  for (const token of tokens) text += `/${escapeToken(token)}`;
  return text;
}

function parse(text: string): string[] {
  const tokens = typeof text === 'string' ? tokensOf(withoutFragment(text)) : undefined;
  if (tokens) return tokens;
  throw new SyntaxError(
    `${JSON.stringify(text)} is not a JSON Pointer: it must be empty or start with "/", and "~" is written "~0".`,
  );
}

function withoutFragment(text: string): string {
  if (!text.startsWith('#')) return text;
  try {
    return decodeURIComponent(text.slice(1));
  } catch {
    throw new SyntaxError(`${JSON.stringify(text)} is not a JSON Pointer: in a fragment, "%" is written "%25".`);
  }
}

function format(tokens: readonly Token[], options?: { fragment?: boolean }): string {
  const plain = pointerOf(tokens);
  return options?.fragment ? fragmentOf(plain) : plain;
}

/** RFC 6901, section 6. Of what a fragment may not hold, `encodeURI` leaves only "#". */
function fragmentOf(plain: string): string {
  try {
    return `#${encodeURI(plain).replaceAll('#', '%23')}`;
  } catch {
    throw new URIError(`${JSON.stringify(plain)} has no fragment form: UTF-8 can't hold half of a surrogate pair.`);
  }
}

function relativize(parent: string, child: string): string | undefined {
  const above = parse(parent);
  const below = parse(child);
  if (above.length >= below.length || above.some((token, i) => token !== below[i])) return undefined;
  return format(below.slice(above.length), { fragment: child.startsWith('#') });
}

/** JSON Pointers (RFC 6901). Every function takes the plain and the `#` fragment form. */
export const pointer = {
  /** The unescaped tokens. Throws a `SyntaxError` on text that is no pointer. */
  parse,
  format,
  /** `undefined` where nothing is; own properties only. */
  get: (document: unknown, text: string): unknown => valueAt(document, parse(text)),
  /** Keeps the form of the pointer that it is given. */
  append: (text: string, ...tokens: Token[]): string =>
    format([...parse(text), ...tokens], { fragment: text.startsWith('#') }),
  /** True where `child` lies below `parent`, at any depth. No pointer is its own parent. */
  isParent: (parent: string, child: string): boolean => relativize(parent, child) !== undefined,
  /** The rest of `child` below `parent`; `undefined` where it is not below. */
  relativize,
};
