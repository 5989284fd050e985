import { brotliCompressSync, deflateRawSync, gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { cases } from '../http/cases.js';
import { frameworks } from '../support/frameworks.js';
import { bad, good, integer, JSON_TYPE, LEAK, object, person, string } from './samples.js';
import { answerOf, sending, watched, writing } from './serving.js';

const text = JSON.stringify;

describe.each(frameworks)('$name', (framework) => {
  const typed = (type, body, more?) => sending(framework, body, 200, { 'content-type': type, ...more });
  const raw = (write) => writing(framework, write);
  const ways = {
    'an object': (value) => sending(framework, value),
    'an instance': (value) => sending(framework, Object.assign(new (class Person {})(), value)),
    toJSON: (value) => sending(framework, { id: 'hidden', toJSON: () => value }),
    'a string': (value) => typed('application/json', text(value)),
    'a Buffer': (value) => typed('application/json', Buffer.from(text(value))),
    'a +json type': (value) => typed('application/hal+json', text(value)),
    'UTF-16': (value) => typed('application/json; charset=utf-16le', Buffer.from(text(value), 'utf16le')),
    'a byte-order mark': (value) => typed('application/json', `\ufeff${text(value)}`),
    'gzipped bytes': (value) => typed('application/json', gzipSync(text(value)), { 'content-encoding': 'gzip' }),
    'Brotli bytes': (value) => typed('application/json', brotliCompressSync(text(value)), { 'content-encoding': 'br' }),
    'bare deflate': (value) =>
      typed('application/json', deflateRawSync(text(value)), { 'content-encoding': 'deflate' }),
    'end with a string': (value) => raw((res) => res.setHeader('content-type', 'application/json').end(text(value))),
    'end with bytes': (value) =>
      raw((res) => res.setHeader('content-type', 'application/json').end(new TextEncoder().encode(text(value)))),
    'end with base64': (value) =>
      raw((res) => res.writeHead(200, JSON_TYPE).end(Buffer.from(text(value)).toString('base64'), 'base64')),
    'writeHead, then end': (value) => raw((res) => res.writeHead(200, 'Fine', JSON_TYPE).end(text(value))),
    'writeHead with a list': (value) =>
      raw((res) => res.writeHead(200, ['Content-Type', 'application/json']).end(text(value))),
    'end, later': (value) => raw((res) => void setImmediate(() => res.writeHead(200, JSON_TYPE).end(text(value)))),
    ...(framework.kind === 'express' && {
      json: (value) => (_, res) => res.json(value),
      jsonp: (value) => (_, res) => res.jsonp(value),
    }),
  };

  describe.each(Object.entries(ways))('sent as %s', (_, way) => {
    test('a good body goes out as it would unchecked', async () => {
      const fetched = async (options) => {
        const answer = await fetch(`${(await watched(framework, way(good), { options })).origin}/r`);
        const headers = { ...Object.fromEntries(answer.headers), date: '' };
        return {
          line: `${answer.status} ${answer.statusText}`,
          headers,
          bytes: Buffer.from(await answer.arrayBuffer()),
        };
      };
      expect(await fetched({})).toEqual(await fetched({ checkResponses: 'off' }));
    });

    test('a bad one becomes a 500', async () => {
      expect(await answerOf(framework, way(bad))).toMatchObject({ status: 500, faults: LEAK, json: { errors: [] } });
    });

    test('a bad one is stripped on request', async () => {
      const { origin } = await watched(framework, way(bad), { options: { stripResponses: true } });
      expect(await (await fetch(`${origin}/r`)).json()).toEqual(good);
    });
  });

  test.each(Object.entries(cases).filter(([, { reply }]) => reply))(
    '%s',
    async (_, { contract, reply, expect: want }) => {
      const handler = 'json' in reply ? sending(framework, reply.json) : typed('application/json', reply.text);
      const answer = await answerOf(framework, handler, contract);
      expect(answer.status).toBe(want.status);
      if (want.result) expect(answer.json).toEqual(want.result);
      if (want.without) expect(answer.text).not.toContain(want.without);
    },
  );

  test('does not parse back what it has serialised', async () => {
    const parse = vi.spyOn(JSON, 'parse');
    onTestFinished(() => parse.mockRestore());
    const parses = async (way) => {
      const { origin } = await watched(framework, ways[way](good));
      parse.mockClear();
      const body = await (await fetch(`${origin}/r`)).text();
      return parse.mock.calls.some(([given]) => given === body);
    };
    expect([await parses('an object'), await parses('toJSON'), await parses('a string')]).toEqual([false, false, true]);
  });

  test.each([true, false])('sends the bytes and headers of an unchecked response (the first: %s)', async (isFirst) => {
    const value = { ...good, at: new Date(0), gone: undefined, text: '"<\n語😀', n: [0.25, 1 / 3, Number.NaN] };
    const [checked, unchecked] = await Promise.all(
      ['enforce', 'off'].map(async (checkResponses) => {
        const { text, headers } = await answerOf(framework, sending(framework, value), {
          isFirst,
          options: { checkResponses },
        });
        return { text, headers: Object.entries({ ...headers, date: undefined }) };
      }),
    );
    expect(checked).toEqual(unchecked);
    expect((await answerOf(framework, sending(framework, bad), { isFirst })).faults).toEqual(LEAK);
  });

  test('a value that cannot be serialised is an error for the framework', async () => {
    const quiet = vi.spyOn(console, 'error').mockReturnValue();
    onTestFinished(() => quiet.mockRestore());
    expect(await answerOf(framework, sending(framework, { id: 1n }))).toMatchObject({ status: 500, faults: [] });
  });

  describe('rows that can be read only once', () => {
    const once = (rows) => ({ toJSON: () => [...rows] });

    test.each([
      ['a boxed number', Object(1)],
      ['a deep value', Array.from({ length: 200 }).reduce((inner) => [inner], 1)],
    ])('are sent whole beside %s', async (_, rare) => {
      const answer = await answerOf(framework, sending(framework, { id: 1, rows: once([1, 2].values()), rare }));
      expect(answer.text).toBe(text({ id: 1, rows: [1, 2], rare }));
    });

    test('fail the response when reading them fails', async () => {
      const quiet = vi.spyOn(console, 'error').mockReturnValue();
      onTestFinished(() => quiet.mockRestore());
      function* rows() {
        yield 1;
        throw Object.assign(new Error('The cursor is lost'), { status: 503 });
      }
      const answer = await answerOf(framework, sending(framework, { id: 1, rows: once(rows()) }));
      expect(answer).toMatchObject({ status: 503, faults: [] });
    });
  });

  test.runIf(framework.kind === 'koa')("a logger finds the handler's own object in ctx.body", async () => {
    const seen = [];
    const logger = async (ctx, next) => {
      ctx.res.once('finish', () => seen.push(ctx.body));
      await next();
      seen.push(ctx.body);
    };
    await answerOf(framework, sending(framework, good), { before: [logger] });
    expect(seen.map((body) => body === good)).toEqual([true, true]);
  });

  test('judges what was serialised, not what the value says when asked again', async () => {
    let reads = 0;
    const fickle = {
      get id() {
        return reads++ === 0 ? 'x' : 1;
      },
    };
    expect((await answerOf(framework, sending(framework, fickle))).faults).toEqual(['body /id type']);
    const hidden = Object.defineProperty({}, 'id', { value: 1 });
    expect((await answerOf(framework, sending(framework, hidden))).faults).toEqual(['body /id required']);
    const responses = { 200: object({ at: { type: 'string', format: 'date-time' }, n: { type: 'null' } }) };
    expect((await answerOf(framework, sending(framework, { at: new Date(), n: NaN }), { responses })).status).toBe(200);
  });

  test.each([
    ['broken JSON', typed('application/json', '{"id":'), 'body  syntax'],
    ['bytes that are no UTF-8', typed('application/json', Buffer.from('"\xff"', 'latin1')), 'body  encoding'],
    ['another media type', typed('text/html', text(good)), 'headers /content-type mediaType'],
    ['no media type', raw((res) => res.end(text(good))), 'headers /content-type mediaType'],
    ['no body', raw((res) => res.end()), 'body  required'],
    ['an undeclared success', sending(framework, good, 201), 'status  status'],
  ])('refuses %s', async (_, handler, fault) => {
    const { origin, faults } = await watched(framework, handler);
    expect((await fetch(`${origin}/r`)).status).toBe(500);
    expect(faults()).toEqual([fault]);
  });

  test.each([
    ['deflate', JSON.stringify(good, null, 2), person],
    ['br', '75', integer],
  ])('takes no plain text for %s data because it starts like some', async (coding, body, schema) => {
    const handler = typed('application/json', Buffer.from(body), { 'content-encoding': coding });
    const answer = await answerOf(framework, handler, { responses: { 200: schema } });
    expect(answer).toMatchObject({ status: 200, text: body, faults: [] });
  });

  test('reads text by the charset that the client is told', async () => {
    const responses = { 200: { content: { 'text/plain': { const: 'Zoë' } } } };
    const latin = (encoding) =>
      raw((res) => res.setHeader('content-type', 'text/plain; charset=latin1').end('Zoë', encoding));
    expect((await answerOf(framework, latin('latin1'), { responses })).faults).toEqual([]);
    expect((await answerOf(framework, latin('utf8'), { responses })).faults).toEqual(['body  const']);
  });

  test.each([
    ['text/plain', { type: 'string', maxLength: 3 }, 'abc', 'abcd'],
    ['text/*', integer, '12', '1.5'],
    ['image/*', { type: 'string', format: 'binary', maxLength: 2 }, Buffer.from([255, 0]), Buffer.alloc(3)],
  ])('checks %s', async (range, schema, fits, misfits) => {
    const responses = { 200: { content: { [range]: schema } } };
    const type = range.replace('*', 'plain');
    expect((await answerOf(framework, typed(type, fits), { responses })).status).toBe(200);
    expect((await answerOf(framework, typed(type, misfits), { responses })).status).toBe(500);
  });

  test('does not hold XML against a schema of its structure', async () => {
    const responses = { 200: { content: { 'application/xml': person } } };
    expect((await answerOf(framework, typed('application/xml', '<a/>'), { responses })).status).toBe(200);
  });

  test('takes the exact status, then its range, then default', async () => {
    const says = (word) => object({ by: { const: word } });
    const responses = { 404: says('exact'), '4XX': says('range'), default: says('default') };
    for (const [status, by] of [
      [404, 'exact'],
      [409, 'range'],
      [503, 'default'],
      [200, 'default'],
    ] as const) {
      expect((await answerOf(framework, sending(framework, { by }, status), { responses })).faults).toEqual([]);
      expect((await answerOf(framework, sending(framework, { by: '' }, status), { responses })).faults).toEqual([
        'body /by const',
      ]);
    }
  });

  test.each([302, 404, 503])('lets an undeclared %i through', async (status) => {
    expect(await answerOf(framework, sending(framework, 'Oh', status))).toMatchObject({
      status,
      text: 'Oh',
      faults: [],
    });
  });

  test('checks declared headers in any case, converted from text', async () => {
    const headers = object(
      { 'X-Left': { ...integer, minimum: 0 }, ETag: string },
      { required: ['X-Left', 'Content-Length'] },
    );
    const responses = { 200: { content: { 'application/json': person }, headers } };
    const faultsOf = async (set) =>
      (await answerOf(framework, sending(framework, good, 200, set), { responses })).faults;
    expect(await faultsOf({ 'x-left': 3 })).toEqual([]);
    expect(await faultsOf({ 'x-left': '-1' })).toEqual(['headers /X-Left minimum']);
    expect(await faultsOf({})).toEqual(['headers /X-Left required']);
  });

  describe('without a body', () => {
    const isKoa = framework.kind === 'koa';
    const bare = (status) => (isKoa ? (ctx) => Object.assign(ctx, { status }) : (_, res) => res.sendStatus(status));
    const redirect = isKoa ? (ctx) => ctx.redirect('/there') : (_, res) => res.redirect('/there');

    test("the framework's own words count as none", async () => {
      expect((await answerOf(framework, bare(201), { responses: { 201: null } })).status).toBe(201);
      expect((await answerOf(framework, bare(200))).faults).toEqual(['headers /content-type mediaType']);
      expect((await answerOf(framework, sending(framework, good), { responses: { 200: null } })).faults).toEqual([
        'body  unexpectedBody',
      ]);
    });

    test.each(['text/html', 'text/plain', 'application/json'])(
      'a redirect for %s is judged by its headers',
      async (accept) => {
        const to = (place) => ({ responses: { 302: { headers: object({ Location: { const: place } }) } } });
        expect((await answerOf(framework, redirect, to('/there'), { headers: { accept } })).status).toBe(302);
        const refused = await answerOf(framework, redirect, to('/here'), { headers: { accept } });
        expect([refused.status, refused.headers.location]).toEqual([500, undefined]);
      },
    );

    test.each([204, 304])('%i needs none', async (status) => {
      expect((await answerOf(framework, bare(status), { responses: { [status]: person } })).status).toBe(status);
    });

    test('HEAD needs none, and fares as GET would', async () => {
      const head = (handler, options?) => answerOf(framework, handler, { options }, { method: 'HEAD' });
      for (const handler of [sending(framework, good), bare(200), raw((res) => res.end())]) {
        expect((await head(handler)).status).toBe(200);
      }
      expect(await head(sending(framework, bad))).toMatchObject({ status: 500, text: '', faults: LEAK });
      const stripped = await head(sending(framework, bad), { stripResponses: true });
      expect(stripped.headers['content-length']).toBe(`${Buffer.byteLength(text(good))}`);
    });
  });

  test('a head that is held back looks sent, keeps repeated headers, and calls back', async () => {
    const seen = [];
    const handler = raw((res) => {
      res.writeHead(200, ['Content-Type', 'application/json', 'Set-Cookie', 'a=1', 'Set-Cookie', 'b=2']);
      seen.push(res.headersSent);
      res.statusCode = 404;
      res.end(text(good), () => seen.push('ended'));
    });
    expect(await answerOf(framework, handler)).toMatchObject({
      status: 200,
      headers: { 'set-cookie': ['a=1', 'b=2'] },
    });
    await expect.poll(() => seen).toEqual([true, 'ended']);
  });
});

describe.each(frameworks.filter(({ kind }) => kind === 'express'))('$name', (framework) => {
  const json = (value) => (_, res) => res.json(value);

  test("judges after the app's replacer", async () => {
    const hiding = { 'json replacer': (key, value) => (key === 'password' ? undefined : value) };
    expect((await answerOf(framework, json(bad), { settings: hiding })).json).toEqual(good);
    const spoiling = { 'json replacer': (key, value) => (key === 'id' ? `${value}` : value) };
    expect((await answerOf(framework, json(good), { settings: spoiling })).faults).toEqual(['body /id type']);
  });

  test('stripping keeps its spaces and escapes', async () => {
    const setting = { settings: { 'json spaces': 2, 'json escape': true }, options: { stripResponses: true } };
    const answer = await answerOf(framework, json({ ...bad, name: '<' }), setting);
    expect(answer.text).toBe('{\n  "id": 1,\n  "name": "\\u003c"\n}');
  });

  test('judges the JSON inside a JSONP call', async () => {
    const call = (value, options?) =>
      answerOf(framework, (_, res) => res.jsonp(value), { options }, { url: '/r?callback=a.b[0]' });
    const answer = await call(good);
    expect(answer.text).toContain(`a.b[0](${text(good)});`);
    expect(await call(bad)).toMatchObject({ status: 500, faults: LEAK });
    expect((await call(bad, { stripResponses: true })).text).toBe(answer.text);
  });

  describe.each(['before', 'after'])('with a wrapper mounted %s', (side) => {
    const wrappers = {
      json: (value) => ({ ...value, password: 'x' }),
      send: (body) => body.replace('{', '{"password":"x",'),
    };
    test.each(Object.entries(wrappers))('judges what a wrapped %s makes of the body', async (name, change) => {
      const wrap = (_, res, next) => {
        const inner = res[name];
        res[name] = (body) => inner.call(res, change(body));
        next();
      };
      expect((await answerOf(framework, json(good), { [side]: [wrap] })).faults).toEqual(LEAK);
    });
  });

  test("uses a changed copy of Express's json", async () => {
    const sub = framework.library().get('/r', json(good));
    sub.response.json = function (value) {
      this.app.get('json escape');
      this.set('Content-Type', 'application/json');
      return this.send(text({ ...value, name: 'Ada' }));
    };
    expect((await answerOf(framework, sub)).json.name).toBe('Ada');
  });

  test("uses a sub-app's own json", async () => {
    const sub = framework.library().get('/r', json(good));
    sub.response.json = function (value) {
      return this.type('json').send(text({ ...value, password: 'x' }));
    };
    expect((await answerOf(framework, sub)).faults).toEqual(LEAK);
  });
});
