import type { IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';
import { http2StreamOf } from './read-body.js';

/** Makes a new stream of a body. */
export type BodySource = () => Readable;

const rewound = new WeakMap<IncomingMessage, BodySource>();

export function isRewound(request: IncomingMessage): boolean {
  return rewound.has(request);
}

/** A stream of the whole body of a rewound request: itself, unless it has been read again, as by a later parser. */
export function rewoundBodyOf(request: IncomingMessage): Readable | undefined {
  const open = rewound.get(request);
  return open && (request.readableEnded ? open().on('error', (error) => request.destroy(error)) : request);
}

/**
 * Makes a request that has ended a new stream of these bytes, so that every way of reading it works as it did before.
 * Node has no call for that, but its constructor can be run on an object again. `done` is called when it is ready.
 */
export function rewind(request: IncomingMessage, open: BodySource, done: () => void): void {
  // The stream that has ended closes over the next few ticks, and would close the new one with it.
  setImmediate(() => {
    // Those who have heard the body once must not be given it again.
    request.removeAllListeners('data').removeAllListeners('end');
    let source: Readable | undefined;
    const read = () => {
      source ??= feed(request, open());
      source.resume();
    };
    // Under HTTP/2 a request closes with its response.
    Reflect.apply(Readable, request, [{ read, autoDestroy: !http2StreamOf(request) }]);
    rewound.set(request, open);
    done();
  });
}

function feed(request: IncomingMessage, source: Readable): Readable {
  return source
    .on('data', (chunk) => request.push(chunk) || source.pause())
    .on('end', () => request.push(null))
    .on('error', (error) => request.destroy(error));
}
