import type { IncomingMessage } from 'node:http';
import type { Readable } from 'node:stream';
import type { InternalServerError } from './errors.js';

// biome-ignore lint/suspicious/noExplicitAny: callbacks that are typed against other packages' declarations must fit
export type Loose = any;

export interface CheckingOptions {
  allErrors?: boolean;
  coerceTypes?: boolean | 'array';
  removeAdditional?: boolean | 'all' | 'failing';
}

export interface RequestOptions extends CheckingOptions {
  allowUnknownQueryParameters?: boolean;
  discriminator?: boolean;
}

export interface ResponseOptions<Request> extends CheckingOptions {
  /** Gets a violation in place of the app's error handler. Unless it throws, the response is sent. */
  onError?(error: InternalServerError, body: Loose, request: Request): void;
}

export type SecurityHandlers<Request> = Record<
  string,
  (request: Request, scopes: string[], scheme: Loose) => boolean | Promise<boolean>
>;

export interface SerDes {
  format: string;
  serialize?(value: unknown): string;
  deserialize?(text: string): unknown;
}

type FormatTest = string | RegExp | ((value: Loose) => unknown);

export interface Format {
  name: string;
  type?: 'string' | 'number';
  validate(value: Loose): boolean;
}

export type FormatDefinition =
  true | FormatTest | { type?: 'string' | 'number'; validate: FormatTest; async?: boolean };

/** An entry of `req.files`, as multer makes it. Where it is stored decides between `buffer` and `path`. */
export interface UploadedFile {
  fieldname: string;
  originalname: string;
  encoding: string;
  mimetype: string;
  size: number;
  stream: Readable;
  destination: string;
  filename: string;
  path: string;
  buffer: Buffer;
}

/** A storage engine of multer. */
export interface Storage {
  _handleFile(request: Loose, file: UploadedFile, done: (error?: unknown, info?: Partial<UploadedFile>) => void): void;
  _removeFile(request: Loose, file: UploadedFile, done: (error: Error | null) => void): void;
}

/** The options of multer. */
export interface UploadOptions<Request> {
  dest?: string;
  storage?: Storage;
  preservePath?: boolean;
  defParamCharset?: string;
  limits?: { [Name in UploadLimit]?: number };
  fileFilter?(request: Request, file: UploadedFile, done: (error: Error | null, accepts?: boolean) => void): void;
}

type UploadLimit =
  'fieldNameSize' | 'fieldSize' | 'fields' | 'fileSize' | 'files' | 'parts' | 'headerPairs' | 'fieldNestingDepth';

export interface RouteMetadata {
  basePath: string;
  expressRoute: string;
  openApiRoute: string;
  method: string;
  pathParams: string[];
}

export interface ValidatorOptions<Request = IncomingMessage> {
  /** The document, the path of its file, or a promise of either. */
  apiSpec: object | string;
  /** `true` warns at start-up of each mistake in the document. Default: `true`. */
  validateApiSpec?: boolean;
  validateRequests?: boolean | RequestOptions;
  validateResponses?: boolean | ResponseOptions<Request>;
  validateSecurity?: boolean | { handlers?: SecurityHandlers<Request> };
  validateFormats?: boolean | 'fast' | 'full';
  ignorePaths?: RegExp | ((path: string) => unknown) | CallableFunction;
  ignoreUndocumented?: boolean;
  useRequestUrl?: boolean;
  /** Ignored, as in express-openapi-validator 5. It belongs in `validateRequests`. */
  coerceTypes?: boolean | 'array';
  formats?: Format[] | Record<string, FormatDefinition>;
  unknownFormats?: true | string[] | 'ignore';
  ajvFormats?: string[] | { mode?: 'fast' | 'full'; formats?: string[]; keywords?: boolean };
  serDes?: SerDes[];
  fileUploader?: boolean | UploadOptions<Request>;
  operationHandlers?:
    | false
    | string
    | { basePath: string; resolver(basePath: string, route: RouteMetadata, document: Loose): unknown };
  $refParser?: { mode: 'bundle' | 'dereference' };
}

const CHECKING = ['allErrors', 'coerceTypes', 'removeAdditional'];

const KNOWN: Readonly<Record<string, readonly string[] | undefined>> = {
  apiSpec: undefined,
  validateApiSpec: undefined,
  validateRequests: [...CHECKING, 'allowUnknownQueryParameters', 'discriminator'],
  validateResponses: [...CHECKING, 'onError'],
  validateSecurity: ['handlers'],
  validateFormats: undefined,
  ignorePaths: undefined,
  ignoreUndocumented: undefined,
  useRequestUrl: undefined,
  formats: undefined,
  unknownFormats: undefined,
  ajvFormats: undefined,
  serDes: undefined,
  fileUploader: ['dest', 'storage', 'preservePath', 'defParamCharset', 'limits', 'fileFilter'],
  operationHandlers: ['basePath', 'resolver'],
  $refParser: ['mode'],
};

const RENAMED = { securityHandlers: 'validateSecurity.handlers', multerOpts: 'fileUploader' };

/** Throws on an option that can't be honoured. One that express-openapi-validator ignores too gets a warning. */
export function checkValidatorOptions<Request>(options: ValidatorOptions<Request>): void {
  if (!options?.apiSpec) throw new TypeError('apiSpec required.');
  const { unknownFormats = true, ajvFormats, formats = {} } = options;
  for (const [old, current] of Object.entries(RENAMED)) {
    if (Reflect.get(options, old)) throw new TypeError(`${old} is not supported. Use ${current} instead.`);
  }
  if (unknownFormats !== true && unknownFormats !== 'ignore' && !Array.isArray(unknownFormats)) {
    throw new TypeError("unknownFormats must be a list of names, 'ignore' or true.");
  }
  if (!Array.isArray(ajvFormats) && ajvFormats?.keywords) {
    throw new TypeError('ajvFormats.keywords is not supported: formatMinimum and its kin would not be checked.');
  }
  for (const [name, format] of Object.entries(formats)) {
    if (format?.async) throw new TypeError(`The format "${name}" is async, which is not supported.`);
  }
  for (const name of unknownNamesIn(options))
    process.emitWarning(`The validator has no option ${name}; it is ignored.`);
}

function unknownNamesIn(options: object): string[] {
  return Object.entries(options).flatMap(([name, value]) => {
    if (!Object.hasOwn(KNOWN, name)) return value === undefined ? [] : name;
    const members = KNOWN[name] && typeof value === 'object' ? Object.keys(value ?? {}) : [];
    return members.filter((member) => !KNOWN[name]?.includes(member)).map((member) => `${name}.${member}`);
  });
}
