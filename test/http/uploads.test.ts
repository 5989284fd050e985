import { AsyncLocalStorage } from 'node:async_hooks';
import { once } from 'node:events';
import { connect, createServer } from 'node:http2';
import { setImmediate as turn } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { frameworks } from '../support/frameworks.js';
import { binary, form, guarded, JSON_TYPE, MULTIPART, named, object, step, string, typed, wire } from './serving.js';

const eventually = (assertion) => vi.waitFor(assertion, { timeout: 20_000, interval: 5 });
const chunked = { 'transfer-encoding': 'chunked' };
const either = {
  body: { content: { 'application/json': named.body, [MULTIPART]: object({ f: binary, name: string }) } },
};
const parts = typed(`${MULTIPART}; boundary=B`);
const filePart = '--B\r\nContent-Disposition: form-data; name="f"; filename="f"\r\n\r\n';

describe.each(frameworks)('$name', (framework) => {
  /** Notes each refusal, also one that nobody is left to read. */
  async function watched(setting = {}) {
    const refused = [];
    const formatProblem = (body) => {
      refused.push(body.errors[0].code);
      return { body };
    };
    return {
      ...(await guarded(framework, either, { ...setting, options: { formatProblem, ...setting.options } })),
      refused,
    };
  }

  test.each([
    ['JSON that is whole but for its length', JSON_TYPE, '{"name":"a"}'],
    ['compressed JSON', { ...JSON_TYPE, 'content-encoding': 'gzip' }, gzipSync('{"name":"a"}')],
    ['a file', parts, `${filePart}abc`],
    ['a form that is whole but for its length', parts, `${filePart}abc\r\n--B--`],
  ])('gives up on %s when the client goes away', async (_, headers, start) => {
    for (const leave of ['destroy', 'end']) {
      const { server, port, calls, refused } = await watched();
      const client = wire(port);
      client.head({ ...headers, 'content-length': 500 });
      client.socket.write(start);
      await once(server, 'request');
      client.socket[leave]();
      await eventually(() => expect(refused).toEqual(['incomplete']));
      expect(calls).toEqual([]);
    }
  });

  test('gives up on a client that left while earlier middleware was at work', async () => {
    const closed = step(
      framework,
      (incoming) => new Promise((resolve) => (incoming.req ?? incoming).on('close', resolve)),
    );
    const { server, port, refused } = await watched({ before: [closed] });
    const client = wire(port);
    client.head({ ...JSON_TYPE, 'content-length': 500 });
    await once(server, 'request');
    client.socket.destroy();
    await eventually(() => expect(refused).toEqual(['incomplete']));
  });

  test.each([
    ['JSON', JSON_TYPE, '{"name":"Zoë"}'],
    [
      'a form with a byte-order mark',
      parts,
      '\ufeff--B\r\nContent-Disposition: form-data; name="name"\r\n\r\nZoë\r\n--B--',
    ],
    ['a form', parts, '--B\r\nContent-Disposition: form-data; name="name"\r\n\r\nZoë\r\n--B--\r\nbye'],
  ])('reads %s that comes byte by byte', async (_, headers, text) => {
    const { port, calls } = await watched();
    const client = wire(port);
    client.head({ ...headers, ...chunked });
    for (const byte of Buffer.from(text)) {
      client.socket.write(Buffer.concat([Buffer.from('1\r\n'), Buffer.of(byte), Buffer.from('\r\n')]));
      await turn();
    }
    client.chunk('');
    await eventually(() => expect(calls[0]?.body).toEqual({ name: 'Zoë' }));
  });

  test.each([
    ['a declared length', { ...JSON_TYPE, 'content-length': 1e12 }, undefined],
    ['chunks', { ...JSON_TYPE, ...chunked }, ' '.repeat(2000)],
    ['a file', { ...parts, ...chunked }, filePart + 'x'.repeat(2000)],
  ])('answers 413 for %s before the body ends', async (_, headers, start) => {
    const { port } = await watched({ options: { limits: { bodyBytes: 1000, fileBytes: 1000 } } });
    const client = wire(port);
    client.head(headers);
    if (start) client.chunk(start);
    await eventually(() => expect(client.received()).toMatch(/^HTTP\/1.1 413 .*"size"/s));
  });

  test.each(['close', 'keep-alive'])('gets its 413 to a client that is still writing, with %s', async (connection) => {
    const { send } = await watched();
    const bytes = Buffer.alloc(2 ** 24, ' ');
    expect((await send({ headers: { ...JSON_TYPE, connection }, bytes })).status).toBe(413);
    expect((await send({ json: { name: 'a' } })).status).toBe(200);
  });

  test('keeps the AsyncLocalStorage of earlier middleware', async () => {
    const storage = new AsyncLocalStorage();
    const enter = (...call) => storage.run('kept', call.at(-1));
    const { send } = await guarded(framework, either, { before: [enter], answer: () => storage.getStore() });
    expect((await send({ json: { name: 'a'.repeat(500_000) } })).json).toBe('kept');
    expect((await send(await form(['name', 'a'.repeat(500_000)]))).json).toBe('kept');
  });

  test('reads a stream that earlier middleware paused', async () => {
    const { send } = await watched({
      before: [step(framework, (incoming) => void (incoming.req ?? incoming).pause())],
    });
    expect((await send({ json: { name: 'a' } })).json).toEqual({ body: { name: 'a' } });
  });
});

test('cuts off a client that goes on sending after its refusal', async () => {
  const { port } = await guarded(frameworks[1], named);
  const client = wire(port);
  client.head({ ...JSON_TYPE, 'content-length': 1e12 });
  const sending = setInterval(() => client.socket.write('x'), 50);
  onTestFinished(() => clearInterval(sending));
  await eventually(() => expect(client.socket.destroyed).toBe(true));
  expect(client.received()).toMatch(/^HTTP\/1.1 413 /);
});

test('reads a body over HTTP/2, where no header announces it', async () => {
  const { library: Koa, adapter, handler } = frameworks[3];
  const server = createServer(new Koa().use(adapter.validate(named)).use(handler()).callback());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const session = connect(`http://127.0.0.1:${server.address().port}`);
  onTestFinished(() => {
    session.destroy();
    server.close();
  });
  const stream = session.request({ ':method': 'POST', ...JSON_TYPE }).end('{"name":"a"}');
  expect((await stream.toArray()).join('')).toBe('{"body":{"name":"a"}}');
});
