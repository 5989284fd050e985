// Serves one app for each framework version, with the default limits, and sends their ports to the parent.
import { createServer } from 'node:http';
import * as onExpress from '@routepact/express';
import * as onKoa from '@routepact/koa';
import express5 from 'express';
import express4 from 'express4';
import Koa3 from 'koa';
import Koa2 from 'koa2';

const anything = { type: 'object' };
const integers = { type: 'array', items: { type: 'integer' } };
const contracts = {
  'POST /json': { body: {} },
  'POST /form': {
    body: { content: { 'application/x-www-form-urlencoded': anything, 'multipart/form-data': anything } },
  },
  'POST /list': {
    body: { content: { 'application/x-www-form-urlencoded': { properties: { n: integers } } } },
    styles: { body: { n: { explode: false } } },
  },
  'GET /query': { query: anything },
  'PATCH /patch': { patch: { type: 'object', additionalProperties: true } },
  'PATCH /tree': {
    patch: { properties: { id: { readOnly: true } }, additionalProperties: { $ref: '#' }, items: { $ref: '#' } },
  },
};

function handle({ valid }) {
  valid.patch?.apply({ a: 'a'.repeat(100) });
  return 'handled';
}

const onExpressApp = (express) =>
  express().use(onExpress.validateRoutes(contracts), (req, res) => res.end(handle(req)), onExpress.problems());
const onKoaApp = (Koa) =>
  new Koa()
    .use(onKoa.problems())
    .use(onKoa.validateRoutes(contracts))
    .use((ctx) => {
      ctx.body = handle(ctx);
    })
    .callback();

const apps = {
  'Express 4': onExpressApp(express4),
  'Express 5': onExpressApp(express5),
  'Koa 2': onKoaApp(Koa2),
  'Koa 3': onKoaApp(Koa3),
};
const ports = {};
for (const [name, app] of Object.entries(apps)) {
  const server = createServer({ maxHeaderSize: 2 ** 20 }, app);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  ports[name] = server.address().port;
}
process.send(ports);
process.on('disconnect', () => process.exit());
