import cookieParser from 'cookie-parser';
import { listen, type Sent } from '../support/frameworks.js';

export interface Exchange extends Sent {
  /** Answers in place of the handler that reports what it was given. */
  reply?(res, req): unknown;
  /** Says what `reply` sends, where its source does not. */
  sends?: string;
}

export interface Scenario {
  name: string;
  /** Gets the module under test, for its `serdes`, `resolvers` and `error`. */
  options(library): object;
  /** Replaces the usual parsers, the validator and the routes. */
  mount?(app, tools: { express; library; validator; report }): void;
  /** Express paths that get the reporting handler, so that it sees their `req.params`. */
  routes?: string[];
  exchanges: Exchange[];
}

export const string = { type: 'string' };
export const integer = { type: 'integer' };
export const boolean = { type: 'boolean' };
export const ok = { 200: { description: 'Done' } };

export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
export const list = (items: object, more = {}) => ({ type: 'array', items, ...more });
export const object = (properties: object, more = {}) => ({ type: 'object', properties, ...more });
export const json = (schema: object) => ({ 'application/json': { schema } });

export function documentOf(paths: object, more = {}) {
  // As from a file: express-openapi-validator changes the document, which goes wrong where parts of it are shared.
  return JSON.parse(JSON.stringify({ openapi: '3.0.3', info: { title: 'Library', version: '1' }, paths, ...more }));
}

export function parameter(place: string, name: string, schema: object | undefined, more = {}) {
  return { in: place, name, ...(schema && { schema }), ...(place === 'path' && { required: true }), ...more };
}

export const get = (...parameters: object[]) => ({ get: { parameters, responses: ok } });
export const takes = (content: object, required = true) => ({
  post: { requestBody: { required, content }, responses: ok },
});
export const post = (schema: object) => takes(json(schema));
export const posts = (url: string, ...bodies: unknown[]): Exchange[] => bodies.map((body) => ({ url, json: body }));
export const gets = (...urls: string[]): Exchange[] => urls.map((url) => ({ url }));

/** Keeps the values apart that JSON would write alike. */
function shown(value) {
  if (value instanceof Date) return `Date ${value.toJSON()}`;
  if (Buffer.isBuffer(value)) return `Buffer ${value}`;
  if (Array.isArray(value)) return value.map(shown);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, shown(inner)]));
}

function seenIn(req) {
  const { expressRoute, openApiRoute, pathParams, schema } = req.openapi ?? {};
  const headers = Object.entries(req.headers).filter(([name]) => name.startsWith('x-'));
  const { query, body, files, cookies, signedCookies } = req;
  const openapi = { expressRoute, openApiRoute, pathParams, id: schema?.operationId };
  const params = req.route && req.params;
  return shown({ params, query, body, files, cookies, signedCookies, headers: Object.fromEntries(headers), openapi });
}

/** Sends a scenario's requests to an app that uses `library`, and gives what a client and an error handler see. */
export async function outcomesOf(scenario: Scenario, library, express) {
  let current: Exchange;
  const report = (req, res) => (current.reply ? current.reply(res, req) : res.json(seenIn(req)));
  const app = express().set('env', 'test');
  const validator = library.middleware(scenario.options(library));
  if (scenario.mount) {
    scenario.mount(app, { express, library, validator, report });
  } else {
    app.use(express.json({ type: ['json', '+json'] }), express.urlencoded({ extended: true }), express.text());
    app.use(cookieParser('secret'), validator);
    for (const route of scenario.routes ?? []) app.all(route, report);
    app.use(report);
  }
  app.use((error, _req, res, _next) => {
    const { name, message, path, headers, errors } = error;
    const kind = Object.keys(library.error).find((key) => error instanceof library.error[key]);
    res.status(error.status ?? 500).json({ kind, name, message, path, headers, errors });
  });
  const { send } = await listen(app);
  const outcomes: { status: number; body: unknown }[] = [];
  for (current of scenario.exchanges) {
    const answer = await send(current);
    outcomes.push({ status: answer.status, body: answer.json ?? answer.text });
  }
  return outcomes;
}
