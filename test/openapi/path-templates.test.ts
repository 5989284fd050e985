import { loadOpenApi, toOpenApi } from '@routepact/core/openapi';
import { probe } from '@routepact/core/testing';
import { validateOpenApi } from '@routepact/express';
import express from 'express';
import { describe, expect, test } from 'vitest';
import { api, array, inPath, ok, refused, testExchanges } from '../http/exchanges.js';
import { frameworks } from '../support/frameworks.js';
import { integer, object, string } from '../support/schemas.js';
import { expectSound, gitHubPath, info, serving, warningsOf } from './documents.js';

const responses = { default: { description: 'Any', content: { '*/*': {} } } };
const get = (...parameters) => ({ get: { parameters, responses } });
const at = (path, ...parameters) => api({ [path]: get(...parameters) });
const rest = inPath('rest');
const marked = inPath('rest', { 'x-multi-segment': true });
const id = inPath('id', { schema: integer });
const label = (name, more?) => inPath(name, { style: 'label', ...more });
const matrix = (name, more?) => inPath(name, { style: 'matrix', ...more });
const list = { schema: array(string), explode: true };

const starred = '{rest}* {rest}(*) {rest*} {*rest} {**rest} {rest=**} {rest:.*} {rest:*} {rest...} {rest+} {+rest}';
const readings = [
  ...starred.split(' ').map((spelling) => [`/f/${spelling}`, [rest], '/f/a/b.txt', { rest: 'a/b.txt' }]),
  ['/f/{rest}*', [rest], '/f/a', { rest: 'a' }],
  ['/f/{rest}*', [rest], '/f/a*', { rest: 'a' }],
  ['/f/{rest*}', [inPath('rest*')], '/f/a/b', { 'rest*': 'a/b' }],
  ['/f/{*}', [inPath('*')], '/f/a/b', { '*': 'a/b' }],
  ['/f/{rest}', [marked], '/f/a/b%20c', { rest: 'a/b c' }],
  ['/{rest}/x/{id}', [inPath('rest', { 'x-ms-skip-url-encoding': true }), id], '/a/b/x/1', { rest: 'a/b', id: 1 }],
  ['/r/{id}{ext}', [id, label('ext')], '/r/12.json', { id: 12, ext: 'json' }],
  ['/r/{rest}{ext}', [marked, label('ext')], '/r/a/b.c.gz', { rest: 'a/b.c', ext: 'gz' }],
  ['/r/{id}{ext}', [id, label('ext', list)], '/r/1.tar.gz', { id: 1, ext: ['tar', 'gz'] }],
  ['/r/{a}{b}', [label('a'), label('b', list)], '/r/.x.y.z', { a: 'x', b: ['y', 'z'] }],
  ['/r/{id}{m}', [id, matrix('m')], '/r/1;m=a%3Bb', { id: 1, m: 'a;b' }],
  ['/r/{a}{b}', [matrix('a', list), matrix('b', list)], '/r/;a=1;a=2;b=3;b=4', { a: ['1', '2'], b: ['3', '4'] }],
  [
    '/r/{id}{m}',
    [id, matrix('m', { schema: object({}), explode: true })],
    '/r/1;x=a;y=b',
    { id: 1, m: { x: 'a', y: 'b' } },
  ],
  ['/r/{id}{e}{m}', [id, label('e'), matrix('m', list)], '/r/1.x;m=1.5;m=2', { id: 1, e: 'x', m: ['1.5', '2'] }],
];

describe.each(readings)('%s (%#)', (path, parameters, url, params) => {
  const document = at(path, ...parameters);
  const written = toOpenApi(loadOpenApi(document), { info });
  testExchanges({
    [`reads ${url}`]: { document, send: { url }, expect: ok({ params }) },
    'reads it alike once written': { document: written, send: { url }, expect: ok({ params }) },
  });

  test('needs no warning', () => expect(warningsOf(document)).toEqual([]));
});

const crowded = api({ '/f/{rest}': get(marked), '/f/{rest}/raw': get(marked), '/{a}/{b}/{c}/d': get() });
const reports = api({ '/r/{id}': get(id), '/r/{id}{ext}': get(id, label('ext')) });
const inseparable = at('/r/{a}{b}', inPath('a'), inPath('b'), { name: 'n', in: 'query', schema: integer });
const sending = (document, url, expect) => ({ document, send: { url }, expect });

