// These types are our own, not json-schema-to-ts. That package would add itself, ts-algebra and @babel/runtime to
// every install for the sake of types alone, has no notion of readOnly or writeOnly, does not follow recursive
// references, and works a whole schema out at once, where these types leave a property alone until it is read.

import type { Applicable, Below, EachApplicable, Operand, Property, Rooted, Says, SelfTyped } from './applicable.js';
import type { AppValue, CodecsOf } from './codecs.js';
import type { Generated, GeneratedAs } from './generated.js';
import type { StandardValue } from './standard.js';

/**
 * The type of a value that has passed a schema: an inline or `as const` JSON Schema, TypeBox, or any Standard Schema.
 * It is `unknown` where the schema's type says too little.
 */
export type Infer<Schema, Options = unknown> = InferAs<Schema, Under<'stored', Options>>;

/**
 * Who looks at the value. A request has its defaults filled and no `readOnly` properties; an upload is a request that
 * may hold files; a response has no `writeOnly` properties and is yet to be serialised.
 */
export type View = 'stored' | 'request' | 'upload' | 'response';

/** A view under the options of a middleware. They ride on its name, so that every type below passes them on. */
export type Under<As extends View, Options> = unknown extends Options ? As : As & { options: Options };

type NameOf<As extends View> = { [Name in View]: As extends Name ? Name : never }[View];
type OptionsOf<As> = As extends { options: infer Options } ? Options : unknown;

/** `Infer` for one view. `Given` is a schema that is known to hold as well. */
export type InferAs<Schema, As extends View, Given = never> = 0 extends 1 & Schema
  ? Value<Applicable<Given, Given>, As>
  : Schema extends { '~standard': object }
    ? StandardValue<Schema, NameOf<As>>
    : Schema extends Generated
      ? OrGiven<GeneratedAs<Schema, NameOf<As>, OptionsOf<As>>, As, Given>
      : Value<Applicable<Schema, Schema> | (Schema extends SelfTyped ? never : Applicable<Given, Given>), As>;

type OrGiven<Type, As extends View, Given> = unknown extends Type ? Value<Applicable<Given, Given>, As> : Type;

/** Opens the unions of `Set`. Each branch is read together with all else that applies, which includes `Opened`. */
type Value<Set, As extends View, Opened = never> = [Unions<Set>] extends [never]
  ? Decoded<Set | Opened, As>
  : AllOf<EachUnion<Unions<Set>, As, Set | Opened>>;

type Unions<Set> =
  Set extends Rooted<infer Schema, infer Root>
    ? Schema extends SelfTyped
      ? never
      :
          | (Schema extends { anyOf: readonly (infer Branch)[] } ? Rooted<Branch, Root> : never)
          | (Schema extends { oneOf: readonly (infer Branch)[] } ? Rooted<Branch, Root> : never)
    : never;

type EachUnion<Union, As extends View, Opened> =
  Union extends Rooted<infer Branch, infer Root> ? Term<EachBranch<Branch, Root, As, Opened>> : never;

// A branch that refers to what is already open adds nothing, and would never end.
type EachBranch<Branch, Root, As extends View, Opened> = Branch extends { $ref: Operand<Opened, '$ref'> }
  ? Decoded<Opened, As>
  : Value<Applicable<Branch, Root>, As, Opened>;

// A union of terms becomes the intersection of their types, while a union inside one term stays a union.
type Term<Type> = (value: Type) => void;
type AllOf<Terms> = [Terms] extends [Term<infer Type>] ? Type : never;

type Decoded<Set, As extends View> = As extends { options: infer Options }
  ? Replaced<Resolved<Set, As>, AppValue<CodecsOf<Options>, Operand<Set, 'format'>>, Operand<Set, 'format'>, As>
  : Resolved<Set, As>;

/** A codec never sees null, and that of a date only sees text. A response may also hold the wire's own value. */
type Replaced<Wire, App, Format, As extends View> = [App] extends [never]
  ? Wire
  : Wire extends null
    ? Wire
    : [Format, Wire] extends ['date' | 'date-time', number | boolean | unknown[]]
      ? Wire
      : unknown extends Wire
        ? Wire
        : App | (As extends 'response' ? Wire : never);

