import { DiscardedFile } from './files.js';
import { loadFs } from './load-fs.cjs';
import { type Transfer, type TransferDecoder, transferDecoder } from './mime-encodings.js';
import type { DiskFile, UploadFolder } from './upload-folder.js';

/** A `Blob` copies its bytes, so they are moved there in batches and not all held twice at the end. */
const BATCH_BYTES = 2 ** 20;

interface ContentSettings {
  /** False for a file whose bytes are to be parsed as a field, such as one of JSON. It stays in `chunks`. */
  isFile: boolean;
  /** Past so many bytes, nothing is kept and the rest is only counted. -1 keeps nothing at all. */
  limit: number;
  transfer: Transfer | undefined;
  folder: UploadFolder | undefined;
}

/** The bytes of one uploaded file, decoded as they arrive, in memory or on disk. */
export class FileContent {
  readonly isFile: boolean;
  size = 0;
  isCorrupt = false;
  /** What has not been moved to a `Blob` or the disk. */
  chunks: Buffer[] = [];
  readonly #limit: number;
  readonly #decode: TransferDecoder | undefined;
  readonly #disk: DiskFile | undefined;
  #blobs: Blob[] = [];
  #moved = 0;

  constructor({ isFile, limit, transfer, folder }: ContentSettings) {
    this.isFile = isFile;
    this.#limit = limit;
    this.#decode = transfer && transferDecoder(transfer);
    this.#disk = isFile && limit >= 0 ? folder?.create() : undefined;
  }

  get isKept(): boolean {
    return this.size <= this.#limit && !this.isCorrupt;
  }

  get isEncoded(): boolean {
    return this.#decode !== undefined;
  }

  get isOnDisk(): boolean {
    return this.#disk !== undefined;
  }

  write(chunk: Buffer): void {
    this.#add(this.#decode ? this.#decode(chunk.toString('latin1'), false) : chunk);
  }

  end(): void {
    if (this.#decode) this.#add(this.#decode('', true));
    if (this.#disk) this.#disk.end();
    else if (this.isFile) this.#moveToBlob();
  }

  toFile(name: string, type: string): File {
    if (!this.isKept) return new DiscardedFile(name, type, this.size, this.#limit);
    if (!this.#disk) return new File([...this.#blobs, ...this.chunks], name, { type });
    return Object.assign(new File([this.#disk.blob as Blob], name, { type }), { path: this.#disk.path });
  }

  /** The bytes from `start` up to `end`, once the file is whole. */
  async *read(start: number, end: number): AsyncIterable<Buffer> {
    if (this.#disk) {
      yield* loadFs().createReadStream(this.#disk.path, { start, end: end - 1 });
      return;
    }
    const blob = new Blob(this.#blobs);
    for (let at = start; at < end; at += BATCH_BYTES) {
      yield Buffer.from(await blob.slice(at, Math.min(end, at + BATCH_BYTES)).arrayBuffer());
    }
  }

  #add(bytes: Buffer | undefined): void {
    const wasKept = this.isKept;
    if (bytes) this.size += bytes.length;
    else this.isCorrupt = true;
    if (!bytes || !this.isKept) {
      if (wasKept) this.#discard();
    } else if (this.#disk) {
      this.#disk.write(bytes);
    } else {
      this.chunks.push(bytes);
      if (this.isFile && this.size - this.#moved >= BATCH_BYTES) this.#moveToBlob();
    }
  }

  #moveToBlob(): void {
    if (this.chunks.length > 0) this.#blobs.push(new Blob(this.chunks));
    this.chunks = [];
    this.#moved = this.size;
  }

  #discard(): void {
    this.chunks = [];
    this.#blobs = [];
    this.#disk?.remove();
  }
}
