import type { Patch } from '../patch/resource-patch.js';
import type { Infer, InferAs } from '../schema/infer/infer.js';
import type { PartialUpdate, Under } from '../schema/infer/view.js';
import type { AuthPart } from './auth.js';

/**
 * The type of `req.valid` and `ctx.valid` under a contract: the parts that it describes, with defaulted properties
 * present and without `readOnly` ones. `Options` is the type of the options, such as `codecs` and `schemas`. `Route` is
 * the method or a table's key: on PATCH a body's defaults are not filled in.
 */
export type Valid<Contract, Options = unknown, Route = string> = {
  -readonly [Part in keyof Contract & PartName]-?: PartValue<Part, Exclude<Contract[Part], undefined>, Options, Route>;
} & {
  /** The body's bytes, with the `rawBody` option. */
  rawBody?: Bytes;
} & AuthPart<Contract, Options>;

/**
 * What a handler may send under a contract, for one status or for any: without `writeOnly` properties, and `undefined`
 * for a response that has no body.
 */
export type ResponseBody<Contract, Status extends number | string = never, Options = unknown> = 0 extends 1 & Contract
  ? unknown
  : Contract extends { responses: infer Responses }
    ? SentBody<Responses[[Status] extends [never] ? keyof Responses : StatusKey<Responses, Status>], Options>
    : unknown;

/** Node's `Buffer` where its types are loaded. A project for browsers has none, and must still compile. */
type Bytes = typeof globalThis extends { Buffer: { isBuffer(value: unknown): value is infer Type } }
  ? Type
  : Uint8Array;

/** Node's `Readable`, found in the same way. */
type ByteStream = typeof globalThis extends { process: { stdin: { map(...args: never): infer Type } } }
  ? Type
  : AsyncIterable<Bytes>;

type RawBody<Options> = Options extends { streamBody: true } ? ByteStream : Bytes;

type PartName = 'params' | 'query' | 'headers' | 'cookies' | 'body' | 'patch';

type PartValue<Part, Schema, Options, Route> = Part extends 'patch'
  ? Patch<Infer<Schema, Options>>
  : Part extends 'body'
    ? RequestBody<
        Schema,
        Uppercase<Route & string> extends 'PATCH' | `PATCH ${string}` ? Options & PartialUpdate : Options
      >
    : InferAs<Exclude<Schema, boolean>, Under<Part extends 'params' ? 'path' : 'request', Options>, { type: 'object' }>;

type RequestBody<Body, Options> = 0 extends 1 & Body
  ? unknown
  : Body extends { content: infer Content }
    ?
        | { [MediaType in keyof Content]: ReadAs<MediaType, Content[MediaType], Options> }[keyof Content]
        | (Body extends { required: false } ? undefined : never)
    : InferAs<Body, Under<'request', Options>>;

type JsonMediaType = `${string}${'/' | '+'}json${'' | `;${string}`}`;

type TextSubtype = 'xml' | 'yaml' | 'toml' | 'ndjson' | 'jsonl' | 'graphql' | 'javascript' | 'sql' | 'jwt';
type TextMediaType = `text/${string}` | `application/${'' | 'x-' | `${string}+`}${TextSubtype}${'' | `;${string}`}`;

type ParsedSubtype =
  'yaml' | 'yml' | 'vnd.yaml' | 'ndjson' | 'jsonl' | 'jsonlines' | 'json-lines' | 'ldjson' | 'json-seq';
type ParsedMediaType = `${'application' | 'text'}/${'' | `${string}+`}${'' | 'x-'}${ParsedSubtype}${'' | `;${string}`}`;

/** YAML and sequences of JSON texts are parsed only for a schema whose input cannot be a string. */
type ParsedFor<Schema, Input = InferAs<Schema, 'response'>> = string extends Input
  ? never
  : [Extract<Input, string>] extends [never]
    ? ParsedMediaType
    : never;

type ReadAs<MediaType, Schema, Options> = string extends MediaType
  ? unknown
  : MediaType extends JsonMediaType | `application/x-www-form-urlencoded${string}`
    ? InferAs<Schema, Under<'request', Options>>
    : MediaType extends `multipart/${string}`
      ? InferAs<Schema, Under<'upload', Options>>
      : MediaType extends ParsedFor<Schema>
        ? InferAs<Schema, Under<'request', Options>>
        : MediaType extends TextMediaType
          ? Schema extends { format: 'binary' }
            ? RawBody<Options>
            : InferAs<Schema, Under<'request', Options>, { type: 'string' }>
          : MediaType extends '*/*' | 'application/*'
            ? unknown
            : RawBody<Options>;

/** The exact status, else its range, else `default`. */
type StatusKey<Responses, Status extends number | string> = Status extends unknown
  ? FirstKey<Responses, [`${Status}`, `${Status}` extends `${infer Digit}${string}` ? `${Digit}XX` : never, 'default']>
  : never;

type FirstKey<Responses, Names> = Names extends [infer Name, ...infer Others]
  ? [KeySpelt<keyof Responses, Name>] extends [never]
    ? FirstKey<Responses, Others>
    : KeySpelt<keyof Responses, Name> & keyof Responses
  : never;

type KeySpelt<Key, Name> = Key extends number | string ? (Name extends `${Key}` ? Key : never) : never;

type SentBody<Response, Options> = Response extends null
  ? undefined
  : Response extends { content: infer Content }
    ? { [MediaType in keyof Content]: SentAs<MediaType, Content[MediaType], Options> }[keyof Content]
    : Response extends { headers: object }
      ? undefined
      : InferAs<Response, Under<'response', Options>>;

type SentAs<MediaType, Schema, Options> = MediaType extends JsonMediaType
  ? InferAs<Schema, Under<'response', Options>>
  : unknown;
