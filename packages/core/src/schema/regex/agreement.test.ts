import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fuzzRuns, fuzzSeed } from '../../../../../test/support/fuzz.js';
import { linearTestOf } from './linear-engine.js';
import { nativeSourceOf } from './native-source.js';
import { parsePattern } from './parser.js';
import { compilePattern, type Runs } from './pattern.js';
import { propertiesOf } from './properties.js';
import { safeLengthOf } from './safe-length.js';
import type { Term } from './term.js';

const words = (list: string) => fc.constantFrom(...list.split(' '));
const joined = (part: fc.Arbitrary<string>, maxLength: number) =>
  fc.array(part, { maxLength, size: 'max' }).map((parts) => parts.join(''));
const options = (runs: number) => ({ numRuns: fuzzRuns(runs), seed: fuzzSeed });

const counts = fc.oneof(fc.constant(''), words('* + ? *? +? {2} {0} {0,2} {1,3} {2,}'));
const wideAtoms = words(
  String.raw`a a b . \s \S \w \W \d [] [^] [^a] [a-c] \n \cM \0 \x2d \u00e9 😀 \u{1F600} \ud83d\ude00 \ud83d \ude00 ` +
    String.raw`[\ud800-\udfff] [^😀] \p{L} \P{Ll} [^\p{Lu}\d] \p{Script=Greek} [\b] \. \/`,
);
const characters = [...'aaab1_-. \n\r\v\0\b\u00a0\u2028\ufeff\u0085éΩ😀𝒜', '\ud83d', '\ude00'];
const texts = fc.array(joined(fc.constantFrom(...characters), 5), { minLength: 25, maxLength: 25 });

function patterns(atoms: fc.Arbitrary<string>, edges: string, looks: string, depth: number): fc.Arbitrary<string> {
  const repeated = (atom: fc.Arbitrary<string>) => fc.tuple(atom, counts).map((parts) => parts.join(''));
  const pieces = [repeated(atoms), repeated(atoms), words(edges)];
  if (depth > 0) {
    const inner = patterns(atoms, edges, looks, depth - 1);
    const group = (openers: string) => fc.tuple(words(openers), inner).map(([open, body]) => `${open}${body})`);
    pieces.push(repeated(group('( (?:')), group(looks));
  }
  return fc.array(joined(fc.oneof(...pieces), 3), { minLength: 1, maxLength: 2 }).map((branches) => branches.join('|'));
}

