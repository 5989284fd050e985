import { EventEmitter, on } from 'node:events';
import { get } from 'node:http';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { brotliCompressSync, createGzip, gzipSync } from 'node:zlib';
import { codecs } from '@routepact/core';
import { loadOpenApi, toOpenApi } from '@routepact/core/openapi';
import compression from 'compression';
import { createParser } from 'eventsource-parser';
import koaCompress from 'koa-compress';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { integer, object, string } from '../http/serving.js';
import { frameworks } from '../support/frameworks.js';
import { writing } from './serving.js';

const [EVENTS, LINES, SEQUENCE] = ['text/event-stream', 'application/jsonl', 'application/json-seq'];
const Row = object({ n: integer, secret: { writeOnly: true } }, { required: ['n'] });
const Event = object({ event: string, id: string, retry: integer, data: Row });
const listOf = (items, more?) => ({ type: 'array', items, ...more });

/** Reads a response as it comes. `ended` resolves to whether it was complete. */
function open(origin: string, headers = {}) {
  return new Promise((resolve, reject) => {
    const request = get(`${origin}/r`, { headers }, (response) => {
      let text = '';
      const ended = new Promise((done) => response.on('error', () => {}).on('close', () => done(response.complete)));
      const read = () => {
        response.setEncoding('utf8').on('data', (chunk) => {
          text += chunk;
        });
        return ended;
      };
      resolve({ response, read, text: () => text, leave: () => request.destroy() });
    }).on('error', reject);
    onTestFinished(() => void request.destroy());
  });
}

async function whole({ origin, faults }, headers?) {
  const { response, read, text } = await open(origin, headers);
  const isComplete = await read();
  return { status: response.statusCode, headers: response.headers, text: text(), isComplete, faults: faults() };
}

function eventsIn(text: string) {
  const events = [];
  createParser({ onEvent: (event) => events.push(event) }).feed(text);
  return events;
}

/** Waits until a counter has stopped growing. */
async function settled(count: () => number) {
  for (let last = -1; count() !== last; await sleep(150)) last = count();
  return count();
}

