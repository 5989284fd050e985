import type { ServerResponse } from 'node:http';
import type { StreamFormat } from '../../../contract/streams/format.js';
import { RecordSplitter } from '../../../contract/streams/splitter.js';
import { andThen, type MaybePromise } from '../maybe-promise.js';
import { type ResponseResult, responseFailure } from '../result.js';
import { cutConnection } from './connection.js';
import { type AnyItemCheck, REFUSED } from './item-check.js';

/** Takes a response's bytes as `write` and `end` do. */
export interface BodyWriter<Chunk = Uint8Array> {
  write(chunk: Chunk, done?: () => void): boolean;
  end(done?: () => void): void;
}

/** Above the buffer of a zlib stream, so that later compression middleware, which takes over `drain`, has one to emit. */
const MAX_QUEUED_BYTES = 2 ** 17;

/**
 * Lets a stream that the app writes itself through record by record, each once it has passed the checks. Unless a check
 * is async, all that a `write` completes is sent within that call, so `res.flush()` after it works as ever.
 */
export class RecordFilter implements BodyWriter {
  readonly #response: ServerResponse;
  readonly #format: StreamFormat;
  /** The nearest to the handler comes first. */
  readonly #checks: AnyItemCheck[];
  readonly #sink: BodyWriter<string>;
  readonly #splitter: RecordSplitter;
  readonly #decoder = new TextDecoder('utf-8', { fatal: true });
  readonly #maxBytes: number;
  #pending: Promise<void> | undefined;
  #queuedBytes = 0;
  #hasRoom = true;
  #owesDrain = false;
  #isOver = false;

  constructor(response: ServerResponse, format: StreamFormat, checks: AnyItemCheck[], sink: BodyWriter<string>) {
    this.#response = response;
    this.#format = format;
    this.#checks = checks;
    this.#sink = sink;
    this.#splitter = new RecordSplitter(format);
    this.#maxBytes = Math.min(...checks.map(({ maxBytes }) => maxBytes));
    response.on('drain', () => this.noteDrain());
  }

  noteDrain(): void {
    this.#hasRoom = true;
  }

  write(bytes: Uint8Array, done?: () => void): boolean {
    const text = this.#decode(bytes);
    this.#queuedBytes += bytes.length;
    this.#inTurn(
      () => (text === undefined ? this.refuse(NOT_UTF8) : this.#take(text)),
      () => {
        this.#queuedBytes -= bytes.length;
        if (done) process.nextTick(done);
      },
    );
    this.#owesDrain ||= this.#queuedBytes > MAX_QUEUED_BYTES;
    return this.#hasRoom && !this.#owesDrain && !this.#isOver;
  }

  end(done?: () => void): void {
    const isText = this.#decode(undefined) !== undefined;
    this.#inTurn(
      () => (isText ? this.#send([this.#splitter.end()]) : this.refuse(NOT_UTF8)),
      () => {
        if (this.#isOver) return;
        this.#isOver = true;
        if (this.#checks.every((check) => check.admitsEnd())) this.#sink.end(done);
        else cutConnection(this.#response);
      },
    );
  }

  /** Reports that the rest can't be read, and cuts the connection. */
  refuse(result: ResponseResult): void {
    if (!this.#isOver) this.#checks[0].admits({ ...result, isUnsendable: true });
    this.#cut();
  }

  #decode(bytes: Uint8Array | undefined): string | undefined {
    try {
      return this.#decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      return undefined;
    }
  }

  /** Runs `step` and then `after`, at once unless an earlier step is still waiting for a check. */
  #inTurn(step: () => MaybePromise<void>, after: () => void): void {
    const run = () => andThen(this.#isOver ? undefined : step(), after);
    const result = this.#pending ? this.#pending.then(run) : run();
    if (!(result instanceof Promise)) return;
    const pending: Promise<void> = result
      .then(() => this.#pending === pending && this.#resume())
      .then(undefined, (error) => void this.#response.destroy(error)) as Promise<void>;
    this.#pending = pending;
  }

  #resume(): void {
    const owesDrain = this.#owesDrain;
    this.#pending = undefined;
    this.#owesDrain = false;
    if (owesDrain && this.#hasRoom && !this.#isOver) this.#response.emit('drain');
  }

  #take(text: string): MaybePromise<void> {
    return andThen(this.#send(this.#splitter.push(text)), () => {
      if (this.#splitter.pending <= this.#maxBytes || this.#isOver) return;
      const tooLarge = { ...responseFailure('body', 'size', { limit: this.#maxBytes, unit: 'bytes' }), isUnread: true };
      if (this.#checks.every((check) => check.admits(tooLarge))) this.#write(this.#splitter.end());
      else this.#cut();
    });
  }

  /** Checks the records from `start` on, and writes those that pass in one piece. */
  #send(records: string[], start = 0, passed = ''): MaybePromise<void> {
    let text = passed;
    for (let index = start; index < records.length; index++) {
      const kept = this.#check(records[index], 0);
      if (kept instanceof Promise) {
        this.#write(text);
        return kept.then((late) => (late === REFUSED ? this.#cut() : this.#send(records, index + 1, late)));
      }
      if (kept === REFUSED) {
        this.#write(text);
        return this.#cut();
      }
      text += kept;
    }
    this.#write(text);
  }

  #check(record: string | typeof REFUSED, index: number): MaybePromise<string | typeof REFUSED> {
    if (record === REFUSED || index === this.#checks.length) return record;
    return andThen(this.#checks[index].record(record, this.#format), (kept) => this.#check(kept, index + 1));
  }

  #write(text: string): void {
    if (text !== '') this.#hasRoom = this.#sink.write(text);
  }

  #cut(): void {
    if (!this.#isOver) cutConnection(this.#response);
    this.#isOver = true;
  }
}

const NOT_UTF8 = responseFailure('body', 'encoding', { charset: 'utf-8' });
