import { complementOf, LAST_POINT, type Range, type Ranges, unionOf } from './ranges.js';
import type { TermOf } from './term.js';

/** Unicode has a fixed number of properties, so these can't grow without bound. */
const known = new Map<string, string>();
const scanned = new Map<string, Ranges>();

/**
 * ECMAScript's name for a Unicode property. Other languages write `Script=Greek` as `Greek` or `IsGreek`, and Java
 * writes `Any` as `all`.
 */
export function propertyNamed(written: string): string | undefined {
  const bare = written === 'all' ? 'Any' : written.replace(/^Is/, '');
  const name = known.get(written) ?? [written, bare, `Script=${bare}`].find(isProperty);
  if (name !== undefined) known.set(written, name);
  return name;
}

function isProperty(name: string): boolean {
  try {
    RegExp(`\\p{${name}}`, 'u');
    return true;
  } catch {
    return false;
  }
}

/** The characters of a set. Properties are read off the native engine, so every engine has the same Unicode version. */
export function propertiesOf(set: TermOf<'set'>): Ranges {
  return propertiesUpTo(set, LAST_POINT);
}

/** Holds at least the characters of a set, and spares the scan of all Unicode: a property is exact only in ASCII. */
export function roughPropertiesOf(set: TermOf<'set'>): Ranges {
  const properties = propertiesUpTo(set, 127);
  return set.properties.length === 0 ? properties : unionOf([...properties, [128, LAST_POINT]]);
}

function propertiesUpTo({ ranges, properties, negated }: TermOf<'set'>, end: number): Ranges {
  const all = properties.length === 0 ? ranges : unionOf([...ranges, ...properties.flatMap((one) => scan(one, end))]);
  return negated ? complementOf(all) : all;
}

function scan(property: string, end: number): Ranges {
  const key = property + end;
  const cached = scanned.get(key);
  if (cached) return cached;
  const found: Range[] = [];
  const stretch = new RegExp(`${property}+`, 'gu');
  // Blocks of 1024 keep high and low surrogates apart, so none of them pair up.
  for (let block = 0; block <= end; block += 1024) {
    const points: number[] = [];
    for (let point = block; point < block + 1024 && point <= end; point++) points.push(point);
    const width = block > 0xffff ? 2 : 1;
    for (const { 0: text, index } of String.fromCodePoint(...points).matchAll(stretch)) {
      found.push([block + index / width, block + (index + text.length) / width - 1]);
    }
  }
  const ranges = unionOf(found);
  scanned.set(key, ranges);
  return ranges;
}
