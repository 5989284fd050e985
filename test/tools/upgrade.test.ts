import { compile, SchemaError } from '@routepact/core';
import { upgrade } from '@routepact/core/tools';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fuzzRuns, fuzzSeed } from '../support/fuzz.js';
import { schemaIn, value } from './old-schemas.js';

const bare = ({ $schema: _, ...rest }) => rest;
const [text, number] = [{ type: 'string' }, { type: 'number' }];
const ref = ($ref) => ({ $ref });

function failure(attempt) {
  try {
    attempt();
  } catch (error) {
    expect(error).toBeInstanceOf(SchemaError);
    return error;
  }
  throw new Error('Nothing was thrown.');
}

describe('what comes out', () => {
  // biome-ignore format: a table
  test.each([
    ['required members move to their parent', 'draft-03', 'draft-04',
      { id: 'urn:a', title: 'A', properties: { a: { ...text, required: true }, b: { required: false } } },
      { id: 'urn:a', title: 'A', properties: { a: text, b: {} }, required: ['a'] }],
    ['draft-03 keywords get their later names', 'draft-03', 'draft-04',
      { extends: { divisibleBy: 2 }, type: ['string', { minimum: 1 }], disallow: ['null', 'array'], dependencies: { a: 'b' } },
      { allOf: [{ multipleOf: 2 }], anyOf: [text, { minimum: 1 }], not: { type: ['null', 'array'] }, dependencies: { a: ['b'] } }],
    ['any type says nothing', 'draft-03', '2020-12', { type: 'any', readonly: true }, { readOnly: true }],
    ['required counts beside a reference and through extends', 'draft-03', '2020-12',
      { properties: { a: { $ref: '#.shared.n', required: true }, b: { extends: ref('#/shared/m') } }, shared: { n: { divisibleBy: 2 }, m: { required: true } } },
      { properties: { a: ref('#/shared/n'), b: { allOf: [ref('#/shared/m')] } }, required: ['a', 'b'], shared: { n: { multipleOf: 2 }, m: {} } }],
    ['draft-02 members are required unless optional', 'draft-02', '2020-12',
      { properties: { a: { optional: true, requires: 'b' }, b: { maximum: 5, maximumCanEqual: false, requires: { properties: { c: {} } } } } },
      { properties: { a: {}, b: { exclusiveMaximum: 5 } }, required: ['b'], dependentRequired: { a: ['b'] }, dependentSchemas: { b: { properties: { c: {} }, required: ['c'] } } }],
    ['draft-02 becomes draft-03', 'draft-02', 'draft-03',
      { properties: { a: { minimum: 1, minimumCanEqual: false }, b: { $ref: '#/properties/a', optional: true } } },
      { properties: { a: { minimum: 1, exclusiveMinimum: true, required: true }, b: { $ref: '#/properties/a', required: false } } }],
    ['a draft-02 tuple is closed by additionalProperties', 'draft-02', '2020-12',
      { type: 'array', items: [text], additionalProperties: false }, { type: 'array', prefixItems: [text], items: false }],
    ['references follow their targets', 'draft-04', '2020-12',
      { definitions: { 'a b': { items: [text], additionalItems: number } }, anyOf: [ref('#/definitions/a%20b/items/0'), ref('#/definitions/a%20b/additionalItems')] },
      { $defs: { 'a b': { prefixItems: [text], items: number } }, anyOf: [ref('#/$defs/a%20b/prefixItems/0'), ref('#/$defs/a%20b/items')] }],
    ['ids become anchors where they can', 'draft-04', '2020-12',
      { id: 'http://x.test/a#', definitions: { a: { id: '#a' }, b: { id: '#1 b' } }, anyOf: [ref('#a'), ref('#1 b')] },
      { $id: 'http://x.test/a', $defs: { a: { $anchor: 'a' }, b: {} }, anyOf: [ref('#a'), ref('#/$defs/b')] }],
    ['what a reference hid is dropped, but for what is pointed at', 'draft-07', '2020-12',
      { $ref: '#/properties/a', title: 'T', minimum: 1, properties: { a: text, b: number } },
      { $ref: '#/$defs/a', title: 'T', $defs: { a: text } }],
    ['names that were unknown gain no meaning', 'draft-04', '2020-12',
      { const: 1, if: text, $id: 'x', colour: 1 }, { 'x-const': 1, 'x-if': text, 'x-$id': 'x', colour: 1 }],
    ['data and member names are no keywords', 'draft-04', '2020-12',
      { enum: [{ id: 'a', $ref: '#/definitions/a' }], properties: { id: text, definitions: text }, definitions: { a: {} } },
      { enum: [{ id: 'a', $ref: '#/definitions/a' }], properties: { id: text, definitions: text }, $defs: { a: {} } }],
    ['references to other documents stay', 'draft-03', '2020-12',
      { extends: [ref('a.json#/definitions/x'), ref('b.json#.properties.y'), ref('http://json-schema.org/draft-03/schema#')] },
      { allOf: [ref('a.json#/definitions/x'), ref('b.json#/properties/y'), ref('http://json-schema.org/draft-03/schema#')] }],
    ['recursion becomes dynamic', '2019-09', '2020-12',
      { $recursiveAnchor: true, items: { $recursiveRef: '#' } }, { $dynamicAnchor: 'node', items: { $dynamicRef: '#node' } }],
    ['contains stays hidden from unevaluatedItems', '2019-09', '2020-12',
      { contains: text, minContains: 2, unevaluatedItems: number, properties: { a: { contains: text } } },
      { not: { not: { contains: text, minContains: 2 } }, unevaluatedItems: number, properties: { a: { contains: text } } }],
    ['nullable becomes a type, a value or a branch', 'openapi-3.0', '2020-12',
      { allOf: [{ ...text, nullable: true, example: 'a' }, { enum: [1], nullable: true }, { allOf: [text], title: 'T', nullable: true }, { oneOf: [text], nullable: true }] },
      { allOf: [{ type: ['string', 'null'], examples: ['a'] }, { enum: [1, null] }, { title: 'T', anyOf: [text, { type: 'null' }] }, { anyOf: [{ oneOf: [text] }, { type: 'null' }] }] }],
    ['an id names nothing in OpenAPI', 'openapi-3.0', '2020-12', { id: 'a' }, { 'x-id': 'a' }],
    ['messages follow their keyword', 'draft-03', 'draft-04', { divisibleBy: 2, errorMessage: { divisibleBy: 'odd' } }, { multipleOf: 2, errorMessage: { multipleOf: 'odd' } }],
    ['mappings follow their targets', 'draft-04', '2020-12',
      { oneOf: [ref('#/definitions/A')], discriminator: { propertyName: 'k', mapping: { a: '#/definitions/A', b: 'A' } }, definitions: { A: {} } },
      { oneOf: [ref('#/$defs/A')], discriminator: { propertyName: 'k', mapping: { a: '#/$defs/A', b: 'A' } }, $defs: { A: {} } }],
    ['extension keywords keep their place', 'draft-04', '2020-12',
      { switch: [{ if: { items: [text] }, then: false }], minimum: { $data: '1/a' }, exclusiveMinimum: true },
      { switch: [{ if: { prefixItems: [text] }, then: false }], exclusiveMinimum: { $data: '1/a' } }],
    ['a foreign use of an extension name is a note', 'draft-04', '2020-12', { choice: 3 }, { choice: 3 }],
    ['links are kept, with their schemas upgraded', 'draft-04', '2020-12',
      { links: [{ rel: 'a', href: 'b', schema: { items: [ref('#/definitions/a')] } }], definitions: { a: {} } },
      { 'x-links': [{ rel: 'a', href: 'b', schema: { prefixItems: [ref('#/$defs/a')] } }], $defs: { a: {} } }],
    ['old formats get their later names', 'draft-03', 'draft-07',
      { items: [{ format: 'ip-address' }, { format: 'host-name' }, { format: 'utc-millisec' }] },
      { items: [{ format: 'ipv4' }, { format: 'hostname' }, { 'x-format': 'utc-millisec' }] }],
    ['content does not start to assert', 'draft-06', 'draft-07',
      { contentEncoding: 'base64', contentMediaType: 'image/png' }, { 'x-contentEncoding': 'base64', contentMediaType: 'image/png' }],
  ])('%s', (_name, from, to, schema, expected) => {
    expect(bare(upgrade(schema, { from, to }))).toEqual(expected);
  });

  test('$schema comes first, and wins over "from"', () => {
    const upgraded = upgrade({ id: 'urn:a', $schema: 'http://json-schema.org/draft-04/schema#' }, { from: 'draft-07' });
    expect(JSON.stringify(upgraded)).toBe('{"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"urn:a"}');
  });

  test('it shares nothing with the input, and keeps a member named __proto__', () => {
    const schema = JSON.parse('{"properties":{"__proto__":{"required":true,"default":[1]}}}');
    const { properties, required } = upgrade(schema, { from: 'draft-03' });
    expect([Object.entries(properties), required]).toEqual([[['__proto__', { default: [1] }]], ['__proto__']]);
    expect(Object.values(properties)[0].default).not.toBe(Object.values(schema.properties)[0].default);
  });

  test('another document can say that a member is required', () => {
    const schemas = { 'urn:b': { required: true } };
    expect(upgrade({ properties: { a: ref('urn:b') } }, { from: 'draft-03', schemas }).required).toEqual(['a']);
  });

  test('references follow into the other documents of a set', () => {
    const schemas = { 'b.json': { definitions: { t: { items: [text] } }, shared: { u: {} } } };
    const options = { from: 'draft-04', schemas };
    expect(upgrade(ref('b.json#/definitions/t/items/0'), options).$ref).toBe('b.json#/$defs/t/prefixItems/0');
    expect(failure(() => upgrade(ref('b.json#/shared/u'), options)).schemaPointer).toBe('b.json#/shared/u');
  });

  test('a check that later drafts gave up survives two upgrades', () => {
    const once = upgrade({ format: 'color' }, { from: 'draft-03', to: 'draft-04' });
    expect(['red', 'puce'].map((colour) => compile(upgrade(once)).is(colour))).toEqual([true, false]);
  });
});

