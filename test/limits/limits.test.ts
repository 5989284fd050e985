import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const MiB = 2 ** 20;
let server: ChildProcess;
let ports: Record<string, number>;

beforeAll(async () => {
  server = fork(join(import.meta.dirname, 'server.ts'), { execArgv: ['--import', 'tsx', '--max-old-space-size=128'] });
  [ports] = await once(server, 'message');
});

afterAll(() => server.kill());

/** A body is text, bytes, or a generator of them, which is only read as far as the server reads. */
function send(port, { method = 'POST', path, type = 'application/json', headers, body = '' }) {
  return new Promise((resolve, reject) => {
    const source = Readable.from(typeof body === 'function' ? body() : [body]);
    const outgoing = request({
      host: '127.0.0.1',
      port,
      method,
      path,
      agent: false,
      headers: { 'content-type': type, ...headers },
    });
    outgoing.on('error', reject).on('response', async (response) => {
      const text = Buffer.concat(await response.toArray()).toString();
      source.destroy();
      outgoing.destroy();
      resolve(response.statusCode === 200 ? text : `${response.statusCode} ${JSON.parse(text).errors[0].code}`);
    });
    source.pipe(outgoing);
  });
}

/** Sends each byte of the body as a chunk of its own, and gives the status. */
async function sendCrumbs(port, { path, type = 'application/json', headers, body }) {
  const bytes = Buffer.from(body);
  const chunks = Buffer.alloc(bytes.length * 6, '1\r\n.\r\n');
  for (let at = 0; at < bytes.length; at++) chunks[at * 6 + 3] = bytes[at];
  const all = { host: 'localhost', 'content-type': type, 'transfer-encoding': 'chunked', ...headers };
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`);
  const socket = connect(port, '127.0.0.1');
  for (const piece of [`POST ${path} HTTP/1.1\r\n${lines.join('')}\r\n`, chunks, '0\r\n\r\n']) socket.write(piece);
  for await (const answer of socket) return Number(`${answer}`.split(' ')[1]);
}

function* endless(head) {
  yield head;
  const chunk = Buffer.alloc(MiB, 'a');
  for (let i = 0; i < 4096; i++) yield chunk;
}

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const text = (bytes) => JSON.stringify('a'.repeat(bytes - 2));
const zipped = (plain) => ({ path: '/json', headers: { 'content-encoding': 'gzip' }, body: plain });
const nested = (depth) => ({ path: '/json', body: '['.repeat(depth) + ']'.repeat(depth) });
const pairs = (count) => times(count, (index) => `p${index}=1`).join('&');
const query = (search) => ({ method: 'GET', path: `/query?${search}` });
const form = (body) => ({ path: '/form', type: 'application/x-www-form-urlencoded', body });
const partHead = (index, file = '; filename="a"') =>
  `--b\r\nContent-Disposition: form-data; name="f${index}"${file}\r\n\r\n`;
const multipart = (body) => ({ path: '/form', type: 'multipart/form-data; boundary=b', body });
const parts = (count, bytes, file) =>
  multipart(`${times(count, (index) => `${partHead(index, file)}${'a'.repeat(bytes)}\r\n`).join('')}--b--\r\n`);
const patch = (operations) => ({
  method: 'PATCH',
  path: '/patch',
  type: 'application/json-patch+json',
  body: JSON.stringify(operations),
});
const additions = (count) => patch(times(count, (index) => ({ op: 'add', path: `/${index}`, value: 0 })));
const doublings = (count) => patch(times(count, (index) => ({ op: 'copy', from: '', path: `/${index}` })));
const gigabyte = Buffer.concat(new Array(100).fill(gzipSync(Buffer.alloc(10 * MiB, ' '))));

const limits = {
  'body bytes': [
    () => ({ path: '/json', body: text(MiB) }),
    () => ({ path: '/json', body: () => endless('"') }),
    '413 size',
  ],
  'body bytes after decompression': [() => zipped(gzipSync(text(MiB))), () => zipped(gigabyte), '413 size'],
  'depth of JSON': [() => nested(256), () => nested(500_000), '400 depth'],
  'depth of a form': [() => form(`a${'[a]'.repeat(250)}=1`), () => form(`a${'[a]'.repeat(300_000)}=1`), '400 depth'],
  'query parameters': [() => query(pairs(1000)), () => query(pairs(50_000)), /^4(00|13) size$/],
  'form fields': [() => form(pairs(1000)), () => form(pairs(100_000)), '413 size'],
  'multipart fields': [() => parts(1000, 1, ''), () => parts(100_000, 1, ''), '413 size'],
  'file bytes': [() => parts(1, 10 * MiB), () => multipart(() => endless(partHead(0))), '413 size'],
  files: [() => parts(10, 1), () => parts(10_000, 1), '413 size'],
  operations: [() => additions(1000), () => additions(20_000), '413 size'],
  'growth by copy': [() => doublings(10), () => doublings(1000), '413 size'],
};

describe.each(['Express 4', 'Express 5', 'Koa 2', 'Koa 3'])('%s under a capped heap', (name) => {
  test.each(Object.entries(limits))(
    '%s: within the limit works, and far above is refused',
    async (_limit, [within, above, refusal]) => {
      expect(await send(ports[name], above())).toMatch(refusal);
      expect(await send(ports[name], within())).toBe('handled');
    },
  );
});

describe('under a capped heap, what is within the limits is read however it is cut up', () => {
  test.each([
    ['JSON', 'Express 4', () => ({ path: '/json', body: text(MiB) }), 200],
    ['compressed JSON', 'Express 5', () => zipped(gzipSync(text(MiB), { level: 0 })), 200],
    ['a file', 'Koa 2', () => parts(1, MiB), 200],
    ['JSON with one byte too many', 'Koa 3', () => ({ path: '/json', body: text(MiB + 1) }), 413],
  ])('%s in chunks of one byte, on %s', async (_body, name, sent, status) => {
    expect(await sendCrumbs(ports[name], sent())).toBe(status);
  });

  test('a file in base64 with a blank after each digit', async () => {
    const head = partHead(0, '; filename="a"\r\nContent-Transfer-Encoding: base64');
    expect(await send(ports['Express 5'], multipart(`${head}${'A '.repeat(5 * MiB)}\r\n--b--`))).toBe('handled');
  });

  test('a patch of very many items that might hold read-only members', async () => {
    const body = JSON.stringify({ list: Array(250_000).fill([1]) });
    expect(await send(ports['Koa 2'], { method: 'PATCH', path: '/tree', body })).toBe('handled');
  });

  test('a list of nothing but commas', async () => {
    expect(await send(ports['Koa 3'], { ...form(`n=${','.repeat(MiB - 2)}`), path: '/list' })).toBe('handled');
  });
});
