import { describe, expect, test } from 'vitest';
import { guarding, JSON_TYPE, MERGE, OPERATIONS } from './guarding.js';
import { id, integer, listOf, object, secret, string } from './schemas.js';
import { add, copy, move, probe, remove, replace } from './steps.js';

const person = object(
  {
    id: { $ref: '#/$defs/id' },
    name: string,
    bio: { type: ['string', 'null'] },
    age: { type: 'integer', minimum: 0 },
    password: secret,
    address: { allOf: [object({ city: string, zip: string }, { required: ['city'] }), object({ geo: id })] },
    phones: listOf(object({ id, number: string }, { required: ['id', 'number'] })),
    labels: { type: 'object', additionalProperties: object({ text: string, by: id }) },
    point: { type: 'array', prefixItems: [string, integer] },
  },
  { required: ['id', 'name'], $defs: { id } },
);
const stored = { id: 1, name: 'Ada', address: { city: 'Rome' }, phones: [{ id: 7, number: '1' }], point: ['a', 1] };
const { send, read } = guarding(person);

test.each([
  [[5], '/0 type'],
  [[{}], '/0/op required, /0/path required'],
  [[{ op: 'merge', path: '' }], '/0/op enum'],
  [[{ op: 'add', path: '/name' }], '/0/value required'],
  [[{ op: 'move', path: '/name' }], '/0/from required'],
  [[remove('name'), remove(5)], '/0/path format, /1/path type'],
  [[remove('#/bio')], '/0/path format'],
  [[move('/address', '/address/city')], '/0/path not'],
  [[add('/labels/__proto__', {})], '/0/path forbiddenKey'],
  [[add('/nmae', 'x'), 5, replace('/age', -1)], '/0/path additionalProperties, /1 type, /2/value minimum'],
  [[add('/name/first', 'x')], '/0/path additionalProperties'],
  [[add('/phones/first', {})], '/0/path additionalProperties'],
  [[add('/phones/-', { number: 5 })], '/0/value/number type'],
  [[add('/phones/-', {}), add('/phones/-', { number: '2' })], '/0/value/number required'],
  [[add('/phones/0', { number: '2', x: 1 })], '/0/value/x additionalProperties'],
  [[replace('/phones/0/number', 5), replace('/phones/1/number', '5')], '/0/value type'],
  [[replace('/point/1', 'x')], '/0/value type'],
  [[replace('/name', null)], '/0/value type'],
  [[remove('/name')], '/0/path required'],
  [[remove('')], '/0/path required'],
  [[remove('/address/city')], '/0/path required'],
  [[move('/name', '/bio')], '/0/from required'],
  [[replace('/phones/0/id', 8)], '/0/path readOnly'],
  [[add('/labels/a/by', 8)], '/0/path readOnly'],
  [[remove('/address/geo')], '/0/path readOnly'],
  [[move('/id', '/age')], '/0/from readOnly'],
  [[copy('/age', '/id')], '/0/path readOnly'],
  [[replace('/id', 2), replace('/id', 1)], '/0/path readOnly, /1/path readOnly'],
  [[probe('/password', 'x')], '/0/path writeOnly'],
  [[copy('/password', '/bio')], '/0/from writeOnly'],
  [[move('/password', '/bio')], '/0/from writeOnly'],
  [[probe('', {})], '/0/path writeOnly'],
  [[probe('/hash', 'x')], '/0/path additionalProperties'],
  [{ id: 1 }, '/id readOnly'],
  [{ id: null }, '/id readOnly'],
  [
    { address: { geo: 1, city: null, zpi: '1' } },
    '/address/geo readOnly, /address/city required, /address/zpi additionalProperties',
  ],
  [{ labels: { a: { text: 5, by: 1 } } }, '/labels/a/text type, /labels/a/by readOnly'],
  [{ phones: [{}] }, '/phones/0/number required'],
  [{ name: {} }, '/name type'],
  [null, ' type'],
])('refuses %j before the handler', (body, errors) => {
  expect(send(stored, body)).toBe(`early ${errors}`);
});

test('refuses a body of the wrong shape for its media type', () => {
  expect(send(stored, {}, OPERATIONS)).toBe('early  type');
  expect(send(stored, [], MERGE)).toBe('early  type');
});

test.each([
  [[remove('/name'), add('/name', 'Bo')], { name: 'Bo' }],
  [[add('/age', 'x'), replace('/age', 4)], { age: 4 }],
  [[add('/age', 'x'), move('/age', '/bio')], { bio: 'x' }],
  [[replace('/address', {}), add('/address/city', 'Oslo')], { address: { city: 'Oslo' } }],
  [[add('/phones/-', 5), remove('/phones/1')], {}],
  [[add('/point/0', 2), add('/point/0', 'b')], { point: ['b', 2, 'a', 1] }],
  [[move('/name', '/name')], {}],
  [[copy('/id', '/age')], { age: 1 }],
  [{ address: { zip: '1' } }, { address: { city: 'Rome', zip: '1' } }],
])('judges %j by its result', (body, change) => {
  expect(send(stored, body)).toEqual({ ...stored, ...change });
});

test('plain JSON merges like a merge patch, but its null is a value', () => {
  expect(send(stored, { bio: null, address: { zip: '1' } }, JSON_TYPE)).toEqual({
    ...stored,
    bio: null,
    address: { city: 'Rome', zip: '1' },
  });
  expect(send(stored, { age: null }, JSON_TYPE)).toBe('early /age type');
});

test('suggests the name that was meant', () => {
  expect(read({ nmae: 'x' }).issues[0].params).toEqual({ suggestion: 'name' });
});

