import { describe, expect, test } from 'vitest';
import {
  checkedValue,
  faultsOf,
  integer,
  messagesOf,
  mistakeIn,
  object,
  string,
} from '../../../../../test/support/schemas.js';
import { compile } from '../compile.js';

const id = { type: 'integer', readOnly: true };
const tagged = (kind, properties, required = []) =>
  object({ kind: { const: kind }, ...properties }, { required: ['kind', ...required] });

describe('direction', () => {
  const request = { direction: 'request' };

  test.each([
    ['side by side', object({ id }, { required: ['id'] })],
    ['through $ref', object({ id: { $ref: '#/$defs/id' } }, { required: ['id'], $defs: { id } })],
    ['across allOf', { allOf: [object({ id }), { required: ['id'] }] }],
    ['into a union', object({ id }, { anyOf: [{ required: ['id'] }, { required: ['other'] }] })],
    ['out of a union', { required: ['id'], anyOf: [object({ id }), string] }],
    ['in a nullable member', object({ id: { anyOf: [id, { type: 'null' }] } }, { required: ['id'] })],
    ['beside a looser branch', { anyOf: [object({ id }, { required: ['id'] }), { type: 'object' }] }],
    ['under a condition', { required: ['id'], if: true, then: object({ id }) }],
  ])('a readOnly member is refused and not required: %s', (_name, schema) => {
    expect(faultsOf(schema, {}, request)).toEqual([]);
    expect(faultsOf(schema, { id: 1 }, request)).toEqual(['/id readOnly']);
    expect(compile(schema, request).is({ id: 1 })).toBe(false);
    expect(checkedValue(schema, { id: 1, a: 1 }, { ...request, readOnly: 'strip' })).toEqual({ a: 1 });
  });

  test('it holds for a nested member whose rules are spread over allOf', () => {
    const schema = {
      allOf: [object({ a: { items: object({ id }) } }), object({ a: { items: { required: ['id', 'n'] } } })],
    };
    expect(faultsOf(schema, { a: [{}] }, request)).toEqual(['/a/0/n required']);
  });

  test('a shared subschema keeps its required where nothing marks the member', () => {
    const needsId = { $ref: '#/$defs/needsId' };
    const schema = object(
      { a: { allOf: [needsId, object({ id })] }, b: needsId },
      { $defs: { needsId: { required: ['id'] } } },
    );
    expect(faultsOf(schema, { a: {}, b: {} }, request)).toEqual(['/b/id required']);
  });

  test('only the branch that marks a member loses it', () => {
    const schema = { required: ['id'], oneOf: [tagged('a', { id }), tagged('b', { id: integer })] };
    const values = [{ kind: 'a' }, { kind: 'b', id: 1 }, { kind: 'b' }];
    expect(faultsOf({ items: schema }, values, request)).toEqual(['/2/id required']);
  });

  test('a oneOf does not fail for branches that come to overlap', () => {
    expect(
      faultsOf(object({ id }, { oneOf: [{ required: ['id'] }, { required: ['name'] }] }), { name: 'a' }, request),
    ).toEqual([]);
  });

  test('conditions stay as written', () => {
    expect(faultsOf(object({ id }, { not: { required: ['id'] } }), {}, request)).toEqual([]);
  });

  test('a refused member has that one fault, in any dialect', () => {
    expect(
      faultsOf(object({ id: { type: 'integer', readonly: true } }), { id: 'x' }, { ...request, dialect: 'draft-03' }),
    ).toEqual(['/id readOnly']);
  });

  test('responses do the same for writeOnly, and get no defaults', () => {
    const schema = object(
      { id, password: { writeOnly: true }, role: { default: 'user' } },
      { required: ['id', 'password'] },
    );
    expect(faultsOf(schema, { password: '' }, { direction: 'response' })).toEqual([
      '/password writeOnly',
      '/id required',
    ]);
    expect(checkedValue(schema, { id: 1 }, { direction: 'response', defaults: true })).toEqual({ id: 1 });
  });
});

describe('unknownProperties', () => {
  const schema = {
    allOf: [
      object({ name: string }),
      object({
        tags: { items: object({ a: {} }) },
        free: { type: 'object' },
        map: object({ a: {} }, { additionalProperties: integer }),
      }),
    ],
  };
  const value = Object.freeze({ nmae: 'a', tags: [{ a: 1, b: 2 }], free: { x: 1 }, map: { x: 1 } });

  test('reject works at every depth and across allOf', () => {
    expect(faultsOf(schema, value, { unknownProperties: 'reject' })).toEqual([
      '/nmae additionalProperties',
      '/tags/0/b additionalProperties',
    ]);
    expect(messagesOf(schema, value, { unknownProperties: 'reject' })[0]).toContain('did you mean "name"?');
  });

  test('strip returns a new value', () => {
    expect(checkedValue(schema, value, { unknownProperties: 'strip' })).toEqual({
      tags: [{ a: 1 }],
      free: { x: 1 },
      map: { x: 1 },
    });
    expect(value.tags).toEqual([{ a: 1, b: 2 }]);
  });

  test('only the matching branch declares members', () => {
    const union = { oneOf: [tagged('a', { x: integer }), tagged('b', { y: integer })] };
    expect(checkedValue(union, { kind: 'b', x: 1, y: 2 }, { unknownProperties: 'strip' })).toEqual({ kind: 'b', y: 2 });
    expect(faultsOf(union, { kind: 'b', y: '' }, { unknownProperties: 'reject' })).toEqual(['/y type']);
  });

  test("a schema's own rule stays", () => {
    expect(
      faultsOf(object({ a: {} }, { additionalProperties: false }), { b: 1 }, { unknownProperties: 'strip' }),
    ).toEqual(['/b additionalProperties']);
  });
});

