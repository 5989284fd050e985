import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzzRuns, fuzzSeed } from '../../../../test/support/fuzz.js';
import { removeProperties } from './remove-properties.js';

/** Shares what it leaves alone, as the checker does. */
function withoutOddNames(value) {
  if (typeof value !== 'object' || value === null) return value;
  const copy = Array.isArray(value)
    ? value.map(withoutOddNames)
    : Object.fromEntries(
        Object.entries(value).flatMap(([name, property]) =>
          name.length % 2 ? [] : [[name, withoutOddNames(property)]],
        ),
      );
  return JSON.stringify(copy) === JSON.stringify(value) ? value : copy;
}

test('cutting members out of the text gives the text of what is kept', () => {
  const property = fc.property(fc.jsonValue(), fc.constantFrom('', '  ', '\t'), (value, indent) => {
    const text = JSON.stringify(value, null, indent);
    const whole = JSON.parse(text);
    const kept = withoutOddNames(whole);
    expect(removeProperties(text, whole, kept)).toBe(JSON.stringify(kept, null, indent));
  });
  fc.assert(property, { numRuns: fuzzRuns(500), seed: fuzzSeed });
});

test('blanks may stand anywhere, and a name may be escaped or repeated', () => {
  const text = '{ "\\u0061" : 1 , "bb" : [ 1e3 , { "c":"}\\"" } ] ,"a":2 }\r\n';
  const whole = JSON.parse(text);
  expect(removeProperties(text, whole, withoutOddNames(whole))).toBe('{ "bb" : [ 1e3, {} ] }\r\n');
});
