import Router, { type RouterMiddleware } from '@koa/router';
import { codecs } from '@routepact/core';
import { loadOpenApi } from '@routepact/core/openapi';
import * as onExpress from '@routepact/express';
import * as onKoa from '@routepact/koa';
import type { Request, RequestHandler } from 'express';
import Koa, { type Context } from 'koa';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

const { contract, grant, implement } = onExpress;
const text = { type: 'string' } as const;
const Person = {
  type: 'object',
  properties: { id: { type: 'integer', readOnly: true }, name: text, born: { type: 'string', format: 'date' } },
  required: ['id', 'name'],
} as const;
const Failure = { type: 'object', properties: { reason: text }, required: ['reason'] } as const;
const params = { type: 'object', properties: { id: { type: 'integer' } }, required: ['id'] } as const;

const contracts = {
  'GET /people/:id': contract({ operationId: 'getPerson', params, responses: { 200: Person, '4XX': Failure } }),
  'POST /people': contract({
    operationId: 'createPerson',
    security: [{ token: [] }],
    body: Person,
    responses: { 201: { content: { 'application/json': Person }, headers: { properties: { Location: text } } } },
  }),
  'DELETE /people/:id': contract({ params, responses: { 204: null } }),
};
const ada = { id: 1, name: 'Ada' };
const others = { createPerson: null, 'DELETE /people/:id': null };
declare const rateLimit: RequestHandler;
declare function findUser(token: string): Promise<{ name: string } | undefined>;

implement(
  contracts,
  {
    getPerson: ({ params }, req) => {
      expectTypeOf(params).toEqualTypeOf<{ id: number }>();
      expectTypeOf(req).toEqualTypeOf<Request>();
      return params.id === 1 ? { status: 200, body: ada } : { status: 404, body: { reason: 'unknown' } };
    },
    createPerson: [
      rateLimit,
      (_req, _res, next) => next(),
      async ({ body, auth }) => ({ status: 201, body: { ...body, id: auth.token.id }, headers: { Location: '/' } }),
    ],
    'DELETE /people/:id': () => ({ status: 204 }),
  },
  { security: { token: async ({ credentials }) => grant(await findUser(credentials)) } },
);
implement(contracts, { ...others, 'GET /people/:id': (_, req) => void req.res?.json(ada) });
implement(contracts, { ...others, getPerson: () => JSON.parse('') });
implement(contracts, { ...others, getPerson: async () => ({ status: 200, body: JSON.parse('') }) });

// @ts-expect-error getPerson is missing
implement(contracts, others);
// @ts-expect-error there is no such operation
implement(contracts, { ...others, getPerson: null, getPeople: null });
// @ts-expect-error the contract has no 202
implement(contracts, { ...others, getPerson: () => ({ status: 202, body: ada }) });
// @ts-expect-error that is the body of a 4XX
implement(contracts, { ...others, getPerson: () => ({ status: 200, body: { reason: '' } }) });
// @ts-expect-error that is the body of the 200
implement(contracts, { ...others, getPerson: async () => ({ status: 404, body: ada }) });
// @ts-expect-error the body is missing
implement(contracts, { ...others, getPerson: () => ({ status: 200 }) });
// @ts-expect-error a 204 has no body
implement(contracts, { ...others, getPerson: null, 'DELETE /people/:id': () => ({ status: 204, body: ada }) });
// @ts-expect-error the option is misspelt
implement(contracts, { ...others, getPerson: null }, { stripResponse: true });

// What security handlers grant, and codecs
const bound = onKoa.configure({
  security: {
    async token({ credentials }, ctx) {
      expectTypeOf(ctx).toEqualTypeOf<Context>();
      const user = await findUser(credentials);
      return user ? grant(user) : false;
    },
    key: ({ credentials }) => credentials === 'open' || grant(1),
  },
});
bound.configure({ codecs: { date: codecs.date } }).implement(contracts, {
  getPerson: () => ({ status: 200, body: { ...ada, born: new Date() } }),
  createPerson({ auth, body }) {
    expectTypeOf(auth.token).toEqualTypeOf<{ name: string }>();
    expectTypeOf(body.born).toEqualTypeOf<Date | undefined>();
    return { status: 201, body: ada };
  },
  'DELETE /people/:id': [(_ctx, next) => next(), null],
});
bound.route({ security: [{ token: [], key: [] }] }, ({ valid }) => {
  expectTypeOf(valid.auth).toEqualTypeOf<{ token: { name: string }; key?: number }>();
});
bound.route({ security: [{ token: [] }, {}] }, ({ valid }) => {
  expectTypeOf(valid.auth?.token).toEqualTypeOf<{ name: string } | undefined>();
});
bound.route({}, ({ valid }) => expectTypeOf(valid).not.toHaveProperty('auth'));
const security = { token: ({ credentials }: { credentials: string }) => grant(credentials.length) };
implement(
  contracts,
  { ...others, getPerson: null, createPerson: ({ auth }) => void expectTypeOf(auth.token).toBeNumber() },
  { security },
);
export const annotated: onKoa.Routepact = onKoa.configure({ security: { token: () => true } });

// Handlers in a file of their own
const options = { security, codecs: { date: codecs.date } };
const create: onExpress.Handler<typeof contracts, 'createPerson', typeof options> = ({ auth, body }) => ({
  status: 201,
  body: { ...body, id: auth.token },
});
const all: onExpress.Handlers<typeof contracts, typeof options> = { ...others, getPerson: null, createPerson: create };
implement(contracts, all, options);

// Streams, PATCH and Zod
const Tick = z.object({ event: z.literal('tick'), data: z.object({ at: z.date() }) });
const more = {
  'GET /ticks': contract({ responses: { 200: { content: { 'text/event-stream': z.array(Tick) } } } }),
  'PATCH /notes': contract({ body: z.object({ pinned: z.boolean().default(false) }) }),
};
async function* ticks() {
  yield { event: 'tick' as const, data: { at: new Date() } };
}
implement(more, {
  'GET /ticks': () => ({ status: 200, body: ticks() }),
  'PATCH /notes': ({ body }) => ({ status: 200, body: expectTypeOf(body.pinned).toEqualTypeOf<boolean | undefined>() }),
});
// @ts-expect-error an event of another name
implement(more, { 'GET /ticks': () => ({ status: 200, body: [{ event: 'tock' }] }), 'PATCH /notes': null });

// A table that is loaded at run time
implement(loadOpenApi('openapi.yaml'), { anything: ({ params }) => ({ status: 200, body: params.id }) });

// The state of a Koa router or app
type State = { user: string };
const show = contracts['GET /people/:id'];
export const declared: RouterMiddleware<State> = onKoa.route(show, (ctx) => {
  expectTypeOf(ctx.state).toEqualTypeOf<State>();
  expectTypeOf(ctx.valid.params.id).toBeNumber();
});
const stated = onKoa.route(show, (ctx: onKoa.ValidContext<typeof show, unknown, State>) => ctx.state.user);
new Router<State>().get('/', stated, (ctx) => expectTypeOf(ctx.state.user).toBeString());
new Koa<State>().use(stated);
// @ts-expect-error this router's user is a number
export const other: RouterMiddleware<{ user: number }> = stated;
new Router().get(
  '/',
  onKoa.route({}, (ctx) => ctx.state.anything),
);
