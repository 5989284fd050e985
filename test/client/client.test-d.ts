import type { Contract, Problem } from '@routepact/core';
import { type Answer, contract, createClient, type Input } from '@routepact/core/client';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';
import { contracts } from '../../examples/contracts.js';

const api = createClient(contracts, { baseUrl: 'http://localhost' });
type BodyAt<Given, Status> = Given extends { status: infer Own; body: infer Body }
  ? Status extends Own
    ? Body
    : never
  : never;

export async function people() {
  const answer = await api.getPerson({ params: { id: 1 } }, { signal: AbortSignal.timeout(1) });
  expectTypeOf(answer.headers).toEqualTypeOf<Headers>();
  if (answer.status === 200) {
    expectTypeOf(answer.body.id).toEqualTypeOf<number>();
    // @ts-expect-error writeOnly
    answer.body.password;
  }
  if (answer.status === 400) expectTypeOf(answer.body).toEqualTypeOf<Problem>();
  if (answer.status === 502) expectTypeOf(answer.body).toBeUnknown();
  // @ts-expect-error not narrowed
  answer.body.name;
  // @ts-expect-error the contract has no such success
  answer.status === 201;
  const removed = await api['DELETE /people/:id']({ params: { id: 1 } });
  if (removed.status === 204) expectTypeOf(removed.body).toBeUndefined();
}

api.listPeople();
api.listPeople({ query: { limit: undefined } });
api.createPerson({ body: { name: 'Ada', email: 'a@example.com', password: 'secret' } });
api.updatePerson({ params: { id: 1 }, patch: { bio: null } });
api.updatePerson({ params: { id: 1 }, patch: [{ op: 'remove', path: '/bio' }] });
api.updatePerson({ params: { id: 1 }, mergePatch: { age: null } });
// @ts-expect-error a required property can't be removed
api.updatePerson({ params: { id: 1 }, mergePatch: { name: null } });
// @ts-expect-error plain JSON removes nothing
api.updatePerson({ params: { id: 1 }, patch: { age: null } });
// @ts-expect-error one form at a time
api.updatePerson({ params: { id: 1 }, patch: {}, mergePatch: {} });
// @ts-expect-error readOnly
api.createPerson({ body: { id: 1, name: 'Ada', email: 'a@example.com' } });
// @ts-expect-error no email
api.createPerson({ body: { name: 'Ada' } });
// @ts-expect-error no params
api.getPerson();
// @ts-expect-error no number
api.getPerson({ params: { id: '1' } });
// @ts-expect-error no body
api.getPerson({ params: { id: 1 }, body: {} });
// @ts-expect-error no operation
api.getPeople;
// @ts-expect-error no option
createClient(contracts, { baseURL: '' });

const Thing = {
  type: 'object',
  properties: {
    at: { type: 'string', format: 'date-time' },
    id: { type: 'integer', format: 'int64' },
    size: { type: 'integer', default: 1 },
    tags: { type: 'array', items: { type: 'string' } },
    parts: { type: 'array', items: { $ref: '#' } },
  },
  required: ['at', 'id', 'size'],
} as const;
const Photo = {
  type: 'object',
  properties: { photo: { type: 'string', format: 'binary' } },
  required: ['photo'],
} as const;
const Message = { type: 'object', properties: { message: { type: 'string' } }, required: ['message'] } as const;
const Token = { type: 'object', properties: { 'X-Token': { type: 'string' } }, required: ['X-Token'] } as const;
const table = {
  'POST /things': contract({ body: Thing, responses: { 200: Thing, 404: Message, default: { type: 'string' } } }),
  'PUT /photos/{name}': contract({
    body: { content: { 'multipart/form-data': Photo, 'image/*': { format: 'binary' } } },
  }),
  'GET /secret{/:part}': contract({ headers: Token }),
  'GET /feed': contract({
    responses: {
      200: { content: { 'application/x-ndjson': { type: 'array', items: Message } } },
      201: { content: { 'text/csv': true } },
      202: { content: { 'image/png': true } },
    },
  }),
};
const things = createClient(table);
things['POST /things']({ body: { at: new Date(), id: 1n, tags: ['a'] as const, parts: [{ at: '', id: 1 }] } });
// @ts-expect-error an integer is no text
things['POST /things']({ body: { at: '', id: '1' } });
things['PUT /photos/{name}']({ params: { name: 'a' }, body: { photo: new Blob([]) } });
things['PUT /photos/{name}']({ params: { name: 'a' }, body: new Uint8Array(), mediaType: 'image/png' });
// @ts-expect-error the path needs its variable
things['PUT /photos/{name}']({ body: new Blob([]) });
// @ts-expect-error text is no file
things['PUT /photos/{name}']({ params: { name: 'a' }, body: { photo: 'a' } });
// @ts-expect-error the header is required
things['GET /secret{/:part}']();
createClient(table, { headers: async () => ({ 'x-token': 'a' }) })['GET /secret{/:part}']();

