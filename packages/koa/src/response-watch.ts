// A Koa response keeps its prototype, so each hook can hold the method that it replaces. Express's can't: a sub-app
// gives the response other methods.
import type { ServerResponse } from 'node:http';
import { type Method, type MethodName, writeHandlerOf } from '@routepact/core/internal';

/**
 * Calls `onWrite` before the response is first written to, and gives that call to the interceptor which `onWrite` may
 * have attached. Returns a function that ends the watch.
 */
export function watchResponse(response: ServerResponse, onWrite: () => void): () => void {
  const methods = response as unknown as Record<MethodName, Method>;
  const { end, write, writeHead, flushHeaders } = methods;
  let isWatching = true;
  // A hook may be called after the watch has ended, by whoever has bound or wrapped it.
  const call = (name: MethodName, inner: Method, args: unknown[]) => {
    if (isWatching) onWrite();
    const interceptor = writeHandlerOf(response);
    return interceptor ? interceptor.intercept(name, inner, args) : inner.apply(response, args);
  };
  // The names are written out, because V8 is slow to store under a name that varies.
  const hooks: typeof methods = {
    end: (...args) => call('end', end, args),
    write: (...args) => call('write', write, args),
    writeHead: (...args) => call('writeHead', writeHead, args),
    flushHeaders: (...args) => call('flushHeaders', flushHeaders, args),
  };
  methods.end = hooks.end;
  methods.write = hooks.write;
  methods.writeHead = hooks.writeHead;
  methods.flushHeaders = hooks.flushHeaders;
  return () => {
    isWatching = false;
    if (methods.end === hooks.end) methods.end = end;
    if (methods.write === hooks.write) methods.write = write;
    if (methods.writeHead === hooks.writeHead) methods.writeHead = writeHead;
    if (methods.flushHeaders === hooks.flushHeaders) methods.flushHeaders = flushHeaders;
  };
}
