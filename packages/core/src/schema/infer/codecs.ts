// How the options of a middleware or of `compile` change the inferred types.

import type { ByUri } from './references.js';

/** The options that types depend on. Each has a type parameter, so that the others are still checked for typos. */
export interface TypedOptions<Codecs, Streams, Uploads, Schemas = unknown, ReadOnly = unknown> {
  codecs?: Codecs;
  streamBody?: Streams;
  uploads?: Uploads;
  schemas?: Schemas;
  readOnly?: ReadOnly;
}

/** `Bound` with the options of one call over it. Options whose type says nothing of their values change nothing. */
export type WithOptions<Bound, Codecs, Streams, Uploads, Schemas = undefined, ReadOnly = undefined> = [
  Codecs | Streams | Uploads | Schemas | (Bound extends AllowsReadOnly ? ReadOnly : ReadOnly & 'allow'),
] extends [undefined]
  ? Bound
  : [Codecs] extends [undefined]
    ? Joined<Bound, unknown, Streams, Uploads, Schemas, ReadOnly>
    : string extends keyof NonNullable<Codecs>
      ? Bound
      : Joined<Bound, NonNullable<Codecs>, Streams, Uploads, Schemas, ReadOnly>;

type Joined<Bound, Codecs, Streams, Uploads, Schemas, ReadOnly> = {
  codecs: {
    [Format in keyof Codecs | keyof CodecsOf<Bound>]: {
      decode(wire: never): Format extends keyof Codecs ? AppValue<Codecs, Format> : AppValue<CodecsOf<Bound>, Format>;
    };
  };
  streamBody: [Streams] extends [undefined] ? (Bound extends { streamBody: true } ? true : false) : Streams;
  uploads: [Uploads] extends [undefined] ? (Bound extends { uploads: object } ? object : undefined) : object;
  schemas: Over<DocumentsOf<Bound>, [Schemas] extends [undefined] ? unknown : ByUri<NonNullable<Schemas>>>;
  readOnly: [ReadOnly] extends [undefined] ? (Bound extends AllowsReadOnly ? 'allow' : undefined) : ReadOnly;
} & (Bound extends { security: infer Handlers } ? { security: Handlers } : unknown);

type Over<Earlier, Later> = {
  [Name in keyof Earlier | keyof Later]: Name extends keyof Later ? Later[Name] : Earlier[Name & keyof Earlier];
} & {};

export type AllowsReadOnly = { readOnly: 'allow' };

export type DocumentsOf<Options> = Options extends { schemas: infer Schemas } ? ByUri<Schemas> : unknown;

export type CodecsOf<Options> = Options extends { codecs: infer Codecs } ? Codecs : unknown;

/** What the codec of a format decodes to, or `never` where it has none. */
export type AppValue<Codecs, Format> = string extends keyof Codecs
  ? never
  : Format extends keyof Codecs
    ? Codecs[Format] extends { decode(wire: never): infer Value }
      ? Value
      : never
    : never;