type Posted = Answer<(typeof table)['POST /things']>;
expectTypeOf<BodyAt<Posted, 200>['at']>().toEqualTypeOf<string>();
expectTypeOf<BodyAt<Posted, 404>>().toEqualTypeOf<{ message: string }>();
expectTypeOf<BodyAt<Posted, 500>>().toEqualTypeOf<string>();
expectTypeOf<BodyAt<Posted, 400>>().toEqualTypeOf<string | Problem>();
export async function exact() {
  const answer = await createClient(table, { unsafeIntegers: 'bigint' })['POST /things']({ body: { at: '', id: 1 } });
  if (answer.status === 200) expectTypeOf(answer.body.id).toEqualTypeOf<number | bigint>();
}
type Feed = Answer<(typeof table)['GET /feed']>;
expectTypeOf<BodyAt<Feed, 200>>().toEqualTypeOf<AsyncIterable<{ message: string }>>();
expectTypeOf<BodyAt<Feed, 201>>().toEqualTypeOf<string>();
expectTypeOf<BodyAt<Feed, 202>>().toEqualTypeOf<Blob>();

const User = z.object({
  id: z.int().meta({ readOnly: true }),
  password: z.string().meta({ writeOnly: true }),
  role: z.enum(['user', 'admin']).default('user'),
  born: z.date(),
  seen: z.codec(z.iso.datetime(), z.date(), { decode: (text) => new Date(text), encode: (date) => date.toJSON() }),
  views: z.bigint().nullable(),
  get friends() {
    return z.array(User).optional();
  },
});
const users = {
  'PUT /users/:id': contract({
    params: z.object({ id: z.coerce.number() }),
    query: v.object({ tag: v.optional(v.string(), 'a') }),
    body: User,
    responses: { 200: User },
  }),
};
const user = { password: '', born: new Date(), seen: new Date(), views: 1n };
const put = createClient(users)['PUT /users/:id'];
put({ params: { id: 1 }, body: { ...user, friends: [{ ...user, seen: '', views: null }] } });
// @ts-expect-error z.coerce takes what it gives
put({ params: { id: true }, body: user });
// @ts-expect-error readOnly
put({ params: { id: 1 }, body: { ...user, id: 1 } });
type Got = BodyAt<Answer<(typeof users)['PUT /users/:id']>, 200>;
expectTypeOf<Pick<Got, 'id' | 'born' | 'seen' | 'views'>>().toEqualTypeOf<{
  id: number;
  born: string;
  seen: string;
  views: number | null;
}>();
expectTypeOf<Got>().not.toHaveProperty('password');

const referring = { 'POST /a': contract({ body: { $ref: 'message.json' } }) };
const withSchemas = createClient(referring, { schemas: { 'message.json': Message } });
withSchemas['POST /a']({ body: { message: '' } });
// @ts-expect-error the reference keeps its type
withSchemas['POST /a']({ body: { message: 1 } });

declare const loaded: Record<string, Contract>;
createClient(loaded).anything({ params: { id: 1 }, body: [] });
expectTypeOf<Answer<Contract>['status']>().toEqualTypeOf<number>();
expectTypeOf<Input<Contract>['body']>().toBeUnknown();
