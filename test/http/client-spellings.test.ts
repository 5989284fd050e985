// Values as qs, URLSearchParams, axios and jQuery write them.
import { z } from 'zod';
import { api, array, getting, inPath, needs, ok, parts, posting, refused, sent, testExchanges } from './exchanges.js';
import { FORM, integer, MULTIPART, object, string } from './serving.js';

const query = (schema, text: string, expect) => ({ contract: { query: schema }, send: { url: `/r?${text}` }, expect });
const reads = (properties, text: string, value) => query(object(properties), text, ok({ query: value }));
const parameter = (more, text: string, expect) => ({
  document: getting({ name: 'v', in: 'query', ...more }),
  send: { url: `/r?${text}` },
  expect,
});
const is = (v) => ok({ query: { v } });
const list = (schema, text: string, expect) => parameter({ explode: false, schema }, text, expect);
const cookie = (more, text: string, v) => ({
  document: getting({ name: 'v', in: 'cookie', ...more }),
  send: { headers: { cookie: text } },
  expect: ok({ cookies: { v } }),
});
const path = (more, text: string, v) => ({
  document: api({ '/r/{v}': { get: { parameters: [inPath('v', more)] } } }),
  send: { url: `/r/${text}` },
  expect: ok({ params: { v } }),
});
const form = (schema, text: string, body, encoding?) => ({
  document: posting({ [FORM]: { schema, encoding } }),
  send: sent(FORM, text),
  expect: ok({ body }),
});
const multipart = (schema, fields: [string, string][], body, encoding?) => ({
  document: posting({ [MULTIPART]: { schema, encoding } }),
  send: parts(...fields),
  expect: ok({ body }),
});
const json = (value) => encodeURIComponent(JSON.stringify(value));

const rows = array(object({ n: integer, t: array(integer), o: object({ x: integer }) }));
const range = object({ min: integer });
const nullable = { type: ['integer', 'null'] };
const paging = object({ page: integer });
const ownName = object({ v: string, n: integer });
const asJson = { l: { contentType: 'application/json' } };

