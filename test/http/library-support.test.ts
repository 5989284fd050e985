import { readFileSync } from 'node:fs';
import { compile } from '@routepact/core';
import { toOpenApi } from '@routepact/core/openapi';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import { Schema } from 'effect';
import Joi from 'joi';
import Type from 'typebox';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { frameworks } from '../support/frameworks.js';
import { exchange, ok, testExchanges } from './exchanges.js';

// A warning is given once in a process, so this keeps each of them.
const warnings = new Set<string>();
vi.spyOn(process, 'emitWarning').mockImplementation((message) => void warnings.add(`${message}`));
const warned = (...words: string[]) => [...warnings].some((text) => words.every((word) => text.includes(word)));

const mapped = (fields, change) =>
  Object.fromEntries(Object.entries(fields).map(([name, field]) => change(name, field)));
const optionals = (object, optional) => (fields) => object(mapped(fields, (name, field) => [name, optional(field)]));
const chained = (library, marked = (marks) => library.string().meta(marks)) => ({
  object: optionals(
    (fields) => library.object(fields),
    (field) => field.optional(),
  ),
  number: library.number(),
  list: library.array(library.string()),
  marked,
});
const valibot = {
  object: optionals(v.object, v.optional),
  number: v.number(),
  list: v.array(v.pipe(v.string(), v.trim())),
  marked: (marks) => v.pipe(v.string(), v.metadata(marks)),
};

/** Each has an object of optional properties, and `whole` where that needs more to be a Standard Schema. */
const libraries = {
  'Zod 4': chained(z),
  'zod/mini': {
    object: optionals(mini.object, mini.optional),
    number: mini.number(),
    list: mini.array(mini.string()),
    marked: (marks) => mini.string().check(mini.meta(marks)),
  },
  TypeBox: {
    object: optionals(Type.Object, Type.Optional),
    number: Type.Number(),
    list: Type.Array(Type.String()),
    marked: Type.String,
  },
  ArkType: {
    object: (fields) => type(mapped(fields, (name, field) => [`${name}?`, field])),
    number: type('number'),
    list: type('string[]'),
    marked: (marks) => type('string').configure(marks),
  },
  'Valibot with `toStandardJsonSchema`': { ...valibot, whole: toStandardJsonSchema },
  Joi: {
    object: (fields) => Joi.object(fields),
    number: Joi.number(),
    list: Joi.array().items(Joi.string()),
    marked: (marks) => Joi.string().meta(marks),
  },
  Valibot: valibot,
  Yup: chained(yup),
  Effect: {
    object: optionals(Schema.Struct, Schema.optional),
    number: Schema.Number,
    list: Schema.Array(Schema.String),
    marked: (jsonSchema) => Schema.String.annotations({ jsonSchema }),
    whole: Schema.standardSchemaV1,
  },
  'Zod 3': { ...chained(z3), marked: undefined },
};

const [header, , ...rows] = readFileSync(new URL('../../docs/libraries.md', import.meta.url), 'utf8')
  .split('\n\n')
  .find((block) => block.startsWith('|'))
  .split('\n')
  .map((line) => line.slice(2, -2).split(' | '));

function features(framework, { object, number, list, marked, whole = (schema) => schema }) {
  const part = (fields) => whole(object(fields));
  const { vendor } = part({})['~standard'] ?? {};
  const run = (contract, send, more?) => exchange(framework, { contract, send, ...more });
  const reply = (schema, json, options?) => run({ responses: { 200: schema } }, {}, { reply: { json }, options });
  const yes = (holds: boolean) => (holds ? 'yes' : 'no');
  const strip = { stripResponses: true };
  return {
    'Numbers in text': async () =>
      yes((await run({ query: part({ n: number }) }, { url: '/r?n=5' })).valid?.query.n === 5),
    'Lists of one': async () =>
      yes(JSON.stringify((await run({ query: part({ t: list }) }, { url: '/r?t=a' })).valid?.query.t) === '["a"]'),
    async 'Headers in capitals'() {
      const send = (text) => run({ headers: part({ 'X-Shop': number }) }, { headers: { 'x-shop': text } });
      return yes((await send('a')).status === 400 && (await send('1')).valid?.headers['X-Shop'] === 1);
    },
    async '`stripResponses`'() {
      const { text } = await reply(part({ user: object({ n: number }) }), { user: { n: 1, pw: 'x' }, pw: 'x' }, strip);
      return yes(text === '{"user":{"n":1}}');
    },
    async '`writeOnly`'() {
      if (!marked) return 'no mark';
      const send = (options?) =>
        reply(part({ n: number, pw: marked({ writeOnly: true }) }), { n: 1, pw: 'x' }, options);
      return yes((await send()).status === 500 && (await send(strip)).text === '{"n":1}');
    },
    async '`readOnly`'() {
      if (!marked) return 'no mark';
      const { status } = await run({ body: part({ id: marked({ readOnly: true }) }) }, { json: { id: 'a' } });
      return warned('"readOnly"', `a ${vendor} `) ? 'warns' : yes(status === 400);
    },
    async '`patch`'() {
      const patch = part({ n: number });
      try {
        framework.adapter.validate({ patch });
      } catch {
        return 'throws';
      }
      const send = (n) => run({ patch }, { method: 'PATCH', json: { n } }, { stored: { n: 1 } });
      return yes((await send(2)).json.n === 2 && (await send('a')).status === 400);
    },
    OpenAPI() {
      const document = toOpenApi({ 'POST /r': { body: part({ n: number }) } }, { info: { title: 't', version: '1' } });
      return JSON.stringify(document).includes('"number"') ? 'yes' : warned('OpenAPI', `${vendor} `) ? 'warns' : 'no';
    },
  };
}

