import type { View } from './infer.js';
import type { Directed } from './zod-marks.js';

/** The type that a Standard Schema declares: its input for a response, and otherwise its output. */
export type StandardValue<Schema, As extends View> = Schema extends { '~standard': { types?: infer Types } }
  ? Directed<SideOf<NonNullable<Types>, As extends 'response' ? 'input' : 'output'>, Schema, As>
  : unknown;

type SideOf<Types, Side> = Side extends keyof Types ? Types[Side] : unknown;