describe('requireAll', () => {
  test('requires every property, unless the schema has its own list', () => {
    const schema = object({ a: object({ x: {} }), b: object({ x: {} }, { required: [] }), c: {} });
    expect(faultsOf(schema, { a: {}, b: {} }, { requireAll: true })).toEqual(['/a/x required', '/c required']);
  });

  test('leaves conditions as written, through $ref too', () => {
    const schema = { if: { $ref: '#/$defs/q' }, then: false, $defs: { q: object({ a: integer }) } };
    expect(faultsOf(schema, {}, { requireAll: true })).toEqual([' not']);
  });
});

describe('defaults', () => {
  const defaults = { defaults: true };

  test('each value gets a fresh copy, and the input is left alone', () => {
    let count = 0;
    const { assert, is } = compile(
      object({ list: { default: [] }, n: { default: () => ++count } }, { required: ['n'] }),
      defaults,
    );
    const [first, second] = [assert(Object.freeze({})), assert({})];
    expect([first, second]).toEqual([
      { list: [], n: 1 },
      { list: [], n: 2 },
    ]);
    expect(first.list).not.toBe(second.list);
    expect(is({})).toBe(false);
  });

  test('they reach through references, items and other defaults; null is not absent', () => {
    const $defs = { page: object({ size: { default: 20 } }, { default: {}, required: ['size'] }) };
    const schema = { items: object({ page: { $ref: '#/$defs/page' } }), $defs };
    expect(checkedValue(schema, [{}, { page: { size: null } }], defaults)).toEqual([
      { page: { size: 20 } },
      { page: { size: null } },
    ]);
  });

  test('a branch that fails lends none', () => {
    const schema = {
      anyOf: [tagged('a', { x: { default: 1 } }), tagged('b', { y: { default: 2 }, z: integer }, ['y'])],
    };
    expect(checkedValue(schema, { kind: 'b' }, defaults)).toEqual({ kind: 'b', y: 2 });
    expect(faultsOf(schema, { kind: 'b', z: '' }, defaults)).toEqual(['/z type']);
  });

  test('a default decides a condition', () => {
    const schema = object(
      { mode: { default: 'a' } },
      {
        if: object({ mode: { const: 'b' } }),
        then: object({ x: { default: 1 } }),
        else: object({ y: { default: 2 } }),
      },
    );
    expect(checkedValue(schema, {}, defaults)).toEqual({ mode: 'a', y: 2 });
  });

  test("a request's readOnly members get none, and neither does a member whose default fails", () => {
    const schema = object({ id: { ...id, default: 1 }, n: { type: 'integer', default: 'x' } });
    expect(checkedValue(schema, {}, { ...defaults, direction: 'request', strict: false })).toEqual({});
  });

  test('a default named __proto__ is a plain member', () => {
    const filled = checkedValue(JSON.parse('{"properties":{"__proto__":{"default":{"a":1}}}}'), {}, defaults);
    expect([Object.keys(filled), filled.a]).toEqual([['__proto__'], undefined]);
  });

  test('defaults that fill each other in without end are a mistake', () => {
    expect(mistakeIn(object({ next: { $ref: '#', default: {} } }), defaults).message).toContain('without end');
  });

  test('a recursive union that fails at its deepest leaf ends', () => {
    const branch = (name) => object({ next: { $ref: '#' }, [name]: { default: 1 } });
    const value = Array.from({ length: 100 }).reduce((next) => ({ next }), 1);
    expect(faultsOf({ anyOf: [branch('a'), branch('b')] }, value, defaults)).toHaveLength(1);
  });
});

test('a member of any branch of a long union is not unknown where the tag is', () => {
  const oneOf = Array.from({ length: 300 }, (_, index) => tagged(`k${index}`, { [`m${index}`]: integer }));
  const issues = faultsOf({ oneOf }, { kind: 'other', m299: 1, extra: 1 }, { unknownProperties: 'reject' });
  expect(issues.toSorted()).toEqual(['/extra additionalProperties', '/kind enum']);
});
