import { describe, expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.js';
import { api, array, exchange, needs, ok, parts, posting, refused, sent, testExchanges } from './exchanges.js';
import { binary, FORM, guarded, integer, MULTIPART, object, string } from './serving.js';

const JSON_TYPE = 'application/json';
const versions = { [`${JSON_TYPE}; version=1`]: needs('a'), [`${JSON_TYPE}; version=2`]: needs('b') };

describe.each(frameworks)('choosing by parameters on $name', (framework) => {
  /** Each key's schema requires a property that is named for its index, so the refusal shows which was chosen. */
  async function chosen(keys: string[], type: string) {
    const content = Object.fromEntries(keys.map((key, index) => [key, needs(`${index}`)]));
    const { status, errors } = await exchange(framework, { contract: { body: { content } }, send: sent(type, '{}') });
    return status === 400 ? Number(/\d+/.exec(errors[0])) : status;
  }
  const json = (...parameters: string[]) => parameters.map((text) => JSON_TYPE + text);

  test.each([
    [json(';v=1', ';v=2'), '; v=2', 1],
    [json(';v=1', ';v=2'), ';V="2"; charset=utf-8; other=x', 1],
    [json(';v=1', '; V="Two"'), ';v=two', 1],
    [json(';v=a', ';v=A'), ';v=A', 1],
    [json(';v=1', ';v=2'), '', 0],
    [json(';v=1', ';v=2'), ';other=2', 0],
    [json(';v=1', ';v=2'), ';v=9', 415],
    [json(';v=1', ';p=x'), ';v=9', 415],
    [json(';v=1', ''), ';v=9', 1],
    [json(';v=1', ''), '', 1],
    [json('', ';v=2', ';v=2;p=x'), ';p=x;v=2', 2],
    [json('', ';v=2;p=x', ';v=2'), ';p=y;v=2', 2],
    [json(';v=1;p=x', ';v=2;p=x'), ';v=2', 1],
    [json(';v=1'), ';v=9', 0],
    [json(';charset=latin1', ';charset=utf-8'), ';charset=utf-8', 0],
    [json(';v=1', ';charset=latin1'), ';v=9;charset=utf-8', 1],
    [[...json(';v=1', ';v=2'), '*/*'], ';v=9', 2],
    [['application/*;v=1', 'application/*;v=2'], ';v=2', 1],
  ])('of %j, "%s" gets %i', async (keys, parameters, expected) => {
    expect(await chosen(keys, JSON_TYPE + parameters)).toBe(expected);
  });

  test('a +json type chooses among the keys of JSON, unless it has its own', async () => {
    expect(await chosen(json(';v=1', ';v=2'), 'application/a+json;v=2')).toBe(1);
    expect(await chosen(['a/a+json;v=1', 'a/a+json;v=2', JSON_TYPE], 'a/a+json;v=9')).toBe(415);
  });

  test('a 415 lists the keys', async () => {
    const contract = { body: { content: { ...versions, 'text/plain; charset=utf-8': string } } };
    const answer = await exchange(framework, { contract, send: sent(`${JSON_TYPE}; version=9`, '{}') });
    const allowed = [...Object.keys(versions), 'text/plain'];
    expect([answer.headers.accept, answer.json.errors[0].params]).toEqual([allowed.join(', '), { allowed }]);
  });
});

describe.each(frameworks)('an optional body that is missing, on $name', (framework) => {
  const { validate } = framework.adapter;
  const optional = { body: { content: { [JSON_TYPE]: needs('a') }, required: false } };
  const leaving = (body) =>
    framework.kind === 'express'
      ? (req, _, next) => next(void Object.assign(req, { body }))
      : (ctx, next) => next(Object.assign(ctx.request, { body }));
  const requests = [
    { method: 'POST' },
    sent(JSON_TYPE, ''),
    { headers: { 'content-type': JSON_TYPE, 'transfer-encoding': 'chunked' }, text: '' },
  ];

  test.each(requests)("keeps a parser's {} through two contracts: %j", async (request) => {
    const before = [leaving({}), ...framework.parsers(), validate(optional)];
    const { send, calls } = await guarded(framework, optional, { before, options: { rawBody: true } });
    await send(request);
    expect(calls.map(({ body, valid }) => [body, valid.body, valid.rawBody.length])).toEqual([[{}, undefined, 0]]);
  });

  test.each(requests)('is still missing for a later contract: %j', async (request) => {
    const before = [leaving({}), ...framework.parsers(), validate(optional)];
    const { send } = await guarded(framework, { body: object({}) }, { before });
    expect((await send(request)).errors).toEqual(['body  required']);
  });

  test('lets no unchecked value stand in for it', async () => {
    const { send, calls } = await guarded(framework, optional, { before: [leaving({ a: 'x' })] });
    await send({ method: 'POST' });
    expect(calls.map(({ body }) => body)).toEqual([undefined]);
  });
});

const encoded = (type, schema, encoding, more?) =>
  posting({ [type]: { schema: object({ f: schema }), encoding: { f: encoding } } }, more);
const field = (type, schema, contentType, send, expected) => ({
  document: encoded(type, schema, { contentType }),
  send,
  expect: expected,
});
const gives = (f) => ok({ body: { f } });
const EITHER = `text/plain, ${JSON_TYPE}`;
const twoForms = posting({
  [FORM]: { schema: object({ f: array(string) }), encoding: { f: { explode: false } } },
  [MULTIPART]: { schema: object({ f: array(string) }) },
});
const base64 = { type: 'string', contentEncoding: 'base64' };
const version = (number, text, status) => ({
  contract: { responses: { 200: { content: versions } } },
  send: {},
  reply: { type: `${JSON_TYPE}; version=${number}`, text },
  expect: { status },
});
const header = (name, declared, value, status, more?) => ({
  document: api({ '/r': { get: { responses: { 200: { description: '', headers: { [name]: declared } } } } } }, more),
  send: {},
  reply: { headers: { [name]: value }, text: '' },
  expect: { status },
});
const inJson = { content: { [JSON_TYPE]: { schema: needs('a') } } };
const cookies = ['a=1; Expires=Wed, 21 Oct 2026 07:28:00 GMT', 'b=2'];
const cookie = { type: 'string', pattern: '^[ab]=\\d(?:; Expires=.*GMT)?$' };
const swagger = { openapi: undefined, swagger: '2.0' };

testExchanges({
  'a response of its own version': version(2, '{"b":1}', 200),
  'a response of the other version': version(2, '{"a":1}', 500),
  'a response of a version that is not declared': version(9, '{"a":1}', 500),
  'a boundary does not choose': {
    contract: {
      body: { content: { [`${MULTIPART}; boundary=x`]: needs('a'), [`${MULTIPART}; boundary=b`]: needs('b') } },
    },
    send: parts(['a', '1']),
    expect: ok({ body: { a: 1 } }),
  },

  'a picture where JSON files are wanted': field(
    MULTIPART,
    array(binary),
    JSON_TYPE,
    parts(['f', 'x', 'image/png', 'a']),
    { status: 415 },
  ),
  'a picture where any JSON files are wanted': field(
    MULTIPART,
    array({}),
    JSON_TYPE,
    parts(['f', 'x', 'image/png', 'a']),
    { status: 415 },
  ),
  'a JSON file where those are wanted': field(
    MULTIPART,
    array(binary),
    JSON_TYPE,
    parts(['f', '{}', JSON_TYPE, 'a']),
    ok({ body: { f: [expect.any(File)] } }),
  ),
  'a list of JSON parts': field(MULTIPART, array(needs('n')), JSON_TYPE, parts(['f', '{"n":1}']), gives([{ n: 1 }])),
  "in 3.0 a style leaves the limit on a file's type": {
    document: encoded(MULTIPART, binary, { contentType: 'image/png', style: 'form' }, { openapi: '3.0.4' }),
    send: parts(['f', 'x', 'image/gif', 'a']),
    expect: { status: 415 },
  },
  'an encoding applies to its media type': { document: twoForms, send: sent(FORM, 'f=a,b'), expect: gives(['a', 'b']) },
  'an encoding applies to no other': { document: twoForms, send: parts(['f', 'a,b']), expect: gives(['a,b']) },
  'a text part where text or JSON is offered': field(
    MULTIPART,
    string,
    EITHER,
    parts(['f', '"a"', 'text/plain']),
    gives('"a"'),
  ),
  'a JSON part where text or JSON is offered': field(
    MULTIPART,
    string,
    EITHER,
    parts(['f', '"a"', JSON_TYPE]),
    gives('a'),
  ),
  'an unlabelled part where text or JSON is offered': field(MULTIPART, string, EITHER, parts(['f', '12']), gives('12')),
  'a text field where text or JSON is offered': field(FORM, string, EITHER, sent(FORM, 'f=hello'), gives('hello')),
  'a JSON field where text or JSON is offered': field(FORM, array(string), EITHER, sent(FORM, 'f=["a"]'), gives(['a'])),
  'a field that fits as neither': field(FORM, integer, EITHER, sent(FORM, 'f=x'), refused('body /f type')),
  'a JSON string is parsed once': field(MULTIPART, string, JSON_TYPE, parts(['f', '"12"', JSON_TYPE]), gives('12')),
  'text where only JSON is offered': field(
    MULTIPART,
    string,
    JSON_TYPE,
    parts(['f', 'a', 'text/plain']),
    refused('body /f syntax'),
  ),
  'base64 text under its default type': field(
    MULTIPART,
    base64,
    undefined,
    parts(['f', '/w==', 'application/octet-stream']),
    gives('/w=='),
  ),
  'base64 text that says so': field(
    MULTIPART,
    base64,
    'image/png',
    parts(['f', '/w==', 'image/png\r\nContent-Transfer-Encoding: base64']),
    gives('/w=='),
  ),

  'an exploded response header': header('X-Page', { explode: true, schema: needs('a') }, 'a=1,b=2', 200),
  'a wrong exploded response header': header('X-Page', { explode: true, schema: needs('a') }, 'a=x', 500),
  'a response header in JSON': header('X-Page', inJson, '{"a":1}', 200),
  'a wrong response header in JSON': header('X-Page', inJson, '{"a":"1"}', 500),
  'a response header with pipes': header(
    'X-Ids',
    { ...array(integer), collectionFormat: 'pipes' },
    '1|2',
    200,
    swagger,
  ),
  'a list of cookies': header('Set-Cookie', { schema: array(cookie, { maxItems: 2 }) }, cookies, 200),
  'a list of one cookie': header('Set-Cookie', { schema: array(cookie) }, cookies[0], 200),
  'a list with a wrong cookie': header('Set-Cookie', { schema: array(cookie) }, [...cookies, 'c=3'], 500),
  'cookies as an object': header('Set-Cookie', { explode: true, schema: needs('b') }, cookies, 200),
  'cookies that each fit a string': header('Set-Cookie', { schema: cookie }, cookies, 200),
  'a rule that spells Set-Cookie in another case': {
    contract: {
      responses: { 200: { headers: object({ 'Set-Cookie': array(cookie) }, { not: { required: ['set-cookie'] } }) } },
    },
    send: {},
    reply: { headers: { 'Set-Cookie': cookies }, text: '' },
    expect: { status: 500 },
  },
  'a cookie that does not fit a string': header('Set-Cookie', { schema: cookie }, [...cookies, 'c=3'], 500),
});

const itemSchema = needs('n');
const lines = (type, media, text, expected) => ({
  document: posting({ [type]: media }, { openapi: '3.2.0' }),
  send: sent(type, text),
  expect: expected,
});
const answered = (type, text, status) => ({
  document: api(
    { '/r': { get: { responses: { 200: { content: { [type]: { itemSchema } } } } } } },
    { openapi: '3.2.0' },
  ),
  send: {},
  reply: { type, text },
  expect: { status },
});

testExchanges({
  'lines under itemSchema': lines('application/x-ndjson', { itemSchema }, '{"n":1}\n', ok({ body: [{ n: 1 }] })),
  'a bad line under itemSchema': lines(
    'application/jsonl',
    { itemSchema },
    '{"n":1}\n{"n":"x"}\n',
    refused('body /1/n type'),
  ),
  'schema applies beside itemSchema': lines(
    'application/json-seq',
    { itemSchema, schema: { maxItems: 1 } },
    '\x1e{"n":1}\n\x1e{}\n',
    refused('body  maxItems', 'body /1/n required'),
  ),
  'events in a request stay text': lines(
    'text/event-stream',
    { itemSchema },
    'data: a\n\n',
    ok({ body: 'data: a\n\n' }),
  ),
  'a response under itemSchema': answered('application/jsonl', '{"n":1}\n', 200),
  'a bad line in a response under itemSchema': answered('application/jsonl', '{"n":1}\n{}\n', 500),
  'events in a response pass': answered('text/event-stream', 'data: a\n\n', 200),
});
