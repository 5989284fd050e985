import { merged, type PathStyles, separated } from './adjacent-variables.js';
import { plainPath, readPath } from './path-syntax.js';
import type { PathTraits } from './path-traits.js';

/** A part of a path that the sender fills in. */
export interface Variable {
  name: string;
  /**
   * A wildcard spans segments. Express 4's bare `*` may also be empty. A `'fallback'` does so only for a request that
   * matches no route otherwise, since OpenAPI reads its spellings as one segment.
   */
  wildcard?: 'some' | 'any' | 'fallback';
  /** What marks a `'fallback'` after its braces. */
  star?: string;
  /** What its style writes first, where it directly follows another variable. */
  prefix?: string;
  /** It writes the prefix before each item. */
  repeatsPrefix?: boolean;
}

export type PathPart = string | Variable;

export interface RouteKey {
  /** In upper case. */
  method: string;
  /** As written. */
  path: string;
  /** One list of parts for each way to take or leave the optional parts, the fullest first. */
  variants: PathPart[][];
  /** `/items:batch` holds a parameter for a router and none for OpenAPI. These are the variants as plain text. */
  plainVariants?: PathPart[][];
}

/** `'openapi'`: only `{name}` is special. `'either'`: the routers' syntax counts too. */
export type Notation = 'openapi' | 'either';

/** Reads `'GET /people/:id'` or `'GET /people/{id}'`. Throws a `TypeError` on syntax that it does not support. */
export function parseRouteKey(key: string, notation: Notation = 'either', multiSegment?: string): RouteKey {
  const [, method, path] = /^([A-Za-z][\w-]*)\s+([/*].*|\{\/.*)$/.exec(key.trim()) ?? [];
  if (!path) throw routeError(key, 'write a method, a space and a path that starts with "/", as in "GET /people/:id"');
  const parsed: RouteKey = {
    method: method.toUpperCase(),
    path,
    variants: pathVariants(path, notation, key, multiSegment),
  };
  const plain = notation === 'either' ? plainPath(path) : path;
  if (plain !== path) parsed.plainVariants = pathVariants(plain, notation, key);
  return parsed;
}

/** The variants of a path, in which every variable can be told from the next. */
export function parsePath(path: string, notation: Notation = 'either', traits: PathTraits = {}): PathPart[][] {
  const variants = pathVariants(path, notation, path, traits.multiSegment);
  return variants.map((parts) => matchable(parts, notation, path, traits.styles));
}

/** The variants of a path as it is written. `label` names it in errors. */
export function pathVariants(path: string, notation: Notation, label: string, multiSegment?: string): PathPart[][] {
  const refuse = (fault: string) => {
    throw routeError(label, reasonFor(fault));
  };
  return readPath(path, notation, refuse, multiSegment).map((parts) => checked(parts, label));
}

/** Tells adjacent variables apart by their styles. Where that fails, the reader of a document has warned. */
export function matchable(parts: PathPart[], notation: Notation, label: string, styles: PathStyles = {}): PathPart[] {
  return separated(parts, styles, (first, second) => {
    if (notation === 'openapi') return merged(first, second);
    throw routeError(label, `nothing stands between the parameters "${first.name}" and "${second.name}"`);
  });
}

/** The parts as an OpenAPI path: `/people/{id}`. */
export function templateOf(parts: readonly PathPart[]): string {
  return parts.map((part) => (typeof part === 'string' ? part : `{${part.name}}`)).join('');
}

export function variablesOf(parts: readonly PathPart[]): Variable[] {
  return parts.filter((part) => typeof part !== 'string');
}

export function routeError(key: string, reason: string): TypeError {
  return new TypeError(`The route ${JSON.stringify(key)} can't be used: ${reason}.`);
}

function reasonFor(token: string): string {
  if (token === 'variants') return 'it has too many optional parts';
  if (token === '{') return 'a "{" is never closed';
  if (token === '?' || token === '#') return `a path holds no "${token}"; describe a query in the contract's "query"`;
  if (token === '}') return 'a "}" closes nothing';
  return (
    `"${token}" is not supported here. Put a parameter's pattern in the contract's "params", ` +
    `write a wildcard as "*name", or write "\\${token}" for the character itself`
  );
}

/** Refuses what no path could be matched against in one way. */
function checked(parts: PathPart[], label: string): PathPart[] {
  const variables = variablesOf(parts);
  if (variables.filter(({ wildcard }) => wildcard).length > 1) throw routeError(label, 'it has more than one wildcard');
  if (variables.some(({ name }) => name === '__proto__'))
    throw routeError(label, 'no parameter may be named __proto__');
  return parts;
}
