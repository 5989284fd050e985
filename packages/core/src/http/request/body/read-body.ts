import { AsyncResource } from 'node:async_hooks';
import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import type { Http2ServerRequest, ServerHttp2Stream } from 'node:http2';
import { Rejection, rejection, tooLarge } from '../../problems/rejection.js';
import { ChunkCoalescer, SINGLE_CHUNKS } from './chunk-coalescer.js';
import { type Coding, codingOf, codingOfChunks } from './decompression.js';
import { compressedLimit, type ExpansionLimits, inflate } from './inflate.js';

/**
 * False where the headers rule a body out. Chunks win over a length (RFC 9112, section 6.3), a pair that Node lets
 * through under `insecureHTTPParser`. HTTP/2 needs no header to send a body.
 */
export function mayHaveBody(request: IncomingMessage): boolean {
  const { headers } = request;
  const length = headers['content-length'];
  if (Number(length) > 0 || headers['transfer-encoding']) return true;
  return length === undefined && http2StreamOf(request)?.endAfterHeaders === false;
}

/** The version alone does not tell: Node's HTTP/1 server takes a request line that ends in `HTTP/2.0`. */
export function http2StreamOf(request: IncomingMessage): ServerHttp2Stream | undefined {
  return request.httpVersionMajor > 1 ? (request as unknown as Http2ServerRequest).stream : undefined;
}

/** HTTP/2 ends the body of a request that its client has reset just as if it were whole. */
export function wasReset(request: IncomingMessage): boolean {
  return request.httpVersionMajor > 1 && request.aborted;
}

export function joined(chunks: readonly Buffer[]): Buffer {
  return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
}

/** Takes the chunks of a body as they arrive, so that they are not collected. */
export interface Consumer {
  /** Given where the body may be larger than `bodyBytes`. */
  limits?: ExpansionLimits;
  write(chunk: Buffer): void;
}

/** A consumer's hold on the body. */
export interface Flow {
  /** While it is held, the socket waits. */
  hold(held: boolean): void;
  stop(reason: Rejection): void;
}

/**
 * Collects the body, decompressed, and calls `done` once. It stops at the first byte past `limit`.
 * On the way of every request, so it makes no promise and no stream of its own.
 */
export function readBody(
  request: IncomingMessage,
  limit: number,
  consumer: Consumer | undefined,
  done: (result: Buffer[] | Rejection) => void,
): Flow | undefined {
  const coding = acceptedCoding(request, limit);
  if (coding instanceof Rejection) {
    done(coding);
    return undefined;
  }
  // Events of the socket run outside the `AsyncLocalStorage` that earlier middleware entered.
  const scope = new AsyncResource('routepact');
  const chunks: Buffer[] = [];
  let length = 0;
  let concluded = false;
  let chunkCount = 0;
  let coalescer: ChunkCoalescer | undefined;
  const inflow =
    coding === 'identity'
      ? undefined
      : inflate(request, coding, limit, consumer?.limits, { take, finish, stop: conclude });
  const write = inflow?.write ?? take;

  function onData(data: Buffer | string): void {
    const chunk = typeof data === 'string' ? bytesOfText(data, request) : data;
    if (++chunkCount > SINGLE_CHUNKS) coalescer ??= new ChunkCoalescer(write);
    if (coalescer) coalescer.add(chunk);
    else write(chunk);
  }
  function take(chunk: Buffer): void {
    if (chunk.length === 0) return;
    length += chunk.length;
    if (length > limit) conclude(tooLarge(limit, 'bytes'));
    else if (consumer) consumer.write(chunk);
    else chunks.push(chunk);
  }
  function hold(held: boolean): void {
    if (concluded) return;
    if (inflow) inflow.hold(held);
    else if (held) request.pause();
    else request.resume();
  }
  function onEnd(): void {
    coalescer?.flush();
    if (inflow) inflow.end();
    else finish();
  }
  function finish(): void {
    conclude(wasReset(request) ? rejection('incomplete') : chunks);
  }
  function onClose(): void {
    if (!request.readableEnded) conclude(rejection('incomplete'));
  }
  function conclude(result: Buffer[] | Rejection): void {
    if (concluded) return;
    concluded = true;
    if (result instanceof Rejection) request.off('data', onData).off('end', onEnd).off('close', onClose).resume();
    inflow?.destroy();
    scope.runInAsyncScope(done, undefined, result);
  }

  // Node emits no 'error' on a request that has no listener for it; 'close' always comes.
  request.on('data', onData).on('end', onEnd).on('close', onClose).resume();
  return consumer && { hold, stop: conclude };
}

/** A request gives text once earlier middleware has called `setEncoding`. */
export function bytesOfText(text: string, request: IncomingMessage): Buffer {
  return Buffer.from(text, request.readableEncoding ?? 'utf8');
}

export function codingOfBody(headers: IncomingHttpHeaders): Coding | Rejection {
  return Number(headers['content-length']) > 0 ? codingOf(headers['content-encoding']) : codingOfChunks(headers);
}

/** Whether the headers give the size of the body that is checked. */
export function isMeasured({ headers }: IncomingMessage): boolean {
  return Number(headers['content-length']) > 0 && !headers['transfer-encoding'] && codingOfBody(headers) === 'identity';
}

/** The body's coding, unless the request can be refused unread. */
export function acceptedCoding(request: IncomingMessage, limit: number): Coding | Rejection {
  const { headers } = request;
  const declared = Number(headers['content-length']);
  const coding = codingOfBody(headers);
  if (coding instanceof Rejection) return coding;
  if (request.destroyed) return rejection('incomplete');
  const most = coding === 'identity' ? limit : compressedLimit(limit);
  return declared > most ? tooLarge(limit, 'bytes') : coding;
}
