import { isIPv4, isIPv6 } from 'node:net';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { fuzzRuns, fuzzSeed } from '../../../../../test/support/fuzz.js';
import { Kind } from '../../json/value.js';
import type { DialectName } from '../options.js';
import { findFormat, formatNames } from './formats.js';
import { loadTr46 } from './load-tr46.cjs';

vi.mock('./load-tr46.cjs', { spy: true });

const r = String.raw;
const testOf = (name: string, dialect: DialectName = '2020-12') =>
  findFormat(name, dialect)?.test as (value: unknown) => boolean;

// This runs first, before any other test has needed the tables.
it('loads the IDNA tables only for a name that needs them', () => {
  for (const name of ['hostname', 'idn-hostname']) expect(testOf(name)('www.example.com')).toBe(true);
  expect(testOf('idn-email')('jörg@example.com')).toBe(true);
  expect(loadTr46).not.toHaveBeenCalled();
  expect(testOf('idn-hostname')('bücher.example')).toBe(true);
  expect(loadTr46).toHaveBeenCalledOnce();
});

const cases: [name: string, dialect: DialectName, valid: unknown[], invalid: unknown[]][] = [
  ['date', '2020-12', ['0000-02-29', '2000-02-29'], ['1900-02-29', '20x0-01-01', '2020-01-1\u0131']],
  ['date-time', '2020-12', ['2020-01-01T00:59:60+01:00'], ['2020-01-01 00:00:00Z', '2020-01-01T00:00:00.Z']],
  [
    'date-time',
    'draft-07',
    ['1990-12-31T15:59:60-08:00', '2015-06-30T23:59:60Z', '2015-07-01T05:29:60+05:30', '2024-02-29T23:59:60Z'],
    [
      '2015-06-15T23:59:60Z',
      '2015-07-01T23:59:60Z',
      '2024-02-28T23:59:60Z',
      '2015-06-30T00:59:60+01:00',
      '2015-07-01T15:59:60-08:00',
    ],
  ],
  ['date-time-local', 'draft-07', ['2015-06-30T16:59:60', '2015-07-01T05:29:60'], ['2015-06-15T23:59:60']],
  ['date-time-local', '2020-12', ['2020-01-01T10:00:00.5'], ['2020-01-01T10:00:00Z', '2020-01-01T10:00']],
  ['time-local', '2020-12', ['10:00:00'], ['10:00:00Z', '10:00:00.']],
  ['time', 'draft-03', ['23:59:59'], ['10:00:00Z', '24:00:00', '10:00:00.5']],
  ['time', 'draft-04', ['10:00:00Z'], ['10:00:00']],
  ['duration', 'draft-07', ['P1MT1M'], ['PW', 'P1D1D', 'PT1W', 'P1DT1HT1M', 'p1d']],
  [
    'email',
    '2020-12',
    ['a@localhost', '""@a.b', r`"a\"b\\"@c.d`, 'a@[010.0.0.1]', 'a@[ipv6:1::2]', 'a@[IPv6:::1:2:3:4:5:6]'],
    [
      'a@[IPv6:1:2:3:4:5:6::8]',
      'a@[IPv6:::1:2:3:4:5:1.2.3.4]',
      'é@a.b',
      'a@é.b',
      r`"a\"@b.c`,
      '"a"b@c.d',
      'a@b-.c',
      'a@b.c.',
      'a@[0001.0.0.1]',
      `${'a'.repeat(65)}@b.c`,
    ],
  ],
  ['idn-email', '2020-12', ['é@Bücher.example'], ['\ud800@a.b', `${'é'.repeat(33)}@a.b`, 'a@☃.example']],
  ['idn-email', 'draft-07', ['a。b@é.c'], ['a@é。c', 'a@b．c', 'a@b｡c']],
  ['hostname', '2020-12', ['XN--BCHER-KVA.example', 'ab--c.xn--bcher-kva'], ['xn--n3h.example', 'a.xn--a']],
  ['hostname', 'draft-04', ['xn--n3h.example', '127.0.0.1'], ['a_b']],
  [
    'idn-hostname',
    'draft-07',
    ['\u0628\u094d\u200c\u0628\u200c\u0627', '\u0628\u200c\u064e\u0628\u200c\u0627', 'क्\u200cष्\u200cक'],
    ['\u0628\u094d\u200c\u0627\u200c\u0627', '\u1820\u094d\u200c\u1820\u200c'],
  ],
  ['iri', 'draft-07', ['a:\u200d\u2010\u2029\u202f', 'a:%E2%80%AE'], ['a:\u200e', 'a:?\u200f', 'a:#\u202a']],
  ['iri-reference', 'draft-07', ['א/ב'], ['a\u202cb']],
  ['url', 'draft-07', ['http://א.ב'], ['http://a.b/\u202egpj.exe', 'http://a\u200e.b']],
  ['uri-template', 'draft-07', ["a'b", '\u200e', '{=a}'], ['{a.}', '{a:1*}', '%4']],
  ['idn-hostname', '2020-12', ['München.de', 'ab--c.é'], ['😀.example', 'é\u00ada', 'ⓐé', 'é_a', 'éa--b', 'é\u20d0']],
  [
    'iri',
    '2020-12',
    ['a:?\ue000#b', 'a://é@é:1'],
    ['a:\ue000', 'a:?#\ue000', 'a:#?\ue000', 'a:\ud800', 'é:a', 'a:\ufffe'],
  ],
  [
    'url',
    '2020-12',
    ['https://a.b/c?d#e', 'ftp://u:p@[::1]', 'http://é.b'],
    ['a.b', 'mailto:a@b', 'http://', 'http://u@:1'],
  ],
  ['relative-json-pointer', '2020-12', ['0-1', '1+2/a', '0-1#'], ['0-', '0+01', '0-1a']],
  ['relative-json-pointer', '2019-09', ['1/a'], ['0-1']],
  ['regex', '2020-12', [r`a\-b\_`, r`[\w-.]`, r`\p{L}\@`, r`(a)\1\-`], [r`\Aa`, r`\p{Alnum}`, r`\1`, '[b-a]', 'a**']],
  ['int32', 'openapi-3.0', [2 ** 31 - 1, -(2 ** 31)], [2 ** 31, -(2 ** 31) - 1, 1.5, Number.NaN]],
  ['int64', '2020-12', [JSON.parse('9223372036854775807'), -(2 ** 63)], [1e19, -1e19, 0.5, Infinity]],
  ['uint8', '2020-12', [0, 255], [-1, 256]],
  ['float', 'draft-07', [0.1, 3.4028235e38, 1e-60], [3.5e38, -3.5e38, Number.NaN]],
  ['double', 'draft-03', [1e308], [Infinity]],
  ['byte', 'openapi-3.0', ['', 'YQ==', 'YR==', 'YWI=', '+/+/'], ['YQ', 'Y===', '====', 'YQ==YQ==', 'YQ=\n', '-_-_']],
  ['base64url', '2020-12', ['YQ', 'YQ==', '-_-_'], ['Y', 'YQ=', '+/+/']],
  ['char', '2020-12', ['a', '\n', '😀'], ['', 'ab']],
  ['utc-millisec', 'draft-03', [0, -1.5], [Number.NaN]],
  [
    'color',
    'draft-02',
    ['RED', 'ButtonFace', 'rgb(1, 2,300)', 'rgb(0%,50.5%,100%)'],
    ['#1234', 'rgb(1,2)', 'rgb(1%,2,3)', 'red\n'],
  ],
  [
    'style',
    'draft-03',
    ['color: red; background-color:#FFF', 'a:url(b;c);', 'content:";)"', '/* a;b */ --x: 1', ''],
    ['red', 'color:', ':red', 'a b: c', 'a: "b', 'a: (b', 'p { a: b }', 'a: b /*'],
  ],
  [
    'phone',
    'draft-03',
    ['+31 42 123 4567', '(042) 123 4567', '+1 (555) 010-0199 ext. 12', '112'],
    ['', 'call me', '12', '1+23', '(123'],
  ],
];

