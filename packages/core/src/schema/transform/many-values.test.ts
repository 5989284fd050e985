// Long lists take shortcuts once their refusal is certain. None may change what a valid list becomes.
import { describe, expect, test } from 'vitest';
import { compile } from '../compile.js';

const LENGTH = 1000;
const many = (item: object) => Array.from({ length: LENGTH }, () => ({ ...item }));
const integer = { type: 'integer' };
const branch = (name: string, properties: object, required: string[] = []) => ({
  type: 'object',
  properties: { [name]: integer, ...properties },
  required: [name, ...required],
});

describe.each([true, false])('with codegen %s', (codegen) => {
  const options = { codegen, direction: 'request', defaults: true } as const;
  const needsDefault = { items: { oneOf: ['a', 'b'].map((name) => branch(name, { d: { default: name } }, ['d'])) } };

  test('every item that matches only with a default gets it', () => {
    expect(compile(needsDefault, options).validate(many({ b: 1 }))).toEqual({
      valid: true,
      value: many({ b: 1, d: 'b' }),
    });
  });

  test('every item that matches only once it is stripped is stripped', () => {
    const schema = { items: { anyOf: [branch('a', { id: { ...integer, readOnly: true } }), branch('b', {})] } };
    const { validate } = compile(schema, { ...options, readOnly: 'strip', unknownProperties: 'strip' });
    expect(validate(many({ a: 1, id: 'x', b: 'y' }))).toEqual({ valid: true, value: many({ a: 1 }) });
  });

  test('the issues that are reported ask for no property that has a default', () => {
    const result = compile(needsDefault, options).validate(many({ b: 'x' }));
    expect(result.truncated).toBe(true);
    expect(result.issues.map(({ pointer }) => pointer)).toEqual(Array.from({ length: 20 }, (_, i) => `/${i}/b`));
  });

  test('more combinations of matching branches than are kept each declare their own properties', () => {
    const names = [...'abcdefghijkl'];
    const schema = { items: { anyOf: names.map((name) => branch(name, { [`${name}2`]: true })) } };
    const subsets = Array.from({ length: 4095 }, (_, i) => names.filter((_, bit) => (i + 1) & (1 << bit)));
    const objectOf = (own: string[], more: string[]) =>
      Object.fromEntries([...own, ...more.map((name) => `${name}2`)].map((name) => [name, 1]));
    const { validate } = compile(schema, { codegen, unknownProperties: 'strip' });
    expect(validate(subsets.map((own) => objectOf(own, names))).value).toEqual(
      subsets.map((own) => objectOf(own, own)),
    );
  });
});

test('a union goes on supplying defaults after many values that only a later condition makes match', () => {
  const item = {
    anyOf: [
      { required: ['a'], properties: { d: { default: 1 } } },
      { required: ['b'], properties: { e: { default: 2 } } },
    ],
  };
  const schema = { items: item, if: { minItems: 1 }, then: { items: { properties: { a: { default: 0 } } } } };
  const result = compile(schema, { defaults: true }).validate([...Array.from({ length: 1000 }, () => ({})), { b: 1 }]);
  expect(result.value.at(-1)).toMatchObject({ b: 1, e: 2 });
});
