import { describe, expect, test } from 'vitest';
import { frozen } from './generators.js';
import { guarding } from './guarding.js';
import { id, integer, listOf, object, secret, string } from './schemas.js';
import { add, copy, move, remove, replace } from './steps.js';

describe('in a parent', () => {
  const meta = object({ by: id, note: string });
  const { send } = guarding(object({ id, meta, spare: meta, map: { type: 'object', additionalProperties: meta } }));
  const stored = frozen({ id: 1, meta: { by: 5 }, map: { a: { by: 6 } } });

  test('an unchanged value passes', () => {
    expect(send(stored, [replace('/meta', { by: 5, note: 'x' })]).meta).toEqual({ by: 5, note: 'x' });
    expect(send(stored, [replace('', stored)])).toEqual(stored);
  });

  test.each([
    [[replace('/meta', { by: 6 })], '/meta/by'],
    [[replace('/meta', {})], '/meta/by'],
    [[remove('/meta')], '/meta/by'],
    [{ meta: null }, '/meta/by'],
    [[replace('', { ...stored, id: 2 })], '/id'],
    [[add('/spare', { by: 5 })], '/spare/by'],
    [[copy('/meta', '/spare')], '/spare/by'],
    [[copy('/map/a', '/meta')], '/meta/by'],
    [[add('/map/b', { by: 6 })], '/map/b/by'],
    [[move('/map/a', '/map/b')], '/map/a/by readOnly, /map/b/by'],
  ])('%j fails', (body, pointer) => {
    expect(send(stored, body)).toBe(`400 ${pointer} readOnly`);
  });
});

describe('in array items', () => {
  const item = object(
    { id, at: id, text: string, meta: object({ by: id }), parts: listOf(object({ id })) },
    { required: ['id'] },
  );
  const { send } = guarding(object({ list: listOf(item), other: listOf(item), free: {} }));
  const [a, b] = [
    { id: 1, at: 10, parts: [{ id: 100 }] },
    { id: 2, at: 20, meta: { by: 5 } },
  ];
  const stored = frozen({ list: [a, b], other: [] });

  test.each([
    [{ list: [b, { ...a, text: 'x' }] }, [b, { ...a, text: 'x' }]],
    [{ list: [{ text: 'new' }, b] }, [{ text: 'new' }, b]],
    [{ list: [{ ...a, parts: [{}] }] }, [{ ...a, parts: [{}] }]],
    [{ list: null }, undefined],
    [[move('/list/0', '/list/-')], [b, a]],
    [[remove('/list/0'), add('/list/0/text', 'x')], [{ ...b, text: 'x' }]],
    [
      [add('/list/0', {}), remove('/list/1'), add('/list/-', a)],
      [{}, b, a],
    ],
  ])('%j passes', (body, list) => {
    expect(send(stored, body).list).toEqual(list);
  });

  test.each([
    [{ list: [{ id: 3 }] }, '/list/0/id'],
    [{ list: [{ id: 1 }] }, '/list/0/at'],
    [
      {
        list: [
          { ...a, at: 20 },
          { ...b, at: 10 },
        ],
      },
      '/list/0/at readOnly, /list/1/at',
    ],
    [
      {
        list: [
          { id: 1, at: 10 },
          { id: 1, at: 10 },
        ],
      },
      '/list/1/id readOnly, /list/1/at',
    ],
    [{ list: [{ ...b, parts: a.parts }] }, '/list/0/parts/0/id'],
    [{ list: [{ parts: a.parts }] }, '/list/0/parts/0/id'],
    [[add('/list/-', { id: 3 })], '/list/2/id'],
    [[add('/list/0', {}), replace('/list/2/meta', {})], '/list/2/meta/by'],
    [[copy('/list/0/parts/0', '/list/0/parts/-')], '/list/0/parts/1/id'],
    [[move('/list/1', '/other/-')], '/other/0/id readOnly, /other/0/at readOnly, /other/0/meta/by'],
    [[move('/list/0', '/free'), replace('/free/id', 9), move('/free', '/list/-')], '/list/1/id'],
  ])('%j fails', (body, pointers) => {
    expect(send(stored, body)).toBe(`400 ${pointers} readOnly`);
  });

  test('items without ids of their own keep the ids of their items', () => {
    const { send } = guarding(object({ rows: listOf(listOf(object({ id }))) }));
    const rows = [[{ id: 1 }], [{ id: 2 }]];
    expect(send({ rows }, { rows: rows.toReversed() })).toEqual({ rows: rows.toReversed() });
    expect(send({ rows }, { rows: [rows[0], rows[0]] })).toBe('400 /rows/1/0/id readOnly');
  });

  test('a shift does not change a read-only position of a tuple', () => {
    const { send } = guarding(object({ pair: { type: 'array', prefixItems: [integer, id] } }));
    expect(send({ pair: [1, 2] }, [add('/pair/0', 0)])).toBe('400 /pair/1 readOnly');
    expect(send({ pair: [1, 2] }, [remove('/pair/0')])).toBe('400 /pair/1 readOnly');
    expect(send({ pair: [1, 2] }, { pair: [0, 2] })).toEqual({ pair: [0, 2] });
  });

  test('an item that is read-only itself may move, but not go', () => {
    const { send } = guarding(object({ log: listOf({ oneOf: [id, string] }) }));
    expect(send({ log: [1, 'a'] }, { log: ['b', 1] })).toEqual({ log: ['b', 1] });
    expect(send({ log: [1, 'a'] }, [remove('/log/0')])).toBe('400 /log/0 readOnly');
  });
});

