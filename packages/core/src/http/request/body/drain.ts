import type { IncomingMessage, ServerResponse } from 'node:http';
import type { ServerHttp2Stream } from 'node:http2';
import type { Socket } from 'node:net';
import type { Writable } from 'node:stream';
import { isMock } from './mock-request.js';
import { http2StreamOf, mayHaveBody } from './read-body.js';

const LINGER_MS = 5000;
const LINGER_BYTES = 64 * 2 ** 20;

/**
 * Deals with the rest of a body that was refused before its end. Closing at once would reset the connection, and a
 * client that is still writing would lose the answer (RFC 9112, section 9.6). Reading on would let it send for ever.
 * So what arrives is dropped for a short while, and then the connection is cut. The answer does not say
 * `Connection: close`, because the connection lives on if the body ends in that time.
 */
export function drainRequest(request: IncomingMessage, response: ServerResponse): void {
  if (request.complete || request.destroyed || isMock(request) || !mayHaveBody(request)) return;
  const stream = http2StreamOf(request);
  if (stream) lingerOnStream(stream);
  else lingerOnSocket(request, response);
  let dropped = 0;
  request.on('data', (chunk: Buffer) => {
    dropped += chunk.length;
    if (dropped > LINGER_BYTES) request.pause();
  });
  request.resume();
}

function whenFinished(answer: Writable, action: () => void): void {
  if (answer.writableFinished) action();
  else answer.once('finish', action);
}

/** Only the stream is cut, and without an error, so that the answer stands (RFC 9113, section 8.1). */
function lingerOnStream(stream: ServerHttp2Stream): void {
  whenFinished(stream, () => {
    if (stream.closed) return;
    const timer = setTimeout(() => stream.close(), LINGER_MS).unref();
    stream.once('close', () => clearTimeout(timer));
  });
}

function lingerOnSocket(request: IncomingMessage, response: ServerResponse): void {
  const { socket } = request;
  const { destroySoon } = socket;
  let timer: NodeJS.Timeout | undefined;

  function release(): void {
    clearTimeout(timer);
    socket.off('close', release).destroySoon = destroySoon;
    if (socket.writableEnded) socket.destroySoon();
  }

  // Node calls this after the answer, where either side has said `Connection: close`.
  socket.destroySoon = () => halfClose(socket);
  socket.once('close', release);
  whenFinished(response, () => {
    if (request.complete || socket.destroyed) return;
    timer = setTimeout(() => socket.destroy(), LINGER_MS).unref();
  });
  request.once('end', release);
}

/** Reads on, but serves no request that follows the body (RFC 9112, section 9.6). Node has no public way to do that. */
function halfClose(socket: Socket & { parser?: { onIncoming(): number } | null }): void {
  if (socket.parser) socket.parser.onIncoming = () => 0;
  socket.end();
}
