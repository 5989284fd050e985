import { Readable } from 'node:stream';
import { codecs, RequestProblem } from '@routepact/core';
import { loadOpenApi } from '@routepact/core/openapi';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { frameworks } from '../support/frameworks.js';
import { integer, JSON_TYPE, object, step, string } from './serving.js';

const Person = object(
  { id: { ...integer, readOnly: true }, name: string, password: { writeOnly: true } },
  { required: ['name'] },
);
const params = object({ id: integer }, { required: ['id'] });
const contracts = {
  'GET /people/:id': { operationId: 'getPerson', params, responses: { 200: Person, 404: object({ reason: string }) } },
  'POST /people': {
    operationId: 'createPerson',
    security: [{ token: [] }],
    body: Person,
    responses: { 201: { content: { 'application/json': Person }, headers: { required: ['Location'] } } },
  },
  'DELETE /people/:id': { params, responses: { 204: null } },
};
const nulls = { getPerson: null, createPerson: null, 'DELETE /people/:id': null };
const bearer = (token) => ({ authorization: `Bearer ${token}` });

describe.each(frameworks)('$name', (framework) => {
  const { implement, grant, operationOf, configure, validateRoutes, route, openApiOf } = framework.adapter;
  const isKoa = framework.kind === 'koa';
  const security = { token: ({ credentials }) => (credentials === 'ada' ? grant({ id: 7 }) : credentials === 'guest') };

  async function serve(middleware, ...more) {
    const errors = [];
    const served = await framework.serve((app) => {
      app.use(...[middleware].flat(), ...more);
      if (isKoa) app.native.on('error', (error) => errors.push(error.message));
      else app.use((error, _req, res, _next) => errors.push(error.message) && res.status(500).end());
    });
    return { ...served, errors };
  }

  const people = (handlers, options?, ...more) =>
    serve(implement(contracts, { ...nulls, ...handlers }, { security, onViolation() {}, ...options }), ...more);

  async function answerTo(responses, handler, options?, sent?) {
    const faults = [];
    const onViolation = ({ issues }) => faults.push(...issues.map(({ pointer, code }) => `${pointer} ${code}`));
    const served = await serve(
      implement({ 'GET /r': { responses } }, { 'GET /r': handler }, { onViolation, ...options }),
    );
    return { ...(await served.send(sent)), faults, errors: served.errors };
  }

  test('a handler gets the checked request, and its answer is stripped and sent', async () => {
    const { send } = await people({
      getPerson: ({ params }) => ({ status: 200, body: { id: params.id, name: 'Ada', password: 'x', other: 1 } }),
      createPerson: async ({ body, auth }) => ({
        status: 201,
        body: { ...body, id: auth.token.id },
        headers: { Location: '/people/7' },
      }),
      'DELETE /people/:id': () => ({ status: 204 }),
    });
    expect((await send({ url: '/people/1' })).json).toEqual({ id: 1, name: 'Ada' });
    expect((await send({ url: '/people/x' })).errors).toEqual(['params /id type']);
    const created = await send({ url: '/people', json: { name: 'Bo' }, headers: bearer('ada') });
    expect([created.status, created.headers.location, created.json]).toEqual([201, '/people/7', { name: 'Bo', id: 7 }]);
    expect(await send({ method: 'DELETE', url: '/people/1' })).toMatchObject({ status: 204, text: '' });
    expect(await send({ method: 'HEAD', url: '/people/1' })).toMatchObject({ status: 200, text: '' });
    expect((await send({ url: '/other' })).status).toBe(404);
  });

  test.each(['/PEOPLE/x', '/people/x/', '/people/%78', '/people\\x#f', 'http://h/people/x', '//people/x'])(
    '%s reaches no handler unchecked',
    async (url) => {
      const { send } = await people({ getPerson: () => ({ status: 200, body: { name: 'Ada' } }) });
      expect([400, 404]).toContain((await send({ url })).status);
    },
  );

  test('middleware runs after security, and before the body is read', async () => {
    const seen = [];
    const note = step(framework, (incoming) => seen.push([incoming.valid.auth, incoming.valid.body]));
    const { send } = await people({ createPerson: [note, () => ({ status: 409 })] });
    const post = (token) => send({ url: '/people', text: '{', headers: { ...JSON_TYPE, ...bearer(token) } });
    expect([(await post('nobody')).status, (await post('ada')).status, (await post('guest')).status]).toEqual([
      401, 400, 400,
    ]);
    expect(seen).toEqual([
      [{ token: { id: 7 } }, undefined],
      [{}, undefined],
    ]);
  });

  test('null checks the request and its response, and passes it on', async () => {
    const { send } = await people(
      {},
      {},
      framework.handler(({ valid }) => ({ name: `${valid.params.id + 1}`, password: 'x' })),
    );
    expect((await send({ url: '/people/1' })).json).toEqual({ name: '2' });
    expect((await send({ url: '/people/x' })).status).toBe(400);
  });

  test.each([
    ['a wrong body', { status: 200, body: {} }, '/name required'],
    ['an undeclared success', { status: 202, body: {} }, ' status'],
    ['no body', { status: 200 }, ' required'],
    ['another media type', { status: 200, body: 'a', mediaType: 'text/csv' }, '/content-type mediaType'],
  ])('%s is a 500 with nothing of the answer', async (_, answer, fault) => {
    const sent = await answerTo({ 200: Person }, () => ({ ...answer, headers: { 'Set-Cookie': 'a=1' } }));
    expect([sent.status, sent.json.status, sent.headers['set-cookie'], sent.faults]).toEqual([
      500,
      500,
      undefined,
      [fault],
    ]);
  });

  test.each([
    [() => {}, 'neither returned'],
    [async () => ({ name: 'Ada' }), 'neither returned'],
    [() => ({ status: 200, name: 'Ada' }), 'unknown member, "name"'],
    [() => ({ status: 99 }), 'the status 99'],
    [() => Promise.reject(new Error('lost')), 'lost'],
  ])('%s is an error for the framework', async (handler, words) => {
    const { status, errors } = await answerTo({ 200: Person }, handler);
    expect([status, errors]).toEqual([500, [expect.stringContaining(words)]]);
  });

  test('a RequestProblem that a handler throws is written', async () => {
    const { json } = await answerTo({ 200: Person }, async () => {
      throw new RequestProblem([], { status: 403, detail: 'Not yours.' });
    });
    expect(json).toMatchObject({ status: 403, detail: 'Not yours.' });
  });

  test.each([
    ['at once', (send) => send()],
    ['later', (send) => new Promise(setImmediate).then(send)],
  ])('an answer through the framework, %s, is stripped and checked too', async (_, when) => {
    const handler = (body) => (_valid, incoming) =>
      when(() => (isKoa ? Object.assign(incoming, { body }).body : incoming.res.json(body)));
    expect((await answerTo({ 200: Person }, handler({ name: 'Ada', password: 'x' }))).json).toEqual({ name: 'Ada' });
    expect((await answerTo({ 200: Person }, handler({ name: 1 }))).status).toBe(500);
  });

  test("what is written to Node's response is checked", async () => {
    const { status, faults } = await answerTo({ 200: Person }, (_, { res }) => {
      res.writeHead(200, JSON_TYPE).end('{"name":1}');
    });
    expect([status, faults]).toEqual([500, ['/name type']]);
  });

  const content = { 'text/csv': string, 'application/json': true, 'application/yaml': Person, 'image/*': true };
  test.each([
    [{ body: 'a,é' }, 'text/csv; charset=utf-8', 'a,é'],
    [{ body: 'a', mediaType: 'application/json' }, 'application/json; charset=utf-8', '"a"'],
    [{ body: null, mediaType: 'application/json' }, 'application/json; charset=utf-8', 'null'],
    [
      { body: { name: 'A', password: 1 }, mediaType: 'application/yaml' },
      'application/yaml; charset=utf-8',
      'name: A\n',
    ],
    [{ body: Buffer.from('png'), mediaType: 'image/png' }, 'image/png', 'png'],
    [{ body: new Blob(['gif']), mediaType: 'image/gif' }, 'image/gif', 'gif'],
    [{ body: Readable.from(['p', 'ng']), headers: { 'Content-Type': 'image/png' } }, 'image/png', 'png'],
  ])('writes case %# as %s', async (answer, type, text) => {
    const sent = await answerTo({ 200: { content } }, () => ({ status: 200, ...answer }));
    expect([sent.status, sent.headers['content-type'], sent.text]).toEqual([200, type, text]);
  });

  test.each([
    ['JSON Schema', object({ id: { ...integer, format: 'int64' }, at: string })],
    ['Zod', z.object({ id: z.int64(), at: z.date() })],
  ])('encodes a body under %s, and headers', async (_, schema) => {
    const answer = {
      status: 200,
      body: { id: 2n ** 62n, at: new Date(0), other: 1 },
      headers: { Expires: new Date(0) },
    };
    const { text, headers } = await answerTo({ 200: schema }, () => answer, { codecs: { int64: codecs.bigint } });
    expect([text, headers.expires]).toEqual([
      '{"id":4611686018427387904,"at":"1970-01-01T00:00:00.000Z"}',
      'Thu, 01 Jan 1970 00:00:00 GMT',
    ]);
  });

  test.each([
    [{ createPerson: null, 'DELETE /people/:id': null }, 'There is no handler for getPerson (GET /people/:id)'],
    [{ ...nulls, getPersons: null }, 'Did you mean "getPerson"?'],
    [{ ...nulls, 'GET /people/:id': null }, 'has two handlers'],
    [{ ...nulls, getPerson: undefined }, 'must be a function'],
  ])('a mistake in the handlers throws at start-up: %#', (handlers, words) => {
    expect(() => implement(contracts, handlers, { security })).toThrow(words);
  });

  test('so does a required parameter that the path lacks', () => {
    expect(() => implement({ 'GET /people/:Id': { params } }, { 'GET /people/:Id': null })).toThrow(
      'params requires "id"',
    );
  });

  test('configure binds it, and openApiOf sees it', async () => {
    const middleware = configure({ security, stripResponses: false, onViolation() {} }).implement(contracts, {
      ...nulls,
      getPerson: () => ({ status: 200, body: { name: 'Ada', password: 'x' } }),
    });
    const { send } = await framework.serve((app) => {
      app.use(middleware);
      const { paths } = openApiOf(app.native, { info: { title: 'T', version: '1' } });
      expect(Object.keys(paths)).toEqual(['/people/{id}', '/people']);
    });
    expect((await send({ url: '/people/1' })).status).toBe(500);
  });

  test('grant works with a table and with route, and any other object is a 401', async () => {
    const contract = { security: [{ token: [] }] };
    const handler = framework.handler(({ valid }) => valid.auth);
    for (const middleware of [
      [validateRoutes({ 'GET /r': contract }, { security }), handler],
      route(contract, handler, { security }),
    ]) {
      expect((await (await serve(middleware)).send({ headers: bearer('ada') })).json).toEqual({ token: { id: 7 } });
    }
    const { send } = await serve(route(contract, handler, { security: { token: () => ({ id: 7 }) } }));
    expect((await send({ headers: bearer('ada') })).status).toBe(401);
  });

  test('operationOf tells the match, also after a refusal', async () => {
    const parameters = [{ name: 'id', in: 'path', required: true, schema: integer }];
    const paths = { '/people/{id}': { get: { 'x-cost': 3, parameters, responses: { 200: { description: '' } } } } };
    const table = loadOpenApi({ openapi: '3.1.0', info: { title: 'T', version: '1' }, paths });
    const seen = [];
    const logger = step(
      framework,
      (incoming) => void incoming.res.on('finish', () => seen.push(operationOf(incoming))),
    );
    const { send } = await serve([logger, validateRoutes(table)]);
    await send({ url: '/people/x' });
    await send({ url: '/other' });
    await expect
      .poll(() => seen)
      .toEqual([{ route: 'GET /people/{id}', contract: expect.objectContaining({ 'x-cost': 3 }) }, undefined]);
  });
});
