import { createHmac } from 'node:crypto';
import { boolean, documentOf, get, gets, integer, json, list, object, ok, parameter, ref, type Scenario, string } from '../comparison.js';

const query = (name: string, schema: object | undefined, more = {}) => parameter('query', name, schema, more);
const range = () => object({ min: integer, max: { ...integer, default: 9 } });
const deep = { style: 'deepObject', explode: true };
const paths = () => ({
  '/scalars': get(query('n', { ...integer, minimum: 1 }), query('f', { type: 'number' }), query('b', boolean), query('s', string), query('e', { ...string, enum: ['a', 'b'] }), query('z', { ...integer, nullable: true })),
  '/required': get(query('a', string, { required: true }), query('b', integer, { required: true }), parameter('header', 'X-Key', string, { required: true })),
  '/defaults': get(query('n', { ...integer, default: 5 }), query('t', list(string, { default: ['a'] })), query('r', ref('Size')), query('must', { ...string, default: 'x' }, { required: true }), parameter('header', 'x-n', { ...integer, default: 2 }), parameter('cookie', 'c', { ...string, default: 'd' })),
  '/empty': get(query('s', string, { allowEmptyValue: true }), query('n', integer, { allowEmptyValue: true }), query('t', list(string), { allowEmptyValue: true, explode: false }), query('r', string, { allowReserved: true })),
  '/lists': get(query('t', list(integer)), query('c', list(string), { style: 'form', explode: false }), query('p', list(integer), { style: 'pipeDelimited', explode: false }), query('w', list(string), { style: 'spaceDelimited', explode: false }), query('x', list({ ...string, enum: ['a', 'b'] }), { style: 'form', explode: true }), query('pe', list(string), { style: 'pipeDelimited' }), query('l', ref('Names'), { explode: false }), query('o', list(range()))),
  '/deep': get(query('f', object({ min: integer, tags: list(string), in: object({ b: boolean }) }, { additionalProperties: false }), deep)),
  '/deep-default': get(query('f', range(), deep), query('g', { ...range(), default: { min: 1 } }, deep), query('h', object({ a: string }), deep)),
  '/deep-union': get(query('f', { oneOf: [object({ a: integer }, { required: ['a'] }), object({ b: boolean }, { required: ['b'] })] }, deep)),
  '/exploded': get(query('f', range()), query('s', string)),
  '/exploded-required': get(query('f', object({ min: integer }, { required: ['min'] }), { required: true, style: 'form', explode: true })),
  '/exploded-union': get(query('f', { allOf: [object({ a: integer }), ref('Range')] }), query('u', { oneOf: [object({ b: boolean }), integer] })),
  '/free': get(query('f', { type: 'object', additionalProperties: integer })),
  '/joined': get(query('f', range(), { explode: false })),
  '/content': get(query('f', undefined, { content: json(range()) }), query('l', undefined, { content: json(list(integer)) }), query('t', undefined, { content: { 'text/plain': { schema: integer } } }), parameter('header', 'x-f', undefined, { content: json(range()) }), parameter('cookie', 'f', undefined, { content: json(range()) })),
  '/brackets': get(query('f[name]', string, { required: true }), query('page[n]', integer), query('ids[]', list(integer)), query('a.b', integer)),
  '/unions': get(query('a', { anyOf: [integer, boolean] }), query('o', { oneOf: [integer, { ...string, enum: ['all'] }] }), query('l', { oneOf: [list(integer), boolean] })),
  '/open': { get: { 'x-allow-unknown-query-parameters': true, responses: ok } },
  '/closed': { get: { 'x-allow-unknown-query-parameters': false, responses: ok } },
  '/eov-open': { get: { 'x-eov-allow-unknown-query-parameters': true, responses: ok } },
  '/headers': get(parameter('header', 'X-N', integer), parameter('header', 'x-b', boolean), parameter('header', 'x-l', list(integer)), parameter('header', 'x-o', range()), parameter('header', 'X-Id', { ...string, format: 'uuid' })),
  '/usual-headers': get(parameter('header', 'Authorization', string, { required: true }), parameter('header', 'Accept', { ...string, enum: ['a/b'] })),
  '/cookies': get(parameter('cookie', 'n', integer, { required: true }), parameter('cookie', 'l', list(string), { explode: false }), parameter('cookie', 'e', { ...string, enum: ['a'] })),
  '/shared': { parameters: [{ $ref: '#/components/parameters/n' }, query('s', integer)], ...get(query('s', string)) },
});
const apiSpec = () =>
  documentOf(paths(), {
    components: {
      schemas: { Size: { ...integer, default: 3 }, Names: list(string), Range: range() },
      parameters: { n: query('n', integer, { required: true }) },
    },
  });
const at = (path: string, ...queries: string[]) => gets(...queries.map((text) => `${path}?${text}`));
const withHeaders = (url: string, ...all: Record<string, string>[]) => all.map((headers) => ({ url, headers }));
const signed = (text: string) => encodeURIComponent(`s:${text}.${createHmac('sha256', 'secret').update(text).digest('base64').replace(/=+$/, '')}`);