type Resolved<Set, As extends View> =
  Says<Set, false | { '~kind': 'Never' }> extends true
    ? never
    : [OwnTypes<Set>] extends [never]
      ? [Constants<Set>] extends [never]
        ? ByKind<Set, As>
        : Narrowed<AllOf<Constants<Set>>, KindsOf<Set>>
      : AllOf<OwnTypes<Set>> & Resolved<Exclude<Set, Rooted<SelfTyped>>, As>;

type OwnTypes<Set> =
  Set extends Rooted<{ static: infer Type; params: unknown[] }>
    ? Term<Type>
    : Set extends Rooted<{ '~unsafe': infer Type }>
      ? Term<Type>
      : never;

type Constants<Set> =
  Set extends Rooted<{ const: infer Constant }>
    ? Constant extends { $data: string } | { $context: string }
      ? never
      : Term<Writable<Constant>>
    : Set extends Rooted<{ enum: readonly (infer Constant)[] }>
      ? Term<Writable<Constant>>
      : never;

type Writable<Type> = Type extends object ? { -readonly [Key in keyof Type]: Writable<Type[Key]> } : Type;

interface Kinds {
  null: null;
  boolean: boolean;
  number: number;
  string: string;
  array: unknown[];
  object: object;
}
type Kind = keyof Kinds;

type Narrowed<Constant, Allowed extends Kind> = Kind extends Allowed ? Constant : Extract<Constant, Kinds[Allowed]>;

type KindsOf<Set> = Exclude<Kind, RuledOut<Set>>;

type RuledOut<Set> =
  Set extends Rooted<{ type: infer Type }>
    ? Exclude<
        Kind,
        | KindNamed<Type extends readonly (infer Name)[] ? Name : Type>
        | (Set extends Rooted<{ nullable: true }> ? 'null' : never)
      >
    : never;

// A name that is not known here (`any`, a user's own, a widened `string`) rules nothing out.
type KindNamed<Name> = Name extends Kind ? Name : Name extends 'integer' ? 'number' : Kind;

type ByKind<Set, As extends View> = [As, IsFile<Set>] extends ['upload', true]
  ? OptionsOf<As> extends { uploads: object }
    ? File & { readonly path: string }
    : File
  : Kind extends KindsOf<Set>
    ? unknown
    : OfKind<KindsOf<Set>, Set, As>;

type IsFile<Set> =
  Says<Set, { contentEncoding: string } | { type: 'object' | 'array' }> extends true
    ? false
    : Says<Set, { format: 'binary' } | { type: 'file' } | { contentMediaType: string }>;

type OfKind<Name extends Kind, Set, As extends View> = Name extends 'object'
  ? ObjectValue<Set, As>
  : Name extends 'array'
    ? ArrayValue<Set, As>
    : [Name, As, Says<Set, { format: 'date-time' }>] extends ['string', 'response', true]
      ? string | Date
      : Kinds[Name];

type ArrayValue<Set, As extends View> = [Tuples<Set, As>] extends [never]
  ? Value<Below<Set, 'items'>, As>[]
  : AllOf<Tuples<Set, As>>;

type Tuples<Set, As extends View> =
  Set extends Rooted<{ prefixItems: infer Items extends readonly unknown[] }, infer Root>
    ? Term<Tuple<Items, Root, Set, Below<Set, 'items'>, As>>
    : Set extends Rooted<{ items: infer Items extends readonly unknown[] }, infer Root>
      ? number extends Items['length']
        ? never
        : Term<Tuple<Items, Root, Set, Below<Set, 'additionalItems'>, As>>
      : never;

/** Items are optional from the position where `Done` has reached `minItems`. */
type Tuple<Items, Root, Set, Rest, As extends View, Done extends unknown[] = []> = Done['length'] extends (
  [Operand<Set, 'minItems'>] extends [never]
    ? 0
    : Operand<Set, 'minItems'>
)
  ? [...Done, ...OptionalItems<Items, Root, As>, ...RestItems<Set, Rest, As>]
  : Items extends readonly [infer Item, ...infer Others]
    ? Tuple<Others, Root, Set, Rest, As, [...Done, Value<Applicable<Item, Root>, As>]>
    : [...Done, ...RestItems<Set, Rest, As>];

