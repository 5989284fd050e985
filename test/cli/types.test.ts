import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { loadOpenApi, toOpenApi } from '@routepact/core/openapi';
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.js';
import { publicData } from '../support/public-data.js';
import { typeCheck } from '../support/tsc.js';
import { folderOf, routepact } from './command.js';

const info = { title: 'Test', version: '1' };
const text = { type: 'string' };
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const object = (properties, required = Object.keys(properties)) => ({ type: 'object', properties, required });
const content = (schema, type = 'application/json') => ({ required: true, content: { [type]: { schema } } });
const answer = (schema, type = 'application/json') => ({ description: '', content: { [type]: { schema } } });

const shop = {
  openapi: '3.1.0',
  info,
  paths: {
    '/items/{id}': {
      parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'integer', format: 'int64' } }],
      put: {
        operationId: 'putItem',
        parameters: [{ name: 'limit', in: 'query', schema: { type: 'integer', default: 20 } }],
        requestBody: content(ref('Item')),
        responses: { 200: answer(ref('Item')), 404: answer(object({ reason: text })) },
      },
      patch: {
        operationId: 'patchItem',
        requestBody: content(ref('Item'), 'application/merge-patch+json'),
        responses: { 204: { description: '' } },
      },
    },
    '/photos': {
      post: {
        operationId: 'addPhoto',
        requestBody: content(object({ photo: { ...text, format: 'binary' } }), 'multipart/form-data'),
        responses: { 200: answer({ type: 'array', items: object({ n: { type: 'integer' } }) }, 'application/jsonl') },
      },
    },
  },
  components: {
    schemas: {
      Item: object(
        {
          id: { type: 'integer', readOnly: true },
          secret: { ...text, writeOnly: true },
          state: { enum: ['new', 'used'], default: 'new' },
          at: { ...text, format: 'date-time' },
          parts: { type: 'array', items: ref('Item') },
          payment: { oneOf: [ref('Card'), ref('Cash')] },
          note: { type: ['string', 'null'] },
        },
        ['id', 'secret', 'at', 'payment'],
      ),
      Card: object({ kind: { const: 'card' }, last4: text }),
      Cash: object({ kind: { const: 'cash' } }),
    },
  },
};

const USE_OF_SHOP = `
import { codecs } from '@routepact/core';
import { createClient } from '@routepact/core/client';
import { configure, route } from '@routepact/express';
import { expectTypeOf } from 'vitest';
import { type Card, type Cash, contracts, type Item } from './api.mjs';

expectTypeOf<Item['payment']>().toEqualTypeOf<Card | Cash>();
expectTypeOf<Item['parts']>().toEqualTypeOf<Item[] | undefined>();
expectTypeOf<Item['note']>().toEqualTypeOf<string | null | undefined>();

route(contracts['PUT /items/{id}'], ({ valid }) => {
  expectTypeOf(valid.params.id).toEqualTypeOf<number>();
  expectTypeOf(valid.body.at).toEqualTypeOf<string>();
});

const { implement } = configure({ codecs: { 'date-time': codecs.dateTime, int64: codecs.bigint } });
implement(contracts, {
  putItem({ params, query, body }) {
    expectTypeOf(params.id).toEqualTypeOf<bigint>();
    expectTypeOf(query.limit).toEqualTypeOf<number>();
    expectTypeOf(body.state).toEqualTypeOf<'new' | 'used'>();
    expectTypeOf(body.parts![0].at).toEqualTypeOf<Date>();
    expectTypeOf(body.parts![0]).not.toHaveProperty('id');
    if (body.payment.kind === 'card') expectTypeOf(body.payment.last4).toEqualTypeOf<string>();
    return { status: 200, body: { id: 1, at: body.at, payment: body.payment } };
  },
  patchItem: () => ({ status: 204 }),
  addPhoto({ body }) {
    expectTypeOf(body.photo).toEqualTypeOf<File>();
    return { status: 200, body: (async function* () { yield { n: 1 }; })() };
  },
});
// @ts-expect-error that is the body of the 404
implement(contracts, { putItem: () => ({ status: 200, body: { reason: '' } }), patchItem: null, addPhoto: null });

const api = createClient(contracts);
const body = { secret: '', at: new Date(), payment: { kind: 'cash' } } as const;
const put = await api.putItem({ params: { id: 1n }, body });
if (put.status === 200) {
  expectTypeOf(put.body.at).toEqualTypeOf<string>();
  expectTypeOf(put.body).not.toHaveProperty('secret');
}
// @ts-expect-error the id is read-only
api.putItem({ params: { id: 1 }, body: { ...body, id: 1 } });
const added = await api.addPhoto({ body: { photo: new Blob([]) } });
if (added.status === 200) for await (const item of added.body) expectTypeOf(item.n).toEqualTypeOf<number>();
`;

async function moduleFor(document, flags = '') {
  const isPath = typeof document === 'string';
  const line = `types ${isPath ? document : 'openapi.json'} ${flags}`;
  const { code, out, err } = await routepact(line, isPath ? {} : { 'openapi.json': document });
  expect(code, err).toBe(0);
  return out;
}

/** Runs a module with nothing in scope but `globals`. */
function contractsOf(module, globals = {}) {
  const scope = { module: {}, JSON, ...globals };
  runInNewContext(transformSync(module, { loader: 'ts', format: 'cjs' }).code, scope);
  return scope.module.exports.contracts;
}

test('the types follow recursion, unions, direction, defaults, files, streams and codecs', async () => {
  expect(typeCheck({ 'api.mts': await moduleFor(shop), 'app.mts': USE_OF_SHOP })).toBe('');
});

