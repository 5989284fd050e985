import { codecs } from '@routepact/core';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z40 } from 'zod40';
import { z as z41 } from 'zod41';
import { frameworks } from '../support/frameworks.js';
import { exchange, ok, parts, refused, sent, testExchanges } from './exchanges.js';
import { object } from './serving.js';

const LARGE = 9007199254740993n;
const ISO = '1970-01-01T00:00:00.000Z';
const EPOCH = new Date(0);

const posting = (body, text, expect, options?) => ({
  contract: { body },
  options,
  send: sent('application/json', text),
  expect,
});
const sending = (schema, json, text, options?) => ({
  contract: { responses: { 200: schema } },
  options,
  send: {},
  reply: { json },
  expect: text === undefined ? { status: 500 } : { status: 200, text },
});
const codecsOf = (z) => ({
  digits: z.codec(z.string(), z.bigint(), { decode: BigInt, encode: String }),
  seconds: z.codec(z.int(), z.date(), { decode: (n) => new Date(n * 1000), encode: (at) => at.getTime() / 1000 }),
  count: z.codec(z.string(), z.number(), { decode: Number, encode: String }),
});

describe.each([
  ['4.0', z40],
  ['newest', z],
  ['mini', mini],
])('dates and bigints of Zod %s', (_, z) => {
  const Row = z.object({ id: z.int64(), at: z.date() });
  const row = { id: LARGE, at: EPOCH };
  const text = `{"id":${LARGE},"at":"${ISO}"}`;
  const fields = `id=${LARGE}&at=${ISO}`;
  const Page = z.object({ rows: z.record(z.string(), z.array(z.nullable(Row))) });

  testExchanges({
    'in a body': posting(Page, `{"rows":{"a":[null,${text}]}}`, ok({ body: { rows: { a: [null, row] } } })),
    'in the path, the query, headers and cookies': {
      contract: { params: Row, query: Row, headers: Row, cookies: Row },
      path: '/r/:id/:at',
      send: {
        url: `/r/${LARGE}/${ISO}?${fields}`,
        headers: { id: `${LARGE}`, at: ISO, cookie: fields.replace('&', '; ') },
      },
      expect: ok({ params: row, query: row, headers: row, cookies: row }),
    },
    'in a response': sending(Page, { rows: { a: [row] } }, `{"rows":{"a":[${text}]}}`),
  });
});

describe('a request', () => {
  const Row = z.object({ id: z.int64(), at: z.date(), n: z.number() }).partial();
  const form = (send) => ({
    contract: { body: { content: { 'multipart/form-data': Row, 'application/x-www-form-urlencoded': Row } } },
    send,
    expect: ok({ body: { id: LARGE, at: EPOCH } }),
  });

  testExchanges({
    'in a form': form(sent('application/x-www-form-urlencoded', `id=${LARGE}&at=${ISO}`)),
    'in a multipart form': form(parts(['id', `${LARGE}`], ['at', ISO])),
    'a small integer is a bigint too': posting(Row, '{"id":5}', ok({ body: { id: 5n } })),
    'an integer out of range': posting(Row, '{"id":9223372036854775808}', refused('body /id format')),
    'one that has lost digits': posting(Row, '{"id":1e18}', refused('body /id unsafeInteger')),
    'a fraction and a text': posting(Row, '{"id":1.5,"at":0}', refused('body /id type', 'body /at type')),
    'a text that is no time': posting(Row, '{"at":"May 5"}', refused('body /at format')),
    'a leap second': posting(Row, '{"at":"2016-12-31T23:59:60Z"}', refused('body /at format')),
    'other large integers are refused': posting(Row, `{"n":${LARGE}}`, refused('body /n unsafeInteger')),
    'or rounded': posting(Row, `{"id":${LARGE},"n":${LARGE}}`, ok({ body: { id: LARGE, n: 2 ** 53 } }), {
      unsafeIntegers: 'round',
    }),
    'a bound is exact': posting(z.bigint().max(LARGE), `${LARGE + 1n}`, { status: 400 }),
    'and reached': posting(z.bigint().max(LARGE), `${LARGE}`, ok({ body: LARGE })),
    'a literal is exact': posting(z.array(z.literal([1n, LARGE])), `[1,${LARGE}]`, ok({ body: [1n, LARGE] })),
    'a refinement gets the Date': posting(
      z.date().refine((at) => at.getTime() === 0),
      `"${ISO}"`,
      ok({ body: EPOCH }),
    ),
    'marks hold beside them': posting(
      z.object({ id: z.int64().meta({ readOnly: true }), at: z.date() }),
      `{"id":${LARGE},"at":"${ISO}"}`,
      refused('body /id readOnly'),
    ),
    'an option that takes the JSON as it is comes first': posting(
      z.array(z.union([z.bigint(), z.date(), z.string(), z.number()])),
      `["${ISO}",1,${LARGE}]`,
      ok({ body: [ISO, 1, LARGE] }),
    ),
    'coerce takes what it took': posting(
      z.tuple([z.coerce.date(), z.coerce.bigint(), z.coerce.bigint()]),
      `[0,"5",${LARGE}]`,
      ok({ body: [EPOCH, 5n, LARGE] }),
    ),
    'a format of its own keeps the digits': posting(
      z.int64().meta({ format: 'snowflake' }),
      `${LARGE}`,
      ok({ body: LARGE }),
    ),
    'within a JSON Schema': posting(
      object({ row: Row }),
      `{"row":{"id":${LARGE}}}`,
      ok({ body: { row: { id: LARGE } } }),
    ),
  });
});

