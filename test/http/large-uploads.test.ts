import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs, { existsSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import multer from 'multer';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { frameworks } from '../support/frameworks.js';
import { binary, form, guarded, integer, MULTIPART, object, step, string, typed, wire } from './serving.js';

const MiB = 2 ** 20;
const eventually = (assertion) => vi.waitFor(assertion, { timeout: 4000, interval: 5 });
const content = (type, schema, more?) => ({ body: { content: { [type]: schema }, ...more } });
const upload = content(MULTIPART, object({ f: binary, n: integer }));
const parts = typed(`${MULTIPART}; boundary=B`);
const head = (name, more = '') => `--B\r\nContent-Disposition: form-data; name="${name}"; filename="f"\r\n${more}\r\n`;
const file = (bytes, name = 'a.bin', type = 'image/png') => new File([bytes], name, { type });
const chunked = { 'transfer-encoding': 'chunked' };
const requestOf = (incoming) => incoming.req ?? incoming;
const zipped = ({ headers, bytes }: { headers?; bytes? }, more?) => ({
  headers: { ...headers, 'content-encoding': 'gzip', ...more },
  bytes: gzipSync(bytes),
});

function folder() {
  const directory = mkdtempSync(join(tmpdir(), 'uploads-'));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  const count = (expected) => eventually(() => expect(readdirSync(directory)).toHaveLength(expected));
  return { directory, options: { uploads: { directory } }, count };
}

function spyOnWrites(replacement?) {
  const spy = vi.spyOn(fs, 'createWriteStream');
  onTestFinished(() => spy.mockRestore());
  return replacement ? spy.mockImplementation(replacement) : spy;
}

describe.each(frameworks)('$name', (framework) => {
  describe('uploads', () => {
    test('gives a File on disk, under a name of its own, until the response closes', async () => {
      const { directory, options, count } = folder();
      const bytes = randomBytes(2 * MiB);
      const answer = async ({ valid }) => {
        const { f } = valid.body;
        const copies = [readFileSync(f.path), await buffer(f.stream()), Buffer.from(await f.arrayBuffer())];
        const same = copies.every((copy) => copy.equals(bytes)) && (await f.text()) === bytes.toString();
        return { same, isFile: f instanceof File, name: f.name, type: f.type, size: f.size, path: f.path };
      };
      const { send } = await guarded(framework, upload, { options, answer });
      const sent = await form(['f', file(bytes, '../../cat.png')]);
      for (const request of [sent, zipped(sent)]) {
        const { json } = await send(request);
        expect(json).toMatchObject({ same: true, isFile: true, name: 'cat.png', type: 'image/png', size: 2 * MiB });
        expect(dirname(json.path)).toBe(directory);
        expect(json.path).not.toContain('cat.png');
        await count(0);
      }
    });

    test('leaves a file that the handler has moved', async () => {
      const { directory, options } = folder();
      const answer = ({ valid }) => renameSync(valid.body.f.path, join(directory, 'kept')) ?? {};
      const { send } = await guarded(framework, content(MULTIPART, {}), { options, answer });
      await send(await form(['f', file('abc')], ['other', file('')]));
      await eventually(() => expect(readdirSync(directory)).toEqual(['kept']));
      expect(readFileSync(join(directory, 'kept'), 'utf8')).toBe('abc');
    });

    test('leaves nothing after a refusal, a handler that throws or an abort', async () => {
      const { options, count } = folder();
      const { send, port } = await guarded(framework, upload, {
        options: { ...options, limits: { fileBytes: 1000 } },
        answer: () => Promise.reject(new Error('no')),
      });
      expect((await send(await form(['f', file('a')], ['n', 'x']))).status).toBe(400);
      expect((await send(await form(['f', file('a'.repeat(1001))]))).status).toBe(413);
      expect((await send({ headers: parts, text: `${head('f')}abc` })).status).toBe(400);
      expect((await send(await form(['f', file('a')]))).status).toBe(500);
      await count(0);
      const client = wire(port);
      client.head({ ...parts, ...chunked });
      client.chunk(`${head('f')}abc`);
      await count(1);
      client.socket.destroy();
      await count(0);
    });

    test.skipIf(!existsSync('/dev/full'))('fails clearly on a full disk, and leaves nothing', async () => {
      const { options, count } = folder();
      const { createWriteStream } = fs;
      spyOnWrites((path) => writeFileSync(path, '') ?? createWriteStream('/dev/full'));
      const errors = [];
      const problems =
        framework.kind === 'koa'
          ? (_ctx, next) => next().catch((error) => Promise.reject(errors[errors.push(error) - 1]))
          : (error, _req, _res, next) => next(errors[errors.push(error) - 1]);
      const route = [framework.adapter.validate(upload, options), framework.handler()];
      const { send } = await framework.serve((app) => app.on('POST', '/r', ...route), { problems });
      for (const size of [1, 3 * MiB]) {
        expect((await send(await form(['f', file(Buffer.alloc(size))]))).status).toBe(500);
        expect(errors.pop().message).toMatch(/could not store an upload in .*ENOSPC/);
        await count(0);
      }
    });

    test('makes the socket wait for the disk', async () => {
      const { createWriteStream } = fs;
      const spy = spyOnWrites((path) => {
        const stream = createWriteStream(path);
        stream.cork();
        return stream;
      });
      const { send, server } = await guarded(framework, upload, {
        ...folder(),
        answer: ({ valid }) => valid.body.f.size,
      });
      const plain = await form(['f', file(randomBytes(4 * MiB))]);
      for (const sent of [plain, zipped(plain)]) {
        spy.mockClear();
        const answer = send(sent);
        const [request] = await once(server, 'request');
        await eventually(() => expect(request.isPaused() && spy.mock.results[0].value.writableNeedDrain).toBe(true));
        expect(spy.mock.results[0].value.writableLength).toBeLessThan(MiB);
        spy.mock.results[0].value.uncork();
        expect((await answer).json).toBe(4 * MiB);
      }
    });

    test('decodes a file in base64 on its way to the disk', async () => {
      const bytes = randomBytes(300_001);
      const answer = ({ valid }) => readFileSync(valid.body.f.path).equals(bytes);
      const { send } = await guarded(framework, upload, { ...folder(), answer });
      const text = `${head('f', 'Content-Transfer-Encoding: base64\r\n')}${bytes.toString('base64')}\r\n--B--`;
      expect((await send({ headers: parts, text })).json).toBe(true);
    });
  });

  describe('a file that the schema cannot accept', () => {
    test.each([
      ['where text belongs', object({ f: string }), {}, 'body /f type'],
      ['in a closed form', object({}, { additionalProperties: false }), {}, 'body /f type'],
      ['that is unknown', object({ n: integer }), { unknownProperties: 'reject' }, 'body /f additionalProperties'],
      ['in a strict Zod object', z.strictObject({}), {}, expect.any(String)],
    ])('is never stored: %s', async (_, schema, more, error) => {
      const spy = spyOnWrites();
      for (const options of [more, { ...more, ...folder().options }]) {
        const { send } = await guarded(framework, content(MULTIPART, schema), { options });
        expect(await send(await form(['f', file('abc')]))).toMatchObject({ status: 400, errors: [error] });
      }
      expect(spy).not.toHaveBeenCalled();
    });

    test('is dropped when it passes maxLength, and later errors are still listed', async () => {
      const { options, count } = folder();
      const schema = object({ f: { type: 'array', items: { ...binary, maxLength: 500 } }, n: integer });
      const client = wire((await guarded(framework, content(MULTIPART, schema), { options })).port);
      client.head({ ...parts, ...chunked });
      client.chunk(`${head('f')}abc`);
      await count(1);
      client.chunk('a'.repeat(600));
      await count(0);
      client.chunk('\r\n--B\r\nContent-Disposition: form-data; name="n"\r\n\r\nx\r\n--B--');
      client.chunk('');
      await eventually(() => expect(client.received()).toMatch(/400.*"\/f\/0","code":"maxLength".*"\/n"/s));
    });

    test('is kept where another branch or a second file makes it valid', async () => {
      const small = { ...binary, maxLength: 1 };
      const schema = object({ a: { anyOf: [small, binary] }, b: { anyOf: [small, { type: 'array', items: binary }] } });
      const { send } = await guarded(framework, content(MULTIPART, schema));
      const { json } = await send(await form(['a', file('abc')], ['b', file('def')], ['b', file('g')]));
      expect(json.body).toMatchObject({ a: { text: 'abc' }, b: [{ text: 'def' }, { text: 'g' }] });
    });
  });

  test.each(['memory', 'disk'])('gives later readers the same bytes, from %s', async (place) => {
    const options = place === 'disk' ? folder().options : {};
    const bytes = Buffer.concat([randomBytes(MiB), Buffer.alloc(MiB + 7, '\r\n--')]);
    const sent = await form(['n', '1'], ['f', file(bytes)], ['g', file('x')]);
    const { validate } = framework.adapter;
    const answer = () => ({});
    const raw = await guarded(framework, upload, { options, answer, after: [validate({}, { rawBody: true })] });
    await raw.send(sent);
    expect(raw.calls[0].valid.rawBody.equals(sent.bytes)).toBe(true);
    const afterZod = await guarded(framework, content(MULTIPART, z.looseObject({})), {
      options,
      after: [validate(upload, options)],
      answer: async ({ valid }) => bytes.equals(await buffer(valid.body.f.stream())),
    });
    expect((await afterZod.send(sent)).json).toBe(true);
    if (framework.kind === 'koa') return;
    const later = await guarded(framework, upload, { options, answer, after: [multer().any()] });
    await later.send(sent);
    expect(later.calls[0].incoming.files[0].buffer.equals(bytes)).toBe(true);
  });

  test.each([{}, chunked])('limits the expansion of the whole body, sent with %o', async (framing) => {
    const answer = ({ valid }) => valid.body.f.size;
    const { send } = await guarded(framework, upload, { answer });
    const of = async (bytes) => zipped(await form(['f', file(bytes)]), framing);
    const zeros = await of(Buffer.alloc(3 * MiB));
    const refused = await send(zeros);
    expect(refused).toMatchObject({ status: 413, errors: ['body  size'] });
    expect(refused.json.errors[0].message).toBe('must be at most 100 times its compressed size');
    const log = Array.from({ length: 60_000 }, (_, line) => `${line},GET,/people,200,served from the cache\n`).join('');
    const blankStart = Buffer.concat([Buffer.alloc(9 * MiB), randomBytes(200_000)]);
    for (const bytes of [Buffer.alloc(MiB / 2), log, blankStart])
      expect((await send(await of(bytes))).json).toBe(bytes.length);
    const lenient = await guarded(framework, upload, { answer, options: { limits: { expansion: Infinity } } });
    expect((await lenient.send(zeros)).json).toBe(3 * MiB);
  });

  describe('streamBody', () => {
    const png = typed('image/png');
    const read = async ({ valid }) => valid.body instanceof Readable && `${await buffer(valid.body)}`;
    const streaming = (schema, options = {}, more = {}) =>
      guarded(framework, content('*/*', schema), { options: { streamBody: true, ...options }, answer: read, ...more });
    const spellings = (text) => [
      { headers: png, text },
      { headers: { ...png, ...chunked }, text },
      zipped({ headers: png, bytes: text }),
    ];

    test('streams bytes within the limits, and fails past them', async () => {
      const bySchema = await streaming({ ...binary, minLength: 2, maxLength: 5 });
      const byLimit = await streaming(binary, { limits: { bodyBytes: 5 } });
      for (const { send } of [bySchema, byLimit]) {
        for (const sent of spellings('abcde')) expect((await send(sent)).json).toBe('abcde');
        for (const sent of spellings('abcdef'))
          expect(await send(sent)).toMatchObject({ status: 413, errors: ['body  size'] });
        for (const sent of spellings('').slice(0, 2)) expect((await send(sent)).errors).toEqual(['body  required']);
      }
      for (const sent of spellings('a')) expect((await bySchema.send(sent)).errors).toEqual(['body  minLength']);
    });

    test('parses other bodies as before, and still gives a stream of bytes that had to be read', async () => {
      const parsed = await streaming({}, {}, { answer: ({ valid }) => valid.body });
      expect((await parsed.send({ json: { a: 1 } })).json).toEqual({ a: 1 });
      expect((await parsed.send({ headers: typed('text/plain'), text: 'a' })).json).toBe('a');
      for (const { send } of [await streaming(binary, { rawBody: true }), await streaming(z.instanceof(Buffer))]) {
        expect((await send({ headers: png, text: 'abc' })).json).toBe('abc');
      }
    });

    test('lets the handler read the request itself, or nothing', async () => {
      const own = await streaming(
        binary,
        {},
        { answer: async ({ incoming }) => `${await buffer(requestOf(incoming))}` },
      );
      for (const sent of spellings('abc').slice(0, 2)) expect((await own.send(sent)).json).toBe('abc');
      const client = wire((await streaming(binary, {}, { answer: () => 'done' })).port);
      for (const _ of [1, 2]) {
        client.head({ ...png, ...chunked });
        client.chunk('a'.repeat(500_000));
        client.chunk('');
      }
      await eventually(() => expect(client.received().match(/"done"/g)).toHaveLength(2));
    });

    test('makes the socket wait for the handler', async () => {
      const slow = step(framework, async (incoming) => {
        await once(incoming.valid.body, 'readable');
        await eventually(() => expect(requestOf(incoming).isPaused()).toBe(true));
        expect(incoming.valid.body.readableLength).toBeLessThan(MiB);
      });
      const answer = async ({ valid }) => (await buffer(valid.body)).length;
      const { send } = await streaming(binary, { limits: { bodyBytes: 4 * MiB } }, { after: [slow], answer });
      const sent = { headers: png, bytes: randomBytes(4 * MiB) };
      for (const request of [sent, zipped(sent)]) expect((await send(request)).json).toBe(4 * MiB);
    });

    test('fails the stream when the client goes away', async () => {
      const { port, calls } = await streaming(binary);
      const client = wire(port);
      client.head({ ...png, ...chunked });
      client.chunk('abc');
      await eventually(() => expect(calls).toHaveLength(1));
      client.socket.destroy();
      await eventually(() => expect(calls[0].valid.body.errored.errors[0].code).toBe('incomplete'));
    });
  });

  test.each(['application/x-ndjson', 'application/json-seq'])('reads no bytes of %s as no records', async (type) => {
    const answerOf = async (schema, more?) =>
      (await guarded(framework, content(type, schema, more))).send({ headers: typed(type), text: '' });
    expect((await answerOf({ type: 'array' })).json).toEqual({ body: [] });
    expect((await answerOf({ type: 'array', minItems: 1 })).errors).toEqual(['body  required']);
    expect((await answerOf({ type: 'array' }, { required: false })).json).toEqual({});
  });

  test('refuses uploads without a directory at start-up', () => {
    expect(() => framework.adapter.validate(upload, { uploads: {} })).toThrow('options.uploads.directory must be');
  });
});
