import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzzRuns, fuzzSeed } from '../../../../test/support/fuzz.js';
import { parseJson } from './parse.js';
import { scanJson } from './parse-scanner.js';

const settings = { depth: 256, unsafeIntegers: 'reject' } as const;
const faultsOf = (text, more?) =>
  parseJson(text, { ...settings, ...more }).issues?.map((f) => `${f.pointer} ${f.code}`) ?? [];

test.each([
  ['{"a":1,"a":1,"a":1}', ['/a duplicateKey']],
  ['{"a" :1,"\\u0061"\n:2}', ['/a duplicateKey']],
  ['{"":1,"":2,"0":1,"00":1}', ['/ duplicateKey']],
  ['{"a":{"n":9007199254740993},"a":1}', ['/a/n unsafeInteger', '/a duplicateKey']],
  ['[{"a":1},{"a":"\\":"},{"constructor":1,"toString":2}]', []],
  ['["__proto__",{"__proto__":null}]', ['/1/__proto__ forbiddenKey']],
  ['[9007199254740991,-9007199254740991,1e300,0.12345678901234567890,"9007199254740993",1e-999]', []],
  ['[9007199254740992,-1e999]', ['/0 unsafeInteger', '/1 unsafeInteger']],
])('finds in %s: %j', (text, issues) => {
  expect(faultsOf(text)).toEqual(issues);
});

test('rounds large integers on request, but never to infinity', () => {
  expect(faultsOf(`[9007199254740993,${'9'.repeat(400)}]`, { unsafeIntegers: 'round' })).toEqual(['/1 unsafeInteger']);
});

test.each([
  ['', 1, 1],
  ['{"a":', 1, 6],
  ["{'a':1}", 1, 2],
  ['[1,\r\n 2,\r 01]', 3, 3],
  ['["😀", // note\n]', 1, 7],
  ['"a\nb"', 1, 3],
  ['"C:\\dir"', 1, 4],
])('places the syntax error of %j', (text, line, column) => {
  expect(parseJson(text, settings).issues).toEqual([{ code: 'syntax', pointer: '', params: { line, column } }]);
});

test('follows any depth that the limit allows', () => {
  const text = '['.repeat(100_000) + ']'.repeat(100_000);
  expect(faultsOf(text, { depth: 100_000 })).toEqual([]);
  expect(faultsOf(text, { depth: 2 })).toEqual(['/0/0 depth']);
});

test('lists no more faults than asked for', () => {
  expect(faultsOf(`[${Array(50).fill('1e999')}]`, { maxIssues: 3 })).toHaveLength(3);
});

const space = fc.constantFrom('', '', ' ', '\r\n\t');
const key = fc.constantFrom('"a"', '"\\u0061"', '"b"', '"1"', '":"', '"\\":"', '"\\\\"', '"__proto__"');
const scalar = fc.constantFrom(
  '1',
  '-0.5',
  '1e300',
  'true',
  'null',
  '": "',
  '"\\" :"',
  '"\\\\"',
  '9007199254740993',
  '1e999',
);

/** Texts that know their own value and issues, and how deep they go. */
const { document } = fc.letrec((tie) => ({
  document: fc.oneof({ maxDepth: 4 }, tie('scalar'), tie('array'), tie('object'), tie('object')),
  scalar: scalar.map((text) => ({
    text,
    value: JSON.parse(text),
    depth: 0,
    issues: /^9|999/.test(text) ? [' unsafeInteger'] : [],
  })),
  array: fc.array(tie('document'), { maxLength: 3 }).map((items) => ({
    text: `[${items.map(({ text }) => text)}]`,
    value: items.map(({ value }) => value),
    depth: 1 + Math.max(0, ...items.map(({ depth }) => depth)),
    issues: items.flatMap(({ issues }, i) => issues.map((issue) => `/${i}${issue}`)),
  })),
  object: fc.array(fc.tuple(key, space, tie('document')), { maxLength: 3 }).map((properties) => ({
    text: `{${properties.map(([quoted, gap, { text }]) => `${quoted}${gap}:${gap}${text}`)}}`,
    value: Object.fromEntries(properties.map(([quoted, , { value }]) => [JSON.parse(quoted), value])),
    depth: 1 + Math.max(0, ...properties.map(([, , { depth }]) => depth)),
    issues: properties.flatMap(([quoted, , { issues }], i) => {
      const name = JSON.parse(quoted);
      const before = properties.slice(0, i).filter(([other]) => JSON.parse(other) === name).length;
      const own = name === '__proto__' ? before === 0 && ' forbiddenKey' : before === 1 && ' duplicateKey';
      return [...(own ? [own] : []), ...issues].map((issue) => `/${name}${issue}`);
    }),
  })),
}));

const runs = { numRuns: fuzzRuns(3000), seed: fuzzSeed };

test('finds exactly the faults planted in generated texts, and otherwise gives their value', () => {
  const finds = fc.property(document, ({ text, value, depth, issues }) => {
    expect(faultsOf(text, { depth })).toEqual(issues);
    if (issues.length === 0) expect(parseJson(text, settings).value).toEqual(value);
    if (depth > 0) expect(faultsOf(text, { depth: depth - 1 })[0]).toMatch(/ depth$/);
  });
  fc.assert(finds, runs);
});

test('agrees with JSON.parse on which damaged texts are JSON', () => {
  const insert = fc.constantFrom('', ...'{}[]",:\\-+.eE0u t\n\0\u00a0\u2028\ufeff\ud800');
  const text = fc.oneof(
    fc.json({ maxDepth: 2 }),
    document.map((made) => made.text),
  );
  const agrees = fc.property(text, fc.nat(), fc.nat(2), insert, (whole, place, cut, piece) => {
    const at = place % (whole.length + 1);
    const damaged = whole.slice(0, at) + piece + whole.slice(at + cut);
    const parse = expect(() => JSON.parse(damaged));
    if (scanJson(damaged, settings)[0]?.code === 'syntax') parse.toThrow();
    else parse.not.toThrow();
  });
  fc.assert(agrees, runs);
});

test('an escaped key is not mistaken for a key of an earlier text', () => {
  const parsed = (text) => parseJson(text, settings).value;
  expect(parsed(String.raw`{"earlier":1,"\\":2}`)).toEqual({ earlier: 1, '\\': 2 });
  expect(parsed(String.raw`{"earlier":1,"\n":[{"k0":null,"\u00e9":{}}]}`)).toEqual({
    earlier: 1,
    '\n': [{ k0: null, é: {} }],
  });
  expect(parsed(String.raw`{"earlier":1,"\u00e9":2}`)).toEqual({ earlier: 1, é: 2 });
});
