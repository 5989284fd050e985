// One schema in every direction: other libraries' schemas, and codecs.
import { codecs } from '@routepact/core';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import * as v from 'valibot';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { array, needs, ok, refused, sent, testExchanges } from './exchanges.js';
import { integer, object, string } from './serving.js';

const Task = z.object({
  id: z.int().meta({ readOnly: true }),
  title: z.string().trim(),
  staff: z.boolean().optional().meta({ readOnly: true }),
});
const sending = (schema, json, expect, options) => ({
  contract: { responses: { 200: schema } },
  options,
  send: {},
  reply: { json },
  expect,
});
const patching = (schema, stored, json, expect, more) => ({
  contract: { patch: schema },
  stored,
  send: { method: 'PATCH', json },
  expect,
  ...more,
});
const at = { type: 'string', format: 'date-time' };
const id = { type: 'integer', format: 'int64' };
const options = { codecs: { 'date-time': codecs.dateTime, date: codecs.date, int64: codecs.bigint } };
const posting = (schema, text, expect) => ({
  contract: { body: schema },
  options,
  send: sent('application/json', text),
  expect,
});

testExchanges({
  'preprocess gets the text as it was sent': {
    contract: {
      query: z.object({
        on: z.preprocess((x) => x === 'true', z.boolean()),
        tags: z.preprocess((x) => x.split(','), z.array(z.string())),
      }),
    },
    send: { url: '/r?on=true&tags=a,b' },
    expect: ok({ query: { on: true, tags: ['a', 'b'] } }),
  },
  'a read-only property is refused': {
    contract: { body: Task },
    send: { json: { title: 'a', staff: true } },
    expect: refused('body /staff readOnly'),
  },
  'and is not required': {
    contract: { body: Task },
    send: { json: { title: ' a ' } },
    expect: ok({ body: { title: 'a' } }),
  },
  'a frozen list is no read-only property': {
    contract: { body: z.object({ list: z.array(z.string()).readonly() }) },
    send: { json: { list: ['a'] } },
    expect: { status: 200 },
  },
  'a required secret may be left out of a response': sending(
    z.object({ name: z.string(), pw: z.string().meta({ writeOnly: true }) }),
    { name: 'a' },
    { status: 200 },
  ),
  'a date in a response': sending(
    z.object({ at: z.date() }),
    { at: new Date(0) },
    { status: 200, result: { at: '1970-01-01T00:00:00.000Z' } },
  ),
  'a Zod codec encodes a response': sending(
    z.object({ id: z.codec(z.string(), z.bigint(), { decode: BigInt, encode: String }) }),
    { id: 7n },
    { status: 200, result: { id: '7' } },
  ),
  'a 64-bit id in a path': {
    contract: { params: z.object({ id: z.int64() }) },
    path: '/r/:id',
    send: { url: '/r/9007199254740993' },
    expect: ok({ params: { id: 9007199254740993n } }),
  },
  'a patch takes what a POST takes': patching(
    z.object({ code: z.string().regex(/^[a-z]+$/i), tag: z.string().trim().max(3) }),
    { code: 'a', tag: 'a' },
    { code: 'ABC', tag: 'abc ' },
    { status: 200 },
  ),
  'a patch transforms what it wrote, where asked': patching(
    z.object({ mail: z.string().toLowerCase(), old: z.string().toLowerCase() }),
    { mail: 'a', old: 'KEPT' },
    { mail: 'ADA' },
    { status: 200, result: { mail: 'ada', old: 'KEPT' } },
    { apply: { transform: true } },
  ),
  'zod/mini converts': {
    contract: { query: mini.object({ n: mini.number() }) },
    send: { url: '/r?n=5' },
    expect: ok({ query: { n: 5 } }),
  },
  'zod/mini keeps a secret': sending(
    mini.object({ pw: mini.optional(mini.string()).check(mini.meta({ writeOnly: true })) }),
    { pw: 'x' },
    { status: 500 },
  ),
  'a Zod 3 header in capitals': {
    contract: { headers: z3.object({ 'X-Shop': z3.string().min(3).optional() }) },
    send: { headers: { 'x-shop': 'a' } },
    expect: { status: 400 },
  },
  'Zod 3 does not echo a value': {
    contract: { body: z3.object({ k: z3.enum(['a']) }) },
    send: { json: { k: 'hunter2' } },
    expect: { status: 400, without: 'hunter2' },
  },
  'one Valibot action does not cost the whole schema': {
    contract: { query: toStandardJsonSchema(v.object({ n: v.number(), s: v.optional(v.pipe(v.string(), v.trim())) })) },
    send: { url: '/r?n=5&s=%20a' },
    expect: ok({ query: { n: 5, s: 'a' } }),
  },

  'a date-time is decoded': posting(
    object({ log: array(needs('at', at)) }),
    '{"log":[{"at":"1970-01-01T01:00:00+01:00"}]}',
    ok({ body: { log: [{ at: new Date(0) }] } }),
  ),
  'only in the branch that matches': posting(
    array({ anyOf: [at, string] }),
    '["1970-01-01T00:00:00Z","soon"]',
    ok({ body: [new Date(0), 'soon'] }),
  ),
  'what a Date cannot hold is refused': posting(
    needs('at', at),
    '{"at":"2016-12-31T23:59:60Z"}',
    refused('body /at format'),
  ),
  'a Date is encoded by its format': sending(
    needs('day', { type: 'string', format: 'date' }),
    { day: new Date('2030-01-02T00:00:00Z') },
    { status: 200, result: { day: '2030-01-02' } },
    options,
  ),
  'a 64-bit integer is exact': posting(
    needs('id', id),
    '{"id":9007199254740993}',
    ok({ body: { id: 9007199254740993n } }),
  ),
  'and so is its range': posting(needs('id', id), '{"id":9223372036854775808}', refused('body /id format')),
  'beside it, digits are still not lost': posting(
    object({ id, n: integer }),
    '{"id":1,"n":9007199254740993}',
    refused('body /n unsafeInteger'),
  ),
  'a bigint goes out as digits': sending(
    needs('id', id),
    { id: 9007199254740993n },
    { status: 200, text: '{"id":9007199254740993}' },
    options,
  ),
});
