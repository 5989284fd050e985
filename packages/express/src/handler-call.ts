import { finished, type Readable } from 'node:stream';
import {
  HandlerCall,
  type HeaderValues,
  type Implemented,
  type JsonBody,
  type ResponseGuard,
  writeHandlerOf,
} from '@routepact/core/internal';
import type { NextFunction, Request, Response } from 'express';
import { isDefaultJson, isDefaultSend, type Sender } from './default-methods.js';
import { guardResponse } from './response-interceptor.js';
import { hasOwnMethods, watchResponse } from './response-watch.js';

/** Sends a handler's answer with `res.send`, which adds the ETag and sees to HEAD and 304. */
export class ExpressHandlerCall extends HandlerCall<Request> {
  readonly #res: Response;
  readonly #fail: NextFunction;
  #hasReachedForResponse = false;

  /** `fail` gets the errors of a stream. */
  constructor(
    req: Request,
    res: Response,
    operation: Implemented,
    guard: ResponseGuard<Request> | undefined,
    fail: NextFunction,
  ) {
    super(req, res, operation, guard);
    this.#res = res;
    this.#fail = fail;
  }

  protected watch(): () => void {
    if (hasOwnMethods(this.#res)) this.intercept();
    return watchResponse(this.#res, () => {
      this.#hasReachedForResponse = true;
      this.intercept();
    });
  }

  protected watchHeaders(values: HeaderValues): void {
    values.watch(this.#res, 'set');
    values.watch(this.#res, 'header');
  }

  protected attach(guard: ResponseGuard<Request>): void {
    guardResponse(this.incoming, this.#res, guard);
  }

  /** A stream that is piped to the response has written nothing yet, but listens for its errors. */
  protected hasAnswered(): boolean {
    const res = this.#res;
    const interceptor = writeHandlerOf(res) as { isOpen: boolean } | undefined;
    const hasWritten = res.headersSent || res.writableEnded || interceptor?.isOpen === false;
    return hasWritten || this.#hasReachedForResponse || res.listenerCount('error') > 0;
  }

  protected writesUsualJson(): boolean {
    const { app, json, send } = this.#res;
    const hasSettings = app.get('json replacer') || app.get('json spaces') || app.get('json escape');
    return !hasSettings && isDefaultJson(json as Sender) && isDefaultSend(send as Sender);
  }

  protected setStatus(status: number): void {
    this.#res.statusCode = status;
  }

  protected sendValue(value: unknown): void {
    this.#res.json(value);
  }

  protected sendJson(json: JsonBody, stripped: string | undefined): void {
    this.#res.send(stripped ?? json.text);
  }

  protected sendWhole(content: string | Buffer | undefined): void {
    this.#res.send(content);
  }

  protected sendReplacement(content: Buffer): void {
    this.#res.end(content);
  }

  /** Not by `pipeline`, which would cut the connection even where the error handlers can still answer. */
  protected sendStream(stream: Readable): void {
    const res = this.#res;
    finished(res, () => stream.destroy());
    finished(stream, { writable: false }, (error) => {
      if (!error || res.writableEnded || res.destroyed) return;
      stream.unpipe(res);
      if (!res.headersSent) this.withdrawHead();
      this.#fail(error);
    });
    if (this.incoming.method === 'HEAD') res.end();
    else stream.pipe(res);
  }

  protected reportError(error: unknown): void {
    this.#fail(error);
  }
}
