import type { Cursor } from './cursor.js';
import { propertyNamed } from './properties.js';
import { complementOf, LAST_POINT, type Range, rangesOf, unionOf } from './ranges.js';
import { setOf, type TermOf } from './term.js';

type CharacterSet = TermOf<'set'>;

const SHORTHANDS = new Map<string, CharacterSet>();
for (const [letter, pairs] of [
  ['d', '09'],
  ['w', '09AZ__az'],
  ['s', '\t\r  \xa0\xa0\u1680\u1680\u2000\u200a\u2028\u2029\u202f\u202f\u205f\u205f\u3000\u3000\ufeff\ufeff'],
]) {
  SHORTHANDS.set(letter, setOf(rangesOf(pairs)));
  SHORTHANDS.set(letter.toUpperCase(), setOf(complementOf(rangesOf(pairs))));
}

/** Java's names for ASCII classes, which reach schemas through generated API documents. */
const POSIX_CLASSES = new Map([
  ['Alnum', '09AZaz'],
  ['Blank', '\t\t  '],
  ['Cntrl', '\0\x1f\x7f\x7f'],
  ['Digit', '09'],
  ['Graph', '!~'],
  ['Print', ' ~'],
  ['Punct', '!/:@[`{~'],
  ['Space', '\t\r  '],
  ['XDigit', '09AFaf'],
]);

export const DOT = setOf(complementOf(rangesOf('\n\n\r\r\u2028\u2029')));

const asciiLiterals: CharacterSet[] = [];

export function literalOf(point: number): CharacterSet {
  if (point >= 128) return setOf([[point, point]]);
  asciiLiterals[point] ??= setOf([[point, point]]);
  return asciiLiterals[point];
}

/** Reads a class, after its `[`. */
export function readClass(cursor: Cursor): CharacterSet {
  const negated = cursor.skip('^');
  const ranges: Range[] = [];
  const sets = new Set<CharacterSet>();
  const add = (atom: number | CharacterSet) => (typeof atom === 'number' ? ranges.push([atom, atom]) : sets.add(atom));
  while (!cursor.skip(']')) {
    const first = readClassAtom(cursor);
    if (cursor.source[cursor.at + 1] === ']' || !cursor.skip('-')) {
      add(first);
      continue;
    }
    const last = readClassAtom(cursor);
    // Beside a set, as in `[\w-.]`, the hyphen stands for itself.
    if (typeof first !== 'number' || typeof last !== 'number') [first, 45, last].forEach(add);
    else if (first > last) cursor.fail('a range in a class is out of order');
    else ranges.push([first, last]);
  }
  const properties: string[] = [];
  for (const set of sets) {
    ranges.push(...set.ranges);
    properties.push(...set.properties);
  }
  return { kind: 'set', ranges: unionOf(ranges), properties, negated };
}

function readClassAtom(cursor: Cursor): number | CharacterSet {
  if (cursor.done) cursor.fail('a class is not closed');
  if (!cursor.skip('\\')) return cursor.point();
  if (cursor.skip('b')) return 8;
  const control = cursor.take(/c[\d_]/y);
  return control ? control[0].charCodeAt(1) % 32 : readEscape(cursor);
}

/** Reads what follows a backslash and stands for a character or a set. */
export function readEscape(cursor: Cursor): number | CharacterSet {
  const letter = cursor.source[cursor.at];
  const shorthand = SHORTHANDS.get(letter);
  if (shorthand) {
    cursor.at++;
    return shorthand;
  }
  if (!/[a-z\d]/i.test(letter ?? '')) return cursor.point();
  const value = letter === 'p' || letter === 'P' ? readProperty(cursor, letter) : readCode(cursor);
  if (value !== undefined) return value;
  // ECMAScript, annex B.1.2: the letter stands for itself, and before a `c` the backslash does too.
  cursor.hasUnknownEscape = true;
  return letter === 'c' ? 92 : cursor.point();
}

function readCode(cursor: Cursor): number | undefined {
  const control = cursor.take(/[tnvfr]|c[A-Za-z]/y)?.[0];
  if (control) return control.length === 1 ? 9 + 'tnvfr'.indexOf(control) : control.charCodeAt(1) % 32;
  const pair = cursor.take(/u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})/y);
  if (pair) return String.fromCharCode(Number(`0x${pair[1]}`), Number(`0x${pair[2]}`)).codePointAt(0);
  const hex = cursor.take(/x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{([\da-fA-F]+)\}/y);
  if (hex) {
    const point = Number(`0x${hex[1] ?? hex[2] ?? hex[3]}`);
    return point <= LAST_POINT ? point : cursor.fail('a code point is too large');
  }
  const octal = cursor.take(/[0-3][0-7]{0,2}|[4-7][0-7]?/y)?.[0];
  if (octal === undefined) return undefined;
  cursor.hasUnknownEscape ||= octal !== '0';
  return Number.parseInt(octal, 8);
}

function readProperty(cursor: Cursor, letter: string): CharacterSet | undefined {
  const match = cursor.take(/[pP](?:\{([^}]{0,80})\}|([CLMNPSZ]))/y);
  if (!match) return undefined;
  const written = match[1] ?? match[2];
  const posix = POSIX_CLASSES.get(written);
  if (posix) {
    cursor.hasUnknownEscape = true;
    return setOf(letter === 'p' ? rangesOf(posix) : complementOf(rangesOf(posix)));
  }
  // Taking an unknown name for plain letters, as ECMAScript does without `u`, is never what was meant.
  const name = propertyNamed(written) ?? cursor.fail(`there is no Unicode property "${written}"`);
  cursor.hasUnknownEscape ||= name !== match[1];
  return { ...setOf([]), properties: [`\\${letter}{${name}}`] };
}
