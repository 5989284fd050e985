import { choices, fields, fromAvro, links, toAvro, upgrade } from '@routepact/core/tools';
import { expect, test } from 'vitest';

const schema = { type: 'object', properties: { a: { type: 'string' } } };
const textless = { toString: 1 };

test.each([null, 'draft-04'])('%j is refused as options', (options) => {
  for (const call of [
    () => upgrade(schema, options),
    () => toAvro(schema, options),
    () => choices(schema, {}, '/a', options),
    () => fields(schema, {}, '', options),
    () => links(schema, {}, '', options),
  ]) {
    expect(call).toThrow('The options must be an object.');
  }
});

test('a conversion can be given to map', () => {
  expect([schema].map(upgrade)).toEqual([upgrade(schema)]);
  expect([schema].map(toAvro)).toEqual([toAvro(schema)]);
});

test.each([
  [() => upgrade(schema, { from: textless }), '"from" must be one of'],
  [() => toAvro(schema, { name: 1n }), 'not a value of type bigint'],
  [() => toAvro(schema, { onLoss: true }), '"onLoss" must be a function'],
  [() => fields(schema, {}, 1n), 'must be a JSON Pointer'],
  [
    () => fields({ properties: { a: { title: { en: 'A' } } } }, {}, '', { locale: () => 'en' }),
    '"locale" must be a string',
  ],
  [() => fromAvro({ type: 'fixed', name: 'A', size: 1, namespace: textless }), 'in a namespace of such names'],
])('a value of the wrong type is named: %#', (call, message) => {
  expect(call).toThrow(message);
});

test('a logical type that is no text adds no rule', () => {
  expect(fromAvro({ type: 'string', logicalType: ['uuid'] })).not.toHaveProperty('format');
});

test('upgrade takes a member named ~standard, and a schema in the place of a mapped name', () => {
  const old = {
    properties: { '~standard': { type: 'string' } },
    discriminator: { propertyName: 'k', mapping: { a: textless } },
  };
  expect(upgrade(old, { from: 'draft-07' })).toStrictEqual({ $schema: expect.any(String), ...old });
});

test('toAvro makes a record of an heir that has nothing but its tag', () => {
  const pet = { $ref: '#/$defs/Pet' };
  const $defs = { Pet: { discriminator: { propertyName: 'kind' } }, Cat: { allOf: [pet] } };
  expect(toAvro({ ...pet, $defs }).map(({ fields }) => fields[0].type.symbols)).toEqual([['Cat'], ['Pet']]);
});

test('toAvro refuses a schema whose Avro type would double at each level', () => {
  const level = (next) => ({
    anyOf: [
      { type: 'array', items: next },
      { type: 'object', additionalProperties: next },
    ],
  });
  const levels = Array.from({ length: 40 }, (_, i) => [i, level({ $ref: `#/$defs/${i + 1}` })]);
  const $defs = { ...Object.fromEntries(levels), 40: { type: 'string' } };
  expect(() => toAvro({ $ref: '#/$defs/0', $defs })).toThrow('nested arrays and maps');
});

test('a link is left out where its variable has no text', () => {
  expect(links({ links: [{ rel: 'self', href: '/{id}' }] }, { id: Symbol() })).toEqual([]);
});
