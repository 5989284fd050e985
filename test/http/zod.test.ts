import { describe } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z40 } from 'zod40';
import * as mini40 from 'zod40/mini';
import { z as z41 } from 'zod41';
import * as mini41 from 'zod41/mini';
import { ok, refused, testExchanges } from './exchanges.js';

const sending = (schema, json, expect, options?) => ({
  contract: { responses: { 200: schema } },
  options,
  send: {},
  reply: { json },
  expect,
});
const asking = (query, search, expect) => ({ contract: { query }, send: { url: `/r?${search}` }, expect });

describe.each([
  ['4.0', z40],
  ['4.1', z41],
  ['newest', z],
])('Zod %s', (_, z) => {
  const Task = z.object({
    id: z.int().meta({ readOnly: true }),
    title: z.string().trim(),
    staff: z.boolean().optional().meta({ readOnly: true }),
  });
  const posting = (json, expect, options?) => ({ contract: { body: Task }, options, send: { json }, expect });
  const User = z.object({ name: z.string(), pw: z.string().meta({ writeOnly: true }) });
  const Frozen = z.object({ list: z.array(z.string()).readonly() });
  const flag = z.preprocess((text) => text === 'true', z.boolean());
  const list = z.preprocess((text) => text.split(','), z.array(z.string()));
  const count = z.preprocess((text) => (text === '' ? undefined : text), z.number().optional());
  const strip = { stripResponses: true };

  testExchanges({
    'a read-only property is refused': posting({ title: 'a', staff: true }, refused('body /staff readOnly')),
    'a read-only property is not required': posting({ title: ' a ' }, ok({ body: { title: 'a' } })),
    'or it is stripped': posting({ id: 1, title: 'a' }, ok({ body: { title: 'a' } }), { readOnly: 'strip' }),
    'or it is allowed': posting({ id: 1, title: 'a' }, ok({ body: { id: 1, title: 'a' } }), { readOnly: 'allow' }),
    'and is then required': posting({ title: 'a' }, refused('body /id required'), { readOnly: 'allow' }),
    'a frozen list may be posted': {
      contract: { body: Frozen },
      send: { json: { list: ['a'] } },
      expect: { status: 200 },
    },
    'but not patched': {
      contract: { patch: Frozen },
      stored: { list: [] },
      send: { method: 'PATCH', json: { list: ['a'] } },
      expect: refused('body /list readOnly'),
    },
    'a required secret may be left out of a response': sending(User, { name: 'a' }, { status: 200 }),
    'a secret is not sent': sending(User, { name: 'a', pw: 'hunter2' }, { status: 500, without: 'hunter2' }),
    'a refinement may read a secret that is stripped': sending(
      User.refine(({ pw }) => pw.length > 2),
      { name: 'a', pw: 'abc' },
      { status: 200, result: { name: 'a' } },
      strip,
    ),
    'and still holds': sending(
      User.refine(({ pw }) => pw.length > 2),
      { name: 'a', pw: 'a' },
      { status: 500 },
      strip,
    ),
    'preprocess gets the text as it was sent': asking(
      z.object({ on: flag, tags: list, off: flag.optional() }),
      'on=true&tags=a,b&off=true',
      ok({ query: { on: true, tags: ['a', 'b'], off: true } }),
    ),
    'text that preprocess hands on is still converted': asking(
      z.object({ on: flag, n: count, blank: count }),
      'on=true&n=5&blank=',
      ok({ query: { on: true, n: 5 } }),
    ),
    'preprocess around a whole part gets text too': asking(
      z.preprocess(({ on }) => ({ on: on === 'true' }), z.object({ on: z.boolean() })),
      'on=true',
      ok({ query: { on: true } }),
    ),
    'unless its schema needs it converted': asking(
      z.preprocess((query) => query, z.object({ n: z.number() })),
      'n=1',
      ok({ query: { n: 1 } }),
    ),
    'two functions before the same schema are told apart': asking(
      z.object({ a: z.preprocess((text) => text, z.boolean()), b: flag }),
      'a=true&b=true',
      ok({ query: { a: true, b: true } }),
    ),
    'preprocess gets the text of each item': asking(
      z.object({ on: z.array(flag) }),
      'on=true&on=no',
      ok({ query: { on: [true, false] } }),
    ),
    'and of a repeated parameter': asking(
      z.object({ on: z.preprocess((texts) => texts.map((text) => text === 'true'), z.array(z.boolean())) }),
      'on=true&on=no',
      ok({ query: { on: [true, false] } }),
    ),
    'and of the properties of an object': asking(
      z.object({ f: z.preprocess(({ on }) => ({ on: on === 'true' }), z.object({ on: z.boolean() })) }),
      'f[on]=true',
      ok({ query: { f: { on: true } } }),
    ),
    'a list that preprocess only wraps is still converted': asking(
      z.object({ t: z.preprocess((t) => [t].flat(), z.array(z.number())) }),
      't=1',
      ok({ query: { t: [1] } }),
    ),
    'a read-only id may stand in the path': {
      contract: { params: Task.pick({ id: true }) },
      path: '/r/:id',
      send: { url: '/r/1' },
      expect: ok({ params: { id: 1 } }),
    },
    'a function for text never gets a list in its place': asking(
      z.object({ t: z.preprocess((text) => text.split(','), z.array(z.string()).max(1)) }),
      't=a,b',
      { status: 400 },
    ),
    'a coerced bigint keeps its digits': asking(
      z.object({ n: z.coerce.bigint().transform(String) }),
      'n=9007199254740993',
      ok({ query: { n: '9007199254740993' } }),
    ),
  });
});

describe.each([
  ['4.0', mini40],
  ['4.1', mini41],
  ['newest', mini],
])('zod/mini %s', (version, mini) => {
  const secret = () => mini.optional(mini.string()).check(mini.meta({ writeOnly: true }));
  testExchanges({
    'text is converted': asking(mini.object({ n: mini.number() }), 'n=5', ok({ query: { n: 5 } })),
    ...(version !== '4.0' && {
      'a secret is not sent': sending(mini.object({ pw: secret() }), { pw: 'x' }, { status: 500 }),
    }),
  });
});
