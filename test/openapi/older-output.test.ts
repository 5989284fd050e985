import { loadOpenApi } from '@routepact/core/openapi';
import { describe, expect, test } from 'vitest';
import * as marks from '../../packages/core/src/openapi/vendor-extensions.js';
import { frameworks } from '../support/frameworks.js';
import { readJson, serving, warningsOf } from './documents.js';

// Users keep such documents, so this one is never written again.
const document = readJson(new URL('written-by-0.1.0.json', import.meta.url));

test('a document that 0.1.0 wrote, with each of its marks, loads with no warning', () => {
  const names = Object.entries(marks).filter(([name]) => name.endsWith('_EXTENSION'));
  expect(names).toHaveLength(7);
  for (const [, mark] of names) {
    expect(JSON.stringify(document)).toContain(`"${mark}":`);
  }
  expect(warningsOf(document)).toEqual([]);
  expect(loadOpenApi(document)['POST /people'].responses).toBeUndefined();
});

describe.each(frameworks)('$name', (framework) => {
  test('each mark in a document that 0.1.0 wrote still has its effect', async () => {
    const { send } = await serving(framework, document);
    const errorsOf = async (sent) => (await send(sent)).errors;
    const patch = { method: 'PATCH', url: '/people/1' };
    const photo = '--b\r\nContent-Disposition: form-data; name="photo"; filename="a.png"\r\n\r\nx\r\n--b--\r\n';
    const headers = { 'content-type': 'multipart/form-data; boundary=b' };

    expect(await errorsOf({ url: '/files/a/b?v=x' })).toEqual(['query /v type']);
    expect(await errorsOf({ url: '/search?n=1' })).toEqual([expect.stringMatching(/^query \/m /)]);
    expect(await errorsOf({ url: '/search?n=2&m=1' })).toEqual(['query /n maximum']);
    expect((await send({ url: '/search?t=1%092' })).json.query).toEqual({ t: [1, 2] });
    expect(await errorsOf({ method: 'PURGE', url: '/people/x' })).toEqual(['params /id type']);
    expect((await send({ url: '/people', json: { id: 1, name: 'a' } })).json.body).toEqual({
      name: 'a',
      role: 'member',
    });
    expect((await send({ url: '/people', json: { name: 'a', other: 1 } })).status).toBe(400);
    expect((await send({ ...patch, json: { role: 'editor' } })).status).toBe(200);
    const operations = { ...patch, headers: { 'content-type': 'application/json-patch+json' } };
    expect((await send({ ...operations, json: [{ op: 'add', path: '/name', value: 1 }] })).status).toBe(400);
    expect(await errorsOf({ url: '/payments', json: { kind: 'card' } })).toEqual(['body /number required']);
    expect((await send({ url: '/photos', headers, text: photo })).status).toBe(200);
  });
});