describe.each(cases)('%s in %s', (name, dialect, valid, invalid) => {
  it('tells valid from invalid', () => {
    const test = testOf(name, dialect);
    expect(valid.filter((value) => !test(value))).toEqual([]);
    expect(invalid.filter((value) => test(value))).toEqual([]);
  });
});

describe('names', () => {
  it('of old drafts are known only there, and newer ones everywhere', () => {
    expect(findFormat('color', 'draft-04')).toBeUndefined();
    expect(formatNames('draft-03')).toEqual(expect.arrayContaining([...formatNames('2020-12'), 'color']));
    expect(findFormat('image/png', 'draft-02')).toEqual({ appliesTo: Kind.string });
    expect(findFormat('image/png', 'draft-03')).toBeUndefined();
  });

  it('may leave nothing to check', () => {
    for (const name of ['password', 'binary']) expect(findFormat(name, '2020-12')).toEqual({ appliesTo: Kind.string });
  });

  it('are not inherited from Object', () => {
    expect(findFormat('constructor', '2020-12')).toBeUndefined();
  });
});

describe('a long text', () => {
  const size = 1_000_000;

  it.each([
    ['date-time', '2020-01-01T00:00:00.', '1', 'Z'],
    ['time', '00:00:00.', '1', 'Z'],
    ['duration', 'P', '1', 'D'],
    ['uri', 'a://', 'b:', '@c'],
    ['uri', 'a://[v1.', 'b', ']'],
    ['uri-reference', '', '%41', ''],
    ['iri', 'a:?', '\ue000é', ''],
    ['iri-reference', '', 'é/', ''],
    ['url', 'a://', 'b.', ''],
    ['uri-template', '{', 'a.b,', 'c}'],
    ['json-pointer', '', '/~0', ''],
    ['relative-json-pointer', '', '1', '#'],
    ['regex', '', r`\p{L}`, ''],
    ['regex', '[', 'z-z\\s', ']'],
    ['regex', '', '{1', ''],
    ['regex', '('.repeat(150), 'a', 'b)'.repeat(150)],
    ['byte', '', 'AAAA', ''],
    ['base64url', '', 'AAAA', ''],
    ['style', '', 'a:b;/**/', ''],
  ])('is a valid %s, and not with a bad ending (%#)', (name, start, unit, end) => {
    const test = testOf(name) ?? testOf(name, 'draft-03');
    const text = start + unit.repeat(size / unit.length) + end;
    expect([test(text), test(`${text}~ ([`)]).toEqual([true, false]);
  });

  const checked = formatNames('draft-03').filter(
    (name) => findFormat(name, 'draft-03')?.appliesTo === Kind.string && testOf(name, 'draft-03'),
  );

  it.each(checked)('is refused as a %s whatever it repeats', (name) => {
    for (const unit of ['a', '1', 'a.', '1:', 'é', 'xn--', '(', '"', ' ', '[', 'a@']) {
      expect(testOf(name, 'draft-03')(`${unit.repeat(100_000)}~ ([`)).toBe(false);
    }
  });
});

