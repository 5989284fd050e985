import { describe, expect, test } from 'vitest';
import { without } from './generators.js';
import { guarding } from './guarding.js';
import { integer, listOf, object, secret, string } from './schemas.js';
import { add, copy, move, probe, remove, replace } from './steps.js';

/** The one reply that a patch gets whatever `pin` holds, less the pins. */
function replyFor(schema, storedWith, body, pins = ['right', 'wrong'], options = {}) {
  const { outcome, send } = guarding(schema, { extensions: true, ...options });
  const [first, ...others] = pins.map((pin) => without(outcome(storedWith(pin), body), ['pin']));
  for (const other of others) expect(other).toEqual(first);
  return without(send(storedWith(pins[0]), body), ['pin']);
}

const ANY_PIN = ['right', 'wrong', 5, undefined];

describe('a write-only member', () => {
  const account = object({ name: string, pin: secret });
  const schema = object({ pin: secret, main: { anyOf: [account, { type: 'null' }] }, list: listOf(account), free: {} });
  const storedWith = (pin) => ({ pin, main: { pin }, list: [{ name: 'a', pin }, { name: 'b' }] });

  test.each([
    [[probe('/main/pin', 'right')], '/0/path'],
    [[probe('/main', { pin: 'right' })], '/0/path'],
    [[probe('/list/0', { name: 'a', pin: 'right' })], '/0/path'],
    [[copy('/main', '/free')], '/0/from'],
    [[copy('/list', '/free')], '/0/from'],
    [[move('/list/0', '/free')], '/0/from'],
    [[copy('/list/0', '/list/-')], '/0/from'],
    [[add('/main/name', 'x'), copy('/main', '/free')], '/1/from'],
  ])('is not read by %j', (body, pointer) => {
    expect(replyFor(schema, storedWith, body, ANY_PIN)).toMatch(new RegExp(`^(early|400) ${pointer} writeOnly$`));
  });

  test.each([
    [[replace('/pin', 'new')]],
    [[remove('/pin')]],
    [[remove('/list/0/pin')]],
    [{ pin: null }],
    [{ pin: 'right' }],
  ])('is written by %j whether or not it is stored', (body) => {
    expect(replyFor(schema, storedWith, body, ANY_PIN)).toEqual(without(storedWith(''), ['pin']));
  });

  test('stays with its item, and changes only where it is written', () => {
    const result = guarding(schema).send(storedWith('old'), [move('/list/0', '/list/1'), replace('/pin', 'new')]);
    expect(result).toEqual({ pin: 'new', main: { pin: 'old' }, list: [{ name: 'b' }, { name: 'a', pin: 'old' }] });
  });

  test('need not be sent again where it is required', () => {
    const required = object({ name: string, pin: secret }, { required: ['pin'] });
    expect(replyFor(required, (pin) => ({ pin }), { name: 'a' }, ANY_PIN)).toEqual({ name: 'a' });
    expect(replyFor(required, (pin) => ({ pin }), [replace('', {})], ANY_PIN)).toBe('early /0/value/pin required');
  });

  test('is written whole where it is an object', () => {
    const whole = object({ pin: object({ a: string, b: string }, { writeOnly: true, required: ['a'] }) });
    const pins = [{ a: 'x' }, { a: 'x', b: 'y' }, undefined];
    expect(replyFor(whole, (pin) => ({ pin }), [remove('/pin/b')], pins)).toBe('early /0/path writeOnly');
    expect(replyFor(whole, (pin) => ({ pin }), { pin: { b: 'z' } }, pins)).toBe('400 /pin/a required');
  });
});

