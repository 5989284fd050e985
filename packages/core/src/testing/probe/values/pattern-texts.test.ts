import { expect, test } from 'vitest';
import { loadFastCheck } from './load-fast-check.cjs';
import { PatternTexts } from './pattern-texts.js';
import { Random } from './random.js';

test.each([
  ['^[a-z]+$', 30],
  ['^[a-z][a-z0-9_]*$', 1],
  ['^\\d{2,4}-[A-Z]{1,9}$', 14],
  ['^[a-z0-9]+(?:-[a-z0-9]+)*$', 64],
  ['^x-', 10],
  ['\\.png$', 12],
  ['^(\\w)\\1\\p{Script=Greek}+$', 5],
  ['^[^a-z]*$', 70_000],
])('writes texts for %s that have %i characters', (pattern, length) => {
  const texts = new PatternTexts(new Random(loadFastCheck(), 1, pattern));
  for (const breadth of [0, 1, 2] as const) {
    const text = texts.write(pattern, length, breadth);
    expect(text).toMatch(new RegExp(pattern, 'u'));
    expect([...text]).toHaveLength(length);
  }
});