test.each(frameworks)('on $name, the table checks requests as the document does', async ({ adapter, serve }) => {
  const putItem = ({ body }) => ({ status: 200, body: { ...body, id: 1 } });
  const contracts = contractsOf(await moduleFor(shop, '--base-path /v1'));
  const { send } = await serve((app) =>
    app.use(adapter.implement(contracts, { putItem, patchItem: null, addPhoto: null })),
  );
  const shown = { at: '2030-01-01T00:00:00Z', payment: { kind: 'cash' } };
  const put = (json) => send({ method: 'PUT', url: '/v1/items/1', json });
  expect((await put({ ...shown, secret: 's' })).json).toEqual({ ...shown, id: 1, state: 'new' });
  expect((await put({ ...shown, secret: 's', id: 2 })).errors).toEqual(['body /id readOnly']);
});

describe('whole documents', () => {
  const examples = publicData('openapi-examples');
  const paths = (examples ? readdirSync(examples, { recursive: true }) : [])
    .map((name) => join(examples, name))
    .filter((path) => /\.(yaml|json)$/.test(path) && /^\s*"?(openapi|swagger)"?:/m.test(readFileSync(path, 'utf8')));

  test.skipIf(!examples)("the OpenAPI Initiative's examples pass tsc, and hold the table that is loaded", async () => {
    expect(paths.length).toBeGreaterThan(15);
    const modules = await Promise.all(paths.map((path) => moduleFor(path)));
    expect(typeCheck(Object.fromEntries(modules.map((module, index) => [`api${index}.mts`, module])))).toBe('');
    const written = (contracts) => toOpenApi(contracts, { info });
    expect(modules.map((module) => written(contractsOf(module)))).toEqual(
      paths.map((path) => written(loadOpenApi(path))),
    );
  });

  test("GitHub's passes tsc", async () => {
    const fromBench = createRequire(join(import.meta.dirname, '../../bench/package.json'));
    const module = await moduleFor(fromBench.resolve('@octokit/openapi/generated/api.github.com.json'));
    expect(module).toContain('"GET /repos/{owner}/{repo}"');
    expect(typeCheck({ 'api.mts': module })).toBe('');
  });
});

test('text from a document never becomes code', async () => {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: the text must stay as it is inside a template
  const texts = ['*/ ran() /*', '"; ran(); "', '`+ran()+`', '${ran()}', '\\`+ran()//', '\n@ts-nocheck\u2028ran()'];
  const names = [
    ...texts,
    'class',
    'string',
    'File',
    'Date',
    '__proto__',
    'contracts',
    'JSON',
    '1st',
    'a-b',
    'a_b',
    '名',
  ];
  const schemaFor = (name) => ({
    ...object({ [name]: { enum: [name], description: name }, other: { ...text, format: name } }),
    title: name,
    description: name,
  });
  const operationFor = (name) => ({
    operationId: name,
    summary: name,
    tags: [name],
    parameters: [{ name, in: 'query', schema: text, description: name }],
    responses: { 200: answer(ref(encodeURIComponent(name.replaceAll('/', '~1')))) },
  });
  const module = await moduleFor({
    openapi: '3.1.0',
    info: { title: texts.join(), version: '1' },
    paths: Object.fromEntries(names.map((name, index) => [`/${index}`, { get: operationFor(name) }])),
    components: { schemas: Object.fromEntries(names.map((name) => [name, schemaFor(name)])) },
  });
  const calls = [];
  const contracts = contractsOf(module, { ran: () => calls.push('ran') });
  expect(Object.values(contracts).map(({ operationId }) => operationId)).toEqual(names);
  expect(calls).toEqual([]);
  // The one error that is added shows that no comment has turned the checker off.
  expect(typeCheck({ 'api.mts': `${module}const wrong: number = '';` })).toMatch(/^api\.mts.*TS2322.*\n$/);
});

describe('--check', () => {
  test.each([
    ['as it was printed', (module) => module, 0],
    ['with CRLF', (module) => module.replaceAll('\n', '\r\n'), 0],
    ['as PowerShell saves it', (module) => Buffer.from(`\ufeff${module}`, 'utf16le'), 0],
    ['from an older document', (module) => module.replaceAll('last4', 'digits'), 1],
  ])('a module %s', async (_, saved, code) => {
    const files = { 'openapi.json': shop, 'api.ts': saved(await moduleFor(shop)) };
    const result = await routepact('types openapi.json --check api.ts', files);
    expect(result).toMatchObject({ code, out: '', err: code ? expect.stringContaining('api.ts is out of date') : '' });
  });

  test('a module does not depend on the folder of its files', async () => {
    const responses = { 200: answer({ $ref: 'person.json' }) };
    const files = { 'openapi.json': { openapi: '3.1.0', info, paths: { '/me': { get: { responses } } } } };
    const [one, other] = [folderOf(files), folderOf(files)].map((folder) => join(folder, 'openapi.json'));
    expect(await moduleFor(one)).toBe(await moduleFor(other));
  });
});

test('a mistake in the document is shown with its line, and no module is printed', async () => {
  const broken = { ...shop, components: { schemas: { ...shop.components.schemas, Cash: { type: 'objetc' } } } };
  const { code, out, headings } = await routepact('types openapi.json', { 'openapi.json': broken });
  expect({ code, out }).toEqual({ code: 1, out: '' });
  expect(headings).toEqual([expect.stringMatching(/^openapi\.json:\d+:\d+: error: Unknown type "objetc"/)]);
});
