import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { fuzzRuns, fuzzSeed } from '../../../../../test/support/fuzz.js';
import { stringifyJson } from '../../json/bigints.js';
import { eventsNotation } from './events.js';
import { JSON_LINES, JSON_SEQUENCE } from './sequences.js';
import { YAML } from './yaml-body.js';

const runs = { seed: fuzzSeed, numRuns: fuzzRuns(200) };
const settings = { depth: 64, unsafeIntegers: 'bigint', bytes: 2 ** 20 } as const;

const large = fc.bigInt(2n ** 53n, 2n ** 64n).chain((integer) => fc.constantFrom(integer, -integer));
// YAML that starts a plain text with a no-break space is refused, as indentation that was pasted from a page.
const anyText = fc.string({ unit: 'grapheme' }).filter((given) => !given.startsWith('\u00a0'));
const text = fc.oneof(anyText, fc.constantFrom('\n', '\r\n\r\n', '\x1e', 'data: 1', '1e3', '~'));
const scalar = fc.oneof(text, large, fc.integer(), fc.constantFrom(0.5, true, null));
const name = text.filter((given) => given !== '__proto__');
const { value } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, scalar, fc.array(tie('value')), fc.dictionary(name, tie('value'))),
}));
const items = fc.array(value, { minLength: 1, maxLength: 4 });

const framed = (before, after) => (list) => list.map((item) => before + stringifyJson(item) + after).join('');
const events = eventsNotation({ type: 'array', items: { properties: { data: { type: 'array' } } } }, {});

describe.each([
  { name: 'YAML', notation: YAML, write: (list) => stringify(list), read: (list) => list },
  { name: 'JSON Lines', notation: JSON_LINES, write: framed('', '\r\n'), read: (list) => list },
  { name: 'json-seq', notation: JSON_SEQUENCE, write: framed('\x1e', '\n'), read: (list) => list },
  { name: 'events', notation: events, write: framed('data: ', '\n\n'), read: (list) => list.map(({ data }) => data) },
])('$name', ({ notation, write, read }) => {
  test('gives back what was written, with every digit', () => {
    const roundTrip = (list) => {
      const parsed = notation.parse(write(list), settings);
      expect(parsed.issues).toEqual([]);
      expect(read(parsed.value)).toEqual(list);
    };
    fc.assert(fc.property(items, roundTrip), runs);
  });

  test('gives a value or an issue for damaged text, and never throws', () => {
    const insert = fc.constantFrom(...'"\'{}[]:,&*!|>#%@\\\n\r\t\0\x1e-?'.split(''), '', '---\n', '<<: ', '\ud800');
    const damage = (list, at, length, inserted) => {
      const whole = write(list);
      const start = at % whole.length;
      const parsed = notation.parse(whole.slice(0, start) + inserted + whole.slice(start + length), settings);
      expect(parsed.value !== undefined || parsed.issues.length > 0).toBe(true);
    };
    fc.assert(fc.property(items, fc.nat(), fc.nat(5), insert, damage), runs);
  });
});
