// Whoever reads a request after Routepact gets no bytes. A proxy would then wait for ever, or forward an empty body.
import type { ClientRequest, IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';
import { rewoundBodyOf } from './rewind.js';

const MESSAGE =
  'Routepact has read the body of this request, so a later reader such as a proxy gets none of it. ' +
  'Set the option forwardBody: true.';

let hasWarned = false;

/** Makes the usual ways of reading the request say what to set. Once it is rewound, they give the body, however often. */
export function markSpent(request: IncomingMessage): void {
  request.pipe = pipeSpent;
  request[Symbol.asyncIterator] = iterateSpent;
}

export function isOutgoingRequest(destination: object): destination is ClientRequest {
  return 'setHeader' in destination && 'abort' in destination;
}

export function pipeSpent<Destination extends NodeJS.WritableStream>(
  this: IncomingMessage,
  destination: Destination,
  options?: { end?: boolean },
): Destination {
  const body = rewoundBodyOf(this);
  const pipe = () => Readable.prototype.pipe.call(body ?? this, destination, options);
  if (body || !isOutgoingRequest(destination)) {
    if (!body) warnOnce();
    pipe();
    return destination;
  }
  // A proxy may write the parsed body itself once it has a socket, as `fixRequestBody` of http-proxy-middleware does.
  const decide = () => {
    if (destination.headersSent || destination.destroyed) return pipe();
    warnOnce();
    return destination.destroy(new Error(MESSAGE));
  };
  if (destination.socket) process.nextTick(decide);
  else destination.once('socket', () => process.nextTick(decide));
  return destination;
}

function iterateSpent(this: IncomingMessage) {
  const body = rewoundBodyOf(this);
  if (!body) warnOnce();
  return Readable.prototype[Symbol.asyncIterator].call(body ?? this);
}

function warnOnce(): void {
  if (!hasWarned) process.emitWarning(MESSAGE, { type: 'RoutepactWarning' });
  hasWarned = true;
}
