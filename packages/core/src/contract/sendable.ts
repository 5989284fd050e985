// tsc prints an alias by its name, and leaves a property's name out of an error that points at the property. So each
// union here has an alias, and that of a property holds the name: "not assignable to type 'Property<"id", number>'".

import type { ResponseBody } from './inference.js';

/** `Value`, or what serialises to it: a `Date` may stand for a string, and a read-only array for an array. */
export type Sendable<Value> = unknown extends Value
  ? Value
  : [Value] extends [undefined]
    ? Value
    : Body<Exclude<Value, undefined>> | (Value & undefined);

type Body<Value> = Plain<Value, 'body'> | ToJson<Value>;

type Property<Name, Value> = Plain<Value, Name> | ToJson<Value>;

interface ToJson<Value> {
  toJSON(): Value;
}

/** The items of an array go by the name of the array. */
type Plain<Value, Name> = Value extends object
  ? Value extends readonly unknown[]
    ? Value[number][] extends Value
      ? readonly Child<Name, Value[number]>[]
      : { readonly [Index in keyof Value]: Child<Name, Value[Index]> }
    : Value extends Date
      ? Value
      : Json<Value>
  : Value;

type Json<Value> = { readonly [Name in keyof Value]: Child<Name, Value[Name]> };

type Child<Name, Value> = unknown extends Value
  ? // biome-ignore lint/suspicious/noExplicitAny: an interface fits an index signature of `any`, but not one of `unknown`
    any
  : undefined extends Value
    ? Property<Name, Exclude<Value, undefined>> | undefined
    : Property<Name, Value>;

/** What a handler may send with a status. An undeclared one passes unchecked, unless it is a success. */
export type BodyFor<Contract, Status extends number = number, Options = unknown> = number extends Status
  ? Sendable<ResponseBody<Contract, never, Options>>
  : [ResponseBody<Contract, Status, Options>] extends [never]
    ? `${Status}` extends `2${string}`
      ? `The contract's responses have no status ${Status}`
      : unknown
    : Sendable<ResponseBody<Contract, Status, Options>>;
