import { describe, expect, test } from 'vitest';
import { guarding } from './guarding.js';
import { id, integer, listOf, object, secret, string } from './schemas.js';
import { add, replace } from './steps.js';

describe.each(['oneOf', 'anyOf'])('a %s', (keyword) => {
  const small = { type: 'integer', maximum: 5 };
  const positive = { type: 'integer', minimum: 0 };

  describe('whose branches differ by a required readOnly member', () => {
    const branch = (name, n) => object({ [name]: id, note: string, n }, { required: [name] });
    const union = { [keyword]: [branch('card', small), branch('iban', positive)] };
    const { send } = guarding(union);

    test('takes a patch that stays in the stored branch', () => {
      expect(send({ card: 1, n: 1 }, { n: -1, note: 'x' })).toEqual({ card: 1, n: -1, note: 'x' });
      expect(send({ iban: 1, n: 1 }, { n: 10 })).toEqual({ iban: 1, n: 10 });
    });

    test('does not let an object pass as a branch whose member it lacks', () => {
      expect(send({ card: 1, n: 1 }, { n: 10 })).toBe('400 /n maximum');
      expect(send({ iban: 1, n: 1 }, [replace('/n', -1)])).toBe('400 /n minimum');
    });

    test('nor one that was stored without any', () => {
      const plain = guarding({ [keyword]: [branch('card', small), object({ n: positive })] });
      expect(plain.send({ n: 1 }, { n: -1 })).toBe('400 /n minimum');
    });

    test('holds an item that is sent again to its branch, and a new one to any', () => {
      const list = guarding(object({ ways: listOf(union) }));
      const stored = { ways: [{ card: 1 }] };
      expect(list.send(stored, { ways: [{ n: 10 }, { card: 1, n: 10 }] })).toBe('400 /ways/1/n maximum');
      expect(list.send(stored, [add('/ways/-', { n: 10 })])).toEqual({ ways: [{ card: 1 }, { n: 10 }] });
    });

    test('does not make a new item of a broken one by stripping', () => {
      const list = guarding(object({ ways: listOf(union) }), { unknownProperties: 'strip' });
      expect(list.send({ ways: [{ card: 1 }] }, { ways: [{ card: 1, n: 10 }] })).toBe('400 /ways/0/n maximum');
    });

    test('forgives what the stored object had broken', () => {
      expect(send({ card: 1, n: 10 }, { note: 'x' })).toEqual({ card: 1, n: 10, note: 'x' });
      expect(send({ card: 1, n: 10 }, { n: 11 })).toBe('400 /n maximum');
    });
  });

  const keyed = (key, n, more?) => object({ key, note: string, n }, more);
  const required = { required: ['key'] };
  describe.each([
    ['a pattern', [keyed({ ...secret, pattern: '^a' }, small), keyed({ ...secret, pattern: '^b' }, positive)], {}],
    [
      'a tag',
      [keyed({ ...secret, const: 'a' }, small, required), keyed({ ...secret, const: 'b' }, positive, required)],
      {},
    ],
    [
      'a rule beside the mark',
      [{ properties: { key: { pattern: '^a' }, n: small } }, { properties: { key: { pattern: '^b' }, n: positive } }],
      keyed(secret, integer),
    ],
  ])('whose branches are told apart by %s for a secret', (_, branches, base) => {
    const { send } = guarding({ ...base, [keyword]: branches });

    test.each(['a', 'b'])('takes a patch that is valid in both, with %s stored', (key) => {
      expect(send({ key, n: 1 }, { note: 'x', n: 2 })).toEqual({ key, n: 2, note: 'x' });
    });

    test.each(['a', 'b'])('refuses one that is valid in only one, with %s stored', (key) => {
      expect(send({ key, n: 1 }, { n: 10 })).toBe('400 /n maximum');
      expect(send({ key, n: 1 }, { n: -1 })).toBe('400 /n minimum');
    });

    test('goes by the secret that the patch sends', () => {
      expect(send({ key: 'a', n: 1 }, { key: 'b', n: 10 })).toEqual({ key: 'b', n: 10 });
      expect(send({ key: 'b', n: 1 }, { key: 'a', n: 10 })).toMatch(/^400 /);
    });
  });
});

describe('branches with the same rule for a secret', () => {
  const branches = ['mail', 'phone'].map((name) =>
    object({ pin: secret, mail: string, phone: string }, { required: [name] }),
  );

  test('may still not overlap in a oneOf', () => {
    const { send } = guarding({ oneOf: branches });
    expect(send({ pin: '1', mail: 'm' }, { phone: 'p' })).toBe('400  oneOf');
    expect(send({ pin: '1', mail: 'm' }, { phone: 'p', pin: '2' })).toBe('400  oneOf');
    expect(send({ pin: '1', mail: 'm' }, { phone: 'p', mail: null })).toEqual({ pin: '1', phone: 'p' });
  });

  test('are named as those of a oneOf where none is left', () => {
    expect(guarding({ oneOf: branches }).send({ pin: '1', mail: 'm' }, { mail: null })).toBe('400  oneOf');
  });

  test('still count as evaluating their members', () => {
    const { send } = guarding({ oneOf: branches, unevaluatedProperties: false });
    expect(send({ pin: '1', mail: 'm' }, { mail: 'n' })).toEqual({ pin: '1', mail: 'n' });
  });

  test('stand in for each other in an anyOf', () => {
    const stored = { pin: '1', mail: 'm', phone: 'p' };
    expect(guarding({ anyOf: branches }).send(stored, { mail: null })).toEqual({ pin: '1', phone: 'p' });
  });
});

describe.each([true, false])('a recursive union, with codegen: %s', (codegen) => {
  test('reads a value no more often for lying deeper', () => {
    const tree = { $ref: '#/$defs/tree' };
    const branch = (name) => ({ type: 'object', additionalProperties: tree, properties: { [name]: integer } });
    const schema = {
      ...tree,
      $defs: { tree: { anyOf: [{ ...string, format: 'counted' }, branch('m'), branch('n')] } },
    };
    let reads = 0;
    const { send } = guarding(schema, { codegen, customFormats: { counted: () => ++reads > 0 } });
    const readsAt = (depth) => {
      let body = Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`k${index}`, 'leaf']));
      for (let level = 0; level < depth; level++) body = { a: body };
      reads = 0;
      expect(send({}, body)).toEqual(body);
      return reads;
    };
    expect(readsAt(100)).toBe(readsAt(10));
  });
});
