/** So many chunks of a body are passed on as they come, whatever their size. */
export const SINGLE_CHUNKS = 1024;
const LEAST_BYTES = 4096;

/**
 * Joins small chunks. A `Buffer` takes some 200 bytes of heap however little it holds, so a body that is sent byte by
 * byte would fill the heap long before it reached its limit.
 */
export class ChunkCoalescer {
  readonly #write: (chunk: Buffer) => void;
  #held: Buffer[] = [];
  #length = 0;

  constructor(write: (chunk: Buffer) => void) {
    this.#write = write;
  }

  add(chunk: Buffer): void {
    this.#held.push(chunk);
    this.#length += chunk.length;
    if (this.#length >= LEAST_BYTES) this.flush();
  }

  flush(): void {
    const held = this.#held;
    this.#held = [];
    this.#length = 0;
    if (held.length > 0) this.#write(held.length === 1 ? held[0] : Buffer.concat(held));
  }
}
