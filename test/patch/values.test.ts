import { codecs } from '@routepact/core';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { z as z40 } from 'zod40';
import { z as z43 } from 'zod43';
import { z as z44 } from 'zod44';
import { refused, sent, testExchanges } from '../http/exchanges.js';
import { integer, object, string } from '../http/serving.js';
import { guarding, JSON_TYPE, MERGE, OPERATIONS } from './guarding.js';

const LARGE = 9007199254740993n;
const iso = (ms: number) => new Date(ms).toISOString();
const options = { codecs: { 'date-time': codecs.dateTime, int64: codecs.bigint } };
const at = { type: 'string', format: 'date-time' };
const id = { type: 'integer', format: 'int64' };
const transformed = (schema, stored, body) => guarding(schema).read(body).patch.apply(stored, { transform: true });

describe.each([
  [
    'JSON Schema',
    object({
      id: { ...id, readOnly: true },
      owner: id,
      n: integer,
      secret: { ...at, writeOnly: true },
      log: { type: 'array', items: object({ at, by: { ...id, readOnly: true } }) },
    }),
  ],
  [
    'Zod',
    z
      .object({
        id: z.int64().meta({ readOnly: true }),
        owner: z.int64(),
        n: z.number(),
        secret: z.date().meta({ writeOnly: true }),
        log: z.array(z.object({ at: z.date(), by: z.int64().meta({ readOnly: true }) })),
      })
      .partial(),
  ],
])('dates and bigints in %s', (_, schema) => {
  const stored = { id: LARGE, owner: 1n, secret: new Date(1), log: [{ at: new Date(2), by: LARGE }] };
  const { send } = guarding(schema, options);

  test('what is written is decoded, and the rest is as it was stored', () => {
    const result = send(stored, { owner: 2 });
    expect(result).toStrictEqual({ ...stored, owner: 2n });
    expect(result.log).toBe(stored.log);
    expect(result.secret).toBe(stored.secret);
    expect(send(stored, { secret: iso(5), owner: null })).toEqual({ ...stored, secret: new Date(5), owner: undefined });
  });

  test('items keep their values as they shift', () => {
    const { log } = send(stored, [{ op: 'add', path: '/log/0', value: { at: iso(3) } }]);
    expect(log).toEqual([{ at: new Date(3) }, stored.log[0]]);
    expect(log[1]).toBe(stored.log[0]);
    expect(send(stored, [{ op: 'copy', from: '/log/0/at', path: '/secret' }]).secret).toEqual(new Date(2));
  });

  test('a record keeps its class and what its toJSON hides', () => {
    class Row {
      owner = 1n;
      secret = new Date(1);
      toJSON() {
        return { owner: this.owner };
      }
    }
    expect(send(new Row(), { owner: 2 })).toStrictEqual(Object.assign(new Row(), { owner: 2n }));
  });

  test('what can not be decoded is refused', () => {
    expect(send(stored, { secret: '2016-12-31T23:59:60Z' })).toMatch(/ \/secret format$/);
    expect(send(stored, { owner: 1e18 })).toMatch(/ \/owner unsafeInteger$/);
  });

  const patching = (type, text, expect, more?) => ({
    contract: { patch: schema, responses: { 200: schema } },
    options: { ...options, stripResponses: true, ...more },
    stored: { id: LARGE, log: [{ at: new Date(0), by: LARGE }] },
    send: { ...sent(type, text), method: 'PATCH' },
    expect,
  });
  const giving = (last) => ({ status: 200, text: `{"id":${LARGE},"log":[{"at":"${iso(0)}","by":${LARGE}}],${last}}` });
  const operation = (op, path, value) => `{"op":"${op}","path":"${path}","value":${value}}`;
  const add = operation('add', '/owner', LARGE + 2n);
  const owned = giving(`"owner":${LARGE + 2n}`);

  testExchanges({
    'a plain patch is exact': patching(JSON_TYPE, `{"owner":${LARGE + 2n}}`, owned),
    'a merge patch is exact': patching(MERGE, `{"owner":${LARGE + 2n}}`, owned),
    'a JSON Patch is exact': patching(OPERATIONS, `[${operation('test', '/log/0/by', LARGE)},${add}]`, owned),
    'and so is its test': patching(OPERATIONS, `[${operation('test', '/id', LARGE - 1n)}]`, { status: 409 }),
    'and a read-only id': patching(
      MERGE,
      `{"log":[{"at":"${iso(0)}","by":${LARGE - 1n}}]}`,
      refused('body /log/0/by readOnly'),
    ),
    'and the range': patching(MERGE, '{"owner":9223372036854775808}', refused('body /owner format')),
    'other digits are not lost': patching(MERGE, `{"n":${LARGE}}`, refused('body /n unsafeInteger')),
    'in an operation either': patching(
      OPERATIONS,
      `[${operation('add', '/n', LARGE)}]`,
      refused('body /0/value unsafeInteger'),
    ),
    'nor by a copy': patching(OPERATIONS, '[{"op":"copy","from":"/id","path":"/n"}]', { status: 400 }),
    'unless the option says so': patching(MERGE, `{"n":${LARGE}}`, giving(`"n":${2 ** 53}`), {
      unsafeIntegers: 'round',
    }),
  });
});

