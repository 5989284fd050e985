import { describe, expect, test } from 'vitest';
import { faultsOf, integer, issuesOf, object, resultOf, string } from '../../../../test/support/schemas.js';
import { compile } from './compile.js';
import { ValidationError } from './issue.js';

const person = object({ name: string, age: { type: 'integer', maximum: 150 } }, { required: ['name'] });

/** V8 shares what it has compiled among patterns with the same source. */
let fresh = 0;

test('an object with very many declared names is judged like any other', () => {
  const properties = Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`n${index}`, { const: index }]));
  const schema = object({ ...properties, free: true }, { required: ['n7', 'free'], additionalProperties: false });
  expect(faultsOf(schema, { n7: 7, n499: 499, free: null })).toEqual([]);
  expect(faultsOf(schema, { n7: 7, n499: 499 })).toEqual(['/free required']);
  expect(faultsOf(schema, { n7: 7, free: 1, n8: 0, other: 1 })).toEqual(['/n8 const', '/other additionalProperties']);
});

test('a type for names counts only where it is not that of a string', () => {
  expect(faultsOf({ propertyNames: { type: 'string' } }, { a: 1 })).toEqual([]);
  expect(faultsOf({ propertyNames: { type: 'number' } }, { a: 1 }, { strict: false })).toHaveLength(1);
});

test('a chain of references may be longer than the call stack', () => {
  const length = 5000;
  const link = (index) =>
    object({ id: { readOnly: true }, next: { $ref: `#/$defs/n${(index + 1) % length}` } }, { required: ['id'] });
  const $defs = Object.fromEntries(Array.from({ length }, (_, index) => [`n${index}`, link(index)]));
  const schema = { $ref: '#/$defs/n0', $defs };
  expect(faultsOf(schema, { next: { next: { id: 1 } } }, { direction: 'request' })).toEqual(['/next/next/id readOnly']);
});

test('an issue has a code, a pointer, a message, params and a schema pointer', () => {
  expect(issuesOf(person, { age: 200 })).toEqual([
    {
      code: 'maximum',
      pointer: '/age',
      message: 'must be at most 150',
      params: { limit: 150 },
      schemaPointer: '/properties/age/maximum',
    },
    { code: 'required', pointer: '/name', message: 'is required', params: {}, schemaPointer: '/required' },
  ]);
});

test('assert gives the value or throws with the issues', () => {
  const { assert } = compile(person);
  expect(assert({ name: 'a' })).toEqual({ name: 'a' });
  expect(() => assert({})).toThrow(ValidationError);
  expect(() => assert({ age: 'x' })).toThrow('"/age" must be an integer (and 1 more)');
});

test('a validator is a Standard Schema, and may stand for a schema', () => {
  const list = compile({ type: 'array', items: person });
  expect(list['~standard'].validate([{ name: 'a' }])).toEqual({ value: [{ name: 'a' }] });
  expect(list['~standard'].validate([{}])).toMatchObject({ issues: [{ message: 'is required', path: [0, 'name'] }] });
  expect(faultsOf(list, [{}])).toEqual(['/0/name required']);
  expect(faultsOf(object({ list }), { list: [{ name: 1 }] })).toEqual(['/list/0/name type']);
});

test('the list is cut at maxIssues, and says so only if it was', () => {
  expect(resultOf({ items: integer }, Array(100).fill('x'))).toMatchObject({ truncated: true, issues: { length: 20 } });
  expect(resultOf({ items: integer }, ['x', 'y'], { maxIssues: 2 })).toMatchObject({
    truncated: false,
    issues: { length: 2 },
  });
});

test('one fault is one issue', () => {
  expect(faultsOf({ type: 'string', enum: ['a'] }, 1)).toEqual([' type']);
  expect(faultsOf({ allOf: [person, person] }, {})).toEqual(['/name required']);
  expect(faultsOf({ allOf: [person], unevaluatedProperties: false }, { name: 1 })).toEqual(['/name type']);
  expect(faultsOf({ prefixItems: [string], items: false }, ['a', 1, 2, 3])).toEqual(['/1 items']);
});

test('a misspelt option or value throws', () => {
  expect(() => compile({}, { stirct: false })).toThrow('Did you mean "strict"?');
  expect(() => compile({}, { unknownProperties: 'remove' })).toThrow("must be 'allow' or 'reject' or 'strip'");
});

test.each([
  [19.99, 0.01, true],
  [0.3, 0.1, true],
  [0.1 + 0.2, 0.1, false],
  [1.005, 0.01, false],
  [1e21, 7, false],
  [7e21, 7, true],
  [3e-30, 1e-30, true],
  [123456789012.34, 0.01, true],
  [-4.5, 1.5, true],
  [1e-7, 1, false],
])('%d is a multiple of %d: %s', (value, multipleOf, valid) => {
  expect(resultOf({ multipleOf }, value).valid).toBe(valid);
});

