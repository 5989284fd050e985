import type { ServerResponse } from 'node:http';

export type Method = (this: ServerResponse, ...args: unknown[]) => unknown;
export type MethodName = 'end' | 'write' | 'flushHeaders' | 'writeHead';

export interface WriteCall {
  name: MethodName;
  method: Method;
  args: unknown[];
}

/** Gets each call that would send something, with the method that it was meant for. */
export interface WriteHandler {
  intercept(name: MethodName, method: Method, args: unknown[]): unknown;
}

const NO_WRAPPERS = {};

const PATCHED_METHODS = Symbol('routepact.interception');
type Intercepted = ServerResponse & { [PATCHED_METHODS]: PatchedMethods };

/**
 * Sends the calls of a response's writing methods to a `WriteHandler`.
 * Middleware that wraps `write` or `end` later, as
 * `compression` does, runs after it, so that it always sees what the handler sent.
 *
 * It is set up for every request, so the functions and descriptors are shared. An accessor is slow to define, and
 * nothing can hold a body back without wrapping `end`, so `write` only gets one when that happens.
 */
export class PatchedMethods {
  readonly handler: WriteHandler;
  /** The methods as they were before. */
  readonly inner: Record<MethodName, Method>;
  outerEnd: Method = hooks.end;
  /** Set once `write` has its accessor. */
  outerWrite: Method | undefined = undefined;
  /** What later middleware has put in place of each method, if anything. The handler's calls are meant for these. */
  wrappers: Partial<Record<MethodName, Method>> = NO_WRAPPERS;
  /** Methods that are assigned from now on are called directly. */
  released = false;

  constructor(response: ServerResponse, handler: WriteHandler) {
    const { end, write, flushHeaders, writeHead } = response;
    // First, so that a failure leaves the response as it was, for the framework to answer on.
    if (!Reflect.defineProperty(response, 'end', END)) {
      throw new TypeError("The response can't be checked: earlier middleware has made res.end unconfigurable.");
    }
    this.handler = handler;
    this.inner = { end, write, flushHeaders, writeHead } as PatchedMethods['inner'];
    (response as Intercepted)[PATCHED_METHODS] = this;
    response.writeHead = hooks.writeHead as never;
    response.flushHeaders = hooks.flushHeaders;
    response.write = hooks.write as never;
  }

  /** The method that a handler's own call of `name` is meant for. */
  outermost(name: MethodName): Method {
    return this.wrappers[name] ?? this.inner[name];
  }

  /** Drops what later middleware has wrapped, and lets earlier middleware put its own methods back. */
  unwrap(response: ServerResponse): void {
    this.released = true;
    this.outerEnd = hooks.end;
    response.write = hooks.write as never;
    response.writeHead = this.inner.writeHead as never;
  }
}

export function writeHandlerOf(response: ServerResponse): WriteHandler | undefined {
  return (response as Partial<Intercepted>)[PATCHED_METHODS]?.handler;
}

function hook(name: MethodName, wrapper?: Method): Method {
  return function (...args) {
    const { handler, inner } = (this as Intercepted)[PATCHED_METHODS];
    return handler.intercept(name, wrapper ?? inner[name], args);
  };
}

const hooks = {
  end: hook('end'),
  write: hook('write'),
  flushHeaders: hook('flushHeaders'),
  writeHead: hook('writeHead'),
};

const END: PropertyDescriptor = {
  configurable: true,
  get(this: Intercepted) {
    return this[PATCHED_METHODS].outerEnd;
  },
  set(this: Intercepted, wrapper: Method) {
    const methods = this[PATCHED_METHODS];
    methods.outerEnd = methods.released ? wrapper : hook('end', wrapper);
    methods.wrappers = { ...methods.wrappers, end: wrapper };
    if (methods.outerWrite) return;
    const { write } = this;
    Object.defineProperty(this, 'write', WRITE);
    this.write = write;
  },
};

const WRITE: PropertyDescriptor = {
  configurable: true,
  get(this: Intercepted) {
    return this[PATCHED_METHODS].outerWrite;
  },
  set(this: Intercepted, wrapper: Method) {
    const methods = this[PATCHED_METHODS];
    methods.outerWrite = methods.released || wrapper === hooks.write ? wrapper : hook('write', wrapper);
    methods.wrappers = { ...methods.wrappers, write: wrapper === hooks.write ? undefined : wrapper };
  },
};
