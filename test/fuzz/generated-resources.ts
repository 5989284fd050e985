// Resources that are written in JSON Schema and in Zod, with values for them and a plain statement of what is valid.
import fc from 'fast-check';
import { z } from 'zod';

type Mark = 'readOnly' | 'writeOnly';

export interface Resource {
  /** `marked`: with `readOnly` and `writeOnly`. */
  json(marked: boolean): object;
  zod(marked: boolean): z.ZodType;
  /** Mostly valid. An integer that no number can hold is a bigint. */
  values: fc.Arbitrary<unknown>;
  /** `hidden` is the mark that the direction refuses. */
  accepts(value: unknown, hidden: Mark): boolean;
  /** The app's value for a valid one. */
  decode(value): unknown;
}

const LARGE = 2n ** 53n + 1n;
const TIME = '2030-01-02T03:04:05.678Z';
const strays = fc.constantFrom(null, true, -1, 1.5, 1000, '', 'aB', 'a-b-c', '7', TIME, LARGE, 2n ** 63n, [], {});
const orStray = (values: fc.Arbitrary<unknown>) => fc.oneof({ weight: 12, arbitrary: values }, strays);
const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const mapValues = (object: object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]));

function scalar(json: object, zod: z.ZodType, valid: unknown[], accepts, decode = (value) => value): Resource {
  return { json: () => ({ ...json }), zod: () => zod, values: orStray(fc.constantFrom(...valid)), accepts, decode };
}

const isText = (pattern: RegExp) => (value) => typeof value === 'string' && pattern.test(value);
const scalars = fc.constantFrom(
  scalar({ type: 'boolean' }, z.boolean(), [true, false], (value) => typeof value === 'boolean'),
  scalar({ enum: ['aB', 'c'] }, z.enum(['aB', 'c']), ['aB', 'c'], isText(/^(aB|c)$/)),
  scalar({ type: 'string', minLength: 1, maxLength: 3 }, z.string().min(1).max(3), ['a', 'a b'], isText(/^.{1,3}$/)),
  scalar({ type: 'string', pattern: '^[a-zA-Z]+$' }, z.string().regex(/^[a-z]+$/i), ['a', 'Z'], isText(/^[a-z]+$/i)),
  scalar(
    { type: 'integer', minimum: 0, maximum: 9 },
    z.int().min(0).max(9),
    [0, 9],
    (value) => value === 0 || value === 9,
  ),
  scalar({ type: 'number', exclusiveMaximum: 2 }, z.number().lt(2), [0.5, -3], (n) => typeof n === 'number' && n < 2),
  scalar(
    { type: 'string', format: 'date-time' },
    z.date(),
    [TIME, '1969-12-31T23:59:59.000Z'],
    isText(/^\d{4}-.*Z$/),
    (text) => new Date(text),
  ),
  scalar(
    { type: 'integer', format: 'int64' },
    z.int64(),
    [0, LARGE, -(2n ** 63n), 2n ** 63n - 1n],
    (value) => Number.isInteger(value) || (typeof value === 'bigint' && value < 2n ** 63n),
    BigInt,
  ),
  scalar(
    { type: 'string', format: 'int64' },
    z.codec(z.string().regex(/^-?\d+$/), z.int64(), { decode: BigInt, encode: String }),
    ['-1', `${LARGE}`],
    isText(/^-?\d+$/),
    BigInt,
  ),
);

function nullable(inner: Resource): Resource {
  return {
    json: (marked) => ({ anyOf: [inner.json(marked), { type: 'null' }] }),
    zod: (marked) => inner.zod(marked).nullable(),
    values: fc.option(inner.values),
    accepts: (value, hidden) => value === null || inner.accepts(value, hidden),
    decode: (value) => (value === null ? null : inner.decode(value)),
  };
}

function list(item: Resource): Resource {
  return {
    json: (marked) => ({ type: 'array', items: item.json(marked), maxItems: 2 }),
    zod: (marked) => z.array(item.zod(marked)).max(2),
    values: orStray(fc.array(item.values, { maxLength: 3, size: 'xsmall' })),
    accepts: (value, hidden) =>
      Array.isArray(value) && value.length < 3 && value.every((one) => item.accepts(one, hidden)),
    decode: (value) => value.map((one) => item.decode(one)),
  };
}

