import { expect, test } from 'vitest';
import { JSON_LINES, JSON_SEQUENCE } from './sequences.js';

test.each([
  [JSON_LINES, '{"a":1.0,"b":1}\r\n \n{"b":2,"c":3}', '{"a":1.0}\r\n \n{"c":3}'],
  [JSON_SEQUENCE, '\x1e{"a":1.0,"b":1}\n\x1e\x1e{"b":2,"c":3}\n', '\x1e{"a":1.0}\n\x1e\x1e{"c":3}\n'],
])('cuts each record and keeps what lies between them (%#)', (notation, text, rest) => {
  const { value } = notation.parse(text, { depth: 9, unsafeIntegers: 'reject', bytes: 99 });
  expect(notation.removeProperties(text, value, [{ a: 1 }, { c: 3 }])).toBe(rest);
});
