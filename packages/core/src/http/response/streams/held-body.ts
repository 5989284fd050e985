import { decompressedWithin } from '../content-coding.js';
import { responseFailure } from '../result.js';
import type { ResponseSnapshot } from '../snapshot.js';

/** A JSON body that is written in pieces, held back until it can be checked whole. */
export class HeldBody {
  readonly #limit: number;
  /** One buffer that doubles, because a Buffer for each of many small pieces would take far more than their bytes. */
  #buffer = Buffer.alloc(0);
  #length = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  get bytes(): Buffer {
    return this.#buffer.subarray(0, this.#length);
  }

  get isTooLarge(): boolean {
    return this.#length > this.#limit;
  }

  add(piece: Uint8Array): void {
    const length = this.#length + piece.length;
    if (length > this.#buffer.length) {
      const larger = Buffer.allocUnsafe(Math.max(length, Math.min(2 * length, this.#limit)));
      this.bytes.copy(larger);
      this.#buffer = larger;
    }
    this.#buffer.set(piece, this.#length);
    this.#length = length;
  }

  /** The bytes without their `Content-Encoding`, or the reason why they can't be checked. */
  read(coding: string | undefined): Pick<ResponseSnapshot, 'body' | 'isDecompressed' | 'unread'> {
    const { bytes } = this;
    const plain = this.isTooLarge ? 'size' : decompressedWithin(bytes, coding, this.#limit);
    if (typeof plain !== 'string') return { body: plain, isDecompressed: plain !== bytes };
    const params = plain === 'size' ? { limit: this.#limit, unit: 'bytes' } : { compression: coding };
    return { body: undefined, unread: { ...responseFailure('body', plain, params), isUnread: true } };
  }
}