type OptionalItems<Items, Root, As extends View> = Items extends readonly [infer Item, ...infer Others]
  ? [Value<Applicable<Item, Root>, As>?, ...OptionalItems<Others, Root, As>]
  : Items extends readonly []
    ? []
    : unknown[];

type RestItems<Set, Rest, As extends View> = true extends
  | Says<Rest, false>
  | Says<Set, { unevaluatedItems: false }>
  | EndsAtMaximum<Set>
  ? []
  : Value<Rest, As>[];

type EndsAtMaximum<Set> =
  Set extends Rooted<{ maxItems: infer Maximum }>
    ? Says<Set, { prefixItems: { length: Maximum } } | { items: { length: Maximum } }>
    : false;

// An object that lists its properties gets no index signature unless it has a schema for the others,
// so that a misspelt name is a type error.
type ObjectValue<Set, As extends View> =
  Says<Set, { additionalProperties: object | true } | { patternProperties: object }> extends true
    ? [Names<Set>] extends [never]
      ? { [name: string]: Others<Set, As> }
      : Properties<Set, As> & { [name: string]: Others<Set, As> | Properties<Set, As>[keyof Properties<Set, As>] }
    : [Names<Set>] extends [never]
      ? Record<string, Says<Set, { additionalProperties: false }> extends true ? never : unknown>
      : Properties<Set, As>;

type Others<Set, As extends View> =
  | Patterned<Set, As>
  | ([Operand<Set, 'additionalProperties'>] extends [never] ? never : Value<Below<Set, 'additionalProperties'>, As>);

type Patterned<Set, As extends View> =
  Set extends Rooted<{ patternProperties: infer Patterns }, infer Root>
    ? { [Pattern in keyof Patterns]: Value<Applicable<Patterns[Pattern], Root>, As> }[keyof Patterns]
    : never;

type Properties<Set, As extends View> = Flat<
  {
    [Name in Names<Set> as Presence<Set, Name, As> extends 'always' ? Name : never]: Value<Property<Set, Name>, As>;
  } & {
    [Name in Names<Set> as Presence<Set, Name, As> extends 'maybe' ? Name : never]?: Value<Property<Set, Name>, As>;
  }
>;

type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};

type Names<Set> = KeysOf<Operand<Set, 'properties'>> | Listed<Operand<Set, 'required'>>;
type KeysOf<Properties> = Properties extends unknown
  ? string extends keyof Properties
    ? never
    : keyof Properties
  : never;
type Listed<List> = List extends readonly (infer Name extends string)[] ? (string extends Name ? never : Name) : never;

type Presence<Set, Name, As extends View> =
  Says<Property<Set, Name>, false | Hidden[NameOf<As>]> extends true
    ? 'never'
    : Says<InBranches<Unions<Property<Set, Name>>>, Hidden[NameOf<As>]> extends true
      ? [VisibleBranches<Unions<Property<Set, Name>>, As>] extends [never]
        ? 'never'
        : 'maybe'
      : Name extends Listed<Operand<Set, 'required'>> | RequiredByException<Set>
        ? 'always'
        : Says<Property<Set, Name>, { required: true } | Filled[NameOf<As>]> extends true
          ? 'always'
          : 'maybe';

/** What applies in any branch of these unions. */
type InBranches<Union> = Union extends Rooted<infer Branch, infer Root> ? EachApplicable<Branch, Root, never> : never;

// A branch for null does not count: making a property nullable does not make it writable.
type VisibleBranches<Union, As extends View> =
  Union extends Rooted<infer Branch, infer Root>
    ? Branch extends unknown
      ? Says<Applicable<Branch, Root>, Hidden[NameOf<As>] | { type: 'null' } | { const: null }> extends true
        ? never
        : Branch
      : never
    : never;

type RequiredByException<Set> =
  Set extends Rooted<{ properties: infer Properties; requiredExcept: readonly (infer Name)[] }>
    ? Exclude<keyof Properties, Name>
    : never;

interface Hidden {
  stored: never;
  request: { readOnly: true } | { readonly: true };
  upload: Hidden['request'];
  response: { writeOnly: true };
}

interface Filled {
  stored: never;
  request: { default: unknown };
  upload: Filled['request'];
  response: never;
}
