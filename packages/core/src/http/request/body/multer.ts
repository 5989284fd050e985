import type { IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';
import { isObject, type JsonObject } from '../../../json/value.js';
import type { BodyRecord } from './body-record.js';
import { StoredFile } from './files.js';
import { loadFs } from './load-fs.cjs';
import { codingOfBody } from './read-body.js';
import { isRewound, rewoundBodyOf } from './rewind.js';
import { isOutgoingRequest, pipeSpent } from './spent-request.js';

interface MulterFile {
  fieldname: string;
  originalname: string;
  mimetype: string;
  size: number;
  buffer?: Buffer;
  path?: string;
}

/** The files of an earlier multer, from `single`, `array`, `fields` or `any`. */
export function fieldsOfMulter({ file, files }: JsonObject): Promise<[name: string, file: unknown][]> {
  const listed = [file, ...(isObject(files) ? Object.values(files) : [files])].flat();
  const uploads = listed.filter((upload): upload is MulterFile => isObject(upload) && 'fieldname' in upload);
  return Promise.all(uploads.map(async (upload) => [upload.fieldname, await fileOf(upload)]));
}

async function fileOf(upload: MulterFile): Promise<File | StoredFile> {
  const content = upload.buffer ?? (await onDisk(upload.path));
  if (!content) return Object.assign(new StoredFile(), upload);
  return new File([content], upload.originalname, { type: upload.mimetype });
}

/** Opens the file without reading it. Storage engines for other places put a URL in `path`, or nothing. */
async function onDisk(path: string | undefined): Promise<Blob | undefined> {
  const { existsSync, openAsBlob } = loadFs();
  return path !== undefined && existsSync(path) ? openAsBlob(path) : undefined;
}

type CheckedRequest = IncomingMessage & { body?: unknown; valid?: { body?: unknown } };

/**
 * Lets a later multer work. Unlike other parsers it never asks whether the body has been read, and fails on the empty
 * stream, so it is piped the same bytes again. It also swaps `req.body` for its unchecked fields; that is undone.
 */
export function replayFor(request: CheckedRequest, record: BodyRecord) {
  request.pipe = (destination, options) => {
    // The record is decompressed, which is not what a proxy's headers say.
    if (isOutgoingRequest(destination) && !isRewound(request) && codingOfBody(request.headers) !== 'identity') {
      pipeSpent.call(request, destination, options);
      return destination;
    }
    const checked = request.valid?.body;
    if (checked !== undefined) {
      destination.prependOnceListener('close', () => {
        request.body = checked;
      });
    }
    const source =
      rewoundBodyOf(request) ??
      Readable.from(record.read(), { objectMode: false }).on('error', (error) => destination.emit('error', error));
    Readable.prototype.pipe.call(source, destination, options);
    return destination;
  };
}
