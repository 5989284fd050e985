import { createHash, randomBytes } from 'node:crypto';
import { mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:http2';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { gzipSync } from 'node:zlib';
import { createProxyMiddleware, fixRequestBody } from 'http-proxy-middleware';
import multer from 'multer';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { frameworks, listen } from '../support/frameworks.js';
import { integer, object } from '../support/schemas.js';

const file = { type: 'string', format: 'binary' };
const Counter = object({ n: integer, by: { ...integer, default: 1 } });
const contract = {
  body: {
    required: false,
    content: {
      'application/json': Counter,
      'application/octet-stream': { ...file, maxLength: 400_000 },
      'multipart/form-data': object({ n: integer, file }),
    },
  },
};

const json = Buffer.from('{ "n" : 1.0,\n "é": "\\u00e9" }');
const binary = randomBytes(300_000);
const partOf = (head, content) => [`--b\r\nContent-Disposition: form-data; ${head}\r\n\r\n`, content, '\r\n'];
const formOf = (head, content) =>
  Buffer.concat(
    ['preamble\r\n', ...partOf('name="n"', '1'), ...partOf(head, content), '--b--\r\nepilogue'].map((piece) =>
      Buffer.from(piece),
    ),
  );
const form = formOf('name="file"; filename="a"', binary);
const asJson = { 'content-type': 'application/json' };
const asForm = { 'content-type': 'multipart/form-data; boundary=b' };
const chunked = { 'transfer-encoding': 'chunked' };
const gzip = { 'content-encoding': 'gzip' };
const bodies = {
  JSON: { bytes: json, headers: asJson },
  'chunked JSON': { bytes: json, headers: { ...asJson, ...chunked } },
  'gzipped JSON': { bytes: gzipSync(json), headers: { ...asJson, ...gzip } },
  binary: { bytes: binary },
  'chunked binary': { bytes: binary, headers: chunked },
  'gzipped binary': { bytes: gzipSync(binary), headers: gzip },
  multipart: { bytes: form, headers: asForm },
  'gzipped multipart': { bytes: gzipSync(form), headers: { ...asForm, ...gzip, ...chunked } },
  'multipart in base64': {
    bytes: formOf('name="file"; filename="a"\r\nContent-Transfer-Encoding: base64', 'AAEC'),
    headers: asForm,
  },
  'no chunks': { bytes: Buffer.alloc(0), headers: { ...asJson, ...chunked } },
};

const hashOf = (bytes) => createHash('sha1').update(bytes).digest('hex');

function temporaryFolder() {
  const directory = mkdtempSync(join(tmpdir(), 'routepact-forwarding-'));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  return directory;
}

function spyOnWarnings() {
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return spy;
}

/** Answers with the hash of each body. */
async function upstream() {
  const received = [];
  const { origin } = await listen(async (request, response) => {
    const bytes = await buffer(request).catch(() => undefined);
    if (bytes) received.push(bytes);
    response.end(bytes && hashOf(bytes));
  });
  return { origin, received };
}

describe.each(frameworks)('$name', ({ kind, adapter, serve, handler, parsers, library }) => {
  const { validate, validateRoutes } = adapter;
  const requestOf = (incoming) => (kind === 'koa' ? incoming.req : incoming);
  const forwarding = () => validate(contract, { forwardBody: true });

  function proxyTo(target, more = {}) {
    const proxy = createProxyMiddleware({ target, ...more });
    if (kind === 'express') return proxy;
    return (ctx) => {
      ctx.respond = false;
      return proxy(ctx.req, ctx.res);
    };
  }

  async function gateway(...middleware) {
    const { origin, received } = await upstream();
    return { ...(await serve((app) => app.use(...middleware, proxyTo(origin)))), received };
  }

  async function expectForwarded({ send }, names = Object.keys(bodies)) {
    for (const name of names) {
      const { status, text } = await send(bodies[name]);
      expect([name, status, text]).toEqual([name, 200, hashOf(bodies[name].bytes)]);
    }
  }

  test('a proxy forwards each body byte for byte', async () => {
    await expectForwarded(await gateway(validateRoutes({ 'POST /r': contract }, { forwardBody: true })));
  });

  test.each(['identity', 'gzip'])('under checkStreams, a secret in the answer is stopped (%s)', async (coding) => {
    const text = '{"n":1,"password":"hunter2"}';
    const { origin } = await listen((_request, response) => {
      response.writeHead(200, { ...asJson, ...(coding === 'gzip' && gzip) });
      response.end(coding === 'gzip' ? gzipSync(text) : text);
    });
    const guarded = { ...contract, responses: { 200: object({ n: integer, password: { writeOnly: true } }) } };
    async function answerUnder(more) {
      const options = { forwardBody: true, checkStreams: true, onViolation() {}, ...more };
      const { origin: own } = await serve((app) => app.use(validate(guarded, options), proxyTo(origin)));
      const response = await fetch(`${own}/r`, { method: 'POST', headers: asJson, body: json });
      return [response.status, await response.text()];
    }
    expect(await answerUnder({})).toEqual([500, expect.not.stringContaining('hunter2')]);
    expect(await answerUnder({ stripResponses: true })).toEqual([200, '{"n":1}']);
  });

  test('a proxy forwards them with uploads on disk and streamed bodies, and no file stays', async () => {
    const directory = temporaryFolder();
    await expectForwarded(
      await gateway(validate(contract, { forwardBody: true, streamBody: true, uploads: { directory } })),
    );
    await expect.poll(() => readdirSync(directory)).toEqual([]);
  });

  test('a file that the app has moved is forwarded all the same', async () => {
    const directory = temporaryFolder();
    const move = (incoming, ...rest) => {
      renameSync(incoming.valid.body.file.path, join(directory, 'kept'));
      return rest.at(-1)();
    };
    const served = await gateway(validate(contract, { forwardBody: true, uploads: { directory } }), move);
    await expectForwarded(served, ['multipart']);
  });

  test('a body that is refused is not forwarded, even a stream of unknown size', async () => {
    const directory = temporaryFolder();
    const options = { forwardBody: true, streamBody: true, uploads: { directory }, limits: { fileBytes: 1000 } };
    const { send, received } = await gateway(validate(contract, options));
    expect((await send({ json: { n: 'x' } })).status).toBe(400);
    expect((await send({ bytes: Buffer.alloc(400_001), headers: chunked })).errors).toEqual(['body  maxLength']);
    expect((await send(bodies.multipart)).status).toBe(413);
    expect(received).toEqual([]);
    await expect.poll(() => readdirSync(directory)).toEqual([]);
  });

  test('several contracts may check the body first', async () => {
    await expectForwarded(await gateway(forwarding(), validate(contract), forwarding()));
    await expectForwarded(await gateway(validate(contract), forwarding()), ['JSON', 'chunked binary', 'multipart']);
  });

  test('after a parser, only bytes that it has kept are forwarded', async () => {
    const keeping = kind === 'koa' ? parsers() : [library.raw({ type: '*/*' })];
    const served = await gateway(...keeping, forwarding());
    await expectForwarded(served, ['JSON', 'chunked JSON']);
    expect((await served.send(bodies['gzipped JSON'])).status).toBe(500);
    if (kind === 'koa') return;
    const { send } = await gateway(library.json(), forwarding());
    expect((await send(bodies.JSON)).text).toContain('Mount Routepact before any body parser');
  });

  test.each([
    ['pipe', (request) => buffer(request.pipe(new PassThrough()))],
    ['for await', buffer],
    ['a web stream', (request) => buffer(Readable.toWeb(request))],
    [
      'events',
      (request) =>
        new Promise((resolve) => {
          const chunks = [];
          request.on('data', (chunk) => chunks.push(chunk)).on('end', () => resolve(Buffer.concat(chunks)));
        }),
    ],
    [
      'pipeline',
      async (request) => {
        const copy = new PassThrough();
        return (await Promise.all([buffer(copy), pipeline(request, copy)]))[0];
      },
    ],
  ])('the request can be read by %s, also later', async (_, read) => {
    const answer = handler(async ({ incoming, valid }) => {
      await new Promise((resolve) => setTimeout(resolve, 5));
      return [valid.body.n, hashOf(await read(requestOf(incoming)))];
    });
    const options = { forwardBody: true, uploads: { directory: temporaryFolder() } };
    const { send } = await serve((app) => app.use(validate(contract, options), answer));
    for (const sent of [bodies['gzipped JSON'], bodies.multipart]) {
      expect((await send(sent)).json).toEqual([1, hashOf(sent.bytes)]);
    }
  });

  test('a handler need not read the request, and a later parser leaves valid.body alone', async () => {
    const answer = handler(({ valid }) => valid.body);
    const { send } = await serve((app) => app.use(forwarding(), ...parsers(), answer));
    for (const n of [1, 2]) expect((await send({ json: { n } })).json).toEqual({ n, by: 1 });
  });

  test('a proxy may follow a later parser', async () => {
    await expectForwarded(await gateway(forwarding(), ...parsers()));
  });

  test.runIf(kind === 'express')('a later multer gets the files', async () => {
    const answer = handler(({ incoming, body }) => [body.n, incoming.file.size]);
    const { send } = await serve((app) => app.use(forwarding(), multer().single('file'), answer));
    expect((await send(bodies.multipart)).json).toEqual([1, binary.length]);
  });

  test.runIf(kind === 'koa')('a request of HTTP/2 can be read again', async () => {
    const answer = handler(async ({ incoming }) => hashOf(await buffer(incoming.req)));
    const server = createServer(new library().use(forwarding()).use(answer).callback());
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const client = connect(`http://127.0.0.1:${server.address().port}`);
    onTestFinished(() => {
      client.destroy();
      server.close();
    });
    const stream = client.request({ ':method': 'POST', ...asForm }).end(form);
    expect(JSON.parse(await buffer(stream))).toBe(hashOf(form));
  });

  test('without the option, a proxy fails at once and forwards nothing', async () => {
    spyOnWarnings();
    const errors = [];
    const error = ({ message }, _, response) => response.writeHead(502).end(void errors.push(message));
    const { origin, received } = await upstream();
    const { send } = await serve((app) => app.use(validate(contract), proxyTo(origin, { on: { error } })));
    const names = ['JSON', 'chunked JSON', 'binary', 'gzipped multipart'];
    for (const name of names) expect((await send(bodies[name])).status).toBe(502);
    expect(errors).toEqual(names.map(() => expect.stringContaining('forwardBody: true')));
    expect(received).toEqual([]);
    await expectForwarded({ send }, ['multipart', 'no chunks']);
  });

  test.runIf(kind === 'express')('without it, a proxy may still write the checked body itself', async () => {
    const { origin, received } = await upstream();
    const proxy = proxyTo(origin, { on: { proxyReq: fixRequestBody } });
    const { send } = await serve((app) => app.use(validate(contract), proxy));
    await send({ json: { n: 1 } });
    await send({ json: { n: 2 } });
    expect(received.map(String)).toEqual(['{"n":1,"by":1}', '{"n":2,"by":1}']);
  });
});

test('stripping a body that is forwarded gets one warning', () => {
  const warn = spyOnWarnings();
  const { validate } = frameworks[0].adapter;
  validate(contract, { forwardBody: true, unknownProperties: { query: 'strip' } });
  expect(warn).not.toHaveBeenCalled();
  for (let i = 0; i < 2; i++) validate(contract, { forwardBody: true, unknownProperties: 'strip' });
  expect(warn.mock.calls).toEqual([[expect.stringContaining("Use 'reject'"), expect.anything()]]);
});
