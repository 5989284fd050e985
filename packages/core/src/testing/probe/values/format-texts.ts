import { ownProperty } from '../../../json/value.js';
import type { ArbitraryFactory } from './random.js';

export interface FormatTexts {
  /** An ordinary text. `word` is a few letters, to make it differ from others or to fill it to a length. */
  usual(word: string): string;
  /** Valid texts that apps tend to forget. */
  edges: readonly string[];
  /** Texts that are nearly of the format. */
  misses: readonly string[];
  any?: ArbitraryFactory<string>;
}

/** No part of a host name may be longer than 63 letters. Hosts are under `.invalid`, where an app can reach none. */
const host = (word: string) => `${word.replace(/(.{61}).(?=.)/g, '$1.')}.invalid`;
const hex = (word: string) => Buffer.from(word).toString('hex').padEnd(12, '0').slice(0, 12);

function instants(start: number, end: number, tail = ''): ArbitraryFactory<string> {
  const range = { min: new Date('0001-01-01T00:00:00Z'), max: new Date('9999-12-31T23:59:59Z'), noInvalidDate: true };
  return (fc) => fc.date(range).map((date) => date.toISOString().slice(start, end) + tail);
}

function fixed(usual: string, edges: string[], misses: string[], any?: ArbitraryFactory<string>): FormatTexts {
  return { usual: () => usual, edges, misses, any };
}

const email: FormatTexts = {
  usual: (word) => (word.length <= 64 ? `${word}@a.invalid` : `${word.slice(0, 64)}@${host(word.slice(63))}`),
  edges: ["o'neil+tag@a.invalid", 'UPPER.Case@A.INVALID', '"a b"@a.invalid'],
  misses: ['a.invalid', 'a@', 'a..b@a.invalid'],
  any: (fc) => fc.emailAddress().map((address) => `${address}.invalid`),
};
const hostname: FormatTexts = { usual: host, edges: ['A-1.INVALID'], misses: ['-a.invalid', 'a b.invalid'] };
const uri: FormatTexts = {
  usual: (word) => `https://a.invalid/${word}`,
  edges: ['https://u:p@a.invalid:8443/a%20b?c=d&e#f', 'urn:example:a', 'mailto:a@a.invalid'],
  misses: ['a.invalid/b', 'https://a.invalid/a b'],
  any: (fc) => fc.webPath().map((path) => `https://a.invalid${path}`),
};
const reference: FormatTexts = { ...uri, usual: (word) => `/${word}`, edges: ['', '#a', '?a=b', ...uri.edges] };
/** Addresses are from the ranges that RFC 5737 and RFC 3849 keep for documentation. */
const ipv4 = fixed('192.0.2.1', ['192.0.2.0', '203.0.113.255'], ['192.0.2.256', '192.0.2.1.1'], (fc) =>
  fc.nat(255).map((last) => `198.51.100.${last}`),
);
const base64 = (encoding: 'base64' | 'base64url'): FormatTexts => ({
  usual: (word) => word.padEnd(Math.ceil(word.length / 4) * 4, 'A'),
  edges: ['', Buffer.from([0xfb, 0xff]).toString(encoding)],
  misses: ['a*b='],
  any: (fc) => fc.uint8Array().map((bytes) => Buffer.from(bytes).toString(encoding)),
});

const FORMATS: Readonly<Record<string, FormatTexts>> = {
  'date-time': fixed(
    '2024-05-17T09:30:00Z',
    ['2024-02-29T23:59:59.999+14:00', '1970-01-01T00:00:00Z', '0001-01-01T00:00:00Z', '9999-12-31T23:59:59Z'],
    ['2023-02-29T09:30:00Z', '2024-05-17T09:30:00', '2024-05-17'],
    instants(0, 24),
  ),
  date: fixed('2024-05-17', ['2024-02-29', '0001-01-01', '9999-12-31'], ['2023-02-29', '17.05.2024'], instants(0, 10)),
  time: fixed('09:30:00Z', ['00:00:00Z', '23:59:59.999-12:00', '09:30:00'], ['24:00:00Z'], instants(11, 24)),
  'date-time-local': fixed('2024-05-17T09:30:00', ['2024-02-29T23:59:59'], ['2023-02-29T09:30:00'], instants(0, 19)),
  'time-local': fixed('09:30:00', ['00:00:00', '23:59:59'], ['24:00:00'], instants(11, 19)),
  duration: fixed('P1D', ['PT0S', 'P1Y2M3DT4H5M6S', 'P4W'], ['P', '1D'], (fc) => fc.nat().map((n) => `PT${n}S`)),
  email,
  'idn-email': { ...email, edges: ['jörg@bücher.invalid', ...email.edges] },
  hostname,
  'host-name': hostname,
  'idn-hostname': { ...hostname, edges: ['bücher.invalid'] },
  ipv4,
  'ip-address': ipv4,
  ipv6: fixed('2001:db8::1', ['2001:DB8:0:0:0:0:0:FFFF', '2001:db8::192.0.2.1'], ['2001:db8:::1'], (fc) =>
    fc.nat(0xffff).map((last) => `2001:db8::${last.toString(16)}`),
  ),
  uri,
  url: uri,
  iri: { ...uri, edges: ['https://bücher.invalid/é', ...uri.edges] },
  'uri-reference': reference,
  'iri-reference': reference,
  'uri-template': { usual: (word) => `/${word}/{id}`, edges: ['', '{?a,b*}'], misses: ['/{id'] },
  uuid: {
    usual: (word) => `00000000-0000-4000-8000-${hex(word)}`,
    edges: ['00000000-0000-0000-0000-000000000000', 'FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF'],
    misses: ['00000000-0000-4000-8000-00000000000', '0000000g-0000-4000-8000-000000000000'],
    any: (fc) => fc.uuid(),
  },
  'json-pointer': { usual: (word) => `/${word}`, edges: ['', '/', '/~0~1/0'], misses: ['a', '/~'] },
  'relative-json-pointer': { usual: (word) => `0/${word}`, edges: ['0', '1#'], misses: ['/a'] },
  regex: { usual: (word) => word, edges: ['', '^[a-z]+$'], misses: ['('] },
  byte: base64('base64'),
  base64: base64('base64'),
  base64url: base64('base64url'),
  char: { usual: (word) => word.slice(0, 1), edges: ['😀'], misses: ['ab'] },
  color: fixed('#336699', ['red', '#FFF'], ['#12']),
  style: fixed('color: red', [], ['{']),
  phone: fixed('+1 202 555 0100', [], ['phone']),
  json: { usual: (word) => `"${word}"`, edges: ['null', '{}'], misses: ['{'] },
  'base64 json': fixed('e30=', [], ['ew==']),
};

export function formatTexts(name: string | undefined): FormatTexts | undefined {
  return ownProperty(FORMATS, name ?? '') as FormatTexts | undefined;
}
