import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { tableOf } from '../../packages/core/src/openapi/loading.js';
import { frameworks } from '../support/frameworks.js';
import { integer } from '../support/schemas.js';
import { json, openApi, ref, saved, serving, taking, thrownBy, warningsOf } from './documents.js';

const latest = (schema, more) => taking(schema, { openapi: '3.1.0', ...more });
const withSchemas = (schemas) => ({ components: { schemas } });

test('a server keeps only the schemas that its operations can reach', () => {
  const document = taking(ref('Used'), {
    components: {
      schemas: { Unused: integer, Used: { items: ref('Item') }, Item: integer },
      examples: { one: { value: 1 } },
    },
    'x-webhooks': { ping: { post: { requestBody: json(ref('Unused')) } } },
  });
  const [kept] = Object.values(tableOf(document, {}).contracts['POST /r'].document.schemas);
  expect(kept).toEqual({
    paths: document.paths,
    components: { schemas: { Used: { items: ref('Item') }, Item: integer } },
  });
});

test('a reference that leads nowhere is told what stands near its target', () => {
  const document = taking(
    { $ref: '#/components/schemas/A/properties/nmae' },
    withSchemas({ A: { properties: { name: integer } } }),
  );
  const [{ adapter }] = frameworks;
  expect(thrownBy(() => adapter.validateOpenApi(document, { precompile: true })).message).toContain('"name"');
});

test.each([
  ['a $dynamicRef', { $dynamicRef: '#/components/schemas/Kitty' }],
  ['a mapping', { discriminator: { propertyName: 'kind', mapping: { cat: '#/components/schemas/Kitty' } } }],
])('so is %s', (_, schema) => {
  const document = latest(schema, withSchemas({ Kity: integer }));
  const warnings = [];
  tableOf(document, {}, { onWarning: (warning) => warnings.push(warning) });
  expect(warnings[0].message).toContain('Did you mean "Kity"?');
  expect(warnings).toEqual(warningsOf(document));
});

const family = {
  Pet: { discriminator: { propertyName: 'kind' }, required: ['kind'] },
  Cat: { allOf: [ref('Pet'), { properties: { lives: ref('Count') } }] },
  Count: integer,
};

const list = {
  $id: 'https://example.com/list',
  properties: {
    strict: { $ref: 'https://example.com/loose' },
    item: { $dynamicAnchor: 'item', type: 'integer' },
  },
};
const loose = {
  $id: 'https://example.com/loose',
  items: { $dynamicRef: '#item' },
  $defs: { item: { $dynamicAnchor: 'item' } },
};

describe.each(frameworks)('$name', (framework) => {
  test.each([
    [
      'an heir that nothing refers to',
      taking(ref('Pet'), withSchemas(family)),
      { kind: 'Cat', lives: 9 },
      { kind: 'Cat', lives: 'a' },
    ],
    [
      'an heir of a base with an empty union',
      taking(ref('Pet'), withSchemas({ ...family, Pet: { ...family.Pet, oneOf: [] } })),
      { kind: 'Cat', lives: 9 },
      { kind: 'Cat', lives: 'a' },
    ],
    [
      'an heir of a base that is first met through an alias',
      taking({ properties: { friend: family.Pet }, allOf: [ref('Pet')] }, withSchemas(family)),
      { kind: 'Cat', lives: 9 },
      { kind: 'Cat', lives: 'a' },
    ],
    [
      'a reference within a schema of $defs that a mapping names',
      latest(
        { discriminator: { propertyName: 'kind', mapping: { cat: 'Cat' } } },
        { ...withSchemas({ N: integer }), $defs: { Cat: { properties: { lives: ref('N') } } } },
      ),
      { kind: 'cat', lives: 9 },
      { kind: 'cat', lives: 'a' },
    ],
    [
      'a reference beside a dynamic anchor',
      latest(
        { $dynamicRef: '#n' },
        { ...withSchemas({ N: integer }), $defs: { n: { $dynamicAnchor: 'n', ...ref('N') } } },
      ),
      1,
      'a',
    ],
    [
      'a later item of a list',
      openApi(
        { '/r': { post: { requestBody: json({ $ref: '#/x-list/1/schema' }) } } },
        { 'x-list': [{ schema: { type: 'string' } }, { schema: integer }] },
      ),
      1,
      'a',
    ],
    [
      'a schema within a webhook',
      latest(
        { $ref: '#/webhooks/ping/post/requestBody/content/application~1json/schema' },
        { webhooks: { ping: { post: { requestBody: json(integer) } } } },
      ),
      1,
      'a',
    ],
    [
      'the target of a $dynamicRef',
      latest({ $dynamicRef: '#/components/schemas/N' }, withSchemas({ N: integer })),
      1,
      'a',
    ],
    [
      'a reference within an extension keyword',
      latest({ dataAt: { pointer: '/a', schema: ref('N') } }, withSchemas({ N: integer })),
      { a: 1 },
      { a: 'a' },
    ],
    [
      'the $schema of an enclosing schema',
      latest(
        { $ref: '#/components/schemas/Old/properties/n' },
        withSchemas({
          Old: {
            $schema: 'http://json-schema.org/draft-04/schema#',
            properties: { n: { minimum: 1, exclusiveMinimum: true } },
          },
        }),
      ),
      2,
      1,
    ],
    [
      'a dynamic anchor of an enclosing schema',
      latest({ $ref: '#/components/schemas/list/properties/strict' }, withSchemas({ list, loose })),
      [1],
      ['a'],
    ],
  ])('%s still counts', async (_, document, valid, invalid) => {
    const { send } = await serving(framework, document, { extensions: true });
    const statusOf = async (value) => (await send({ json: value })).status;
    expect([await statusOf(valid), await statusOf(invalid)]).toEqual([200, 400]);
  });

  async function statusesOf(document, options = {}) {
    const { send } = await serving(framework, document, options);
    return [(await send({ json: { a: 1 } })).status, (await send({ json: { a: 'a' } })).status];
  }
  const counts = withSchemas({ N: integer });

  test('an operation that turns on extensions for itself finds what they refer to', async () => {
    const requestBody = json({ dataAt: { pointer: '/a', schema: ref('N') } });
    const post = { requestBody, 'x-routepact-options': { extensions: true } };
    expect(await statusesOf(openApi({ '/r': { post } }, counts))).toEqual([200, 400]);
  });

  test('a $dynamicRef in another file may lead back into the document', async () => {
    const path = saved({
      'api.json': JSON.stringify(latest({ $ref: 'body.json' }, counts)),
      'body.json': JSON.stringify({ properties: { a: { $dynamicRef: 'api.json#/components/schemas/N' } } }),
    });
    expect(await statusesOf(path)).toEqual([200, 400]);
  });

  test("a type of the app's own may refer into the document", async () => {
    const path = saved({ 'api.json': JSON.stringify(latest({ properties: { a: { type: 'count' } } }, counts)) });
    const types = { count: { $ref: `${pathToFileURL(path)}#/components/schemas/N` } };
    expect(await statusesOf(path, { types })).toEqual([200, 400]);
  });
});
