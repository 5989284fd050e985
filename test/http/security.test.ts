import { describe, expect, test, vi } from 'vitest';
import { frameworks } from '../support/frameworks.js';
import { guarded, integer, named, object } from './serving.js';

const securitySchemes = {
  basic: { type: 'http', scheme: 'basic' },
  oauth: { type: 'oauth2', flows: {} },
  header: { type: 'apiKey', in: 'header', name: 'X-Key' },
  query: { type: 'apiKey', in: 'query', name: 'key' },
  cookie: { type: 'apiKey', in: 'cookie', name: 'key' },
  certificate: { type: 'mutualTLS' },
};
const bearer = (token) => ({ headers: { authorization: `Bearer ${token}` } });
const basic = (bytes) => ({ headers: { authorization: `Basic ${Buffer.from(bytes, 'latin1').toString('base64')}` } });
const isGood = ({ credentials }) => credentials === 'good';

describe.each(frameworks)('$name', (framework) => {
  const { RequestProblem } = framework.adapter;
  const secured = (requirements, security, more?) =>
    guarded(
      framework,
      { security: requirements, ...more },
      { options: { security, securitySchemes, unknownProperties: 'reject' } },
    );

  test.each([
    ['undescribed', { headers: { authorization: 'bEARER  a.b' } }, 'a.b', 'Bearer realm="undescribed"'],
    ['oauth', bearer('a'), 'a', 'Bearer realm="oauth"'],
    [
      'basic',
      { headers: { authorization: `Basic ${Buffer.from('zoë:a:b').toString('base64')}` } },
      'zoë:a:b',
      'Basic realm="basic", charset="UTF-8"',
    ],
    ['basic', basic('zo\xeb:\xa3'), 'zoë:£', 'Basic realm="basic", charset="UTF-8"'],
    ['oauth', bearer('1|a'), '1|a', 'Bearer realm="oauth"'],
    ['oauth', bearer('a\xa0'), 'a\xa0', 'Bearer realm="oauth"'],
    ['header', { headers: { 'x-key': 'a' } }, 'a', 'ApiKey realm="header"'],
    ['query', { url: '/r?n=1&key=a%2Bb' }, 'a+b', 'ApiKey realm="query"'],
    ['cookie', { headers: { cookie: 'mykey=x; key="a%3D"' } }, 'a=', 'ApiKey realm="cookie"'],
  ])('finds the credentials of the %s scheme, and asks for them', async (name, sent, credentials, challenge) => {
    const handler = vi.fn(async () => true);
    const { send, calls } = await secured(
      [{ [name]: ['read'] }],
      { [name]: handler },
      { query: object({ n: integer }) },
    );
    expect(await send()).toMatchObject({ status: 401, headers: { 'www-authenticate': challenge } });
    expect(handler).not.toHaveBeenCalled();
    expect((await send(sent)).status).toBe(200);
    expect(handler.mock.calls[0][0]).toEqual({ credentials, scopes: ['read'] });
    expect(handler.mock.calls[0][1]).toBe(calls[0].incoming);
  });

  test.each([
    ['oauth', { headers: { authorization: 'Bearer' } }],
    ['oauth', { headers: { authorization: 'Bearerx a' } }],
    ['basic', bearer('a')],
    ['basic', { headers: { authorization: 'Basic ***' } }],
    ['basic', basic('a\0:b')],
    ['basic', basic('a:b\r\nc')],
    ['basic', basic('a:\x7f')],
    ['basic', basic('\xff\xfea\0:\0b\0')],
    ['query', { url: '/r?key=a&key=b' }],
    ['query', { url: '/r?key=%zz' }],
    ['cookie', { headers: { cookie: 'a=b; \xa0key=a' } }],
    ['certificate', {}],
  ])('sees no credentials for %s in %j', async (name, sent) => {
    const { send } = await secured([{ [name]: [] }], { [name]: () => true });
    expect((await send(sent)).status).toBe(401);
  });

  test('needs every scheme of any one requirement', async () => {
    const { send } = await secured([{ header: [], query: [] }, { oauth: [] }], {
      header: isGood,
      query: isGood,
      oauth: isGood,
    });
    expect((await send({ url: '/r?key=good', headers: { 'x-key': 'good' } })).status).toBe(200);
    expect((await send(bearer('good'))).status).toBe(200);
    const { errors } = await send({ url: '/r?key=bad', headers: { 'x-key': 'good' } });
    expect(errors).toEqual(['query /key credentials', 'headers /authorization credentials']);
  });

  test('lets anyone in by an empty requirement, after asking the handlers', async () => {
    const oauth = vi.fn(isGood);
    const { send } = await secured([{}, { oauth: [] }], { oauth });
    expect([(await send()).status, (await send(bearer('good'))).status, oauth.mock.calls.length]).toEqual([
      200, 200, 1,
    ]);
  });

  test("answers with a handler's 403, unless another requirement holds", async () => {
    const oauth = () => Promise.reject(new RequestProblem([], { status: 403 }));
    const { send } = await secured([{ oauth: [] }, { query: [] }], { oauth, query: isGood });
    expect((await send(bearer('a'))).json).toMatchObject({ status: 403, title: 'Forbidden' });
    expect((await send({ ...bearer('a'), url: '/r?key=good' })).status).toBe(200);
  });

  test.each([
    [() => undefined, 401],
    [() => 'false', 401],
    [() => Promise.reject(new Error('down')), 500],
    [() => Promise.reject(), 500],
  ])('stays shut unless a handler says true: %s', async (oauth, status) => {
    const { send, calls } = await secured([{ oauth: [] }], { oauth });
    expect([(await send(bearer('a'))).status, calls]).toEqual([status, []]);
  });

  test('says why a bearer token was turned down, and nothing where there was none', async () => {
    const problems = new Map([401, 403, 429].map((status) => [`${status}`, new RequestProblem([], { status })]));
    const judge = ({ credentials }) => problems.has(credentials) && Promise.reject(problems.get(credentials));
    const { send } = await secured([{ oauth: [] }, { header: [] }], { oauth: judge, header: judge });
    const challenge = async (sent?) => (await send(sent)).headers['www-authenticate'];
    const plain = 'Bearer realm="oauth", ApiKey realm="header"';
    const invalid = 'Bearer realm="oauth", error="invalid_token", ApiKey realm="header"';
    expect(await challenge()).toBe(plain);
    expect(await challenge(bearer('bad'))).toBe(invalid);
    expect(await challenge(bearer('401'))).toBe(invalid);
    expect(await challenge(bearer('403'))).toBe('Bearer realm="oauth", error="insufficient_scope"');
    expect(await challenge(bearer('429'))).toBeUndefined();
    expect(await challenge({ headers: { 'x-key': '401' } })).toBe(plain);
    expect(await challenge({ headers: { 'x-key': '403' } })).toBeUndefined();
  });

  test("keeps a handler's own challenge", async () => {
    const headers = { 'www-authenticate': 'Bearer error="invalid_token", error_description="Expired"' };
    const oauth = () => Promise.reject(new RequestProblem([], { status: 401, headers }));
    const { send } = await secured([{ oauth: [] }], { oauth });
    expect((await send(bearer('a'))).headers).toMatchObject(headers);
  });

  test('decides before the body is read', async () => {
    const oauth = (given, incoming) => !(incoming.req ?? incoming).readableDidRead && isGood(given);
    const { send } = await secured([{ oauth: [] }], { oauth }, named);
    expect((await send({ ...bearer('bad'), json: {} })).errors).toEqual(['headers /authorization credentials']);
    expect((await send({ ...bearer('good'), json: {} })).errors).toEqual(['body /name required']);
  });

  test('keeps the name of a scheme inside its header', async () => {
    const name = 'a"\r\nSet-Cookie: é';
    const { headers } = await (await secured([{ [name]: [] }], { [name]: isGood })).send();
    expect(headers['www-authenticate']).toBe('Bearer realm="a___Set-Cookie: _"');
  });

  test('checks nothing under security: false, or with no requirement', async () => {
    expect((await (await secured([{ oauth: [] }], false)).send()).status).toBe(200);
    expect((await (await secured([], undefined)).send()).status).toBe(200);
  });
});