describe('schemas within a document', () => {
  const pet = ref('#/components/schemas/Pet');
  const Pet = {
    type: 'object',
    discriminator: { propertyName: 'kind' },
    properties: { tag: { ...text, nullable: true } },
  };
  const Cat = { allOf: [pet, { properties: { lives: { minimum: 0, exclusiveMinimum: true } } }] };

  test('are upgraded in place, with the heirs that nothing refers to', () => {
    const { is } = compile(upgrade({ ...pet, components: { schemas: { Pet, Cat } } }, { from: 'openapi-3.0' }));
    expect([1, 0].map((lives) => is({ kind: 'Cat', lives, tag: null }))).toEqual([true, false]);
  });

  test('an heir that is nullable without a type is refused', () => {
    const schema = { ...pet, components: { schemas: { Pet, Cat: { ...Cat, nullable: true } } } };
    const { schemaPointer } = failure(() => upgrade(schema, { from: 'openapi-3.0' }));
    expect(schemaPointer).toBe('/components/schemas/Cat/nullable');
  });
});

describe('errors', () => {
  const meta2019 = 'https://json-schema.org/draft/2019-09/schema';
  const looped = { properties: {} };
  looped.properties.a = looped;

  test.each([
    ['a dangling reference', { items: ref('#/nowhere') }, { from: 'draft-04' }, '/items/$ref'],
    ['a malformed operand', { properties: { a: { required: true } } }, {}, '/properties/a/required'],
    ['a target that is older', { $schema: meta2019 }, { to: 'draft-07' }, '/$schema'],
    ['a part in a later dialect', { not: { $schema: meta2019 } }, { from: 'draft-04', to: 'draft-07' }, '/not/$schema'],
    ['a meta-schema that is not known', { $schema: 'urn:mine' }, {}, '/$schema'],
    [
      'extending a 2019-09 recursion',
      { $recursiveAnchor: true, $ref: meta2019 },
      { from: '2019-09' },
      '/$recursiveAnchor',
    ],
    ['an object that contains itself', looped, { from: 'draft-04' }, '/properties/a'],
    ['no schema', 'string', {}, ''],
  ])('%s has its place', (_name, schema, options, pointer) => {
    expect(failure(() => upgrade(schema, options)).schemaPointer).toBe(pointer);
  });

  test.each([{ to: 'openapi-3.0' }, { from: 'draft4' }, { form: 'draft-04' }])(
    'the options %j are refused',
    (options) => {
      expect(() => upgrade({}, options)).toThrow(TypeError);
    },
  );
});

const TARGETS = ['draft-03', 'draft-04', 'draft-06', 'draft-07', '2019-09', '2020-12'];

function attempt(schema, options) {
  try {
    return compile(schema, { extensions: true, codegen: false, ...options });
  } catch {
    return undefined;
  }
}

test.each(['draft-02', 'openapi-3.0', ...TARGETS.slice(0, -1)])('generated %s schemas keep their verdicts', (from) => {
  const targets = TARGETS.slice(from === 'draft-02' ? 0 : from === 'openapi-3.0' ? 1 : TARGETS.indexOf(from));
  const values = fc.array(value, { minLength: 25, maxLength: 25 });
  const property = fc.property(schemaIn(from), fc.constantFrom(...targets), values, (schema, to, samples) => {
    const older = attempt(schema, { dialect: from, strict: false });
    fc.pre(older !== undefined);
    const strict = attempt(schema, { dialect: from }) !== undefined;
    const newer = compile(upgrade(schema, { from, to }), { extensions: true, codegen: false, strict });
    expect(samples.map((sample) => newer.is(sample))).toEqual(samples.map((sample) => older.is(sample)));
  });
  fc.assert(property, { numRuns: fuzzRuns(200), seed: fuzzSeed });
});
