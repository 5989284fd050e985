import type { Context } from 'koa';

/** What @koa/router keeps of each route and each `use`. Its path is whole, with the prefixes of the routers above. */
export interface Layer {
  path: unknown;
  methods: string[];
  stack: unknown[];
  regexp: RegExp;
  opts: { sensitive?: boolean; pathAsRegExp?: boolean };
}

/** What @koa/router, from version 12 to 15, adds to the prefix of middleware that has no path of its own. */
const ANY_REST = /(?:\(\?:\\\/\|\$\)|\{\/\*rest\}|\((?:\[\^\/\]|\.)\*\))$/;

/** The path below which the layer of a `use` applies. */
export function prefixIn(path: string): string {
  return path.replace(ANY_REST, '').replace(/\/$/, '');
}

/** The layer that the request is passing, where that is one of `router.use`. */
export function currentUse({ routerPath, matched }: Context): Layer | undefined {
  if (typeof routerPath !== 'string' || !Array.isArray(matched)) return undefined;
  return matched.findLast((layer: Layer) => layer.path === routerPath && layer.methods.length === 0);
}

/** The start of `path` that the layer's prefix stands for. */
export function matchedPrefix(layer: Layer, path: string): string {
  const written = layer.path as string;
  // An expression that ends in a wildcard takes the whole path.
  if (/\*\w+\}?$|\(\.\*\)$/.test(written)) return path.split('/', prefixIn(written).split('/').length).join('/');
  const prefix = (layer.regexp.exec(path)?.[0] ?? '').replace(/\/$/, '');
  // Version 14 also runs the layer where its prefix is found within a path or a segment.
  return `${path}/`.startsWith(`${prefix}/`) ? prefix : '';
}

/** For middleware that has no layer of its own making, in one that minds the letter case while the routes do not. */
export function warnIfSkippable(ctx: Context): void {
  const layer = currentUse(ctx);
  if (!layer || layer.regexp.ignoreCase || layer.opts.sensitive) return;
  const prefix = prefixIn(layer.path as string);
  const isRoute = ctx.matched.some(({ path, methods }: Layer) => path === layer.path && methods.length > 0);
  if (isRoute || !/[a-z]/i.test(prefix)) return;
  process.emitWarning(
    `@koa/router skips this middleware of router.use where a request writes "${prefix}" in another letter case, and ` +
      'still runs the handler. Put the contract on each route, or make the router with { sensitive: true }.',
    { type: 'RoutepactWarning' },
  );
}
