// The types of single values, as a sender writes them and as the wire holds them.
import type { DocumentsOf } from '../../schema/infer/codecs.js';
import type { Generated, GeneratedValue } from '../../schema/infer/generated.js';
import type { InferAs } from '../../schema/infer/infer.js';
import type { Sending, Under } from '../../schema/infer/view.js';
import type { ZodWire } from './zod.js';

export type Bytes = Blob | ArrayBuffer | ArrayBufferView;

type Formats = { 'date-time': Date; date: Date; int64: bigint; uint64: bigint };
type AsCodecs = { [Format in keyof Formats]: { decode(wire: never): Formats[Format] } };
type SenderView = 'path' | 'request' | 'upload';

/** `Given` is a schema that is known to hold as well. */
export type Sent<Schema, As extends SenderView, Options, Given = never> = Accepting<
  0 extends 1 & Schema
    ? unknown
    : Schema extends { _zod: object }
      ? ZodWire<Schema, As extends 'path' ? 'path' : 'request'>
      : Schema extends { '~standard': object }
        ? InputOf<Schema>
        : Schema extends Generated
          ? GeneratedValue<
              Schema,
              As extends 'path' ? 'stored' : 'input',
              Formats & { '~orWire': true } & (As extends 'upload' ? { binary: Blob } : unknown)
            >
          : InferAs<Schema, Under<As, Sending & { codecs: AsCodecs; schemas: DocumentsOf<Options> }>, Given>
>;

export type Received<Schema, Options> = Parsed<
  0 extends 1 & Schema
    ? unknown
    : Schema extends { _zod: object }
      ? ZodWire<Schema, 'response'>
      : Schema extends Generated
        ? GeneratedValue<Schema, 'response'>
        : InferAs<Schema, Under<'response', { schemas: DocumentsOf<Options> }>>,
  'bigint' extends Options['unsafeIntegers' & keyof Options] ? bigint : never
>;

type InputOf<Schema> = Schema extends { '~standard': { types?: { input: infer Input } } } ? Input : unknown;

/** The client changes nothing that it is given, and takes any bytes for a file. */
type Accepting<Value> = Value extends Blob | Uint8Array
  ? Bytes
  : Value extends Date | string | number | bigint | boolean
    ? Value
    : Value extends readonly (infer Item)[]
      ? Item[] extends Value
        ? readonly Accepting<Item>[]
        : { readonly [Index in keyof Value]: Accepting<Value[Index]> }
      : Value extends object
        ? {
            [Name in keyof Value]:
              | Accepting<Value[Name]>
              | (Record<never, never> extends Pick<Value, Name> ? undefined : never);
          }
        : Value;

/** What JSON makes of a value. `Large` is what an integer past 2^53 becomes. */
type Parsed<Value, Large> = Value extends Date
  ? string
  : Value extends number | bigint
    ? (Value extends bigint ? number : Value) | (number extends Value ? Large : bigint extends Value ? Large : never)
    : Value extends string | boolean
      ? Value
      : Value extends readonly (infer Item)[]
        ? Item[] extends Value
          ? Parsed<Item, Large>[]
          : { -readonly [Index in keyof Value]: Parsed<Value[Index], Large> }
        : Value extends object
          ? { -readonly [Name in keyof Value]: Parsed<Value[Name], Large> }
          : Value;
