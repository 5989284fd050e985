import type { ServerResponse } from 'node:http';
import { type Method, type MethodName, writeHandlerOf } from '../response/patch-methods.js';

/**
 * Calls `onWrite` before one of these methods first writes, and gives that call to the interceptor which `onWrite` may
 * have attached. Returns a function that takes the hooks off.
 */
export function hookWrites(response: ServerResponse, names: readonly MethodName[], onWrite: () => void): () => void {
  const methods = response as unknown as Record<MethodName, Method>;
  const inner = names.map((name) => methods[name]);
  let isHooked = true;
  const hooks = names.map((name, index) => {
    // It may be called after it was taken off, by whoever has bound or wrapped it.
    methods[name] = (...args) => {
      if (isHooked) onWrite();
      const interceptor = writeHandlerOf(response);
      return interceptor ? interceptor.intercept(name, inner[index], args) : inner[index].apply(response, args);
    };
    return methods[name];
  });
  return () => {
    isHooked = false;
    for (let i = 0; i < names.length; i++) if (methods[names[i]] === hooks[i]) methods[names[i]] = inner[i];
  };
}
