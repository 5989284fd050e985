import type { RouteLister, StackEntry } from '@routepact/core/internal';
import { keepMiddleware } from './kept-middleware.js';
import { type Layer, prefixIn } from './router-layer.js';

interface Routing {
  middleware?: unknown;
  router?: Routing;
  stack?: unknown;
}

/** `router.all` lists each method that Node.js knows, or that the router was given. */
const MAX_METHODS = 6;

export const stacks: RouteLister = {
  entriesOf(thing) {
    const { middleware, router, stack = router?.stack } = Object(thing) as Routing;
    if (Array.isArray(middleware)) return [{ paths: ['/'], handlers: middleware }];
    return Array.isArray(stack) ? stack.flatMap(entriesOfLayer) : undefined;
  },
  // Both return a nameless closure, so nothing but their source tells them from other middleware.
  hidesRoutes: (middleware) =>
    typeof middleware === 'function' && /\.mountPath\s*=[^=]|next\(\) called multiple times/.test(`${middleware}`),
  opaqueMiddlewareName: 'Middleware from koa-mount or koa-compose',
  wrapperRemedy:
    'OpenTelemetry and Sentry wrap the routes of a router in app.use, so call openApiOf(router, options) before that. ' +
    "List what koa-mount mounts under its path, as in openApiOf({ '/': app, '/admin': admin }, options).",
};

function entriesOfLayer(layer: Layer): StackEntry[] {
  const { path, methods } = layer;
  const stack = keepMiddleware(layer);
  if (methods.length === 0) {
    const prefix = typeof path === 'string' ? prefixIn(path) : undefined;
    return [{ paths: [prefix], handlers: stack }];
  }
  // The router adds HEAD to each GET by itself.
  const named = methods.filter((method) => method !== 'HEAD' || !methods.includes('GET'));
  const paths = [typeof path === 'string' ? path : undefined];
  return (methods.length > MAX_METHODS ? ['ALL'] : named).map((method) => ({ method, paths, handlers: stack }));
}
