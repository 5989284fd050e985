import type { Readable } from 'node:stream';
import {
  type AnyAnswer,
  errorOf,
  HandlerCall,
  type HeaderValues,
  holdsBigint,
  type Implemented,
  type JsonBody,
  type ResponseGuard,
  writeHandlerOf,
} from '@routepact/core/internal';
import type { Context } from 'koa';
import { guardResponse, ignorePrematureClose } from './response-interceptor.js';
import { watchResponse } from './response-watch.js';

/** Leaves a handler's answer on `ctx`, for the middleware further up to see and for Koa to write. */
export class KoaHandlerCall extends HandlerCall<Context> {
  readonly #bodyBefore: unknown;
  readonly #hadStatus: boolean;
  #interceptor: ReturnType<typeof guardResponse>;

  constructor(ctx: Context, operation: Implemented, guard: ResponseGuard<Context> | undefined) {
    super(ctx, ctx.res, operation, guard);
    this.#bodyBefore = ctx.body;
    this.#hadStatus = hasExplicitStatus(ctx);
  }

  /** Runs the handler, and tells the interceptor, if there is one by then, that it is done. */
  serve(): unknown {
    const done = () => this.#interceptor?.noteHandlerDoneAfter(undefined);
    const failed = (thrown: unknown) => {
      this.#interceptor?.noteHandlerDone(thrown);
      throw thrown;
    };
    let sent: Promise<void> | void;
    try {
      sent = this.run();
    } catch (thrown) {
      return failed(thrown);
    }
    return sent ? sent.then(done, failed) : done();
  }

  /** `ctx.body` is written only later, so nothing but a write to `ctx.res` needs watching. */
  protected watch(): (() => void) | undefined {
    // An earlier contract's interceptor must see this guard's result, and so runs it.
    if (!this.guard || writeHandlerOf(this.response)) return void this.intercept();
    return watchResponse(this.response, () => this.intercept());
  }

  protected watchHeaders(values: HeaderValues): void {
    values.watch(this.incoming.response, 'set');
  }

  protected attach(guard: ResponseGuard<Context>): void {
    this.#interceptor = guardResponse(this.incoming, guard);
  }

  /** An arrow function that assigns to `ctx.body` returns the body, which may have a `status` of its own. */
  protected override isAnswer(result: unknown): result is AnyAnswer {
    return super.isAnswer(result) && result !== this.incoming.body;
  }

  protected hasAnswered(): boolean {
    const ctx = this.incoming;
    const hasStatus = ctx.status !== this.statusBefore || (!this.#hadStatus && hasExplicitStatus(ctx));
    return hasStatus || ctx.body !== this.#bodyBefore || ctx.respond === false || ctx.headerSent || !ctx.writable;
  }

  protected writesUsualJson(): boolean {
    return true;
  }

  protected setStatus(status: number): void {
    this.incoming.status = status;
  }

  /** Koa would take a string for the text itself, and null for no body. */
  protected sendValue(value: unknown): void {
    this.#setBody(typeof value === 'string' || value === null ? JSON.stringify(value) : value);
  }

  /** Middleware further up expects the value, but `JSON.stringify` can't write one with a large integer. */
  protected sendJson(json: JsonBody, stripped: string | undefined): void {
    if (json.isEncoded && holdsBigint(json.value)) this.#setBody(stripped ?? json.text);
    else this.sendValue(stripped === undefined ? json.value : JSON.parse(stripped));
  }

  protected sendWhole(content: string | Buffer | undefined): void {
    if (content === undefined) this.#sendNothing();
    else this.#setBody(content);
  }

  #sendNothing(): void {
    const ctx = this.incoming;
    const { status } = ctx;
    const headers = ctx.method === 'HEAD' ? this.response.getHeaders() : undefined;
    // Without a body of null, Koa sends the words of the status. With one, it sets a status and headers of its own.
    ctx.remove('Content-Type');
    ctx.body = null;
    ctx.status = status;
    for (const name of ['content-type', 'content-length']) if (headers?.[name]) ctx.set(name, `${headers[name]}`);
  }

  protected sendReplacement(content: Buffer): void {
    this.setStatus(this.response.statusCode);
    this.#setBody(content);
  }

  protected sendStream(stream: Readable): void {
    const { response } = this;
    ignorePrematureClose(this.incoming);
    // Koa 2 would leave the client waiting.
    stream.once('error', () => response.headersSent && response.destroy());
    this.#setBody(stream);
  }

  protected reportError(error: unknown): void {
    this.incoming.onerror(errorOf(error));
  }

  /** Koa 2 gives every value the type `application/json`. */
  #setBody(body: unknown): void {
    const { response } = this;
    const type = response.getHeader('content-type');
    this.incoming.body = body;
    if (type !== undefined && type !== response.getHeader('content-type')) response.setHeader('Content-Type', type);
  }
}

/** Koa starts each response as a 404, so only this flag tells that a handler has chosen that status. */
function hasExplicitStatus({ response }: Context): boolean {
  return (response as { _explicitStatus?: boolean })._explicitStatus === true;
}
