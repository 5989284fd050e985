import type { FileContent } from './file-content.js';

interface FileRange {
  content: FileContent;
  start: number;
  end: number;
}

/** A multipart body for whoever reads it after us. It holds the bytes between the files, and refers to the files. */
export class BodyRecord {
  /** The whole body, where it is known to be needed. */
  readonly chunks: Buffer[] | undefined;
  readonly #segments: (Buffer | FileRange)[] = [];
  /** The chunks that the parser may yet find a file in. */
  #pending: Buffer[] = [];

  constructor(keepsAll: boolean) {
    this.chunks = keepsAll ? [] : undefined;
  }

  add(chunk: Buffer): void {
    (this.chunks ?? this.#pending).push(chunk);
  }

  /**
   * Notes that `bytes` went to `content` at `start`. The parser gives views of our own chunks, but for a few bytes
   * around what looks like a boundary. Those are not found here, and so are held twice.
   */
  share(bytes: Buffer, content: FileContent, start: number): void {
    // Bytes that are decoded or parsed are not those of a `File`, so they stay here if memory is their place anyway.
    if (content.isKept && !content.isOnDisk && (content.isEncoded || !content.isFile)) return;
    const index = this.#pending.findIndex((chunk) => contains(chunk, bytes));
    if (index < 0 || bytes.length === 0) return;
    const chunk = this.#pending[index];
    const offset = bytes.byteOffset - chunk.byteOffset;
    this.#keep([...this.#pending.splice(0, index), chunk.subarray(0, offset)]);
    this.#pending[0] = chunk.subarray(offset + bytes.length);
    const last = this.#segments.at(-1);
    if (last && 'content' in last && last.content === content && last.end === start) last.end += bytes.length;
    else this.#segments.push({ content, start, end: start + bytes.length });
  }

  end(): void {
    this.#keep(this.#pending.splice(0));
  }

  /** The body, byte for byte. It fails where a file was not kept as it was sent. */
  async *read(): AsyncIterable<Buffer> {
    yield* this.chunks ?? [];
    for (const segment of this.#segments) {
      if (Buffer.isBuffer(segment)) yield segment;
      else if (segment.content.isKept && !segment.content.isEncoded)
        yield* segment.content.read(segment.start, segment.end);
      else
        throw new Error(
          'A file of this body was not kept as it was sent. Set rawBody on the first contract that reads it.',
        );
    }
  }

  async collect(): Promise<Buffer[]> {
    const chunks: Buffer[] = [];
    for await (const chunk of this.read()) chunks.push(chunk);
    return chunks;
  }

  /** Copies the bytes, because a view would keep the rest of its chunk alive. */
  #keep(chunks: Buffer[]): void {
    if (chunks.some(({ length }) => length > 0)) this.#segments.push(Buffer.concat(chunks));
  }
}

function contains(chunk: Buffer, view: Buffer): boolean {
  const offset = view.byteOffset - chunk.byteOffset;
  return view.buffer === chunk.buffer && offset >= 0 && offset + view.length <= chunk.length;
}
