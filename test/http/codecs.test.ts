import { codecs, compile } from '@routepact/core';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { frameworks } from '../support/frameworks.js';
import { api, array, needs, ok, parts, refused, sent, testExchanges } from './exchanges.js';
import { integer, object, string } from './serving.js';

const at = { type: 'string', format: 'date-time' };
const day = { type: 'string', format: 'date' };
const id = { type: 'integer', format: 'int64' };
const textId = { type: 'string', format: 'int64' };
const link = { type: 'string', format: 'link' };
const linkCodec = { decode: (text) => new URL(text), encode: (url) => url.host.concat('!') };
const options = { codecs: { 'date-time': codecs.dateTime, date: codecs.date, int64: codecs.bigint, link: linkCodec } };
const BIG = 9007199254740993n;
const EPOCH = '1970-01-01T00:00:00Z';
const both = object({ id, at });
const decoded = { id: BIG, at: new Date(0) };
const bothText = `{"id":${BIG},"at":"1970-01-01T00:00:00.000Z"}`;

const posting = (body, text, expect, more?) => ({
  contract: { body },
  options: { ...options, ...more },
  send: sent('application/json', text),
  expect,
});
const sendingAs = (type, schema, send, body) => ({
  contract: { body: { content: { [type]: schema } } },
  options,
  send,
  expect: ok({ body }),
});
const answering = (schema, json, text, more?) => ({
  contract: { responses: { 200: schema } },
  options: { ...options, ...more },
  send: {},
  reply: { json },
  expect: text ? { status: 200, text } : { status: 500 },
});
const tagged = (kind, when) => object({ kind: { const: kind }, when }, { required: ['kind'] });
const ROUND = { unsafeIntegers: 'round' };

