import { expect, test, vi } from 'vitest';
import {
  faultsOf,
  integer,
  issuesOf,
  messagesOf,
  mistakeIn,
  object,
  string,
} from '../../../../../test/support/schemas.js';
import { compile } from '../compile.js';

const on = { extensions: true };

test.each([
  ['const', 'a', 'a', 'b'],
  ['enum', ['a'], 'a', 'b'],
  ['required', ['x'], { x: 1 }, {}],
  ['multipleOf', 0.01, 19.99, 0.001],
  ['exclusiveMaximum', 5, 4, 5],
  ['minLength', 2, 'ab', 'a'],
  ['maxItems', 0, [], [1]],
  ['minProperties', 1, { a: 1 }, {}],
  ['formatMaximum', '2030-01-01', '2030-01-01', '2030-01-02'],
])('%s takes its operand from the value or the context', (keyword, operand, good, bad) => {
  const byData = object({ value: { [keyword]: { $data: '1/operand' } } });
  const byContext = { [keyword]: { $context: '/operand' } };
  expect(faultsOf(byData, { operand, value: good }, on)).toEqual([]);
  expect(issuesOf(byData, { operand, value: bad }, on)).toMatchObject([
    { code: keyword, params: { from: '/operand' } },
  ]);
  expect(faultsOf(byData, { value: bad }, on)).toEqual([]);
  expect(faultsOf(byContext, good, on, { operand })).toEqual([]);
  expect(issuesOf(byContext, bad, on, { operand }).map(({ params }) => params)).toEqual([{ context: '/operand' }]);
  expect(faultsOf(byContext, good, on, {})).toEqual([` ${keyword}`]);
});

test('an operand of the wrong type fails, and none is repeated', () => {
  const schema = object({ high: { minimum: { $data: '/low' } } });
  expect(messagesOf(schema, { low: 77, high: 1 }, on)).toEqual(['must be at least the value at /low']);
  expect(messagesOf(schema, { low: '0', high: 1 }, on)).toEqual([expect.stringContaining('wrong type')]);
  expect(mistakeIn({ pattern: { $data: '/a' } }, on).message).toContain('must not supply');
});

test('a relative pointer may name a neighbouring item, or a key', () => {
  expect(faultsOf({ items: { minimum: { $data: '0-1' } } }, [1, 3, 2], on)).toEqual(['/2 minimum']);
  expect(
    faultsOf(
      { additionalProperties: object({ id: { const: { $data: '1#' } } }) },
      { a: { id: 'a' }, b: { id: 'a' } },
      on,
    ),
  ).toEqual(['/b/id const']);
});

test('is reads the context too', () => {
  const { is } = compile({ dataAt: { context: '/role', schema: { const: 'admin' }, required: true } }, on);
  expect([is(1, { context: { role: 'admin' } }), is(1, { context: { role: 'user' } }), is(1)]).toEqual([
    true,
    false,
    false,
  ]);
});

test('a switch goes on after a case with continue', () => {
  const schema = {
    switch: [{ if: { minimum: 10 }, then: { multipleOf: 2 }, continue: true }, { then: { multipleOf: 3 } }],
  };
  expect([12, 3, 15, 10].map((value) => faultsOf(schema, value, on).length)).toEqual([0, 0, 1, 1]);
});

test('a compound key is unique as a whole', () => {
  const items = [{ a: 1, b: 1 }, { a: 1, b: 2 }, { a: 1, b: 1 }, { a: 2 }];
  expect(faultsOf({ uniqueBy: ['/a', '/b'] }, items, on)).toEqual(['/2/a uniqueBy', '/3/b uniqueBy']);
});

test('an empty group of a choice allows none', () => {
  expect([{}, { a: 1 }].map((value) => faultsOf({ choice: [[], ['a', 'b']] }, value, on))).toEqual([[], [' choice']]);
});

test('a sequence names the item that does not fit', () => {
  const schema = {
    sequence: [{ schema: string }, { choice: [{ schema: integer }, { schema: { type: 'null' } }], min: 1, max: 2 }],
  };
  const issues = [['a', 1, null], [1], ['a'], ['a', true], ['a', 1, 1, 1]].map((value) => faultsOf(schema, value, on));
  expect(issues).toEqual([[], ['/0 type'], [' sequence'], ['/1 sequence'], ['/3 sequence']]);
});

test('an ambiguous sequence ends', () => {
  const any = { schema: integer, min: 0, max: null };
  const schema = { sequence: [{ group: [any, any], min: 0, max: null }, { schema: string }] };
  expect(faultsOf(schema, Array(5000).fill(1), on)).toEqual([' sequence']);
});

test('errorMessage words the faults of its own value', () => {
  const schema = object(
    {
      a: { minLength: 3, pattern: '^x', errorMessage: { pattern: 'starts with x' } },
      b: { anyOf: [string, integer], errorMessage: 'text or a count' },
      c: string,
    },
    { required: ['d'], errorMessage: 'incomplete' },
  );
  expect(messagesOf(schema, { a: 'a', b: null, c: 1 }, on)).toEqual([
    'must have at least 3 characters',
    'starts with x',
    'text or a count',
    'must be a string',
    'incomplete',
  ]);
});

test('a custom keyword is compiled once for each use, and its operand is checked', () => {
  const make = vi.fn((divisor) => (value) => value % divisor === 0);
  const keywords = {
    by: { appliesTo: 'integer', operand: integer, message: 'must divide by {operand}', compile: make },
  };
  const { validate } = compile({ items: { by: 3 } }, { keywords });
  expect(validate([3, 'a', 4]).issues).toMatchObject([{ code: 'by', pointer: '/2', message: 'must divide by 3' }]);
  expect(make).toHaveBeenCalledTimes(1);
  expect(mistakeIn({ by: 'x' }, { keywords }).schemaPointer).toBe('/by');
});

test('custom formats and types', () => {
  const options = {
    customFormats: { code: /^[A-Z]+$/g, even: (text) => text.length % 2 === 0 },
    types: { money: { type: 'number', multipleOf: 0.01 } },
  };
  expect(faultsOf({ items: { format: 'code' } }, ['A', 'B', 'c'], options)).toEqual(['/2 format']);
  expect(faultsOf({ format: 'even' }, 'a', options)).toEqual([' format']);
  expect(faultsOf({ items: { type: ['money', 'null'] } }, [1.5, null, 0.001, ''], options)).toEqual([
    '/2 multipleOf',
    '/3 type',
  ]);
});

test('an async custom test throws instead of passing everything', () => {
  expect(() => compile({ format: 'a' }, { customFormats: { a: async () => false } }).is('')).toThrow('promise');
});
