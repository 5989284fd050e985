import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { frameworks } from '../support/frameworks.js';
import { fuzzRuns, fuzzSeed } from '../support/fuzz.js';
import { needs, ok, refused, testExchanges } from './exchanges.js';
import { guarded, integer, object, string } from './serving.js';

const rules = (more) => object({ a: string }, more);
const needsA = { required: ['a'] };
const cases: Record<string, [schema: object, sent: Record<string, string>, options?: object]> = {
  dependentRequired: [rules({ dependentRequired: { b: ['a'] } }), { b: '1' }],
  dependentSchemas: [rules({ dependentSchemas: { b: needsA } }), { b: '1' }],
  dependencies: [rules({ dependencies: { b: ['a'] } }), { b: '1' }],
  if: [rules({ if: { required: ['b'] }, then: needsA }), { b: '1' }],
  'a number in if': [rules({ if: needs('b', { const: 1 }), then: needsA }), { b: '1' }],
  not: [rules({ not: { required: ['b'] } }), { b: '1' }],
  'a boolean in not': [rules({ not: needs('b', { type: 'boolean' }) }), { b: 'true' }],
  'a pattern in if': [rules({ if: { patternProperties: { '^b': false } }, else: needsA }), { bb: '1' }],
  const: [rules({ not: { const: { b: 1 } } }), { b: '1' }],
  propertyNames: [rules({ propertyNames: { not: { enum: ['b'] } } }), { b: '1' }],
  'a pattern in propertyNames': [rules({ propertyNames: { not: { pattern: '^b' } } }), { bb: '1' }],
  unevaluatedProperties: [rules({ unevaluatedProperties: { not: { const: 'x' } } }), { b: 'x' }],
  choice: [rules({ choice: [['a'], ['b']] }), { a: '1', b: '1' }, { extensions: true }],
  $data: [object({ a: { ...integer, maximum: { $data: '1/b' } } }), { a: '5', b: '4' }, { extensions: true }],
};
const cookieOf = (values: object) =>
  Object.entries(values)
    .map(([name, value]) => `${name}=${value}`)
    .join('; ');

for (const [keyword, [schema, sent, options]] of Object.entries(cases)) {
  const expect = { status: 400 };
  testExchanges({
    [`a header named only in ${keyword}`]: { contract: { headers: schema }, options, send: { headers: sent }, expect },
    [`a cookie named only in ${keyword}`]: {
      contract: { cookies: schema },
      options,
      send: { headers: { cookie: cookieOf(sent) } },
      expect,
    },
  });
}

testExchanges({
  'a header that a bound refers to is a number': {
    contract: { headers: cases.$data[0] },
    options: { extensions: true },
    send: { headers: { a: '4', b: '5' } },
    expect: ok({ headers: { a: 4, b: 5 } }),
  },
  'headers that nothing names are still left out': {
    contract: { headers: rules({ dependentRequired: { b: ['a'] }, maxProperties: 2 }) },
    send: { headers: { a: '1', b: '2', c: '3' } },
    expect: ok({ headers: { a: '1', b: '2' } }),
  },
  'a condition may spell a header in another case': {
    contract: { headers: object({ 'X-N': integer }, { if: needs('x-n', { minimum: 5 }), then: needsA }) },
    send: { headers: { 'x-n': '1' } },
    expect: { status: 200 },
  },
  'and then applies to it': {
    contract: { headers: object({ 'X-N': integer }, { if: needs('x-n', { minimum: 5 }), then: needsA }) },
    send: { headers: { 'x-n': '7' } },
    expect: refused('headers /a required'),
  },
});

test('a closed schema that spells a header in two ways gets a warning', () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const headers = object({ 'X-N': integer }, { additionalProperties: false, not: { required: ['x-n'] } });
  frameworks[0].adapter.validate({ headers });
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('as "X-N" and as "x-n"'));
});

describe.each(frameworks)('$name', (framework) => {
  // Each name has one type, since text can't tell 1 from "1". Only `s` is declared; the rules name the others.
  const values = { s: ['a', 'b'], t: ['a', 'b'], n: [1, 2], on: [true, false] };
  const name = fc.constantFrom(...Object.keys(values));
  const question = fc.oneof(
    name.map((one) => ({ required: [one] })),
    name.map((one) => needs(one, { const: values[one][0] })),
    name.map((one) => ({ properties: { [one]: { enum: [values[one][1]] } } })),
  );
  const demand = fc.oneof(
    name.map((one) => ({ required: [one] })),
    question.map((not) => ({ not })),
  );
  const rule = fc.oneof(
    fc.record({ not: question }),
    fc.record({ if: question, then: demand, else: demand }, { requiredKeys: ['if'] }),
    fc.tuple(name, name).map(([one, other]) => ({ dependentRequired: { [one]: [other] } })),
    fc.tuple(name, fc.oneof(demand, question)).map(([one, then]) => ({ dependentSchemas: { [one]: then } })),
    fc.record({ anyOf: fc.tuple(demand, demand) }),
    name.map((one) => ({ propertyNames: { not: { const: one } } })),
  );
  const anyValue = fc.record(
    Object.fromEntries(Object.entries(values).map(([one, choices]) => [one, fc.constantFrom<unknown>(...choices)])),
    { requiredKeys: [] },
  );

  test('one schema gives one verdict as a body, a query, headers and cookies', async () => {
    let guard: (...args: unknown[]) => unknown;
    const served = await guarded(framework, {}, { before: [(a, b, c) => guard(a, b, c)] });
    const statuses = new Set<number>();
    const agrees = fc.asyncProperty(fc.array(rule, { minLength: 1, maxLength: 3 }), anyValue, async (allOf, value) => {
      const texts = Object.fromEntries(Object.entries(value).map(([one, given]) => [one, `${given}`]));
      const requests = {
        body: { json: value },
        query: { url: `/r?${new URLSearchParams(texts)}` },
        headers: { headers: texts },
        cookies: { headers: { cookie: cookieOf(texts) } },
      };
      const verdicts: number[] = [];
      for (const [part, request] of Object.entries(requests)) {
        guard = framework.adapter.validate({ [part]: object({ s: string }, { allOf }) }, { strict: false });
        verdicts.push((await served.send(request)).status);
      }
      statuses.add(verdicts[0]);
      expect(verdicts).toEqual(Array(4).fill(verdicts[0]));
    });
    await fc.assert(agrees, { seed: fuzzSeed, numRuns: fuzzRuns(100) });
    expect([...statuses].sort()).toEqual([200, 400]);
  });
});
