import { compile } from '@routepact/core';
import { loadOpenApi, toOpenApi } from '@routepact/core/openapi';
import { Type } from '@sinclair/typebox';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { contracts } from '../../examples/contracts.js';
import { integer, object, string } from '../support/schemas.js';
import { expectSound, faultsIn, info, openApi, ref } from './documents.js';

const write = (table, options = {}) => toOpenApi(table, { info, ...options });
const bodyIn = (document, path = '/r') => document.paths[path].post.requestBody.content['application/json'].schema;
const written = (body, options) => bodyIn(write({ 'POST /r': { body } }, options));

test('the official schema and the linter each find a fault where there is one', async () => {
  expect(await faultsIn({ ...write(contracts), colour: 'red' })).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ keyword: 'unevaluatedProperties' }),
      expect.stringContaining('colour'),
    ]),
  );
});

test('the example is sound, plain data, and has its one schema as a component', async () => {
  const document = write(contracts);
  await expectSound(document);
  expect(JSON.parse(JSON.stringify(document))).toStrictEqual(document);
  expect(Object.keys(document.components.schemas)).toEqual(
    expect.arrayContaining(['JsonPatch', 'Person', 'PersonMergePatch', 'PersonPatch', 'Problem']),
  );
  expect(bodyIn(document, '/people')).toEqual(ref('Person'));
  expect(document.paths['/people/{id}'].delete).toMatchObject({
    operationId: 'deletePerson',
    parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'integer', minimum: 1 } }],
    responses: {
      204: { description: 'No Content' },
      400: { content: { 'application/problem+json': { schema: ref('Problem') } } },
    },
  });
});

test('each patch format is described as it is judged', () => {
  const address = object({ city: string, zip: string }, { required: ['city'] });
  const resource = object(
    { id: { ...integer, readOnly: true }, name: string, address, next: { $ref: '#' } },
    { required: ['name'] },
  );
  const document = write({ 'PATCH /r': { patch: resource } });
  const { content } = document.paths['/r'].patch.requestBody;
  const [plain, merge, operations] = Object.values(content).map(
    ({ schema }) => compile({ ...schema, components: document.components }).is,
  );
  expect(Object.keys(content)).toEqual([
    'application/json',
    'application/merge-patch+json',
    'application/json-patch+json',
  ]);
  const bodies = [
    {},
    { address: { zip: '1' }, next: { next: {} } },
    { address: { zip: null } },
    { address: { city: null } },
    { name: null },
    { id: 1 },
  ];
  expect(bodies.map(plain)).toEqual([true, true, false, false, false, false]);
  expect(bodies.map(merge)).toEqual([true, true, true, false, false, false]);
  expect([[{ op: 'remove', path: '/a' }], [{ op: 'add', path: '/a' }]].map(operations)).toEqual([true, false]);
});

describe('components', () => {
  test('are made of what is shared, defined or recursive; the rest stays in place', async () => {
    const address = object({ city: string });
    const tree = object(
      { children: { items: { $ref: '#' } }, tag: { $ref: '#/$defs/my%20tag' } },
      { $defs: { 'my tag': string } },
    );
    const document = write({
      'POST /r': { body: object({ home: address, work: address, own: object({ a: string }) }) },
      'POST /t': { operationId: 'plant', body: tree },
    });
    await expectSound(document);
    expect(Object.keys(document.components.schemas)).toEqual(['Home', 'PlantBody', 'Problem', 'my_tag']);
    expect(bodyIn(document)).toEqual(object({ home: ref('Home'), work: ref('Home'), own: object({ a: string }) }));
  });

  test('of one name stay apart where they differ, and are one where they do not', () => {
    const named = (type) => ({ body: { items: { $ref: '#/$defs/Id' }, $defs: { Id: { type } } } });
    const { components } = write({
      'POST /a': named('string'),
      'POST /b': named('integer'),
      'POST /c': named('string'),
    });
    expect(components.schemas).toMatchObject({ Id: string, Id2: integer });
    expect(components.schemas).not.toHaveProperty('Id3');
  });

  test('come from the schemas and types options', () => {
    const options = { schemas: { 'https://example.invalid/n.json': integer }, types: { money: string } };
    expect(written(object({ n: { $ref: 'https://example.invalid/n.json' }, m: { type: 'money' } }), options)).toEqual(
      object({ n: ref('n'), m: ref('money') }),
    );
    expect(() => written({ $ref: 'https://example.invalid/n.json' })).toThrow(/POST \/r: .*leads nowhere/);
  });
});

