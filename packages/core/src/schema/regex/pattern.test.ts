import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { publicData } from '../../../../../test/support/public-data.js';
import { loadRe2js } from './load-re2js.cjs';
import { parsePattern } from './parser.js';
import { compilePattern } from './pattern.js';
import { safeLengthOf } from './safe-length.js';

vi.mock('./load-re2js.cjs', { spy: true });

const r = String.raw;
const safeLengthFor = (source: string) => safeLengthOf(parsePattern(source))(Infinity);

/** The verdict, and whether it came from the linear engine. */
function run(source: string, text: string) {
  vi.mocked(loadRe2js).mockClear();
  const matches = compilePattern(source).test(text);
  return { matches, linear: vi.mocked(loadRe2js).mock.calls.length > 0 };
}

describe('a pattern that is valid only without the u flag', () => {
  it.each([
    [r`^a\-b\_c\@d\ e$`, 'a-b_c@d e', 'ab_c@d e'],
    ['^{a}]$', '{a}]', 'a'],
    ['^a{,2}$', 'a{,2}', 'aa'],
    [r`^[\w-.]+$`, 'a-b.c', 'a,b'],
    [r`^[+-\d]$`, '-', ','],
    [r`^\p{L}+\-\d$`, 'Ünï-1', 'p{L}-1'],
    [r`^[\p{L}-\_]+$`, 'é-_', '1'],
    [r`^[😀-😎]\-.$`, '😃-😀', '😃-ab'],
    [r`^\u{1F600}\:\ud83d\ude00{2}$`, '😀:😀😀', '😀:😀'],
    [r`^(?<q>['"])\_\k<q>\1$`, '"_""', `"_'"`],
    [r`^(a)\1\x30\-\2$`, 'aa0-\x02', 'aa0-2'],
    ['^(?=a)+a$', 'a', 'b'],
    [r`\A[a-z]+\z`, 'abc', 'Aabcz'],
    [r`^[\p{all}]$`, '\n', 'ab'],
    [r`^\p{Alnum}\p{IsLatin}\p{Han}\pN$`, '1é漢٣', 'éé漢٣'],
  ])('%s works as meant', (source, good, bad) => {
    expect(() => new RegExp(source, 'u')).toThrow();
    const { test } = compilePattern(source);
    expect([test(good), test(bad)]).toEqual([true, false]);
  });
});

describe('an invalid pattern', () => {
  it.each([
    ['(a', 'not closed'],
    ['a)', 'has no "("'],
    ['[a', 'not closed'],
    ['*a', 'nothing to repeat'],
    ['a++', 'nothing to repeat'],
    ['a{2,1}', 'out of order'],
    ['[z-a]', 'out of order'],
    ['a\\', 'ends too early'],
    ['(?i)a', 'inline flag'],
    [r`\p{Nope}`, 'no Unicode property "Nope"'],
    [r`(?<a>.)\k<b>`, 'no group has this name'],
    ['('.repeat(100_000), 'nested'],
  ])('throws with the reason (%#)', (source, reason) => {
    expect(() => compilePattern(source)).toThrow(SyntaxError);
    expect(() => compilePattern(source)).toThrow(reason);
  });
});

