import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fuzzRuns, fuzzSeed } from '../../../../../test/support/fuzz.js';
import { prepareJsonBody } from './json-body.js';
import { VALID } from './result.js';

function expectNative(value) {
  const text = JSON.stringify(value);
  const written = prepareJsonBody(value);
  expect(written?.text).toBe(text);
  if (text === undefined) return;
  expect(shapeOf(written?.value)).toEqual(shapeOf(JSON.parse(text)));
}

/** With the order of properties and the prototypes. Every check takes -0 for 0. */
function shapeOf(value) {
  if (typeof value !== 'object' || value === null) return value === 0 ? 0 : value;
  const kind = Object.getPrototypeOf(value) === (Array.isArray(value) ? Array : Object).prototype;
  return [kind, Object.getOwnPropertyNames(value).map((name) => [name, shapeOf(value[name])])];
}

const settings = (runs) => ({ numRuns: fuzzRuns(runs), seed: fuzzSeed });

test('any value is written as JSON.stringify writes it, and copied as JSON.parse reads that', () => {
  const texts = fc.oneof(
    fc.string(),
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.nat(300).map(String.fromCharCode), maxLength: 200, size: 'max' }),
  );
  const values = fc.anything({
    key: fc.oneof(texts, fc.constantFrom('__proto__', 'toJSON', 'constructor', '0', '10')),
    values: [texts, fc.double(), fc.integer(), fc.boolean(), fc.constantFrom(null, undefined, Symbol('a'), () => 1)],
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
  });
  fc.assert(fc.property(values, expectNative), settings(1500));
});

test('the copy is stripped, and what is left is checked and written', () => {
  const check = vi.fn(() => VALID);
  const body = prepareJsonBody({ at: new Date(0), secret: 1 }, { strip: ({ at }) => ({ at }), check });
  expect(check.mock.calls).toEqual([[{ at: '1970-01-01T00:00:00.000Z' }]]);
  expect(body).toMatchObject({ text: '{"at":"1970-01-01T00:00:00.000Z"}', result: VALID });
});

test.each([() => JSON.parse(''), async () => JSON.parse('')])(
  'a check that fails to run is an issue',
  async (check) => {
    const result = await prepareJsonBody({}, { strip: (value) => value, check })?.result;
    expect(result?.issues).toMatchObject([{ code: 'exception' }]);
  },
);

test.each([
  ['a hidden property', Object.defineProperty({}, 'a', { value: 1 })],
  ['an inherited property', Object.create({ a: 1 })],
  [
    'an instance',
    new (class Person {
      a = 1;
      get b() {
        return 2;
      }
    })(),
  ],
  ['a proxy', new Proxy({ a: [1] }, {})],
  ['a proxy for an array', new Proxy([1], {})],
  ['an array with toJSON', Object.assign([], { toJSON: () => 1 })],
  ['a function with toJSON', Object.assign(() => {}, { toJSON: () => 1 })],
  ['toJSON that reads its key', { toJSON: (key) => key }],
  ['toJSON that gives nothing', { toJSON() {} }],
  ['toJSON that gives a Date', { toJSON: () => new Date(0) }],
  ['toJSON that serialises', { toJSON: () => prepareJsonBody({ a: 1 })?.text ?? '{"a":1}' }],
  ['a boxed string', Object('a')],
  ["another realm's boxed number", runInNewContext('Object(1)')],
  ['a deep value', Array.from({ length: 200 }).reduce((inner) => [{ inner }], new Date(0))],
  [
    'a strict proxy',
    new Proxy(
      { a: 1, toJSON: undefined },
      { get: (all, name) => (Object.hasOwn(all, name) ? all[name] : JSON.parse('')) },
    ),
  ],
  ['a Buffer', Buffer.from('ab')],
  ['half a surrogate pair', '\ud800'],
  ["another realm's values", runInNewContext('({ a: [new Date(0)] })')],
])('%s is written as usual', (_, value) => {
  for (const whole of [value, [0, value], { first: 0, value }]) expectNative(whole);
});

test('a bigint is written by the toJSON that the app has given it', () => {
  onTestFinished(() => delete BigInt.prototype.toJSON);
  BigInt.prototype.toJSON = function () {
    return this.toString();
  };
  expect(prepareJsonBody({ a: 12n })).toMatchObject({ text: '{"a":"12"}', value: { a: '12' } });
});

test('a JSON.stringify that the app has replaced is not bypassed', () => {
  const replaced = vi.spyOn(JSON, 'stringify');
  onTestFinished(() => replaced.mockRestore());
  expect(prepareJsonBody({ a: 1 })).toBeUndefined();
});

test('a getter is read once, and the value is left as it was', () => {
  let reads = 0;
  const at = new Date(0);
  const value = Object.freeze({
    get n() {
      return ++reads;
    },
    at,
    gone: undefined,
  });
  expect(prepareJsonBody(value)?.value).toStrictEqual({ n: 1, at: at.toJSON() });
  expect(reads).toBe(1);
});

const circular = { a: 1 };
Object.assign(circular, { left: circular, right: circular });

test.each([
  ['a circle', circular, TypeError],
  ['a toJSON that throws', { toJSON: () => JSON.parse('') }, SyntaxError],
])('%s is an error', (_, value, kind) => {
  expect(() => prepareJsonBody({ before: 'a', value })).toThrow(kind);
});

test.each([['a bigint', 1n], ...(JSON.rawJSON ? [['raw JSON', JSON.rawJSON('1e1000')]] : [])])(
  '%s is left to the framework',
  (_, value) => {
    expect(prepareJsonBody({ before: 'a', value })).toBeUndefined();
  },
);
