import type { ResponseBody } from './inference.js';

/** `Value`, or what serialises to it: a `Date` may stand for a string, and a read-only array for an array. */
export type Sendable<Value> = unknown extends Value
  ? Value
  : Value extends undefined
    ? Value
    : (Value extends object ? { readonly [Key in keyof Value]: Property<Value[Key]> } : Value) | { toJSON(): Value };

// biome-ignore lint/suspicious/noExplicitAny: an interface fits an index signature of `any`, but not one of `unknown`
type Property<Value> = unknown extends Value ? any : Sendable<Value>;

/** What a handler may send with a status. An undeclared one passes unchecked, unless it is a success. */
export type BodyFor<Contract, Status extends number = number, Options = unknown> = number extends Status
  ? Sendable<ResponseBody<Contract, never, Options>>
  : [ResponseBody<Contract, Status, Options>] extends [never]
    ? `${Status}` extends `2${string}`
      ? never
      : unknown
    : Sendable<ResponseBody<Contract, Status, Options>>;
