import type { IncomingMessage } from 'node:http';
import type { Limits } from '../../options/options.js';
import { type Rejection, rejection, tooLarge } from '../../problems/rejection.js';
import { type Coding, createDecompressor } from './decompression.js';

export type ExpansionLimits = Pick<Limits, 'bodyBytes' | 'expansion'>;

interface Output {
  take(chunk: Buffer): void;
  finish(): void;
  stop(reason: Rejection): void;
}

const UNLIMITED: ExpansionLimits = { bodyBytes: Infinity, expansion: Infinity };

/** Compressed data can be longer than its content, but only a little, unless it is padded to keep us reading. */
export function compressedLimit(limit: number): number {
  return limit * 1.25 + 1024;
}

/** Decompresses the chunks of a request, no faster than the output is taken and `expansion` allows. */
export function inflate(
  request: IncomingMessage,
  coding: Coding,
  limit: number,
  { bodyBytes, expansion }: ExpansionLimits = UNLIMITED,
  { take, finish, stop }: Output,
) {
  const corrupt = () => stop(rejection('encoding', { compression: coding }));
  const declared = Number(request.headers['content-length']) || Infinity;
  let stream: ReturnType<typeof createDecompressor> | undefined;
  let received = 0;
  let produced = 0;
  let drained = false;
  let ended = false;
  let held = false;

  const outgrows = (compressed: number) => produced > bodyBytes && !(produced <= compressed * expansion);

  // The ratio is that of the whole body, whose start may compress far better than its rest. A declared length is only
  // a claim, so output that is ahead of the bytes received waits for more of them.
  function regulate(): void {
    if (!stream || (stream.destroyed && !drained)) return;
    const isAhead = outgrows(received);
    if (outgrows(ended ? received : declared)) stop(tooLarge(expansion, 'expansion'));
    else {
      if (held || isAhead) stream.pause();
      else stream.resume();
      if (!isAhead && !drained && stream.writableNeedDrain) request.pause();
      else request.resume();
    }
  }
  function onData(chunk: Buffer): void {
    produced += chunk.length;
    take(chunk);
    regulate();
  }
  // zlib ends by itself where its data does, and would drop whatever follows without a word.
  function finishIfDrained(): void {
    if (stream && stream.bytesWritten < received && drained) corrupt();
    else if (ended && (drained || !stream)) finish();
  }
  function onDrained(): void {
    drained = true;
    regulate();
    finishIfDrained();
  }
  return {
    write(chunk: Buffer): void {
      received += chunk.length;
      stream ??= createDecompressor(coding, chunk[0])
        .on('data', onData)
        .on('drain', regulate)
        .on('error', corrupt)
        .on('end', onDrained);
      if (received > compressedLimit(limit)) stop(tooLarge(limit, 'bytes'));
      else if (drained) corrupt();
      else stream.write(chunk);
      regulate();
    },
    end(): void {
      ended = true;
      if (!drained) stream?.end();
      regulate();
      finishIfDrained();
    },
    hold(isHeld: boolean): void {
      held = isHeld;
      regulate();
    },
    destroy(): void {
      stream?.off('data', onData).destroy();
    },
  };
}
