import type { Context, Response } from 'koa';

/** The hooks that Koa lacks, which an interceptor needs in order to see and replace `ctx.body`. */
export interface BodyListener {
  /** What `ctx.body` gives in place of the body, where it is not `undefined`. */
  readonly jsonText: string | undefined;
  /** Called before `ctx.body` is given this value. */
  beforeBodySet(body: unknown): void;
  /** Called once all middleware is done, just before Koa writes the response. What it throws goes to `ctx.onerror`. */
  beforeRespond(): void;
}

type Find = (response: Response) => BodyListener | undefined;

interface App {
  handleRequest(ctx: Context, middleware: (ctx: Context) => MiddlewareResult | Promise<unknown>): unknown;
}

const HOOKED = Symbol('routepact.hooked');

/** Makes the app of this request call the listeners that `find` gives. That is slow, so it is done once for an app. */
export function hookApp(ctx: Context, find: Find): void {
  const { response } = ctx;
  // An accessor that middleware has given this one response need not lead to the app's.
  const hasOwnBody = Object.hasOwn(response, 'body');
  if (HOOKED in response && !hasOwnBody) return;
  const prototype = Object.getPrototypeOf(response);
  if (hasOwnBody || !hookBody(prototype, find)) {
    hookBody(response, find);
    return;
  }
  Object.defineProperty(prototype, HOOKED, { value: true });
  hookSending(ctx.app as unknown as App, find);
}

/** False where `target` has an accessor that can't be replaced, as `defineProperty` makes them by default. */
function hookBody(target: Response, find: Find): boolean {
  const { get, set } = bodyAccessorOf(target);
  return Reflect.defineProperty(target, 'body', {
    configurable: true,
    get(this: Response) {
      return find(this)?.jsonText ?? get?.call(this);
    },
    set(this: Response, value: unknown) {
      find(this)?.beforeBodySet(value);
      set?.call(this, value);
    },
  });
}

function bodyAccessorOf(prototype: object): PropertyDescriptor {
  return Object.getOwnPropertyDescriptor(prototype, 'body') ?? bodyAccessorOf(Object.getPrototypeOf(prototype));
}

/**
 * Koa has no event for this moment, and `handleRequest` is not documented. Only speed depends on it: a request that
 * does not come through here, as the first one does not, has its JSON parsed from the text.
 */
function hookSending(app: App, find: Find): void {
  if (!hasDefaultHandling(app)) return;
  const { handleRequest } = app;
  app.handleRequest = function (ctx, middleware) {
    return handleRequest.call(
      this,
      ctx,
      (given) => new MiddlewareResult(middleware(given) as Promise<unknown>, given, find),
    );
  };
}

/** Koa only calls `then` on what its middleware gives, with the function that writes. This spares a promise. */
class MiddlewareResult {
  readonly #done: Promise<unknown>;
  readonly #ctx: Context;
  readonly #find: Find;

  constructor(done: Promise<unknown>, ctx: Context, find: Find) {
    this.#done = done;
    this.#ctx = ctx;
    this.#find = find;
  }

  then(write: (result: unknown) => unknown, fail?: (error: unknown) => unknown): Promise<unknown> {
    return this.#done.then((result) => {
      this.#find(this.#ctx.response)?.beforeRespond();
      const written = write(result);
      // For a text Koa gives Node's response, on whose many prototypes the promise would look for a `then`.
      return written === this.#ctx.res ? undefined : written;
    }, fail);
  }
}

/** A subclass or a plugin may do more between the middleware and the writing, and must find the real body there. */
function hasDefaultHandling(app: App): boolean {
  let owners = 0;
  for (let link = app; link; link = Object.getPrototypeOf(link)) if (Object.hasOwn(link, 'handleRequest')) owners++;
  return owners === 1 && /statusCode\s*=\s*404[\s\S]*\)\.then\(\w+\)\.catch\(/.test(String(app.handleRequest));
}
