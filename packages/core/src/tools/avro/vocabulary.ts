import type { JsonObject } from '../../json/value.js';

/** An Avro schema, as in an `.avsc` file. */
export type AvroSchema = string | AvroSchema[] | JsonObject;

export const NAME = /^[A-Za-z_]\w*$/;

export function isFullName(name: unknown): name is string {
  return typeof name === 'string' && name.split('.').every((part) => NAME.test(part));
}

export function splitName(fullName: string): [namespace: string, name: string] {
  const dot = fullName.lastIndexOf('.');
  return [fullName.slice(0, Math.max(dot, 0)), fullName.slice(dot + 1)];
}

/** Avro's JSON writes each byte as the character with that number. */
export const BYTES_PATTERN = '^[\\u0000-\\u00ff]*$';

/** Where a JSON Schema keeps what only Avro can say, so that it survives the way back. */
export const AVRO_NOTE = 'x-avro';

const LARGEST_FLOAT = 3.4028234663852886e38;

export const PRIMITIVES: ReadonlyMap<unknown, Readonly<JsonObject>> = new Map<string, JsonObject>([
  ['null', { type: 'null' }],
  ['boolean', { type: 'boolean' }],
  ['int', { type: 'integer', minimum: -(2 ** 31), maximum: 2 ** 31 - 1 }],
  // Beyond these, a number that was read from JSON has lost digits.
  ['long', { type: 'integer', minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER }],
  ['float', { type: 'number', minimum: -LARGEST_FLOAT, maximum: LARGEST_FLOAT }],
  ['double', { type: 'number' }],
  ['bytes', { type: 'string', pattern: BYTES_PATTERN }],
  ['string', { type: 'string' }],
]);

/** By logical type and underlying type: what it asks of a value beyond the latter. */
const LOGICAL_RULES: ReadonlyMap<string, Readonly<JsonObject>> = new Map<string, JsonObject>([
  ['uuid string', { format: 'uuid' }],
  ['time-millis int', { minimum: 0, maximum: 86_399_999 }],
  ['time-micros long', { minimum: 0, maximum: 86_399_999_999 }],
]);

/** The JSON Schema keywords that say what a primitive type admits. */
export function keywordsOf(type: string, logicalType?: unknown): JsonObject {
  return {
    ...PRIMITIVES.get(type),
    ...(typeof logicalType === 'string' && LOGICAL_RULES.get(`${logicalType} ${type}`)),
  };
}

export function holds(type: string, value: number): boolean {
  const { minimum = -Infinity, maximum = Infinity } = keywordsOf(type) as Record<string, number>;
  return value >= minimum && value <= maximum;
}
