import type { ServerResponse } from 'node:http';
import { parseMediaType } from '../../contract/media-type.js';
import { isOwnProblem } from '../problems/problem-response.js';
import { decompressed } from './content-coding.js';
import { HeaderValues } from './header-encoding.js';
import { applyHead, freezeHead, headersOf, headerText, NO_HEADERS, overrideFlag, restoreFlags } from './headers.js';
import { type BodyEncoder, type JsonBody, prepareJsonBody } from './json-body.js';
import { type Method, type MethodName, PatchedMethods, type WriteCall, type WriteHandler } from './patch-methods.js';
import { type HeaderHistory, prepareReplacement, prepareStripped } from './replacement.js';
import type { ResponseGuard } from './response-guard.js';
import { type AttachedGuard, type ResponseDecision, runResponseGuards, runs } from './run-guards.js';
import type { ResponseSnapshot } from './snapshot.js';
import { type Divert, filterPieces, holdPieces } from './streams/diversion.js';

/** Nearly every response has one guard, and `push` would make V8 allocate room for seventeen. */
const NO_GUARDS: readonly never[] = [];

/**
 * Holds a response back until it has been checked, which is at its first `write` or at `end`. There is one for a
 * response, however many guards are attached. An adapter extends it with what only its framework knows.
 */
export abstract class ResponseInterceptor<Incoming extends { originalUrl: string }> implements WriteHandler {
  protected readonly incoming: Incoming;
  protected readonly response: ServerResponse;
  readonly history: HeaderHistory = { before: NO_HEADERS, after: undefined };
  readonly #methods: PatchedMethods;
  #guards: readonly AttachedGuard<Incoming>[] = NO_GUARDS;
  #state: 'open' | 'checking' | 'passed' | 'withheld' = 'open';
  /** Takes the calls while `checkStreams` holds a body back or filters it. */
  #divert: Divert | undefined;
  /** The guard that has checked the items of this response before they were written. */
  checkedItems: ResponseGuard<Incoming> | undefined;
  /** The status of a `writeHead` that has been put off. Node.js sends nothing before the body either. */
  #heldStatus: number | undefined;
  #encodes = false;
  #headerValues: HeaderValues | undefined;
  #queue: WriteCall[] | undefined;
  /** What to send once a compressed stream that is being thrown away has ended. */
  #substitute: (() => void) | undefined;

  constructor(incoming: Incoming, response: ServerResponse) {
    this.incoming = incoming;
    this.response = response;
    this.#methods = new PatchedMethods(response, this);
  }

  /** Adds what the framework knows to `snapshot`, such as a body that it has dropped or is compressing. */
  protected abstract fillSnapshot(snapshot: ResponseSnapshot, ending: boolean): void;

  /** Has `values` watch the framework's own ways to set a header. */
  protected abstract watchHeaders(values: HeaderValues): void;

  /** Called once the headers have been adjusted to a stripped body. */
  protected updateEtag(_body: Buffer): void {}

  /** Called when another body is sent in place of a stream that is still flowing. */
  protected onStreamDiscarded(): void {}

  /** Nothing has been written yet. */
  protected get isOpen(): boolean {
    return this.#state === 'open';
  }

