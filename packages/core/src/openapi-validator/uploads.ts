// Reads a multipart body into `req.body` and `req.files`, as multer's `any()` does, by multer's options.
import { finished, type Readable } from 'node:stream';
import { DEFAULT_LIMITS } from '../http/options/options.js';
import { loadBusboy } from '../http/request/body/load-busboy.cjs';
import { formReader } from '../http/request/parameters/readers.js';
import { errorOf } from '../http/request/request-check.js';
import { createChecker } from '../schema/checkers/checker.js';
import { HttpError } from './errors.js';
import type { Storage, UploadedFile, UploadOptions } from './options.js';
import type { ParsedRequest } from './parameters.js';
import { diskStorage, memoryStorage } from './storage.js';

type Field = [name: string, text: string];

/** A refusal that has a status of its own. Any other failure is a 500. */
class UploadError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** Gives a function that reads one request, and rejects with an `HttpError`. */
export function createUploader<Request extends ParsedRequest>(options: UploadOptions<Request>) {
  const storage = options.storage ?? (options.dest ? diskStorage(options.dest) : memoryStorage);
  const limits = { parameters: Infinity, depth: options.limits?.fieldNestingDepth ?? DEFAULT_LIMITS.depth };
  const reader = formReader({ checker: createChecker(true), limits, unsafeIntegers: 'reject' });
  const nest = (fields: Field[]) => {
    const { value, issues } = reader.fromFields(fields);
    if (issues.length > 0) throw new UploadError(400, `The form field at ${issues[0].pointer} can't be read`);
    return value;
  };
  return (request: Request, path: string): Promise<void> =>
    new Upload(request, options, storage, nest).read().catch((thrown) => {
      const status = thrown instanceof UploadError ? thrown.status : 500;
      throw HttpError.create({ status, path, message: errorOf(thrown).message });
    });
}

class Upload<Request extends ParsedRequest> {
  readonly #fields: Field[] = [];
  /** One for each file so far. It gives nothing for a file that is skipped or has failed. */
  readonly #files: Promise<UploadedFile | undefined>[] = [];
  readonly #streams: Readable[] = [];
  #failure: unknown;
  #stop = () => {};

  constructor(
    private readonly request: Request,
    private readonly options: UploadOptions<Request>,
    private readonly storage: Storage,
    private readonly nest: (fields: Field[]) => unknown,
  ) {}

  async read(): Promise<void> {
    const { request, storage } = this;
    // An app's filter and storage may read the fields that came before a file.
    Object.defineProperty(request, 'body', {
      configurable: true,
      enumerable: true,
      get: () => this.nest(this.#fields),
      set() {},
    });
    await this.#parse().catch((error) => this.#fail(error));
    const files = (await Promise.all(this.#files)).filter((file) => file !== undefined);
    Object.defineProperty(request, 'body', { value: {}, writable: true });
    try {
      if (this.#failure !== undefined) throw this.#failure;
      request.body = this.nest([...this.#fields, ...files.map(({ fieldname }): Field => [fieldname, ''])]);
      request.files = files;
    } catch (error) {
      await Promise.allSettled(files.map((file) => new Promise((done) => storage._removeFile(request, file, done))));
      throw error;
    }
  }

  async #parse(): Promise<void> {
    const { request } = this;
    const parser = this.#parser();
    await new Promise<void>((resolve) => {
      this.#stop = () => {
        request.unpipe(parser).resume();
        resolve();
      };
      finished(request, (error) => error && this.#fail(error));
      request.pipe(parser.on('finish', resolve));
    });
  }

  #parser() {
    const { limits = {}, preservePath } = this.options;
    const contentType = this.request.headers['content-type'] ?? '';
    if (!/boundary=/i.test(contentType)) throw new UploadError(400, 'multipart file(s) required');
    const refuse = (status: number, message: string) => () => this.#fail(new UploadError(status, message));
    return new (loadBusboy().Busboy)({
      headers: { 'content-type': contentType },
      limits,
      preservePath,
      isPartAFile: (_name, type, filename) => Boolean(filename) || type === 'application/octet-stream',
    })
      .on('field', (name, text, _isNameCut, isCut) => {
        if (isCut) refuse(400, 'Field value too long')();
        else if (this.#takesName(name)) this.#fields.push([name, text]);
      })
      .on('file', (fieldname, stream, filename, encoding, mimetype) => {
        stream.on('error', (error) => this.#fail(error)).on('limit', refuse(413, 'File too large'));
        if (!filename || !this.#takesName(fieldname)) return void stream.resume();
        const originalname = this.#asMulterReads(filename);
        this.#streams.push(stream);
        this.#files.push(this.#store({ fieldname, originalname, encoding, mimetype } as UploadedFile, stream));
      })
      .on('partsLimit', refuse(413, 'Too many parts'))
      .on('filesLimit', refuse(413, 'Too many files'))
      .on('fieldsLimit', refuse(400, 'Too many fields'))
      .on('error', refuse(400, 'Unexpected end of form'));
  }

  /** multer reads a file's name as Latin-1 unless it is told otherwise, and many apps convert it back themselves. */
  #asMulterReads(filename: string): string {
    return /^utf-?8$/i.test(this.options.defParamCharset ?? '') ? filename : Buffer.from(filename).toString('latin1');
  }

  #takesName(name: string | undefined): boolean {
    if (!name) this.#fail(new UploadError(400, 'Field name missing'));
    else if (name.length > (this.options.limits?.fieldNameSize ?? Infinity))
      this.#fail(new UploadError(400, 'Field name too long'));
    return this.#failure === undefined;
  }

  async #store(file: UploadedFile, stream: Readable): Promise<UploadedFile | undefined> {
    const { request, options, storage } = this;
    const { fileFilter = (_request, _file, done) => done(null, true) } = options;
    try {
      if (!(await called<boolean>((done) => fileFilter(request, file, done)))) return void stream.resume();
      Object.defineProperty(file, 'stream', { value: stream, configurable: true });
      const stored = called<Partial<UploadedFile>>((done) => storage._handleFile(request, file, done));
      // An engine that only pipes the stream never hears of its failure.
      const abandoned = new Promise<never>((_, reject) =>
        stream.once('error', (error) => setTimeout(reject, 100, error)),
      );
      return { ...file, ...(await Promise.race([stored, abandoned])) };
    } catch (error) {
      this.#fail(error);
      return undefined;
    }
  }

  #fail(error: unknown): void {
    if (this.#failure !== undefined) return;
    this.#failure = errorOf(error);
    this.#stop();
    for (const stream of this.#streams) if (!stream.readableEnded) stream.destroy(errorOf(error));
  }
}

function called<Result>(
  start: (done: (error?: unknown, result?: Result) => void) => void,
): Promise<Result | undefined> {
  return new Promise((resolve, reject) => start((error, result) => (error ? reject(error) : resolve(result))));
}
