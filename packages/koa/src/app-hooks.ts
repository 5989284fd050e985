import type { Context, Response } from 'koa';

/** What the watch of one response needs to hear from Koa, and to tell it. */
export interface BodyListener {
  /** What `ctx.body` gives in place of the body, where it is not `undefined`. */
  readonly standIn: string | undefined;
  /** Called before `ctx.body` is given this value. */
  replacing(body: unknown): void;
  /** Called once all middleware is done, just before Koa writes the response. */
  sending(): void;
}

type Find = (response: Response) => BodyListener | undefined;

interface App {
  handleRequest(ctx: Context, middleware: (ctx: Context) => Promise<unknown>): unknown;
}

const HOOKED = Symbol('routepact.hooked');

/** Has the app of this request talk to the listeners that `find` gives. It is done once for an app, being slow. */
export function hookApp(ctx: Context, find: Find): void {
  if (HOOKED in ctx.response) return;
  const prototype = Object.getPrototypeOf(ctx.response);
  Object.defineProperty(prototype, HOOKED, { value: true });
  hookBody(prototype, find);
  hookSending(ctx.app as unknown as App, find);
}

function hookBody(prototype: Response, find: Find): void {
  const { get, set } = bodyAccessorOf(prototype);
  Object.defineProperty(prototype, 'body', {
    configurable: true,
    get(this: Response) {
      return find(this)?.standIn ?? get?.call(this);
    },
    set(this: Response, value: unknown) {
      find(this)?.replacing(value);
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
  const { handleRequest } = app;
  if (typeof handleRequest !== 'function') return;
  app.handleRequest = function (ctx, middleware) {
    return handleRequest.call(this, ctx, (given) => {
      const done = middleware(given);
      done.then(() => announce(find(given.response)), ignore);
      return done;
    });
  };
}

function announce(listener: BodyListener | undefined): void {
  try {
    listener?.sending();
  } catch {
    // Koa is about to read the same body, and has an error handler for that.
  }
}

function ignore(): void {}