testExchanges({
  'a date-time is decoded': posting(
    object({ log: array(needs('at', at)) }),
    '{"log":[{"at":"1970-01-01T01:00:00+01:00"}]}',
    ok({ body: { log: [{ at: new Date(0) }] } }),
  ),
  'only in the branch that matches': posting(
    array({ anyOf: [at, string] }),
    `["${EPOCH}","soon"]`,
    ok({ body: [new Date(0), 'soon'] }),
  ),
  'what a Date cannot hold is refused': posting(
    needs('at', at),
    '{"at":"2016-12-31T23:59:60Z"}',
    refused('body /at format'),
  ),
  'a decode that throws is a format issue': posting(array(link), '["http://a/","b"]', refused('body /1 format')),
  'unless another branch takes the text': posting(array({ anyOf: [link, string] }), '["b"]', ok({ body: ['b'] })),
  'a default is decoded': posting(
    object({ day: { ...day, default: '1970-01-01' } }),
    '{}',
    ok({ body: { day: new Date(0) } }),
  ),
  "another library's part keeps its transform": posting(
    object({ at, name: z.string().trim() }),
    `{"at":"${EPOCH}","name":" a"}`,
    ok({ body: { at: new Date(0), name: 'a' } }),
  ),
  'a 64-bit integer is exact': posting(
    array(id),
    `[${BIG},-${BIG},1,9223372036854775807]`,
    ok({ body: [BIG, -BIG, 1n, 2n ** 63n - 1n] }),
  ),
  'and so is its range': posting(needs('id', id), '{"id":9223372036854775808}', refused('body /id format')),
  'also where it may be null': posting(
    needs('id', { anyOf: [id, { type: 'null' }] }),
    '{"id":9223372036854775808}',
    refused('body /id format'),
  ),
  'an id may be text': posting(array(textId), `["${BIG}"]`, ok({ body: [BIG] })),
  'but only digits within the range': posting(
    array(textId),
    '["","0x1","9223372036854775808"]',
    refused('body /0 format', 'body /1 format', 'body /2 format'),
  ),
  'a bound that is a bigint is shown in the problem': posting(
    { ...id, maximum: BIG },
    `${BIG + 1n}`,
    refused('body  maximum'),
  ),
  'beside it, digits are still not lost': posting(
    object({ id, n: integer }),
    `{"id":1,"n":${BIG},"other":[${BIG}]}`,
    refused('body /n unsafeInteger', 'body /other/0 unsafeInteger'),
  ),
  'or are rounded, where asked': posting(
    object({ id, n: integer }),
    `{"id":${BIG},"n":${BIG}}`,
    ok({ body: { id: BIG, n: 2 ** 53 } }),
    ROUND,
  ),
  'other large numbers and strings stay as they are': posting(
    both,
    `{"id":${BIG},"x":6e23,"2":1e16,"s":"\\"${BIG}"}`,
    ok({ body: { id: BIG, x: 6e23, 2: 1e16, s: `"${BIG}` } }),
  ),
  'a repeated key is still refused': posting(both, `{"id":${BIG},"id":1}`, refused('body /id duplicateKey')),
  'a large fraction is no id': posting(both, `{"id":${BIG}.5}`, refused('body /id unsafeInteger'), ROUND),
  'every parameter is decoded': {
    contract: {
      params: needs('id', id),
      query: object({ ids: array(id), at, find: both }),
      headers: object({ 'X-Id': id }),
      cookies: object({ day }),
    },
    options,
    path: '/r/:id',
    send: {
      url: `/r/${BIG}?ids=${BIG}&ids=2&at=${EPOCH}&find[id]=${BIG}`,
      headers: { 'x-id': `${BIG}`, cookie: 'day=1970-01-01' },
    },
    expect: ok({
      params: { id: BIG },
      query: { ids: [BIG, 2n], at: new Date(0), find: { id: BIG } },
      cookies: { day: new Date(0) },
    }),
  },
  'a parameter beside an id loses no digits': {
    contract: { query: object({ id, n: integer }) },
    options,
    send: { url: `/r?n=${BIG}` },
    expect: refused('query /n unsafeInteger'),
  },
  'a form is decoded': sendingAs(
    'application/x-www-form-urlencoded',
    both,
    sent('application/x-www-form-urlencoded', `id=${BIG}&at=${EPOCH}`),
    decoded,
  ),
  'a multipart form is decoded': sendingAs(
    'multipart/form-data',
    object({ id, meta: both }),
    parts(['id', `${BIG}`], ['meta', bothText, 'application/json']),
    { id: BIG, meta: decoded },
  ),
  'YAML is decoded': sendingAs(
    'application/yaml',
    both,
    sent('application/yaml', `id: ${BIG}\nat: ${EPOCH}\n`),
    decoded,
  ),
  'JSON Lines are decoded': sendingAs('application/jsonl', array(both), sent('application/jsonl', `${bothText}\n`), [
    decoded,
  ]),
  'a document takes codecs': {
    document: api(
      {
        '/r': {
          post: { requestBody: { content: { 'application/json': { schema: { $ref: '#/components/schemas/Both' } } } } },
        },
      },
      { components: { schemas: { Both: both } } },
    ),
    options,
    send: sent('application/json', bothText),
    expect: ok({ body: decoded }),
  },

  'a Date is encoded by its format': answering(needs('day', day), { day: new Date(0) }, '{"day":"1970-01-01"}'),
  'a bigint goes out as digits, or as text': answering(
    object({ id, textId }),
    { id: BIG, textId: BIG },
    `{"id":${BIG},"textId":"${BIG}"}`,
  ),
  'a whole body is encoded': answering(day, new Date(0), '"1970-01-01"'),
  'what is JSON already goes as it is': answering(object({ id, link }), { id: 1, link: 'a' }, '{"id":1,"link":"a"}'),
  'a model is read through its toJSON': answering(array(both), [{ toJSON: () => decoded }], `[${bothText}]`),
  'a response is encoded by the branch that it matches': answering(
    array({ oneOf: [tagged('a', at), tagged('b', day)] }),
    [{ kind: 'b', when: new Date(0) }],
    '[{"kind":"b","when":"1970-01-01"}]',
  ),
  "another branch's encode may throw": answering(
    array({ anyOf: [link, day, id] }),
    [new Date(0), BIG, new URL('http://a')],
    `["1970-01-01",${BIG},"a!"]`,
  ),
  'a condition chooses the codec': answering(
    { if: { required: ['allDay'] }, then: object({ when: day }), else: object({ when: at }) },
    { allDay: true, when: new Date(0) },
    '{"allDay":true,"when":"1970-01-01"}',
  ),
  'an encoded response is checked': answering(both, { id: 2n ** 63n }, undefined),
  'an invalid Date is not sent as null': answering(
    object({ at: { ...at, type: ['string', 'null'] } }),
    { at: new Date(Number.NaN) },
    undefined,
  ),
  'an encoded response is stripped': answering(both, { ...decoded, secret: 1 }, bothText, { stripResponses: true }),
  'an unchecked response is encoded': answering(both, { id: 2n ** 63n }, `{"id":${2n ** 63n}}`, {
    checkResponses: 'off',
  }),
  'so is one outside the sample': answering(both, decoded, bothText, { checkResponses: 'report', sampleRate: 0 }),
  'a compiled validator brings its codecs': answering(compile(both, options), decoded, bothText, {
    codecs: undefined,
    checkResponses: 'off',
  }),
  "the app's own text is checked exactly": {
    ...answering(both, null, undefined),
    reply: { type: 'application/json', text: `{"id":${2n ** 63n}}` },
  },
});

