// Which subschemas apply at one location of a value, worked out by the type checker.
// A set of subschemas that all apply is a union of `Rooted` pairs.

/** A subschema, and the resource that its references are resolved against. */
export type Rooted<Schema = unknown, Root = unknown> = [schema: Schema, root: Root];

/** Schemas that bring their own type: TypeBox 0.34, and `Type.Unsafe` of TypeBox 1. */
export type SelfTyped<Type = unknown> = { static: Type; params: unknown[] } | { '~unsafe': Type };

/** The schema and all that applies with it through `$ref` and `allOf`. `Seen` ends a loop of references. */
export type Applicable<Schema, Root, Seen = never> = 0 extends 1 & Schema
  ? never
  : boolean extends Schema
    ? never
    : Schema extends SelfTyped
      ? Rooted<Schema, Root>
      : WithParts<Schema, Schema extends { $id: string } | { '~kind': 'Cyclic' } ? Schema : Root, Seen>;

type WithParts<Schema, Root, Seen> =
  | Rooted<Schema, Root>
  | (Schema extends { allOf: readonly (infer Part)[] } ? EachApplicable<Part, Root, Seen> : never)
  | (Schema extends { $ref: infer Ref extends string }
      ? Ref extends Seen
        ? never
        : Applicable<Target<Ref, Root>, Root, Seen | Ref>
      : never);

export type EachApplicable<Part, Root, Seen> = Part extends unknown ? Applicable<Part, Root, Seen> : never;

/** What a reference leads to; `unknown` where that is in another document. */
type Target<Ref extends string, Root> = Ref extends '#'
  ? Root
  : Ref extends `#/${infer Path}`
    ? Walk<Root, Path>
    : Root extends { $id: Ref }
      ? Root
      : Child<Child<Root, '$defs'>, Ref>;

type Walk<Node, Path extends string> = Path extends `${infer Token}/${infer Rest}`
  ? Walk<Child<Node, Unescaped<Token>>, Rest>
  : Child<Node, Unescaped<Path>>;

type Child<Node, Name> = Name extends keyof Node ? Node[Name] : unknown;

type Unescaped<Token extends string> = Token extends `${infer Head}~${infer Digit extends 0 | 1}${infer Tail}`
  ? `${Head}${Digit extends 0 ? '~' : '/'}${Unescaped<Tail>}`
  : Token;

/** The operands that the schemas of a set give to a keyword. */
export type Operand<Set, Keyword extends string> = Set extends Rooted<{ [_ in Keyword]: infer Value }> ? Value : never;

/** What applies through a keyword whose operand is one schema. */
export type Below<Set, Keyword extends string> =
  Set extends Rooted<{ [_ in Keyword]: infer Schema }, infer Root> ? Applicable<Schema, Root> : never;

/** What applies to the property of that name. */
export type Property<Set, Name> =
  Set extends Rooted<{ properties: infer Properties }, infer Root>
    ? Name extends keyof Properties
      ? Applicable<Properties[Name], Root>
      : never
    : never;

/** Whether any schema of the set has these keywords. */
export type Says<Set, Keywords> = [Extract<Set, Rooted<Keywords>>] extends [never] ? false : true;
