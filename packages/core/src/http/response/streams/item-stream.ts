import type { ServerResponse } from 'node:http';
import { finished, Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import type { StreamFormat } from '../../../contract/streams/format.js';
import { prepareJsonBody } from '../json-body.js';
import { andThen, type MaybePromise } from '../maybe-promise.js';
import { cutConnection } from './connection.js';
import { type AnyItemCheck, REFUSED } from './item-check.js';
import { textOfItem } from './item-text.js';

export type Items = Iterable<unknown> | AsyncIterable<unknown>;

/** After this many characters, other requests get their turn. A source that never waits would give them none. */
const CHARACTERS_PER_TURN = 2 ** 16;

/** The text of an iterable's items. It asks for an item only when the response has room, so a slow reader sets the pace. */
export class ItemStream extends Readable {
  readonly #items: Items;
  readonly #iterator: Iterator<unknown> | AsyncIterator<unknown>;
  readonly #format: StreamFormat;
  readonly #check: AnyItemCheck | undefined;
  readonly #response: ServerResponse;
  readonly #onError: (error: unknown) => void;
  #count = 0;
  #sinceTurn = 0;
  #isClosed = false;

  /** `onError` gets what the source throws, once the connection has been cut for it. */
  constructor(
    items: Items,
    format: StreamFormat,
    check: AnyItemCheck | undefined,
    response: ServerResponse,
    onError: (error: unknown) => void,
  ) {
    super({ highWaterMark: 0 });
    this.#items = items;
    this.#iterator = Symbol.asyncIterator in items ? items[Symbol.asyncIterator]() : items[Symbol.iterator]();
    this.#format = format;
    this.#check = check;
    this.#response = response;
    this.#onError = onError;
    finished(response, () => this.destroy());
  }

  override _read(): void {
    this.#pushNext().catch((error) => {
      if (this.destroyed) return;
      this.#response.once('close', () => this.#onError(error));
      this.#cut();
    });
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#close();
    done(error);
  }

  async #pushNext(): Promise<void> {
    // The first event may be long in coming, and a client waits for the head.
    if (!this.#response.headersSent) this.#response.flushHeaders();
    if (this.#sinceTurn > CHARACTERS_PER_TURN) this.#sinceTurn = await setImmediate(0);
    if (this.#isClosed) return;
    const { done, value } = await this.#iterator.next();
    if (this.#isClosed) return;
    this.#isClosed = done === true;
    const text = done ? this.#last() : await this.#textOf(value);
    if (text === REFUSED) return this.#cut();
    this.#sinceTurn += text?.length ?? 0;
    this.push(text);
  }

  #last(): null | typeof REFUSED {
    return this.#check?.admitsEnd() === false ? REFUSED : null;
  }

  #textOf(item: unknown): MaybePromise<string | typeof REFUSED> {
    if (ArrayBuffer.isView(item)) {
      throw new TypeError(
        'An item of a stream is bytes. To send text that is written already, return a Readable of bytes.',
      );
    }
    const index = this.#count++;
    return andThen(this.#check ? this.#check.value(item) : jsonFormOf(item), (form) => {
      const text = form === REFUSED ? form : textOfItem(form, this.#format, index);
      if (typeof text !== 'object') return text;
      if (this.#check?.admits({ ...text, isUnsendable: true }) === false) return REFUSED;
      throw new TypeError(`The item at ${text.issues[0].pointer} can't be written as a server-sent event.`);
    });
  }

  #cut(): void {
    this.#close();
    cutConnection(this.#response);
  }

  #close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    // The iterator of a Readable does not close it while it waits for an item, nor before the first.
    if (this.#items instanceof Readable) this.#items.destroy();
    (async () => this.#iterator.return?.())().catch(this.#onError);
  }
}

function jsonFormOf(item: unknown): unknown {
  const list = prepareJsonBody([item])?.value ?? JSON.parse(JSON.stringify([item]));
  return list[0];
}
