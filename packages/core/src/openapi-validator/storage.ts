// The two storage engines that multer has built in.
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { loadFs } from '../http/request/body/load-fs.cjs';
import type { Storage } from './options.js';

export const memoryStorage: Storage = {
  _handleFile(_request, { stream }, done) {
    stream.toArray().then((chunks) => {
      const buffer = Buffer.concat(chunks);
      done(undefined, { buffer, size: buffer.length });
    }, done);
  },
  _removeFile: (_request, _file, done) => done(null),
};

/** Makes the folder. A sender's file name never becomes part of a path. */
export function diskStorage(destination: string): Storage {
  const fs = loadFs();
  fs.mkdirSync(destination, { recursive: true });
  return {
    _handleFile(_request, { stream }, done) {
      const filename = crypto.randomUUID().replaceAll('-', '');
      const path = join(destination, filename);
      const file = fs.createWriteStream(path);
      pipeline(stream, file, (error) => {
        if (error) fs.unlink(path, () => done(error));
        else done(undefined, { destination, filename, path, size: file.bytesWritten });
      });
    },
    _removeFile: (_request, { path }, done) => fs.unlink(path, done),
  };
}