describe('the choice of engine', () => {
  const long = 'a'.repeat(200_000);

  it.each([
    '^.*$',
    '.*',
    r`^.+\.json$`,
    r`.*\.json$`,
    r`\s+$`,
    'a*a*b',
    '[a-z]+@',
    '^[a-z0-9]+(?:-[a-z0-9]+)*$',
    r`^(0|[1-9]\d*)\.(0|[1-9]\d*)\.(0|[1-9]\d*)(?:-((?:0|[1-9]\d*|\d*[a-zA-Z-][\w-]*)(?:\.(?:0|[1-9]\d*|\d*[a-zA-Z-][\w-]*))*))?$`,
    r`^([a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?\.)+[a-z]{2,63}$`,
    r`^(?=.{1,253}$)((?!-)[a-z0-9-]{1,63}(?<!-)\.)+[a-z]{2,63}$`,
    r`^(?=.*[a-z])(?=.*[A-Z])(?=.*\d).{8,}$`,
    '^(?!x)[a-z]+$',
    '^((?!foo).)*$',
    r`^\p{L}+(\s\p{L}+)*$`,
    r`^(['"]).*\1$`,
    '^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$',
  ])('keeps %s native on any text', (source) => {
    expect(compilePattern(source).warning).toBeUndefined();
    expect(run(source, `${long}!`).linear).toBe(false);
  });

  it.each([
    ['^(a+)+$', ''],
    ['^(a|a)*$', ''],
    ['^(a|aa)+$', ''],
    [r`^(\w+\s?)*$`, ''],
    ['^(a*)*b', 'b'],
    ['^a*a*b', 'b'],
    ['a[a-z]*@', '@'],
    [r`^(\p{L}+)+$`, 'é'],
    ['^(a{1,2000})+$', ''],
    [r`^(?=.*\d)(?!b)(\w+)+$`, '1'],
    ['^(?=(a+)+$)', ''],
    ['^b$|^(?!b)(a+)+$', ''],
  ])('moves %s to the linear engine on a long text', (source, ending) => {
    const text = long.slice(0, source.includes('2000') ? 3000 : undefined);
    expect(compilePattern(source).warning).toBeUndefined();
    expect(run(source, `${text}!`)).toEqual({ matches: false, linear: true });
    expect(run(source, text + ending)).toEqual({ matches: true, linear: true });
    expect(run(source, `aaa${ending}`)).toEqual({ matches: true, linear: false });
  });

  it.each([
    '^(a?){40}a{40}$',
    '^(a|a){40}$',
    `^${'a?'.repeat(40)}${'a'.repeat(40)}$`,
    `^a*${'(|)'.repeat(40)}$`,
    `^a*$${'(|)'.repeat(40)}b`,
    `^${'('.repeat(40)}a?${')+'.repeat(40)}$`,
  ])('sees a cost that is bounded but huge (%#)', (source) => {
    expect(run(source, `${'a'.repeat(39)}!`)).toEqual({ matches: false, linear: true });
  });

  it('keeps native for longer the less ambiguous a pattern is', () => {
    expect(safeLengthFor('^a*a*$')).toBeGreaterThan(900);
    expect(safeLengthFor('^a*a*$')).toBeLessThan(1100);
    expect(safeLengthFor('^a*a*a*$')).toBeGreaterThan(40);
    expect(safeLengthFor('^a*a*a*$')).toBeLessThan(60);
    expect(safeLengthFor('^(a+)+$')).toBeGreaterThan(8);
    expect(safeLengthFor('^(a+)+$')).toBeLessThan(14);
  });

  it('keeps a long list of words native', () => {
    const words = Array.from({ length: 5000 }, (_, index) => `word${index}`);
    expect(run(`^(${words.join('|')})$`, 'word4999')).toEqual({ matches: true, linear: false });
  });

  it('gives up on an analysis that would be too large', () => {
    expect(run('^(a|b)*a(a|b){40}(c|d)*$', `${long}!`)).toEqual({ matches: false, linear: true });
  });

  it.each([r`^(a+)+\1$`, r`^(\w+)\1$`, '^(a+)+(?!b)$', '(?<=a+)b', '(?=.*a)b', '^((a+){1,9000}){1,9000}$'])(
    'warns of %s, which has no safe way to run',
    (source) => {
      const { warning, test } = compilePattern(source);
      expect(warning).toMatch(/may take very long/);
      for (const text of ['aa', 'ab', 'ba', '!']) expect(test(text)).toBe(new RegExp(source, 'u').test(text));
    },
  );

  it.each(['^(a|bc)*$', '^([a-z])*$', '^[a-z]{8,}$', '^[a-z]+$'])('lets %s match megabytes', (source) => {
    expect(compilePattern(source).test('a'.repeat(12_000_000))).toBe(true);
  });
});

describe('runs', () => {
  it('describe a plain sequence', () => {
    expect(compilePattern(r`^[A-Z]{3}-\d+$`).runs).toEqual({
      anchoredEnd: true,
      runs: [
        { ranges: [[65, 90]], min: 3, max: 3 },
        { ranges: [[45, 45]], min: 1, max: 1 },
        { ranges: [[48, 57]], min: 1, max: Infinity },
      ],
    });
  });

  it.each(['^.+$', '^[^=]+=[^=]*$', '.*'])('are given for %s', (source) => {
    expect(compilePattern(source).runs).toBeDefined();
  });

  it.each(['^.{2,}$', '^[^😀]+$', 'a$', '^a*a$', '^a*b?a$', '^.$', '^[^a]$', '^😀$', r`^\p{L}$`, '^a|b', '^(ab)+$'])(
    'are not given for %s',
    (source) => expect(compilePattern(source).runs).toBeUndefined(),
  );
});

const store = publicData('schemastore');

describe.skipIf(!store)('the patterns of real schemas', () => {
  it('have no warning, and stay native on texts of ordinary length', () => {
    const sources = new Set<string>();
    for (const file of readdirSync(store as string).filter((name) => name.endsWith('.json'))) {
      JSON.parse(readFileSync(join(store as string, file), 'utf8'), (key, value) => {
        if (key === 'schema') collectPatterns(value, sources);
        return value;
      });
    }
    expect(sources.size).toBeGreaterThan(100);
    const troubled = [...sources].filter(
      (source) => compilePattern(source).warning || run(source, 'a'.repeat(60)).linear,
    );
    expect(troubled).toEqual([]);
  });
});

function collectPatterns(schema: unknown, sources: Set<string>): void {
  JSON.stringify(schema, (key, value) => {
    if (key === 'pattern' && typeof value === 'string') sources.add(value);
    if (key === 'patternProperties') for (const source of Object.keys(value)) sources.add(source);
    return value;
  });
}
