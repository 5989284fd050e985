// After `next('route')`, whatever answers the request is not bound by the contract on the route that it left.
import type { ResponseGuard } from '@routepact/core/internal';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { watchResponse } from './response-interceptor.js';

type Layer = { handle: unknown } & Record<string, RequestHandler | undefined>;
type Route = { stack: Layer[] };

const LEFT = Symbol('routepact.left');
type Leaver = Request & { [LEFT]?: Route[] };

/** For middleware, which may be on a route or on none. */
export function watchRoute(
  req: Leaver,
  res: Response,
  guard: ResponseGuard<Request>,
  middleware: RequestHandler,
): void {
  const route: Route | undefined = req.route;
  // Express leaves the last route on `req` when it goes on to `app.use`.
  if (!route?.stack.some(({ handle }) => handle === middleware)) {
    watchResponse(req, res, guard);
    return;
  }
  for (const layer of route.stack) if (layer.handle !== middleware) observe(layer, route);
  watchResponse(req, res, guard, () => !req[LEFT]?.includes(route));
}

/** For a handler, which also leaves by a plain `next()` to another route. Returns the `next` to give it. */
export function watchHandler(
  req: Leaver,
  res: Response,
  guard: ResponseGuard<Request>,
  next: NextFunction,
): NextFunction {
  const { route } = req;
  let goneOn = false;
  watchResponse(req, res, guard, () => !goneOn || (req.route === route && !req[LEFT]?.includes(route)));
  return (signal?: unknown) => {
    goneOn = true;
    noting(req, route, next)(signal);
  };
}

/** Express tells nobody of `next('route')`, so each handler of the route is given a `next` that does, once for all. */
function observe(layer: Layer, route: Route): void {
  // Express 5's name, then Express 4's.
  const name = layer.handleRequest ? 'handleRequest' : 'handle_request';
  const inherited = layer[name];
  if (!inherited || Object.hasOwn(layer, name)) return;
  layer[name] = (req, res, next) => inherited.call(layer, req, res, noting(req, route, next));
}

function noting(req: Leaver, route: Route, next: NextFunction): NextFunction {
  return (signal?: unknown) => {
    if (signal === 'route' || signal === 'router') req[LEFT] = [...(req[LEFT] ?? []), route];
    next(signal);
  };
}
