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
  const inherited: Response = Object.getPrototypeOf(res);
  return (
    res.end !== inherited.end ||
    res.write !== inherited.write ||
    res.writeHead !== inherited.writeHead ||
    res.flushHeaders !== inherited.flushHeaders ||
    res.json !== inherited.json ||
    res.jsonp !== inherited.jsonp ||
    res.send !== inherited.send ||
    res.sendFile !== inherited.sendFile ||
    res.render !== inherited.render
  );
}

/**
 * Calls `onUse` before a method that answers first runs. Returns a function that ends the watch, which `onUse` must
 * call. Methods that the response has of its own are not watched.
 */
export function watchResponse(res: Watched, onUse: () => void): () => void {
  res[ON_USE] = onUse;
  replaceMethods(res as unknown as Methods, Object.getPrototypeOf(res), HOOKS);
  return () => {
    res[ON_USE] = undefined;
    // A handler may give the response to another Express app, which sets a prototype of its own.
    replaceMethods(res as unknown as Methods, HOOKS, Object.getPrototypeOf(res));
  };
}

/** The names are written out, because V8 is slow to read and store under a name that varies. */
function replaceMethods(res: Methods, old: Methods, next: Methods): void {
  if (res.end === old.end) res.end = next.end;
  if (res.write === old.write) res.write = next.write;
  if (res.writeHead === old.writeHead) res.writeHead = next.writeHead;
  if (res.flushHeaders === old.flushHeaders) res.flushHeaders = next.flushHeaders;
  if (res.json === old.json) res.json = next.json;
  if (res.jsonp === old.jsonp) res.jsonp = next.jsonp;
  if (res.send === old.send) res.send = next.send;
  if (res.sendFile === old.sendFile) res.sendFile = next.sendFile;
  if (res.render === old.render) res.render = next.render;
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
