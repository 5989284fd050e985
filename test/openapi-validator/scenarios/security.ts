import { documentOf, type Exchange, integer, ok, parameter, type Scenario } from '../comparison.js';

const securitySchemes = () => ({
  key: { type: 'apiKey', in: 'header', name: 'X-Key' },
  query: { type: 'apiKey', in: 'query', name: 'key' },
  cookie: { type: 'apiKey', in: 'cookie', name: 'key' },
  basic: { type: 'http', scheme: 'basic' },
  bearer: { type: 'http', scheme: 'bearer' },
  oauth: {
    type: 'oauth2',
    flows: { implicit: { authorizationUrl: 'https://example.com/a', scopes: { read: 'Read' } } },
  },
  openid: { type: 'openIdConnect', openIdConnectUrl: 'https://example.com/o' },
});
const needs = (security?: object[]) => ({
  get: { ...(security && { security }), parameters: [parameter('query', 'n', integer)], responses: ok },
});
const names = Object.keys(securitySchemes());
const apiSpec = () =>
  documentOf(
    {
      ...Object.fromEntries(
        names.map((name) => [`/${name}`, needs([{ [name]: name.startsWith('o') ? ['read'] : [] }])]),
      ),
      '/either': needs([{ key: [] }, { bearer: [] }]),
      '/both': needs([{ key: [], bearer: [] }]),
      '/anonymous': needs([{ key: [] }, {}]),
      '/open': needs([]),
      '/inherited': needs(),
    },
    { security: [{ key: [] }], components: { securitySchemes: securitySchemes() } },
  );
const key = { 'x-key': 'a' };
const bearer = { authorization: 'Bearer a' };
const sending = (url: string, ...all: Record<string, string>[]): Exchange[] => all.map((headers) => ({ url, headers }));
const combined = ['/either', '/both', '/anonymous'].flatMap((url) =>
  sending(url, {}, key, bearer, { ...key, ...bearer }),
);
const exchanges = [
  ...sending('/key', {}, key, { 'x-key': '' }),
  ...[
    '/key?n=x',
    '/query',
    '/query?key=a',
    '/query?key=',
    '/open',
    '/open?key=a',
    '/inherited',
    '/oauth',
    '/openid',
  ].map((url) => ({ url })),
  ...sending('/cookie', {}, { cookie: 'key=a' }),
  ...sending('/basic', {}, bearer, { authorization: 'Basic YTpi' }, { authorization: 'basic x' }),
  ...sending('/bearer', {}, bearer, { authorization: 'Basic YTpi' }, { authorization: 'Bearer' }, { cookie: 'a=b' }),
  ...combined,
];
const every = (handler: unknown) => ({ handlers: Object.fromEntries(names.map((name) => [name, handler])) });
const throwing = (thrown: unknown) => () => {
  throw thrown;
};
const handlers = {
  false: () => () => false,
  nothing: () => () => {},
  truthy: () => () => 'yes',
  'a promise': () => async () => true,
  'a promise of nothing': () => async () => {},
  'an error': () => throwing(new Error('Expired')),
  'a rejection': () => () => Promise.reject(new Error('Expired')),
  'an object': () => throwing({ status: 403, message: 'Not yours' }),
  'another status': () => throwing({ status: 429, message: 'Slowly', headers: { 'Retry-After': '1' } }),
  'a string': () => throwing('No'),
  'its own class': ({ error }) => throwing(new error.Forbidden({ path: '/own', message: 'Not yours' })),
};

export const security: Scenario[] = [
  { name: 'credentials, without handlers', options: () => ({ apiSpec: apiSpec() }), exchanges },
  {
    name: 'validateSecurity: false',
    options: () => ({ apiSpec: apiSpec(), validateSecurity: false }),
    exchanges: exchanges.slice(0, 9),
  },
  {
    name: 'what handlers get',
    options: () => ({
      apiSpec: apiSpec(),
      validateSecurity: every((req, scopes, scheme) => {
        req.headers['x-seen'] = { scopes, scheme, route: req.openapi.openApiRoute };
        return true;
      }),
    }),
    exchanges,
  },
  ...Object.entries(handlers).map(
    ([name, handler]): Scenario => ({
      name: `a handler that gives ${name}`,
      options: (library) => ({ apiSpec: apiSpec(), validateSecurity: every(handler(library)) }),
      exchanges: [...sending('/key', key), { url: '/oauth' }, ...sending('/either', bearer)],
    }),
  ),
  {
    name: 'handlers that disagree',
    options: () => ({
      apiSpec: apiSpec(),
      validateSecurity: { handlers: { key: () => false, bearer: throwing({ status: 403, message: 'No' }) } },
    }),
    exchanges: combined,
  },
  {
    name: 'a missing handler',
    options: () => ({ apiSpec: apiSpec(), validateSecurity: { handlers: { key: () => true } } }),
    exchanges: combined,
  },
  {
    name: 'no handler at all',
    options: () => ({ apiSpec: apiSpec(), validateSecurity: { handlers: {} } }),
    exchanges: sending('/key', {}, key),
  },
  {
    name: 'an undefined scheme',
    options: () => ({
      apiSpec: documentOf({ '/a': needs([{ other: [] }]) }, { components: { securitySchemes: securitySchemes() } }),
    }),
    exchanges: [{ url: '/a' }],
  },
  {
    name: 'no schemes',
    options: () => ({ apiSpec: documentOf({ '/a': needs([{ other: [] }]) }) }),
    exchanges: [{ url: '/a' }],
  },
];
