import { resultOfChild } from '../child.js';
import { costlyCases } from '../costly-cases.js';
import type { Row } from '../rows.js';

/** Each case runs in a process of its own, with a small heap. */
export function costly(): Row[] {
  return Object.keys(costlyCases).map((work) => {
    const flags = ['--expose-gc', '--max-old-space-size=128'];
    const times = resultOfChild<{ ours: number; theirs: number }>('costly-request.ts', [work], flags);
    return { work, peer: 'JSON.parse', ...times, unit: 'ms', target: 10 };
  });
}
