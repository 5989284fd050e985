import { createHash } from 'node:crypto';
import { createReadStream, readFileSync } from 'node:fs';
import { connect, createServer } from 'node:http2';
import { PassThrough, Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import compression from 'compression';
import compress from 'koa-compress';
import { describe, expect, type MockInstance, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { frameworks, listen } from '../support/frameworks.js';
import { bad, good, JSON_TYPE, LEAK, object, person, string } from './samples.js';
import { answerOf, sending, step, watched, writing } from './serving.js';

const FILE = fileURLToPath(import.meta.url);
const strip = { stripResponses: true };

describe.each(frameworks)('$name', (framework) => {
  const isKoa = framework.kind === 'koa';
  const compressor = () => (isKoa ? compress : compression)({ threshold: 0 });
  const streaming = (stream, type, status = 200) => {
    const headers = { 'content-type': type };
    return isKoa
      ? (ctx) => sending(framework, stream(), status, headers)(ctx)
      : (_, res) => stream().pipe(res.status(status).set(headers));
  };

  describe.each(['before', 'after'])('with compression mounted %s', (side) => {
    const ways = {
      'an object': (value) => sending(framework, value),
      bytes: (value) => sending(framework, Buffer.from(JSON.stringify(value)), 200, JSON_TYPE),
      ...(!isKoa && {
        end: (value) => (_, res) => res.type('json').end(JSON.stringify(value)),
        writeHead: (value) => (_, res) => res.writeHead(200, JSON_TYPE).end(Buffer.from(JSON.stringify(value))),
      }),
    };
    const fetched = async (handler, setting = {}, coding = 'gzip') => {
      const { origin, faults } = await watched(framework, handler, { ...setting, [side]: [compressor()] });
      const answer = await fetch(`${origin}/r`, { headers: { 'accept-encoding': coding } });
      return {
        status: answer.status,
        coding: answer.headers.get('content-encoding'),
        json: await answer.json(),
        faults: faults(),
      };
    };

    test.each(Object.entries(ways))('judges and strips %s before it', async (_, way) => {
      expect(await fetched(way(good))).toEqual({ status: 200, coding: 'gzip', json: good, faults: [] });
      expect(await fetched(way(bad))).toMatchObject({ status: 500, json: { errors: [] }, faults: LEAK });
      for (const coding of ['gzip', 'br', 'deflate']) {
        expect(await fetched(way(bad), { options: strip }, coding)).toEqual({
          status: 200,
          coding,
          json: good,
          faults: [],
        });
      }
    });

    test('waits for an async schema', async () => {
      const responses = { 200: z.object({ id: z.number().refine(async (id) => id === 1) }) };
      expect(await fetched(sending(framework, good), { responses })).toMatchObject({ coding: 'gzip', json: good });
      expect(await fetched(sending(framework, { id: 2 }), { responses })).toMatchObject({
        status: 500,
        json: { errors: [] },
      });
    });

    test('takes a body that is written in pieces for a stream', async () => {
      const pieces = writing(framework, (res) => {
        res.writeHead(200, JSON_TYPE).write('{"id":');
        res.end('1}');
      });
      expect(await fetched(pieces)).toMatchObject({ status: 200, json: { id: 1 } });
      expect(await fetched(streaming(() => Readable.from(['{"id":', '1}']), 'application/json'))).toMatchObject({
        json: { id: 1 },
      });
    });
  });

  test('a value is stripped before it is written, so no other length is ever set', async () => {
    let setHeader: MockInstance | undefined;
    const spying = step(framework, (res) => {
      setHeader = vi.spyOn(res, 'setHeader');
    });
    const answer = await answerOf(framework, sending(framework, bad), { options: strip, before: [spying] });
    const lengths = setHeader?.mock.calls.filter(([name]) => /^content-length$/i.test(name));
    expect(answer.json).toEqual(good);
    expect(lengths?.map(([, length]) => Number(length))).toEqual([Buffer.byteLength(JSON.stringify(good))]);
  });

  describe('with ETags', () => {
    const tagging = async (ctx, next) => {
      await next();
      ctx.etag = createHash('sha1').update(JSON.stringify(ctx.body)).digest('hex');
      if (ctx.fresh) ctx.status = 304;
    };
    const before = isKoa ? [tagging] : [];

    test.each([
      ['a good body', good, {}],
      ['a stripped body', bad, strip],
    ])('%s is not sent twice', async (_, value, options) => {
      const { send, faults } = await watched(framework, sending(framework, value), {
        before,
        options,
        responses: { 200: person, default: person },
      });
      const { etag } = (await send()).headers;
      expect(await send({ headers: { 'if-none-match': etag } })).toMatchObject({
        status: 304,
        text: '',
        headers: { etag },
      });
      expect(faults()).toEqual([]);
    });

    test('the 500 has none', async () => {
      const answer = await answerOf(framework, sending(framework, bad), { before });
      expect([answer.status, answer.headers.etag]).toEqual([500, undefined]);
    });

    test.runIf(!isKoa)("Express's own is that of the stripped body, and a 304 hides no violation", async () => {
      const stripped = await answerOf(framework, sending(framework, bad), { options: strip });
      expect(stripped.headers.etag).toBe((await answerOf(framework, sending(framework, good))).headers.etag);
      const sent = { headers: { 'if-none-match': '*' } };
      expect(await answerOf(framework, sending(framework, bad), {}, sent)).toMatchObject({ status: 500, faults: LEAK });
    });

    test.runIf(!isKoa)('that of the whole body does not confirm a stripped secret', async () => {
      const whole = await answerOf(framework, sending(framework, bad), { options: { checkResponses: 'off' } });
      const { send } = await watched(framework, sending(framework, bad), { options: strip });
      const plain = await send();
      const guess = await send({ headers: { 'if-none-match': whole.headers.etag } });
      expect(guess).toMatchObject({ status: 200, json: good, headers: { ...plain.headers, date: expect.anything() } });
      expect((await send({ headers: { 'if-none-match': plain.headers.etag } })).status).toBe(304);
    });
  });

  describe('with errors', () => {
    const throwing = (error) => () => {
      throw error;
    };
    const handling = (status, body) =>
      isKoa
        ? (ctx, next) => next().catch(() => Object.assign(ctx, { status, body }))
        : (_, __, res, _next) => res.status(status).json(body);
    const responses = { 200: person, 409: object({ reason: string }, { required: ['reason'] }) };
    const handled = (status, body) =>
      answerOf(framework, throwing(new Error()), { responses, problems: handling(status, body) });

    test("the app's handler is judged where its status is declared", async () => {
      expect(await handled(503, { oh: 1 })).toMatchObject({ status: 503, json: { oh: 1 } });
      expect(await handled(409, { reason: 'x' })).toMatchObject({ status: 409, faults: [] });
      expect(await handled(409, {})).toMatchObject({ status: 500, faults: ['body /reason required'] });
    });

    test("the framework's own page and Routepact's own problems pass", async () => {
      const { RequestProblem, problems } = framework.adapter;
      expect(await answerOf(framework, throwing(Object.assign(new Error(), { status: 418 })))).toMatchObject({
        status: 418,
        faults: [],
      });
      const conflict = throwing(new RequestProblem([], { status: 409 }));
      expect(await answerOf(framework, conflict, { responses, problems: problems() })).toMatchObject({
        status: 409,
        faults: [],
      });
    });
  });

  describe('streams', () => {
    const responses = { 200: { content: { 'text/event-stream': string, 'text/plain': { const: '' } } } };

    test('events arrive while the stream is open', async () => {
      const source = new PassThrough();
      const { origin } = await watched(
        framework,
        streaming(() => source, 'text/event-stream'),
        { responses },
      );
      source.write('data: 1\n\n');
      const reader = (await fetch(`${origin}/r`)).body.getReader();
      expect(Buffer.from((await reader.read()).value).toString()).toBe('data: 1\n\n');
      source.end();
    });

    test.each([
      ['text/event-stream', 200],
      ['text/html', 500],
    ])('flushed headers with %s give a %i at once', async (type, status) => {
      const handler = writing(framework, (res) => res.writeHead(200, { 'content-type': type }).flushHeaders());
      const { origin } = await watched(framework, handler, { responses });
      expect((await fetch(`${origin}/r`)).status).toBe(status);
    });

    test('a file passes with its body unjudged', async () => {
      const handler = isKoa
        ? streaming(() => createReadStream(FILE), 'text/plain')
        : (_, res) => res.type('txt').sendFile(FILE);
      expect((await answerOf(framework, handler, { responses })).text).toBe(readFileSync(FILE, 'utf8'));
      expect(await answerOf(framework, handler)).toMatchObject({
        status: 500,
        faults: ['headers /content-type mediaType'],
      });
    });

    test('an endless one with an undeclared status is replaced and no longer read', async () => {
      const source = new Readable({ read: () => source.push('x'.repeat(1000)) });
      const answer = await answerOf(
        framework,
        streaming(() => source, 'text/plain', 201),
        { responses },
      );
      expect(answer).toMatchObject({ status: 500, json: { errors: [] }, faults: ['status  status'] });
      await expect.poll(() => source.destroyed || source.isPaused()).toBe(true);
    });

    test('keep their order behind an async schema of headers', async () => {
      const headers = z.object({}).refine(async () => true);
      const handler = streaming(() => Readable.from(['a', 'b', 'c']), 'text/plain');
      expect((await answerOf(framework, handler, { responses: { 200: { ...responses[200], headers } } })).text).toBe(
        'abc',
      );
    });
  });

  test.each([
    ['at once', (resume) => resume()],
    ['later', setImmediate],
  ])('a logger that puts end back and calls it %s sees the 500', async (_, when) => {
    const logged = [];
    const logger = step(framework, (res) => {
      const { end } = res;
      res.end = (chunk) =>
        when(() => {
          logged.push(JSON.parse(chunk).status);
          res.end = end;
          res.end(chunk);
        });
    });
    expect((await answerOf(framework, sending(framework, bad), { before: [logger] })).json.status).toBe(500);
    expect(logged).toEqual([500]);
  });

  test.runIf(isKoa)('replacing a stream is no error of the app', async () => {
    const app = new framework.library().use(
      framework.adapter.validate({ responses: { 200: person } }, { onViolation() {} }),
    );
    const errors = [];
    const source = createReadStream(FILE, { highWaterMark: 16 });
    app.on('error', (error) => errors.push(error)).use(streaming(() => source, 'text/plain'));
    expect((await (await listen(app.callback())).send()).status).toBe(500);
    await expect.poll(() => source.closed).toBe(true);
    expect(errors).toEqual([]);
  });

  test.runIf(isKoa)('works over HTTP/2', async () => {
    const app = new framework.library().use(
      framework.adapter.validate({ responses: { 200: person } }, { onViolation() {} }),
    );
    app.use((ctx) => sending(framework, ctx.path === '/good' ? good : bad)(ctx));
    const server = createServer(app.callback());
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    const client = connect(`http://127.0.0.1:${server.address().port}`);
    onTestFinished(() => client.close(() => server.close()));
    const get = async (path) => JSON.parse(Buffer.concat(await client.request({ ':path': path }).toArray()));
    expect([await get('/good'), (await get('/bad')).status]).toEqual([good, 500]);
  });

  describe.each(['before', 'after'])('with a session store mounted %s', (side) => {
    /** Sends all but the last byte at once, and that when the session is saved, as express-session does. */
    const session = step(framework, (res) => {
      const { end, write } = res;
      res.end = (chunk) => {
        const bytes = Buffer.from(chunk);
        if (!res._header) res._implicitHeader();
        write.call(res, bytes.subarray(0, -1));
        setImmediate(() => end.call(res, bytes.subarray(-1)));
        return res;
      };
    });

    test('a body that it splits is judged and stripped whole', async () => {
      const answer = (value, options?) =>
        answerOf(framework, sending(framework, value), { [side]: [session], options });
      expect(await answer(good)).toMatchObject({ status: 200, json: good });
      expect(await answer(bad)).toMatchObject({ status: 500, json: { status: 500 }, faults: LEAK });
      expect(await answer(bad, strip)).toMatchObject({ status: 200, text: JSON.stringify(good) });
    });
  });

  test('a client that has gone is no violation', async () => {
    const done = vi.fn();
    const leaving = (res) => new Promise((resolve) => res.on('close', resolve).socket.destroy());
    const handler = isKoa
      ? (ctx) => leaving(ctx.res).then(() => done(Object.assign(ctx, { body: good })))
      : (_, res) => leaving(res).then(() => done(res.end()));
    const { send, faults } = await watched(framework, handler);
    await expect(send()).rejects.toThrow();
    await expect.poll(() => done).toHaveBeenCalled();
    expect(faults()).toEqual([]);
  });

  test.each([
    ['at once', {}],
    ['after reading a body', { body: {} }],
    ['after a security handler', { security: [{ key: [] }] }],
  ])('a response that cannot be watched is an error for the framework, %s', async (_, demands) => {
    const handler = vi.fn();
    const options = {
      security: { key: () => true },
      securitySchemes: { key: { type: 'apiKey', in: 'header', name: 'key' } },
    };
    const { send } = await framework.serve((app) => {
      app.use(step(framework, (res) => Object.defineProperty(res, 'end', { value: res.end })));
      app.on('POST', '/r', framework.adapter.route({ ...demands, responses: { 200: person } }, handler, options));
    });
    expect((await send({ json: {}, headers: { key: 'k' } })).status).toBe(500);
    expect(handler).not.toHaveBeenCalled();
  });
});

describe.each(frameworks.filter(({ kind }) => kind === 'koa'))('$name, with middleware further up', (framework) => {
  const afterwards = (change) => ({ before: [(ctx, next) => next().then(() => change(ctx))] });

  test('that changes the body in place', async () => {
    const setting = afterwards((ctx) => Object.assign(ctx.body, bad));
    expect((await answerOf(framework, sending(framework, { ...good }), setting)).faults).toEqual(LEAK);
  });

  test('that puts the body in an envelope', async () => {
    const responses = { 200: object({ data: person }, { required: ['data'] }) };
    const setting = {
      responses,
      options: strip,
      ...afterwards((ctx) => Object.assign(ctx, { body: { data: ctx.body } })),
    };
    expect((await answerOf(framework, sending(framework, bad), setting)).json).toEqual({ data: good });
  });

  test('that sets the only body', async () => {
    const setting = afterwards((ctx) => Object.assign(ctx, { body: bad }));
    expect((await answerOf(framework, () => {}, setting)).faults).toEqual(LEAK);
  });

  test('whose headers outlive a violation, but for cookies', async () => {
    const setting = afterwards((ctx) => ctx.set({ 'x-time': '1', 'set-cookie': 'session=1' }));
    const { status, headers } = await answerOf(framework, sending(framework, bad), setting);
    expect([status, headers['x-time'], headers['set-cookie']]).toEqual([500, '1', undefined]);
  });
});
