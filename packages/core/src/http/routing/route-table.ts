import { withPrefixes } from '../../contract/paths/adjacent-variables.js';
import { standardParts } from '../../contract/paths/document-path.js';
import type { PathTraits } from '../../contract/paths/path-traits.js';
import { matchable, type PathPart, parsePath, parseRouteKey, routeError } from '../../contract/paths/route-key.js';
import { type Segment, segmentsOf, wireForm } from '../../contract/paths/segment.js';
import { getOrCreate } from '../../json/get-or-create.js';
import { decodedOrRaw } from '../../json/percent-escapes.js';
import { loadHttp } from '../problems/load-http.cjs';
import { ignoreTest } from './ignored-paths.js';
import { findRoute, methodsAt, splitPath } from './route-search.js';
import { type Hit, type Route, RouteTrie } from './route-trie.js';

export interface RouteTableOptions<Value> {
  /** A prefix of every key. It may hold parameters. */
  basePath?: string;
  ignorePaths?: readonly (string | RegExp)[];
  /** True for an entry from an OpenAPI document, in whose key only `{name}` is special. */
  fromDocument?(value: Value): boolean;
  traitsOf?(value: Value): PathTraits;
  /** In this table a `'fallback'` wildcard spans segments. It is for requests that the usual one does not match. */
  isFallback?: boolean;
}

export interface RouteMatch<Value> {
  kind: 'match';
  key: string;
  value: Value;
  /** Decoded; a wildcard gives its segments. A value with a bad escape stays as sent, for the path reader to refuse. */
  params: Record<string, string | string[]>;
  /** The path reader's second argument: the parameters as they were sent. */
  rawPath: string;
}

export type RouteLookup<Value> =
  | RouteMatch<Value>
  /** `allowed` lists the path's methods, for a 405; it is empty where no key has this path. */
  | { kind: 'unmatched'; allowed: string[]; underBase: boolean }
  /** In `ignorePaths`: pass it on. */
  | { kind: 'ignored' }
  /** Routers differ on which of two routes this spelling reaches. Refuse it with a 404, whatever `unmatched` says. */
  | { kind: 'ambiguous' };

export interface RouteTable<Value> {
  /**
   * `path` is what the framework routes by, still percent-encoded, and `mount` what it has cut off before that. Keys
   * may be relative to the mount or spell the whole path.
   */
  find(method: string, path: string, mount?: string): RouteLookup<Value>;
}

interface Entry<Value> {
  key: string;
  path: string;
  value: Value;
}

/** Throws a `TypeError` on a key that it can't read, and on two keys for one route. */
export function createRouteTable<Value>(
  entries: Iterable<readonly [key: string, value: Value]>,
  options: RouteTableOptions<Value> = {},
): RouteTable<Value> {
  const bases = basesOf(options.basePath);
  const isIgnored = ignoreTest(options.ignorePaths);
  const trie = trieOf(entries, bases, options);
  const baseTrie = trieOf([['ALL /*', undefined]], bases);

  function unmatched(paths: string[]): RouteLookup<Value> {
    const split = paths.map(splitPath);
    const allowed = new Set(split.flatMap((path) => methodsAt(trie, path)));
    if (allowed.has('GET')) allowed.add('HEAD');
    const underBase = split.some((path) => methodsAt(baseTrie, path).length > 0);
    // Outside the base path, another table may have a contract for it.
    if (underBase && paths.some((path) => isIgnored(path))) return { kind: 'ignored' };
    return { kind: 'unmatched', allowed: [...allowed].sort(), underBase };
  }

  return {
    find(given, path, mount = '') {
      const method = given.toUpperCase();
      const relative = findRoute(trie, method, splitPath(path));
      const whole = mount === '' ? undefined : findRoute(trie, method, splitPath(mount + path));
      const hit = relative && whole ? likelier(relative, whole, mount) : (relative ?? whole);
      if (!hit) return unmatched(mount === '' ? [path] : [path, mount + path]);
      if (hit === 'ambiguous') return { kind: 'ambiguous' };
      return isIgnored(hit === relative ? path : mount + path, hit.route.entry.path)
        ? { kind: 'ignored' }
        : matchOf(hit);
    },
  };
}

function basesOf(basePath = ''): PathPart[][] {
  if (typeof basePath !== 'string' || basePath.includes('://')) {
    throw new TypeError('basePath must be a path, such as "/api/v1".');
  }
  return parsePath(basePath);
}

