import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fuzzRuns, fuzzSeed } from '../../../../../../test/support/fuzz.js';
import { faultsOf, integer, object } from '../../../../../../test/support/schemas.js';
import { stringifyJson } from '../../../json/bigints.js';
import { parseJson } from '../../../json/parse.js';
import { createChecker } from '../../checkers/checker.js';
import { compile } from '../../compile.js';
import { codecs } from './built-in.js';

const table = { 'date-time': codecs.dateTime, date: codecs.date, int64: codecs.bigint };
const id = { type: 'integer', format: 'int64' };
const day = { type: 'string', format: 'date' };
const at = { type: 'string', format: 'date-time' };
const EVEN = 2n ** 53n;
const ODD = EVEN + 1n;

describe.each([true, false])('with codegen: %s', (codegen) => {
  const options = { codecs: table, codegen };

  test.each([
    ['maximum', { ...id, maximum: 2 ** 53 }, EVEN, ODD],
    ['exclusiveMinimum', { ...id, exclusiveMinimum: 2 ** 53 }, ODD, EVEN],
    ['minimum', { ...id, minimum: ODD }, ODD, EVEN],
    ['const', { ...id, const: 2 ** 53 }, EVEN, ODD],
    ['enum', { ...id, enum: [1, ODD] }, ODD, EVEN],
    ['multipleOf', { ...id, multipleOf: 2 }, EVEN, ODD],
    ['format', id, -(2n ** 63n), -(2n ** 63n) - 1n],
    ['uniqueItems', { items: id, uniqueItems: true }, [EVEN, ODD], [ODD, ODD]],
    ['uniqueItems', { items: { items: id }, uniqueItems: true }, [[EVEN], [ODD]], [[1], [1n]]],
  ])('%s compares a large integer exactly', (code, schema, good, bad) => {
    const { validate, is } = compile(schema, options);
    expect(validate(good)).toEqual({ valid: true, value: good });
    expect(validate(bad).issues.map((issue) => issue.code)).toEqual([code]);
    expect([is(good), is(bad)]).toEqual([true, false]);
  });

  test('a bigint is an integer only under the codec', () => {
    expect(faultsOf(object({ id, n: integer }), { id: ODD, n: ODD }, options)).toEqual(['/n type']);
    expect(faultsOf(id, ODD, { codegen })).toEqual([' type']);
  });

  test('a number that may have lost digits is refused', () => {
    expect(faultsOf(id, 2 ** 53, options)).toEqual([' format']);
  });
});

test('a schema that uses no codec has none to run', () => {
  expect(createChecker(object({ n: integer }), { codecs: table }).codecs).toBeUndefined();
});

test('a codec needs both functions', () => {
  expect(() => compile(true, { codecs: { a: { decode: String } } })).toThrow('The option "codecs" must be');
});

test.each(['1970-01-01t00:00:00.1z', '1970-01-01T00:00:00.100999Z', '1969-12-31T23:00:00.10-01:00'])(
  '%s is decoded',
  (text) => {
    expect(compile(at, { codecs: table }).assert(text)).toEqual(new Date(100));
  },
);

test('encoding through a recursive union takes calls in proportion to the depth', () => {
  let calls = 0;
  const date = { ...codecs.date, encode: (value) => ++calls && codecs.date.encode(value) };
  const level = (name) => object({ next: { $ref: '#' }, day }, { required: [name] });
  const checker = createChecker({ anyOf: [level('a'), level('b')] }, { codecs: { date } });
  const callsAt = (length) => {
    calls = 0;
    const value = Array.from({ length }).reduce((next) => ({ b: 1, day: new Date(0), next }), { b: 1 });
    expect(checker.run(checker.codecs.encode(value))).toEqual({ valid: true, value });
    return calls;
  };
  expect(callsAt(40)).toBeLessThan(callsAt(10) * 6);
});

const dates = fc.date({ min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
const ids = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);

/** A schema, and JSON text that matches it. */
const { sample } = fc.letrec((tie) => ({
  sample: fc.oneof(
    { maxDepth: 4 },
    ids.map((value) => [id, `${value}`]),
    ids.map((value) => [{ ...id, type: 'string' }, `"${value}"`]),
    dates.map((date) => [at, JSON.stringify(date)]),
    dates.map((date) => [day, `"${date.toISOString().slice(0, 10)}"`]),
    fc.string().map((text) => [{ type: 'string' }, JSON.stringify(text)]),
    tie('sample').map(([items, text]) => [{ type: 'array', items }, `[${text},${text}]`]),
    tie('sample').map(([schema, text]) => [{ anyOf: [{ type: 'null' }, schema] }, text]),
    fc
      .tuple(tie('sample'), tie('sample'))
      .map(([[a, one], [b, other]]) => [{ allOf: [object({ a }), object({ b })] }, `{"a":${one},"b":${other}}`]),
    fc
      .tuple(tie('sample'), tie('sample'))
      .map(([[other], [meant, text]]) => [
        { oneOf: [object({ kind: { const: 1 }, v: other }), object({ kind: { const: 2 }, v: meant })] },
        `{"kind":2,"v":${text}}`,
      ]),
  ),
}));

test('a decoded value encodes back to the text that it came from', () => {
  const roundTrip = ([schema, text]) => {
    const checker = createChecker(schema, { codecs: table });
    const decoded = checker.run(parseJson(text, { depth: 64, unsafeIntegers: 'bigint' }).value);
    expect(decoded.valid).toBe(true);
    if (!checker.codecs) return;
    const wire = checker.codecs.encode(decoded.value);
    expect(stringifyJson(wire)).toBe(text);
    expect(checker.codecs.decode(wire)).toEqual(decoded);
  };
  fc.assert(fc.property(sample, roundTrip), { numRuns: fuzzRuns(200), seed: fuzzSeed });
});
