import type { ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import type { MediaType } from '../../contract/media-type.js';
import type { StreamFormat } from '../../contract/streams/format.js';
import type { HasValid } from '../request/framework-adapter.js';
import { HeaderValues } from '../response/header-encoding.js';
import { type HeaderMap, headersOf, headerText, restoreHeaders } from '../response/headers.js';
import type { ResponseInterceptor } from '../response/interceptor.js';
import { type JsonBody, prepareJsonBody } from '../response/json-body.js';
import { andThen, type MaybePromise } from '../response/maybe-promise.js';
import { writeHandlerOf } from '../response/patch-methods.js';
import { prepareReplacement, prepareStripped } from '../response/replacement.js';
import type { ResponseGuard } from '../response/response-guard.js';
import { VALID } from '../response/result.js';
import { type AttachedGuard, runResponseGuards, runs } from '../response/run-guards.js';
import { isBodiless, type ResponseSnapshot } from '../response/snapshot.js';
import { preventBuffering } from '../response/streams/connection.js';
import { ItemCheck } from '../response/streams/item-check.js';
import { ItemStream, type Items } from '../response/streams/item-stream.js';
import { type AnyAnswer, isAnswer, mistakeIn } from './answer.js';
import { answerBodyOf, contentTypeFor, discardBody } from './answer-body.js';
import { setAnswerHeaders } from './answer-headers.js';
import { type ContentType, contentTypeOf, type DeclaredAnswer } from './declared-answers.js';
import type { Implemented } from './implementation.js';

/**
 * Runs a handler for one request, and sends its answer. A body that is returned whole is checked here and then given
 * to the framework, with no interceptor on the response. For any other, and as soon as the handler itself reaches for
 * the response, the interceptor is attached as under `route`. An adapter extends it with its framework's ways to send.
 */
export abstract class HandlerCall<Incoming extends { originalUrl: string }> {
  protected readonly incoming: Incoming;
  protected readonly response: ServerResponse;
  protected readonly guard: ResponseGuard<Incoming> | undefined;
  protected readonly statusBefore: number;
  readonly #operation: Implemented;
  readonly #headersBefore: HeaderMap;
  #headerValues: HeaderValues | undefined;
  #unwatch: (() => void) | undefined;
  #isIntercepted = false;

  constructor(incoming: Incoming, response: ServerResponse, operation: Implemented, guard?: ResponseGuard<Incoming>) {
    this.incoming = incoming;
    this.response = response;
    this.guard = guard;
    this.statusBefore = response.statusCode;
    this.#operation = operation;
    this.#headersBefore = headersOf(response);
  }

  /** Sees to it that `intercept` is called before the handler writes. Returns a function that ends this. */
  protected abstract watch(): (() => void) | undefined;

  /** Has `values` watch the framework's own ways to set a header. */
  protected abstract watchHeaders(values: HeaderValues): void;

  /** Attaches the guard to the response's interceptor. */
  protected abstract attach(guard: ResponseGuard<Incoming>): void;

  /** True where the handler has answered through the framework, or has begun to. */
  protected abstract hasAnswered(): boolean;

  /** False where the app has changed how JSON is written, so that only the written text can be checked. */
  protected abstract writesUsualJson(): boolean;

  protected abstract setStatus(status: number): void;

  /** Sends a value that is yet to be checked, as a handler of `route` would. */
  protected abstract sendValue(value: unknown): void;

  /** Sends JSON that has been checked. `stripped` is its text, where the check has cut that. */
  protected abstract sendJson(json: JsonBody, stripped: string | undefined): void;

  protected abstract sendWhole(content: string | Buffer | undefined): void;

  protected abstract sendReplacement(content: Buffer): void;

  protected abstract sendStream(stream: Readable): void;

  /** Tells the framework of an error for which the connection has been cut. */
  protected abstract reportError(error: unknown): void;

  /** Throws, or rejects, with an error for the framework. */
  run(): MaybePromise<void> {
    try {
      const result = this.#callHandler() as PromiseLike<unknown> | undefined;
      const sent =
        typeof result?.then === 'function'
          ? Promise.resolve(result).then((resolved) => this.#conclude(resolved))
          : this.#conclude(result);
      return sent?.catch((thrown) => this.#fail(thrown));
    } catch (thrown) {
      return this.#fail(thrown);
    }
  }

  /** From now on, whatever is sent is checked as it is written. */
  protected intercept(): void {
    this.#stopWatching();
    if (this.#isIntercepted) return;
    this.#isIntercepted = true;
    if (!this.guard) return;
    this.attach(this.guard);
    const interceptor = this.#interceptor();
    if (interceptor) interceptor.history.before = this.#headersBefore;
    this.#encodeEarlierHeaders(this.response.statusCode);
  }

  #callHandler(): unknown {
    this.#unwatch = this.watch();
    if (this.guard?.encodesHeaders && !this.#isIntercepted) {
      this.#headerValues = new HeaderValues();
      this.watchHeaders(this.#headerValues);
    }
    const holder = this.incoming as HasValid;
    holder.valid ??= {};
    return this.#operation.handler?.(holder.valid, this.incoming);
  }

  #stopWatching(): void {
    const unwatch = this.#unwatch;
    this.#unwatch = undefined;
    unwatch?.();
  }

  /** For the headers that the handler set through the framework while no interceptor was there to see their values. */
  #encodeEarlierHeaders(status: number): void {
    const encoder = this.#headerValues && this.guard?.headerEncoderFor(status);
    if (encoder && !this.response.headersSent) this.#headerValues?.encode(this.response, encoder);
  }

  /** The app's error handlers are bound by the contract too. */
  #fail(thrown: unknown): never {
    this.intercept();
    throw thrown;
  }

  /** `result` is what the handler returned. An adapter may know that it is no answer, whatever it looks like. */
  protected isAnswer(result: unknown): result is AnyAnswer {
    return isAnswer(result);
  }

  #conclude(result: unknown): MaybePromise<void> {
    this.#stopWatching();
    if (this.isAnswer(result)) return this.#answer(result);
    if (!this.hasAnswered()) throw this.#error('neither returned { status, body } nor answered through the framework.');
    this.intercept();
  }

  #error(mistake: string): TypeError {
    return new TypeError(`The handler of ${this.#operation.route} ${mistake}`);
  }

  #answer(answer: AnyAnswer): MaybePromise<void> {
    const { response } = this;
    const mistake = response.headersSent ? 'returned an answer after the response had begun.' : mistakeIn(answer);
    try {
      if (mistake) throw this.#error(mistake);
      return this.#send(answer);
    } catch (thrown) {
      discardBody(answer.body);
      if (!response.headersSent) this.withdrawHead();
      throw thrown;
    }
  }

  /** An error handler must not send its own body under the head of an answer that has failed. */
  protected withdrawHead(): void {
    this.setStatus(this.statusBefore);
    restoreHeaders(this.response, this.#headersBefore);
  }

  #send(answer: AnyAnswer): MaybePromise<void> {
    const { response, guard } = this;
    const { status, headers, body } = answer;
    const declared = this.#operation.answers.for(status);
    this.setStatus(status);
    this.#encodeEarlierHeaders(status);
    if (headers) setAnswerHeaders(response, headers, declared.headerStyles, guard?.headerEncoderFor(status));
    if (body === undefined || (body === null && !declared.hasContent) || isBodiless(status)) {
      if (response.req.method !== 'HEAD') response.removeHeader('content-type');
      discardBody(body);
      return this.#sendWhole(undefined);
    }
    const { header, forText, media } = this.#contentTypeOf(answer, declared);
    const form = answerBodyOf(body, media.type, guard?.bodyEncoderFor(status, media));
    if (!form)
      throw this.#error(`returned a body that can't be written as ${media.type}. Return text, bytes or a stream.`);
    const isText = form.kind === 'whole' ? typeof form.content === 'string' : form.kind !== 'stream';
    response.setHeader('Content-Type', isText ? forText : header);
    if (form.kind === 'json') return this.#sendJson(form.value, media);
    if (form.kind === 'whole') return this.#sendWhole(form.content);
    this.intercept();
    this.sendStream(form.kind === 'stream' ? form.stream : this.#streamOf(form.items, form.format, media));
  }

  #streamOf(items: Items, format: StreamFormat, media: MediaType): Readable {
    const { response, guard, incoming } = this;
    const head = { method: response.req.method ?? 'GET', status: response.statusCode };
    const body = guard?.bodyCheckFor(head.status, media);
    const check = guard && body?.listRules && new ItemCheck({ guard, sampled: guard.samples() }, body, head, incoming);
    const interceptor = this.#interceptor();
    if (interceptor) interceptor.checkedItems = guard;
    preventBuffering(response, format);
    return new ItemStream(items, format, check, response, (error) => this.reportError(error));
  }

  #interceptor(): ResponseInterceptor<Incoming> | undefined {
    return writeHandlerOf(this.response) as ResponseInterceptor<Incoming> | undefined;
  }

  #contentTypeOf({ mediaType, body }: AnyAnswer, declared: DeclaredAnswer): ContentType {
    if (mediaType !== undefined) return contentTypeOf(mediaType);
    const set = headerText(this.response, 'content-type');
    // A type that earlier middleware has set for all responses gives way to the contract's.
    if (set !== undefined && set !== this.#headersBefore.get('content-type')) return contentTypeOf(set);
    return declared.contentType ?? (set === undefined ? contentTypeFor(body) : contentTypeOf(set));
  }

  /** The guard, where it is left to this call to run it. */
  #directGuard(): AttachedGuard<Incoming> | undefined {
    const { guard } = this;
    return guard && !this.#isIntercepted ? { guard, sampled: guard.samples() } : undefined;
  }

  #sendJson(value: unknown, media: MediaType): MaybePromise<void> {
    const attached = this.writesUsualJson() ? this.#directGuard() : undefined;
    const json = attached && prepareJson(attached, value, this.response.statusCode, media);
    if (!json) {
      this.intercept();
      return this.sendValue(value);
    }
    // A body that has passed leaves only the headers to check, and its text need not be written for that.
    const hasPassed = json.result === VALID;
    if (hasPassed && !attached.guard.declaresHeaders(this.response.statusCode)) return this.sendJson(json, undefined);
    const text = hasPassed ? undefined : json.text;
    return this.#check(attached, text, json, (stripped) => this.sendJson(json, stripped));
  }

  #sendWhole(content: string | Buffer | undefined): MaybePromise<void> {
    const attached = this.#directGuard();
    if (!attached) return this.sendWhole(content);
    const { response } = this;
    return this.#check(attached, content ?? '', undefined, (stripped) => {
      if (stripped === undefined) return this.sendWhole(content);
      const wasCompressed = typeof content !== 'string' && response.hasHeader('content-encoding');
      this.sendWhole(prepareStripped(response, stripped, wasCompressed));
    });
  }

  #check(
    attached: AttachedGuard<Incoming>,
    body: string | Buffer | undefined,
    json: JsonBody | undefined,
    send: (stripped: string | undefined) => void,
  ): MaybePromise<void> {
    const { response, incoming } = this;
    const snapshot: ResponseSnapshot = {
      method: response.req.method ?? 'GET',
      status: response.statusCode,
      contentType: headerText(response, 'content-type'),
      headers: () => response.getHeaders(),
      body,
      coding: headerText(response, 'content-encoding'),
      json,
    };
    return andThen(runResponseGuards([attached], snapshot, incoming), ({ refusedBy, stripped }) => {
      if (!refusedBy) return send(stripped);
      const history = { before: this.#headersBefore, after: undefined };
      this.sendReplacement(prepareReplacement(response, history, incoming, refusedBy.options));
    });
  }
}

function prepareJson<Incoming>(attached: AttachedGuard<Incoming>, value: unknown, status: number, media: MediaType) {
  const { guard } = attached;
  const steps = runs(attached) ? guard.jsonStepsFor(status, media) : undefined;
  return prepareJsonBody(value, steps, guard.bodyEncoderFor(status, media));
}
