// @koa/router 14 and 15 match the layer of a `use` by other rules than a route, and so run handlers without it: where
// a request writes the prefix in another letter case, and in 14 under any prefix with a parameter. But every version
// takes over the layers of middleware that has a `router`, as its own `routes()` has. The layer that is offered in
// this way is matched as a route is.
import type { Middleware } from 'koa';
import { keepMiddleware } from './kept-middleware.js';
import { loadRouter } from './load-router.cjs';
import type { Layer } from './router-layer.js';

interface Router {
  register(path: string, methods: string[], middleware: unknown, options: { end: boolean }): Layer;
  use(path: RegExp, middleware: unknown): unknown;
}

const ANY_PATH = /^/;

/** A table's keys say where it applies, so it can do without a RegExp that is given to `use`. */
export function tableWithLayer(middleware: Middleware): Middleware {
  return withLayer(middleware, () => true);
}

/** Version 15 takes a RegExp in `use` and drops it for a nested router, which would put one contract on every route. */
export function contractWithLayer(middleware: Middleware): Middleware {
  return withLayer(middleware, () => !takesRegExp());
}

function withLayer(middleware: Middleware, isSafe: () => boolean): Middleware {
  return Object.defineProperty(middleware, 'router', {
    configurable: true,
    // `this` may be a wrapper that has copied the property, and must then be the one to run.
    get() {
      return isSafe() ? routerAround(this) : undefined;
    },
  });
}

function routerAround(middleware: unknown): Router | undefined {
  const router = newRouter();
  const layer = router?.register('/', [], middleware, { end: false });
  if (layer) keepMiddleware(Object.assign(layer, { regexp: ANY_PATH, setPrefix }));
  return router;
}

/** An app that has another router need not have this one installed. */
function newRouter(): Router | undefined {
  try {
    return new (loadRouter() as new () => Router)();
  } catch {
    return undefined;
  }
}

function takesRegExp(): boolean {
  try {
    return Boolean(newRouter()?.use(ANY_PATH, () => {}));
  } catch {
    return false;
  }
}

/** The router's own method, extended to the paths that `use` takes and a route does not. */
function setPrefix(this: Layer, given: string): Layer {
  const { path, opts } = this;
  const prefix = path === '/' ? given.replace(/\/$/, '') : given;
  if (prefix === '' && path === '/') return Object.assign(this, { regexp: ANY_PATH });
  const inherited = Object.getPrototypeOf(this).setPrefix;
  // Version 14 reads the path of a `use` as a regular expression.
  const asRegExp = () => inherited.call(Object.assign(this, { path, opts: { ...opts, pathAsRegExp: true } }), prefix);
  try {
    return prefix.startsWith('^') ? asRegExp() : inherited.call(this, prefix);
  } catch {
    return asRegExp();
  }
}