test('the table has every library', () => {
  expect(rows.map(([name]) => name)).toEqual(Object.keys(libraries));
});

describe.each(frameworks)('$name', (framework) => {
  test.each(rows)('the table is right about %s', async (name, ...cells) => {
    const trials = features(framework, libraries[name]);
    const found = {};
    for (const feature of header.slice(1)) found[feature] = await trials[feature]();
    expect(found).toEqual(Object.fromEntries(cells.map((cell, index) => [header[index + 1], cell])));
  });
});

async function messagesOf(schema, value) {
  const { issues } = await compile(schema)['~standard'].validate(value);
  return issues.map(({ message }) => message);
}

test.each([
  ['Zod 3', z3.enum(['a'])],
  ['Valibot', v.pipe(v.string(), v.email())],
  ['Yup', yup.number()],
  ['Effect', Schema.standardSchemaV1(Schema.Literal('a'))],
  ['Joi', Joi.string().pattern(/^a/)],
  ['ArkType', type('"a"')],
])('%s does not echo a value', async (_, schema) => {
  for (const value of ['hunter2', 'hunter2 "quoted"', { a: 'hunter2' }])
    expect((await messagesOf(schema, value)).join()).not.toContain('hunter2');
});

test.each(['Too late (was due on Monday)', 'Paid but received nothing', 'Status: Received only'])(
  'the message "%s" is not cut',
  async (message) => {
    for (const schema of [
      z3.string().min(9, message),
      v.pipe(v.string(), v.minLength(9, message)),
      z.string().min(9, message),
    ])
      expect(await messagesOf(schema, 'a')).toEqual([message]);
  },
);

test('a warning names each feature that an unreadable schema may escape', () => {
  const opaque = { '~standard': { version: 1, vendor: 'homemade', validate: (value) => ({ value }) } };
  const { validate } = frameworks[0].adapter;
  validate({ headers: opaque, body: opaque }, { unknownProperties: 'reject' });
  validate({ responses: { 200: yup.object({ a: yup.lazy(() => yup.object()) }) } }, { stripResponses: true });
  expect([warned('homemade', 'unknownProperties'), warned('yup', 'stripResponses'), warned('capitals')]).toEqual([
    true,
    true,
    true,
  ]);
});

testExchanges({
  'one Valibot action does not cost the whole JSON Schema': {
    contract: {
      query: toStandardJsonSchema(v.object({ n: v.pipe(v.number(), v.maxValue(5)), s: v.pipe(v.string(), v.trim()) })),
    },
    send: { url: '/r?n=6&s=%20a' },
    expect: { status: 400, errors: ['query /n maximum'] },
  },
  "Zod 3's preprocess gets the text as it was sent": {
    contract: { query: z3.object({ on: z3.preprocess((text) => text === 'true', z3.boolean()) }) },
    send: { url: '/r?on=true' },
    expect: ok({ query: { on: true } }),
  },
  'an unknown property is refused without a JSON Schema': {
    contract: { body: yup.object({ a: yup.string() }) },
    options: { unknownProperties: 'reject' },
    send: { json: { admin: true } },
    expect: { status: 400, errors: ['body /admin additionalProperties'] },
  },
});