describe.each([true, false])('values that JSON lacks, with codegen: %s', (codegen) => {
  const is = (schema, value) => compile(schema, { codegen }).is(value);

  test('only own members count', () => {
    expect(is({ required: ['a'] }, Object.create({ a: 1 }))).toBe(false);
    expect(is(object({ a: string }, { additionalProperties: false }), Object.create({ a: 1, b: 2 }))).toBe(true);
    expect(is({ required: ['a'] }, Object.assign(Object.create(null), { a: 1 }))).toBe(true);
    expect(is({ required: ['constructor'] }, {})).toBe(false);
  });

  test('an undefined member is absent', () => {
    expect(
      is(object({ a: string }, { additionalProperties: false, maxProperties: 0 }), { a: undefined, b: undefined }),
    ).toBe(true);
    expect(is({ required: ['a'] }, { a: undefined })).toBe(false);
  });

  test('NaN and the infinities are no numbers', () => {
    for (const value of [NaN, Infinity])
      expect([is({ type: 'number' }, value), is({ maximum: 5 }, value)]).toEqual([false, false]);
  });

  test('a hole in an array equals no value', () => {
    expect(is({ uniqueItems: true }, [[1], new Array(1)])).toBe(true);
    expect(is({ uniqueItems: true }, [new Array(1), [1]])).toBe(true);
  });

  test('a deep schema either compiles or is refused with a reason', () => {
    let schema: object = integer;
    for (let depth = 1; depth <= 4000; depth++) {
      schema = { anyOf: [{ type: 'null' }, schema] };
      if (depth % 500 > 0) continue;
      const outcome = () => {
        try {
          return `${is(schema, 'a')}`;
        } catch (error) {
          return `${error}`;
        }
      };
      expect(outcome()).toMatch(/^false$|^SchemaError: .*nested too deeply/);
    }
  });

  test('a cyclic or very deep value is refused with a reason', () => {
    const cyclic = [];
    cyclic.push(cyclic, cyclic);
    const deep = [1, 2].map(() => JSON.parse(`${'['.repeat(100_000)}${']'.repeat(100_000)}`));
    for (const schema of [{ items: { $ref: '#' } }, { uniqueItems: true, contains: { const: [[]] } }]) {
      const validator = compile(schema, { codegen });
      for (const value of [cyclic, deep]) {
        expect(validator.is(value)).toBe(false);
        expect(validator.validate(value).issues).toMatchObject([{ code: 'depth' }]);
        expect(() => validator.assert(value)).toThrow('nested too deeply');
      }
    }
  });

  test.each([
    ['is', {}],
    ['validate', {}],
    ['validate', { defaults: true, unknownProperties: 'strip' }],
  ])('%s with %j survives a pattern that first runs where the stack ends', (method, options) => {
    const pattern = `^(?:a|bc|d[e-f]|g{2}|hh|i+j|kk|l?m|no|pq|rs|tu)(x|y)(z|w)${fresh++}$`;
    const anyOf = [{ ...string, pattern }, object({ filled: { default: 1 }, next: { $ref: '#' } })];
    const validator = compile({ anyOf }, { codegen, ...options });
    const passes = (value) => (method === 'is' ? validator.is(value) : validator.validate(value).valid);
    const chains = (leaf) => Array.from({ length: 20_000 }, () => (leaf = { next: leaf }));
    const [good, bad] = [chains({}), chains('€')];
    let deepest = 0;
    for (let step = 2 ** 13; step >= 1; step /= 2) if (passes(good[deepest + step])) deepest += step;
    expect(deepest).toBeGreaterThan(256);
    for (let depth = deepest + 100; depth > deepest - 200; depth--) expect(passes(bad[depth])).toBe(false);
  });

  test('explaining a deep fault reads the value a few times, not once for each level', () => {
    let reads = 0;
    const schema = object({ next: { $ref: '#' }, text: { format: 'counted' } });
    const validator = compile(schema, { codegen, customFormats: { counted: () => ++reads < 0 } });
    const chain = Array.from({ length: 200 }).reduce((next) => ({ next }), { text: 'long' });
    expect(validator.validate(chain).issues).toMatchObject([{ code: 'format' }]);
    expect(reads).toBeLessThan(20);
  });

  test.each([
    ['uniqueItems', { uniqueItems: true }],
    ['enum', { not: { enum: [[-1], { a: -2 }] } }],
  ])('%s at each level does not read all that lies below', (_, rule) => {
    let reads = 0;
    const leaf = Object.defineProperty({}, 'counted', { enumerable: true, get: () => ++reads });
    const others = Array.from({ length: 20 }, (_, index) => [index]);
    const nested = Array.from({ length: 200 }).reduce((inner) => [inner, ...others], leaf);
    expect(is({ items: { $ref: '#' }, ...rule }, nested)).toBe(true);
    expect(reads).toBeLessThan(20);
  });

  test('large items that are equal are found among small ones', () => {
    const large = (more) => ({ list: Array(1000).fill('text'), ...more });
    const small = Array.from({ length: 20 }, (_, index) => [index]);
    expect(is({ uniqueItems: true }, [...small, large(), large({ absent: undefined })])).toBe(false);
    expect(is({ uniqueItems: true }, [...small, large(), large({ other: 1 })])).toBe(true);
    expect(is({ uniqueItems: true }, [...small, large(), [3]])).toBe(false);
  });

  test('nothing is kept between checks', () => {
    const { is } = compile(object({ next: { $ref: '#' } }), { codegen });
    const leaf = {};
    const chain = Array.from({ length: 200 }).reduce((next) => ({ next }), leaf);
    expect(is(chain)).toBe(true);
    leaf.next = 1;
    expect(is(chain)).toBe(false);
  });
});

test("a schema's text never runs as code", () => {
  const hostile = [
    '");globalThis.ran=1;("',
    "';globalThis.ran=1;'",
    '*/globalThis.ran=1/*',
    '`+(globalThis.ran=1)+`',
    '\u2028\\',
    '__proto__',
  ];
  for (const text of hostile) {
    const property = { enum: [text], title: text, errorMessage: text };
    const schema = {
      $id: `urn:${text}`,
      properties: Object.fromEntries([[text, property]]),
      required: [text],
      additionalProperties: false,
    };
    expect(faultsOf(schema, Object.fromEntries([[text, text]]), { extensions: true })).toEqual([]);
    expect(issuesOf(schema, Object.fromEntries([[text, 1]]), { extensions: true })).toMatchObject([{ message: text }]);
  }
  expect(globalThis.ran).toBeUndefined();
});
