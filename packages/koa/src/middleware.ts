import {
  type Guard,
  type HttpOptions,
  prepareProblemResponse,
  RequestProblem,
  type ResponseGuard,
} from '@routepact/core/internal';
import type { Context, Middleware, Next } from 'koa';
import { guardResponse } from './response-interceptor.js';
import { warnIfSkippable } from './router-layer.js';

/** The options of every function here. */
export type Options = HttpOptions<Context>;

type Handler = (ctx: Context, next: Next) => unknown;

/** Runs `handler`, or the next middleware, for a request that passes the guard. */
export function createMiddleware(guard: Guard<Context>, options: Options, handler?: Handler): Middleware {
  function proceed(error: Error | undefined, ctx: Context, next: Next): unknown {
    if (error) return fail(error, ctx, options);
    if (!handler) return next();
    try {
      const result = handler(ctx, next) as PromiseLike<unknown> | undefined;
      return typeof result?.then === 'function'
        ? result.then(undefined, (thrown) => fail(thrown, ctx, options))
        : result;
    } catch (thrown) {
      return fail(thrown, ctx, options);
    }
  }

  function resume(error: Error | undefined, responses: ResponseGuard<Context> | undefined, ctx: Context, next: Next) {
    let interceptor: ReturnType<typeof guardResponse>;
    try {
      interceptor = responses && guardResponse(ctx, responses);
      const result = proceed(error, ctx, next);
      return Promise.resolve(interceptor ? interceptor.noteHandlerDoneAfter(result) : result);
    } catch (thrown) {
      interceptor?.noteHandlerDone(thrown);
      return Promise.reject(thrown);
    }
  }

  let isFirstRequest = true;
  return function routepact(ctx, next) {
    if (isFirstRequest) warnIfSkippable(ctx);
    isFirstRequest = false;
    let result: Promise<unknown> | undefined;
    let resolve: ((result: Promise<unknown>) => void) | undefined;
    guard(ctx, (error, responses) => {
      result = resume(error, responses, ctx, next);
      resolve?.(result);
    });
    // With no body to read, the guard is done by now.
    return (
      result ??
      new Promise((given) => {
        resolve = given;
      })
    );
  };
}

function fail(error: unknown, ctx: Context, options: Options): void {
  if (options.onInvalid === 'next') throw error;
  sendProblem(error, ctx, options);
}

/** Writes a `RequestProblem`, and throws any other error again. */
export function sendProblem(error: unknown, ctx: Context, options: Options): void {
  if (!(error instanceof RequestProblem) || ctx.headerSent) throw error;
  const { status, body } = prepareProblemResponse(error, ctx.res, ctx, options);
  ctx.status = status;
  ctx.body = body;
}
