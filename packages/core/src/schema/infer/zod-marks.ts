import type { FillsDefaults, HidesReadOnly, View } from './view.js';

// Zod's `meta` returns `this`, which loses the mark. These overloads record it in an optional property, so that the
// schema stays assignable as before and `z.infer` is unchanged. TypeScript passes over an augmentation in a declaration
// file unless the app imports that module, so both of Zod's names have one, and neither imports anything from Zod.
// biome-ignore lint/suspicious/noTsIgnore: it is an error only where this is read as source, in a program without Zod
// @ts-ignore
declare module 'zod' {
  interface ZodType {
    meta(this: Zod4, data: Metadata & { readOnly: true }): this & { '~readOnly'?: true };
    meta(this: Zod4, data: Metadata & { writeOnly: true }): this & { '~writeOnly'?: true };
  }
}

// biome-ignore lint/suspicious/noTsIgnore: it is an error only where this is read as source, in a program without Zod
// @ts-ignore
declare module 'zod/v4' {
  interface ZodType {
    meta(data: Metadata & { readOnly: true }): this & { '~readOnly'?: true };
    meta(data: Metadata & { writeOnly: true }): this & { '~writeOnly'?: true };
  }
}

/** The name `zod` may stand for Zod 3, which has no `meta`. */
type Zod4 = { _zod: object };

type Metadata = { id?: string; title?: string; description?: string; deprecated?: boolean; [name: string]: unknown };

/**
 * `Value` as a Zod schema gives it in a view. A request has no `readOnly` properties, and a PATCH no defaults. A
 * response needs no `writeOnly` properties, and may hold what a codec encodes.
 */
export type Directed<Value, Schema, As extends View> = [Sought<As>] extends [never]
  ? Value
  : Has<Schema, Sought<As>> extends true
    ? Without<Value, Schema, As>
    : Value;

/** What makes the type in a view differ from Zod's own. */
type Sought<As> = As extends 'stored'
  ? never
  : MarkOf<As> | (As extends 'response' ? 'codec' : FillsDefaults<As> extends true ? never : 'default');

type MarkOf<As> = As extends 'response' ? '~writeOnly' : HidesReadOnly<As> extends true ? '~readOnly' : never;

type Features<Schema> = Schema extends Codec
  ? 'codec' | MarksOn<Schema>
  : Schema extends Defaulted
    ? 'default' | MarksOn<Schema>
    : MarksOn<Schema>;

type MarksOn<Schema> = Schema extends unknown ? keyof Schema & ('~readOnly' | '~writeOnly') : never;

type Codec = Def<{ reverseTransform: object; out: { _zod: { output: unknown } } }>;
type Defaulted = Def<{ type: 'default' | 'prefault' }>;

type Def<Definition> = { _zod: { def: Definition } };

/** The schema that a wrapper stands for. */
type Inner<Schema> =
  Schema extends Def<{ innerType: infer Part }>
    ? Part
    : Schema extends Def<{ getter: () => infer Part }>
      ? Part
      : never;

type Parts<Schema> = Schema extends { _zod: { def: infer Definition } }
  ?
      | Inner<Schema>
      | Definition[keyof Definition & ('element' | 'valueType' | 'left' | 'right' | 'in' | 'out')]
      | (Definition extends { shape: infer Shape } ? Shape[keyof Shape] : never)
      | (Definition extends { options: readonly (infer Part)[] } | { items: readonly (infer Part)[] } ? Part : never)
  : never;

/** A schema without such a feature keeps Zod's own type. The search has a limit, because a schema may contain itself. */
type Has<Level, Feature, Depth extends unknown[] = []> = [Level] extends [never]
  ? false
  : [Features<Level> & Feature] extends [never]
    ? Depth['length'] extends 12
      ? false
      : Has<Parts<Level>, Feature, [...Depth, 0]>
    : true;

/** A mark or a default counts through wrappers and pipes. */
type FieldFeatures<Field> =
  Features<Field> | (Field extends Def<{ innerType: infer Part } | { in: infer Part }> ? FieldFeatures<Part> : never);

/** A response may still be given its secrets, for `stripResponses` to remove. A default fills a read-only property too. */
type Presence<Field, As, Found = FieldFeatures<Field>> = As extends 'response'
  ? '~writeOnly' extends Found
    ? 'maybe'
    : 'declared'
  : ['default', FillsDefaults<As>] extends [Found, true]
    ? 'declared'
    : [Found & MarkOf<As>] extends [never]
      ? 'default' extends Found
        ? 'maybe'
        : 'declared'
      : 'never';

type Side<Schema, As> = Schema extends { _zod: { input: infer Input; output: infer Output } }
  ? As extends 'response'
    ? Input
    : Output
  : never;

type Without<Value, Schema, As extends View> = unknown extends Value
  ? Value
  : Value extends null | undefined
    ? Value
    : Schema extends Def<{ shape: infer Shape }>
      ? ObjectWithout<Value, Shape, As>
      : Schema extends Def<{ element: infer Part } | { valueType: infer Part }>
        ? { [Key in keyof Value]: Directed<Value[Key], Part, As> }
        : Schema extends Def<{ items: infer Items }>
          ? { [Key in keyof Value]: Directed<Value[Key], Items[Key & keyof Items], As> }
          : Schema extends Def<{ options: readonly (infer Option)[] }>
            ? BranchWithout<Option, As>
            : Schema extends Def<{ left: infer Left; right: infer Right }>
              ? BranchWithout<Left, As> & BranchWithout<Right, As>
              : Schema extends Def<{ in: infer First; out: infer Second }>
                ? As extends 'response'
                  ? Directed<Value, First, As> | (Schema extends Codec ? Side<Second, 'stored'> : never)
                  : Directed<Value, Second, As>
                : Directed<Value, Inner<Schema>, As>;

type BranchWithout<Option, As extends View> = Option extends unknown ? Directed<Side<Option, As>, Option, As> : never;

type ObjectWithout<Value, Shape, As extends View> = Flat<
  {
    [Name in keyof Value as Presence<FieldOf<Shape, Name>, As> extends 'declared' ? Name : never]: Directed<
      Value[Name],
      FieldOf<Shape, Name>,
      As
    >;
  } & {
    [Name in keyof Value as Presence<FieldOf<Shape, Name>, As> extends 'maybe' ? Name : never]?: Directed<
      Value[Name],
      FieldOf<Shape, Name>,
      As
    >;
  }
>;

type FieldOf<Shape, Name> = Shape[Name & keyof Shape];

type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};