  add(attached: AttachedGuard<Incoming>): void {
    this.#guards = this.#guards === NO_GUARDS ? [attached] : [...this.#guards, attached];
    this.history.before = headersOf(this.response);
    this.history.after = undefined;
    this.#encodes ||= attached.guard.encodes;
    if (!attached.guard.encodesHeaders || this.#headerValues) return;
    this.#headerValues = new HeaderValues();
    this.watchHeaders(this.#headerValues);
  }

  /** The encoder of the nearest guard that has one for the status and media type as they are now. */
  bodyEncoder(defaultType = ''): BodyEncoder | undefined {
    if (!this.#encodes) return undefined;
    const media = parseMediaType(headerText(this.response, 'content-type') || defaultType);
    return this.#nearest((guard, status) => guard.bodyEncoderFor(status, media));
  }

  #nearest<Found>(find: (guard: ResponseGuard<Incoming>, status: number) => Found | undefined): Found | undefined {
    const status = Number(this.response.statusCode);
    return this.#guards
      .filter(isApplicable)
      .map(({ guard }) => find(guard, status))
      .findLast(Boolean);
  }

  #encodeHeaders(values: HeaderValues): void {
    const encoder = this.#nearest((guard, status) => guard.headerEncoderFor(status));
    if (encoder) values.encode(this.response, encoder);
  }

  /**
   * Prepares a value that the framework is about to send as JSON. Only the guard nearest to the handler supplies the
   * steps, because each further guard must see what the one before it has left.
   */
  prepareJson(value: unknown, defaultType: string, encode: BodyEncoder | undefined): JsonBody | undefined {
    const { response } = this;
    const media = parseMediaType(headerText(response, 'content-type') || defaultType);
    const nearest = this.#guards.findLast(runs);
    const isHeadKnown = this.isOpen && !response.headersSent && isUtf8(media.parameters.charset);
    return prepareJsonBody(
      value,
      isHeadKnown ? nearest?.guard.jsonStepsFor(Number(response.statusCode), media) : undefined,
      encode,
    );
  }

  intercept(name: MethodName, method: Method, args: unknown[]): unknown {
    const { response } = this;
    if (this.#divert) return this.#divert({ name, method, args });
    if (this.#state === 'passed') return method.apply(response, args);
    if (this.#state === 'withheld') return this.#discard(name, args);
    if (this.#state === 'checking') {
      this.#queue ??= [];
      this.#queue.push({ name, method, args });
      return name === 'write' || response;
    }
    if (name !== 'writeHead') return this.#check({ name, method, args });
    // If the headers are sent already, Node.js throws here, as it should.
    if (response.headersSent && this.#heldStatus === undefined) return method.apply(response, args);
    applyHead(response, args);
    this.#heldStatus = response.statusCode;
    overrideFlag(response, 'headersSent');
    return response;
  }

  #check(call: WriteCall): unknown {
    const { response } = this;
    if (this.#heldStatus !== undefined) {
      response.statusCode = this.#heldStatus;
      restoreFlags(response);
    }
    if (isOwnProblem(response) || response.headersSent || clientHasGone(response)) return this.#pass(call);
    if (this.#headerValues) this.#encodeHeaders(this.#headerValues);
    const snapshot = this.#snapshotOf(call);
    this.#state = 'checking';
    if (!isInPieces(call, snapshot)) return this.#decide(call, snapshot);
    this.#divert = holdPieces(this.#guards, snapshot, response, (whole, held) => {
      this.#divert = undefined;
      return this.#decide(whole, held);
    });
    return this.#divert ? this.#divert(call) : this.#decide(call, snapshot);
  }

  #decide(call: WriteCall, snapshot: ResponseSnapshot): unknown {
    const decision = runResponseGuards(this.#guards, snapshot, this.incoming);
    return decision instanceof Promise
      ? this.#wait(decision, call, snapshot)
      : this.#conclude(decision, call, snapshot);
  }

  #snapshotOf({ name, args: [chunk, encoding] }: WriteCall): ResponseSnapshot {
    const { response } = this;
    const { method = 'GET' } = response.req;
    const hasChunk = typeof chunk === 'string' || ArrayBuffer.isView(chunk);
    const whole = hasChunk ? (chunk as string | Uint8Array) : method === 'HEAD' ? undefined : '';
    const snapshot: ResponseSnapshot = {
      method,
      status: Number(response.statusCode),
      contentType: headerText(response, 'content-type'),
      headers: () => response.getHeaders(),
      body: name === 'end' ? whole : undefined,
      coding: headerText(response, 'content-encoding'),
      json: undefined,
    };
    this.fillSnapshot(snapshot, name === 'end');
    // A client reads the bytes by the charset that it is told, whatever they were written in.
    const written = typeof chunk === 'string' && typeof encoding === 'string' ? encoding : 'utf8';
    const charset = snapshot.contentType && parseMediaType(snapshot.contentType).parameters.charset;
    if (typeof snapshot.body === 'string' && !(isUtf8(written) && isUtf8(charset))) {
      snapshot.body = Buffer.from(snapshot.body, written as BufferEncoding);
      snapshot.coding = snapshot.json = undefined;
    }
    return snapshot;
  }

  /** Until an async schema has answered, the response looks sent, and nothing that is done to its head counts. */
  #wait(decision: Promise<ResponseDecision<Incoming>>, call: WriteCall, snapshot: ResponseSnapshot): unknown {
    const { response } = this;
    const restoreHead = freezeHead(response);
    if (call.name === 'end') overrideFlag(response, 'writableEnded');
    decision
      .then((resolved) => {
        restoreHead();
        this.#conclude(resolved, call, snapshot);
      })
      .catch((error) => response.destroy(error));
    return call.name === 'write' || response;
  }

  #conclude(decision: ResponseDecision<Incoming>, call: WriteCall, snapshot: ResponseSnapshot): unknown {
    const result = this.#applyDecision(decision, call, snapshot);
    let ended = call.name === 'end';
    for (const { name, method, args } of this.#queue ?? []) {
      if (!ended && name !== 'writeHead') this.intercept(name, method, args);
      ended ||= name === 'end';
    }
    return result;
  }

