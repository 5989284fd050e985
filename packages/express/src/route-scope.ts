// After `next('route')`, whatever answers the request is not bound by the contract on the route that it left.
import type { ResponseGuard } from '@routepact/core/internal';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { makeMockCheckable } from './mocks.js';
import { guardResponse } from './response-interceptor.js';

type Layer = Record<string, RequestHandler | undefined>;
type Route = { stack: Layer[] };

const SKIPPED_ROUTES = Symbol('routepact.skippedRoutes');
type TrackedRequest = Request & { [SKIPPED_ROUTES]?: Route[] };

const observed = new WeakSet<Layer>();

/**
 * For middleware, which may be on a route or on none. Express leaves the last route on `req` when it goes on to
 * `app.use`, but a route that has been left is not skipped any more, so only the skips from now on count.
 */
export function guardRoute(req: TrackedRequest, res: Response, guard: ResponseGuard<Request>): void {
  makeMockCheckable(res);
  const route: Route | undefined = req.route;
  if (!route?.stack) {
    guardResponse(req, res, guard);
    return;
  }
  for (const layer of route.stack) if (!observed.has(layer)) observe(layer, route);
  const earlier = req[SKIPPED_ROUTES]?.length;
  guardResponse(req, res, guard, () => !req[SKIPPED_ROUTES]?.includes(route, earlier));
}

/** For a handler, which also leaves by a plain `next()` to another route. Returns the `next` to give it. */
export function guardHandler(
  req: TrackedRequest,
  res: Response,
  guard: ResponseGuard<Request>,
  next: NextFunction,
): NextFunction {
  makeMockCheckable(res);
  const { route } = req;
  let calledNext = false;
  guardResponse(req, res, guard, () => !calledNext || (req.route === route && !req[SKIPPED_ROUTES]?.includes(route)));
  return (signal?: unknown) => {
    calledNext = true;
    trackSkip(req, route, next)(signal);
  };
}

/** Express has no event for `next('route')`, so each layer of the route is patched, once, to record that call. */
function observe(layer: Layer, route: Route): void {
  // Express 5's name, then Express 4's.
  const name = layer.handleRequest ? 'handleRequest' : 'handle_request';
  const inherited = layer[name];
  observed.add(layer);
  if (!inherited) return;
  layer[name] = (req, res, next) => inherited.call(layer, req, res, trackSkip(req, route, next));
}

function trackSkip(req: TrackedRequest, route: Route, next: NextFunction): NextFunction {
  return (signal?: unknown) => {
    if (signal === 'route' || signal === 'router') req[SKIPPED_ROUTES] = [...(req[SKIPPED_ROUTES] ?? []), route];
    next(signal);
  };
}
