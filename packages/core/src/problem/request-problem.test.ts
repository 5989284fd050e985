import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzzRuns, fuzzSeed } from '../../../../test/support/fuzz.js';
import { tokensOf } from '../json/pointer.js';
import { RequestProblem } from './request-problem.js';

const taken = { in: 'body', pointer: '/email', code: 'taken', message: 'is taken' } as const;

test('writes the members of an error in one order, and no others', () => {
  const problem = new RequestProblem(
    [{ secret: 1, message: 'is taken', code: 'taken', pointer: '/email', in: 'body' }],
    { status: 409 },
  );
  expect(JSON.stringify(problem)).toBe(
    JSON.stringify({
      type: 'about:blank',
      title: 'Conflict',
      status: 409,
      detail: 'The request has 1 problem.',
      errors: [taken],
    }),
  );
});

test('keeps status and title in step with a status that is changed (RFC 9457, 3.1.2 and 4.2.1)', () => {
  const problem = Object.assign(new RequestProblem([taken]), { status: 422 });
  expect(problem.toJSON()).toMatchObject({ status: 422, title: 'Unprocessable Content' });
});

test('drops params that JSON cannot hold', () => {
  expect(new RequestProblem([{ ...taken, params: { id: 1n } }]).toJSON().errors).toEqual([taken]);
});

test('takes only a list, and only the status of an error', () => {
  expect(() => new RequestProblem('no')).toThrow(/takes a list/);
  expect(() => new RequestProblem([], { status: 200 })).toThrow(/400 to 599/);
});

test('stays within 16 KB, keeps a first error and says when it cuts the list', () => {
  const long = fc
    .tuple(fc.constantFrom('a', '\0', '€', '😀', '\ud800', '~0'), fc.nat(5000))
    .map(([unit, n]) => unit.repeat(n));
  const error = fc.record({
    in: fc.constant('body'),
    pointer: long.map((key) => `/${key}`),
    code: long,
    message: long,
    params: fc.record({ allowed: long }),
  });
  const fits = fc.property(fc.array(error, { minLength: 1, maxLength: 30 }), (errors) => {
    const problem = new RequestProblem(errors, { status: 431, locale: 'es' }).toJSON();
    expect(Buffer.byteLength(JSON.stringify(problem))).toBeLessThanOrEqual(16_000);
    expect(tokensOf(problem.errors[0].pointer)).toHaveLength(1);
    expect(problem.truncated ?? false).toBe(problem.errors.length < errors.length);
  });
  fc.assert(fits, { numRuns: fuzzRuns(200), seed: fuzzSeed });
});

test.each([
  [407, 'Proxy Authentication Required'],
  [505, 'HTTP Version Not Supported'],
  [507, 'Insufficient Storage'],
  [499, 'Client Error'],
])('gives %i the title %s', (status, title) => {
  expect(new RequestProblem([], { status }).toJSON().title).toBe(title);
});