describe.each(frameworks)('$name', (framework) => {
  const { adapter, kind } = framework;
  const compressing = () => (kind === 'koa' ? koaCompress({ threshold: 0 }) : compression({ threshold: 0 }));

  async function serve(type, schema, mount, options = {}, before = []) {
    const [violations, errors] = [[], []];
    const contract = { responses: { 200: { content: { [type]: schema } } } };
    const served = await framework.serve((app) => {
      app.use(...before, ...mount(contract, { onViolation: (violation) => violations.push(violation), ...options }));
      if (kind === 'koa') app.native.on('error', (error) => errors.push(error.message));
      else app.use((error, _req, _res, _next) => errors.push(error.message));
    });
    const faults = () => violations.flatMap(({ issues }) => issues.map(({ pointer, code }) => `${pointer} ${code}`));
    return { ...served, faults, errors };
  }

  const returning = (items) => (contract, options) => [
    adapter.implement({ 'GET /r': contract }, { 'GET /r': () => ({ status: 200, body: items }) }, options),
  ];

  describe('an iterable that a handler returns', () => {
    test.each([
      [LINES, '{"n":1}\n{"n":2}\n'],
      ['application/x-ndjson', '{"n":1}\n{"n":2}\n'],
      [SEQUENCE, '\x1e{"n":1}\n\x1e{"n":2}\n'],
    ])('is stripped and written as %s', async (type, text) => {
      const served = await serve(
        type,
        listOf(Row),
        returning(
          new Set([
            { n: 1, secret: 1 },
            { n: 2, other: 1 },
          ]),
        ),
      );
      expect(await whole(served)).toMatchObject({ text, isComplete: true, faults: [] });
    });

    test.each([
      ['JSON Schema', listOf(object({ at: string, id: { ...integer, format: 'int64' } }))],
      ['Zod', z.array(z.object({ at: z.date(), id: z.int64() }))],
    ])('is encoded under %s', async (_, schema) => {
      const items = [{ at: new Date(0), id: 2n ** 62n, other: 1 }];
      const { text } = await whole(await serve(LINES, schema, returning(items), { codecs: { int64: codecs.bigint } }));
      expect(text).toBe('{"at":"1970-01-01T00:00:00.000Z","id":4611686018427387904}\n');
    });

    test.each([
      ['JSON Schema', listOf(Row), 'type'],
      ['Zod', z.array(z.object({ n: z.int() })).min(2), 'type'],
      ['async Zod', z.array(z.object({ n: z.any().refine(async (n) => n !== 'x') })), 'custom'],
      ['Zod 3', z3.array(z3.object({ n: z3.number() })), 'custom'],
    ])('is cut at an item that breaks its %s, and closed', async (_, schema, code) => {
      const closed = vi.fn();
      async function* items() {
        try {
          yield* [{ n: 1 }, { n: 'x' }, { n: 3 }];
        } finally {
          closed();
        }
      }
      const served = await serve(LINES, schema, returning(items()));
      expect(await whole(served)).toMatchObject({ text: '{"n":1}\n', isComplete: false, faults: [`/1/n ${code}`] });
      expect([closed.mock.calls.length, served.errors]).toEqual([1, []]);
    });

    test("goes on under 'report'", async () => {
      const served = await serve(LINES, listOf(Row), returning([{}, { n: 1 }]), { checkResponses: 'report' });
      expect(await whole(served)).toMatchObject({ text: '{}\n{"n":1}\n', isComplete: true, faults: ['/0/n required'] });
    });

    test.each([
      [{ minItems: 3 }, [1, 2], '1\n2\n', [' minItems']],
      [{ maxItems: 1 }, [1, 2], '1\n', [' maxItems']],
      [{ minItems: 2, prefixItems: [string] }, ['a', 1, 2], '"a"\n1\n2\n', []],
      [{ prefixItems: [string] }, ['a', 1, 'b'], '"a"\n1\n', ['/2 type']],
    ])('keeps to %j', async (rules, items, text, faults) => {
      const served = await serve(LINES, listOf(integer, rules), returning(items));
      expect(await whole(served)).toMatchObject({ text, faults, isComplete: faults.length === 0 });
    });

    test("no text forges an event, and none that the format can't carry is sent", async () => {
      const data = 'a\n\nevent: forged\r\ndata: b\r\rid: 9';
      const items = [{ data }, { event: 'x\n\ndata: forged', data: '' }];
      const served = await serve(EVENTS, listOf(object({ event: string, data: string })), returning(items));
      const { text, faults, isComplete } = await whole(served);
      expect(eventsIn(text)).toEqual([{ data: 'a\n\nevent: forged\ndata: b\n\nid: 9' }]);
      expect([faults, isComplete]).toEqual([['/1/event unwritable'], false]);
    });

    test('each event arrives at once, also through compression, and the source is closed when the client goes', async () => {
      const source = new EventEmitter();
      const events = on(source, 'item');
      const items = { [Symbol.asyncIterator]: () => items, return: () => events.return(), next };
      async function next() {
        const { done, value } = await events.next();
        return { done, value: value?.[0] };
      }
      const served = await serve(EVENTS, listOf(Event), returning(items), {}, [compressing()]);
      const { read, text, leave } = await open(served.origin, { 'accept-encoding': 'gzip' });
      read();
      source.emit('item', { event: 'row', id: '7', retry: 5, data: { n: 1, secret: 1 } });
      await vi.waitFor(() => expect(text()).toBe('event: row\nid: 7\nretry: 5\ndata: {"n":1}\n\n'));
      leave();
      await vi.waitFor(() => expect(source.listenerCount('item')).toBe(0));
      expect(served.errors).toEqual([]);
    });

    test('a slow reader slows the producer', async () => {
      let count = 0;
      function* endless() {
        for (;;) yield `${count++}`.padEnd(10_000);
      }
      const { leave } = await open((await serve(LINES, listOf(string), returning(endless()))).origin);
      expect(await settled(() => count)).toBeLessThan(3000);
      leave();
    });

    test('what the source throws cuts the connection, and reaches the framework', async () => {
      function* items() {
        yield { n: 1 };
        throw new Error('lost the database');
      }
      const served = await serve(LINES, listOf(Row), returning(items()));
      expect(await whole(served)).toMatchObject({ text: '{"n":1}\n', isComplete: false });
      await vi.waitFor(() => expect(served.errors).toEqual(['lost the database']));
    });

    test('HEAD reads nothing, and closes a Readable', async () => {
      const items = Readable.from([{ n: 1 }]);
      const { status, text } = await (await serve(LINES, listOf(Row), returning(items))).send({ method: 'HEAD' });
      expect([status, text]).toEqual([200, '']);
      await vi.waitFor(() => expect([items.destroyed, items.readableDidRead]).toEqual([true, false]));
    });

    test('is checked alike under the document that is written for it', async () => {
      const mount = (contract, options) => {
        const document = toOpenApi({ 'GET /r': contract }, { info: { title: 'T', version: '1' } });
        return returning([{ data: { n: 1, secret: 1 } }, { data: {} }])(loadOpenApi(document)['GET /r'], options);
      };
      const { text, faults } = await whole(await serve(EVENTS, listOf(Event), mount));
      expect([text, faults]).toEqual(['data: {"n":1}\n\n', ['/1/data/n required']]);
    });
  });

  describe('checkStreams', () => {
    const checked =
      (...after) =>
      (contract, options) => [adapter.validate(contract, { checkStreams: true, ...options }), ...after];
    const written = (type, pieces, headers = {}) =>
      writing(framework, (res) => {
        res.writeHead(200, { 'content-type': type, ...headers });
        for (const piece of pieces) res.write(piece);
        res.end();
      });
    const piped = (type, stream, headers = {}) =>
      kind === 'koa'
        ? (ctx) => void Object.assign(ctx, { body: stream }).set({ 'content-type': type, ...headers })
        : (_, res) => stream.pipe(res.set({ 'content-type': type, ...headers }));
    const bytewise = (text) => [...Buffer.from(text)].map((byte) => Buffer.of(byte));
    const strip = { stripResponses: true };

    test('events are checked however they are cut, and comments pass', async () => {
      const text = ': hé\r\n\r\nid: 1\r\ndata: {"n":\r\ndata: 1}\r\n\r\ndata: {"n":"x"}\n\ndata: {"n":3}\n\n';
      const answer = await whole(await serve(EVENTS, listOf(Event), checked(written(EVENTS, bytewise(text)))));
      expect(answer).toMatchObject({ text: text.split('data: {"n":"x"')[0], isComplete: false });
      expect(answer.faults).toEqual(['/1/data/n type']);
    });

    test.each([
      [
        EVENTS,
        Event,
        'event: a\ndata: {"secret":1,"n":9007199254740993}\n\n',
        'event: a\ndata: {"n":9007199254740993}\n\n',
      ],
      [LINES, Row, '{"n":1,"secret":1}\n\n{"secret":1, "n":2}', '{"n":1}\n\n{"n":2}'],
      [SEQUENCE, Row, '\x1e{"n":1,\n"secret":1}\n', '\x1e{"n":1}\n'],
    ])('a piped %s is stripped', async (type, item, text, stripped) => {
      const handler = piped(type, Readable.from(bytewise(text)), { 'content-length': text.length });
      const answer = await whole(await serve(type, listOf(item), checked(handler), strip));
      expect([answer.text.replaceAll('{ ', '{'), answer.isComplete, answer.faults]).toEqual([stripped, true, []]);
    });

    test.each([
      ['no JSON', ['{"n":1}\n{"n":\n'], '/1 syntax'],
      ['no UTF-8', ['{"n":1}\n', Buffer.of(0xff)], ' encoding'],
      ['too long', ['{"n":1}\n', '1'.repeat(101)], ' size'],
    ])('a line that is %s is a violation', async (_, pieces, fault) => {
      const options = { limits: { responseBytes: 100 } };
      const served = await serve(LINES, listOf(Row), checked(written(LINES, pieces)), options);
      expect(await whole(served)).toMatchObject({ text: '{"n":1}\n', isComplete: false, faults: [fault] });
    });

    test('an async schema keeps the order, and a pipe flowing', async () => {
      const lines = Array.from({ length: 300 }, (_, n) => `${JSON.stringify(`${n}`.padEnd(2000))}\n`);
      const schema = z.array(z.string().refine(async () => true));
      const answer = await whole(await serve(LINES, schema, checked(piped(LINES, Readable.from(lines)))));
      expect([answer.text === lines.join(''), answer.isComplete]).toEqual([true, true]);
    });

    test('a compressed stream is read, and sent plain', async () => {
      const source = Readable.from(['{"n":1,"secret":1}\n'.repeat(20_000)]).pipe(createGzip());
      const handler = piped(LINES, source, { 'content-encoding': 'gzip' });
      const { text, headers } = await whole(await serve(LINES, listOf(Row), checked(handler), strip));
      expect([text === '{"n":1}\n'.repeat(20_000), headers['content-encoding']]).toEqual([true, undefined]);
    });

    test('a slow reader slows a pipe', async () => {
      let count = 0;
      function* endless() {
        for (;;) yield `"${`${count++}`.padEnd(10_000)}"\n`;
      }
      const served = await serve(LINES, listOf(string), checked(piped(LINES, Readable.from(endless()))));
      const { leave } = await open(served.origin);
      expect(await settled(() => count)).toBeLessThan(3000);
      leave();
    });

    test.each(['before', 'after'])('compression that is mounted %s holds no event back', async (where) => {
      const source = new Readable({ read() {} });
      source.push('data: {"n":1,"secret":1}\n\n');
      const handler =
        kind === 'koa'
          ? piped(EVENTS, source)
          : (_, res) => source.pipe(res.writeHead(200, { 'content-type': EVENTS }));
      const mount = where === 'after' ? checked(compressing(), handler) : checked(handler);
      const { origin } = await serve(EVENTS, listOf(Event), mount, strip, where === 'before' ? [compressing()] : []);
      const reader = (await fetch(`${origin}/r`, { headers: { 'accept-encoding': 'gzip' } })).body.getReader();
      expect(Buffer.from((await reader.read()).value).toString()).toBe('data: {"n":1}\n\n');
      await reader.cancel();
    });

    test('events that are sent in one piece are checked whole', async () => {
      const handler = writing(framework, (res) => res.setHeader('content-type', EVENTS).end('data: {}\n\n'));
      const answer = await whole(await serve(EVENTS, listOf(Event), checked(handler)));
      expect(answer).toMatchObject({ status: 500, faults: ['/0/data/n required'] });
    });

    const JSON_TYPE = 'application/json';
    const secret = '{"n":1,"secret":"hunter2"}';

    test.each([
      ['plain', secret, {}],
      ['gzipped', gzipSync(secret), { 'content-encoding': 'gzip' }],
      ['Brotli', brotliCompressSync(secret), { 'content-encoding': 'br' }],
    ])('%s JSON in pieces is refused, or stripped', async (_, bytes, headers) => {
      const mount = () => checked(piped(JSON_TYPE, Readable.from(bytewise(bytes)), headers));
      const refused = await whole(await serve(JSON_TYPE, Row, mount()));
      expect(refused).toMatchObject({ status: 500, isComplete: true, faults: ['/secret writeOnly'] });
      const { origin } = await serve(JSON_TYPE, Row, mount(), strip);
      expect(await (await fetch(`${origin}/r`)).text()).toBe('{"n":1}');
    });

    test('good JSON goes as it was written, also through compression', async () => {
      const mount = checked(piped(JSON_TYPE, Readable.from(['{ "n"', ': 1 }'])));
      const answer = await fetch(`${(await serve(JSON_TYPE, Row, mount, {}, [compressing()])).origin}/r`);
      expect([await answer.text(), answer.headers.has('content-encoding')]).toEqual(['{ "n": 1 }', true]);
    });

    test.each([
      [{}, 500],
      [{ checkResponses: 'report' }, 200],
      [{ checkResponses: 'report', ...strip }, 500],
    ])('JSON past the limit is a violation: under %j the status is %i', async (options, status) => {
      const mount = checked(written(JSON_TYPE, ['{"n":1', ' '.repeat(20), '}']));
      const answer = await whole(await serve(JSON_TYPE, Row, mount, { ...options, limits: { responseBytes: 10 } }));
      expect(answer).toMatchObject({ status, isComplete: true, faults: [' size'] });
      expect(JSON.parse(answer.text).n).toBe(status === 200 ? 1 : undefined);
    });

    test('the limit counts what compressed JSON expands to', async () => {
      const mount = checked(
        written(JSON_TYPE, [gzipSync(`{"n":1${' '.repeat(9000)}}`)], { 'content-encoding': 'gzip' }),
      );
      expect((await whole(await serve(JSON_TYPE, Row, mount, { limits: { responseBytes: 999 } }))).faults).toEqual([
        ' size',
      ]);
    });

    test('without the option, pieces pass as they are', async () => {
      const served = await serve(JSON_TYPE, Row, checked(written(JSON_TYPE, [secret])), { checkStreams: false });
      expect(await whole(served)).toMatchObject({ text: secret, faults: [] });
    });
  });
});

test.each([
  [listOf(Row, { uniqueItems: true }), '"uniqueItems" is not checked'],
  [Row, 'its schema describes no array'],
])("what can't be checked item by item gets a warning at start-up", (schema, words) => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  frameworks[0].adapter.validate({ responses: { 200: { content: { [LINES]: schema } } } }, { checkStreams: true });
  expect(warn.mock.calls).toEqual([[expect.stringContaining(words)]]);
});