export const parameters: Scenario[] = [
  {
    name: 'the query',
    options: () => ({ apiSpec: apiSpec() }),
    exchanges: [
      ...at('/scalars', 'n=1&f=1.5&b=true&s=5&e=a', 'n=0', 'n=x', 'n=1.5', 'n=1e2', 'n=0x10', 'n=%201', 'f=Infinity', 'b=1', 'b=TRUE', 'b=false', 'e=c', 'n=1&n=2', 's=a&s=b', 's[a]=1', 'z=null', 'z=', 'n=x&b=x', 'n=9007199254740993'),
      ...at('/scalars', 'q=1', 'q=1&r=2', 'q=', 's=', 's', 'n=', 's=a,b', 's=a%2Cb', 's=a+b', 's=a%20b', 's=a:b', 's=a@b', 's=a/b', 's=a=b', 's=a!', "s=it's", 's=(a)', 's=a*', 's=%zz', 'q=1&s=a,b', 's=&q=1'),
      ...at('/required', '', 'a=1', 'a=1&b=2', 'a=1&b=x'),
      ...at('/defaults', '', 'n=1&t=b&r=2&must=y'),
      ...at('/empty', 's=', 'n=', 't=', 'r=a/b:c,d', 'r='),
      ...at('/lists', 't=1', 't=1&t=2', 't=1,2', 't=1%2C2', 't=x', 't[]=1', 't[0]=1&t[1]=2', 'c=a,b', 'c=a%2Cb', 'c=a,b%2Cc', 'c=a', 'c=a&c=b', 'c=a:b,c', 'p=1|2', 'p=1%7C2', 'p=1|x', 'w=a%20b', 'w=a+b', 'x=a', 'x=a&x=c', 'x=a%2Cb', 'pe=a|b', 'pe=a&pe=b', 'l=a,b', 'o[0][min]=1', 'o=%7B%22min%22%3A1%7D', 't=', 't=1&t=', Array(25).fill('t=1').join('&')),
      ...at('/deep', '', 'f[min]=1', 'f[min]=x', 'f[no]=1', 'f[tags]=a', 'f[tags]=a&f[tags]=b', 'f[tags][]=a', 'f[tags][0]=a', 'f[in][b]=true', 'f%5Bmin%5D=1', 'f=1', 'f=%7B%22min%22%3A1%7D', 'f[min]=', 'g[a]=1', 'f[tags][0]=a:b'),
      ...at('/deep-default', '', 'f[min]=1&g[max]=2'),
      ...at('/deep-union', '', 'f[a]=1', 'f[b]=true', 'f[c]=1'),
      ...at('/exploded', '', 'min=1&s=a', 'min=x', 'min=', 'f[min]=1', 'f=%7B%22min%22%3A1%7D', 'other=1'),
      ...at('/exploded-required', '', 'min=1'),
      ...at('/exploded-union', '', 'a=1&min=2', 'b=true', 'u=1', 'u=x'),
      ...at('/free', '', 'a=1', 'a=x'),
      ...at('/joined', 'f=min,1', 'f=min%2C1', 'f=%7B%22min%22%3A1%7D'),
      ...at('/content', 'f=%7B%22min%22%3A1%7D', 'f=%7B%22min%22%3A%221%22%7D', 'f=%7B%22min%22%3A%22x%22%7D', 'f=%7B', 'f={"min":1}', 'l=%5B1%2C2%5D', 'l=1', 't=1'),
      ...at('/brackets', '', 'f[name]=a', 'f%5Bname%5D=a&page[n]=2', 'f[name]=a&page[n]=x', 'f[name]=a&f[other]=b', 'f[name]=a&ids[]=1&ids[]=2', 'f[name]=a&a.b=1'),
      ...at('/unions', 'a=1', 'a=true', 'a=x', 'o=1', 'o=all', 'o=x', 'l=true', 'l=1', 'l=1&l=2'),
      ...at('/open', 'a=1&b[c]=2&d='),
      ...at('/closed', 'a=1'),
      ...at('/eov-open', 'a=1'),
      ...at('/shared', '', 'n=1&s=a'),
    ],
  },
  {
    name: 'headers and cookies',
    options: () => ({ apiSpec: apiSpec() }),
    exchanges: [
      ...withHeaders('/headers', { 'x-n': '1', 'x-b': 'true', 'x-other': '1' }, { 'x-n': 'x' }, { 'x-n': '' }, { 'x-l': '1,2' }, { 'x-l': '1, 2' }, { 'x-l': '1' }, { 'x-l': '1,x' }, { 'x-o': 'min,1' }, { 'x-o': '{"min":1}' }, { 'x-id': 'x' }),
      ...withHeaders('/usual-headers', {}, { authorization: 'a' }, { authorization: 'a', accept: 'c/d' }),
      ...withHeaders('/content', { 'x-f': '{"min":1}' }, { 'x-f': '{' }, { cookie: 'f={"min":1}' }),
      ...withHeaders('/cookies', {}, { cookie: 'n=1; other=2' }, { cookie: 'n=x' }, { cookie: 'n=1; l=a,b' }, { cookie: 'n=1; e=b' }, { cookie: `n=${signed('1')}` }, { cookie: `n=${signed('x')}` }, { cookie: 'n=s:1.forged' }),
    ],
  },
  {
    name: 'without cookie-parser',
    options: () => ({ apiSpec: apiSpec() }),
    mount: (app, { validator, report }) => app.use(validator, report),
    exchanges: [...withHeaders('/cookies', {}, { cookie: 'n=1' }), ...gets('/defaults')],
  },
  ...[{ allowUnknownQueryParameters: true }, { allErrors: true }, { removeAdditional: 'all' }, { removeAdditional: true }, { removeAdditional: 'failing' }, { coerceTypes: true }, { coerceTypes: false }, { coerceTypes: 'array' }, { allowUnknownQueryParameters: true, removeAdditional: true }].map(
    (validateRequests): Scenario => ({
      name: `parameters under ${JSON.stringify(validateRequests)}`,
      options: () => ({ apiSpec: apiSpec(), validateRequests }),
      exchanges: [
        ...gets('/scalars?q=1&n=1', '/scalars?s=', '/scalars?n=x&b=x', '/closed?a=1', '/required', '/deep?f[no]=1&f[tags]=a'),
        { url: '/headers', headers: { 'x-n': '1', 'x-other': 'a', cookie: 'a=1' } },
      ],
    }),
  ),
];
