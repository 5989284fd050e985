import { expectTypeOf } from 'vitest';
import { z } from 'zod';
import type { ResponseBody, Valid } from '../../packages/core/src/contract/inference.js';
import type { Patch } from '../../packages/core/src/patch/resource-patch.js';

declare function validOf<const Contract>(contract: Contract): Valid<Contract>;
const text = { type: 'string' } as const;
const Person = {
  type: 'object',
  properties: {
    id: { $ref: '#/$defs/id' },
    name: text,
    role: { enum: ['user', 'admin'], default: 'user' },
    password: { ...text, writeOnly: true },
  },
  required: ['id', 'name', 'password'],
  $defs: { id: { type: 'integer', readOnly: true } },
} as const;

// Parameters are objects even where their schema leaves `type` out
const valid = validOf({
  params: { properties: { id: { type: 'integer' } }, required: ['id'] },
  query: { type: 'object', properties: { limit: { type: 'integer', default: 20 }, name: text } },
  headers: z.object({ 'x-trace': z.string() }),
  body: Person,
});
expectTypeOf(valid.params).toEqualTypeOf<{ id: number }>();
expectTypeOf(valid.query).toEqualTypeOf<{ limit: number; name?: string }>();
expectTypeOf(valid.headers).toEqualTypeOf<{ 'x-trace': string }>();
expectTypeOf(valid.body).toEqualTypeOf<{ name: string; role: 'user' | 'admin'; password: string }>();
// @ts-expect-error a request has no readOnly member
valid.body.id;
// @ts-expect-error the contract describes no cookies
valid.cookies;

// readOnly holds where another part of an allOf requires the member
expectTypeOf(
  validOf({
    body: { allOf: [{ type: 'object', properties: { id: { readOnly: true }, a: text } }, { required: ['id', 'a'] }] },
  }).body,
).toEqualTypeOf<{ a: string }>();

// The long form of a body
const file = { type: 'string', format: 'binary' } as const;
const Upload = {
  type: 'object',
  properties: { photo: file, scans: { type: 'array', items: { contentMediaType: 'image/png' } }, caption: text },
  required: ['photo'],
} as const;
expectTypeOf(validOf({ body: { content: { 'multipart/form-data': Upload } } }).body).toEqualTypeOf<{
  photo: File;
  scans?: File[];
  caption?: string;
}>();
expectTypeOf(validOf({ body: Upload }).body.photo).toEqualTypeOf<string>();
expectTypeOf(
  validOf({ body: { content: { 'application/ld+json': { type: 'number' }, 'text/csv': {} }, required: false } }).body,
).toEqualTypeOf<number | string | undefined>();
expectTypeOf(validOf({ body: { content: { 'image/*': file } } }).body).toEqualTypeOf<Buffer>();
expectTypeOf(validOf({ body: { content: { 'application/atom+xml': {} } } }).body).toEqualTypeOf<string>();

// YAML and sequences of JSON texts are parsed unless the schema takes a string
const counts = { type: 'array', items: { type: 'integer' } } as const;
expectTypeOf(
  validOf({
    body: {
      content: {
        'application/apply-patch+yaml': counts,
        'application/jsonlines': counts,
        'application/geo+json-seq': counts,
      },
    },
  }).body,
).toEqualTypeOf<number[]>();
expectTypeOf(validOf({ body: { content: { 'application/json-seq': z.array(z.number()) } } }).body).toEqualTypeOf<
  number[]
>();
expectTypeOf(
  validOf({ body: { content: { 'text/yaml': { type: ['string', 'array'] } } } }).body,
).toEqualTypeOf<string>();
expectTypeOf(validOf({ body: { content: { 'application/x-ndjson': {} } } }).body).toEqualTypeOf<string>();
expectTypeOf(validOf({ body: { content: { 'application/json-seq': file } } }).body).toEqualTypeOf<Buffer>();

// A patch is applied to the whole resource
expectTypeOf(validOf({ patch: Person }).patch).toEqualTypeOf<
  Patch<{ id: number; name: string; role?: 'user' | 'admin'; password: string }>
>();

// Contracts whose types say too little
const loose = validOf({} as { query?: object | boolean; body?: object | boolean });
expectTypeOf(loose.query).toEqualTypeOf<Record<string, unknown>>();
expectTypeOf(loose.body).toBeUnknown();
expectTypeOf(validOf(JSON.parse('{}')).params).toEqualTypeOf<Record<string, unknown>>();

// Responses
const responses = {
  200: Person,
  201: { content: { 'application/json': { type: 'string', format: 'date-time' } } },
  204: null,
  '4XX': { type: 'object', properties: { reason: text }, required: ['reason'] },
} as const;
type Answers = { responses: typeof responses };
type Shown = { id: number; name: string; role?: 'user' | 'admin' };
expectTypeOf<ResponseBody<Answers, 200>>().toEqualTypeOf<Shown>();
expectTypeOf<ResponseBody<Answers, 404>>().toEqualTypeOf<{ reason: string }>();
expectTypeOf<ResponseBody<Answers, 204>>().toBeUndefined();
expectTypeOf<ResponseBody<Answers>>().toEqualTypeOf<Shown | string | Date | undefined | { reason: string }>();
expectTypeOf<ResponseBody<{ body: typeof Person }>>().toBeUnknown();
// @ts-expect-error a response has no writeOnly member
export const leak: ResponseBody<Answers, 200> = { id: 1, name: 'Ada', password: 'secret' };
