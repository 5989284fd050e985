import {
  boolean,
  documentOf,
  integer,
  json,
  list,
  object,
  ok,
  post,
  posts,
  ref,
  type Scenario,
  string,
  takes,
} from '../comparison.js';

const number = { type: 'number' };
const pet = (more: object, name: string) => object({ kind: string, ...more }, { required: ['kind', name] });
const pets = [ref('Cat'), ref('Dog')];
const schemas = () => ({
  Book: object(
    {
      id: { ...integer, readOnly: true },
      title: string,
      pages: { ...integer, default: 1 },
      pin: { ...string, writeOnly: true },
      sequel: ref('Book'),
    },
    { required: ['id', 'title'] },
  ),
  Cat: pet({ lives: { ...integer, default: 9 }, purrs: boolean }, 'purrs'),
  Dog: pet({ barks: boolean }, 'barks'),
  Mapped: {
    oneOf: pets,
    discriminator: {
      propertyName: 'kind',
      mapping: { cat: '#/components/schemas/Cat', dog: '#/components/schemas/Dog' },
    },
  },
  Base: object({ kind: string }, { required: ['kind'], discriminator: { propertyName: 'kind' } }),
  Sub: { allOf: [ref('Base'), object({ n: integer }, { required: ['n'] })] },
});
const paths = () => ({
  '/book': post(ref('Book')),
  '/books': post(list(ref('Book'))),
  '/keywords': post(
    object({
      n: { ...number, minimum: 1, maximum: 9, multipleOf: 2 },
      x: { ...number, minimum: 1, exclusiveMinimum: true, maximum: 2, exclusiveMaximum: true },
      s: { ...string, minLength: 2, maxLength: 3, pattern: '^a', enum: ['ab', 'abc'] },
      l: list(integer, { minItems: 1, maxItems: 3, uniqueItems: true }),
      o: { type: 'object', minProperties: 1, maxProperties: 2, additionalProperties: integer },
      not: { not: string },
      z: { ...string, nullable: true },
      ze: { ...string, nullable: true, enum: ['a'] },
      zn: { ...string, nullable: true, enum: ['a', null] },
      'a/b~': integer,
      b: boolean,
      e: { enum: [1, 'a', { b: 1 }] },
      any: {},
    }),
  ),
  '/closed': post(
    object(
      {
        a: integer,
        in: object({ b: integer }),
        map: object({}, { additionalProperties: integer }),
        free: { type: 'object' },
      },
      { required: ['a'], additionalProperties: false },
    ),
  ),
  '/all': post({
    allOf: [object({ a: integer }, { required: ['a'] }), object({ b: integer }, { required: ['b'] })],
    required: ['c'],
  }),
  '/one': post({ oneOf: pets }),
  '/any': post({ anyOf: pets }),
  '/mapped': post(ref('Mapped')),
  '/implicit': post({ oneOf: pets, discriminator: { propertyName: 'kind' } }),
  '/implicit-any': post({ anyOf: pets, discriminator: { propertyName: 'kind' } }),
  '/nested': post(object({ pet: ref('Mapped') })),
  '/base': post(ref('Base')),
  '/sub': post(ref('Sub')),
  '/hidden': post({ oneOf: [ref('Book'), ref('Dog')] }),
  '/types': post(object({ n: integer, s: string, b: boolean, l: list(integer), z: { ...integer, nullable: true } })),
  '/optional': takes(json(ref('Book')), false),
  '/none': { post: { responses: ok } },
  '/media': takes({
    ...json(ref('Dog')),
    'text/plain': { schema: { ...string, maxLength: 3 } },
    'application/vnd.a+json': { schema: ref('Cat') },
    'image/*': { schema: { ...string, format: 'binary' } },
    'application/xml': {},
  }),
  '/versions': takes({
    'application/json; version=1': { schema: ref('Cat') },
    'application/json; version=2': { schema: ref('Dog') },
  }),
  '/charset': takes({ 'application/json; charset=utf-8': { schema: ref('Dog') } }),
  '/anything': takes({ '*/*': { schema: ref('Dog') } }),
  '/suffix': takes({ 'application/*+json': { schema: ref('Dog') } }),
  '/bytes': takes({ 'application/octet-stream': { schema: { ...string, format: 'binary' } } }),
  '/form': takes({
    'application/x-www-form-urlencoded': {
      schema: object({ s: string, n: integer, l: list(string), o: object({ a: string }) }, { required: ['s'] }),
    },
  }),
});
const apiSpec = () => documentOf(paths(), { components: { schemas: schemas() } });
const typed = (url: string, type: string, text: string) => ({ url, text, headers: { 'content-type': type } });
const dog = '{"kind":"dog","barks":true}';
const forms = ['s=a', 's=a&n=1', 's=a&n=x', 'n=1', 's=a&l=b', 's=a&l=b&l=c', 's=a&o[a]=b', 's=a&o={"a":"b"}', ''].map(
  (text) => typed('/form', 'application/x-www-form-urlencoded', text),
);
const unions = ['/one', '/any', '/mapped', '/implicit', '/implicit-any'].flatMap((url) =>
  posts(
    url,
    {},
    { kind: 'cat', purrs: true },
    { kind: 'Cat', purrs: true },
    { kind: 'cat' },
    { kind: 'Dog', barks: 1 },
    { kind: 'dog', barks: true, purrs: true },
  ),
);
const schemaCases = [
  ...posts(
    '/book',
    { title: 'a' },
    {},
    [],
    { title: 1 },
    { title: 'a', id: 1 },
    { title: 'a', id: 'x' },
    { title: 'a', id: null },
    { title: 'a', pin: 'b', sequel: { title: 'b', id: 2 } },
    { title: null, pages: 1.5 },
  ),
  ...posts('/books', [{ title: 'a' }, {}, { id: 1 }], {}),
  ...posts(
    '/keywords',
    { n: 0 },
    { n: 11 },
    { n: '2' },
    { x: 1 },
    { x: 2 },
    { s: 'b' },
    { s: 'bbbb' },
    { s: 1 },
    { l: [] },
    { l: [1, 1] },
    { l: [1, 2, 1, 2] },
    { l: ['a', 'b'] },
    { o: {} },
    { o: { a: 'x', b: 1, c: 1 } },
    { not: 'a' },
    { z: null },
    { z: 1 },
    { ze: null },
    { zn: null },
    { zn: 'b' },
    { 'a/b~': 'x' },
    { b: 'true', n: 0 },
    { e: 2 },
    { any: null },
  ),
  ...posts(
    '/closed',
    { a: 1, x: 1, y: 2 },
    { x: 1 },
    { a: 'x', 'x/y': 1 },
    { a: 1, in: { b: 1, c: 2 }, map: { d: 1, e: 'x' }, free: { f: 1 } },
  ),
  ...posts('/all', {}, { a: 1, b: 'x' }, { a: 1, b: 1, c: 1, d: 1 }),
  ...posts(
    '/nested',
    { pet: { kind: 'cat', purrs: true } },
    { pet: { kind: 'cow', purrs: true } },
    { pet: { kind: 'cat' } },
  ),
  ...posts('/base', { kind: 'x' }, { kind: 'Sub' }),
  ...posts('/sub', { kind: 'x', n: 1 }, { kind: 'Sub' }),
  ...posts('/hidden', { title: 'a' }, { title: 'a', id: 1 }),
  ...unions,
];
const loose = [
  ...posts(
    '/types',
    { n: '1', s: 1, b: 'true' },
    { n: true, s: false, b: 0 },
    { n: null, s: null, b: null },
    { l: 1 },
    { l: ['1'], n: [1] },
    { z: '' },
    { n: '' },
    { n: '1.5' },
  ),
  ...forms,
];
const tagged = (kind: string, name: string) =>
  object({ kind: { ...string, enum: [kind] }, [name]: boolean }, { required: ['kind', name] });

