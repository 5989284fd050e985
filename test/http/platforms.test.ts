import * as routepact from '@routepact/express';
import express from 'express';
import { createMocks } from 'node-mocks-http';
import { describe, expect, test } from 'vitest';
import { frameworks, listen } from '../support/frameworks.js';
import { integer, object } from '../support/schemas.js';

const file = { type: 'string', format: 'binary' };
const Counter = object({ n: integer, by: { ...integer, default: 1 } });
const content = {
  'application/json': Counter,
  'application/x-www-form-urlencoded': Counter,
  'multipart/form-data': Counter,
  'text/plain': { type: 'string', maxLength: 3 },
  'image/png': file,
};
const as = (type, text) => ({ text, headers: { 'content-type': type } });

/** Parses every body before the app sees the request and keeps its bytes, as Cloud Functions does. */
function platformFor(listener) {
  const verify = (req, _, rawBody) => Object.assign(req, { rawBody });
  const parsers = [express.json({ verify }), express.text({ verify }), express.urlencoded({ verify })];
  return listen(express().use(parsers, express.raw({ verify, type: '*/*' }), (req, res) => listener(req, res)));
}

describe.each(frameworks)('$name behind a platform that parses bodies', ({ kind, library, adapter, handler }) => {
  function serve(...middleware) {
    const app = kind === 'koa' ? new library() : library();
    for (const one of middleware) app.use(one);
    return platformFor(kind === 'koa' ? app.callback() : app);
  }

  test('each kind of body is checked', async () => {
    const { send } = await serve(
      adapter.validate({ body: { content } }),
      handler(({ body }) => (Buffer.isBuffer(body) ? body.length : body)),
    );
    const form = '--b\r\nContent-Disposition: form-data; name="n"\r\n\r\n3\r\n--b--';
    expect((await send({ json: { n: 1 } })).json).toEqual({ n: 1, by: 1 });
    expect((await send(as('application/x-www-form-urlencoded', 'n=2'))).json).toEqual({ n: 2, by: 1 });
    expect((await send(as('multipart/form-data; boundary=b', form))).json).toEqual({ n: 3, by: 1 });
    expect((await send(as('text/plain', 'abc'))).json).toBe('abc');
    expect((await send(as('image/png', 'abcd'))).json).toBe(4);
    expect((await send({ json: { n: '1' } })).errors).toEqual(['body /n type']);
    expect((await send(as('application/json', ''))).errors).toEqual(['body  required']);
  });

  test('the bytes that it kept serve rawBody and forwardBody, after another contract too', async () => {
    const { send } = await serve(
      adapter.validate({}, { rawBody: true }),
      adapter.validate({ body: Counter }, { rawBody: true, forwardBody: true }),
      handler(async ({ valid, incoming }) => [`${valid.rawBody}`, `${await (incoming.req ?? incoming).toArray()}`]),
    );
    expect((await send(as('application/json', '{ "n": 1 }'))).json).toEqual(['{ "n": 1 }', '{ "n": 1 }']);
  });
});

describe('node-mocks-http', () => {
  async function run(middleware, request) {
    const { req, res } = createMocks({ method: 'POST', url: '/r', ...request });
    const passed = [];
    middleware(req, res, (error) => passed.push(error ?? req.valid));
    await new Promise(setImmediate);
    return { passed, res };
  }

  test.each([{}, { 'content-type': 'application/json', 'content-length': '7' }])(
    'the body is checked, with the headers %j',
    async (headers) => {
      const middleware = routepact.validate({ body: Counter, query: object({ q: integer }) });
      const good = await run(middleware, { url: '/r?q=2', headers, body: { n: 1 } });
      expect(good.passed).toEqual([{ body: { n: 1, by: 1 }, query: { q: 2 } }]);
      const { passed, res } = await run(middleware, { headers, body: { n: 'x' } });
      expect([passed, res.statusCode, res._getJSONData().errors[0].pointer]).toEqual([[], 400, '/n']);
    },
  );

  test('a query that is given as an object is checked', async () => {
    const middleware = routepact.validate({ query: object({ q: integer, tags: { type: 'array', items: integer } }) });
    const { passed } = await run(middleware, { query: { q: '2', tags: [1, 2] } });
    expect(passed).toEqual([{ query: { q: 2, tags: [1, 2] } }]);
    expect((await run(middleware, { query: { q: 'x' } })).res.statusCode).toBe(400);
  });

  test('so are parameters and cookies, and a table finds its route', async () => {
    const one = object({ id: integer });
    const given = { params: { id: '1' }, cookies: { id: '2' } };
    const { passed } = await run(routepact.validate({ params: one, cookies: one }), given);
    expect(passed).toEqual([{ params: { id: 1 }, cookies: { id: 2 } }]);
    const { res } = await run(routepact.validateRoutes({ 'POST /r': { body: Counter } }), { body: { n: 'x' } });
    expect(res.statusCode).toBe(400);
  });

  test('an optional body may be left out', async () => {
    const { passed } = await run(routepact.validate({ body: { content, required: false } }), {});
    expect(passed).toEqual([{ body: undefined }]);
  });

  test.each(['json', 'send'])('what res.%s sends is stripped and checked', async (method) => {
    const options = { stripResponses: true, onViolation() {} };
    const answering = (body) =>
      routepact.route({ responses: { 200: Counter } }, (_, res) => res[method](body), options);
    const { passed, res } = await run(answering({ n: 1, secret: 2 }), {});
    expect(passed).toEqual([]);
    expect(res._getJSONData()).toEqual({ n: 1 });
    expect((await run(answering({ n: 'x' }), {})).res.statusCode).toBe(500);
  });

  test('a response that is only a few stubs is refused with advice', () => {
    const errors = [];
    routepact.validate({ responses: { 200: Counter } })(createMocks().req, { json() {} }, (error) =>
      errors.push(error),
    );
    expect(errors[0].message).toContain('supertest');
  });
});
