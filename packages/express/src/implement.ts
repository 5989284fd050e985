import { type Dispatch, type Dispatcher, errorOf } from '@routepact/core/internal';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { ExpressHandlerCall } from './handler-call.js';
import { shareHiddenClasses } from './hidden-classes.js';
import { fail, type Options, run } from './middleware.js';
import { adaptMocks } from './mocks.js';
import { guardResponse } from './response-interceptor.js';

/** The middleware that `implement` returns. */
export function createImplementation(dispatch: Dispatcher<Request>, options: Options): RequestHandler {
  function serve({ check, operation }: Dispatch<Request>, req: Request, res: Response, next: NextFunction): void {
    const failed = (thrown: unknown) => fail(errorOf(thrown), req, res, next, options);
    check(req, (error, responses) => {
      if (error) return failed(error);
      // Express would not see these failures: the call may come from a stream's event.
      try {
        if (operation.handler)
          return new ExpressHandlerCall(req, res, operation, responses, failed).run()?.catch(failed);
        if (responses) guardResponse(req, res, responses);
      } catch (thrown) {
        return failed(thrown);
      }
      next();
    });
  }

  /** Runs the operation's middleware from `index` on, and then serves the request. */
  function runFrom(index: number, found: Dispatch<Request>, req: Request, res: Response, next: NextFunction): void {
    const middleware = found.operation.middleware[index] as RequestHandler | undefined;
    const proceed = (signal?: unknown) =>
      signal ? fail(signal, req, res, next, options) : runFrom(index + 1, found, req, res, next);
    if (!middleware) serve(found, req, res, next);
    // As on a route, an error handler is passed over while there is no error.
    else if (middleware.length > 3) proceed();
    else run(middleware, req, res, proceed, options);
  }

  return function routepact(req, res, next) {
    shareHiddenClasses(req, res);
    adaptMocks(req, res);
    const found = dispatch(req);
    if (found === undefined) return next();
    if (found instanceof Error) return fail(found, req, res, next, options);
    req.params = { ...req.params, ...found.params } as Request['params'];
    if (!found.security) return serve(found, req, res, next);
    found.security(req, (error) => (error ? fail(error, req, res, next, options) : runFrom(0, found, req, res, next)));
  };
}