describe('the scanners agree with', () => {
  const options = { numRuns: fuzzRuns(5000), seed: fuzzSeed };
  const textOf = (pieces: string, maxLength: number) =>
    fc.array(fc.constantFrom(...pieces.split(' ')), { maxLength, size: 'max' }).map((parts) => parts.join(''));

  it("Node's readers of IP addresses", () => {
    const texts = textOf('1: 1: a:b: 0:0:0: ffff : :: 1 01 256 . 1.2. 3.4 1.2.3.4 g', 7);
    const agree = (text: string) => testOf('ipv6')(text) === isIPv6(text) && testOf('ipv4')(text) === isIPv4(text);
    fc.assert(fc.property(texts, agree), options);
  });

  it('the grammar of RFC 3986', () => {
    const one = (more: string) => r`(?:[\w.~!$&'()*+,;=${more}-]|%[\da-f]{2})`;
    const segments = `(?:/${one(':@')}*)*`;
    const host = r`(?:\[::1\]|\[v1\.a\]|${one('')}*)`;
    const paths = (first: string) =>
      `(?://(?:${one(':')}*@)?${host}(?::\\d*)?${segments}|/?|/${one(':@')}+${segments}|${one(first)}+${segments})`;
    const tail = `(?:\\?${one(':@/?')}*)?(?:#${one(':@/?')}*)?$`;
    const absolute = new RegExp(`^[a-z][a-z\\d+.-]*:${paths(':@')}${tail}`);
    const relative = new RegExp(`^${paths('@')}${tail}`);
    const agree = (text: string) =>
      testOf('uri')(text) === absolute.test(text) &&
      testOf('uri-reference')(text) === (absolute.test(text) || relative.test(text));
    fc.assert(fc.property(textOf('a:// a: // / : @ ? # a 1 + _ % %4a [::1] [v1.a] ] é ^', 7), agree), options);
  });

  it('the calendar of Date', () => {
    const pad = (most: number, width: number) => fc.nat(most).map((value) => String(value).padStart(width, '0'));
    const agree = (year: string, month: string, day: string) => {
      const text = `${year}-${month}-${day}`;
      return testOf('date')(text) === (new Date(`${text}T00:00:00Z`).toJSON()?.startsWith(text) ?? false);
    };
    fc.assert(fc.property(pad(9999, 4), pad(13, 2), pad(32, 2), agree), options);
  });
});
