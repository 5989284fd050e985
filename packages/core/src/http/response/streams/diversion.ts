// What `checkStreams` does with the calls that write a body in pieces: it holds JSON back, and filters a stream's items.
import type { ServerResponse } from 'node:http';
import { parseMediaType } from '../../../contract/media-type.js';
import { isJsonType } from '../../../contract/media-type-names.js';
import { streamFormatOf } from '../../../contract/streams/format.js';
import { codingOf } from '../../request/body/decompression.js';
import { freezeHead } from '../headers.js';
import type { MethodName, PatchedMethods, WriteCall } from '../patch-methods.js';
import { responseFailure } from '../result.js';
import { type AttachedGuard, runs } from '../run-guards.js';
import { isBodiless, type ResponseSnapshot } from '../snapshot.js';
import { preventBuffering } from './connection.js';
import { decompressingWriter } from './decompressing-writer.js';
import { HeldBody } from './held-body.js';
import { ItemCheck } from './item-check.js';
import { type BodyWriter, RecordFilter } from './record-filter.js';

/** Takes a call of one of the response's writing methods, and returns what that method would. */
export type Divert = (call: WriteCall) => unknown;

/** Holds JSON back where a guard must see it whole. `decide` then gets one call that stands for all so far. */
export function holdPieces<Incoming>(
  guards: readonly AttachedGuard<Incoming>[],
  head: ResponseSnapshot,
  response: ServerResponse,
  decide: (call: WriteCall, snapshot: ResponseSnapshot) => unknown,
): Divert | undefined {
  const { type, checks } = checksFor(guards, head);
  if (checks.length === 0 || !isJsonType(type)) return undefined;
  const held = new HeldBody(Math.min(...checks.map(({ attached }) => attached.guard.responseBytes)));
  const restoreHead = freezeHead(response);
  return ({ name, method, args }) => {
    if (name !== 'write' && name !== 'end') return response;
    const { bytes, done } = pieceOf(args);
    held.add(bytes);
    if (name === 'write' && !held.isTooLarge) {
      if (done) process.nextTick(done);
      return true;
    }
    restoreHead();
    const snapshot = { ...head, coding: undefined, ...held.read(head.coding) };
    return decide({ name, method, args: [held.bytes, undefined, done] }, snapshot);
  };
}

/** Filters a stream where a guard must see each item, and fits the response's head to that. */
export function filterPieces<Incoming extends { originalUrl: string }>(
  guards: readonly AttachedGuard<Incoming>[],
  head: ResponseSnapshot,
  incoming: Incoming,
  response: ServerResponse,
  methods: PatchedMethods,
): Divert | undefined {
  const { type, checks } = checksFor(guards, head);
  const format = streamFormatOf(type);
  const lists = format ? checks.filter(({ body }) => body.listRules).reverse() : [];
  if (!format || lists.length === 0) return undefined;
  preventBuffering(response, format);
  response.removeHeader('content-length');
  const itemChecks = lists.map(({ attached, body }) => new ItemCheck(attached, body, head, incoming));
  const sink = new Sink(response, methods);
  const writer = writerFor(new RecordFilter(response, format, itemChecks, sink), head.coding, response);
  return ({ name, method, args }) => {
    // Later middleware, and HTTP/2, send what has passed by calling the response's methods again.
    const isFromHandler = (name === 'write' || name === 'end') && !sink.isSending && method === methods.outermost(name);
    if (!isFromHandler) return method.apply(response, args);
    const { bytes, done } = pieceOf(args);
    if (!response.headersSent) response.flushHeaders();
    if (name === 'write') return writer.write(bytes, done);
    writer.write(bytes);
    writer.end(done);
    return response;
  };
}

/** A compressed stream is sent uncompressed, so that no item waits in a compressor. */
function writerFor(filter: RecordFilter, header: string | undefined, response: ServerResponse): BodyWriter {
  const coding = codingOf(header);
  if (coding === 'identity') return filter;
  response.removeHeader('content-encoding');
  if (typeof coding === 'string') return decompressingWriter(filter, coding, response);
  filter.refuse(responseFailure('body', 'encoding', { compression: header }));
  return filter;
}

/** Sends text that has passed on the way that the handler's own calls were meant to take. */
class Sink implements BodyWriter<string> {
  isSending = false;
  readonly #response: ServerResponse & { flush?(): void };
  readonly #methods: PatchedMethods;

  constructor(response: ServerResponse, methods: PatchedMethods) {
    this.#response = response;
    this.#methods = methods;
  }

  write(text: string): boolean {
    const hasRoom = this.#call('write', [text]) !== false;
    // The method of the `compression` package, which may have begun before we could ask it not to.
    this.#response.flush?.();
    return hasRoom;
  }

  end(done?: () => void): void {
    if (done) this.#response.once('finish', done);
    this.#call('end', []);
  }

  #call(name: MethodName, args: unknown[]): unknown {
    this.isSending = true;
    try {
      return this.#methods.outermost(name).apply(this.#response, args);
    } finally {
      this.isSending = false;
    }
  }
}

/** The guards that check this response's pieces, each with the check of its media type. */
function checksFor<Incoming>(guards: readonly AttachedGuard<Incoming>[], head: ResponseSnapshot) {
  const { method, status, contentType = '' } = head;
  const media = parseMediaType(contentType);
  const isFragment = status === 206 && head.headers()['content-range'] !== undefined;
  const asked = method === 'HEAD' || isBodiless(status) || isFragment ? [] : guards;
  const checks = asked.flatMap((attached) => {
    const body = attached.guard.checksStreams && runs(attached) && attached.guard.bodyCheckFor(status, media);
    return body ? [{ attached, body }] : [];
  });
  return { type: media.type, checks };
}

/** The chunk and the callback among the arguments of `write` or `end`. */
function pieceOf(args: unknown[]): { bytes: Uint8Array; done: (() => void) | undefined } {
  const [chunk, encoding] = args;
  const done = args.find((argument) => typeof argument === 'function') as (() => void) | undefined;
  if (chunk instanceof Uint8Array) return { bytes: chunk, done };
  const text = typeof chunk === 'string' ? chunk : '';
  if (chunk && chunk !== text && chunk !== done) throw new TypeError('A response takes a string or bytes.');
  return { bytes: Buffer.from(text, typeof encoding === 'string' ? (encoding as BufferEncoding) : 'utf8'), done };
}
