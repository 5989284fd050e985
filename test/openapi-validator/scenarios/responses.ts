import {
  boolean,
  documentOf,
  type Exchange,
  integer,
  json,
  list,
  object,
  ref,
  type Scenario,
  string,
} from '../comparison.js';
import { Isbn, isbn } from './formats.js';

const body = (content: object) => ({ description: 'A body', content });
const empty = { description: 'No body' };
const gives = (responses: object) => ({ get: { responses } });
const failure = () => body(json(object({ message: string }, { required: ['message'] })));
const day = new Date('2024-01-02T03:04:05Z');
const apiSpec = () =>
  documentOf(
    {
      '/book': gives({
        200: body(json(ref('Book'))),
        202: empty,
        204: empty,
        '4XX': { $ref: '#/components/responses/Failure' },
      }),
      '/books': gives({ 200: body(json(list(ref('Book')))), default: failure() }),
      '/empty': gives({ 204: empty }),
      '/scalar': gives({
        200: body(json(boolean)),
        201: body(json({ ...string, nullable: true })),
        202: body({ 'application/json': {} }),
        203: body(json(integer)),
      }),
      '/media': gives({
        200: body({
          'text/plain': { schema: { ...string, maxLength: 2 } },
          ...json(ref('Book')),
          'application/vnd.a+json': { schema: list(integer) },
        }),
        201: body({ 'text/plain': { schema: string } }),
        202: body({ '*/*': { schema: ref('Book') } }),
        203: body({ 'application/problem+json': { schema: ref('Book') } }),
      }),
      '/header': gives({ 200: { ...body(json({})), headers: { 'x-n': { required: true, schema: integer } } } }),
      '/dates': gives({
        200: body(
          json(
            object({
              at: { ...string, format: 'date-time' },
              on: list({ ...string, format: 'date' }),
              book: { ...string, format: 'isbn' },
              text: string,
              end: { ...string, format: 'date', nullable: true },
              either: { oneOf: [{ ...string, format: 'date' }, integer] },
            }),
          ),
        ),
      }),
      '/union': gives({
        200: body(
          json({ oneOf: [ref('Book'), object({ name: string }, { required: ['name'], additionalProperties: false })] }),
        ),
      }),
    },
    {
      components: {
        schemas: {
          Book: object(
            {
              id: { ...integer, readOnly: true },
              title: string,
              pages: { ...integer, default: 1 },
              pin: { ...string, writeOnly: true },
              in: object({ a: integer }),
            },
            { required: ['id', 'title', 'pin'], additionalProperties: false },
          ),
        },
        responses: { Failure: failure() },
      },
    },
  );
const answers = (url: string, status: number, ...values: unknown[]): Exchange[] =>
  values.map((value) => ({
    url,
    sends: `${status} ${typeof value === 'function' ? value : JSON.stringify(value, (_, one) => (one === undefined ? 'undefined' : one))}`,
    reply: (res) => res.status(status).json(typeof value === 'function' ? value() : structuredClone(value)),
  }));
const replies = (url: string, ...all: Exchange['reply'][]): Exchange[] => all.map((reply) => ({ url, reply }));
const book = { id: 1, title: 'a' };
const books = answers(
  '/book',
  200,
  book,
  {},
  { id: '1', title: 2 },
  { ...book, pin: 'a' },
  { ...book, x: 1, in: { a: 1, b: 2 } },
);

