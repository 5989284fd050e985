import { conformsTo, coverage, probe } from '@routepact/core/testing';
import { expect, test } from 'vitest';

const table = { 'GET /a': {} };
const app = (request, response) => request.resume().on('end', () => response.end());

test('options of the wrong type are named', async () => {
  expect(() => conformsTo(table, null)).toThrow('options must be an object.');
  expect(() => coverage(table).record(new Response(''), { method: 1 })).toThrow('options.method must be a string.');
  await expect(probe(app, table, null)).rejects.toThrow('options must be an object.');
});

test('probe names the operation whose example contains itself', async () => {
  const example = {};
  example.self = example;
  const contracts = { 'POST /a': { body: { type: 'object', examples: [example] } } };
  await expect(probe(app, contracts, { seed: 1 })).rejects.toThrow(/^POST \/a: .* contains itself/);
});

test("data of axios that can't be written as JSON again is named", () => {
  const data = { id: 1n };
  const response = { status: 200, headers: {}, config: { method: 'get', url: '/a' }, data };
  expect(() => conformsTo(table)(response)).toThrow("responseType: 'text'");
});
