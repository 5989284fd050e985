import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as entry from '@routepact/core/patch';
import { describe, expect, test } from 'vitest';
import { publicData } from '../support/public-data.js';
import { anyJson, Dice, forDice, frozen, isRecord, pointerInto } from './generators.js';
import { guarding, MERGE, OPERATIONS } from './guarding.js';
import { add, copy, move, probe, remove, replace } from './steps.js';

const { applyJsonPatch, applyMergePatch, createJsonPatch, createMergePatch, pointer } = entry;
const clone = (value) => JSON.parse(JSON.stringify(value));

/** The text with members in order. `toEqual` is misled by members named `constructor`. */
const canonical = (value) =>
  JSON.stringify(value, (_, inner) =>
    isRecord(inner) ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1))) : inner,
  );

const withOpenSchema = guarding({}, { unknownProperties: 'allow' });

function thrownBy(act) {
  try {
    act();
  } catch (error) {
    return error;
  }
}

test('the entry point offers the plain operations', () => {
  const names = ['applyJsonPatch', 'applyMergePatch', 'createJsonPatch', 'createMergePatch', 'pointer'];
  expect(Object.keys(entry).sort()).toEqual(names);
});

const folder = publicData('json-patch-tests');

describe.skipIf(!folder)('json-patch-tests', () => {
  const cases = (folder ? ['tests.json', 'spec_tests.json'] : [])
    .flatMap((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')))
    .filter(({ disabled }) => !disabled)
    .map(frozen);

  test('has 108 enabled cases', () => expect(cases).toHaveLength(108));

  test.each(cases)('%# $comment', ({ doc, patch, expected, error }) => {
    if (error) expect(thrownBy(() => applyJsonPatch(doc, patch))?.name).toBe('PatchError');
    else expect(applyJsonPatch(doc, patch)).toEqual(expected);
    expect(withOpenSchema.outcome(doc, patch, OPERATIONS).result).toEqual(error ? undefined : expected);
  });
});

describe.each([
  ['without a schema', applyJsonPatch],
  ['under a schema', (document, patch) => withOpenSchema.read(patch).patch.apply(document)],
])('the rules of RFC 6902, %s', (_, apply) => {
  test.each([
    [
      'each operation works on the result of the last (3)',
      { a: { b: { c: 'foo' } } },
      [
        probe('/a/b/c', 'foo'),
        remove('/a/b/c'),
        add('/a/b/c', ['foo', 'bar']),
        replace('/a/b/c', 42),
        move('/a/b/c', '/a/b/d'),
        copy('/a/b/d', '/a/b/e'),
      ],
      { a: { b: { d: 42, e: 42 } } },
    ],
    ["another operation's members are ignored (4)", { a: 1 }, [{ ...remove('/a'), from: 5, value: 2 }], {}],
    ['a path is not percent-decoded (4)', {}, [add('/a%20b', 1)], { 'a%20b': 1 }],
    ['"-" is a name in an object (4.1)', {}, [add('/-', 1)], { '-': 1 }],
    ['a move finds its target after the removal (4.4)', [1, [], []], [move('/0', '/1/-')], [[], [1]]],
    ['a prefix is one of tokens (4.4)', { a: 1 }, [move('/a', '/ab')], { ab: 1 }],
    ['a value may be moved over its parent (4.4)', { a: { b: 1 } }, [move('/a/b', '/a')], { a: 1 }],
    ['a value may be copied into itself (4.5)', { a: {} }, [copy('/a', '/a/b')], { a: { b: {} } }],
    ['numbers are compared by value (4.6)', [0], [probe('/0', -0)], [0]],
  ])('%s', (_, document, patch, result) => {
    expect(apply(frozen(document), patch)).toEqual(result);
  });

  test.each([
    ['"-" names no item to remove (4.2)', [1], [remove('/-')]],
    ['nor one to replace (4.3)', [1], [replace('/-', 2)]],
    ['a move has one position fewer to go to (4.4)', [1, 2], [move('/0', '/2')]],
    ['a move to the same place needs a value there (4.4)', {}, [move('/a', '/a')]],
    ['a missing member is not null (4.6)', {}, [probe('/a', null)]],
    ['strings are not normalised (4.6)', ['\u00e9'], [probe('/0', 'e\u0301')]],
    ['an empty array is no empty object (4.6)', [[]], [probe('/0', {})]],
    ['a failed test undoes what came before (5)', { c: 'C' }, [replace('/c', 42), probe('/c', 'C')]],
  ])('%s', (_, document, patch) => {
    const error = thrownBy(() => apply(frozen(document), patch));
    expect((error.errors?.[0] ?? error).code).toBe('conflict');
  });
});

test('removing the root, on which RFC 6902 is silent, leaves null and is refused under a schema', () => {
  expect(applyJsonPatch({ a: 1 }, [remove('')])).toBeNull();
  expect(withOpenSchema.send({ a: 1 }, [remove('')])).toBe('early /0/path required');
});

describe('applyJsonPatch', () => {
  test('copies only the paths that it changes', () => {
    const document = frozen({ a: { b: { c: 1 }, d: [1] }, e: {} });
    const result = applyJsonPatch(document, [{ op: 'replace', path: '/a/b/c', value: 2 }]);
    expect(result.a.b).toEqual({ c: 2 });
    expect(result.a.d).toBe(document.a.d);
    expect(result.e).toBe(document.e);
  });

  test('keeps a copy apart from its source, and the values of the patch as they are', () => {
    const patch = frozen([
      { op: 'add', path: '/a', value: { list: [] } },
      { op: 'add', path: '/a/list/-', value: 1 },
      { op: 'copy', from: '/a', path: '/b' },
      { op: 'add', path: '/b/list/-', value: 2 },
      { op: 'add', path: '/a/list/-', value: 3 },
    ]);
    expect(applyJsonPatch({}, patch)).toEqual({ a: { list: [1, 3] }, b: { list: [1, 2] } });
  });

  test('names the operation that fails', () => {
    const patch = [
      { op: 'add', path: '/b', value: 1 },
      { op: 'remove', path: '/c' },
    ];
    expect(thrownBy(() => applyJsonPatch(frozen({}), patch))).toMatchObject({
      code: 'conflict',
      pointer: '/1/path',
      message: '/1/path of the patch leads to nothing in the resource.',
    });
  });

  test.each(['/__proto__/polluted', '/constructor/prototype/polluted', '/list/length', '/list/__proto__'])(
    'reaches no prototype by %s',
    (path) => {
      expect(thrownBy(() => applyJsonPatch({ list: [] }, [{ op: 'add', path, value: 1 }])).code).toBe('conflict');
      expect({}.polluted).toBeUndefined();
    },
  );

  test('treats "__proto__" as a name like any other', () => {
    const result = applyJsonPatch({}, [{ op: 'add', path: '/__proto__', value: { admin: true } }]);
    expect(JSON.stringify(result)).toBe('{"__proto__":{"admin":true}}');
    expect(result.admin).toBeUndefined();
  });

  test('sees a Date as its text, and leaves it a Date', () => {
    const at = new Date(0);
    const patch = [
      { op: 'test', path: '/at', value: at.toISOString() },
      { op: 'copy', from: '/at', path: '/then' },
    ];
    expect(applyJsonPatch({ at }, patch)).toEqual({ at, then: at });
    expect(thrownBy(() => applyJsonPatch({ at }, [{ op: 'add', path: '/at/x', value: 1 }])).code).toBe('conflict');
  });

  test('refuses copies that double the document again and again', () => {
    const patch = Array(60).fill({ op: 'copy', from: '', path: '/-' });
    expect(thrownBy(() => applyJsonPatch(['x'.repeat(1000)], patch)).code).toBe('size');
  });

  test('shifts the items of a long array as splice does', () => {
    const dice = new Dice(1);
    const start = frozen(Array.from({ length: 5000 }, (_, i) => ({ n: i })));
    const model = clone(start);
    const patch = Array.from({ length: 30_000 }, (_, n) => {
      const index = dice.below(dice.oneIn(2) ? 10 : model.length);
      const path = `/list/${index}`;
      if (n === 20_000) return { op: 'test', path: '', value: { list: clone(model) } };
      const op = dice.pick(['test', 'replace', 'remove', 'add', 'add']);
      if (op === 'test') return { op, path, value: { ...model[index] } };
      model.splice(index, op === 'add' ? 0 : 1, ...(op === 'remove' ? [] : [{ n }]));
      return op === 'replace' ? { op, path: `${path}/n`, value: n } : { op, path, value: { n } };
    });
    expect(applyJsonPatch({ list: start }, patch)).toEqual({ list: model });
  });

  test('gives the same for a whole patch as for its operations one by one, and throws only its own error', () => {
    forDice(2000, (dice) => {
      const document = frozen(anyJson(dice));
      let expected = document;
      const patch = [];
      for (let i = 0; i < 8; i++) {
        const op = dice.pick(['add', 'add', 'remove', 'replace', 'move', 'copy', 'test']);
        const operation = {
          op,
          path: pointerInto(dice, expected),
          from: pointerInto(dice, expected),
          value: anyJson(dice, 2),
        };
        if (op === 'test') operation.value = pointer.get(expected, operation.path);
        if (dice.oneIn(10)) operation[dice.pick(['op', 'path', 'from'])] = anyJson(dice, 1);
        const error = thrownBy(() => {
          expected = clone(applyJsonPatch(expected, [operation]));
          patch.push(frozen(operation));
        });
        if (error) expect(error.name).toBe('PatchError');
      }
      expect(canonical(applyJsonPatch(document, patch))).toBe(canonical(expected));
    });
  });
});

describe('the examples of RFC 7396', () => {
  test.each([
    [{ a: 'b' }, { a: 'c' }, { a: 'c' }],
    [{ a: 'b' }, { b: 'c' }, { a: 'b', b: 'c' }],
    [{ a: 'b' }, { a: null }, {}],
    [{ a: 'b', b: 'c' }, { a: null }, { b: 'c' }],
    [{ a: ['b'] }, { a: 'c' }, { a: 'c' }],
    [{ a: 'c' }, { a: ['b'] }, { a: ['b'] }],
    [{ a: { b: 'c' } }, { a: { b: 'd', c: null } }, { a: { b: 'd' } }],
    [{ a: [{ b: 'c' }] }, { a: [1] }, { a: [1] }],
    [
      ['a', 'b'],
      ['c', 'd'],
      ['c', 'd'],
    ],
    [{ a: 'b' }, ['c'], ['c']],
    [{ a: 'foo' }, null, null],
    [{ a: 'foo' }, 'bar', 'bar'],
    [{ e: null }, { a: 1 }, { e: null, a: 1 }],
    [[1, 2], { a: 'b', c: null }, { a: 'b' }],
    [{}, { a: { bb: { ccc: null } } }, { a: { bb: {} } }],
    [
      { a: 'b', c: { d: 'e', f: 'g' } },
      { a: 'z', c: { f: null } },
      { a: 'z', c: { d: 'e' } },
    ],
  ])('%j with %j', (document, patch, result) => {
    expect(applyMergePatch(frozen(document), frozen(patch))).toEqual(result);
    expect(withOpenSchema.send(document, patch, MERGE)).toEqual(result);
  });
});

test('a merge patch takes an array as it is, nulls included, and needs no target', () => {
  const patch = frozen({ a: [null, { b: null }], c: null });
  expect(applyMergePatch(undefined, patch)).toEqual({ a: [null, { b: null }] });
  expect(withOpenSchema.send({}, patch)).toEqual({ a: [null, { b: null }] });
});

test('a merge patch shares what it leaves alone, and reaches no prototype', () => {
  const document = frozen({ kept: {} });
  const result = applyMergePatch(document, JSON.parse('{"__proto__":{"x":1},"constructor":{"prototype":{"x":1}}}'));
  expect(result.kept).toBe(document.kept);
  expect([result.x, {}.x]).toEqual([undefined, undefined]);
});

describe('creating patches', () => {
  test('one insertion is one operation', () => {
    expect(createJsonPatch([1, 2, 3], [1, 9, 2, 3])).toEqual([{ op: 'add', path: '/1', value: 9 }]);
    expect(createJsonPatch({ a: [1] }, { a: [1], b: undefined })).toEqual([]);
  });

  test('a merge patch holds only the changes', () => {
    const before = { a: { b: 1, c: 2 }, d: null, e: 1, f: {} };
    expect(createMergePatch(before, { a: { b: 1, c: 3 }, d: null, f: {}, g: [null] })).toEqual({
      a: { c: 3 },
      e: null,
      g: [null],
    });
  });

  test('a merge patch can set nothing to null', () => {
    expect(() => createMergePatch({ a: 1 }, { a: null })).toThrow('"/a" to null');
    expect(() => createMergePatch({}, { a: { b: null } })).toThrow('"/a/b" to null');
  });

  test('a NaN that was there before is no change', () => {
    expect(createJsonPatch({ a: NaN, b: 0 }, { a: NaN, b: -0 })).toEqual([]);
    expect(createMergePatch({ a: NaN }, { a: NaN })).toEqual({});
  });

  test('a circular value gets a clear error', () => {
    const loop = {};
    loop.self = loop;
    for (const act of [createJsonPatch, createMergePatch, applyMergePatch])
      expect(() => act({}, loop)).toThrow('circular');
  });

  test('applying the difference of a and b to a gives b', () => {
    forDice(3000, (dice) => {
      const [a, b] = frozen([anyJson(dice), anyJson(dice)]);
      expect(canonical(applyJsonPatch(a, createJsonPatch(a, b)))).toBe(canonical(b));
      const refusal = thrownBy(() => createMergePatch(a, b));
      // Where even sending all of b leaves a null member unset, no merge patch can do it.
      if (refusal) expect(canonical(applyMergePatch({}, b))).not.toBe(canonical(b));
      else expect(canonical(applyMergePatch(a, createMergePatch(a, b)))).toBe(canonical(b));
    });
  });
});