export const bodies: Scenario[] = [
  { name: 'schemas', options: () => ({ apiSpec: apiSpec() }), exchanges: [...schemaCases, ...loose] },
  {
    name: 'allErrors',
    options: () => ({ apiSpec: apiSpec(), validateRequests: { allErrors: true } }),
    exchanges: schemaCases,
  },
  ...[true, 'array'].map((coerceTypes) => ({
    name: `coerceTypes: ${coerceTypes}`,
    options: () => ({ apiSpec: apiSpec(), validateRequests: { coerceTypes } }),
    exchanges: loose,
  })),
  {
    name: 'coerceTypes at the top',
    options: () => ({ apiSpec: apiSpec(), coerceTypes: true }),
    exchanges: loose.slice(0, 1),
  },
  ...[true, 'all', 'failing'].map((removeAdditional) => ({
    name: `removeAdditional: ${removeAdditional}`,
    options: () => ({ apiSpec: apiSpec(), validateRequests: { removeAdditional } }),
    exchanges: [
      ...schemaCases.filter(({ url }) => url === '/closed' || url === '/all'),
      ...posts('/book', { title: 'a', id: 1, x: 1 }),
    ],
  })),
  {
    name: 'discriminator: true',
    options: () => {
      const Pet = { type: 'object', required: ['kind'], oneOf: pets, discriminator: { propertyName: 'kind' } };
      const components = { schemas: { Pet, Cat: tagged('cat', 'purrs'), Dog: tagged('dog', 'barks') } };
      return {
        apiSpec: documentOf(
          { '/nested': post(object({ pet: ref('Pet') })), '/root': post(ref('Pet')) },
          { components },
        ),
        validateRequests: { discriminator: true },
      };
    },
    exchanges: [{ kind: 'cat', purrs: true }, { kind: 'cat' }, { kind: 'cow' }, { kind: 1 }, {}].flatMap((body) => [
      ...posts('/nested', { pet: body }),
      ...posts('/root', body),
    ]),
  },
  {
    name: 'media types',
    options: () => ({ apiSpec: apiSpec() }),
    exchanges: [
      ...['/book', '/optional', '/none', '/bytes', '/anything'].flatMap((url) => [
        { url, method: 'POST' },
        typed(url, 'application/json', ''),
        typed(url, 'application/json', '{}'),
        typed(url, 'text/plain', 'a'),
        { url, text: 'a' },
        { url, method: 'POST', headers: { 'content-type': 'a/b' } },
      ]),
      ...[
        'application/json; charset=utf-8',
        'Application/JSON',
        'application/json;a=b',
        'application/vnd.a+json',
        'application/vnd.b+json',
        'text/plain',
        'text/html; charset=UTF-8',
        'image/png',
        'application/xml',
        'nonsense',
      ].map((type) => typed('/media', type, dog)),
      ...[
        'application/json',
        'application/json; version=1',
        'application/json;version=2',
        'application/json; version=2; charset=utf-8',
        'application/json; version=3',
      ].map((type) => typed('/versions', type, dog)),
      ...['application/json', 'application/json; charset=UTF-8'].map((type) => typed('/charset', type, dog)),
      typed('/suffix', 'application/a+json', dog),
      typed('/suffix', 'application/json', dog),
      { ...typed('/bytes', 'application/octet-stream', 'abc'), reply: (res, req) => req.pipe(res) },
    ],
  },
  {
    name: 'express.raw, and no JSON parser',
    options: () => ({ apiSpec: apiSpec() }),
    mount: (app, { express, validator, report }) => app.use(express.raw(), validator, report),
    exchanges: [
      typed('/bytes', 'application/octet-stream', 'abc'),
      ...posts('/book', { title: 'a' }),
      ...posts('/optional', { title: 1 }),
    ],
  },
  ...[false, true].map(
    (allErrors): Scenario => ({
      name: `OpenAPI 3.1, allErrors: ${allErrors}`,
      options: () => ({
        validateRequests: { allErrors },
        apiSpec: documentOf(
          {
            '/new': post(
              object({
                z: { type: ['string', 'null'] },
                c: { const: 1 },
                x: { ...number, exclusiveMinimum: 1 },
                t: { type: 'array', prefixItems: [integer], items: false, minItems: 1 },
                u: { allOf: [object({ a: integer })], unevaluatedProperties: false },
                d: { type: 'object', dependentRequired: { a: ['b', 'c'] } },
                has: { type: 'array', contains: integer },
                i: { type: 'object', if: { required: ['a'] }, then: { required: ['b'] } },
                names: { type: 'object', propertyNames: { maxLength: 1 }, patternProperties: { '^n': integer } },
                no: false,
                r: { ...ref('Name'), maxLength: 2 },
                old: { ...string, nullable: true },
              }),
            ),
            '/item': { $ref: '#/components/pathItems/item' },
          },
          {
            openapi: '3.1.0',
            components: { schemas: { Name: string }, pathItems: { item: post(object({ a: integer })) } },
          },
        ),
      }),
      exchanges: [
        ...posts(
          '/new',
          { z: null },
          { z: 1 },
          { c: 2 },
          { x: 1 },
          { t: [1, 2] },
          { t: ['a'] },
          { u: { a: 1, b: 1, c: 1 } },
          { d: { a: 1 } },
          { has: ['a'] },
          { i: { a: 1 } },
          { names: { ab: 1 } },
          { names: { n: 'x' } },
          { no: 1 },
          { r: 'abc' },
          { old: null },
        ),
        ...posts('/item', { a: 1 }, { a: 'x' }),
      ],
    }),
  ),
];