describe('under a union', () => {
  const pet = (kind, more) => object({ kind: { const: kind }, ...more }, { required: ['kind', ...Object.keys(more)] });
  const { send } = guarding({
    oneOf: [pet('cat', { purrs: string, size: integer }), pet('dog', { barks: string, size: string })],
  });
  const cat = { kind: 'cat', purrs: 'a', size: 1 };

  test('refuses early what no branch allows', () => {
    expect(send(cat, { size: true })).toMatch(/^early \/size /);
    expect(send(cat, { swims: 'a' })).toBe('early /swims additionalProperties');
    expect(send(cat, { size: null })).toBe('early /size required');
  });

  test('leaves the rest to apply', () => {
    expect(send(cat, { size: 'big' })).toBe('400 /size type');
    expect(send(cat, { barks: 'a' })).toBe('400 /barks additionalProperties');
    expect(send(cat, { purrs: null })).toBe('400 /purrs required');
    expect(send(cat, { kind: 'dog', purrs: null, barks: 'b', size: 'big' })).toEqual({
      kind: 'dog',
      barks: 'b',
      size: 'big',
    });
  });

  test('strips in apply what the chosen branch does not declare', () => {
    const stripping = guarding(
      { oneOf: [pet('cat', {}), pet('dog', { barks: string })] },
      { unknownProperties: 'strip' },
    );
    expect(stripping.send({ kind: 'cat' }, { barks: 'a' })).toEqual({ kind: 'cat' });
  });

  test('strips what the patch wrote in an item that has shifted, and spares what was stored', () => {
    const pets = listOf({ oneOf: [pet('cat', {}), pet('dog', { barks: string, bites: string })] });
    const { send } = guarding(object({ pets }), { unknownProperties: 'strip' });
    const stored = { pets: [{ kind: 'dog' }, { kind: 'cat', old: 1 }] };
    const steps = [remove('/pets/0'), add('/pets/0/barks', 'a'), add('/pets/0/bites', 'b')];
    expect(send(stored, steps)).toEqual({ pets: [{ kind: 'cat', old: 1 }] });
  });
});

describe('stripping', () => {
  const { read, send } = guarding(person, { unknownProperties: 'strip', readOnly: 'strip' });

  test('drops read-only and unknown members from an object patch, but keeps the ids of items', () => {
    const { patch } = read({ id: 9, x: 1, name: 'Bo', address: { geo: 1 }, phones: [{ id: 7, number: '2', y: 1 }] });
    expect(patch.toJSON()).toEqual({ name: 'Bo', address: {}, phones: [{ id: 7, number: '2' }] });
    expect(patch.touched).toEqual(['/name', '/phones']);
  });

  test('drops operations on unknown members, and still counts them in pointers', () => {
    expect(read([add('/x', 1), add('/age', 1)]).patch.toJSON()).toEqual([add('/age', 1)]);
    expect(send(stored, [add('/x', 1), probe('/name', 'Bo')])).toBe('409 /1/value conflict');
    expect(send(stored, [replace('/id', 1)])).toBe('early /0/path readOnly');
  });

  test('leaves additionalProperties: false in force', () => {
    const closed = object({ a: string }, { additionalProperties: false });
    for (const unknownProperties of ['allow', 'strip', 'reject']) {
      expect(guarding(closed, { unknownProperties }).send({}, { b: 1 })).toBe('early /b additionalProperties');
    }
  });
});

describe('state and touched', () => {
  const states = (patch, ...pointers) => pointers.map((pointer) => patch.state(pointer));

  test('of an object patch', () => {
    const { patch } = read({ bio: null, address: { zip: '1' }, phones: [{ number: '2' }] });
    expect(patch.touched).toEqual(['/bio', '/address/zip', '/phones']);
    expect(states(patch, '/bio', '/name', '/address', '/address/city', '#/phones/0/number', '/phones/1')).toEqual([
      'removed',
      'absent',
      'value',
      'absent',
      'value',
      'removed',
    ]);
    expect(read({ bio: null }, JSON_TYPE).patch.state('/bio')).toBe('null');
  });

  test('of a JSON Patch, where the last write counts', () => {
    const { patch } = read([
      probe('/id', 1),
      add('/age', 1),
      remove('/age'),
      add('/bio', null),
      move('/address/zip', '/name'),
      remove('/labels'),
    ]);
    expect(patch.touched).toEqual(['/age', '/bio', '/address/zip', '/name', '/labels']);
    expect(states(patch, '/id', '/age', '/bio', '/address/zip', '/name', '/labels/a')).toEqual([
      'absent',
      'removed',
      'null',
      'removed',
      'value',
      'removed',
    ]);
  });
});

test('limits the operations, the depth and the list of faults', () => {
  const { read, send } = guarding({}, { limits: { operations: 3, depth: 4, bodyBytes: 100 } });
  expect(send({}, Array(3).fill(add('/a', 1)))).toEqual({ a: 1 });
  expect(send({}, Array(4).fill(add('/a', 1)))).toBe('early  size');
  expect(send({}, [add('/a/b/c/d/e', 1)])).toBe('early /0/path depth');
  expect(read(JSON.parse(`${'{"a":'.repeat(50_000)}1${'}'.repeat(50_000)}`)).issues).toMatchObject([{ code: 'depth' }]);
  const many = guarding(person).read(Array.from({ length: 50 }, (_, i) => add(`/x${i}`, 1)));
  expect([many.issues.length, many.issues[0].pointer, many.truncated]).toEqual([20, '/0/path', true]);
});
