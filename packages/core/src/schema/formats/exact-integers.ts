import { ownProperty } from '../../json/value.js';
import type { Codec, SchemaOptions } from '../options.js';
import type { Format } from './formats.js';

/** Marks `codecs.bigint`. It is a property, so that a codec which is spread from that one keeps every digit too. */
export const EXACT = Symbol.for('routepact.exact');

/** Reading digits takes more than linear time, so text may have about as many as a JSON number. */
const INTEGER_TEXT = /^-?\d{1,308}$/;

const RANGES: Readonly<Record<string, readonly [least: bigint, most: bigint]>> = {
  int64: [-(2n ** 63n), 2n ** 63n - 1n],
  uint64: [0n, 2n ** 64n - 1n],
};

export function isExact(codec: Codec): boolean {
  return EXACT in codec;
}

export function hasExactCodec({ codecs = {} }: SchemaOptions): boolean {
  return Object.values(codecs).some(isExact);
}

export function isIntegerText(text: string): boolean {
  return INTEGER_TEXT.test(text);
}

/** The test of a format under `codecs.bigint`, for a number, a bigint or digits in a string. */
export function exactIntegerTest(
  name: string,
  known: Format | undefined,
): (value: number | bigint | string) => boolean {
  const range = ownProperty(RANGES, name) as (typeof RANGES)[string] | undefined;
  const fits = (known?.test ?? Number.isInteger) as (value: number) => boolean;
  return (value) => {
    if (typeof value === 'number') return fits(value);
    if (typeof value === 'string' && !isIntegerText(value)) return false;
    const integer = BigInt(value);
    return range ? integer >= range[0] && integer <= range[1] : fits(Number(integer));
  };
}
