import { compile, type Infer, type ResponseBody, type Valid } from '@routepact/core';
import * as onExpress from '@routepact/express';
import * as onKoa from '@routepact/koa';
import { Type } from '@sinclair/typebox';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

// References to the documents of `schemas`
const Address = {
  $id: 'https://example.com/common/address.json',
  type: 'object',
  properties: { zip: { $ref: '#/$defs/zip' }, country: { $ref: 'country.json' } },
  required: ['zip', 'country'],
  $defs: { zip: { type: 'integer' } },
} as const;
const Country = { $id: 'https://example.com/common/country.json#', enum: ['de', 'fr'] } as const;
const Person = {
  $id: 'https://example.com/people/person.json',
  type: 'object',
  properties: {
    id: { type: 'integer', readOnly: true },
    home: { $ref: '../common/address.json' },
    zip: { $ref: '/common/address.json#/$defs/zip' },
    boss: { $ref: './person.json' },
    lost: { $ref: 'lost.json' },
  },
  required: ['id', 'home'],
} as const;
const person = { $ref: 'https://example.com/people/person.json' } as const;
type Home = { zip: number; country: 'de' | 'fr' };

const shared = onExpress.configure({ schemas: [Address, Country, Person] }).configure({ maxIssues: 5 });
shared.route({ body: person, responses: { 200: person } }, ({ valid: { body } }, res) => {
  expectTypeOf<keyof typeof body>().toEqualTypeOf<'home' | 'zip' | 'boss' | 'lost'>();
  expectTypeOf(body.home).toEqualTypeOf<Home>();
  expectTypeOf(body.zip).toEqualTypeOf<number | undefined>();
  expectTypeOf(body.boss?.boss?.home).toEqualTypeOf<Home | undefined>();
  expectTypeOf(body.lost).toBeUnknown();
  res.json({ id: 1, home: body.home });
  // @ts-expect-error the id is required
  res.json({ home: body.home });
});

onKoa.configure({ schemas: { count: { type: 'integer' }, name: { type: 'null' } } }).route(
  { body: { type: 'array', items: { anyOf: [{ $ref: 'count' }, { $ref: 'name#' }] } }, patch: { $ref: 'Flag' } },
  (ctx) => {
    expectTypeOf(ctx.valid.body).toEqualTypeOf<(number | string)[]>();
    expectTypeOf(ctx.valid.patch.apply(true)).toEqualTypeOf<boolean>();
  },
  { schemas: { name: { type: 'string' }, Flag: Type.Boolean() }, onViolation: (violation) => violation.status },
);

const home = { $ref: 'https://example.com/common/address.json' } as const;
expectTypeOf(compile(home, { schemas: [Address, Country] }).assert(0)).toEqualTypeOf<Home>();
expectTypeOf<Infer<typeof home, { schemas: { a: typeof Address; b: typeof Country } }>>().toEqualTypeOf<Home>();
expectTypeOf(compile(home, { schemas: JSON.parse('{}') }).assert(0)).toBeUnknown();
expectTypeOf(compile(home, { schemas: {} as Record<string, object> }).assert(0)).toBeUnknown();
onExpress.route({ body: home }, (req) => expectTypeOf(req.valid.body).toBeUnknown(), { schemas: JSON.parse('{}') });

// Annotations that name no options still fit
export const withSchemas: onExpress.Routepact = onExpress.configure({ schemas: [Address], readOnly: 'strip' });
export const onKoaWithSchemas: onKoa.Routepact = onKoa.configure({ schemas: { Address }, readOnly: 'reject' });
const create = onExpress.contract({ body: person, responses: { 200: person } });
declare const expressHandler: onExpress.RouteHandler<typeof create>;
declare const koaHandler: onKoa.RouteHandler<typeof create>;
shared.route(create, expressHandler);
onKoa.route(create, koaHandler, { schemas: [Address, Country, Person] });

// Read-only properties
const Note = {
  type: 'object',
  properties: {
    id: { type: 'integer', readOnly: true },
    pinned: { type: 'boolean', default: false },
    rank: { type: 'integer', default: 0 },
  },
  required: ['id', 'rank'],
} as const;
const ZodNote = z.object({
  id: z.int().meta({ readOnly: true }),
  pinned: z.boolean().default(false),
  style: z.object({ size: z.int().default(1) }),
});

const allowing = onExpress.configure({ readOnly: 'allow' }).configure({ streamBody: true });
allowing.route({ body: Note, query: ZodNote }, ({ valid }) => {
  expectTypeOf(valid.body).toEqualTypeOf<{ id: number; pinned: boolean; rank: number }>();
  expectTypeOf(valid.query).toEqualTypeOf<z.output<typeof ZodNote>>();
});
allowing.route({ body: Note }, ({ valid }) => expectTypeOf(valid.body).not.toHaveProperty('id'), { readOnly: 'strip' });
onKoa.route({ body: Note }, ({ valid }) => expectTypeOf(valid.body.id).toBeNumber(), { readOnly: 'allow' });
expectTypeOf<Valid<{ params: typeof Note }>['params']['id']>().toBeNumber();
expectTypeOf<Valid<{ params: typeof ZodNote }>['params']['id']>().toBeNumber();

// Defaults on PATCH
type On<Route, Schema> = Valid<{ body: Schema; query: Schema }, unknown, Route>;
expectTypeOf<On<'PATCH /notes', typeof Note>['body']>().toEqualTypeOf<{ pinned?: boolean; rank: number }>();
expectTypeOf<On<'PATCH /notes', typeof Note>['query']>().toEqualTypeOf<{ pinned: boolean; rank: number }>();
expectTypeOf<On<'PUT /notes', typeof Note>['body']>().toEqualTypeOf<{ pinned: boolean; rank: number }>();
expectTypeOf<On<'patch', typeof ZodNote>['body']>().toEqualTypeOf<{ pinned?: boolean; style: { size?: number } }>();
const Other = v.object({ text: v.string(), pinned: v.optional(v.boolean(), false) });
expectTypeOf<On<'PATCH', typeof Other>['body']['pinned']>().toEqualTypeOf<boolean | undefined>();
expectTypeOf<On<'PATCH', typeof Other>['body']['text']>().toBeString();
expectTypeOf<On<'PATCH', typeof Other>['query']['pinned']>().toBeBoolean();

// A Zod response holds the schema's output
const big = z.codec(z.string(), z.bigint(), { decode: BigInt, encode: String });
const Order = z.object({
  id: big,
  parts: z.array(z.object({ id: big.nullable() })).optional(),
  either: z.union([big, z.boolean()]),
  at: z.date(),
  total: z.int64(),
  size: z.string().transform((text) => text.length),
});
expectTypeOf<ResponseBody<{ responses: { 200: typeof Order } }>>().toEqualTypeOf<{
  id: string | bigint;
  parts?: { id: string | bigint | null }[] | undefined;
  either: string | bigint | boolean;
  at: Date;
  total: bigint;
  size: string;
}>();
onExpress.route({ responses: { 200: Order, 201: big, 202: z.json() } }, (_, res) => {
  res.status(200).json({ id: 1n, parts: [{ id: 2n }], either: 3n, at: new Date(), total: 4n, size: '' });
  res.status(201).json(1n);
  res.status(202).json([{ a: [1, null, new Date()] }]);
});