testExchanges({
  'a dot after an index': reads({ rows }, 'rows[0].n=1&rows[0].t[0]=3&rows[0].o.x=4&rows[1].n=2', {
    rows: [{ n: 1, t: [3], o: { x: 4 } }, { n: 2 }],
  }),
  'a dot after empty brackets': reads({ rows }, 'rows[].n=1&rows[].n=2', { rows: [{ n: 1 }, { n: 2 }] }),
  'a value after a dot is checked': query(object({ rows }), 'rows[0].n=x', refused('query /rows/0/n type')),
  'a forbidden name after a dot': query(
    object({ rows }),
    'rows[0].__proto__=x',
    refused('query /rows/0/__proto__ forbiddenKey'),
  ),
  'dots alone': reads({ rows, f: range }, 'f.min=1&rows.0.t.0=2', { f: { min: 1 }, rows: [{ t: [2] }] }),
  'a declared name keeps its dot': reads({ f: range, 'f.min': string }, 'f.min=1', { 'f.min': '1' }),
  'a dot that leads nowhere is part of the name': reads({ f: range, s: string }, 'f.x=1&s.y=2', {
    'f.x': '1',
    's.y': '2',
  }),
  'a dot inside brackets stays': reads({ f: range }, 'f[a.b]=1', { f: { 'a.b': '1' } }),
  'a dot after an index in a form': form(object({ rows }), 'rows%5B0%5D.n=1', { rows: [{ n: 1 }] }),
  'a dot after an index in a multipart form': multipart(object({ rows }), [['rows[0].n', '1']], { rows: [{ n: 1 }] }),
  "a cookie's signature is not its property": cookie({ explode: false, schema: { type: 'object' } }, 'v=a,b; v.sig=x', {
    a: 'b',
  }),

  'an empty list': reads({ w: array(string), o: object({ e: array(integer) }) }, 'w[]&o.e%5B%5D', {
    w: [],
    o: { e: [] },
  }),
  'an empty list under a name with brackets': reads({ 'w[]': array(string) }, 'w[]', { 'w[]': [] }),
  'a list of one empty text': reads({ w: array(string) }, 'w[]=', { w: [''] }),
  'an empty list is checked': query(object({ w: array(string, { minItems: 1 }) }), 'w[]', refused('query /w minItems')),
  'an empty list in a form': form(object({ w: array(string) }), 'w[]', { w: [] }),
  'an empty list as URLSearchParams writes it': list(array(integer), 'v=', is([])),
  'an empty list in matrix style': path({ style: 'matrix', schema: array(integer) }, ';v', []),

  'escaped commas between numbers': list(array(integer), 'v=3%2C4', is([3, 4])),
  'escaped commas between listed words': list(array({ enum: ['a', 'b'] }), 'v=a%2cb', is(['a', 'b'])),
  'escaped commas in a repeated name': list(array(integer), 'v=1%2C2&v=3', is([1, 2, 3])),
  'escaped commas in an object': list(range, 'v=min%2C1', is({ min: 1 })),
  'a bad item between escaped commas': list(array(integer), 'v=3%2Cx', refused('query /v/1 type')),
  'an escaped comma in free text stays': list(array(string), 'v=a%2Cb', is(['a,b'])),
  'an escaped comma beside a bare one stays': list(array(integer), 'v=1%2C2,3', refused('query /v/0 type')),
  'an exploded list is not split': parameter({ schema: array(integer) }, 'v=1%2C2', refused('query /v/0 type')),
  'escaped commas in a cookie': cookie({ explode: false, schema: array(integer) }, 'v=3%2C4', [3, 4]),
  'escaped commas in a path': path({ schema: array(integer) }, '3%2C4', [3, 4]),
  'escaped commas in a form': form(object({ l: array(integer) }), 'l=3%2C4', { l: [3, 4] }, { l: { explode: false } }),
  'free text stays beside a list that is split': {
    document: getting(
      { name: 'v', in: 'query', explode: false, schema: array(string) },
      { name: 'ids', in: 'query', explode: false, schema: array(integer) },
    ),
    send: { url: '/r?v=a%2Cb&ids=1%2C2' },
    expect: ok({ query: { v: ['a,b'], ids: [1, 2] } }),
  },

  'a required value that may be empty': parameter(
    { required: true, allowEmptyValue: true, schema: string },
    'v=',
    is(''),
  ),
  'it must still be sent': parameter(
    { required: true, allowEmptyValue: true, schema: string },
    '',
    refused('query /v required'),
  ),
  'an empty value is no number': parameter(
    { required: true, allowEmptyValue: true, schema: integer },
    'v',
    refused('query /v required'),
  ),
  'an optional empty value is absent': parameter({ allowEmptyValue: true, schema: string }, 'v=', ok({ query: {} })),
  'an empty value still gets its default': parameter(
    { required: true, allowEmptyValue: true, schema: { ...string, default: 'd' } },
    'v=',
    is('d'),
  ),

  'null as an empty value': reads({ a: nullable, b: nullable, l: array(nullable) }, 'a=&b&l[]=1&l[]=', {
    a: null,
    b: null,
    l: [1, null],
  }),
  'null for a text that must not be empty': reads({ d: { type: ['string', 'null'], minLength: 1 } }, 'd=', { d: null }),
  'an empty text stays text': reads({ s: { type: ['string', 'null'] }, n: nullable }, 's=&n=', { s: '', n: null }),
  'null in a cookie': cookie({ schema: nullable }, 'v=', null),
  'null for a required field of a form': form(object({ a: nullable, b: nullable }, { required: ['a'] }), 'a=&b=', {
    a: null,
  }),
  'null for a required part': multipart(needs('a', nullable), [['a', '']], { a: null }),
  'null for another library': query(z.object({ n: z.number().nullable() }), 'n=', ok({ query: { n: null } })),
  "another library's own conversion comes first": query(
    z.object({ n: z.coerce.number().nullable() }),
    'n=',
    ok({ query: { n: 0 } }),
  ),

  'a required exploded object with nothing to send': parameter({ required: true, schema: paging }, '', is({})),
  'a required deep object with nothing to send': parameter(
    { required: true, style: 'deepObject', schema: paging },
    '',
    is({}),
  ),
  'a required exploded cookie with nothing to send': cookie({ required: true, schema: paging }, 'x=1', {}),
  'an object that must not be empty is missing': parameter(
    { required: true, schema: needs('page') },
    '',
    refused('query /v required'),
  ),
  'an optional exploded object stays absent': parameter({ schema: paging }, '', ok({ query: {} })),

  'an exploded object with a property of its own name': parameter({ schema: ownName }, 'v=a&n=1', is({ v: 'a', n: 1 })),
  'that property alone': parameter({ schema: ownName }, 'v=a', is({ v: 'a' })),
  'that property as a list': parameter({ schema: object({ v: array(integer) }) }, 'v=1&v=2', is({ v: [1, 2] })),
  'that property in a cookie': cookie({ schema: ownName }, 'n=1; v=a', { v: 'a', n: 1 }),
  'that property in a form': form(object({ v: ownName }), 'v=a&n=1', { v: { v: 'a', n: 1 } }, { v: { explode: true } }),
  'text for the whole parameter comes first': parameter({ schema: { anyOf: [string, ownName] } }, 'v=a', is('a')),

  'an object as JSON': reads({ where: needs('n') }, `where=${json({ n: 1 })}`, { where: { n: 1 } }),
  'a list as JSON': reads({ l: array(integer) }, `l=${json([1, 2])}`, { l: [1, 2] }),
  'items as JSON': reads({ rows }, `rows[]=${json({ n: 1 })}&rows[]=${json({ n: 2 })}`, { rows: [{ n: 1 }, { n: 2 }] }),
  'JSON is not converted': query(object({ f: range }), `f=${json({ min: '1' })}`, refused('query /f/min type')),
  'JSON has its guards': query(object({ f: range }), 'f={"min":1,"min":2}', refused('query /f/min duplicateKey')),
  'JSON stays text where text will do': reads({ s: { type: ['string', 'object'] } }, 's={}', { s: '{}' }),
  'JSON for an unexploded object': list(needs('a'), `v=${json({ a: 1, b: 2 })}`, is({ a: 1, b: 2 })),
  'JSON in a cookie': cookie({ schema: needs('n') }, `v=${json({ n: 1 })}`, { n: 1 }),

  'a list of one JSON item in a form': form(object({ l: rows }), `l=${json({ n: 1 })}`, { l: [{ n: 1 }] }, asJson),
  'a list of several': form(
    object({ l: rows }),
    `l=${json({ n: 1 })}&l=${json({ n: 2 })}`,
    { l: [{ n: 1 }, { n: 2 }] },
    asJson,
  ),
  'a whole list in one field': form(object({ l: rows }), `l=${json([{ n: 1 }])}`, { l: [{ n: 1 }] }, asJson),
  'one item that is a list itself': form(object({ l: array(array(integer)) }), 'l=[1,2]', { l: [[1, 2]] }, asJson),
  'a list of one JSON part': multipart(object({ l: array(integer) }), [['l', '1']], { l: [1] }, asJson),
});
