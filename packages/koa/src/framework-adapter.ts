import type { FrameworkAdapter } from '@routepact/core/internal';
import type { Context } from 'koa';
import { mountOf, pathOf } from './request-path.js';

export const frameworkAdapter: FrameworkAdapter<Context> = {
  request: (ctx) => ctx.req,
  response: (ctx) => ctx.res,
  path: pathOf,
  mount: mountOf,
  params: (ctx) => ctx.params ?? {},
  parsed: (ctx) => ctx.request as never,
  markRead(ctx) {
    // Where the body was empty, @koa/bodyparser would find the stream closed and answer 499.
    ctx.disableBodyParser = true;
  },
  setQuery(ctx, value) {
    // Koa's own setter would turn the values back into text.
    Object.defineProperty(ctx.request, 'query', { value, writable: true, enumerable: true, configurable: true });
  },
};
