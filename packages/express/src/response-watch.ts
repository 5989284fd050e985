// Each hook is a plain property. An accessor, or a prototype that stands in for them all, costs Express a tenth of a request.
import { writeHandlerOf } from '@routepact/core/internal';
import type { Response } from 'express';
import type { Sender } from './default-methods.js';

const WRITING = ['end', 'write', 'writeHead', 'flushHeaders'] as const;

/** The methods that begin an answer. Express's others, such as `redirect` and `download`, call one of them at once. */
const ANSWERING = [...WRITING, 'json', 'jsonp', 'send', 'sendFile', 'render'] as const;

type Name = (typeof ANSWERING)[number];

const ON_USE = Symbol('routepact.onUse');
type Watched = Response & { [ON_USE]?: () => void };
type Methods = Record<Name, Sender>;

/** True where earlier middleware has put methods on the response itself. */
export function hasOwnMethods(res: Response): boolean {
  return ANSWERING.some((name) => Object.hasOwn(res, name));
}

/**
 * Calls `onUse` before a method that answers first runs. Returns a function that ends the watch, which `onUse` must
 * call. Methods that the response has of its own are not watched.
 */
export function watchResponse(res: Watched, onUse: () => void): () => void {
  const methods = res as unknown as Methods;
  const names = ANSWERING.filter((name) => !Object.hasOwn(res, name));
  res[ON_USE] = onUse;
  for (const name of names) methods[name] = HOOKS[name];
  return () => {
    res[ON_USE] = undefined;
    // A handler may give the response to another Express app, which sets a prototype of its own.
    const inherited: Methods = Object.getPrototypeOf(res);
    for (const name of names) if (methods[name] === HOOKS[name]) methods[name] = inherited[name];
  };
}

const HOOKS = Object.fromEntries(ANSWERING.map((name) => [name, hookFor(name)])) as Methods;

function hookFor(name: Name): Sender {
  return function hook(this: Watched, ...args) {
    const methods = this as unknown as Methods;
    const isOutermost = methods[name] === hook;
    this[ON_USE]?.();
    if (isOutermost && methods[name] !== hook) return methods[name].apply(this, args);
    // Whoever has bound or wrapped the hook has run already, and what follows is the framework's own method.
    const inherited: Sender = Object.getPrototypeOf(this)[name];
    const interceptor = writeHandlerOf(this);
    const writing = WRITING.find((one) => one === name);
    if (!interceptor || !writing) return inherited.apply(this, args);
    return interceptor.intercept(writing, inherited as never, args) as Response;
  };
}
