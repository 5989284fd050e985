import { AsyncResource } from 'node:async_hooks';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import type { Checker } from '../../../schema/checkers/checker.js';
import { type PartResult, type RequestContext, toPartResult } from '../../problems/part-result.js';
import { Rejection, rejection } from '../../problems/rejection.js';
import { drainRequest } from './drain.js';
import { filePlaceholder } from './files.js';
import { acceptedCoding, type Flow, isMeasured, readBody, wasReset } from './read-body.js';
import { sizeLimitOf } from './size-limits.js';

/** Refuses what the headers show to be wrong, and reads nothing. It gives `undefined` for a body that is empty. */
export function awaitBody(
  request: IncomingMessage,
  checker: Checker,
  bodyBytes: number,
  done: (body: UnreadBody | Rejection | undefined) => void,
): void {
  const limit = Math.min(bodyBytes, checker.root ? sizeLimitOf(checker.root, 'maxLength') : Infinity);
  const coding = wasReset(request) ? rejection('incomplete') : acceptedCoding(request, limit);
  const declared = Number(request.headers['content-length']);
  if (coding instanceof Rejection) {
    done(coding);
  } else if (declared > 0) {
    done(new UnreadBody(request, checker, limit, isMeasured(request) ? declared : undefined));
  } else {
    afterFirstByte(request, () => {
      if (request.readableLength > 0 && !request.destroyed) done(new UnreadBody(request, checker, limit, undefined));
      else
        done(wasReset(request) || (request.destroyed && !request.readableEnded) ? rejection('incomplete') : undefined);
    });
  }
}

/** Calls `action` once a byte can be read, or none will come. */
function afterFirstByte(request: IncomingMessage, action: () => void): void {
  const bound = AsyncResource.bind(action);
  function settle(): void {
    request.off('readable', settle).off('end', settle).off('close', settle);
    // The stream takes a tick to notice that the listener has gone.
    process.nextTick(bound);
  }
  request.on('readable', settle).on('end', settle).on('close', settle);
}

/** A body that the handler reads as a stream. */
export class UnreadBody {
  readonly #request: IncomingMessage;
  readonly #checker: Checker;
  readonly #limit: number;
  /** Where the headers tell it. */
  readonly #size: number | undefined;
  #call: RequestContext | undefined;

  constructor(request: IncomingMessage, checker: Checker, limit: number, size: number | undefined) {
    this.#request = request;
    this.#checker = checker;
    this.#limit = limit;
    this.#size = size;
  }

  /** A body of unknown size is checked when its stream ends. */
  check(call: RequestContext): PartResult | Promise<PartResult> {
    this.#call = call;
    return this.#size === undefined ? { value: undefined } : this.#checkSize(this.#size);
  }

  /** The stream leaves the request alone until it is read, so that a handler may read the request instead. */
  open(response: ServerResponse, refuse: (reason: Rejection) => Error): Readable {
    const request = this.#request;
    let flow: Flow | undefined;
    let size = 0;
    const write = (chunk: Buffer) => {
      size += chunk.length;
      if (!stream.push(chunk)) flow?.hold(true);
    };
    const conclude = async (read: unknown) => {
      const result = read instanceof Rejection || this.#size !== undefined ? read : await this.#checkSize(size);
      if (result instanceof Rejection) stream.destroy(refuse(result));
      else stream.push(null);
    };
    const stream: Readable = new Readable({
      read: () => {
        if (flow) flow.hold(false);
        else if (request.readableDidRead) stream.destroy(new Error('The request has been read already.'));
        else
          flow = readBody(request, this.#limit, { write }, (read) =>
            conclude(read).catch((error) => stream.destroy(error)),
          );
      },
      destroy(error, done) {
        flow?.stop(rejection('incomplete'));
        if (flow || !isBeingRead(request)) drainRequest(request, response);
        done(error);
      },
    });
    // An answer that is given without the body must not leave the connection waiting for a reader.
    response.once('close', () => {
      if (!isBeingRead(stream)) stream.destroy();
    });
    // Without a listener, a sender could end the process by going away.
    return stream.on('error', () => {});
  }

  #checkSize(size: number): PartResult | Promise<PartResult> {
    return toPartResult([], this.#checker.run(filePlaceholder(size), this.#call));
  }
}

function isBeingRead(stream: Readable): boolean {
  return stream.listenerCount('data') + stream.listenerCount('readable') > 0;
}