test.each([
  [{ dialect: 'draft-04' }, { minimum: 1, exclusiveMinimum: true }, { exclusiveMinimum: 1 }],
  [{ dialect: 'openapi-3.0' }, { type: 'string', nullable: true }, { type: ['string', 'null'] }],
  [{ dialect: 'draft-03' }, object({ a: { required: true } }), object({ a: {} }, { required: ['a'] })],
  [
    { requireAll: true },
    object({ a: {} }, { not: object({ b: {} }) }),
    object({ a: {} }, { required: ['a'], not: object({ b: {} }) }),
  ],
  [
    { extensions: true },
    object({ a: {}, b: {} }, { requiredExcept: ['b'] }),
    object({ a: {}, b: {} }, { required: ['a'] }),
  ],
  [{ extensions: true }, { switch: [{ if: string, then: { minLength: 1 } }] }, { if: string, then: { minLength: 1 } }],
  [
    { extensions: true },
    { sequence: [{ schema: string }, { schema: integer, max: null }] },
    { prefixItems: [string], items: integer, minItems: 2 },
  ],
  [
    { extensions: true },
    { uniqueBy: '/id', maxItems: { $data: '1/n' } },
    { 'x-uniqueBy': '/id', 'x-maxItems': { $data: '1/n' } },
  ],
  [{ extensions: true, locale: 'de-AT' }, { description: { en: 'Town', de: 'Ort' } }, { description: 'Ort' }],
  [{}, { example: { $ref: '#/components/examples/a' } }, {}],
  [{ strict: false }, { 'x-a': { $ref: '#/gone' }, b: [{ $ref: '#' }], examples: { one: { value: 1 } } }, {}],
  [{ strict: false }, { colour: 'red', default: () => 1 }, { 'x-colour': 'red' }],
])('under %j, %j comes out in 2020-12', (options, schema, expected) => {
  expect(written(schema, options)).toEqual(expected);
});

test('schemas of other libraries give their JSON Schema, or say that they have none', async () => {
  expect(written(z.object({ a: z.string().min(1) }))).toEqual(
    object({ a: { ...string, minLength: 1 } }, { required: ['a'] }),
  );
  expect(written(object({ a: z.string() }))).toEqual(object({ a: string }));
  expect(written(Type.Tuple([Type.String()]))).toMatchObject({ prefixItems: [string], items: false });
  expect(written(compile({ ...string, nullable: true }, { dialect: 'openapi-3.0' }))).toEqual({
    type: ['string', 'null'],
  });
  expect(written(v.string())).toEqual({ description: 'Checked by a valibot schema, which offers no JSON Schema.' });
  const shared = z.object({ a: z.string() });
  const document = write({ 'POST /r': { query: shared, body: shared, responses: { 200: shared } } });
  expect(bodyIn(document)).toEqual(ref('PostRQuery'));
  await expectSound(document);
});

test('parameters, responses and security are spelt out', async () => {
  const document = write(
    {
      'GET /r/:id': {
        query: {
          allOf: [
            object({ f: object({ a: integer }), n: { ...integer, default: 1 } }),
            object({ t: { type: 'array' } }),
          ],
          required: ['n', 't'],
        },
        headers: object({ 'X-N': { ...integer, description: 'A count' } }),
        styles: { query: { t: { explode: false } } },
        tags: ['a'],
        security: [{ key: [], token: ['read'] }],
        responses: { 200: { headers: object({ ETag: string }, { required: ['ETag'] }) }, '4xx': string },
      },
    },
    { securitySchemes: { key: { type: 'apiKey', in: 'header', name: 'X-Key' } }, basePath: '/v1' },
  );
  await expectSound(document);
  const { parameters, responses } = document.paths['/r/{id}'].get;
  expect(parameters.map(({ schema, ...rest }) => rest)).toEqual([
    { name: 'id', in: 'path', required: true },
    { name: 'f', in: 'query', style: 'deepObject', explode: true },
    { name: 'n', in: 'query' },
    { name: 't', in: 'query', required: true, style: 'form', explode: false },
    { name: 'X-N', in: 'header', description: 'A count' },
  ]);
  expect(Object.keys(responses)).toEqual(['200', '400', '401', '4XX']);
  expect(Object.keys(responses[400].content)).toEqual(['application/problem+json', 'application/json']);
  expect(responses[200].headers).toEqual({ ETag: { required: true, schema: string } });
  expect(document).toMatchObject({ servers: [{ url: '/v1' }], tags: [{ name: 'a' }] });
  expect(document.components.securitySchemes).toMatchObject({ key: { name: 'X-Key' }, token: { scheme: 'bearer' } });
});

