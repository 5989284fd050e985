// tsc explains a handler's wrong answer in ten long lines: one for the function, the promise and each union on the way.
// These types find the mistake instead, so that the error is one line that names it.

/** The mistakes in what a handler returns, or `never`. `Entry` is the handler, or a list that ends with it. */
export type AnswerMistakes<Entry, Allowed> =
  Last<Entry> extends (...args: never) => infer Result ? InAnswer<Typed<Awaited<Result>>, Allowed> : never;

/** What to hold a wrong entry against, so that tsc points at its handler. */
export type Refusal<Entry, Mistakes, Middleware> = Entry extends readonly unknown[]
  ? readonly [...Middleware[], Mistakes]
  : Mistakes;

type Last<Entry> = Entry extends readonly [...unknown[], infer Handler] ? Handler : Entry;

/** `any` would take both branches of each condition. */
type Typed<Type> = 0 extends 1 & Type ? never : Type;

type InAnswer<Answer, Allowed> = Answer extends Allowed
  ? never
  : Answer extends { status: infer Status extends number }
    ? number extends Status
      ? 'The status is any number. Add "as const" to it'
      : Status extends unknown
        ? [WithStatus<Allowed, Status>] extends [never]
          ? `The contract's responses have no status ${Status}`
          : InProperties<Omit<Answer, 'status'>, Omit<WithStatus<Allowed, Status>, 'status'>, '', []>
        : never
    : never;

type WithStatus<Allowed, Status> = Allowed extends { status: infer Own }
  ? Status extends Own
    ? Allowed
    : never
  : never;

/** The search has a limit, because a type may contain itself. */
type InValue<Value, Expected, Path extends string, Depth extends unknown[]> = Value extends Expected
  ? never
  : Depth['length'] extends 8
    ? MustBe<Path, Plain<Expected>>
    : [ItemOf<Value>, ItemOf<Expected>] extends [never, unknown] | [unknown, never]
      ? [IsOneObject<Value>, IsOneObject<Plain<NonNullable<Expected>>>] extends [true, true]
        ? InProperties<Value, Plain<NonNullable<Expected>>, `${Path}.`, [...Depth, 0]>
        : MustBe<Path, Plain<Expected>>
      : InValue<Typed<ItemOf<Value>>, ItemOf<Expected>, `${Path}[]`, [...Depth, 0]>;

type InProperties<
  Value,
  Expected,
  Prefix extends string,
  Depth extends unknown[],
  Name = keyof Expected,
> = Name extends (string | number) & keyof Expected
  ? Name extends keyof Value
    ? InValue<Typed<Value[Name]>, Expected[Name], `${Prefix}${Name}`, Depth>
    : object extends Pick<Expected, Name>
      ? never
      : `${Prefix}${Name} is missing`
  : never;

type ItemOf<List> = List extends string
  ? never
  : List extends Iterable<infer Item> | AsyncIterable<infer Item>
    ? Item
    : never;

type Plain<Expected> = Expected extends Date ? Expected : Expected extends { toJSON(): unknown } ? never : Expected;

type IsOneObject<Type, Whole = Type> = Type extends Date | readonly unknown[]
  ? false
  : Type extends object
    ? [Whole] extends [Type]
      ? true
      : false
    : false;

/** No handler is assignable to this, and tsc prints it as `MustBe<"body.id", number>`. */
type MustBe<Path, Type> = [Path, Type] | 'another type';
