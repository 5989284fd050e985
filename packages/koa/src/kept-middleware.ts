// When a router is given to `app.use`, OpenTelemetry and Sentry replace the middleware of its layers with wrappers that
// lead nowhere. What a layer held before is kept on it, where Routepact has seen it by then.
import type { Layer } from './router-layer.js';

/** Enumerable, so that it goes with the copy that a router makes of a nested router's layer. */
const KEPT = Symbol('routepact.middleware');

/** All the middleware that the layer is known to have held. */
export function keepMiddleware(layer: Layer & { [KEPT]?: unknown[] }): unknown[] {
  layer[KEPT] = [...new Set([...(layer[KEPT] ?? []), ...layer.stack])];
  return layer[KEPT];
}

/** Makes a router of Routepact's own keep the middleware of each layer that it gets. */
export function keepingMiddleware<Router extends { stack: unknown[] }>(router: Router): Router {
  const { register } = router as unknown as { register(...args: unknown[]): unknown };
  return Object.assign(router, {
    register(this: Router, ...args: unknown[]) {
      const count = this.stack.length;
      const result = register.apply(this, args);
      for (const layer of this.stack.slice(count)) keepMiddleware(layer as Layer);
      return result;
    },
  });
}
