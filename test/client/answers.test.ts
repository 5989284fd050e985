import { once } from 'node:events';
import { createClient } from '@routepact/core/client';
import { describe, expect, test } from 'vitest';
import { frameworks, listen } from '../support/frameworks.js';
import { integer, object } from '../support/schemas.js';

/** The answer to a server that sends this, under a contract that declares `schema` for its media type. */
async function answerTo({ status = 200, type, text, schema = {} }, options = {}) {
  const { origin } = await listen((_request, response) =>
    response.writeHead(status, type ? { 'content-type': type } : {}).end(text),
  );
  const contracts = { 'GET /r': { responses: { 200: { content: { [type?.split(';')[0] ?? '*/*']: schema } } } } };
  return createClient(contracts, { baseUrl: origin, ...options })['GET /r']();
}

const listOf = (items) => ({ type: 'array', items });

async function itemsOf({ body }) {
  const items = [];
  for await (const item of body) items.push(item);
  return items;
}

test.each([
  ['JSON', { type: 'application/json', text: '{"n":1}' }, { n: 1 }],
  ['text in its charset', { type: 'text/plain; charset=iso-8859-1', text: Buffer.from('é', 'latin1') }, 'é'],
  ['no body', { status: 204 }, undefined],
  ["a gateway's page that is labelled as JSON", { status: 502, type: 'application/json', text: '<h1>' }, '<h1>'],
])('an answer holds %s, and no status throws', async (_, sent, body) => {
  expect(await answerTo(sent)).toMatchObject({ status: sent.status ?? 200, body });
});

test('bytes come as a Blob', async () => {
  const { body } = await answerTo({ type: 'image/png', text: Buffer.from([0, 255]) });
  expect([...new Uint8Array(await body.arrayBuffer())]).toEqual([0, 255]);
});

test('an integer that would lose digits throws, unless the caller has chosen', async () => {
  const sent = { type: 'application/json', text: '[9007199254740993,"9007199254740993",1]' };
  await expect(answerTo(sent)).rejects.toThrow('unsafeIntegers');
  expect((await answerTo(sent, { unsafeIntegers: 'bigint' })).body).toEqual([2n ** 53n + 1n, '9007199254740993', 1]);
  expect((await answerTo(sent, { unsafeIntegers: 'round' })).body[0]).toBe(2 ** 53);
});

test.each([
  ['application/jsonl', '{"n":1}\r\n\n2', listOf({}), [{ n: 1 }, 2]],
  ['application/json-seq', '\x1e{\n"n":1}\n\x1e2\n', listOf({}), [{ n: 1 }, 2]],
  ['text/event-stream', ': hi\n\nid: 7\ndata: 1\n\n', listOf(object({ data: integer })), [{ id: '7', data: 1 }]],
  ['text/event-stream', 'data: 1\ndata: 2\n\n', listOf(object({ data: { type: 'string' } })), [{ data: '1\n2' }]],
])('%s is read item by item', async (type, text, schema, items) => {
  expect(await itemsOf(await answerTo({ type, text, schema }))).toMatchObject(items);
});

describe.each(frameworks)('against $name', ({ adapter, serve }) => {
  const named = { params: object({ name: { type: 'string' } }) };
  const contracts = {
    'GET /files/me': {},
    'GET /files/:name': named,
    'GET /files/:name/:part': {},
    'GET /lines': { responses: { 200: { content: { 'application/jsonl': listOf(integer) } } } },
  };

  async function clientFor(lines) {
    const naming = (key) => [key, ({ params }) => ({ status: 200, body: { key, params } })];
    const handlers = Object.fromEntries(Object.keys(contracts).map(naming));
    handlers['GET /lines'] = (_, incoming) => ({ status: 200, body: lines(incoming.res) });
    const { origin } = await serve((app) => app.use(adapter.implement(contracts, handlers, { onViolation() {} })));
    return createClient(contracts, { baseUrl: origin });
  }

  test('a parameter reaches its own route, or is not sent', async () => {
    const { 'GET /files/:name': get } = await clientFor(() => []);
    for (const name of ['a/b', 'me', 'ME', '../me', '%2e%2e', 'a\\b', 'a?b#c']) {
      expect((await get({ params: { name } })).body).toEqual({ key: 'GET /files/:name', params: { name } });
    }
    for (const name of ['..', '.', '']) await expect(get({ params: { name } })).rejects.toThrow("can't be sent");
  });

  test('a stream that is cut for a wrong item throws in the loop', async () => {
    const api = await clientFor(() => [1, 'two']);
    await expect(api['GET /lines']().then(itemsOf)).rejects.toThrow();
  });

  test('leaving the loop closes the connection', async () => {
    let closed: Promise<unknown> | undefined;
    const api = await clientFor(function* (response) {
      closed = once(response, 'close');
      for (let n = 0; ; n++) yield n;
    });
    for await (const n of (await api['GET /lines']()).body) if (n === 2) break;
    await expect(closed).resolves.toEqual([]);
  });
});