describe('a codec for an object', () => {
  class Point {
    constructor(readonly pair: number[]) {}
  }
  const codec = { decode: ({ x, y }) => new Point([x, y]), encode: ({ pair: [x, y] }) => ({ x, y }) };

  test.each([
    ['JSON Schema', object({ p: object({ x: integer, y: integer }, { format: 'point' }) })],
    ['Zod', z.object({ p: z.codec(z.object({ x: z.int(), y: z.int() }), z.instanceof(Point), codec) })],
  ])('in %s decodes it whole after a part has changed', (_, schema) => {
    const { send } = guarding(schema, { codecs: { point: codec } });
    expect(send({ p: new Point([1, 2]) }, { p: { y: 3 } })).toStrictEqual({ p: new Point([1, 3]) });
  });
});

describe('z.codec', () => {
  const count = z.codec(z.string(), z.number(), { decode: Number, encode: String });
  const schema = z.object({ list: z.array(count), at: z.coerce.date().optional() });
  const { send } = guarding(schema);

  test('encodes what is stored, and decodes what is written', () => {
    const operations = [
      { op: 'test', path: '/list/0', value: '1' },
      { op: 'add', path: '/list/-', value: '2' },
    ];
    expect(send({ list: [1] }, operations)).toEqual({ list: [1, 2] });
  });

  test('does not decode for a resource that is stored as it is sent, and neither does coerce', () => {
    const patch = { list: ['2'], at: iso(0) };
    expect(send({ list: ['1'] }, patch)).toEqual(patch);
    expect(transformed(schema, { list: ['1'] }, patch)).toEqual({ list: [2], at: new Date(0) });
  });

  test('decodes within a JSON Schema', () => {
    const nested = guarding(object({ row: z.object({ a: count, b: z.int64() }) }));
    expect(nested.send({ row: { a: 1, b: 1n } }, { row: { b: LARGE } })).toEqual({ row: { a: 1, b: LARGE } });
  });

  test('a property is decoded anew where a new tag gives it another schema', () => {
    const branch = (kind, value) => z.object({ kind: z.literal(kind), value });
    const union = z.discriminatedUnion('kind', [branch('text', z.string()), branch('count', count)]);
    expect(guarding(union).send({ kind: 'text', value: '1' }, { kind: 'count' })).toEqual({ kind: 'count', value: 1 });
    expect(guarding(union).send({ kind: 'count', value: 1 }, { kind: 'text' })).toEqual({ kind: 'text', value: '1' });
    const tagged = (kind, value) => object({ kind: { const: kind }, value });
    const { send } = guarding({ oneOf: [tagged('text', string), tagged('time', at)] }, options);
    expect(send({ kind: 'text', value: iso(0) }, { kind: 'time' }).value).toEqual(new Date(0));
    expect(send({ kind: 'time', value: new Date(0) }, { kind: 'text' }).value).toBe(iso(0));
  });
});