export const responses: Scenario[] = [
  {
    name: 'unchecked by default',
    options: () => ({ apiSpec: apiSpec() }),
    exchanges: [...books, ...answers('/dates', 200, { on: [day] })],
  },
  {
    name: 'responses',
    options: () => ({ apiSpec: apiSpec(), validateResponses: true, serDes: [isbn] }),
    exchanges: [
      ...books,
      ...answers('/book', 200, null, undefined, [], 'a', { ...book, pages: undefined, x: undefined }, () => ({
        toJSON: () => book,
      })),
      ...[201, 202, 204, 404, 500].flatMap((status) => answers('/book', status, {}, { message: 'a' }, undefined, null)),
      ...answers('/books', 200, [book, {}], []),
      ...answers('/books', 503, {}, { message: 'a' }),
      ...answers('/empty', 204, {}, undefined),
      ...answers('/empty', 200, {}),
      ...answers('/scalar', 200, false, true, 0, null),
      ...answers('/scalar', 201, null, '', 'a', 1, undefined),
      ...answers('/scalar', 202, {}, undefined),
      ...answers('/scalar', 203, 0, 1, '1'),
      ...[200, 201, 202, 203].flatMap((status) => answers('/media', status, book, {})),
      ...answers('/header', 200, {}),
      ...answers('/union', 200, book, { name: 'a' }, { name: 1 }),
      ...answers(
        '/dates',
        200,
        { at: day, on: [day, '2024-01-01'] },
        { at: 'x' },
        { at: 1 },
        { at: {} },
        { at: null },
        { end: null },
        { text: day },
        { either: day },
        { either: 1 },
        () => ({ book: new Isbn('1') }),
        { book: {} },
        { at: new Date(Number.NaN) },
      ),
      ...replies(
        '/book',
        (res) => res.end(),
        (res) => res.send(),
        (res) => res.send({}),
        (res) => res.send({ ...book }),
        (res) => res.send('text'),
        (res) => res.type('json').send('{}'),
        (res) => res.type('json').send(JSON.stringify(book)),
        (res) => res.type('json').end('{}'),
        (res) => res.sendStatus(204),
        (res) => res.sendStatus(202),
        (res) => res.sendStatus(404),
        (res) => res.sendStatus(500),
        (res) => res.status(204).end(),
        (res) => res.status(202).end(),
        (res) => res.status(201).end(),
        (res) => res.status(404).end(),
        (res) => res.redirect('/'),
        (res) => res.jsonp({}),
        (res) => res.send(Buffer.from('a')),
        (res) => {
          res.type('json').write('{');
          res.end('}');
        },
        (res) => setTimeout(() => res.json({})),
        () => {
          throw new Error('Broken');
        },
      ),
      ...replies(
        '/media',
        (res) => res.type('text').send('long'),
        (res) => res.type('text').send('a'),
        (res) => res.type('html').send('a'),
        (res) => res.type('application/vnd.a+json').json([1]),
        (res) => res.type('application/vnd.a+json').json(['a']),
        (res) => res.type('application/vnd.b+json').json({}),
        (res) => res.status(201).end(),
        (res) => res.status(201).send('a'),
      ),
      ...['application/vnd.a+json', 'text/plain', 'text/html, */*'].map(
        (accept): Exchange => ({ url: '/media', headers: { accept }, reply: (res) => res.json({}) }),
      ),
      { url: '/book?unknown=1' },
      { url: '/nothing' },
    ],
  },
  ...[
    { allErrors: true },
    { coerceTypes: true },
    { removeAdditional: true },
    { removeAdditional: 'all' },
    { removeAdditional: 'failing' },
  ].map((validateResponses) => ({
    name: `responses under ${JSON.stringify(validateResponses)}`,
    options: () => ({ apiSpec: apiSpec(), validateResponses, unknownFormats: ['isbn'] }),
    exchanges: [...books, ...answers('/scalar', 203, '1'), ...answers('/dates', 200, { at: day })],
  })),
  {
    name: 'onError',
    options: () => ({
      apiSpec: apiSpec(),
      validateResponses: {
        onError(error, sent, req) {
          if (sent?.fatal) throw Object.assign(new Error(`${error.message} at ${req.url}`), { status: 502 });
          req.res.status(error.status + error.errors.length);
        },
      },
    }),
    exchanges: [
      ...books,
      ...answers('/book', 200, { fatal: true }, undefined),
      ...answers('/book', 201, {}),
      ...replies('/book', (res) => res.end()),
    ],
  },
];
