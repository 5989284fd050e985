import { createServer, type IncomingHttpHeaders, request, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { bodyParser } from '@koa/bodyparser';
import KoaRouter from '@koa/router';
import * as expressAdapter from '@routepact/express';
import * as koaAdapter from '@routepact/koa';
import express5 from 'express';
import express4 from 'express4';
import Koa3 from 'koa';
import KoaRouter12 from 'koa-router12';
import KoaRouter13 from 'koa-router13';
import KoaRouter14 from 'koa-router14';
import Koa2 from 'koa2';
import { onTestFinished } from 'vitest';

export interface Sent {
  /** Default: POST with a body, GET without. */
  method?: string;
  /** Goes on the wire as it is. Default: `/r`. */
  url?: string;
  headers?: Record<string, string | string[]>;
  json?: unknown;
  text?: string;
  bytes?: Uint8Array;
}

export interface Answer {
  status: number;
  headers: IncomingHttpHeaders;
  bytes: Buffer;
  text: string;
  /** The parsed body, where it is JSON. */
  json;
  /** A problem's errors, each as "in pointer code". */
  errors: string[] | undefined;
}

export interface Served {
  server: Server;
  port: number;
  origin: string;
  send(sent?: Sent): Promise<Answer>;
}

/** What a handler can see, under the same names on each framework. */
export interface Seen {
  valid;
  body;
  query;
  /** `req` or `ctx`. */
  incoming;
}

export interface App {
  /** The Express or Koa application. */
  native;
  use(...middleware): void;
  /** `method` may be `'ALL'`. */
  on(method: string, path: string, ...middleware): void;
}

export interface Framework {
  name: string;
  kind: 'express' | 'koa';
  /** The `express` function or the `Koa` class. */
  library;
  /** On Koa, the class of @koa/router. */
  Router?;
  adapter;
  /** The framework's usual parsers for JSON and forms, as one list of middleware. */
  parsers(): unknown[];
  /** A handler that answers 200 with what `answer` returns, as JSON. By default that is `valid`. */
  handler(answer?: (seen: Seen) => unknown): unknown;
  /**
   * Builds an app and serves it on loopback until the test ends. `problems`, a middleware, is mounted where the
   * framework wants error handling: last on Express, first on Koa.
   */
  serve(build: (app: App) => void, more?: { problems?: unknown }): Promise<Served>;
}

const validOf = (seen: Seen) => seen.valid ?? {};

function expressFramework(name: string, express): Framework {
  return {
    name,
    kind: 'express',
    library: express,
    adapter: expressAdapter,
    parsers: () => [express.json(), express.urlencoded({ extended: true })],
    handler:
      (answer = validOf) =>
      (req, res, next) => {
        const respond = async () =>
          res.json(await answer({ valid: req.valid, body: req.body, query: req.query, incoming: req }));
        respond().catch(next);
      },
    serve(build, { problems } = {}) {
      const native = express().set('env', 'test');
      build({
        native,
        use: (...middleware) => native.use(...middleware),
        on: (method, path, ...middleware) => native[method.toLowerCase()](path, ...middleware),
      });
      if (problems) native.use(problems);
      return listen(native);
    },
  };
}

function koaFramework(name: string, Koa, Router = KoaRouter): Framework {
  return {
    name,
    kind: 'koa',
    library: Koa,
    Router,
    adapter: koaAdapter,
    parsers: () => [bodyParser()],
    handler:
      (answer = validOf) =>
      async (ctx) => {
        const value = await answer({ valid: ctx.valid, body: ctx.request.body, query: ctx.query, incoming: ctx });
        ctx.type = 'json';
        ctx.body = JSON.stringify(value) ?? '';
      },
    serve(build, { problems } = {}) {
      const native = new Koa();
      native.silent = true;
      if (problems) native.use(problems);
      build({
        native,
        use(...middleware) {
          for (const one of middleware) native.use(one);
        },
        on(method, path, ...middleware) {
          native.use(new Router()[method.toLowerCase()](path, ...middleware).routes());
        },
      });
      return listen(native.callback());
    },
  };
}

/** For `describe.each(frameworks)('$name', (framework) => …)`. */
export const frameworks: Framework[] = [
  expressFramework('Express 4', express4),
  expressFramework('Express 5', express5),
  koaFramework('Koa 2', Koa2),
  koaFramework('Koa 3', Koa3),
];

/** The same, and Koa with each older major version of @koa/router that the peer range allows. */
export const routings: Framework[] = [
  ...frameworks,
  koaFramework('Koa 2 with @koa/router 12', Koa2, KoaRouter12),
  koaFramework('Koa 2 with @koa/router 13', Koa2, KoaRouter13),
  koaFramework('Koa 3 with @koa/router 14', Koa3, KoaRouter14),
];

/** Serves a request listener on loopback until the test ends. */
export async function listen(listener): Promise<Served> {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  const { port } = server.address() as AddressInfo;
  return { server, port, origin: `http://127.0.0.1:${port}`, send: (sent = {}) => send(port, sent) };
}

function ignore(): void {}

function send(port: number, sent: Sent): Promise<Answer> {
  const text = 'json' in sent ? JSON.stringify(sent.json) : sent.text;
  const body = text === undefined ? sent.bytes : Buffer.from(text);
  const headers = {
    ...('json' in sent && { 'content-type': 'application/json' }),
    ...(body && !sent.headers?.['transfer-encoding'] && { 'content-length': body.length }),
    ...sent.headers,
  };
  const method = sent.method ?? (body ? 'POST' : 'GET');
  return new Promise((resolve, reject) => {
    request({ host: '127.0.0.1', port, method, path: sent.url ?? '/r', headers }, (response) => {
      response
        .toArray()
        .then((chunks) => resolve(answerOf(response, Buffer.concat(chunks))))
        .catch(reject);
    })
      .on('error', reject)
      // After an early answer the body may still be on its way when the test ends and the server closes.
      .on('socket', (socket) => socket.off('error', ignore).on('error', ignore))
      .end(body);
  });
}

function answerOf({ statusCode: status, headers }, bytes: Buffer): Answer {
  const text = bytes.toString();
  const isJson = text !== '' && /json/.test(headers['content-type'] ?? '') && !headers['content-encoding'];
  const json = isJson ? JSON.parse(text) : undefined;
  const errors = json?.errors?.map?.((error) => `${error.in} ${error.pointer} ${error.code}`);
  return { status, headers, bytes, text, json, errors };
}
