// Which subschemas apply at one location of a value, worked out by the type checker.
// A set of subschemas that all apply is a union of `Rooted` pairs.

import type { Entered, Target } from './references.js';

/** A subschema, and the `Scope` that its references are resolved against. */
export type Rooted<Schema = unknown, Root = unknown> = [schema: Schema, root: Root];

/** Schemas that bring their own type: TypeBox 0.34, and `Type.Unsafe` of TypeBox 1. */
export type SelfTyped<Type = unknown> = { static: Type; params: unknown[] } | { '~unsafe': Type };

/** The schema and all that applies with it through `$ref` and `allOf`. `Seen` ends a loop of references. */
export type Applicable<Schema, Root, Seen = never> = 0 extends 1 & Schema
  ? never
  : boolean extends Schema
    ? never
    : Schema extends { allOf: unknown } | { $ref: unknown } | NewResource
      ? Schema extends SelfTyped
        ? Rooted<Schema, Root>
        : WithParts<Schema, Schema extends NewResource ? Entered<Schema, Root> : Root, Seen>
      : Rooted<Schema, Root>;

type NewResource = { $id: string } | { '~kind': 'Cyclic' };

type WithParts<Schema, Root, Seen> =
  | Rooted<Schema, Root>
  | (Schema extends { allOf: readonly (infer Part)[] } ? EachApplicable<Part, Root, Seen> : never)
  | (Schema extends { $ref: infer Ref extends string }
      ? Ref extends Seen
        ? never
        : Applicable<Target<Ref, Root>[0], Target<Ref, Root>[1], Seen | Ref>
      : never);

export type EachApplicable<Part, Root, Seen> = Part extends unknown ? Applicable<Part, Root, Seen> : never;

/** The operands that the schemas of a set give to a keyword. */
export type Operand<Set, Keyword extends string> =
  Set extends Rooted<Record<Keyword, unknown>> ? Set[0][Keyword] : never;

/** What applies through a keyword whose operand is one schema. */
export type Below<Set, Keyword extends string> =
  Set extends Rooted<Record<Keyword, unknown>> ? Applicable<Set[0][Keyword], Set[1]> : never;

/** What applies to the property of that name. */
export type Property<Set, Name> =
  Set extends Rooted<{ properties: unknown }>
    ? Name extends keyof Set[0]['properties']
      ? Applicable<Set[0]['properties'][Name], Set[1]>
      : never
    : never;

/** Whether any schema of the set has these keywords. */
export type Says<Set, Keywords> = [Extract<Set, Rooted<Keywords>>] extends [never] ? false : true;
