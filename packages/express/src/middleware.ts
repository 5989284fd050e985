import {
  errorOf,
  type Guard,
  type HttpOptions,
  prepareProblemResponse,
  RequestProblem,
  type TypedOptions,
} from '@routepact/core/internal';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { shareHiddenClasses } from './hidden-classes.js';
import { adaptMocks } from './mocks.js';
import { guardHandler, guardRoute } from './route-scope.js';

/** The options of every function here. */
export type Options = HttpOptions<Request>;

/**
 * The options, with a type parameter for each that types depend on. `Security` stays open to any handlers, because
 * those with untyped parameters are seen only after it has been fixed for the arguments before them.
 */
export type OptionsWith<Codecs, Streams, Uploads, Schemas, ReadOnly, Security> = Options &
  TypedOptions<Codecs, Streams, Uploads, Schemas, ReadOnly> & { security?: Security | Options['security'] };

/** Runs `handler`, or the next middleware, for a request that passes the guard. */
export function createMiddleware(guard: Guard<Request>, options: Options, handler?: RequestHandler): RequestHandler {
  function routepact(req: Request, res: Response, next: NextFunction): void {
    shareHiddenClasses(req, res);
    adaptMocks(req, res);
    guard(req, (error, responses) => {
      if (error) return fail(error, req, res, next, options);
      // Express would not see these failures: the call may come from a stream's event.
      try {
        if (handler) return run(handler, req, res, responses ? guardHandler(req, res, responses, next) : next, options);
        if (responses) guardRoute(req, res, responses);
      } catch (thrown) {
        return next(errorOf(thrown));
      }
      next();
    });
  }
  return routepact;
}

/** Writes the problems that a handler throws, and handles its rejected promise, which Express 4 ignores. */
export function run(handler: RequestHandler, req: Request, res: Response, next: NextFunction, options: Options): void {
  try {
    const result = handler(req, res, next) as PromiseLike<unknown> | undefined;
    if (typeof result?.then !== 'function') return;
    result.then(undefined, (thrown) => fail(errorOf(thrown), req, res, next, options));
  } catch (thrown) {
    fail(errorOf(thrown), req, res, next, options);
  }
}

export function fail(error: unknown, req: Request, res: Response, next: NextFunction, options: Options): void {
  if (options.onInvalid === 'next') next(error);
  else sendProblem(error, req, res, next, options);
}

/** Writes a `RequestProblem`, and hands on any other error. */
export function sendProblem(error: unknown, req: Request, res: Response, next: NextFunction, options: Options): void {
  if (!(error instanceof RequestProblem) || res.headersSent) {
    next(error);
    return;
  }
  try {
    const { status, body } = prepareProblemResponse(error, res, req, options);
    res.status(status).end(body);
  } catch (thrown) {
    next(errorOf(thrown));
  }
}