describe.each([
  ['4.0', z40],
  ['4.3', z43],
  ['4.4', z44],
  ['newest', z],
])('a patch takes what Zod %s takes', (_, z) => {
  test.each([
    ['trim', z.string().trim().max(1), ' a '],
    [
      'a change of case',
      z
        .string()
        .toLowerCase()
        .regex(/^[a-z]$/),
      'A',
    ],
    ['a length in code units', z.string().min(2), '😀'],
    ['a URL', z.url(), 'https://example.com/ä ö'],
    ['a multiple', z.number().multipleOf(0.1), 0.1 + 0.2],
    ['coerce', z.coerce.number(), '1'],
    ['a coerced date', z.coerce.date(), 0],
    ['catch', z.object({ n: z.number() }).catch({ n: 0 }), { n: 'x' }],
    ['preprocess', z.preprocess((text) => `${text}`.split(','), z.array(z.string())), 'a,b'],
    ['metadata', z.string().meta({ maxLength: 1 }), 'ab'],
    ['a large bound', z.bigint().min(LARGE + 2n), LARGE + 2n],
    ['a bigint beyond 64 bits', z.bigint(), 2n ** 70n],
    ['a key', z.record(z.string().trim().max(1), z.int()), { 'a ': 1 }],
    ['an option', z.union([z.int(), z.object({ s: z.string().trim().max(1) })]), { s: 'a ' }],
    ['a new item in a union', z.array(z.union([z.int(), z.object({ id: z.int().meta({ readOnly: true }) })])), [{}]],
  ])('%s', (_, field, value) => {
    const schema = z.object({ a: field.optional(), list: z.array(field).optional() });
    if (!z.array(field).safeParse([value]).success && !Array.isArray(value)) {
      // This version of Zod refuses the value, and so must a patch.
      expect(guarding(schema).outcome({}, { a: value }).stage).not.toBe('applied');
      return;
    }
    const { send } = guarding(schema);
    expect(send({}, { a: value })).toEqual({ a: value });
    expect(send({ list: [] }, [{ op: 'add', path: '/list/-', value }])).toEqual({ list: [value] });
  });

  test.each([
    ['catch', z.int().catch(0)],
    ['unknown', z.unknown()],
    ['a union', z.union([z.int(), z.undefined()])],
    ['preprocess', z.preprocess((n) => n ?? 0, z.int())],
    ['a required property', z.int()],
  ])('a removal, under %s', (_, a) => {
    const schema = z.object({ a });
    const expected = schema.safeParse({}).success ? {} : expect.stringMatching(/ \/a required$/);
    expect(guarding(schema).send({ a: 1 }, { a: null })).toEqual(expected);
  });

  test('and refuses early what it refuses', () => {
    expect(guarding(z.object({ a: z.string().trim().max(1) })).send({}, { a: 'ab ' })).toBe('early /a maxLength');
  });

  test('a refinement holds for a new item that has no read-only property', () => {
    const Item = z.object({ id: z.int().meta({ readOnly: true }), n: z.int() }).refine(({ n }) => n > 0);
    expect(guarding(z.object({ list: z.array(Item) })).send({ list: [] }, { list: [{ n: 0 }] })).toMatch(/^400 /);
  });
});

describe('apply with transform', () => {
  const lower = z.string().toLowerCase();
  const valibotLower = v.pipe(v.string(), v.toLowerCase());
  const valibot = toStandardJsonSchema(
    v.object({ a: valibotLower, b: valibotLower, list: v.array(v.object({ a: valibotLower })) }),
  );
  const stored = { a: 'A', b: 'B', list: [{ a: 'A' }] };

  test.each([
    ['Zod', z.object({ a: lower, b: lower, c: lower.default('c'), list: z.array(z.object({ a: lower })) })],
    ['Valibot', valibot],
    ['Zod within a JSON Schema', object({ a: lower, b: lower, list: z.array(z.object({ a: lower })) })],
  ])('changes only what the patch wrote, in %s', (_, schema) => {
    expect(transformed(schema, stored, { a: 'A' })).toEqual({ ...stored, a: 'a' });
    const added = transformed(schema, stored, [{ op: 'add', path: '/list/0', value: { a: 'X' } }]);
    expect(added).toEqual({ ...stored, list: [{ a: 'x' }, { a: 'A' }] });
    expect(guarding(schema).send(stored, { a: 'X' }).a).toBe('X');
  });

  test('works on a resource that holds the output of a transform', () => {
    const length = z.string().transform((text) => text.length);
    expect(transformed(z.object({ a: length, b: length }), { a: 1, b: 1 }, { b: 'abc' })).toEqual({ a: 1, b: 3 });
  });

  test('transforms a secret that is written, and no stored one', () => {
    const hashed = z
      .string()
      .transform((text) => `#${text}`)
      .meta({ writeOnly: true });
    expect(transformed(z.object({ a: hashed, b: hashed }), { a: '#a', b: '#b' }, { b: 'c' })).toEqual({
      a: '#a',
      b: '#c',
    });
  });

  test('follows a transform of a whole object or list', () => {
    const schema = z
      .object({ a: z.string(), b: z.string(), tags: z.array(z.string()).transform((tags) => tags.toSorted()) })
      .transform((row) => ({ ...row, a: row.a.trim(), b: row.b.trim() }));
    const operations = [
      { op: 'add', path: '/tags/-', value: 'a' },
      { op: 'add', path: '/a', value: ' x' },
    ];
    expect(transformed(schema, { a: '', b: ' ', tags: ['b'] }, operations)).toEqual({
      a: 'x',
      b: ' ',
      tags: ['a', 'b'],
    });
  });

  test('throws where another library gives no output', () => {
    expect(() => transformed(valibot, { ...stored, b: 1 }, { a: 'X' })).toThrow("can't transform");
  });
});