  #applyDecision(
    { refusedBy, stripped }: ResponseDecision<Incoming>,
    call: WriteCall,
    snapshot: ResponseSnapshot,
  ): unknown {
    const { response } = this;
    const { name, args } = call;
    if (refusedBy) {
      this.#substitute = () => this.#send(prepareReplacement(response, this.history, this.incoming, refusedBy.options));
    } else if (stripped === undefined) {
      if (isInPieces(call, snapshot)) this.#filter(snapshot);
      return this.#pass(call);
    } else if (name !== 'end') {
      this.#substitute = () => this.#send(prepareStripped(response, stripped, true));
    } else {
      const bytes = prepareStripped(response, stripped, wasCompressed(snapshot));
      this.updateEtag(bytes);
      return this.#pass({ ...call, args: [this.#bodyToSend(bytes), undefined, args.find(isFunction)] });
    }
    this.#state = 'withheld';
    // A true stream may never end.
    if (snapshot.body === undefined && name !== 'end') {
      this.onStreamDiscarded();
      this.#sendSubstitute();
    }
    return this.#discard(name, args);
  }

  #filter(snapshot: ResponseSnapshot): void {
    const methods = this.#methods;
    // Compression that is mounted later names its coding in `writeHead`, though we see the body before it does.
    const coding = this.#heldStatus !== undefined && methods.wrappers.write ? undefined : snapshot.coding;
    const guards = this.#guards.filter(({ guard }) => guard !== this.checkedItems);
    this.#state = 'passed';
    this.#divert = filterPieces(guards, { ...snapshot, coding }, this.incoming, this.response, methods);
  }

  #pass({ name, method, args }: WriteCall): unknown {
    const { response } = this;
    this.#state = 'passed';
    if (this.#heldStatus !== undefined && !response.headersSent) {
      this.#methods.inner.writeHead.call(response, response.statusCode);
    }
    return this.intercept(name, method, args);
  }

  #discard(name: MethodName, args: unknown[]): unknown {
    if (name === 'end') this.#sendSubstitute();
    const callback = args.find(isFunction);
    if (callback) process.nextTick(callback);
    // Asking a stream that nobody reads to wait stops it.
    return name === 'write' ? this.#substitute !== undefined : this.response;
  }

  #sendSubstitute(): void {
    const substitute = this.#substitute;
    this.#substitute = undefined;
    substitute?.();
  }

  /** Sends a body without the wrappers of later middleware, which belong to the withheld response. */
  #send(body: Buffer): void {
    const { response } = this;
    this.#methods.unwrap(response);
    // Earlier middleware, and HTTP/2, may send it by calling the response's methods again.
    this.#state = 'passed';
    try {
      response.end(this.#bodyToSend(body));
    } finally {
      this.#state = 'withheld';
    }
  }

  #bodyToSend(body: Buffer): Buffer | undefined {
    return this.response.req.method === 'HEAD' || this.response.statusCode === 304 ? undefined : body;
  }
}

function isInPieces({ name }: WriteCall, { body, unread }: ResponseSnapshot): boolean {
  return name !== 'end' && body === undefined && !unread;
}

function wasCompressed({ body = '', coding, isDecompressed }: ResponseSnapshot): boolean {
  return isDecompressed ?? (typeof body !== 'string' && decompressed(body, coding) !== body);
}

/** Under HTTP/2 a closed stream leaves no socket to ask, and that of a HEAD request is never writable. */
function clientHasGone(response: ServerResponse): boolean {
  const { stream } = response.req as { stream?: { closed: boolean } };
  return response.req.httpVersionMajor > 1 && stream ? stream.closed : response.socket?.writable === false;
}

function isApplicable({ applies }: Pick<AttachedGuard<never>, 'applies'>): boolean {
  return applies?.() !== false;
}

function isUtf8(label: string | undefined): boolean {
  return !label || label === 'utf-8' || label === 'utf8' || /^utf-?8$/i.test(label);
}

function isFunction(value: unknown): value is () => void {
  return typeof value === 'function';
}