test('paths that OpenAPI has no one form for come out sound, and are read back', async () => {
  const table = { 'GET /a{/:n}': { operationId: 'a' }, 'DELETE /a/:other': {}, 'GET /files/*path': {}, 'PURGE /a': {} };
  const document = write(table);
  await expectSound(document);
  expect(Object.keys(loadOpenApi(document))).toEqual([
    'GET /a/{n}',
    'DELETE /a/{n}',
    'GET /a',
    'PURGE /a',
    'GET /files/{path+}',
  ]);
  expect(loadOpenApi(document)['GET /a']).toMatchObject({ operationId: 'a2' });
  expect(loadOpenApi(document)['GET /a'].responses).toBeUndefined();
});

test('the base path goes into the paths where the given servers do not end in it', () => {
  const loaded = loadOpenApi(openApi({ '/a': { get: {} } }, { servers: [{ url: '/v1' }] }));
  const pathsWith = (url) => Object.keys(write(loaded, { servers: [{ url }] }).paths);
  expect([pathsWith('https://example.invalid/v1'), pathsWith('https://example.invalid')]).toEqual([['/a'], ['/v1/a']]);
});

test('mistaken arguments are named', () => {
  expect(() => toOpenApi({})).toThrow(/needs options.info/);
  expect(() => write({}, { info: { title: 'A', version: 1 } })).toThrow('options.info.version must be a string.');
  expect(() => write({ 'GET /a': { qeury: {} } })).toThrow(/Did you mean "query"/);
});

describe('extreme input', () => {
  const range = (length) => Array.from({ length }, (_, index) => index);
  const chain = (length, last = object({ end: string })) => ({
    $ref: '#/$defs/L0',
    $defs: {
      ...Object.fromEntries(range(length).map((i) => [`L${i}`, object({ next: { $ref: `#/$defs/L${i + 1}` } })])),
      [`L${length}`]: last,
    },
  });
  const namesIn = (document) => Object.keys(document.components.schemas);
  const cyclic = {};
  cyclic.self = cyclic;

  test('a patch over 5,000 chained references is described to its end', () => {
    const document = JSON.parse(JSON.stringify(write({ 'PATCH /r': { patch: chain(5000) } })));
    const resolved = (schema) => (schema.$ref ? document.components.schemas[schema.$ref.split('/').pop()] : schema);
    let schema = resolved(document.paths['/r'].patch.requestBody.content['application/json'].schema);
    for (let i = 0; i < 5000; i++) schema = resolved(schema.properties.next);
    expect(schema).toEqual({ type: 'object', properties: { end: string }, additionalProperties: false });
    expect(namesIn(document).filter((name) => name.length > 100)).toEqual([]);
  });

  test('long chains share their components where they are equal to the end, and only then', () => {
    const both = (other) => namesIn(write({ 'POST /a': { body: chain(1500) }, 'POST /b': { body: other } }));
    expect(both(chain(1500))).toHaveLength(1501 + 1);
    expect(both(chain(1500, object({ end: integer })))).toHaveLength(2 * 1501 + 1);
  });

  test('thousands of schemas and operations that want one name are numbered', () => {
    const contractOf = (i) => ({ operationId: 'add', body: object({ a: { const: i % 2500 } }, { title: 'Item' }) });
    const document = write(Object.fromEntries(range(5000).map((i) => [`POST /r${i}`, contractOf(i)])));
    expect(document.paths['/r4999'].post.operationId).toBe('add5000');
    expect(bodyIn(document, '/r4999')).toEqual(ref('Item2500'));
  });

  test.each([
    ['info', () => write({}, { info: { ...info, more: cyclic } })],
    ['an example', () => written({ examples: [cyclic] })],
    ['a note', () => written({ 'x-note': cyclic })],
    ['a schema', () => written(range(20_000).reduce((inner) => ({ allOf: [inner] }), {}))],
  ])('%s that never ends is refused', (_, action) => {
    expect(action).toThrow('nested too deeply, or contains itself');
  });

  test('a server needs a URL', () => {
    expect(() => write({}, { servers: [{ url: {} }] })).toThrow('options.servers[0].url must be a string.');
    expect(write({}, { servers: [{ url: undefined }] }).servers).toHaveLength(1);
  });

  test('members named $data and toString stay as they are', () => {
    const schema = { properties: { $data: string }, examples: [{ $ref: { toString: 1 } }] };
    expect(written(schema)).toEqual(schema);
  });
});
