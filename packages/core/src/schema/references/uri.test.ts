import { expect, test } from 'vitest';
import { resolveUri } from './uri.js';

test('folds the case of the scheme and the host, and of nothing else', () => {
  expect(resolveUri('HTTPS://Ann@Example.COM/A/b', 'C?D')).toBe('https://Ann@example.com/A/C?D');
});

// The examples with a fragment are tried on `links`, since `resolveUri` is given none.
test.each([
  ['g:h', 'g:h'],
  ['http:g', 'http:g'],
  ['//g', 'http://g'],
  ['', 'http://a/b/c/d;p?q'],
  ['?y', 'http://a/b/c/d;p?y'],
  ...['g', 'g/', 'g?y', ';x', 'g;x', 'g.', '.g', 'g..', '..g', 'g?y/./x', 'g?y/../x'].map((one) => [
    one,
    `http://a/b/c/${one}`,
  ]),
  ...['/g', '../../g', '../../../g', '../../../../g', '/./g', '/../g'].map((one) => [one, 'http://a/g']),
  ['./g', 'http://a/b/c/g'],
  ['.', 'http://a/b/c/'],
  ['./', 'http://a/b/c/'],
  ['..', 'http://a/b/'],
  ['../', 'http://a/b/'],
  ['../g', 'http://a/b/g'],
  ['../..', 'http://a/'],
  ['../../', 'http://a/'],
  ['./../g', 'http://a/b/g'],
  ['./g/.', 'http://a/b/c/g/'],
  ['g/./h', 'http://a/b/c/g/h'],
  ['g/../h', 'http://a/b/c/h'],
  ['g;x=1/./y', 'http://a/b/c/g;x=1/y'],
  ['g;x=1/../y', 'http://a/b/c/y'],
])('resolves "%s" as RFC 3986 does in section 5.4', (reference, target) => {
  expect(resolveUri('http://a/b/c/d;p?q', reference)).toBe(target);
});

test.each([
  ['urn:a', '../b', 'urn:b'],
  ['urn:a', '..', 'urn:'],
  ['urn:a/b', '../c', 'urn:/c'],
  ['urn:mid/content=5/', '../6', 'urn:mid/6'],
  ['', 'urn:../../b', 'urn:b'],
])('removes the dots of a path without a root: "%s" and "%s"', (base, reference, target) => {
  expect(resolveUri(base, reference)).toBe(target);
});

test('keeps the steps that lead out of a relative base', () => {
  expect(resolveUri('a/b.json', '../../../c.json')).toBe('../../c.json');
});

test.each([
  ['', './this:that', './this:that'],
  ['a/b', '../c:d', './c:d'],
  ['', './/b', './/b'],
  ['/a', '..//b', '/.//b'],
  ['file:/a', './/b', 'file:/.//b'],
])('lets no path turn into a scheme, a root or a host: "%s" and "%s"', (base, reference, target) => {
  expect(resolveUri(base, reference)).toBe(target);
});
