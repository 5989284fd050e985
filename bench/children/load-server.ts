// An app with every kind of contract. Node ends it on an unhandled rejection, and it reports its heap when asked.
import { Readable } from 'node:stream';
import Router from '@koa/router';
import { codecs } from '@routepact/core';
import * as onExpress from '@routepact/express';
import * as onKoa from '@routepact/koa';
import express from 'express';
import Koa from 'koa';
import { order, union } from '../workloads.js';
import { listen } from './listen.js';

const Order: object = order.schema;
const stored = JSON.parse(order.lines[1]);
const fields: object = {
  type: 'object',
  properties: {
    n: { type: 'integer', default: 1 },
    tags: { type: 'array' },
    file: { type: 'string', format: 'binary' },
  },
};
const contracts = {
  'POST /orders': { body: Order, responses: { 200: Order } },
  'PATCH /orders/:id': { params: { properties: { id: { type: 'integer' } } }, patch: Order, responses: { 200: Order } },
  'GET /orders': { query: fields, cookies: fields, responses: { 200: Order } },
  'POST /events': { body: union.schema as object },
  'POST /forms': { body: { content: { 'multipart/form-data': fields, 'application/x-www-form-urlencoded': fields } } },
};
const options = { unknownProperties: 'reject', unmatched: 'reject' } as const;

const ids: object = { type: 'array', items: { type: 'integer', format: 'int64' } };
const events: object = { type: 'array', items: { type: 'object', properties: { data: Order } } };
const stream: object = { responses: { 200: { content: { 'text/event-stream': events } } } };
const implemented: Record<string, object> = {
  'POST /ids': {
    body: { content: { 'application/json': ids, 'application/yaml': ids, 'application/jsonl': ids } },
    responses: { 200: ids },
  },
  'POST /files': { body: { content: { 'multipart/form-data': fields } } },
  'POST /bytes': { body: { content: { 'image/*': { type: 'string', format: 'binary' } } } },
  'GET /ticks': { ...stream, query: { properties: { endless: { type: 'boolean' } } } },
  'GET /piped': stream,
};

function* ticks(count: number) {
  for (let n = 0; n < count; n++) yield { data: stored };
}

const event = Buffer.from(`data: ${order.lines[1]}\n\n`);
const answer = (body?: unknown) => ({ status: 200, body });
const handlers = {
  'POST /ids': ({ body }: { body: unknown }) => answer(body),
  'POST /files': async ({ body }: { body: { file: File } }) => answer((await body.file.text()).length),
  'POST /bytes': async ({ body }: { body: Readable }) => answer((await body.toArray()).length),
  'GET /ticks': ({ query }: { query: { endless?: boolean } }) => answer(ticks(query.endless ? Infinity : 5)),
  'GET /piped': () => answer(Readable.from([event.subarray(0, 99), event.subarray(99), event], { objectMode: false })),
};
const streaming = {
  codecs: { int64: codecs.bigint },
  uploads: { directory: process.argv[3] },
  streamBody: true,
  checkStreams: true,
};

function reply(incoming: object): unknown {
  const { patch } = (incoming as { valid: { patch?: { apply(current: unknown): unknown } } }).valid;
  return patch ? patch.apply(stored) : stored;
}

function expressApp() {
  return express().use(
    onExpress.implement(implemented, handlers, streaming),
    onExpress.validateRoutes(contracts, options),
    (req: express.Request, res: express.Response) => void res.json(reply(req)),
    onExpress.problems(),
  );
}

function koaApp() {
  const router = new Router().all('/{*rest}', (ctx) => {
    ctx.body = reply(ctx);
  });
  const app = new Koa()
    .use(onKoa.problems())
    .use(onKoa.implement(implemented, handlers, streaming))
    .use(onKoa.validateRoutes(contracts, options))
    .use(router.routes());
  // Koa logs each connection that a client cuts off, and some do so on purpose.
  app.silent = true;
  return app.callback();
}

listen(process.argv[2] === 'Express' ? expressApp() : koaApp());
process.on('message', () => {
  globalThis.gc?.();
  process.send?.(process.memoryUsage());
});
