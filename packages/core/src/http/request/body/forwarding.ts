// The option `forwardBody`: the body is kept as it was sent, so that the request can be read again after the check.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import type { SchemaOptions } from '../../../schema/options.js';
import type { Rejection } from '../../problems/rejection.js';
import type { BodyRecord } from './body-record.js';
import { ChunkCoalescer } from './chunk-coalescer.js';
import { loadFs } from './load-fs.cjs';
import { bytesOfText, codingOfBody } from './read-body.js';
import { rewind } from './rewind.js';
import { UploadFolder } from './upload-folder.js';

type Done = (failure?: Rejection | Error) => void;

let hasWarned = false;

/** Whoever sets both may count on the other server never seeing what is stripped. */
export function warnIfStripping({ unknownProperties, readOnly }: SchemaOptions): void {
  if (hasWarned || (unknownProperties !== 'strip' && readOnly !== 'strip')) return;
  hasWarned = true;
  process.emitWarning(
    "forwardBody passes a body on as it was sent, with the properties that 'strip' removes from valid.body. Use " +
      "'reject' to keep them from the other server.",
    { type: 'RoutepactWarning' },
  );
}

/** The bytes of a body as they arrive, before they are decompressed. */
export class BodyCopy {
  readonly #request: IncomingMessage;
  readonly #response: ServerResponse;
  readonly #chunks: Buffer[] = [];
  readonly #folder: UploadFolder | undefined;
  readonly #file: ReturnType<UploadFolder['create']>;
  readonly #coalescer = new ChunkCoalescer((chunk) =>
    this.#folder ? this.#file?.write(chunk) : this.#chunks.push(chunk),
  );
  readonly #onData = (data: Buffer | string) =>
    this.#coalescer.add(typeof data === 'string' ? bytesOfText(data, this.#request) : data);

  /** With a `directory`, the copy goes there and not to memory. The body's reader must begin in the same tick. */
  constructor(request: IncomingMessage, response: ServerResponse, directory: string | undefined) {
    this.#request = request;
    this.#response = response;
    if (directory !== undefined) {
      this.#folder = new UploadFolder(directory, request, response);
      this.#folder.onBusy = (busy) => (busy ? request.pause() : request.resume());
      this.#file = this.#folder.create();
    }
    request.on('data', this.#onData);
  }

  /** For a body that was refused. */
  discard(): void {
    this.#request.off('data', this.#onData).resume();
    if (this.#folder) this.#folder.onBusy = undefined;
    this.#folder?.remove();
  }

  /** Puts the whole body back into the request. */
  restore(done: Done): void {
    const file = this.#file;
    this.#coalescer.flush();
    if (!this.#folder) {
      rewind(this.#request, () => Readable.from(this.#chunks), done);
      return;
    }
    this.#folder.onBusy = undefined;
    file?.end();
    this.#folder.finish().then((failure) => {
      if (failure || !file) done(failure);
      else rewind(this.#request, () => closedWith(this.#response, loadFs().createReadStream(file.path)), done);
    });
  }
}

/** Puts back a body that another has read, where what is left of it is certain to be what was sent. */
export function restoreEarlierBody(
  request: IncomingMessage,
  response: ServerResponse,
  { chunks, record }: { chunks?: Buffer[]; record?: BodyRecord },
  done: Done,
): void {
  const declared = request.headers['content-length'];
  const length = chunks?.reduce((sum, chunk) => sum + chunk.length, 0);
  const isPlain = codingOfBody(request.headers) === 'identity';
  const isWhole = declared === undefined || Number(declared) === length;
  if (isPlain && chunks && isWhole) rewind(request, () => Readable.from(chunks), done);
  else if (isPlain && record) rewind(request, () => closedWith(response, Readable.from(record.read())), done);
  else
    done(
      new Error(
        'forwardBody needs the body as it was sent, and earlier middleware has read it. Mount Routepact before any ' +
          'body parser, and set forwardBody on the first contract that reads the body.',
      ),
    );
}

/** Uploads are deleted when the response closes, so none may be left open then. */
function closedWith(response: ServerResponse, source: Readable): Readable {
  response.once('close', () => source.destroy());
  return source;
}
