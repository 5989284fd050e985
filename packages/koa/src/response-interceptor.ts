import type { ServerResponse } from 'node:http';
import {
  type HeaderValues,
  holdsBigint,
  isBodiless,
  type JsonBody,
  prepareJsonBody,
  type ResponseGuard,
  ResponseInterceptor,
  type ResponseSnapshot,
  streamFormatOf,
  writeHandlerOf,
} from '@routepact/core/internal';
import type { Context, Response } from 'koa';
import { type BodyListener, hookApp } from './app-hooks.js';

/** Has `guard` check the response, as the handler and the middleware around it leave it. */
export function guardResponse(ctx: Context, guard: ResponseGuard<Context>): KoaInterceptor | undefined {
  const sampled = guard.samples();
  if (!sampled && !guard.strips && !guard.encodes) return undefined;
  const interceptor = interceptorOf(ctx.response) ?? new KoaInterceptor(ctx);
  interceptor.add({ guard, sampled });
  if (guard.checksStreams) keepItemsUncompressed(ctx);
  return interceptor;
}

/** koa-compress would hold the items of a stream back, and decides before they are written. It reads `ctx.compress`. */
function keepItemsUncompressed(ctx: Context): void {
  let wanted: unknown = ctx.compress;
  Object.defineProperty(ctx, 'compress', {
    configurable: true,
    get: () => (streamFormatOf(ctx.type.toLowerCase()) ? false : wanted),
    set(value) {
      wanted = value;
    },
  });
}

/** Koa 3 would report a stream that is not read to its end as an error of the app. */
export function ignorePrematureClose(ctx: Context): void {
  const { onerror } = ctx;
  ctx.onerror = (error: NodeJS.ErrnoException) => {
    if (error?.code !== 'ERR_STREAM_PREMATURE_CLOSE') onerror.call(ctx, error);
  };
}

function interceptorOf(response: Response): KoaInterceptor | undefined {
  return writeHandlerOf(response.res) as KoaInterceptor | undefined;
}

/** Middleware further up may still change the body, so it is checked when Koa writes it. */
class KoaInterceptor extends ResponseInterceptor<Context> implements BodyListener {
  /** The body as Koa is about to send it. */
  #json: JsonBody | undefined;
  /** What the body was before a compressing stream took its place. */
  #uncompressed: unknown;
  /** The body that `#encodeBody` has left, which must not be encoded twice. */
  #encoded: unknown;

  constructor(ctx: Context) {
    super(ctx, ctx.res);
    hookApp(ctx, interceptorOf);
  }

  get jsonText(): string | undefined {
    return this.#json?.text;
  }

  beforeBodySet(body: unknown): void {
    this.#restoreBody();
    const { response } = this.incoming;
    if (!isCompressor(body)) this.#uncompressed = undefined;
    else if (body !== response.body) this.#uncompressed = response.body;
  }

  /** Writes a JSON body in place of Koa, which then finds the text in `ctx.body`. */
  beforeRespond(): void {
    const ctx = this.incoming;
    const { respond, response, body } = ctx;
    if (respond === false || !response.writable || !this.isOpen) return;
    if (!isJsonBody(body) || !sendsBody(this.response)) return;
    const json = this.prepareJson(body, '', body === this.#encoded ? undefined : this.bodyEncoder());
    if (!json) return;
    this.#json = json;
    const { text } = json;
    if (!showsAsBody(ctx, text)) this.#restoreBody();
    else if (!this.response.hasHeader('transfer-encoding'))
      response.set('Content-Length', Buffer.byteLength(text) as never);
  }

  /** Whoever reads `ctx.body` from now on finds the app's own value again. */
  #restoreBody(): void {
    this.#json = undefined;
  }

  /** Notes that the handler is done: headers that come later are those of the middleware further up. */
  noteHandlerDone<Result>(result: Result): Result {
    this.history.after ??= this.response.getHeaderNames();
    return result;
  }

  /**
   * Middleware further up may write the JSON itself, as koa-compress does, so it must find a body that
   * `JSON.stringify` can take. With a large integer, only the text is such a body.
   */
  #encodeBody(): void {
    const encode = this.bodyEncoder();
    if (!encode || !this.isOpen) return;
    const { response } = this.incoming;
    const { body } = response;
    if (!isJsonBody(body) || body === this.#encoded) return;
    const wire = encode(body);
    if (wire === body && !holdsBigint(wire)) return;
    const type = response.get('Content-Type');
    const staysValue = typeof wire === 'object' && wire !== null && !holdsBigint(wire);
    this.#encoded = staysValue ? wire : (prepareJsonBody(wire, undefined, (same) => same)?.text ?? wire);
    response.body = this.#encoded;
    response.set('Content-Type', type);
  }

  #succeeded(result: unknown): unknown {
    this.noteHandlerDone(result);
    this.#encodeBody();
    return result;
  }

  protected watchHeaders(values: HeaderValues): void {
    values.watch(this.incoming.response, 'set');
  }

  /** Waits for an async handler. A failure is passed on in a new promise, so that it does not count as handled. */
  noteHandlerDoneAfter(result: unknown): unknown {
    if (!(result instanceof Promise)) return this.#succeeded(result);
    return result.then(
      (value) => this.#succeeded(value),
      (thrown) => Promise.reject(this.noteHandlerDone(thrown)),
    );
  }

  protected override onStreamDiscarded(): void {
    ignorePrematureClose(this.incoming);
  }

  protected fillSnapshot(snapshot: ResponseSnapshot, ending: boolean): void {
    const ctx = this.incoming;
    const json = this.#json;
    this.#restoreBody();
    if (json && snapshot.body === json.text) snapshot.json = json;
    else if (ctx.respond !== false && this.history.after) this.#fillFrom(ctx.body, snapshot, ending);
  }

  #fillFrom(body: unknown, snapshot: ResponseSnapshot, ending: boolean): void {
    if (ending) {
      // This is what Koa would have sent for a GET.
      snapshot.body ??= isJsonBody(body) ? JSON.stringify(body) : isTextOrBytes(body) ? body : undefined;
    } else if (snapshot.coding !== undefined && isTextOrBytes(this.#uncompressed)) {
      snapshot.body = this.#uncompressed;
      snapshot.coding = undefined;
    }
  }
}

/** False where an accessor of the app's own, in front of ours, makes something else of the text. */
function showsAsBody(ctx: Context, text: string): boolean {
  try {
    return ctx.body === text;
  } catch {
    return false;
  }
}

function sendsBody({ req, statusCode, headersSent }: ServerResponse): boolean {
  return req.method !== 'HEAD' && !isBodiless(statusCode) && !headersSent;
}

/** One of zlib's streams, as koa-compress makes them. */
function isCompressor(value: unknown): boolean {
  return typeof value === 'object' && value !== null && 'pipe' in value && 'flush' in value && 'bytesWritten' in value;
}

function isTextOrBytes(body: unknown): body is string | Buffer {
  return typeof body === 'string' || Buffer.isBuffer(body);
}

/** True for a body that Koa sends as JSON: not text, bytes or any kind of stream. */
function isJsonBody(body: unknown): boolean {
  if (body === null || body === undefined || isTextOrBytes(body)) return false;
  const { pipe, getReader, arrayBuffer } = body as Record<string, unknown>;
  return typeof pipe !== 'function' && typeof getReader !== 'function' && typeof arrayBuffer !== 'function';
}
