import { childOf, type Token } from '../../json/pointer.js';
import { type Container, isContainer, isPlainObject } from '../../json/value.js';

/** Gives the app's values for what a patch wrote at one place of a resource. */
export interface Decoder {
  /** `path` is lent, for the pointers of issues. */
  decode(wire: unknown, path: readonly Token[]): unknown;
  /** The decoders for the children of a container that was changed in place. `undefined`: it is decoded as a whole. */
  within(wire: Container, path: readonly Token[]): ((token: Token) => Decoder) | undefined;
  /** Where an object has changed its branch of a union: the decoder for each property that now has other codecs. */
  redecoded?(former: Container, wire: Container): ((name: string) => Decoder | undefined) | undefined;
}

/** Takes each written value from the same place in a library's output for the whole. */
export function outputDecoder(output: unknown): Decoder {
  return {
    decode: () => output,
    within: (wire) => (hasSamePlaces(wire, output) ? (token) => outputDecoder(childOf(output, token)) : undefined),
  };
}

/** A transform may have filtered a list, or sorted one of plain values. */
function hasSamePlaces(wire: Container, output: unknown): boolean {
  if (!Array.isArray(wire)) return isPlainObject(output);
  return Array.isArray(output) && output.length === wire.length && wire.some(isContainer);
}
