// One app that takes and gives orders, guarded in the way that the arguments name.
import type { RequestListener } from 'node:http';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import * as onExpress from '@routepact/express';
import * as onKoa from '@routepact/koa';
import express, { type RequestHandler } from 'express';
import { middleware as openApiValidator } from 'express-openapi-validator';
import Fastify from 'fastify';
import Koa from 'koa';
import { z } from 'zod';
import { shareHiddenClasses } from '../../packages/express/src/hidden-classes.js';
import { order } from '../workloads.js';
import { listen } from './listen.js';

export type Guard =
  | 'none'
  | 'routepact'
  | 'stripping'
  | 'route'
  | 'implement'
  | 'routepact-zod'
  | 'zod'
  | 'express-openapi-validator'
  | 'own';

const [framework, guard] = process.argv.slice(2) as [string, Guard];
const schema: object = order.schema;
const list = { type: 'array', items: schema };
const zodSchema = z.fromJSONSchema(schema as z.core.JSONSchema.JSONSchema);
const stored = order.lines.map((line) => JSON.parse(line));
const hundred = stored.slice(0, 100);
let served = 0;
const nextOrder = () => stored[served++ % stored.length];
const receiptFor = (body: unknown) => ({ id: (body as { id: string }).id });

const isOurs = guard === 'routepact' || guard === 'stripping' || guard === 'routepact-zod';
const options = { stripResponses: guard === 'stripping' || guard === 'route' };
const contracts = {
  'POST /orders': { body: guard === 'routepact-zod' ? zodSchema : schema },
  'GET /order': { responses: { 200: schema } },
  'GET /orders': { responses: { 200: list } },
};

const handlers = {
  'POST /orders': ({ body }: { body?: unknown }) => ({ status: 200, body: receiptFor(body) }),
  'GET /order': () => ({ status: 200 as const, body: nextOrder() }),
  'GET /orders': () => ({ status: 200 as const, body: hundred }),
};

const content = { 'application/json': { schema } };
const operation = { requestBody: { content }, responses: { 200: { description: 'Taken' } } };
const apiSpec = {
  openapi: '3.0.3',
  info: { title: 'Orders', version: '1' },
  paths: { '/orders': { post: operation } },
};

function expressApp(): RequestListener {
  const app = express();
  if (guard === 'implement') return app.use(onExpress.implement(contracts, handlers));
  if (guard === 'route') {
    const handler = onExpress.route(contracts['GET /order'], (_req, res) => void res.json(nextOrder()), options);
    return app.get('/order', handler);
  }
  // Where this trick is on, the baselines get it too, so that its gain is not credited to validation.
  const withTrick: RequestHandler = (req, res, next) => {
    shareHiddenClasses(req, res);
    next();
  };
  const before = (key: keyof typeof contracts) => (isOurs ? onExpress.validate(contracts[key], options) : withTrick);
  const parser = isOurs ? [] : [express.json()];
  if (guard === 'express-openapi-validator')
    app.use(withTrick, express.json(), openApiValidator({ apiSpec: apiSpec as never }));
  app.post('/orders', before('POST /orders'), ...parser, (req, res) => {
    res.json(receiptFor(guard === 'zod' ? zodSchema.parse(req.body) : req.body));
  });
  app.get('/order', before('GET /order'), (_req, res) => void res.json(nextOrder()));
  app.get('/orders', before('GET /orders'), (_req, res) => void res.json(hundred));
  return app.use(
    ((error, _req, res, _next) => void res.status(error.status ?? 400).end()) as express.ErrorRequestHandler,
  );
}

function koaApp(): RequestListener {
  if (guard === 'implement') return new Koa().use(onKoa.implement(contracts, handlers)).callback();
  if (guard === 'route') {
    const answer = (ctx: { body: unknown }) => {
      ctx.body = nextOrder();
    };
    const router = new Router().get('/order', onKoa.route(contracts['GET /order'], answer, options));
    return new Koa().use(router.routes()).callback();
  }
  const before = (key: keyof typeof contracts) => (isOurs ? [onKoa.validate(contracts[key], options)] : []);
  const router = new Router()
    .post('/orders', ...before('POST /orders'), ...(isOurs ? [] : [bodyParser()]), (ctx) => {
      const checked = guard === 'zod' ? zodSchema.safeParse(ctx.request.body) : { data: ctx.request.body };
      if (checked.data) ctx.body = receiptFor(checked.data);
      else ctx.status = 400;
    })
    .get('/order', ...before('GET /order'), (ctx) => {
      ctx.body = nextOrder();
    })
    .get('/orders', ...before('GET /orders'), (ctx) => {
      ctx.body = hundred;
    });
  return new Koa().use(router.routes()).callback();
}

async function fastifyApp(): Promise<RequestListener> {
  const app = Fastify()
    .post('/orders', { schema: { body: schema } }, async ({ body }) => receiptFor(body))
    .get('/order', { schema: { response: { 200: schema } } }, async () => nextOrder())
    .get('/orders', { schema: { response: { 200: list } } }, async () => hundred);
  await app.ready();
  return app.routing;
}

listen(framework === 'Fastify' ? await fastifyApp() : framework === 'Express' ? expressApp() : koaApp());
