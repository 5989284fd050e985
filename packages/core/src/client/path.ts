import type { Contract } from '../contract/contract.js';
import { plainPath, readPath } from '../contract/paths/path-syntax.js';
import type { Notation, PathPart } from '../contract/paths/route-key.js';
import { wireForm } from '../contract/paths/segment.js';
import { variantFor, writePath } from '../contract/writing/head.js';
import { percentEncoded } from '../contract/writing/parameters.js';
import type { JsonObject } from '../json/value.js';
import { unsendable } from './unsendable.js';

/** An entry of the table, with its key read. */
export interface Route {
  key: string;
  contract: Contract;
  method: string;
  /** The ways to spell its path, the fullest first. */
  variants: PathPart[][];
  /** For each variant, the paths that it matches. */
  patterns: RegExp[];
}

export function routeOf([key, contract]: [string, Contract]): Route {
  const [, method = '', path = ''] = /(\S+)\s+(.*\S)/.exec(key) ?? unsendable([key], 'it is no route');
  const { document } = contract;
  const variants = document
    ? read(path, 'openapi', document.multiSegment)
    : [path, plainPath(path)].flatMap((one) => read(one, 'either'));
  return { key, contract, method: method.toUpperCase(), variants, patterns: variants.map(patternOf) };
}

function read(path: string, notation: Notation, multiSegment?: string): PathPart[][] {
  return readPath(path, notation, () => unsendable([path], 'it is no route'), multiSegment);
}

function patternOf(parts: readonly PathPart[]): RegExp {
  const sources = parts.map((part) =>
    typeof part === 'string' ? wireForm(part).replace(/\W/g, '\\$&') : part.wildcard ? '.+' : '[^/]+',
  );
  return new RegExp(`^${sources.join('')}$`, 'i');
}

/** What goes before a route's path. The base path is left out where `baseUrl` ends with it already. */
export function baseOf({ document }: Contract, params: JsonObject, baseUrl: string, basePath?: string): string {
  const start = baseUrl.replace(/\/$/, '');
  const paths = basePath === undefined ? [document?.basePath, ...(document?.otherBasePaths ?? [])] : [basePath];
  const bases = paths.map((path = '') => writePath(read(path, 'either'), params, {})?.replace(/\/$/, ''));
  return bases.some((base) => base && start.endsWith(base)) ? start : start + (bases[0] ?? refuse());
}

/** The path that reaches this route with these parameters, and no other route of the table. */
export function pathOf(route: Route, params: JsonObject, table: readonly Route[]): string {
  const parts = variantFor(route.variants, params) ?? refuse();
  const write = (isSpecial: (character: string) => boolean) =>
    writePath([parts], params, route.contract.styles?.params, (text) => escaped(text, isSpecial)) ?? refuse();
  // These show where a parameter starts within a segment, as in `/:from-:to` and `/{id}{ext}`.
  const separators = parts.map((part, index) => {
    const before = parts[index - 1];
    return typeof part === 'string' ? '' : typeof before === 'string' ? before.at(-1) : '.';
  });
  const plain = write((character) => separators.includes(character));
  // Routers compare text before they decode it, so `/people/%6D%65` goes to `/people/:id` and not to `/people/me`.
  const disguised = write(() => true);
  const needsEscapes = table.some(({ patterns }) =>
    patterns.some((pattern) => pattern.test(plain) && !pattern.test(disguised)),
  );
  const path = needsEscapes ? disguised : plain;
  if (table.some((other) => takesOver(other, route, parts, path))) unsendable(['params'], 'they lead to another route');
  return path;
}

function refuse(): never {
  return unsendable(['params'], 'one is missing, empty, "." or ".."');
}

/** Percent-encodes as usual, and also the characters that `isSpecial` picks from those that need no escape. */
function escaped(text: string, isSpecial: (character: string) => boolean): string {
  return percentEncoded(text).replace(/%..|(.)/g, (unit, bare) =>
    bare && isSpecial(bare) ? `%${unit.charCodeAt(0).toString(16)}` : unit,
  );
}

/** No escape helps where a fuller variant of the route fits too, or where a wildcard spans a more exact route. */
function takesOver(other: Route, route: Route, parts: PathPart[], path: string): boolean {
  const depthOf = (variant: PathPart[]) => variant.join().split('/').length;
  const spans = parts.some((part) => typeof part !== 'string' && part.wildcard);
  return other.variants.some((variant, index) => {
    if (other.method !== route.method || !other.patterns[index].test(path)) return false;
    if (other === route) return parts.length > 1 && index < route.variants.indexOf(parts);
    return spans && `${variant[0]}`.startsWith(`${parts[0]}`) && depthOf(variant) >= depthOf(parts);
  });
}
