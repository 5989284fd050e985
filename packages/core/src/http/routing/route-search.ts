import type { Ending, Hit, Route, RouteTrie } from './route-trie.js';

/** A path, split. Doubled slashes leave empty segments; one trailing slash does not. */
export interface SplitPath {
  segments: string[];
  trailingSlash: boolean;
}

export function splitPath(path: string): SplitPath {
  const segments = path.slice(path.startsWith('/') ? 1 : 0).split('/');
  const trailingSlash = segments[segments.length - 1] === '';
  if (trailingSlash) segments.pop();
  return { segments, trailingSlash };
}

/**
 * The route that a router would take. Routers differ on a few spellings: Express 4 drops a doubled slash after a mount
 * path, where the others leave it to a wildcard. Where that could lead to two routes, the path is `'ambiguous'`.
 */
export function findRoute<Entry>(
  trie: RouteTrie<Entry>,
  method: string,
  path: SplitPath,
): Hit<Entry> | 'ambiguous' | undefined {
  const { trailingSlash } = path;
  const segments = withoutGaps(path.segments);
  const choose = (ending: Ending<Entry>) => closest(routesFor(ending, method), segments, trailingSlash);
  const lenient = trie.search({ segments, trailingSlash, lenient: true, choose });
  if (segments === path.segments && !lenient?.doubtful) return lenient;

  const strict = trie.search({ segments: path.segments, trailingSlash, lenient: false, choose });
  if (!lenient) return strict;
  // One router may drop the slash and yet be strict about the template, and another the reverse.
  const mixed = [
    trie.search({ segments, trailingSlash, lenient: false, choose }),
    trie.search({ segments: path.segments, trailingSlash, lenient: true, choose }),
  ];
  if ([strict, ...mixed].some((hit) => hit && hit.route.entry !== lenient.route.entry)) return 'ambiguous';
  if (strict) return strict;
  const otherWildcard = (ending: Ending<Entry>) =>
    routesFor(ending, method)?.find((route) => route.entry !== lenient.route.entry && hasWildcard(route));
  return trie.search({ segments, trailingSlash, lenient: true, choose: otherWildcard }) ? 'ambiguous' : lenient;
}

/** The methods of every route that the path reaches. */
export function methodsAt<Entry>(trie: RouteTrie<Entry>, { segments, trailingSlash }: SplitPath): string[] {
  const methods: string[] = [];
  const choose = (ending: Ending<Entry>) => void methods.push(...ending.keys());
  trie.search({ segments: withoutGaps(segments), trailingSlash, lenient: true, choose });
  return methods;
}

function withoutGaps(segments: string[]): string[] {
  return segments.includes('') ? segments.filter((segment) => segment !== '') : segments;
}

function routesFor<Entry>(ending: Ending<Entry>, method: string): Route<Entry>[] | undefined {
  return ending.get(method) ?? (method === 'HEAD' ? ending.get('GET') : undefined) ?? ending.get('ALL');
}

function hasWildcard({ segments }: Route<unknown>): boolean {
  return segments.some(({ variables }) => variables.some(({ wildcard }) => wildcard));
}

/** Of routes that differ only in letter case or a trailing slash, the one most like the path; the first on a tie. */
function closest<Entry>(routes: Route<Entry>[] | undefined, segments: string[], trailingSlash: boolean) {
  if (!routes || routes.length === 1) return routes?.[0];
  const likeness = (route: Route<Entry>) => {
    const exact = route.segments.filter(({ texts }, i) => texts.every((text) => segments[i]?.includes(text)));
    return exact.length * 2 + Number(route.trailingSlash === trailingSlash);
  };
  return routes.reduce((best, route) => (likeness(route) > likeness(best) ? route : best));
}
