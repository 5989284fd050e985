import {
  type Guard,
  type HttpOptions,
  prepareProblemResponse,
  RequestProblem,
  type ResponseGuard,
  type TypedOptions,
} from '@routepact/core/internal';
import type { Context, Middleware, Next } from 'koa';
import { guardResponse } from './response-interceptor.js';
import { warnIfSkippable } from './router-layer.js';

/** The options of every function here. */
export type Options = HttpOptions<Context>;

/**
 * The options, with a type parameter for each that types depend on. `Security` stays open to any handlers, because
 * those with untyped parameters are seen only after it has been fixed for the arguments before them.
 */
export type OptionsWith<Codecs, Streams, Uploads, Schemas, ReadOnly, Security> = Options &
  TypedOptions<Codecs, Streams, Uploads, Schemas, ReadOnly> & { security?: Security | Options['security'] };

type Handler = (ctx: Context, next: Next) => unknown;

/** Runs `handler`, or the next middleware, for a request that passes the guard. */
export function createMiddleware(guard: Guard<Context>, options: Options, handler?: Handler): Middleware {
  let isFirstRequest = true;
  return function routepact(ctx, next) {
    if (isFirstRequest) warnIfSkippable(ctx);
    isFirstRequest = false;
    return afterGuard(guard, ctx, (error, responses) => {
      if (error) return fail(error, ctx, options);
      return passOn(ctx, responses, handler ? () => writingProblems(() => handler(ctx, next), ctx, options) : next);
    });
  };
}

/** Runs the guard, and gives what `resume` then returns or throws as a promise. */
export function afterGuard(
  guard: Guard<Context>,
  ctx: Context,
  resume: (error: Error | undefined, responses: ResponseGuard<Context> | undefined) => unknown,
): Promise<unknown> {
  let result: Promise<unknown> | undefined;
  let resolve: ((result: Promise<unknown>) => void) | undefined;
  guard(ctx, (error, responses) => {
    try {
      result = Promise.resolve(resume(error, responses));
    } catch (thrown) {
      result = Promise.reject(thrown);
    }
    resolve?.(result);
  });
  // With no body to read, the guard is done by now.
  return (
    result ??
    new Promise((given) => {
      resolve = given;
    })
  );
}

/** Runs `answer`, and has the response that it leaves checked. */
export function passOn(ctx: Context, responses: ResponseGuard<Context> | undefined, answer: () => unknown): unknown {
  const interceptor = responses && guardResponse(ctx, responses);
  if (!interceptor) return answer();
  try {
    return interceptor.noteHandlerDoneAfter(answer());
  } catch (thrown) {
    throw interceptor.noteHandlerDone(thrown);
  }
}

/** Runs the app's own code, and writes a `RequestProblem` that it throws or rejects with. */
export function writingProblems(action: () => unknown, ctx: Context, options: Options): unknown {
  try {
    const result = action() as PromiseLike<unknown> | undefined;
    return typeof result?.then === 'function' ? result.then(undefined, (thrown) => fail(thrown, ctx, options)) : result;
  } catch (thrown) {
    return fail(thrown, ctx, options);
  }
}

export function fail(error: unknown, ctx: Context, options: Options): void {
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
