// These types are our own, not json-schema-to-ts. That package would add itself, ts-algebra and @babel/runtime to
// every install for the sake of types alone, has no notion of readOnly or writeOnly, does not follow recursive
// references, and works a whole schema out at once, where these types leave a property alone until it is read.

import type { Applicable, Below, EachApplicable, Operand, Property, Rooted, Says, SelfTyped } from './applicable.js';
import type { AppValue, CodecsOf, DocumentsOf } from './codecs.js';
import type { Generated, GeneratedAs } from './generated.js';
import type { Scope } from './references.js';
import type { StandardValue } from './standard.js';
import type { FillsDefaults, HidesReadOnly, OptionsOf, Sending, Under, View } from './view.js';

export type { Under, View };

/**
 * The type of a value that has passed a schema: an inline or `as const` JSON Schema, TypeBox, or any Standard Schema.
 * It is `unknown` where the schema's type says too little.
 */
export type Infer<Schema, Options = unknown> = InferAs<Schema, Under<'stored', Options>>;

/** `Infer` for one view. `Given` is a schema that is known to hold as well. */
export type InferAs<Schema, As extends View, Given = never> = 0 extends 1 & Schema
  ? Value<Top<Given, As>, As>
  : Schema extends { '~standard': object }
    ? StandardValue<Schema, As>
    : Schema extends Generated
      ? OrGiven<GeneratedAs<Schema, As, OptionsOf<As>>, As, Given>
      : Value<Top<Schema, As> | (Schema extends SelfTyped ? never : Top<Given, As>), As>;

type Top<Schema, As> = Applicable<Schema, Scope<Schema, '', DocumentsOf<OptionsOf<As>>>>;

type OrGiven<Type, As extends View, Given> = unknown extends Type ? Value<Top<Given, As>, As> : Type;

/** Opens the unions of `Set`. Each branch is read together with all else that applies, which includes `Opened`. */
type Value<Set, As extends View, Opened = never> = [Unions<Set>] extends [never]
  ? Decoded<Set | Opened, As>
  : AllOf<EachUnion<Unions<Set>, As, Set | Opened>>;

type Unions<Set> =
  Set extends Rooted<{ anyOf: unknown } | { oneOf: unknown }>
    ? Set[0] extends SelfTyped
      ? never
      :
          | (Set[0] extends { anyOf: readonly (infer Branch)[] } ? Rooted<Branch, Set[1]> : never)
          | (Set[0] extends { oneOf: readonly (infer Branch)[] } ? Rooted<Branch, Set[1]> : never)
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
        : App | (As extends 'response' | { options: Sending } ? Wire : never);

// Most schemas have none of these keywords, and one test for all of them is much cheaper than one for each.
type Resolved<Set, As extends View> = [Extract<Set, Rooted<Nothing | SelfTyped | Listing>>] extends [never]
  ? ByKind<Set, As>
  : Says<Set, Nothing> extends true
    ? never
    : [OwnTypes<Set>] extends [never]
      ? [Constants<Set>] extends [never]
        ? ByKind<Set, As>
        : Narrowed<AllOf<Constants<Set>>, KindsOf<Set>>
      : AllOf<OwnTypes<Set>> & Resolved<Exclude<Set, Rooted<SelfTyped>>, As>;

type Nothing = false | { '~kind': 'Never' };
type Listing = { const: unknown } | { enum: unknown };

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

type KindsOf<Set> = KindsBut<RuledOut<Set>>;
type KindsBut<Others> = Exclude<Kind, Others>;

type RuledOut<Set> =
  Set extends Rooted<{ type: unknown }>
    ? RuledOutBy<Set[0]['type'], Set extends Rooted<{ nullable: true }> ? 'null' : never>
    : never;

// This takes no schema, so that tsc can keep its answer for each `type`.
type RuledOutBy<Type, Also> = [Type] extends [readonly (infer Name)[]]
  ? KindsBut<KindNamed<Name> | Also>
  : KindsBut<KindNamed<Type> | Also>;

// A name that is not known here (`any`, a user's own, a widened `string`) rules nothing out.
type KindNamed<Name> = Name extends Kind ? Name : Name extends 'integer' ? 'number' : Kind;

type ByKind<Set, As extends View, Allowed extends Kind = KindsOf<Set>> = (
  As extends 'upload'
    ? IsFile<Set>
    : false
) extends true
  ? OptionsOf<As> extends { uploads: object }
    ? File & { readonly path: string }
    : File
  : Kind extends Allowed
    ? unknown
    : OfKind<Allowed, Set, As>;

type IsFile<Set> =
  Says<Set, { contentEncoding: string } | { type: 'object' | 'array' }> extends true
    ? false
    : Says<Set, { format: 'binary' } | { type: 'file' } | { contentMediaType: string }>;

type OfKind<Name extends Kind, Set, As extends View> = Name extends 'object'
  ? ObjectValue<Set, As>
  : Name extends 'array'
    ? ArrayValue<Set, As>
    : Name extends 'string'
      ? string | (As extends 'response' ? (Set extends Rooted<{ format: 'date-time' }> ? Date : never) : never)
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
  Says<Property<Set, Name>, false | Hidden<As>> extends true
    ? 'never'
    : Says<InBranches<Unions<Property<Set, Name>>>, Hidden<As>> extends true
      ? [VisibleBranches<Unions<Property<Set, Name>>, As>] extends [never]
        ? 'never'
        : 'maybe'
      : Name extends Listed<Operand<Set, 'required'>> | RequiredByException<Set>
        ? As extends { options: Sending }
          ? Says<Property<Set, Name>, { default: unknown }> extends true
            ? 'maybe'
            : 'always'
          : 'always'
        : Says<Property<Set, Name>, { required: true } | Filled<As>> extends true
          ? 'always'
          : 'maybe';

/** What applies in any branch of these unions. */
type InBranches<Union> = Union extends Rooted<infer Branch, infer Root> ? EachApplicable<Branch, Root, never> : never;

// A branch for null does not count: making a property nullable does not make it writable.
type VisibleBranches<Union, As extends View> =
  Union extends Rooted<infer Branch, infer Root>
    ? Branch extends unknown
      ? Says<Applicable<Branch, Root>, Hidden<As> | { type: 'null' } | { const: null }> extends true
        ? never
        : Branch
      : never
    : never;

type RequiredByException<Set> =
  Set extends Rooted<{ properties: infer Properties; requiredExcept: readonly (infer Name)[] }>
    ? Exclude<keyof Properties, Name>
    : never;

type Hidden<As> = As extends 'response'
  ? { writeOnly: true }
  : HidesReadOnly<As> extends true
    ? { readOnly: true } | { readonly: true }
    : never;

type Filled<As> = FillsDefaults<As> extends true ? { default: unknown } : never;
