import { Type } from 'typebox';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { compile } from '../../packages/core/src/schema/compile.js';
import { frozen } from './generators.js';
import { guarding } from './guarding.js';
import { id, integer, listOf, object, secret, string } from './schemas.js';
import { add, copy, move, probe, remove, replace } from './steps.js';

test('checks rules across members, and adds no default', () => {
  const schema = object({ start: integer, end: { minimum: { $data: '1/start' } }, role: { default: 'user' } });
  const { send } = guarding(schema, { extensions: true, defaults: true });
  expect(send(frozen({ start: 1, end: 5 }), { start: 6 })).toBe('400 /end minimum');
  expect(send(frozen({ start: 1, end: 5 }), { start: 6, end: 7 })).toEqual({ start: 6, end: 7 });
});

test('a failed test or a missing target is a conflict that names the operation', () => {
  const { send } = guarding(object({ a: integer, b: integer, list: listOf(integer) }));
  expect(send({ a: 1 }, [add('/b', 1), probe('/a', 2)])).toBe('409 /1/value conflict');
  expect(send({ a: 1 }, [replace('/b', 1)])).toBe('409 /0/path conflict');
  expect(send({ a: 1 }, [move('/b', '/a')])).toBe('409 /0/from conflict');
  expect(send({ list: [] }, [add('/list/1', 1)])).toBe('409 /0/path conflict');
});

test('gives each result its own values', () => {
  const { patch } = guarding({}).read({ list: [1] });
  patch.apply({}).list.push(2);
  patch.toJSON().list.push(3);
  expect([patch.apply({}), patch.toJSON()]).toEqual([{ list: [1] }, { list: [1] }]);
});

describe('a fault that the resource had', () => {
  const row = object({ n: integer, text: string }, { required: ['text'] });
  const schema = object(
    { name: string, age: integer, rows: listOf(row), tags: listOf(string), one: row, two: row },
    { required: ['age'], dependentRequired: { two: ['name'] } },
  );
  const { send } = guarding(schema);
  const stored = frozen({ rows: [{ text: 'a' }, { n: 'bad' }], tags: ['a', 5], one: { n: 'bad', text: 'a' } });

  test.each([
    [{ name: 'x' }],
    [{ one: { text: 'b' } }],
    [[remove('/rows/0')]],
    [[add('/tags/0', 'b')]],
    [[move('/rows/1', '/rows/0')]],
    [[]],
  ])('is forgiven after %j', (body) => {
    expect(send(stored, body)).toBeTypeOf('object');
  });

  test.each([
    [[copy('/tags/1', '/tags/-')], '/tags/2 type'],
    [[copy('/one', '/rows/1'), remove('/rows/2')], '/rows/1/n type'],
    [[add('/name', 'x'), move('/one', '/two')], '/two/n type'],
    [[copy('/tags/0', '/one/n')], '/one/n type'],
  ])('does not cover %j', (body, errors) => {
    expect(send(stored, body)).toBe(`400 ${errors}`);
  });

  test('hides no new fault, however many there are', () => {
    expect(send({ age: 1, tags: Array(500).fill(5) }, { two: {} })).toMatch(/^400 .*\/two\/text required/);
  });
});

describe('a stored resource that is not plain JSON', () => {
  const at = { type: 'string', format: 'date-time', readOnly: true };
  const { send } = guarding(object({ name: string, bio: string, password: secret, meta: object({ at, n: integer }) }));
  const date = new Date(0);

  test('a Date counts as its text and stays a Date', () => {
    const stored = { meta: { at: date } };
    expect(send(stored, [probe('/meta/at', date.toISOString()), add('/meta/n', 1)])).toEqual({
      meta: { at: date, n: 1 },
    });
    expect(send(stored, [replace('/meta', { at: date.toISOString() })])).toBeTypeOf('object');
  });

  test('an undefined member is absent', () => {
    expect(send({ bio: undefined }, [remove('/bio')])).toBe('409 /0/path conflict');
  });

  test('an instance keeps its class, and what its toJSON hides', () => {
    class User {
      name = 'Ada';
      password = 'x';
      toJSON() {
        return { name: this.name };
      }
    }
    const result = send(Object.freeze(new User()), { name: 'Bo' });
    expect([result instanceof User, result.password, JSON.stringify(result)]).toEqual([true, 'x', '{"name":"Bo"}']);
  });

  test('a model that wraps its data is read through toJSON', () => {
    const model = { values: { name: 'Ada' }, toJSON: () => model.values };
    expect(send(model, { bio: 'x' })).toEqual({ name: 'Ada', bio: 'x' });
    expect(model.values).toEqual({ name: 'Ada' });
  });

  test('a circular one gets a clear error', () => {
    const loop = {};
    loop.self = loop;
    expect(() => send(loop, {})).toThrow('circular');
  });
});

