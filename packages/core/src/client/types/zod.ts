// The wire holds the input of a Zod schema in both directions. Zod's own input type is not enough: it keeps readOnly
// and writeOnly properties, and it is `unknown` for `z.coerce`.

type Direction = 'path' | 'request' | 'response';
type Def<Definition> = { _zod: { def: Definition } };
type Side<Schema, Name extends 'input' | 'output'> = Schema extends { _zod: { [_ in Name]: infer Value } }
  ? Value
  : unknown;

export type ZodWire<Schema, As extends Direction> =
  Schema extends Def<{ shape: infer Shape }>
    ? ObjectWire<Side<Schema, 'input'>, Shape, As>
    : Schema extends Def<{ element: infer Item }>
      ? ZodWire<Item, As>[]
      : Schema extends Def<{ valueType: infer Part }>
        ? RecordWire<Side<Schema, 'input'>, Part, As>
        : Schema extends Def<{ options: readonly (infer Option)[] }>
          ? ZodWire<Option, As>
          : Schema extends Def<{ left: infer Left; right: infer Right }>
            ? ZodWire<Left, As> & ZodWire<Right, As>
            : Schema extends Def<{ innerType: infer Part; type: infer Wrapper }>
              ?
                  | (Wrapper extends 'nonoptional' ? Exclude<ZodWire<Part, As>, undefined> : ZodWire<Part, As>)
                  | Added<Wrapper>
              : Schema extends Def<{ in: infer First; out: infer Second }>
                ? ZodWire<First extends Def<{ type: 'transform' }> ? Second : First, As>
                : Leaf<Schema, As>;

type Added<Wrapper> = Wrapper extends 'nullable'
  ? null
  : Wrapper extends 'optional' | 'default' | 'prefault'
    ? undefined
    : never;

type Leaf<
  Schema,
  As,
  Value = unknown extends Side<Schema, 'input'> ? Side<Schema, 'output'> : Side<Schema, 'input'>,
> = As extends 'response'
  ? Value
  : Value | (Value extends Date ? string : Value extends bigint ? number : Schema extends IsoDate ? Date : never);

type IsoDate = Def<{ format: 'datetime' | 'date' }>;

type RecordWire<Input, Part, As extends Direction> = { [Key in keyof Input]: ZodWire<Part, As> };

type ObjectWire<Input, Shape, As extends Direction> = {
  [Name in keyof Input as IsHidden<Shape[Name & keyof Shape], As> extends true ? never : Name]: Name extends keyof Shape
    ? ZodWire<Shape[Name], As>
    : Input[Name];
};

/** A mark counts through wrappers and pipes. A path keeps its read-only ids. */
type IsHidden<Field, As> = [Field] extends [never]
  ? false
  : (As extends 'response' ? '~writeOnly' : As extends 'request' ? '~readOnly' : '') extends keyof Field
    ? true
    : Field extends Def<{ innerType: infer Part } | { in: infer Part }>
      ? IsHidden<Part, As>
      : false;