function trieOf<Value>(
  entries: Iterable<readonly [key: string, value: Value]>,
  bases: PathPart[][],
  options: RouteTableOptions<Value> = {},
): RouteTrie<Entry<Value>> {
  const trie = new RouteTrie<Entry<Value>>();
  // The routes of a large table have most of their segments in common.
  const known = new Map<string, Segment>();
  const shared = (segment: Segment) => getOrCreate(known, JSON.stringify(segment), () => segment);
  const pathsOf = (parts: PathPart[]) =>
    bases.flatMap((base) => spellingsOf(segmentsOf([...base, ...parts]))).map((segments) => segments.map(shared));
  for (const [key, value] of entries) addKey(trie, pathsOf, key, value, options);
  return trie;
}

function addKey<Value>(
  trie: RouteTrie<Entry<Value>>,
  pathsOf: (parts: PathPart[]) => Segment[][],
  key: string,
  value: Value,
  { fromDocument, traitsOf, isFallback }: RouteTableOptions<Value>,
) {
  const notation = fromDocument?.(value) ? 'openapi' : 'either';
  const { styles, multiSegment } = traitsOf?.(value) ?? {};
  const { method, path, variants, plainVariants } = parseRouteKey(key, notation, multiSegment);
  if (!loadHttp().METHODS.includes(method) && method !== 'QUERY' && method !== 'ALL')
    throw routeError(key, `Node.js knows no method ${method}`);
  const entry = { key, path, value };
  const add = (written: PathPart[], mustBeNew: boolean) => {
    const parts = matchable(isFallback ? written : standardParts(written), notation, key, styles);
    const last = parts[parts.length - 1];
    const trailingSlash = typeof last === 'string' && last.endsWith('/');
    for (const segments of pathsOf(parts)) {
      const ending = trie.endingAt(segments);
      const routes = ending.get(method) ?? [];
      const route = { entry, segments, trailingSlash };
      const twin = routes.find((other) => spellingOf(other) === spellingOf(route))?.entry;
      if (!twin) ending.set(method, routes.concat(route));
      else if (mustBeNew && !isFallback && twin !== entry)
        throw routeError(key, `it is the same route as ${JSON.stringify(twin.key)}`);
    }
  };
  for (const parts of plainVariants ?? []) add(parts, true);
  for (const parts of variants) add(parts, !plainVariants && !(notation === 'openapi' && /[?#]/.test(path)));
}

/**
 * Routers compare text before they decode, so `/%6De` is no spelling of `/me`: it goes to `/:id`. But `/café` can only
 * be sent encoded.
 */
function spellingsOf(segments: Segment[]): Segment[][] {
  if (segments.every(({ texts }) => texts.every((text) => wireForm(text) === text))) return [segments];
  return [segments, segments.map(({ texts, variables }) => ({ texts: texts.map(wireForm), variables }))];
}

function spellingOf({ segments, trailingSlash }: Route<unknown>): string {
  return JSON.stringify([segments.map(({ texts }) => texts), trailingSlash]);
}

/** Where one key fits below the mount and another fits the whole path: the one that says more about the part below. */
function likelier<Found>(relative: Hit<Found> | 'ambiguous', whole: Hit<Found> | 'ambiguous', mount: string) {
  if (relative === 'ambiguous' || whole === 'ambiguous') return 'ambiguous';
  if (relative.route.entry === whole.route.entry) return relative;
  const { segments } = whole.route;
  const lead = precision(segments.slice(splitPath(mount).segments.length)) - precision(relative.route.segments);
  if (lead > 0) return whole;
  return lead < 0 || segments[0]?.variables.length !== 0 ? relative : 'ambiguous';
}

function precision(segments: readonly Segment[]): number {
  let sum = 0;
  for (const { texts, variables } of segments) {
    if (variables.some(({ wildcard }) => wildcard)) sum -= 1;
    else sum += variables.length === 0 ? 3 : texts.some(Boolean) ? 2 : 1;
  }
  return sum;
}

function matchOf<Value>({ route, values }: Hit<Entry<Value>>): RouteMatch<Value> {
  const params: RouteMatch<Value>['params'] = {};
  let index = 0;
  for (const { variables } of route.segments) {
    if (variables.length > 1 && variables.some(({ prefix }) => prefix)) {
      values.splice(index, variables.length, ...withPrefixes(variables, values.slice(index, index + variables.length)));
    }
    for (const { name, wildcard } of variables) {
      const raw = values[index++];
      params[name] = wildcard ? raw.split('/').map(decodedOrRaw) : decodedOrRaw(raw);
    }
  }
  return { kind: 'match', key: route.entry.key, value: route.entry.value, params, rawPath: values.join('/') };
}
