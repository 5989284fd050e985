import { AsyncResource } from 'node:async_hooks';
import type { IncomingMessage } from 'node:http';
import type { Http2ServerRequest, ServerHttp2Stream } from 'node:http2';
import { Rejection, rejection, tooLarge } from '../../problems/rejection.js';
import { ChunkCoalescer, SINGLE_CHUNKS } from './chunk-coalescer.js';
import { type Coding, codingOf, codingOfChunks, createDecompressor } from './decompression.js';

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

/** Sees each chunk as it arrives, and may end the upload by calling `stop`, at once or later. */
export type Watcher = (chunk: Buffer, stop: (reason: Rejection) => void) => void;

/**
 * Collects the body, decompressed, and calls `done` once. It stops at the first byte past `limit`.
 * On the way of every request, so it makes no promise and no stream of its own.
 */
export function readBody(
  request: IncomingMessage,
  limit: number,
  watch: Watcher | undefined,
  done: (result: Buffer[] | Rejection) => void,
): void {
  const { headers } = request;
  const declared = Number(headers['content-length']);
  const coding = declared > 0 ? codingOf(headers['content-encoding']) : codingOfChunks(headers);
  const refused = coding instanceof Rejection ? coding : refusedUnread(request, declared, coding, limit);
  if (refused) {
    done(refused);
    return;
  }
  // Events of the socket run outside the `AsyncLocalStorage` that earlier middleware entered.
  const scope = new AsyncResource('routepact');
  const chunks: Buffer[] = [];
  let length = 0;
  let concluded = false;
  let chunkCount = 0;
  let coalescer: ChunkCoalescer | undefined;
  const inflow = coding === 'identity' ? undefined : inflate(request, coding as Coding, limit, take, finish, conclude);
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
    if (length > limit) {
      conclude(tooLarge(limit, 'bytes'));
    } else {
      chunks.push(chunk);
      watch?.(chunk, conclude);
    }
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
    if (result instanceof Rejection) request.off('data', onData).off('end', onEnd).off('close', onClose);
    inflow?.destroy();
    scope.runInAsyncScope(done, undefined, result);
  }

  // Node emits no 'error' on a request that has no listener for it; 'close' always comes.
  request.on('data', onData).on('end', onEnd).on('close', onClose).resume();
}

/** A request gives text once earlier middleware has called `setEncoding`. */
function bytesOfText(text: string, request: IncomingMessage): Buffer {
  return Buffer.from(text, request.readableEncoding ?? 'utf8');
}

function refusedUnread(
  request: IncomingMessage,
  declared: number,
  coding: Coding,
  limit: number,
): Rejection | undefined {
  if (request.destroyed) return rejection('incomplete');
  const most = coding === 'identity' ? limit : compressedLimit(limit);
  return declared > most ? tooLarge(limit, 'bytes') : undefined;
}

/** Compressed data can be longer than its content, but only a little, unless it is padded to keep us reading. */
function compressedLimit(limit: number): number {
  return limit * 1.25 + 1024;
}

function inflate(
  request: IncomingMessage,
  coding: Coding,
  limit: number,
  take: (chunk: Buffer) => void,
  finish: () => void,
  stop: (reason: Rejection) => void,
) {
  const corrupt = () => stop(rejection('encoding', { compression: coding }));
  let stream: ReturnType<typeof createDecompressor> | undefined;
  let received = 0;
  let drained = false;

  // zlib ends by itself where its data does, and would drop whatever follows without a word.
  function finishIfDrained(): void {
    if (stream && stream.bytesWritten < received && drained) corrupt();
    else if (request.readableEnded && (drained || !stream)) finish();
  }
  function onDrained(): void {
    drained = true;
    finishIfDrained();
  }
  return {
    write(chunk: Buffer): void {
      received += chunk.length;
      stream ??= createDecompressor(coding, chunk[0]).on('data', take).on('error', corrupt).on('end', onDrained);
      if (received > compressedLimit(limit)) stop(tooLarge(limit, 'bytes'));
      else if (drained) corrupt();
      else stream.write(chunk);
    },
    end(): void {
      if (!drained) stream?.end();
      finishIfDrained();
    },
    destroy(): void {
      stream?.off('data', take).destroy();
    },
  };
}