describe.each([
  ['4.1', z41, {}],
  ['newest', z, {}],
  ['newest, stripped', z, { stripResponses: true }],
  ['newest, unchecked', z, { checkResponses: 'off' }],
])('a response of Zod %s', (_, z, options) => {
  const { digits, seconds, count } = codecsOf(z);
  const Tree = z.object({
    at: seconds.optional(),
    name: z.string().transform((name) => name.length),
    get next() {
      return Tree.nullable();
    },
  });
  const Event = z.union([z.object({ at: seconds, s: z.string() }), z.object({ at: z.date(), n: z.int64() })]);
  const Headers = z.object({
    'X-At': z.date(),
    'X-Ids': z.array(z.int64()),
    'X-On': z.stringbool({ truthy: ['yes'] }),
  });

  testExchanges({
    'codecs encode': sending(z.tuple([digits, seconds, count]), [7n, EPOCH, 1], '["7",0,"1"]', options),
    'wire values go as they are': sending(
      z.tuple([digits, seconds, z.date()]),
      ['7', 0, ISO],
      `["7",0,"${ISO}"]`,
      options,
    ),
    'beside a transform, at any depth': sending(
      Tree,
      { name: 'a', next: { at: EPOCH, name: 'b', next: null } },
      '{"name":"a","next":{"at":0,"name":"b","next":null}}',
      options,
    ),
    'by the option that matches': sending(
      z.array(Event),
      [
        { at: EPOCH, n: LARGE },
        { at: EPOCH, s: '' },
      ],
      `[{"at":"${ISO}","n":${LARGE}},{"at":0,"s":""}]`,
      options,
    ),
    'in a model': sending(Event, { toJSON: () => ({ at: EPOCH, s: '' }) }, '{"at":0,"s":""}', options),
    'within a JSON Schema': sending(
      object({ n: count, id: z.int64() }),
      { n: 1, id: LARGE },
      `{"n":"1","id":${LARGE}}`,
      options,
    ),
  });

  test.each(frameworks)('headers are encoded on $name', async (framework) => {
    const { status, headers } = await exchange(framework, {
      contract: { responses: { 200: { headers: Headers, content: { 'application/json': true } } } },
      options,
      send: {},
      reply: { json: {}, headers: { 'X-At': EPOCH, 'X-Ids': [1n, LARGE], 'X-On': true } },
    });
    expect([status, headers['x-at'], headers['x-ids'], headers['x-on']]).toEqual([200, ISO, `1, ${LARGE}`, 'yes']);
  });
});

describe('an encoded response', () => {
  const { digits, seconds } = codecsOf(z);
  const User = z.object({ id: z.int64(), pin: digits.meta({ writeOnly: true }) });
  const Names = z.codec(z.object({ first_name: z.string().optional() }), z.object({ firstName: z.string() }), {
    decode: (wire) => ({ firstName: wire.first_name }),
    encode: (name) => ({ first_name: name.firstName }),
  });
  const either = z.union([z.object({ a: z.int64(), x: z.int() }), z.object({ a: z.int64(), y: z.int() })]);
  const strip = { stripResponses: true };

  testExchanges({
    'is checked': sending(z.object({ id: z.int64() }), { id: 2n ** 63n }, undefined),
    'also by the output of a codec': sending(
      z.object({ at: seconds.refine((at) => +at > 0) }),
      { at: EPOCH },
      undefined,
    ),
    'holds no invalid Date': sending(z.object({ at: z.date() }), { at: new Date(Number.NaN) }, undefined),
    'shows no secret': sending(User, { id: 1n, pin: 2n }, undefined),
    'is stripped': sending(User, { id: LARGE, pin: 2n, more: 3n }, `{"id":${LARGE}}`, strip),
    'by its own option': sending(either, { a: LARGE, y: 1, more: 1 }, `{"a":${LARGE},"y":1}`, strip),
    'may be an object on both sides': sending(Names, { firstName: 'a' }, '{"first_name":"a"}'),
    'may have a large number': sending(z.tuple([z.int64(), z.number()]), [1n, 1e20], '[1,100000000000000000000]'),
  });

  test.each(frameworks)(
    'a codec with one type on both sides is named in a warning, once ($name)',
    async (framework) => {
      const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
      const cents = z.codec(z.int(), z.number(), { decode: (n) => n / 100, encode: (n) => n * 100 });
      framework.adapter.validate({ responses: { 200: z.object({ cents }) } });
      expect(warn.mock.calls.join()).toMatch(framework === frameworks[0] ? /number on both sides/ : /^$/);
      warn.mockRestore();
    },
  );
});

describe("under an app's BigInt.prototype.toJSON", () => {
  beforeAll(() => {
    BigInt.prototype.toJSON = function () {
      return `${this}`;
    };
  });
  afterAll(() => delete BigInt.prototype.toJSON);

  testExchanges({
    'a bigint stays text wherever text may stand': sending(
      z.tuple([z.int64().nullable(), z.coerce.bigint(), z.string(), z.unknown()]),
      [LARGE, 2n, 3n, [4n]],
      `[${LARGE},"2","3",["4"]]`,
    ),
  });
});

describe('the codecs option', () => {
  testExchanges({
    'does not apply to Zod': posting(z.iso.datetime(), `"${ISO}"`, ok({ body: ISO }), {
      codecs: { 'date-time': codecs.dateTime },
    }),
  });
});
