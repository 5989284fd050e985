import type { IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';
import { isObject, type JsonObject } from '../../../json/value.js';
import type { BodyRecord } from './body-record.js';
import { StoredFile } from './files.js';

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
  const { existsSync, openAsBlob } = await import('node:fs');
  return path !== undefined && existsSync(path) ? openAsBlob(path) : undefined;
}

/**
 * Lets a later multer work. Unlike other parsers it never asks whether the body has been read, and fails on the empty
 * stream, so it is piped the same bytes again. It also swaps `req.body` for its unchecked fields; that is undone.
 */
export function replayFor(
  request: IncomingMessage & { body?: unknown; valid?: { body?: unknown } },
  record: BodyRecord,
) {
  request.pipe = (destination, options) => {
    const checked = request.valid?.body;
    if (checked !== undefined) {
      destination.prependOnceListener('close', () => {
        request.body = checked;
      });
    }
    return Readable.from(record.read(), { objectMode: false })
      .on('error', (error) => destination.emit('error', error))
      .pipe(destination, options);
  };
}
