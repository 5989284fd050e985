import type { Dispatch, Dispatcher, Guard, ResponseGuard } from '@routepact/core/internal';
import type { Context, Middleware, Next } from 'koa';
import { KoaHandlerCall } from './handler-call.js';
import { afterGuard, fail, type Options, passOn, writingProblems } from './middleware.js';
import { warnIfSkippable } from './router-layer.js';

/** The middleware that `implement` returns. */
export function createImplementation(dispatch: Dispatcher<Context>, options: Options): Middleware {
  /** Goes on for a request that passes the guard, and writes the problems that come of it. */
  function guarded(guard: Guard<Context>, ctx: Context, proceed: (responses?: ResponseGuard<Context>) => unknown) {
    return afterGuard(guard, ctx, (error, responses) => (error ? fail(error, ctx, options) : proceed(responses)));
  }

  function serve({ check, operation }: Dispatch<Context>, ctx: Context, next: Next): Promise<unknown> {
    return guarded(check, ctx, (responses) =>
      operation.handler
        ? writingProblems(() => new KoaHandlerCall(ctx, operation, responses).serve(), ctx, options)
        : passOn(ctx, responses, next),
    );
  }

  /** Runs the operation's middleware from `index` on, and then serves the request. */
  async function runFrom(index: number, found: Dispatch<Context>, ctx: Context, next: Next): Promise<unknown> {
    const middleware = found.operation.middleware[index] as Middleware | undefined;
    if (!middleware) return serve(found, ctx, next);
    let hasGoneOn = false;
    return middleware(ctx, () => {
      if (hasGoneOn) return Promise.reject(new Error(`Middleware of ${found.operation.route} called next() twice.`));
      hasGoneOn = true;
      return runFrom(index + 1, found, ctx, next);
    });
  }

  let isFirstRequest = true;
  return function routepact(ctx, next) {
    if (isFirstRequest) warnIfSkippable(ctx);
    isFirstRequest = false;
    const found = dispatch(ctx);
    if (found === undefined) return next();
    if (found instanceof Error) return guarded((_, done) => done(found), ctx, next);
    const { operation, security } = found;
    if (operation.handler || security) ctx.params = { ...ctx.params, ...found.params };
    if (!security) return serve(found, ctx, next);
    return guarded(security, ctx, () => writingProblems(() => runFrom(0, found, ctx, next), ctx, options));
  };
}
