import { gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { frameworks } from '../support/frameworks.js';
import { guarded, JSON_TYPE, named, step, typed, wire } from './serving.js';

const eventually = (assertion) => vi.waitFor(assertion, { timeout: 4000, interval: 5 });
const optional = { body: { content: { 'application/json': named.body }, required: false } };
const bytes = { body: { content: { 'application/octet-stream': {} } } };

async function statusAt(client) {
  await eventually(() => expect(client.received()).toMatch(/^HTTP\/1.1 \d{3} /));
  return Number(client.received().slice(9, 12));
}

describe.each(frameworks)('$name', (framework) => {
  test.each([
    [JSON_TYPE, '{"age":1}', 400],
    [JSON_TYPE, '{"name":"a"}', 200],
    [typed('text/plain'), 'a', 415],
    [typed('text/plain'), '', 200],
  ])('lets chunks win over a length of 0, where the server takes both: %j %s', async (headers, text, status) => {
    const { server, port, calls } = await guarded(framework, optional);
    server.insecureHTTPParser = true;
    const client = wire(port);
    client.head({ ...headers, 'content-length': 0, 'transfer-encoding': 'chunked' });
    if (text) client.chunk(text);
    client.chunk('');
    expect(await statusAt(client)).toBe(status);
    if (status === 200) expect(calls[0].valid.body).toEqual(text ? { name: 'a' } : undefined);
  });

  test('undoes a transfer coding before chunked, and refuses one that it cannot', async () => {
    const { send } = await guarded(framework, bytes);
    const coded = (coding, more?) => send({ headers: { 'transfer-encoding': coding, ...more }, bytes: gzipSync('a') });
    expect((await coded('GZip, Chunked')).json).toEqual({ body: { bytes: 'a' } });
    expect((await coded('Chunked', { 'content-encoding': 'gzip' })).json).toEqual({ body: { bytes: 'a' } });
    for (const refused of [
      await coded('compress, chunked'),
      await coded('gzip, chunked', { 'content-encoding': 'gzip' }),
    ]) {
      expect(refused).toMatchObject({ status: 415, errors: ['body  mediaType'] });
      expect(refused.json.errors[0].message).toContain('Transfer-Encoding');
      expect(refused.headers['accept-encoding']).toBeUndefined();
    }
  });

  test.each([
    ['no body', '\r\n', 400],
    ['chunks', 'Transfer-Encoding: chunked\r\n\r\nc\r\n{"name":"a"}\r\n0\r\n\r\n', 200],
    ['too long a body', 'Content-Length: 9000000\r\n\r\n{', 413],
  ])('reads HTTP/1 that calls itself HTTP/2.0, with %s', async (_, rest, status) => {
    const options = { security: { token: () => true } };
    const { port } = await guarded(framework, { ...named, security: [{ token: [] }] }, { options });
    const client = wire(port);
    client.socket.write(
      `POST /r HTTP/2.0\r\nHost: localhost\r\nAuthorization: Bearer a\r\nContent-Type: application/json\r\n${rest}`,
    );
    expect(await statusAt(client)).toBe(status);
  });

  test.each([
    ['the client', { connection: 'close' }, () => {}],
    ['the app', {}, ({ res }) => res.setHeader('Connection', 'close')],
  ])('serves nothing more after a refusal on a connection that %s closes', async (_, headers, action) => {
    const setting = { before: [step(framework, action)], options: { limits: { bodyBytes: 20 } } };
    const { server, port, calls } = await guarded(framework, named, setting);
    const closed = new Promise((resolve) => server.once('connection', (socket) => socket.once('close', resolve)));
    const client = wire(port);
    client.socket.allowHalfOpen = true;
    client.head({ ...JSON_TYPE, ...headers, 'content-length': 30 });
    expect(await statusAt(client)).toBe(413);
    client.socket.cork();
    client.socket.write(' '.repeat(30));
    client.head({ ...JSON_TYPE, 'content-length': 12 });
    client.socket.end('{"name":"a"}');
    await closed;
    expect(calls).toEqual([]);
  });

  test.each([
    ['GET', 'http://example.test', 400],
    ['GET', 'http://example.test?n=1', 200],
    ['GET', 'other://example.test', 404],
    ['GET', 'other://example.test?n=1#', 404],
    ['OPTIONS', '*', 404],
  ])('answers %s %s, a target with no path, with %i', async (method, url, status) => {
    const table = framework.adapter.validateRoutes({ 'GET /': { query: { required: ['n'] } } });
    const { send } = await framework.serve((app) => {
      app.use(table);
      app.on('GET', '/', framework.handler());
    });
    expect((await send({ method, url })).status).toBe(status);
  });
});
