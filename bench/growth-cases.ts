import type { SchemaOptions } from '@routepact/core';

/** A schema and values of a given size: one that matches, where there is one, and one that fails as late as it can. */
export interface GrowthCase {
  size: number;
  make(size: number): { schema: object; good?: unknown; bad: unknown; options?: SchemaOptions };
}

export const times = <Item>(length: number, make: (index: number) => Item) =>
  Array.from({ length }, (_, index) => make(index));
const nested = (depth: number, leaf: unknown, wrap: (inner: unknown) => unknown) =>
  times(depth, () => 0).reduce<unknown>(wrap, leaf);
const chain = (depth: number, leaf: unknown) => nested(depth, leaf, (next) => ({ next }));
const object = (properties: object, more?: object) => ({ type: 'object', properties, ...more });
const words = (size: number) => times(size, (index) => `word${index}`);
const string = { type: 'string' };

function unique(schema: object): GrowthCase {
  return {
    size: 10_000,
    make(size) {
      const good = times(size, (id) => ({ id, name: `item ${id}` }));
      return { schema, good, bad: [...good, { ...good[size - 1] }] };
    },
  };
}

function recursive(keyword: string, options?: SchemaOptions): GrowthCase {
  const branch = (name: string) => object({ next: { $ref: '#' }, [name]: { ...string, default: '' } });
  return {
    size: 25,
    make: (size) => ({ schema: { [keyword]: [branch('a'), branch('b')] }, bad: chain(size, 1), options }),
  };
}

const NEAR_MISSES: Record<string, (size: number) => string> = {
  'date-time': (size) => `2030-01-01T00:00:00.${'1'.repeat(size)}x`,
  date: (size) => `2030-01-${'0'.repeat(size)}`,
  time: (size) => `00:00:00.${'1'.repeat(size)}x`,
  duration: (size) => `P${'1'.repeat(size)}x`,
  email: (size) => `${'a.'.repeat(size / 2)}@`,
  'idn-email': (size) => `${'ü.'.repeat(size / 2)}@`,
  hostname: (size) => `${'a.'.repeat(size / 2)}-`,
  'idn-hostname': (size) => `${'ü.'.repeat(size / 2)}-`,
  ipv4: (size) => '1.'.repeat(size / 2),
  ipv6: (size) => '1:'.repeat(size / 2),
  uri: (size) => `http://a/${'a/'.repeat(size / 2)} `,
  'uri-reference': (size) => `${'a/'.repeat(size / 2)} `,
  iri: (size) => `http://a/${'ü/'.repeat(size / 2)} `,
  'iri-reference': (size) => `${'ü/'.repeat(size / 2)} `,
  url: (size) => `http://a/${'a/'.repeat(size / 2)} `,
  'uri-template': (size) => `${'{a}'.repeat(size / 3)}{`,
  uuid: (size) => 'a'.repeat(size),
  'json-pointer': (size) => `${'/a'.repeat(size / 2)}~`,
  'relative-json-pointer': (size) => `1${'/a'.repeat(size / 2)}~`,
  regex: (size) => `${'a|'.repeat(size / 2)}(`,
  byte: (size) => `${'AAAA'.repeat(size / 4)}AAA%`,
  base64url: (size) => `${'AAAA'.repeat(size / 4)}AAA%`,
  char: (size) => 'a'.repeat(size),
  color: (size) => `rgb(${' '.repeat(size)}x`,
  style: (size) => `${'a:b;'.repeat(size / 4)}:`,
  phone: (size) => `+${'1 '.repeat(size / 2)}x`,
};

const formats = Object.entries(NEAR_MISSES).map(([format, make]): [string, GrowthCase] => [
  `format ${format}`,
  {
    size: 10_000,
    make: (size) => ({
      schema: { format },
      bad: make(size),
      options: { dialect: /color|style|phone/.test(format) ? 'draft-03' : undefined },
    }),
  },
]);

export const growthCases: Record<string, GrowthCase> = {
  uniqueItems: unique({ uniqueItems: true }),
  uniqueBy: unique({ uniqueBy: '/id' }),
  'large enum': {
    size: 1000,
    make: (size) => ({ schema: { items: { enum: words(size) } }, good: words(size), bad: [...words(size), ''] }),
  },
  'enum from $data': {
    size: 1000,
    make: (size) => ({
      schema: object({ picks: { items: { enum: { $data: '/all' } } } }),
      good: { all: words(size), picks: words(size) },
      bad: { all: words(size), picks: [...words(size), ''] },
    }),
  },
  'ambiguous sequence': {
    size: 1000,
    make(size) {
      const any = { schema: string, min: 0, max: null };
      const schema = { sequence: [{ group: [any, any], min: 0, max: null }, { schema: { type: 'null' } }] };
      return { schema, good: [...words(size), null], bad: words(size) };
    },
  },
  'recursive anyOf': recursive('anyOf'),
  'recursive oneOf': recursive('oneOf'),
  'recursive anyOf, with defaults and stripping': recursive('anyOf', { defaults: true, unknownProperties: 'strip' }),
  'a wide object at the deepest leaf': {
    size: 25,
    make(size) {
      // Past 1,020 members V8 keeps an object as a hash table, whose keys are far slower to list. Both sizes lie beyond.
      const wide = (value: unknown) => Object.fromEntries(words(size * 80).map((name) => [name, value]));
      const schema = { anyOf: [{ type: 'integer' }, { type: 'object', additionalProperties: { $ref: '#' } }] };
      return { schema, good: chain(size, wide(1)), bad: chain(size, wide('1')) };
    },
  },
  'uniqueItems on lists within lists': {
    size: 25,
    make(size) {
      const lists = (leaf: unknown) => nested(size, leaf, (inner) => [inner, ...times(20, (index) => [index])]);
      return { schema: { items: { $ref: '#' }, uniqueItems: true }, good: lists([-1]), bad: lists([-1, -1]) };
    },
  },
  'unevaluatedProperties over recursive unions': {
    size: 25,
    make(size) {
      const union = {
        anyOf: [
          { oneOf: [object({ next: { $ref: '#' } }), string] },
          object({ other: string }, { required: ['other'] }),
        ],
      };
      return {
        schema: { ...union, unevaluatedProperties: false },
        good: chain(size, {}),
        bad: chain(size, { stray: 1 }),
      };
    },
  },
  'unevaluatedProperties over unions within unions': {
    size: 10,
    make(size) {
      const union = words(size).reduce<object>((inner, name) => ({ anyOf: [object({ [name]: string }), inner] }), {
        type: 'object',
      });
      const good = Object.fromEntries(words(size).map((name) => [name, '']));
      return { schema: { ...union, unevaluatedProperties: false }, good, bad: { ...good, stray: 1 } };
    },
  },
  'pattern ^(a+)+$': {
    size: 1000,
    make: (size) => ({ schema: { pattern: '^(a+)+$' }, good: 'a'.repeat(size), bad: `${'a'.repeat(size)}!` }),
  },
  ...Object.fromEntries(formats),
};
