import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fuzzRuns, fuzzSeed } from '../../../../test/support/fuzz.js';
import { pointer } from './pointer.js';

const document = {
  foo: ['bar', 'baz'],
  '': 0,
  'a/b': 1,
  'c%d': 2,
  'e^f': 3,
  'g|h': 4,
  'i\\j': 5,
  'k"l': 6,
  ' ': 7,
  'm~n': 8,
};

describe('the examples of RFC 6901', () => {
  test.each([
    ['', '#', document],
    ['/foo', '#/foo', ['bar', 'baz']],
    ['/foo/0', '#/foo/0', 'bar'],
    ['/', '#/', 0],
    ['/a~1b', '#/a~1b', 1],
    ['/c%d', '#/c%25d', 2],
    ['/e^f', '#/e%5Ef', 3],
    ['/g|h', '#/g%7Ch', 4],
    ['/i\\j', '#/i%5Cj', 5],
    ['/k"l', '#/k%22l', 6],
    ['/ ', '#/%20', 7],
    ['/m~0n', '#/m~0n', 8],
  ])('%j and %j', (plain, fragment, value) => {
    expect(pointer.get(document, plain)).toEqual(value);
    expect(pointer.get(document, fragment)).toEqual(value);
    expect(pointer.format(pointer.parse(fragment))).toBe(plain);
    expect(pointer.format(pointer.parse(plain), { fragment: true })).toBe(fragment);
  });
});

test('unescapes "~01" to "~1"', () => {
  expect(pointer.parse('/~01')).toEqual(['~1']);
});

test('compares names by code point, with no normalisation and no end at NUL', () => {
  const names = { '\u00e9': 1, 'e\u0301': 2, a: 3, 'a\0b': 4 };
  const pointers = ['/\u00e9', '/e\u0301', '#/%C3%A9', '/a\0b', '#/a%00b'];
  expect(pointers.map((text) => pointer.get(names, text))).toEqual([1, 2, 1, 4, 4]);
});

test('decodes a fragment before it splits and unescapes it', () => {
  expect(pointer.parse('#/a%2Fb/%7E1')).toEqual(['a', 'b', '/']);
});

test('escapes in a fragment what a URI does not allow there, and names what it cannot', () => {
  expect(pointer.format(["[#]?:@!$&'()*+,;="], { fragment: true })).toBe("#/%5B%23%5D?:@!$&'()*+,;=");
  expect(() => pointer.format(['\ud800'], { fragment: true })).toThrow('"/\\ud800" has no fragment form');
});

test.each(['a', '/~', '/~2', '#a', '#/%', '#/%ff', 5, null])('%j is no pointer', (text) => {
  expect(() => pointer.parse(text)).toThrow(SyntaxError);
});

test.each(['/constructor', '/__proto__', '/foo/length', '/foo/01', '/foo/-', '/foo/2', '/foo/0/0', '/x/y'])(
  'finds nothing at %s',
  (text) => {
    expect(pointer.get(document, text)).toBeUndefined();
  },
);

test('appends in the form that it is given', () => {
  expect(pointer.append('/a', 'b/c', 0)).toBe('/a/b~1c/0');
  expect(pointer.append('#/a', 'b c#')).toBe('#/a/b%20c%23');
});

test('compares by token, not by text', () => {
  expect(pointer.isParent('/a', '/a/b/c')).toBe(true);
  expect(pointer.isParent('#/a%20b', '/a b/c')).toBe(true);
  expect(pointer.isParent('/a', '/ab')).toBe(false);
  expect(pointer.isParent('/a', '/a')).toBe(false);
  expect(pointer.relativize('/a', '/a/b~1c')).toBe('/b~1c');
  expect(pointer.relativize('/a', '/b')).toBeUndefined();
});

describe('on generated text', () => {
  const settings = { seed: fuzzSeed, numRuns: fuzzRuns(2000) };
  const text = fc.string({ unit: fc.constantFrom(...'/~01#%2Fa é😀'), maxLength: 8 });

  test('tokens survive both forms', () => {
    const survive = (tokens, fragment) => {
      expect(pointer.parse(pointer.format(tokens, { fragment }))).toEqual(tokens);
    };
    fc.assert(fc.property(fc.array(text), fc.boolean(), survive), settings);
  });

  test('plain text is a pointer exactly where the grammar says so, and has one spelling', () => {
    const check = (candidate) => {
      if (/^(\/([^/~]|~[01])*)*$/.test(candidate)) expect(pointer.format(pointer.parse(candidate))).toBe(candidate);
      else expect(() => pointer.parse(candidate)).toThrow(SyntaxError);
    };
    fc.assert(
      fc.property(
        text.filter((candidate) => !candidate.startsWith('#')),
        check,
      ),
      settings,
    );
  });
});
