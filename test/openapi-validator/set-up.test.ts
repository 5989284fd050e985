import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { operationOf } from '@routepact/express';
import whole, * as validator from '@routepact/express/openapi-validator';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { wire } from '../http/serving.js';
import { frameworks, listen } from '../support/frameworks.js';
import { documentOf, integer, object, ok, parameter, post, ref, string, takes } from './comparison.js';

const { middleware, resolvers } = validator;
const handlers = join(import.meta.dirname, 'handlers');

function scratch(): string {
  const path = mkdtempSync(join(tmpdir(), 'routepact-validator-'));
  onTestFinished(() => rmSync(path, { recursive: true }));
  return path;
}

function warnings() {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return () => warn.mock.calls.map(([message]) => message);
}

test('the default export is the whole module', () => {
  expect({ ...whole, default: whole }).toEqual({ ...validator });
});

test.each([
  [{ apiSpec: undefined }, 'apiSpec required'],
  [{ securityHandlers: {} }, 'validateSecurity.handlers'],
  [{ multerOpts: {} }, 'fileUploader'],
  [{ unknownFormats: false }, 'unknownFormats'],
  [{ ajvFormats: { keywords: true } }, 'formatMinimum'],
  [{ formats: { late: { async: true, validate: async () => true } } }, 'async'],
])('%j throws at start-up', (options, words) => {
  expect(() => middleware({ apiSpec: documentOf({}), ...options })).toThrow(words);
});

test('an option that does nothing gets a warning', () => {
  const warned = warnings();
  middleware({ apiSpec: documentOf({}), coerceTypes: true, validateRequests: { allError: true } });
  expect(warned()).toEqual([
    expect.stringContaining('coerceTypes'),
    expect.stringContaining('validateRequests.allError'),
  ]);
});

describe.each(frameworks.filter(({ kind }) => kind === 'express'))('$name', ({ library: express }) => {
  const serve = (options, handler = (_req, res) => res.json('next')) =>
    listen(
      express()
        .use(express.json(), middleware(options), handler)
        .use((error, _req, res, _next) => res.status(error.status ?? 500).json(error.message)),
    );
  const named = (members) =>
    documentOf({ '/r/{id}': { get: { parameters: [parameter('path', 'id', integer)], responses: ok, ...members } } });

  test.each([
    [
      { operationId: 'read', 'x-eov-operation-handler': 'books.cjs' },
      { by: 'read', params: { id: 7 } },
    ],
    [
      { operationId: 'x', 'x-eov-operation-id': 'read', 'x-eov-operation-handler': 'books.cjs' },
      { by: 'read', params: { id: 7 } },
    ],
    [{ operationId: 'read', 'x-eov-operation-handler': 'nested/compiled.cjs' }, 'inside default'],
    [{ operationId: 'read', 'x-eov-operation-handler': 'single.cjs' }, 'default'],
    [{}, 'next'],
  ])('operationHandlers finds %j', async (members, answer) => {
    const { send } = await serve({ apiSpec: named(members), operationHandlers: handlers });
    expect((await send({ url: '/r/7' })).json).toEqual(answer);
    expect((await send({ url: '/r/x' })).status).toBe(400);
  });

  test('modulePathResolver reads the operationId, and a resolver may be async and give a list', async () => {
    const basePath = scratch();
    writeFileSync(
      join(basePath, 'books.js'),
      'exports.read = (req, res) => res.json([req.route.path, res.locals.route]);',
    );
    const resolver = async (folder, route, document) => [
      (_req, res, next) => Object.assign(res.locals, { route }) && next(),
      resolvers.modulePathResolver(folder, route, document),
    ];
    const apiSpec = { ...named({ operationId: 'books.read' }), servers: [{ url: '/v1' }] };
    const { send } = await serve({ apiSpec, operationHandlers: { basePath, resolver } });
    expect((await send({ url: '/v1/r/1' })).json).toEqual([
      '/v1/r/:id',
      { basePath: '/v1', expressRoute: '/v1/r/:id', openApiRoute: '/v1/r/{id}', method: 'GET', pathParams: ['id'] },
    ]);
  });

  test.each([
    [{ apiSpec: 'nowhere.yaml' }, 'nowhere.yaml'],
    [{ apiSpec: documentOf({ '/r': post(ref('Lost')) }) }, 'Lost'],
    [{ apiSpec: named({ operationId: 'read' }), operationHandlers: handlers }, 'x-eov-operation-handler required'],
    [
      { apiSpec: named({ operationId: 'lost', 'x-eov-operation-handler': 'books.cjs' }), operationHandlers: handlers },
      '[lost]',
    ],
  ])("what can't be loaded gives a warning, and fails each request: %#", async (options, words) => {
    const warned = warnings();
    const { status, json } = await (await serve(options)).send({ url: '/r/1' });
    expect([status, json, warned()]).toEqual([500, expect.stringContaining(words), [expect.stringContaining(words)]]);
  });

  test('a document may be spread over files, whose parts the handlers see in place', async () => {
    const folder = scratch();
    const item = { get: { 'x-cost': 2, parameters: [{ $ref: 'limit.json' }], responses: ok } };
    writeFileSync(join(folder, 'api.json'), JSON.stringify(documentOf({ '/r': { $ref: 'item.json' } })));
    writeFileSync(join(folder, 'item.json'), JSON.stringify(item));
    writeFileSync(join(folder, 'limit.json'), JSON.stringify(parameter('query', 'limit', integer)));
    const resolver =
      (_folder, _route, { paths }) =>
      (req, res) =>
        res.json([req.query, req.openapi.schema.parameters[0].name, paths['/r'].get['x-cost'], operationOf(req).route]);
    const { send } = await serve({ apiSpec: join(folder, 'api.json'), operationHandlers: { basePath: '', resolver } });
    expect((await send({ url: '/r?limit=2' })).json).toEqual([{ limit: 2 }, 'limit', 2, 'GET /r']);
  });

  test('unions within unions give a bounded list of errors', async () => {
    const branch = (name) => object({ [name]: string, next: ref('Tree') }, { required: ['next'] });
    const components = { schemas: { Tree: { anyOf: ['a', 'b', 'c'].map(branch) } } };
    const { send } = await serve({
      apiSpec: documentOf({ '/r': post(ref('Tree')) }, { components }),
      validateRequests: { allErrors: true },
    });
    const { status, json } = await send({ json: Array.from({ length: 200 }).reduce((next) => ({ next }), {}) });
    expect([status, json.split(', ').length]).toEqual([400, 100]);
  });

  test('an upload that is cut off, or too large, leaves no file', async () => {
    const dest = scratch();
    const apiSpec = documentOf({ '/r': takes({ 'multipart/form-data': { schema: object({}) } }) });
    const { port, send } = await serve({ apiSpec, fileUploader: { dest, limits: { fileSize: 99 } } });
    const part = (content) => `--b\r\nContent-Disposition: form-data; name="f"; filename="f"\r\n\r\n${content}\r\n`;
    const headers = { 'content-type': 'multipart/form-data; boundary=b' };
    const client = wire(port);
    client.head({ ...headers, 'transfer-encoding': 'chunked' });
    client.chunk(part('one') + part('two'));
    await expect.poll(() => readdirSync(dest).length).toBe(2);
    client.socket.destroy();
    await expect.poll(() => readdirSync(dest)).toEqual([]);
    expect((await send({ headers, text: `${part('one')}${part('x'.repeat(100))}--b--\r\n` })).status).toBe(413);
    await expect.poll(() => readdirSync(dest)).toEqual([]);
  });
});
