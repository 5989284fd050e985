import { once } from 'node:events';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { codecs } from '@routepact/core';
import { route, validate } from '@routepact/express';
import express from 'express';
import { times } from './growth-cases.js';
import { factor } from './rows.js';
import { median } from './timing.js';

interface Sent {
  path: string;
  type?: string;
  body?: string;
}

const pairs = (size: number, last: string) =>
  `${times(size, (index) => `list=${index}&map[k${index}]=1&`).join('')}list=${last}`;
const operations = (size: number, last: string) =>
  JSON.stringify([
    ...times(size, (value) => ({ op: 'add', path: '/list/0', value })),
    { op: 'add', path: '/list/-', value: Number(last) || last },
  ]);

const itemsOf = (size: number, last: string, item = '1') => [...times(size, () => item), last === 'x' ? '"x"' : last];

const REQUESTS: Record<string, (size: number, last: string) => Sent> = {
  'A long query': (size, last) => ({ path: `/query?${pairs(size, last)}` }),
  'Many form fields': (size, last) => ({
    path: '/form',
    type: 'application/x-www-form-urlencoded',
    body: pairs(size, last),
  }),
  'A long JSON Patch': (size, last) => ({
    path: '/patch',
    type: 'application/json-patch+json',
    body: operations(size, last),
  }),
  YAML: (size, last) => ({ path: '/list', type: 'application/yaml', body: `- ${itemsOf(size, last).join('\n- ')}` }),
  'JSON Lines': (size, last) => ({ path: '/list', type: 'application/jsonl', body: itemsOf(size, last).join('\n') }),
  'Exact integers': (size, last) => ({
    path: '/list',
    type: 'application/json',
    body: `[${itemsOf(size, last, '9007199254740993')}]`,
  }),
  'A response of events': (size, last) => ({
    path: '/events',
    type: 'text/plain',
    body: `data: ${itemsOf(size, last).join('\n\ndata: ')}\n\n`,
  }),
};

function roomyApp() {
  const integer = { type: 'integer' };
  const schema: object = {
    type: 'object',
    properties: { list: { type: 'array', items: integer }, map: { type: 'object', additionalProperties: integer } },
  };
  const options = { limits: { parameters: 1e6, operations: 1e6 } };
  const done = (_req: unknown, res: { end(): void }) => res.end();
  const list = { type: 'array', items: { ...integer, format: 'int64' } };
  const lists = {
    body: { content: { 'application/json': list, 'application/yaml': list, 'application/jsonl': list } },
  };
  const events = { type: 'array', items: { type: 'object', properties: { data: integer } } };
  const echo: object = {
    body: { content: { 'text/plain': { type: 'string' } } },
    responses: { 200: { content: { 'text/event-stream': events } } },
  };
  const sendBack = (req: express.Request, res: express.Response) => res.type('text/event-stream').end(req.body);
  return express()
    .post('/list', route(lists, done, { codecs: { int64: codecs.bigint } }))
    .post('/events', validate(echo, { checkStreams: true, onViolation() {} }), sendBack)
    .post('/query', route({ query: schema }, done, options))
    .post('/form', route({ body: { content: { 'application/x-www-form-urlencoded': schema } } }, done, options))
    .post(
      '/patch',
      route(
        { patch: schema },
        (req, res) => void res.end(typeof req.valid.patch.apply({ list: [] } as never)),
        options,
      ),
    );
}

export async function requestGrowth(): Promise<string[][]> {
  const server = createServer({ maxHeaderSize: 2 ** 20 }, roomyApp()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  const size = 500;
  const lines: string[][] = [];
  for (const [name, make] of Object.entries(REQUESTS)) {
    const line = [name, `${size}`];
    for (const last of ['1', 'x']) {
      const [usual, large]: number[][] = [[], []];
      for (let round = 0; round < 31; round++) {
        usual.push(await timeRequest(port, make(size, last), last === '1'));
        large.push(await timeRequest(port, make(size * 10, last), last === '1'));
      }
      line.push(factor(median(large), median(usual)));
    }
    lines.push(line);
  }
  server.close();
  return lines;
}

async function timeRequest(port: number, { path, type, body }: Sent, isValid: boolean): Promise<number> {
  const start = performance.now();
  const headers = type ? { 'content-type': type } : {};
  const [response] = await once(
    request({ host: '127.0.0.1', port, path, method: 'POST', headers }).end(body),
    'response',
  );
  await once(response.resume(), 'end');
  if ((response.statusCode === 200) !== isValid) throw new Error(`${path.slice(0, 6)} gave ${response.statusCode}.`);
  return performance.now() - start;
}
