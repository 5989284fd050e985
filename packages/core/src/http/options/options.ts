import type { Grant } from '../../contract/auth.js';
import type { SecurityScheme } from '../../contract/contract.js';
import { isObject, type JsonObject } from '../../json/value.js';
import type { Problem } from '../../problem/request-problem.js';
import type { SchemaOptions } from '../../schema/options.js';
import type { ResponseIssue } from '../response/messages.js';

export interface Limits {
  /** Counted after decompression. In a multipart body: all but the files. Default: 1 MiB. */
  bodyBytes: number;
  /** Nesting of arrays and objects. Default: 256. */
  depth: number;
  /** Of a query or a form. Default: 1000. */
  parameters: number;
  /** Of each file in a multipart body. Default: 10 MiB. */
  fileBytes: number;
  /** Default: 10. */
  files: number;
  /** How many times its compressed size a body may be, once it has passed `bodyBytes`. Default: 100. */
  expansion: number;
  /** Of a JSON Patch. Default: 1000. */
  operations: number;
  /** Of a response that `checkStreams` holds back, or of one item of a stream. Default: 16 MiB. */
  responseBytes: number;
}

export const DEFAULT_LIMITS: Readonly<Limits> = {
  bodyBytes: 2 ** 20,
  depth: 256,
  parameters: 1000,
  fileBytes: 10 * 2 ** 20,
  files: 10,
  expansion: 100,
  operations: 1000,
  responseBytes: 16 * 2 ** 20,
};

export type UnknownProperties = NonNullable<SchemaOptions['unknownProperties']>;

/** A response that breaks its contract. */
export interface Violation {
  method: string;
  path: string;
  status: number;
  issues: ResponseIssue[];
}

/** `true` or `grant(value)` lets the request in, and `false` is a 401. Throw a `RequestProblem` for a 403. */
export type SecurityHandler<Incoming> = (
  given: { credentials: string; scopes: string[] },
  incoming: Incoming,
) => boolean | Grant | Promise<boolean | Grant>;

/** `Incoming` is Express's `req` or Koa's `ctx`. */
export interface HttpOptions<Incoming> extends Omit<SchemaOptions, 'direction' | 'locale' | 'unknownProperties'> {
  limits?: Partial<Limits>;
  /** A word covers query, body and patch. Default: `'allow'`, but `'reject'` for `patch`. */
  unknownProperties?: UnknownProperties | { [Part in 'query' | 'body' | 'patch' | 'responses']?: UnknownProperties };
  /** `'next'` hands the `RequestProblem` to the framework's error handling. Default: `'respond'`. */
  onInvalid?: 'respond' | 'next';
  /** Reshapes a refusal. */
  formatProblem?(problem: Problem, incoming: Incoming): { status?: number; mediaType?: string; body: unknown };
  /** The language of messages, or a function that chooses one for each request. */
  locale?: string | ((incoming: Incoming) => string | undefined);
  /** What `$context` reads. May be async. */
  context?(incoming: Incoming): unknown;
  /** `'round'` lets integers past ±(2^53 − 1) lose digits. Default: `'reject'`. */
  unsafeIntegers?: 'reject' | 'round';
  /** Keeps the body's bytes on `valid.rawBody`, for webhook signatures. */
  rawBody?: boolean;
  /** Writes the files of a multipart body to this folder. Each is deleted when the response closes, unless it was moved. */
  uploads?: { directory: string };
  /** Leaves a body that would be a `Buffer` unread, and gives a `Readable` as `valid.body`. */
  streamBody?: boolean;
  /** Lets the request be read again after the check, byte for byte, as a proxy does. */
  forwardBody?: boolean;
  /** A handler for each scheme, run before the body is read. `false`: the app checks elsewhere. */
  security?: false | Readonly<Record<string, SecurityHandler<Incoming>>>;
  /** Where each scheme's credentials are. A scheme that nothing describes takes a bearer token. */
  securitySchemes?: Readonly<Record<string, SecurityScheme>>;
  /** `false` compiles a contract on its first request. Default: `true`. */
  precompile?: boolean;
  /** For documents: `'always'` lets null pass wherever `nullable: true` stands, in 3.1 too. Default: `'spec'`. */
  nullable?: 'spec' | 'always';

  /** Default: `'enforce'`. */
  checkResponses?: 'enforce' | 'report' | 'off';
  /** The share of responses that `'report'` checks, from 0 to 1. */
  sampleRate?: number;
  /** Default: one line on stderr. */
  onViolation?(violation: Violation, incoming: Incoming): void;
  /** Drops `writeOnly` and undeclared properties from a response instead of failing. */
  stripResponses?: boolean;
  /** Also checks responses that are written in pieces: a stream item by item, and JSON whole. */
  checkStreams?: boolean;

  /** For tables: `'reject'` answers 404 or 405 under the base path. Default: `'next'`. */
  unmatched?: 'next' | 'reject';
  /** For tables: a prefix of every key. */
  basePath?: string;
  /** For tables: paths that pass on unchecked. A string is a prefix, on a segment boundary. */
  ignorePaths?: readonly (string | RegExp)[];
}

/** `over` wins, but `limits`, `messages` and the other tables of names are joined. */
export function mergeOptions<Incoming>(
  under: HttpOptions<Incoming>,
  over: HttpOptions<Incoming> | undefined,
): HttpOptions<Incoming> {
  if (over === undefined) return under;
  const merged: JsonObject = { ...under };
  for (const [name, value] of Object.entries(over)) {
    const earlier = name === 'unknownProperties' && isObject(value) ? byPart(under.unknownProperties) : merged[name];
    if (value !== undefined) merged[name] = isObject(earlier) && isObject(value) ? { ...earlier, ...value } : value;
  }
  return merged;
}

/** The `unknownProperties` option in its long form. */
export function byPart(option: HttpOptions<never>['unknownProperties']): Exclude<typeof option, string | undefined> {
  return typeof option === 'string' ? { query: option, body: option, patch: option } : (option ?? {});
}
