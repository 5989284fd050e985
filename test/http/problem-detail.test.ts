import { RequestProblem } from '@routepact/core';
import { describe, expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.js';
import { exchange, parts, sent } from './exchanges.js';
import { object } from './serving.js';

const error = { in: 'body', pointer: '/name', code: 'taken', message: 'is taken' };

test("a problem takes the handler's own sentence", () => {
  const problem = new RequestProblem([error], { status: 409, detail: 'Choose another name.' });
  expect(problem.message).toBe('Choose another name.');
  expect(problem.toJSON()).toMatchObject({ detail: 'Choose another name.', errors: [error] });
});

test('a long sentence leaves the problem within its size', () => {
  const problem = new RequestProblem(Array(1000).fill(error), { detail: '\0'.repeat(50_000) });
  expect(Buffer.byteLength(JSON.stringify(problem))).toBeLessThanOrEqual(16_000);
  expect(problem.toJSON().truncated).toBe(true);
});

test('a problem refuses what is no error or no sentence', () => {
  for (const errors of [[null], ['taken'], Array(1)]) expect(() => new RequestProblem(errors)).toThrow('takes a list');
  expect(() => new RequestProblem([], { detail: 1 })).toThrow('must be a string');
});

describe.each(frameworks)('on $name', (framework) => {
  const problemFor = async (contract, send, options?) => (await exchange(framework, { contract, send, options })).json;
  const json = (text) => sent('application/json', text);

  test.each([
    ['{"a":1, \n}', 'trailingComma', /trailing comma/],
    ['[1,]', 'trailingComma', /trailing comma/],
    ['{"a":1 // note\n}', 'comment', /comments/],
    ['/* note */ {}', 'comment', /comments/],
    ["{'a':1}", 'quotes', /single quotes/],
    ['{“a”:1}', 'quotes', /double quotes/],
    ['{"a":}', 'character', /unexpected/],
    ['{"a":"b', 'end', /1 problem\.$/],
  ])('names the cause of the syntax error in %j', async (text, cause, sentence) => {
    const { detail, errors } = await problemFor({ body: true }, json(text));
    expect(errors).toMatchObject([{ code: 'syntax', params: { cause } }]);
    expect(detail).toMatch(sentence);
  });

  test.each([
    ['de', /kein Komma/],
    ['fr', /pas de virgule/],
    ['es', /una coma/],
  ])('names it in %s', async (locale, sentence) => {
    expect((await problemFor({ body: true }, json('[1,]'), { locale })).detail).toMatch(sentence);
  });

  test.each([
    ['a patch', { patch: object({}) }, { ...json('{"a":1,}'), method: 'PATCH' }],
    [
      'a parameter',
      { query: object({ a: object({}) }), styles: { query: { a: { mediaType: 'application/json' } } } },
      { url: '/r?a=%7B%22b%22:1,%7D' },
    ],
    ['a part', { body: { content: { 'multipart/form-data': true } } }, parts(['a', '[1,]', 'application/json'])],
  ])('names it in %s', async (_, contract, send) => {
    expect((await problemFor(contract, send)).detail).toMatch(/trailing comma/);
  });
});
