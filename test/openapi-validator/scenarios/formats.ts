import {
  documentOf,
  get,
  gets,
  integer,
  list,
  object,
  parameter,
  post,
  posts,
  ref,
  type Scenario,
  string,
} from '../comparison.js';

const text = (format: string) => ({ ...string, format });
const samples = {
  date: ['2024-02-29', '2023-02-29', '2023-13-01', 'x'],
  'date-time': [
    '2024-01-01T00:00:00Z',
    '2024-01-01T00:00:00',
    '2024-01-01 00:00:00Z',
    '2024-01-01T00:00:00+0100',
    '2024-01-01',
  ],
  time: ['10:00:00Z', '10:00:00'],
  'iso-date-time': ['2024-01-01T00:00:00', 'x'],
  'iso-time': ['10:00:00', 'x'],
  email: ['a@example.com', 'a', 'a@b'],
  uuid: ['123e4567-e89b-12d3-a456-426614174000', 'x'],
  uri: ['https://example.com/a', 'a b'],
  ipv4: ['192.0.2.1', '1'],
  byte: ['YQ==', '*'],
  password: ['a'],
  binary: ['a'],
};
const builtIn = () =>
  documentOf({
    '/f': post(
      object({
        ...Object.fromEntries(Object.keys(samples).map((name) => [name, text(name)])),
        int32: { ...integer, format: 'int32' },
        int64: { ...integer, format: 'int64' },
        float: { type: 'number', format: 'float' },
      }),
    ),
  });
const all = Object.entries({ ...samples, int32: [1, 2 ** 31], int64: [2 ** 40], float: [1.5, 1e39] }).flatMap(
  ([name, values]) => posts('/f', ...values.map((value) => ({ [name]: value }))),
);
const few = posts('/f', { date: 'x' }, { date: '2023-02-29' }, { email: 'a' }, { int32: 2 ** 31 });
const own = () =>
  documentOf({
    '/f': {
      ...post(object({ s: text('shout'), n: { ...integer, format: 'even' } })),
      ...get(parameter('query', 'n', { ...integer, format: 'even' })),
    },
  });
const ownCases = [...posts('/f', { s: 'A', n: 2 }, { s: 'a' }, { n: 1 }), ...gets('/f?n=2', '/f?n=1')];
const isShout = (value: string) => value === value.toUpperCase();
const even = { type: 'number', validate: (value: number) => value % 2 === 0 };

export class Isbn {
  constructor(readonly digits: string) {
    if (digits === '000') throw new Error('There is no such book.');
  }
}
export const isbn = {
  format: 'isbn',
  deserialize: (digits: string) => new Isbn(digits),
  serialize: (value: Isbn) => value.digits.trim(),
};
const encoded = () =>
  documentOf(
    {
      '/loans': post(
        object({
          at: text('date-time'),
          on: list(text('date')),
          book: ref('Isbn'),
          end: { ...text('date'), nullable: true },
          either: { anyOf: [text('date'), integer] },
          both: { allOf: [text('date'), text('date')] },
        }),
      ),
      '/loans/{book}': get(
        parameter('path', 'book', ref('Isbn')),
        parameter('query', 'on', text('date')),
        parameter('header', 'x-at', text('date-time')),
      ),
    },
    { components: { schemas: { Isbn: { ...text('isbn'), pattern: '^\\d+$' } } } },
  );
const encodedCases = [
  ...posts(
    '/loans',
    { at: '2024-01-01T00:00:00Z', on: ['2024-01-02'], book: '12' },
    { at: 'x' },
    { at: 1 },
    { at: {} },
    { at: null },
    { book: 'x' },
    { book: '000' },
    { end: null },
    { end: 1 },
    { either: '2024-01-02' },
    { either: 1 },
    { either: 'x' },
    { both: '2024-01-02' },
  ),
  ...gets('/loans/12?on=2024-01-02', '/loans/x', '/loans/000', '/loans/1?on=x'),
  { url: '/loans/1', headers: { 'x-at': '2024-01-01T00:00:00Z' } },
];

export const formats: Scenario[] = [
  { name: 'built-in formats', options: () => ({ apiSpec: builtIn() }), exchanges: all },
  { name: 'ajvFormats in full', options: () => ({ apiSpec: builtIn(), ajvFormats: { mode: 'full' } }), exchanges: all },
  ...[
    { validateFormats: false },
    { validateFormats: 'full' },
    { validateFormats: 'fast' },
    { ajvFormats: ['date'], unknownFormats: 'ignore' },
    { formats: { email: true, date: /^x$/ } },
  ].map((options) => ({
    name: JSON.stringify(options),
    options: () => ({ apiSpec: builtIn(), ...options }),
    exchanges: few,
  })),
  ...Object.entries({
    'a list of formats': {
      formats: [
        { name: 'shout', type: 'string', validate: isShout },
        { name: 'even', ...even },
      ],
    },
    'a map of formats': { formats: { shout: isShout, even } },
    'formats as patterns': { formats: { shout: '^[A-Z]+$', even: true } },
    'a pattern in a definition': { formats: { shout: { validate: /^[A-Z]+$/ }, even } },
    'listed unknown formats': { unknownFormats: ['shout', 'even'] },
    'ignored unknown formats': { unknownFormats: 'ignore' },
    'unknown formats': {},
  }).map(([name, options]) => ({ name, options: () => ({ apiSpec: own(), ...options }), exchanges: ownCases })),
  {
    name: 'serDes',
    options: ({ serdes }) => ({ apiSpec: encoded(), serDes: [serdes.date, serdes.dateTime, isbn] }),
    routes: ['/loans/:book'],
    exchanges: encodedCases,
  },
  {
    name: 'serDes for one format',
    options: ({ serdes }) => ({ apiSpec: encoded(), serDes: [serdes.date.serializer, isbn] }),
    exchanges: encodedCases,
  },
];