describe('under a union or a condition', () => {
  const kind = (name, more) => object({ kind: { const: name }, ...more }, { required: ['kind'] });
  const { send } = guarding({ oneOf: [kind('fixed', { price: id, serial: id }), kind('open', { price: integer })] });

  test('the branch decides', () => {
    expect(send({ kind: 'open', price: 1 }, { price: 2 })).toEqual({ kind: 'open', price: 2 });
    expect(send({ kind: 'fixed', price: 1 }, { price: 2 })).toBe('400 /price readOnly');
    expect(send({ kind: 'fixed' }, { serial: 2 })).toBe('early /serial readOnly');
  });

  test('switching the tag changes nothing read-only, in either direction', () => {
    expect(send({ kind: 'fixed', price: 1 }, { kind: 'open', price: 2 })).toBe('400 /price readOnly');
    expect(send({ kind: 'open', price: 1 }, { kind: 'fixed', price: 2 })).toBe('400 /price readOnly');
    const detour = [replace('/kind', 'open'), replace('/price', 2), replace('/kind', 'fixed')];
    expect(send({ kind: 'fixed', price: 1 }, detour)).toBe('400 /price readOnly');
  });

  test('a resource that matches no branch stays protected', () => {
    expect(send({ kind: 'old', price: 1 }, { price: 2 })).toBe('400 /price readOnly');
  });

  test('a condition may read the context', () => {
    const isAdmin = { dataAt: { context: '/role', schema: { const: 'admin' }, required: true } };
    const schema = object({ level: integer }, { if: isAdmin, else: { properties: { level: { readOnly: true } } } });
    const as = (role) => guarding(schema, { extensions: true }, { context: { role } }).send({ level: 1 }, { level: 2 });
    expect([as('admin'), as('user')]).toEqual([{ level: 2 }, '400 /level readOnly']);
  });
});

test('a read-only member inside a write-only object is not lost with it', () => {
  const { send } = guarding(object({ key: object({ id, text: secret }, { writeOnly: true }) }));
  expect(send({ key: { id: 1 } }, [replace('/key', { text: 'x' })])).toBe('400 /key readOnly');
});

test('older dialects say it too', () => {
  const { send } = guarding(object({ id: { type: 'integer', readonly: true } }), { dialect: 'draft-03' });
  expect(send({ id: 1 }, { id: 2 })).toBe('early /id readOnly');
});

test.each([
  object({ id: { readOnly: true } }),
  { allOf: [object({ id: integer }), { properties: { id: { readOnly: true } } }] },
  { anyOf: [object({ id: { readOnly: true } }), object({ id, name: string }), { type: 'null' }] },
  { type: 'object', patternProperties: { '^i': { readOnly: true } } },
  { type: 'object', unevaluatedProperties: id },
])('a bare mark is seen before the handler in %j', (schema) => {
  expect(guarding(schema, { unknownProperties: 'allow' }).send({ id: 1 }, { id: 2 })).toBe('early /id readOnly');
});
