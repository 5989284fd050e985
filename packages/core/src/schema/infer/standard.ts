import type { OptionsOf, PartialUpdate, View } from './view.js';
import type { Directed } from './zod-marks.js';

/** The type that a Standard Schema declares: its input for a response, and otherwise its output. */
export type StandardValue<Schema, As extends View> = Schema extends { '~standard': { types?: infer Types } }
  ? Schema extends { _zod: object }
    ? Directed<SideFor<NonNullable<Types>, As>, Schema, As>
    : OptionsOf<As> extends PartialUpdate
      ? Unfilled<SideOf<NonNullable<Types>, 'output'>, SideOf<NonNullable<Types>, 'input'>>
      : SideFor<NonNullable<Types>, As>
  : unknown;

type SideFor<Types, As> = SideOf<Types, As extends 'response' ? 'input' : 'output'>;

/** What the input may lack and the output has comes from a default. */
type Unfilled<Output, Input> = [Input] extends [Output]
  ? Output
  : Output extends Record<string, unknown>
    ? Pick<Output, Exclude<keyof Output, OptionalNames<Input>>> & Partial<Output>
    : Output;

type OptionalNames<Value> = { [Name in keyof Value]-?: undefined extends Value[Name] ? Name : never }[keyof Value];

type SideOf<Types, Side> = Side extends keyof Types ? Types[Side] : unknown;