describe('growth', () => {
  const { send } = guarding({});

  test('copies stop at the size of a body', () => {
    expect(send([1], Array(10).fill(copy('', '/-')))).toHaveLength(11);
    expect(send([1], Array(1000).fill(copy('', '/-')))).toMatch(/^413 \/\d+\/from size$/);
    expect(send(['x'.repeat(600_000)], Array(2).fill(copy('/0', '/-')))).toBe('413 /1/from size');
  });

  test('copies and moves stop at the depth of a body', () => {
    const wrap = [add('/b', { a: {} }), move('/a', '/b/a/a'), move('/b', '/a')];
    expect(send({ a: 1 }, Array(100).fill(wrap).flat())).toBeTypeOf('object');
    expect(send({ a: 1 }, Array(300).fill(wrap).flat())).toBe('400  depth');
    expect(send({ a: 1 }, [...Array(300).fill(wrap).flat(), copy('/a', '/c')])).toBe('400 /900/path depth');
  });

  test('a long name is not paid for again by each member below it', () => {
    const mapOf = (additionalProperties) => ({ type: 'object', additionalProperties });
    const maps = mapOf(mapOf(object({ id, n: integer })));
    const { outcome } = guarding(object({ maps, list: listOf(maps) }));
    const wide = (member) => ({
      ['k'.repeat(400_000)]: Object.fromEntries(Array.from({ length: 20_000 }, (_, i) => [i, member])),
    });
    expect(outcome({}, { maps: wide({ n: 1 }) }).stage).toBe('applied');
    expect(outcome({}, { list: [wide({ id: 1 })] }).stage).toBe(400);
    expect(outcome({}, [add('/maps', wide({ n: 'x', y: 1 })), move('/maps', '/maps')]).stage).toBe(400);
  });

  test('a long list is matched by its ids', () => {
    const list = Array.from({ length: 20_000 }, (_, i) => ({ id: i }));
    const { send } = guarding(object({ list: listOf(object({ id })) }));
    expect(send({ list }, { list: list.toReversed() }).list[0]).toEqual({ id: 19_999 });
  });
});

test('words its errors in the language of the request, or by the messages given', () => {
  const message = (options, call) => guarding({}, options, call).outcome({}, [remove('/a')]).errors[0].message;
  expect(message({}, { locale: 'de-AT' })).toBe('führt in der Ressource ins Leere');
  expect(message({ messages: { conflict: 'stale' } }, { locale: 'de' })).toBe('stale');
});

describe('a Standard Schema', () => {
  const key = z.number().meta({ readOnly: true });
  const schema = z
    .object({
      id: key,
      low: z.number(),
      high: z.number(),
      role: z.string().default('user'),
      parts: z.array(z.object({ id: key })).optional(),
    })
    .refine(({ low, high }) => low <= high, { path: ['high'] });
  const stored = { id: 1, low: 1, high: 2 };

  test('guards by its JSON Schema and its refinements', () => {
    const { send } = guarding(schema);
    expect(send(stored, { id: 2, low: 'x' })).toBe('early /id readOnly, /low type');
    expect(send(stored, { low: 3 })).toMatch(/^400 \/high /);
    expect(send(stored, { low: 2 })).toEqual({ ...stored, low: 2 });
    expect(send(stored, { parts: [{}] })).toEqual({ ...stored, parts: [{}] });
  });

  test('is refused at start-up if it offers no JSON Schema', () => {
    expect(() => guarding(v.object({ name: v.string() }))).toThrow("can't guard a patch");
  });
});

test('an unknown tag that is forgiven lets no wrong value in', () => {
  const kind = (name) => object({ kind: { const: name }, n: integer, text: string }, { required: ['kind'] });
  const { send } = guarding({ oneOf: [kind('a'), kind('b')] });
  expect(send({ kind: 'old', text: 'x' }, { n: 1 })).toEqual({ kind: 'old', text: 'x', n: 1 });
  expect(send({ kind: 'old', text: 'x' }, [copy('/text', '/n')])).toBe('400 /n type');
});

test('follows a schema that refers to itself', () => {
  const { send } = guarding(object({ id, key: secret, name: string, children: listOf({ $ref: '#' }) }));
  const tree = (name) => ({ id: 1, children: [{ id: 2, children: [{ id: 3, key: 'k', name }] }] });
  expect(send(tree('a'), [replace('/children/0/children/0/name', 'b')])).toEqual(tree('b'));
  expect(send(tree('a'), [replace('/children/0/children/0/id', 4)])).toBe('early /0/path readOnly');
  expect(send(tree('a'), [probe('/children', [])])).toBe('early /0/path writeOnly');
});

test('takes TypeBox schemas and compiled validators', () => {
  const schemas = [
    Type.Object({ id: Type.Integer({ readOnly: true }), name: Type.String() }),
    compile(object({ id, name: string })),
  ];
  for (const { send } of schemas.map((schema) => guarding(schema))) {
    expect(send({ id: 1, name: 'a' }, { name: 'b' })).toEqual({ id: 1, name: 'b' });
    expect(send({ id: 1, name: 'a' }, { id: 2 })).toBe('early /id readOnly');
  }
});