function map(entry: Resource): Resource {
  return {
    json: (marked) => ({ type: 'object', additionalProperties: entry.json(marked) }),
    zod: (marked) => z.record(z.string(), entry.zod(marked)),
    values: orStray(fc.dictionary(fc.constantFrom('x', '0'), entry.values, { maxKeys: 2, noNullPrototype: true })),
    accepts: (value, hidden) => isObject(value) && Object.values(value).every((one) => entry.accepts(one, hidden)),
    decode: (value) => mapValues(value, (one) => entry.decode(one)),
  };
}

interface Property {
  resource: Resource;
  isRequired: boolean;
  mark?: Mark;
}

export function object(properties: Record<string, Property>, mayStray = true): Resource {
  const names = Object.keys(properties);
  const required = names.filter((name) => properties[name].isRequired);
  const markOf = ({ mark }: Property, marked: boolean) => (mark && marked ? { [mark]: true } : undefined);
  const isNeeded = ({ isRequired, mark }: Property, marked: boolean) => isRequired && (marked || !mark);
  const values = fc.record(
    mapValues(properties, ({ resource }) => resource.values),
    { requiredKeys: required.filter((name) => !properties[name].mark), noNullPrototype: true },
  );
  return {
    json: (marked) => ({
      type: 'object',
      properties: mapValues(properties, (one) => ({ ...one.resource.json(marked), ...markOf(one, marked) })),
      required: names.filter((name) => isNeeded(properties[name], marked)),
    }),
    zod: (marked) =>
      z.object(
        mapValues(properties, (one) => {
          const schema = one.resource.zod(marked);
          const withMark = markOf(one, marked) ? schema.meta(markOf(one, marked)) : schema;
          return isNeeded(one, marked) ? withMark : withMark.optional();
        }),
      ),
    values: mayStray ? orStray(values) : values,
    accepts: (value, hidden) =>
      isObject(value) &&
      Object.entries(properties).every(([name, { resource, isRequired, mark }]) =>
        name in value ? mark !== hidden && resource.accepts(value[name], hidden) : !isRequired || mark === hidden,
      ),
    decode: (value) => mapValues(value, (one, name) => properties[name].resource.decode(one)),
  };
}

function union(shapes: Record<string, Property>[]): Resource {
  const branches = shapes.map((shape, index) => {
    const tag = scalar({ const: `k${index}` }, z.literal(`k${index}`), [`k${index}`], (kind) => kind === `k${index}`);
    return object({ kind: { resource: tag, isRequired: true }, ...shape });
  });
  return {
    json: (marked) => ({ oneOf: branches.map((branch) => branch.json(marked)) }),
    zod: (marked) =>
      z.discriminatedUnion(
        'kind',
        branches.map((branch) => branch.zod(marked)),
      ),
    values: fc.oneof(...branches.map(({ values }) => values)),
    accepts: (value, hidden) => branches.some((branch) => branch.accepts(value, hidden)),
    decode: (value) => branches[value.kind.slice(1)].decode(value),
  };
}

function shapes(depth: number): fc.Arbitrary<Record<string, Property>> {
  const marks = fc.constantFrom(undefined, undefined, undefined, 'readOnly', 'writeOnly');
  const property = fc.record({ resource: resourcesOf(depth), isRequired: fc.boolean(), mark: marks });
  return fc.dictionary(fc.constantFrom('a', 'b', 'c'), property, { minKeys: 1, maxKeys: 3 });
}

function resourcesOf(depth: number): fc.Arbitrary<Resource> {
  if (depth === 0) return scalars;
  const inner = resourcesOf(depth - 1);
  return fc.oneof(
    { weight: 3, arbitrary: scalars },
    inner.map(nullable),
    inner.map(list),
    inner.map(map),
    shapes(depth - 1).map((shape) => object(shape)),
    fc.tuple(shapes(depth - 1), shapes(depth - 1)).map(union),
  );
}

export const resources = shapes(2).map((shape) => object(shape, false));
