import { getOrCreate, hookWrites } from '@routepact/core/internal';
import type { Response } from 'express';

/** The methods that begin an answer. Express's others, such as `redirect` and `download`, call one of them at once. */
const ANSWERING = ['json', 'jsonp', 'send', 'sendFile', 'sendfile', 'render', 'write', 'writeHead', 'flushHeaders'];

const listeners = new WeakMap<object, () => void>();
const watchingPrototypes = new WeakMap<object, object>();

/** True where earlier middleware has put methods on the response itself, in front of any that could be watched. */
export function hasOwnMethods(res: Response): boolean {
  return Object.hasOwn(res, 'end') || ANSWERING.some((name) => Object.hasOwn(res, name));
}

/**
 * Calls `onUse` when a method that answers is first read or replaced. Returns a function that ends the watch, which
 * `onUse` must call. Each property that is added to an Express response costs it a new hidden class, so one prototype
 * stands in for all these methods.
 */
export function watchResponse(res: Response, onUse: () => void): () => void {
  const prototype = Object.getPrototypeOf(res);
  const watching = getOrCreate(watchingPrototypes, prototype, watchingPrototypeOver);
  // A handler may give the response to another Express app, which sets a prototype of its own.
  const unhook = Object.hasOwn(res, 'end') ? undefined : hookWrites(res, ['end'], onUse);
  listeners.set(res, onUse);
  Object.setPrototypeOf(res, watching);
  return () => {
    listeners.delete(res);
    if (Object.getPrototypeOf(res) === watching) Object.setPrototypeOf(res, prototype);
    unhook?.();
  };
}

function watchingPrototypeOver(prototype: object): object {
  const watching = Object.create(prototype);
  for (const name of ANSWERING) {
    Object.defineProperty(watching, name, {
      get() {
        const onUse = listeners.get(this);
        onUse?.();
        return Reflect.get(onUse ? this : prototype, name);
      },
      set(method) {
        const onUse = listeners.get(this);
        onUse?.();
        Reflect.set(onUse ? this : prototype, name, method);
      },
    });
  }
  return watching;
}
