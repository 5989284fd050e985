// Run as `node app.cjs <tool> <framework>`, after bundling. It starts the tool first, as an app would, serves one app
// with every way of mounting, and prints what openApiOf, the requests and the tool have seen.
const { once } = require('node:events');

const [tool, framework] = process.argv.slice(2);
// Under another name, so that the bundler leaves these packages for the tools to patch.
const load = require('node:module').createRequire(__filename);
const warnings = [];
process
  .removeAllListeners('warning')
  .on('warning', ({ code, message }) => code?.startsWith('ROUTEPACT') && warnings.push(message));

/** Each starts a tool, and gives a function for the names of the spans that it has kept in memory. */
const tools = {
  none: () => () => [],
  openTelemetry() {
    const { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } = load('@opentelemetry/sdk-trace-node');
    const exporter = new InMemorySpanExporter();
    new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
    const instrumentations = ['Http', 'Express', 'Router', 'Koa'].map(
      (name) =>
        new (load(`@opentelemetry/instrumentation-${name.toLowerCase()}`)[`${name}Instrumentation`])({
          applyCustomAttributesOnSpan(span, request) {
            const operation = require('@routepact/express').operationOf(request);
            if (operation) span.updateName(operation.route);
          },
        }),
    );
    load('@opentelemetry/instrumentation').registerInstrumentations({ instrumentations });
    load('node:http');
    return () => exporter.getFinishedSpans().map(({ name }) => name);
  },
  sentry() {
    const Sentry = load('@sentry/node');
    const names = [];
    Sentry.init({
      dsn: 'http://key@127.0.0.1:9/1',
      transport: () => ({ send: async () => ({}), flush: async () => true }),
      tracesSampleRate: 1,
      defaultIntegrations: false,
      integrations: [Sentry.httpIntegration(), Sentry.expressIntegration(), Sentry.koaIntegration()],
    }).on('spanEnd', (span) => names.push(Sentry.spanToJSON(span).description ?? Sentry.spanToJSON(span).name));
    return () => names;
  },
  asyncErrors() {
    // It patches whichever package is named "express", and needs version 4.
    const Module = load('node:module');
    const resolve = Module._resolveFilename;
    Module._resolveFilename = (name, ...rest) =>
      name.startsWith('express/') ? resolve(name.replace('express', 'express4'), module) : resolve(name, ...rest);
    load('express-async-errors');
    return () => [];
  },
};

const spanNames = tools[tool]();
const info = { title: 'T', version: '1' };
const Person = { type: 'object', properties: { name: { type: 'string' } }, required: ['name'] };
const one = { params: { type: 'object', properties: { id: { type: 'integer' } } }, responses: { 200: Person } };
const answer = () => ({ status: 200, body: { name: 'Ada' } });

function expressApp() {
  const express = load(framework);
  const { route, validate, validateRoutes, implement, docs, openApiOf } = require('@routepact/express');
  const send = (_req, res) => res.json({ name: 'Ada' });
  const app = express()
    .use(
      validateRoutes({ 'GET /table/:id': one }),
      implement({ 'GET /implemented/:id': one }, { 'GET /implemented/:id': answer }),
    )
    .get('/route/:id', route(one, send))
    .get('/skipped/:id', validate(one), (_req, _res, next) => next('route'))
    .get('/skipped/:id', (_req, res) => res.json('the next route'))
    .use('/nested', express.Router().get('/:id', validate(one), send));
  const document = openApiOf(app, { info });
  return { listener: app.get('/docs', docs(document)), document };
}

function koaApp() {
  const [Koa, Router] = [load(framework), load('@koa/router')];
  const { route, validate, validateRoutes, implement, docs, openApiOf } = require('@routepact/koa');
  const send = (ctx) => Object.assign(ctx, { body: { name: 'Ada' } });
  const router = new (Router.default ?? Router)()
    .get('/route/:id', route(one, send))
    .get('/nested/:id', validate(one), send);
  const table = implement({ 'GET /implemented/:id': one }, { 'GET /implemented/:id': answer });
  if (process.argv.includes('early')) openApiOf(router, { info });
  router.get(
    '/docs',
    docs(() => document),
  );
  const app = new Koa()
    .use(validateRoutes({ 'GET /table/:id': one }))
    .use(table)
    .use(router.routes());
  const document = openApiOf(app, { info });
  return { listener: app.callback(), document };
}

async function nestApp() {
  load('reflect-metadata');
  const { Module, Controller, Get } = load('@nestjs/common');
  const { validateRoutes, openApiOf } = require('@routepact/express');
  class People {
    read() {
      return { name: 'Ada' };
    }
  }
  Get(['table/:id', 'route/:id'])(People.prototype, 'read', Object.getOwnPropertyDescriptor(People.prototype, 'read'));
  Controller()(People);
  class App {
    configure(consumer) {
      consumer.apply(validateRoutes({ 'GET /route/:id': one })).forRoutes(People);
    }
  }
  Module({ controllers: [People] })(App);
  const nest = await load('@nestjs/core').NestFactory.create(App, { logger: false });
  await nest.use(validateRoutes({ 'GET /table/:id': one })).init();
  const listener = nest.getHttpAdapter().getInstance();
  return { listener, document: openApiOf(listener, { info }) };
}

async function main() {
  const { listener, document } = await (framework === 'nest'
    ? nestApp
    : framework.startsWith('koa')
      ? koaApp
      : expressApp)();
  const server = load('node:http').createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const statuses = {};
  for (const path of [
    '/table/x',
    '/implemented/1',
    '/implemented/x',
    '/route/1',
    '/route/x',
    '/nested/x',
    '/skipped/1',
    '/docs',
  ]) {
    const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`);
    await response.arrayBuffer();
    statuses[path] = response.status;
  }
  console.log(JSON.stringify({ paths: Object.keys(document.paths).sort(), statuses, warnings, spans: spanNames() }));
  process.exit();
}

main();
