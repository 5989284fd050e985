import type {
  Binary,
  JsonType,
  OpenRange,
  RecordsType,
  TextType,
  YamlType,
} from '../../contract/media-type-patterns.js';
import type { JsonPatchOperation } from '../../patch/apply/operations.js';
import type { Bytes, Sent } from './values.js';

/**
 * The argument of a call. `Key` is the contract's key, and `Options` the type of the client's options. Only the type
 * `Contract` itself has both `body` and `patch`, as in a table that is loaded at run time.
 */
export type Input<Contract, Key = string, Options = unknown> = 'body' | 'patch' extends keyof Contract
  ? AnyInput
  : Flat<
      Part<'params', Flat<Params<Contract, Key, Options>>> &
        (Contract extends { query: infer Schema } ? Part<'query', Fields<Schema, Options>> : unknown) &
        (Contract extends { headers: infer Schema }
          ? Part<'headers', OwnHeaders<Fields<Schema, Options>, Options>>
          : unknown) &
        // A browser sends the cookies that it has.
        (Contract extends { cookies: infer Schema } ? { cookies?: Partial<Fields<Schema, Options>> } : unknown) &
        BodyPart<Contract, Options>
    >;

export interface AnyInput {
  params?: object;
  query?: object;
  headers?: object;
  cookies?: object;
  body?: unknown;
  patch?: object;
  mergePatch?: object;
  mediaType?: string;
}

type Flat<Type> = { [Name in keyof Type]: Type[Name] } & {};

/** A part may be left out where all its properties may. */
type Part<Name extends string, Value> =
  Record<never, never> extends Value ? { [_ in Name]?: Value } : { [_ in Name]: Value };

type Fields<Schema, Options, As extends 'path' | 'request' = 'request'> = Sent<
  Exclude<Schema, boolean>,
  As,
  Options,
  { type: 'object' }
>;

/** A variable of the path is needed even where the schema does not require it, or does not name it. */
type Params<
  Contract,
  Key,
  Options,
  Declared = Contract extends { params: infer Schema } ? Fields<Schema, Options, 'path'> : unknown,
> = Declared & {
  [Name in Variables<Key>]: Name extends keyof Declared ? NonNullable<Declared[Name]> : string | number | bigint;
};

/** The variables that are a whole segment. */
type Variables<Path> = Path extends `${infer Segment}/${infer Rest}`
  ? Variables<Segment> | (Segment extends `${string}{` ? never : Variables<Rest>)
  : Path extends `:${infer Name}` | `{${infer Name}}`
    ? Name extends `${string}${'-' | '.' | ':' | '?' | '{' | '}' | '*' | '+' | '"' | '='}${string}`
      ? never
      : Name
    : never;

/** A header that the client's options give need not be given again. */
type OwnHeaders<Value, Options, Given = Lowercase<CommonNames<Options> & string>> = Flat<
  Partial<Value> & { [Name in keyof Value as Lowercase<Name & string> extends Given ? never : Name]: Value[Name] }
>;

type CommonNames<Options> = Options extends { headers: infer Headers }
  ? NamesIn<Headers extends () => infer Result ? Awaited<Result> : Headers>
  : never;

type NamesIn<Headers> = Headers extends Iterable<unknown> ? string : keyof Headers;

type BodyPart<Contract, Options> = Contract extends { patch: infer Schema }
  ? PatchPart<Sent<Schema, 'request', Options>>
  : Contract extends { body: infer Body }
    ? 0 extends 1 & Body
      ? { body?: unknown; mediaType?: string }
      : Body extends { content: infer Content }
        ? Body extends { required: false }
          ? Partial<ContentPart<Content, Options>>
          : ContentPart<Content, Options>
        : { body: Sent<Body, 'request', Options> }
    : unknown;

type ContentPart<Content, Options> = {
  body: { [Type in keyof Content]: WrittenAs<Type, Content[Type], Options> }[keyof Content];
  /** By default the first declared one that can carry the body. */
  mediaType?: Within<keyof Content>;
};

type Within<Range> = Range extends `${infer Start}*${string}` ? `${Start}${string}` : Range;

type WrittenAs<Type, Schema, Options> = string extends Type
  ? unknown
  : Type extends JsonType
    ? Sent<Schema, 'request', Options>
    : Schema extends Binary
      ? Bytes
      : Type extends `multipart/${string}`
        ? Sent<Schema, 'upload', Options>
        : Type extends `application/x-www-form-urlencoded${string}` | YamlType | RecordsType | OpenRange
          ? Sent<Schema, 'request', Options>
          : Type extends TextType
            ? TextFor<Sent<Schema, 'request', Options>>
            : Bytes | string;

/** XML may be described by an object's schema, but it is sent as text. */
type TextFor<Value> = unknown extends Value ? string : Value extends object ? string : Value;

type PatchPart<Resource> =
  | { patch: Changes<Resource, never> | readonly JsonPatchOperation[]; mergePatch?: never }
  | { mergePatch: Changes<Resource, null>; patch?: never };

/** Objects are merged and arrays are replaced whole. `Removal` is how a property that may be absent is removed. */
type Changes<Value, Removal> = Value extends readonly unknown[] | Date | Bytes
  ? Value
  : Value extends object
    ? { [Name in keyof Value]?: Changes<Value[Name], Removal> | (undefined extends Value[Name] ? Removal : never) }
    : Value;