/** V8 can start an empty match between the halves of a surrogate pair, where the standard tries none. */
function standardTest(source: string): (text: string) => boolean {
  const sticky = new RegExp(source, 'uy');
  return (text) => {
    for (let at = 0; at <= text.length; at += (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1) {
      sticky.lastIndex = at;
      if (sticky.test(text)) return true;
    }
    return false;
  };
}

function nativeOf(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

describe('the native engine agrees with', () => {
  it('the linear engine', () => {
    const plain = patterns(wideAtoms, String.raw`^ $ \b \B`, '(?:', 2);
    const flat = patterns(wideAtoms, '^ $', '(?:', 0);
    const sources = fc.oneof(
      plain,
      plain.map((source) => `^(?<all>${source})$`),
      fc.tuple(flat, flat, flat).map(([a, b, c]) => `^(?=${a})(?!${b})(?:${c})`),
    );
    const property = fc.property(sources, texts, (source, samples) => {
      const linear = linearTestOf(parsePattern(source).term) as (text: string) => boolean;
      expect(samples.map(linear)).toEqual(samples.map(standardTest(source)));
    });
    fc.assert(property, options(500));
  });

  it('the linear engine on counts that RE2 refuses', () => {
    for (const source of ['^a{1500,2200}$', '^a{1500,}$', '^(a{50}){30,44}$', '^(a{1100}){2}$', '^(a{1100})*$']) {
      const samples = [0, 1499, 1500, 1550, 2200, 2201].map((length) => 'a'.repeat(length));
      const linear = linearTestOf(parsePattern(source).term) as (text: string) => boolean;
      expect(samples.map(linear)).toEqual(samples.map((text) => new RegExp(source).test(text)));
    }
  });

  it('a compiled pattern, trimmed and rewritten', () => {
    const sources = patterns(
      fc.oneof(wideAtoms, words(String.raw`a b \1`)),
      String.raw`^ $ \b`,
      '(?= (?! (?<= (?<!',
      2,
    );
    const whole = fc.array(joined(fc.constantFrom(...'aaab1 \né'), 5), { minLength: 25, maxLength: 25 });
    const property = fc.property(sources, whole, (source, samples) => {
      const native = nativeOf(source, 'u');
      fc.pre(native !== undefined);
      expect(samples.map(compilePattern(source).test)).toEqual(samples.map((text) => native.test(text)));
    });
    fc.assert(property, options(500));
  });

  it('the parser, on what is a pattern and what it means without the u flag', () => {
    const tokens = words(
      String.raw`a b 1 8 0 - - , _ c k x ( ) (?: (?= (?<! (?<n> <n> [ [^ ] ] { } {1} * ? | ^ $ \ \ \ \w`,
    );
    const samples = ['', ...'ab18-,_ckx{}]\\\x01\0\b^', 'aa', 'a-', 'ab', '\\c', 'k<n>', 'a{', 'a1'];
    const property = fc.property(joined(tokens, 7), (source) => {
      // With named groups, ECMAScript refuses `\k` even in a class. Taking it for a letter there does no harm.
      fc.pre(!(source.includes('(?<n>') && /\[.*\\k/.test(source)) && source.split('(?<n>').length < 3);
      const native = nativeOf(source, '');
      if (!native) return void expect(() => parsePattern(source)).toThrow(SyntaxError);
      const rewritten = new RegExp(nativeSourceOf(parsePattern(source).term), 'u');
      expect(samples.map((text) => rewritten.test(text))).toEqual(samples.map((text) => native.test(text)));
    });
    fc.assert(property, options(4000));
  });

  it('a greedy scan of the runs', () => {
    const run = fc
      .tuple(words(String.raw`a b - [ab] [b-d] \d \w \s (a) [^a] . \S [^😀]`), counts)
      .map((parts) => parts.join(''));
    const samples = fc.array(joined(fc.constantFrom(...'aabc1- \n😀😀', '\ud83d'), 5), {
      minLength: 40,
      maxLength: 40,
    });
    const property = fc.property(joined(run, 4), fc.boolean(), samples, (body, closed, all) => {
      const source = `^${body}${closed ? '$' : ''}`;
      const { runs } = compilePattern(source);
      fc.pre(runs !== undefined);
      expect(all.map((text) => scan(runs, text))).toEqual(all.map((text) => new RegExp(source, 'u').test(text)));
    });
    fc.assert(property, options(1000));
  });
});

describe('the length up to which a pattern stays native', () => {
  it('keeps the steps of a backtracking search in proportion to the text', () => {
    const sources = patterns(words('a a b [ab] .'), '^ $ a', '(?= (?!', 2);
    const property = fc.property(sources, joined(fc.constantFrom('a', 'b'), 3), (body, unit) => {
      const source = `(?:${body})!`;
      const syntax = parsePattern(source);
      const length = Math.min(safeLengthOf(syntax)(60), 60);
      fc.pre(length > 0);
      const text = ''.padEnd(length, unit || 'a');
      expect(charactersRead(syntax.term, text)).toBeLessThanOrEqual(512 * length);
    });
    fc.assert(property, options(300));
  });
});

function scan({ runs, anchoredEnd }: Runs, text: string): boolean {
  let at = 0;
  for (const { ranges, min, max } of runs) {
    const start = at;
    while (at - start < max && ranges.some(([a, b]) => text.charCodeAt(at) >= a && text.charCodeAt(at) <= b)) at++;
    if (at - start < min) return false;
  }
  return !anchoredEnd || at === text.length;
}

/** Searches as ECMAScript describes, and counts each character that a path gets past. */
function charactersRead(root: Term, text: string): number {
  type Next = (at: number) => boolean;
  let read = 0;
  function match(term: Term, at: number, next: Next): boolean {
    if (term.kind === 'choice') return term.terms.some((branch) => match(branch, at, next));
    if (term.kind === 'edge') return at === (term.symbol === '^' ? 0 : text.length) && next(at);
    if (term.kind === 'look') return match(term.body, at, () => true) !== term.negated && next(at);
    if (term.kind === 'sequence') {
      return term.terms.reduceRight<Next>((rest, part) => (from) => match(part, from, rest), next)(at);
    }
    if (term.kind === 'repeat') {
      const again = { ...term, min: Math.max(0, term.min - 1), max: term.max - 1 };
      const round: Next = (to) => (to > at || term.min > 0) && match(again, to, next);
      return (term.max > 0 && match(term.body, at, round)) || (term.min === 0 && next(at));
    }
    const code = text.charCodeAt(at);
    if (term.kind !== 'set' || !propertiesOf(term).some(([a, b]) => code >= a && code <= b)) return false;
    read++;
    return next(at + 1);
  }
  for (let at = 0; at <= text.length; at++) match(root, at, () => true);
  return read;
}
