import { merged, type PathStyles, separated } from './adjacent-variables.js';
import { bracedVariable, documentParts } from './document-path.js';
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

type PathNode = PathPart | PathNode[];

const MAX_VARIANTS = 256;
const TOO_MANY_VARIANTS = 'it has too many optional parts';
const BRACED = /(?<!\\)\{[^{}/:*\\.][^{}/:*\\]*\}/;
const TOKEN =
  /\\(?<escaped>.)|\{(?<braced>[^{}/:*\\.][^{}/:*\\]*)\}|(?<sigil>[:*])(?:"(?<quoted>[^"]+)"|(?<name>[$\p{ID_Continue}]+))|./gsu;

/** Reads `'GET /people/:id'` or `'GET /people/{id}'`. Throws a `TypeError` on syntax that it does not support. */
export function parseRouteKey(key: string, notation: Notation = 'either', multiSegment?: string): RouteKey {
  const [, method, path] = /^([A-Za-z][\w-]*)\s+([/*].*|\{\/.*)$/.exec(key.trim()) ?? [];
  if (!path) throw routeError(key, 'write a method, a space and a path that starts with "/", as in "GET /people/:id"');
  const parsed: RouteKey = {
    method: method.toUpperCase(),
    path,
    variants: pathVariants(path, notation, key, multiSegment),
  };
  if (notation === 'either' && !BRACED.test(path)) {
    const plain = path.replace(/(?<=\/\w[\w.-]*)(?<=\w):(?=\w+(?:\/|$))/g, '\\:');
    if (plain !== path) parsed.plainVariants = pathVariants(plain, notation, key);
  }
  return parsed;
}

/** The variants of a path, in which every variable can be told from the next. */
export function parsePath(path: string, notation: Notation = 'either', traits: PathTraits = {}): PathPart[][] {
  const variants = pathVariants(path, notation, path, traits.multiSegment);
  return variants.map((parts) => matchable(parts, notation, path, traits.styles));
}

/** The variants of a path as it is written. `label` names it in errors. */
export function pathVariants(path: string, notation: Notation, label: string, multiSegment?: string): PathPart[][] {
  const nodes = notation === 'openapi' ? documentParts(path, multiSegment) : routerNodes(path, label);
  return expand(nodes, label).map((parts) => checked(parts, label));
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

function routerNodes(path: string, label: string): PathNode[] {
  const braced = BRACED.test(path);
  const open: PathNode[][] = [[]];
  let stars = 0;
  for (const { 0: token, groups = {}, index } of path.matchAll(TOKEN)) {
    const nodes = open[open.length - 1];
    const last = nodes.at(-1);
    const afterName = typeof last === 'object' && !Array.isArray(last) && path[index - 1] !== '}';
    if (groups.escaped) nodes.push(groups.escaped);
    else if (groups.braced) nodes.push(bracedVariable(groups.braced));
    else if (groups.sigil === '*') nodes.push({ name: groups.quoted ?? groups.name, wildcard: 'some' });
    // Beside `{name}`, a colon that follows a word starts a custom method: /files/{id}:copy.
    else if (groups.sigil && braced && /[\w}]/.test(path[index - 1])) nodes.push(token);
    else if (groups.sigil) nodes.push({ name: groups.quoted ?? groups.name });
    else if (token === '{') open.push([]);
    else if (token === '}' && open.length > 1) open[open.length - 2].push(open.pop() as PathNode[]);
    else if (token === '?' && afterName) nodes.push(nodes.splice(/^[/.]$/.test(`${nodes.at(-2)}`) ? -2 : -1));
    else if (token === '*' && !afterName) nodes.push({ name: `${stars++}`, wildcard: 'any' });
    else if ('?#}\\*'.includes(token) || ('()[]+'.includes(token) && (afterName || !braced))) {
      throw routeError(label, unsupported(token));
    } else nodes.push(token);
    if (open.length > MAX_VARIANTS) throw routeError(label, TOO_MANY_VARIANTS);
  }
  if (open.length > 1) throw routeError(label, 'a "{" is never closed');
  return open[0];
}

function unsupported(token: string): string {
  if (token === '?' || token === '#') return `a path holds no "${token}"; describe a query in the contract's "query"`;
  if (token === '}') return 'a "}" closes nothing';
  return (
    `"${token}" is not supported here. Put a parameter's pattern in the contract's "params", ` +
    `write a wildcard as "*name", or write "\\${token}" for the character itself`
  );
}

function expand(nodes: readonly PathNode[], label: string): PathPart[][] {
  let variants: PathPart[][] = [[]];
  for (const node of nodes) {
    if (Array.isArray(node)) {
      const endings = [...expand(node, label), []];
      variants = variants.flatMap((start) => endings.map((ending) => [...start, ...ending]));
      if (variants.length > MAX_VARIANTS) throw routeError(label, TOO_MANY_VARIANTS);
    } else {
      for (const variant of variants) variant.push(node);
    }
  }
  return variants;
}

/** Joins neighbouring text, and refuses what no path could be matched against in one way. */
function checked(nodes: readonly PathPart[], label: string): PathPart[] {
  const parts: PathPart[] = typeof nodes[0] === 'string' && nodes[0].startsWith('/') ? [] : ['/'];
  for (const node of nodes) {
    const last = parts.at(-1);
    if (typeof node === 'string' && typeof last === 'string') parts[parts.length - 1] = last + node;
    else if (node !== '') parts.push(node);
  }
  const variables = variablesOf(parts);
  if (variables.filter(({ wildcard }) => wildcard).length > 1) throw routeError(label, 'it has more than one wildcard');
  if (variables.some(({ name }) => name === '__proto__'))
    throw routeError(label, 'no parameter may be named __proto__');
  return parts;
}
