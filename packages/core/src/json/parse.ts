import { LargeNumbers } from './large-numbers.js';
import { parseByKeys } from './parse-escaped-keys.js';
import { type JsonIssue, type KeySpan, type ParseSettings, scanJson } from './parse-scanner.js';
import { isContainer, isOwn } from './value.js';

export type { JsonIssue, ParseSettings };
export type Parsed = { ok: true; value: unknown } | { ok: false; issues: JsonIssue[] };

/** The quick walk recurses, so anything deeper is left to the scanner, whatever the limit. */
const WALK_DEPTH = 512;
const QUOTE = 0x22;
const SPACE = 0x20;

/**
 * `JSON.parse`, refusing what it hides: duplicate keys, `__proto__`, integers that lose digits and deep nesting.
 *
 * Tuned for clean text. A duplicate key leaves the value with fewer properties than the text has keys, so two counts
 * that agree rule it out, and the scanner runs only where they differ or the value holds something doubtful.
 */
export function parseJson(text: string, settings: ParseSettings): Parsed {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const issues = scanJson(text, settings);
    if (issues.length === 0) throw error;
    return { ok: false, issues };
  }
  if (isClean(text, value, settings, Number.MAX_SAFE_INTEGER)) return { ok: true, value };
  if (settings.unsafeIntegers !== 'bigint') return scanned(text, value, settings);
  const large = new LargeNumbers(text);
  const held = large.text === text ? value : JSON.parse(large.text);
  if (isClean(large.text, held, settings, Number.MAX_VALUE)) return { ok: true, value: large.restore(held) };
  const parsed = scanned(large.text, held, settings);
  return parsed.ok ? { ok: true, value: large.restore(parsed.value) } : parsed;
}

/** `JSON.parse`, but with a bigint for plain digits past ±(2^53 − 1). */
export function parseExactly(text: string): unknown {
  const value: unknown = JSON.parse(text);
  if (!/\d{16}/.test(text)) return value;
  const large = new LargeNumbers(text);
  return large.restore(JSON.parse(large.text));
}

function isClean(text: string, value: unknown, { depth }: ParseSettings, largest: number): boolean {
  const count = countProperties(value, Math.min(depth, WALK_DEPTH), text.includes('\\'), largest);
  return count >= 0 && count === mostKeys(text);
}

function scanned(text: string, value: unknown, settings: ParseSettings): Parsed {
  const keys: KeySpan[] = [];
  const issues = scanJson(text, settings, keys);
  if (issues.length > 0) return { ok: false, issues };
  return { ok: true, value: keys.length > 0 ? parseByKeys(text, keys) : value };
}

/**
 * The properties at every depth, or -1 on meeting a number past `largest`, `__proto__` or more nesting than `room`. In a text with
 * `escapes`, also on a name with a backslash, which may be misread (see `parseByKeys`).
 */
function countProperties(value: unknown, room: number, escapes: boolean, largest: number): number {
  if (typeof value === 'number') return Math.abs(value) > largest ? -1 : 0;
  if (!isContainer(value)) return 0;
  if (room <= 0) return -1;
  let count = 0;
  if (Array.isArray(value)) {
    for (let i = 0; i < value.length; i++) {
      const item = value[i];
      const below = typeof item === 'string' ? 0 : countProperties(item, room - 1, escapes, largest);
      if (below < 0) return -1;
      count += below;
    }
    return count;
  }
  for (const name in value) {
    if (!isOwn.call(value, name)) continue;
    const property = value[name];
    const below = typeof property === 'string' ? 0 : countProperties(property, room - 1, escapes, largest);
    if (below < 0 || name === '__proto__' || (escapes && name.includes('\\'))) return -1;
    count += below + 1;
  }
  return count;
}

/** The colons that follow a quote: one for each key, and now and then one more from inside a string. */
function mostKeys(text: string): number {
  let count = 0;
  for (let colon = text.indexOf(':'); colon > 0; colon = text.indexOf(':', colon + 1)) {
    let before = colon - 1;
    while (text.charCodeAt(before) <= SPACE) before--;
    if (text.charCodeAt(before) === QUOTE) count++;
  }
  return count;
}