describe('rules across members', () => {
  const withPin = (pin) => ({ pin });

  test('$data sees only what this patch wrote', () => {
    const schema = object({ pin: secret, again: { const: { $data: '1/pin' } } });
    expect(replyFor(schema, withPin, { again: 'right' }, ANY_PIN)).toEqual({ again: 'right' });
    expect(replyFor(schema, withPin, { pin: 'a', again: 'b' }, ANY_PIN)).toBe('400 /again const');
  });

  test('so does dataAt', () => {
    const asking = (required) =>
      object({ pin: secret, go: { dataAt: { pointer: '/pin', schema: { const: 'right' }, required } } });
    expect(replyFor(asking(false), withPin, { go: 1 }, ANY_PIN)).toEqual({ go: 1 });
    expect(replyFor(asking(false), withPin, { go: 1, pin: 'wrong' })).toMatch(/^400 /);
    expect(replyFor(asking(true), withPin, { go: 1 }, ANY_PIN)).toMatch(/^400 /);
  });

  test('a rule on the stored value itself is not run', () => {
    const schema = object({ limit: integer, pin: { ...secret, maxLength: { $data: '1/limit' } } });
    expect(replyFor(schema, withPin, { limit: 3 }, ['ab', 'abcdef'])).toEqual({ limit: 3 });
  });

  test('a condition on it applies both outcomes', () => {
    const bound = (rule) => ({ properties: { n: rule } });
    const condition = {
      if: { properties: { pin: { const: 'right' } } },
      then: bound({ maximum: 5 }),
      else: bound({ minimum: 3 }),
    };
    const schema = object({ pin: secret, n: integer }, condition);
    expect([2, 4, 6].map((n) => replyFor(schema, withPin, { n }))).toEqual([
      '400 /n minimum',
      { n: 4 },
      '400 /n maximum',
    ]);
  });

  test('"not" does not hold it against a patch', () => {
    const schema = object(
      { pin: secret, n: integer },
      { not: { properties: { pin: { const: 'wrong' } }, required: ['pin'] } },
    );
    expect(replyFor(schema, withPin, { n: 1 })).toEqual({ n: 1 });
  });

  test.each([{ uniqueItems: true }, { uniqueBy: '/pin' }])('%j does not confirm a guess', (rule) => {
    const schema = object({ keys: listOf(object({ pin: secret }), rule) });
    const storedWith = (pin) => ({ keys: [{ pin }, { pin: 'other' }] });
    expect(replyFor(schema, storedWith, [add('/keys/-', { pin: 'right' })]).keys).toHaveLength(3);
  });
});

describe('under a union', () => {
  const kind = (name, pin) => object({ kind: { const: name }, pin, note: string }, { required: ['kind'] });
  const schema = { oneOf: [kind('hidden', secret), kind('also', secret), kind('shown', string)] };
  const hidden = (pin) => ({ kind: 'hidden', pin });

  test('the stored branch decides what can be read', () => {
    expect(guarding(schema).send({ kind: 'shown', pin: 'a' }, [copy('/pin', '/note')]).note).toBe('a');
    expect(replyFor(schema, hidden, [probe('/pin', 'right')], ANY_PIN)).toBe('400 /0/path writeOnly');
    const detour = [replace('/kind', 'shown'), copy('/pin', '/note'), replace('/kind', 'hidden')];
    expect(replyFor(schema, hidden, detour, ANY_PIN)).toBe('400 /1/from writeOnly');
    expect(replyFor(schema, (pin) => ({ kind: 'old', pin }), [copy('/pin', '/note')])).toBe('400 /0/from writeOnly');
  });

  test('switching the tag does not make it public', () => {
    expect(replyFor(schema, hidden, { kind: 'shown' })).toBe('400 /pin writeOnly');
    expect(replyFor(schema, hidden, { kind: 'shown', pin: null })).toEqual({ kind: 'shown' });
    expect(replyFor(schema, hidden, { kind: 'also' })).toEqual({ kind: 'also' });
  });
});

describe('an undeclared member', () => {
  const schema = object({ home: object({ city: string }), free: {} });
  const storedWith = (pin) => ({ pin, home: { city: 'Rome', pin } });

  test.each(['reject', 'allow', 'strip'])('is not read under %s', (unknownProperties) => {
    const reply = (body) => replyFor(schema, storedWith, body, undefined, { unknownProperties });
    expect(reply([probe('/pin', 'right')])).toBe('early /0/path additionalProperties');
    expect(reply([copy('/home', '/free')])).toBe('400 /0/from additionalProperties');
    expect(reply([probe('/home', { city: 'Rome', pin: 'right' })])).toBe('400 /0/path additionalProperties');
  });

  test('is not confirmed by writing a guess', () => {
    const union = { oneOf: [object({ kind: { const: 'a' } }), object({ kind: { const: 'b' }, pin: string })] };
    expect(replyFor(union, (pin) => ({ kind: 'a', pin }), { pin: 'right' })).toBe('400 /pin additionalProperties');
  });

  test('is kept, and cannot be removed', () => {
    const { send } = guarding(schema);
    expect(send(storedWith('x'), { home: { city: 'Oslo' } })).toEqual({ pin: 'x', home: { city: 'Oslo', pin: 'x' } });
    expect(send(storedWith('x'), { pin: null })).toBe('early /pin additionalProperties');
  });
});

test('what was only feared of a stored secret is not forgiven once the patch makes it true', () => {
  const rule = { if: { properties: { pin: { const: 'weak' } }, required: ['pin'] }, then: { required: ['note'] } };
  const schema = object({ pin: secret, note: string, name: { not: { const: { $data: '1/pin' } } } }, rule);
  const storedWith = (pin) => ({ pin, name: 'Ada' });
  expect(replyFor(schema, storedWith, { name: 'right' })).toEqual({ name: 'right' });
  expect(replyFor(schema, storedWith, { pin: 'weak' })).toBe('400 /note required');
  expect(replyFor(schema, storedWith, { pin: 'Ada' })).toBe('400 /name not');
});
