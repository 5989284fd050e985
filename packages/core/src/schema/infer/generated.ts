// The schemas in a module that `routepact types` wrote carry their types ready-made, so nothing is inferred for them.

import type { AppValue, CodecsOf } from './codecs.js';
import type { FillsDefaults, HidesReadOnly } from './view.js';

/** `~types` is there for the type checker alone: no value has it. */
export type Generated = { readonly '~types': object };

/**
 * Which properties an object has. `stored` has all. `input` is what a sender writes, without `readOnly` ones and with
 * defaults optional, and `request` is that with its defaults filled. `response` has no `writeOnly` ones.
 */
export type Shape = 'stored' | 'input' | 'request' | 'response';

/**
 * The type that a generated schema carries. `Formats` has a type for each `format` that is not left as the wire holds
 * it, and `binary` for files. With `'~orWire': true` the wire's own type is allowed beside each.
 */
export type GeneratedValue<Schema, As extends Shape, Formats = unknown> = Schema extends { '~types': infer Types }
  ? // The module's types read `this['formats']`, and `this` is the whole intersection.
    (Types & { formats: Formats })[Listed<As, keyof Types> & keyof Types]
  : unknown;

/** A module lists only the shapes that differ: `request` from `input`, and the others from `stored`. */
type Listed<As, Shapes> = As extends Shapes ? As : As extends 'request' ? Listed<'input', Shapes> : 'stored';

/** What the codecs of these options decode to, by format. */
export type DecodedFormats<Options, Codecs = CodecsOf<Options>> = [keyof Codecs] extends [never]
  ? unknown
  : string extends keyof Codecs
    ? unknown
    : { [Format in keyof Codecs]: AppValue<Codecs, Format> };

/** `GeneratedValue` for a view of `InferAs`. */
export type GeneratedAs<Schema, View, Options> = View extends 'upload'
  ? GeneratedValue<Schema, ShapeOf<View>, DecodedFormats<Options> & { binary: Upload<Options> }>
  : View extends 'response'
    ? GeneratedValue<Schema, 'response', Encodable<DecodedFormats<Options>>>
    : GeneratedValue<Schema, ShapeOf<View>, DecodedFormats<Options>>;

type ShapeOf<View> =
  HidesReadOnly<View> extends false ? 'stored' : FillsDefaults<View> extends true ? 'request' : 'input';

type Upload<Options> = Options extends { uploads: object } ? File & { readonly path: string } : File;

/** A `Date` is written as a date-time even without a codec. */
type Encodable<Formats> = Formats & { '~orWire': true } & ('date-time' extends keyof Formats
    ? unknown
    : { 'date-time': Date });
