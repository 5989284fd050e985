import type { View } from './infer.js';

// Zod's `meta` returns `this`, which loses the mark. These overloads record it in an optional property, so that the
// schema stays assignable as before and `z.infer` is unchanged. TypeScript passes over an augmentation in a declaration
// file unless the app imports that module, so both of Zod's names have one, and neither imports anything from Zod.
declare module 'zod' {
  interface ZodType {
    meta(this: Zod4, data: Metadata & { readOnly: true }): this & { '~readOnly'?: true };
    meta(this: Zod4, data: Metadata & { writeOnly: true }): this & { '~writeOnly'?: true };
  }
}

declare module 'zod/v4' {
  interface ZodType {
    meta(data: Metadata & { readOnly: true }): this & { '~readOnly'?: true };
    meta(data: Metadata & { writeOnly: true }): this & { '~writeOnly'?: true };
  }
}

/** The name `zod` may stand for Zod 3, which has no `meta`. */
type Zod4 = { _zod: object };

type Metadata = { id?: string; title?: string; description?: string; deprecated?: boolean; [name: string]: unknown };

/** `Value` as a Zod schema's marks leave it: a request has no `readOnly` properties, and a response needs no `writeOnly` ones. */
export type Directed<Value, Schema, As extends View> = As extends 'stored'
  ? Value
  : HasMark<Schema, MarkOf<As>> extends true
    ? Without<Value, Schema, As>
    : Value;

type MarkOf<As> = As extends 'response' ? '~writeOnly' : '~readOnly';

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

/** A schema without marks keeps Zod's own type. The search has a limit, because a schema may contain itself. */
type HasMark<Level, Mark, Depth extends unknown[] = []> = [Level] extends [never]
  ? false
  : Mark extends (Level extends unknown ? keyof Level : never)
    ? true
    : Depth['length'] extends 12
      ? false
      : HasMark<Parts<Level>, Mark, [...Depth, 0]>;

/** A mark counts through wrappers and pipes. */
type IsMarked<Field, Mark> = Mark extends keyof Field
  ? true
  : Field extends Def<{ innerType: infer Part } | { in: infer Part }>
    ? IsMarked<Part, Mark>
    : false;

/** A read-only property with a default is filled in, so the handler does get it. */
type HasDefault<Field> =
  Field extends Def<{ type: 'default' | 'prefault' }>
    ? true
    : Field extends Def<{ innerType: infer Part } | { in: infer Part }>
      ? HasDefault<Part>
      : false;

type HiddenNames<Shape, As> = {
  [Name in keyof Shape]: IsMarked<Shape[Name], MarkOf<As>> extends true
    ? As extends 'response'
      ? Name
      : HasDefault<Shape[Name]> extends true
        ? never
        : Name
    : never;
}[keyof Shape];

type Side<Schema, As> = Schema extends { _zod: { input: infer Input; output: infer Output } }
  ? As extends 'response'
    ? Input
    : Output
  : never;

type Without<Value, Schema, As extends View> = Value extends object
  ? Schema extends Def<{ shape: infer Shape }>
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
              ? Directed<Value, As extends 'response' ? First : Second, As>
              : Directed<Value, Inner<Schema>, As>
  : Value;

type BranchWithout<Option, As extends View> = Option extends unknown ? Directed<Side<Option, As>, Option, As> : never;

/** A response may still be given its secrets, for `stripResponses` to remove. */
type ObjectWithout<Value, Shape, As extends View, Hidden = HiddenNames<Shape, As>> = Flat<
  {
    [Name in keyof Value as Name extends Hidden ? never : Name]: Directed<Value[Name], Shape[Name & keyof Shape], As>;
  } & (As extends 'response' ? { [Name in keyof Value as Name extends Hidden ? Name : never]?: Value[Name] } : unknown)
>;

type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};