describe.each(frameworks)('on $name', (framework) => {
  const { validate } = framework.adapter;
  const isExpress = framework.kind === 'express';

  async function through(middleware, send) {
    let body: unknown;
    const handler = framework.handler(({ valid }) => {
      body = valid.body;
      return {};
    });
    const served = await framework.serve((app) => app.on('ALL', '/r', ...middleware, handler));
    return { ...(await served.send(send)), body };
  }

  test('a second contract decodes the body again, and never loses digits in silence', async () => {
    const first = validate({ body: both }, options);
    const send = sent('application/json', bothText);
    expect((await through([first, validate({ body: both }, options)], send)).body).toEqual(decoded);
    expect((await through([first, validate({ body: both })], send)).errors).toEqual(['body /id unsafeInteger']);
    expect((await through([first, validate({ body: both }, ROUND)], send)).body).toEqual(JSON.parse(bothText));
    expect((await through([validate({ body: both }, ROUND), first], send)).errors).toEqual(['body /id unsafeInteger']);
  });

  test('after an earlier parser, only a large integer is refused', async () => {
    const parse = async (request) => JSON.parse(Buffer.concat(await request.toArray()).toString());
    const parser = isExpress
      ? async (req, _, next) => {
          req.body = await parse(req);
          next();
        }
      : async (ctx, next) => {
          ctx.request.body = await parse(ctx.req);
          await next();
        };
    const chain = [parser, validate({ body: both }, options)];
    expect((await through(chain, sent('application/json', bothText))).errors).toEqual(['body /id unsafeInteger']);
    expect((await through(chain, sent('application/json', `{"id":1,"at":"${EPOCH}"}`))).body).toEqual({
      ...decoded,
      id: 1n,
    });
  });

  test.each(['enforce', 'off'])('headers are encoded with checkResponses: %s', async (checkResponses) => {
    const contract = { responses: { 204: { headers: object({ 'X-At': at, 'X-Id': id, 'X-Days': array(day) }) } } };
    const headers = { 'X-At': new Date(1), 'X-Id': BIG, 'X-Days': [new Date(0)] };
    const handler = isExpress
      ? (_, res) => res.status(204).set(headers).end()
      : (ctx) => {
          ctx.status = 204;
          ctx.set(headers);
        };
    const served = await framework.serve((app) =>
      app.on('ALL', '/r', validate(contract, { ...options, checkResponses }), handler),
    );
    expect((await served.send({})).headers).toMatchObject({
      'x-at': '1970-01-01T00:00:00.001Z',
      'x-id': `${BIG}`,
      'x-days': '1970-01-01',
    });
  });

  test('a body that others write is encoded too', async () => {
    const guard = validate({ responses: { 200: object({ id, day }) } }, options);
    const value = { id: BIG, day: new Date(0) };
    const indenting = (req, res) => {
      req.app.set('json spaces', 1);
      res[req.query.by](value);
    };
    const writing = async (ctx, next) => {
      await next();
      if (typeof ctx.body !== 'string') ctx.body = JSON.stringify(ctx.body);
    };
    const chain = isExpress
      ? [guard, indenting]
      : [
          writing,
          guard,
          (ctx) => {
            ctx.body = value;
          },
        ];
    const served = await framework.serve((app) => app.on('ALL', '/r', ...chain));
    for (const by of ['json', 'jsonp'])
      expect((await served.send({ url: `/r?by=${by}` })).text.replace(/\s/g, '')).toBe(
        `{"id":${BIG},"day":"1970-01-01"}`,
      );
  });
});
