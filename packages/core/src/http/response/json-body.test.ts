import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fuzzRuns, fuzzSeed } from '../../../../../test/support/fuzz.js';
import { serialise } from './serialisation.js';

function expectNative(value) {
  const text = JSON.stringify(value);
  const written = serialise(value);
  expect(written?.text).toBe(text);
  if (text === undefined) return;
  expect(written?.bytes ?? Buffer.byteLength(text)).toBe(Buffer.byteLength(text));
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

test('decimals have the digits that JavaScript prints', () => {
  const decimals = fc.tuple(fc.integer(), fc.nat(8)).map(([digits, places]) => digits / 10 ** places);
  const edges = [0, -0, 0.0001, 0.00001, 0.1 + 0.2, 1.005, 199_999.9999, 199_999.99999, 200_000, 2 ** 31, 1e21, 5e-324];
  fc.assert(fc.property(fc.array(decimals, { minLength: 50, maxLength: 50 }), expectNative), settings(500));
  expectNative([...edges, ...edges.map((edge) => -edge)]);
});

test('a text longer than the buffer is whole, wherever its end falls', () => {
  const wide = '語'.repeat(1024);
  const nested = Array.from({ length: 120 }).reduce((inner) => [inner], { [wide]: wide });
  for (let length = 16_200; length < 16_400; length += 7) {
    expectNative([...Array(16).fill('x'.repeat(1000)), 'x'.repeat(length - 16 * 1003), nested]);
  }
});

test.each(['plain', 'é語😀', '"\\\b\f\n\r\t/\x7f', '\ufeffa', 1.25, 2 ** 40])('%j needs no JSON.stringify', (value) => {
  expectNative([value]);
  expect(serialise([value])?.bytes).toBeGreaterThan(0);
});

test.each([
  ['a hidden member', Object.defineProperty({}, 'a', { value: 1 })],
  ['an inherited member', Object.create({ a: 1 })],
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
  ['toJSON that serialises', { toJSON: () => serialise({ a: 1 })?.text ?? '{"a":1}' }],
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
  expect(serialise({ a: 12n })).toMatchObject({ text: '{"a":"12"}', value: { a: '12' } });
});

test('a JSON.stringify that the app has replaced is not bypassed', () => {
  const replaced = vi.spyOn(JSON, 'stringify');
  onTestFinished(() => replaced.mockRestore());
  expect(serialise({ a: 1 })).toBeUndefined();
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
  expect(serialise(value)?.value).toStrictEqual({ n: 1, at: at.toJSON() });
  expect(reads).toBe(1);
});

const circular = { a: 1 };
Object.assign(circular, { left: circular, right: circular });

test.each([
  ['a circle', circular, TypeError],
  ['a toJSON that throws', { toJSON: () => JSON.parse('') }, SyntaxError],
])('%s is an error, and nothing of it stays behind', (_, value, kind) => {
  expect(() => serialise({ before: 'a', value })).toThrow(kind);
  expectNative([1]);
});

test.each([['a bigint', 1n], ...(JSON.rawJSON ? [['raw JSON', JSON.rawJSON('1e1000')]] : [])])(
  '%s is left to the framework, and nothing of it stays behind',
  (_, value) => {
    expect(serialise({ before: 'a', value })).toBeUndefined();
    expectNative([1]);
  },
);