testExchanges({
  'a path that fits segment by segment comes first': sending(
    crowded,
    '/f/1/2/d',
    ok({ params: { a: 'f', b: '1', c: '2' } }),
  ),
  'the longest ending is chosen': sending(crowded, '/f/1/2/raw', ok({ params: { rest: '1/2' } })),
  'a multi-segment value is checked': sending(
    at('/f/{rest}*', inPath('rest', { schema: { ...string, maxLength: 2 } })),
    '/f/a/b',
    refused('params /rest maxLength'),
  ),
  'a parameter with no mark is one segment': sending(at('/f/{rest}', rest), '/f/a/b', { status: 404 }),
  'a path without the label has its own operation': sending(reports, '/r/1', ok({ params: { id: 1 } })),
  'adjacent values are checked': sending(reports, '/r/x.json', refused('params /id type')),
  'variables that nothing tells apart share a value': sending(inseparable, '/r/xy', ok({ params: { 'a+b': 'xy' } })),
  'and the rest of their operation is checked': sending(inseparable, '/r/xy?n=x', refused('query /n type')),
});

test.each([
  [inseparable, /where \{a\} ends and \{b\} begins/],
  [at('/r/{a}{b}', label('a', list), label('b', list)), /where \{a\} ends and \{b\} begins/],
  [at('/{a}*/x/{rest}', inPath('a'), marked), /Only \{a\} may span/],
  [at('/f/*'), /matches only a "\*"/],
  [at('/{id}/x/{id}', id), /more than once/],
  [at('/r?a=1'), /What follows "\?"/],
])('a path that is not enforced in full has a warning (%#)', (document, message) => {
  expect(warningsOf(document)).toMatchObject([{ message: expect.stringMatching(message) }]);
});

test('keys stay as the document spells them, and what is written is sound', async () => {
  const contracts = loadOpenApi(api({ '/f/{rest}': get(marked), '/g/{*rest}': get(rest), ...reports.paths }));
  expect(Object.keys(contracts)).toEqual(['GET /f/{rest}', 'GET /g/{*rest}', 'GET /r/{id}', 'GET /r/{id}{ext}']);
  await expectSound(toOpenApi(contracts, { info }));
});

test.each(frameworks)('a table takes adjacent variables by their styles on $name', async (framework) => {
  const contracts = {
    'GET /r/{id}{ext}': {
      params: object({ id: integer, ext: string }),
      styles: { params: { ext: { style: 'label' } } },
    },
  };
  const { send } = await framework.serve((app) =>
    app.use(framework.adapter.validateRoutes(contracts), framework.handler()),
  );
  expect((await send({ url: '/r/1.csv' })).json.params).toEqual({ id: 1, ext: 'csv' });
  expect(Object.keys(toOpenApi(contracts, { info }).paths)).toEqual(['/r/{id}{ext}']);
});

test('probe reaches each kind of template', async () => {
  const word = { schema: { enum: ['a/b'] } };
  const document = api({
    '/f/{rest}*': get(inPath('rest', word)),
    '/g/{rest}': get({ ...marked, ...word }),
    '/h/{*rest}': get(inPath('rest', word)),
    '/r/{id}{ext}': get(inPath('id', { schema: { const: 1 } }), label('ext', { schema: { enum: ['csv'] } })),
  });
  const seen = new Set();
  const app = express().use(validateOpenApi(document), (req, res) => {
    seen.add(JSON.stringify(req.valid.params));
    res.json({});
  });
  for (const [key, contract] of Object.entries(loadOpenApi(document))) {
    seen.clear();
    expect((await probe(app, { [key]: contract })).failures).toEqual([]);
    expect([...seen], key).toEqual([key.includes('ext') ? '{"id":1,"ext":"csv"}' : '{"rest":"a/b"}']);
  }
});

test("GitHub's branches and files may have slashes", async () => {
  const { send } = await serving(frameworks[1], gitHubPath);
  const paramsOf = async (url) => (await send({ url: `/repos/o/r/${url}` })).json.params;
  expect(await paramsOf('contents/src/a.ts')).toMatchObject({ path: 'src/a.ts' });
  expect(await paramsOf('branches/fix/a/protection')).toMatchObject({ branch: 'fix/a' });
  expect(await paramsOf('commits/main/status')).toMatchObject({ ref: 'main' });
});
