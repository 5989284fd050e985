import type { JsonObject } from '../../../json/value.js';
import type { ZodSchema } from './internals.js';
import { patternOf } from './patterns.js';

const FORMAT_NAMES: Record<string, string> = {
  guid: 'uuid',
  url: 'uri',
  datetime: 'date-time',
  json_string: 'json-string',
};

const RANGES: Record<string, [number, number]> = {
  safeint: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
  int32: [-(2 ** 31), 2 ** 31 - 1],
  uint32: [0, 2 ** 32 - 1],
  float32: [-3.4028234663852886e38, 3.4028234663852886e38],
  float64: [-Number.MAX_VALUE, Number.MAX_VALUE],
};

/** A format such as `z.email()` is its own first check. */
function checksOf({ _zod: { def, traits } }: ZodSchema, ...kinds: string[]): JsonObject[] {
  const all = (def.checks ?? []).map(({ _zod }) => _zod.def);
  if (traits.has('$ZodCheck')) all.unshift(def as unknown as JsonObject);
  return all.filter(({ check }) => kinds.includes(check as string));
}

/** The bounds on a length or a size, under the names of these two keywords. */
export function sizeKeywords(schema: ZodSchema, least: string, most: string): JsonObject {
  const exact = checksOf(schema, 'length_equals', 'size_equals').map(({ length, size }) => length ?? size);
  const lower = [...exact, ...checksOf(schema, 'min_length', 'min_size').map(({ minimum }) => minimum)] as number[];
  const upper = [...exact, ...checksOf(schema, 'max_length', 'max_size').map(({ maximum }) => maximum)] as number[];
  return {
    ...(lower.length > 0 && { [least]: Math.max(...lower) }),
    ...(upper.length > 0 && { [most]: Math.min(...upper) }),
  };
}

export function patternsOf(schema: ZodSchema): string[] {
  const patterns = checksOf(schema, 'string_format').map(({ pattern }) => pattern && patternOf(pattern as RegExp));
  return [...new Set(patterns.filter((pattern) => typeof pattern === 'string'))];
}

export function stringKeywords(schema: ZodSchema): JsonObject {
  const last = checksOf(schema, 'string_format').findLast(({ format }) => format !== 'regex');
  const name = last?.format as string | undefined;
  // Zod's times have no offset, and RFC 3339 needs one, as it does seconds.
  const isStandard = name !== undefined && name !== 'time' && !last?.local && last?.precision !== -1;
  return {
    type: 'string',
    ...sizeKeywords(schema, 'minLength', 'maxLength'),
    ...(isStandard && { format: FORMAT_NAMES[name] ?? name }),
    ...(name?.startsWith('base64') && { contentEncoding: name }),
    ...each('pattern', patternsOf(schema)),
  };
}

export function numberKeywords(schema: ZodSchema): JsonObject {
  const formats = checksOf(schema, 'number_format').map(({ format }) => format as string);
  return {
    type: formats.some((format) => format.includes('int')) ? 'integer' : 'number',
    ...rangeKeywords(
      schema,
      formats.flatMap((format) => (RANGES[format] ? [RANGES[format]] : [])),
    ),
  };
}

export function bigintKeywords(schema: ZodSchema): JsonObject {
  const format = checksOf(schema, 'bigint_format').at(-1)?.format ?? 'int64';
  const type = schema._zod.def.coerce ? { type: ['integer', 'string'], pattern: '^-?\\d+$' } : { type: 'integer' };
  return { ...type, format, ...rangeKeywords(schema, format === 'uint64' ? [[0, Infinity]] : []) };
}

export function fileKeywords(schema: ZodSchema): JsonObject {
  const [first, ...others] = checksOf(schema, 'mime_type').map(({ mime }) => mime as string[]);
  const types = first?.filter((type) => others.every((list) => list.includes(type)));
  const branches = types?.map((contentMediaType) => ({ contentMediaType }));
  return {
    type: 'string',
    format: 'binary',
    contentEncoding: 'binary',
    ...sizeKeywords(schema, 'minLength', 'maxLength'),
    ...(branches && (branches.length > 1 ? { anyOf: branches } : (branches[0] ?? { not: {} }))),
  };
}

function rangeKeywords(schema: ZodSchema, ranges: readonly [number, number][]): JsonObject {
  const bounds = (kind: string, isInclusive: boolean) =>
    checksOf(schema, kind).flatMap(({ value, inclusive }) => (!!inclusive === isInclusive ? Number(value) : []));
  const minimum = Math.max(...ranges.map(([least]) => least), ...bounds('greater_than', true));
  const maximum = Math.min(...ranges.map(([, most]) => most), ...bounds('less_than', true));
  const exclusiveMinimum = Math.max(...bounds('greater_than', false));
  const exclusiveMaximum = Math.min(...bounds('less_than', false));
  const limits = {
    ...(exclusiveMinimum >= minimum ? { exclusiveMinimum } : { minimum }),
    ...(exclusiveMaximum <= maximum ? { exclusiveMaximum } : { maximum }),
  };
  const divisors = checksOf(schema, 'multiple_of').map(({ value }) => Math.abs(Number(value)));
  return {
    ...Object.fromEntries(Object.entries(limits).filter(([, limit]) => Number.isFinite(limit))),
    ...each('multipleOf', divisors.filter(Boolean)),
  };
}

function each(keyword: string, operands: readonly unknown[]): JsonObject | undefined {
  const schemas = operands.map((operand) => ({ [keyword]: operand }));
  return schemas.length > 1 ? { allOf: schemas } : schemas[0];
}
