import { loadOpenApi, toOpenApi } from '@routepact/core/openapi';
import { probe } from '@routepact/core/testing';
import { validate, validateRoutes } from '@routepact/express';
import express from 'express';
import { expect, test } from 'vitest';
import { api, array, needs, posting } from '../http/exchanges.js';
import { binary, FORM, integer, MULTIPART, object, string } from '../http/serving.js';
import { expectSound, info, warningsOf } from './documents.js';

const list = object({ t: array(integer, { minItems: 2 }) }, { required: ['t'] });
const files = object({ f: array(binary, { minItems: 1 }) }, { required: ['f'] });
const body = {
  content: {
    [FORM]: list,
    [MULTIPART]: files,
    'application/json; version=1': needs('a'),
    'application/json; version="2 b"': needs('b'),
  },
  styles: {
    [FORM]: { t: { style: 'pipeDelimited', explode: false } },
    [MULTIPART]: { f: { mediaType: 'application/json' } },
  },
};

test('the styles of each form and of response headers are written and read back', async () => {
  const headers = {
    'x-a': { style: 'simple', explode: true },
    'X-B': { mediaType: 'application/json' },
    'X-C': { style: 'pipeDelimited' },
  };
  const schema = object({ 'X-A': needs('a'), 'X-B': needs('b'), 'X-C': array(integer), 'X-D': string });
  const responses = { 200: { headers: schema, styles: { headers } } };
  const written = JSON.parse(JSON.stringify(toOpenApi({ 'POST /r': { body, responses } }, { info })));
  await expectSound(written);
  const loaded = loadOpenApi(written)['POST /r'];
  expect(loaded.body.styles).toEqual(body.styles);
  expect(loaded.responses[200].styles.headers).toEqual({ ...headers, 'x-a': undefined, 'X-A': headers['x-a'] });
  expect(warningsOf(written)).toEqual([]);
});

test('forms that agree share styles.body', () => {
  const media = { schema: list, encoding: { t: { explode: false } } };
  const loaded = loadOpenApi(posting({ [FORM]: media, [MULTIPART]: media, 'application/json': {} }))['POST /r'];
  expect([loaded.styles, loaded.body.styles]).toEqual([{ body: { t: { explode: false } } }, undefined]);
});

test('styles for a media type that the body lacks are a mistake', () => {
  expect(() => validate({ body: { content: { [FORM]: list }, styles: { [MULTIPART]: {} } } })).toThrow(
    'which has no "multipart/form-data"',
  );
});

test('probe writes each media type with its parameters and styles', async () => {
  const contracts = { 'POST /r': { body } };
  const seen = new Set();
  const app = express().use(validateRoutes(contracts, { rawBody: true }), (req, res) => {
    seen.add(req.headers['content-type']);
    if (/^t=-?\d+%7C/.test(`${req.valid.rawBody}`)) seen.add('pipes');
    res.json({});
  });
  const { failures, skipped } = await probe(app, contracts, { seed: 1, runs: 60 });
  expect([failures, skipped]).toEqual([[], []]);
  expect(seen).toEqual(
    new Set([FORM, 'pipes', `${MULTIPART}; boundary=routepact-probe`, ...Object.keys(body.content).slice(2)]),
  );
});

test.each(['application/jsonl', 'application/json-seq', 'application/yaml'])(
  'probe writes a list in %s',
  async (type) => {
    const contracts = { 'POST /r': { body: { content: { [type]: array(needs('n'), { minItems: 2 }) } } } };
    const bodies = [];
    const app = express().use(validateRoutes(contracts), (req, res) => res.json(bodies.push(req.valid.body)));
    const { failures, skipped } = await probe(app, contracts, { seed: 1, runs: 20 });
    expect([failures, skipped, bodies[0][1].n]).toEqual([[], [], expect.any(Number)]);
  },
);

const encoded = (t) => ({ schema: list, encoding: { t } });

test.each([
  [MULTIPART, encoded({ headers: { 'X-A': { schema: string } } }), '/encoding/t/headers'],
  [MULTIPART, encoded({ encoding: { a: {} } }), '/encoding/t/encoding'],
  [MULTIPART, { itemEncoding: { contentType: 'image/*' } }, '/itemEncoding'],
  ['multipart/mixed', { prefixEncoding: [{}] }, '/prefixEncoding'],
  ['multipart/related', { schema: list }, '/schema'],
  ['multipart/mixed', { itemSchema: string }, '/itemSchema'],
  ['application/jsonl', { schema: string, itemSchema: string }, '/itemSchema'],
  ['application/json', encoded({ explode: false }), '/encoding'],
  [FORM, encoded({ explode: false, contentType: 'application/json' }), '/encoding/t/contentType'],
  [FORM, encoded({ allowReserved: true, contentType: 'application/json' }), '/encoding/t/allowReserved'],
])('under %s, %j gets a warning at %s', (type, media, end) => {
  expect(warningsOf(posting({ [type]: media }, { openapi: '3.2.0' })).map(({ pointer }) => pointer)).toEqual([
    `/paths/~1r/post/requestBody/content/${type.replace('/', '~1')}${end}`,
  ]);
});

test('the encodings of a response get a warning', () => {
  const responses = { 200: { description: '', content: { [MULTIPART]: encoded({ contentType: 'text/plain' }) } } };
  expect(warningsOf(api({ '/r': { get: { responses } } }))).toMatchObject([
    { message: '"encoding" is ignored: the parts of a response are not checked.' },
  ]);
});
