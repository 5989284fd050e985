import type { WriteStream } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { resolve } from 'node:path';
import { type Rejection, rejection } from '../../problems/rejection.js';
import { loadFs } from './load-fs.cjs';

/** One file in the folder. */
export interface DiskFile {
  readonly path: string;
  /** Set once the folder has finished. */
  blob?: Blob;
  write(chunk: Buffer): void;
  end(): void;
  remove(): Promise<void>;
}

/** The files that one request has in the `uploads` folder. They are deleted when its response closes. */
export class UploadFolder {
  /** Hears whether the disk is behind, so that the sender can be made to wait. */
  onBusy: ((busy: boolean) => void) | undefined;
  onFailure: ((reason: Rejection | Error) => void) | undefined;
  readonly #directory: string;
  /** Each with the promise that it has been closed. */
  readonly #files = new Map<DiskFile, Promise<void>>();
  readonly #busy = new Set<WriteStream>();
  #onReady: (() => void) | undefined;
  #failure: Rejection | Error | undefined;

  constructor(directory: string, { socket }: IncomingMessage, response: ServerResponse) {
    this.#directory = resolve(directory);
    const close = () => {
      socket.off('close', close);
      this.#fail(rejection('incomplete'));
      this.remove();
    };
    if (response.closed || socket.destroyed) {
      this.#failure = rejection('incomplete');
    } else {
      response.once('close', close);
      // A response that waits behind another on its connection does not hear that the client has gone.
      socket.once('close', close);
    }
  }

  /** Gives nothing once the request has failed. The name is random, so nothing that was sent is part of the path. */
  create(): DiskFile | undefined {
    const fs = loadFs();
    try {
      if (this.#files.size === 0 && !this.#failure) fs.mkdirSync(this.#directory, { recursive: true });
    } catch (error) {
      this.#failToStore(error);
    }
    if (this.#failure) return undefined;
    const path = resolve(this.#directory, `routepact-${crypto.randomUUID()}`);
    const stream = fs.createWriteStream(path, { flags: 'wx', mode: 0o600, highWaterMark: 2 ** 18 });
    const closed = new Promise<void>((done) => stream.once('close', () => done()));
    const caughtUp = () => this.#setBusy(stream, false);
    stream.on('drain', caughtUp).on('close', caughtUp);
    stream.on('error', (error) => this.#files.has(file) && this.#failToStore(error));
    const file: DiskFile = {
      path,
      write: (chunk) => {
        if (!stream.destroyed && !stream.write(chunk)) this.#setBusy(stream, true);
      },
      end: () => void stream.end(),
      remove: async () => {
        this.#files.delete(file);
        stream.destroy();
        await closed;
        // `force` passes over a file that the handler has moved.
        await fs.promises.rm(path, { force: true }).catch((error) => process.emitWarning(error));
      },
    };
    this.#files.set(file, closed);
    return file;
  }

  /** Waits until the disk has caught up. */
  async ready(): Promise<void> {
    if (this.#busy.size === 0) return;
    await new Promise<void>((done) => {
      this.#onReady = done;
    });
  }

  /** Waits until every file is whole. Gives the reason if one is not. */
  async finish(): Promise<Rejection | Error | undefined> {
    await Promise.all(this.#files.values());
    try {
      for (const file of this.#files.keys()) if (!this.#failure) file.blob = await loadFs().openAsBlob(file.path);
    } catch (error) {
      this.#failToStore(error);
    }
    return this.#failure;
  }

  async remove(): Promise<void> {
    await Promise.all([...this.#files.keys()].map((file) => file.remove()));
  }

  #setBusy(stream: WriteStream, busy: boolean): void {
    if (busy) this.#busy.add(stream);
    else this.#busy.delete(stream);
    this.onBusy?.(this.#busy.size > 0);
    if (this.#busy.size === 0) this.#onReady?.();
  }

  /** The `code` stays on the cause, since Koa 2 answers 404 to an error whose own is `ENOENT`. */
  #failToStore(cause: unknown): void {
    const message = `Routepact could not store an upload in ${this.#directory}: ${(cause as Error).message}`;
    this.#fail(new Error(message, { cause }));
  }

  #fail(reason: Rejection | Error): void {
    this.#failure ??= reason;
    this.onFailure?.(this.#failure);
  }
}
