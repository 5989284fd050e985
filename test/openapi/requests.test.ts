import { loadOpenApi } from '@routepact/core/openapi';
import { describe, expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.js';
import { integer, object, string } from '../support/schemas.js';
import { json, openApi, saved, serving, swagger, taking, warningsOf } from './documents.js';

const parameter = (location, name, schema, more = {}) => ({ name, in: location, schema, ...more });
const getting = (parameters, path = '/r', more = {}) => openApi({ [path]: { get: { parameters } } }, more);
const integers = { type: 'array', items: integer };
const form = { 'content-type': 'application/x-www-form-urlencoded' };

function post(served, fields) {
  const body = new FormData();
  for (const field of fields) body.append(...field);
  return fetch(`${served.origin}/r`, { method: 'POST', body });
}

describe.each(frameworks)('$name', (framework) => {
  const serve = (document, options) => serving(framework, document, options);
  const statuses = async ({ send }, urls) => Promise.all(urls.map(async (url) => (await send({ url })).status));

  test('a parameter with an empty name is ignored, with a warning', async () => {
    const document = getting([parameter('header', '', string, { required: true }), parameter('query', 'n', integer)]);
    expect(await statuses(await serve(document), ['/r?n=1', '/r?n=a'])).toEqual([200, 400]);
    expect(warningsOf(document)).toMatchObject([{ pointer: '/paths/~1r/get/parameters/0' }]);
  });

  test("an operation's parameters join and override those of its path", async () => {
    const shared = [
      parameter('path', 'id', integer),
      parameter('query', 'n', string),
      parameter('header', 'X-N', string),
    ];
    const own = [
      parameter('query', 'n', { ...integer, default: 5 }),
      parameter('header', 'x-n', integer, { required: true }),
      parameter('cookie', 'c', integer),
    ];
    const { send } = await serve(openApi({ '/r/{id}': { parameters: shared, get: { parameters: own } } }));
    expect((await send({ url: '/r/1', headers: { 'x-n': '2', cookie: 'c=3' } })).json).toEqual({
      params: { id: 1 },
      query: { n: 5 },
      headers: { 'x-n': 2 },
      cookies: { c: 3 },
    });
    expect((await send({ url: '/r/x?n=y' })).errors).toEqual([
      'params /id type',
      'query /n type',
      'headers /x-n required',
    ]);
  });

  test.each([
    [{}, integers, 'p=1&p=2', [1, 2]],
    [{ explode: false }, integers, 'p=1,2', [1, 2]],
    [{ style: 'pipeDelimited' }, integers, 'p=1|2', [1, 2]],
    [{ style: 'spaceDelimited' }, integers, 'p=1%202', [1, 2]],
    [{}, object({ a: integer }), 'a=1', { a: 1 }],
    [{ style: 'deepObject' }, object({ a: integer }), 'p[a]=1', { a: 1 }],
    [{ style: 'commas' }, integers, 'p=1&p=2', [1, 2]],
    [json(object({ a: integer })), undefined, 'p=%7B%22a%22:1%7D', { a: 1 }],
    [{ allowEmptyValue: true }, integer, 'p=', undefined],
    [integer, undefined, 'p=1', 1],
  ])('the query parameter %j is read', async (more, schema, query, value) => {
    const { send } = await serve(getting([parameter('query', 'p', schema, more)]));
    expect((await send({ url: `/r?${query}` })).json.query).toEqual({ p: value });
  });

  test('templates may hold several variables in a segment, styles, and a colon', async () => {
    const parameters = [
      parameter('path', 'name', string),
      parameter('path', 'ext', { enum: ['txt'] }),
      parameter('path', 'at', integers, { style: 'matrix' }),
    ];
    const { send } = await serve(getting(parameters, '/files:get/{name}.{ext}/{at}'));
    expect((await send({ url: '/files:get/a.b.txt/;at=1,2' })).json.params).toEqual({
      name: 'a.b',
      ext: 'txt',
      at: [1, 2],
    });
    expect((await send({ url: '/files:get/a.exe/;at=1' })).errors).toEqual(['params /ext enum']);
  });

  test('path parameters that are missing, misnamed or spare do not stop a request', async () => {
    const document = openApi({
      '/a/{pet_id}/{other}': {
        get: {
          parameters: [
            parameter('path', 'petId', integer),
            parameter('path', 'x', integer),
            parameter('path', 'y', integer),
          ],
        },
      },
      'b/{id}': { get: { parameters: [parameter('path', 'key', integer)] } },
    });
    expect(await statuses(await serve(document), ['/a/1/z', '/a/z/z', '/b/1', '/b/z'])).toEqual([200, 400, 200, 400]);
    expect(warningsOf(document)).toHaveLength(6);
  });

  test('Accept, Content-Type and Authorization are no parameters', async () => {
    const names = ['Accept', 'content-type', 'Authorization'];
    const document = getting(names.map((name) => parameter('header', name, integer, { required: true })));
    expect(await statuses(await serve(document), ['/r'])).toEqual([200]);
    expect(warningsOf(document)).toHaveLength(3);
  });

  test('of two templates for one route the first serves, and a plain path before one with a query', async () => {
    const id = (name, schema) => ({ get: { parameters: [parameter('path', name, schema)] } });
    const document = openApi({
      '/a/{n}?x=1': id('n', string),
      '/a/{id}': id('id', integer),
      '/a/{name}': id('name', string),
      '/b#frag': { get: {} },
    });
    expect(await statuses(await serve(document), ['/a/1', '/a/x', '/b'])).toEqual([200, 400, 200]);
    expect(warningsOf(document).map(({ pointer }) => pointer)).toEqual([
      '/paths/~1a~1{name}/get',
      '/paths/~1a~1{n}?x=1/get',
    ]);
  });

  test('references lead to path items, parameters, bodies, responses and headers', async () => {
    const to = (place) => ({ $ref: `#/components/${place}` });
    const components = {
      pathItems: {
        R: {
          post: {
            parameters: [to('parameters/Alias')],
            requestBody: to('requestBodies/B'),
            responses: { '2xx': to('responses/Ok') },
          },
        },
      },
      parameters: { Alias: to('parameters/N'), N: parameter('query', 'n', integer) },
      requestBodies: { B: { required: true, ...json(object({ a: integer })) } },
      responses: { Ok: { description: '', headers: { 'X-N': to('headers/N') }, ...json({}) } },
      headers: { N: { required: true, schema: integer } },
    };
    const violations = [];
    const options = { checkResponses: 'enforce', onViolation: ({ issues }) => violations.push(...issues) };
    const { send } = await serve(openApi({ '/r': to('pathItems/R') }, { openapi: '3.1.0', components }), options);
    expect((await send({ url: '/r?n=x', json: { a: 'x' } })).errors).toEqual(['query /n type', 'body /a type']);
    expect((await send({ method: 'POST' })).errors).toEqual(['body  required']);
    expect((await send({ json: {} })).status).toBe(500);
    expect(violations).toMatchObject([{ code: 'required', pointer: expect.stringMatching(/x-n$/i) }]);
  });

  test('a body is optional unless it says otherwise', async () => {
    const { send } = await serve(taking(object({})));
    expect((await send({ method: 'POST' })).status).toBe(200);
    expect((await send({ text: 'a', headers: { 'content-type': 'text/plain' } })).status).toBe(415);
  });

  test('encoding gives the fields of a form their styles and types', async () => {
    const media = {
      schema: object({ tags: integers, meta: object({ a: integer }) }),
      encoding: { tags: { explode: false }, meta: { contentType: 'application/json' } },
    };
    const served = await serve(
      openApi({
        '/r': { post: { requestBody: { content: { [form['content-type']]: media, 'multipart/form-data': media } } } },
      }),
    );
    const body = { tags: [1, 2], meta: { a: 1 } };
    expect((await served.send({ headers: form, text: 'tags=1,2&meta={"a":1}' })).json).toEqual({ body });
    expect(
      await (
        await post(served, [
          ['tags', '1,2'],
          ['meta', '{"a":1}'],
        ])
      ).json(),
    ).toEqual({ body });
  });

  test("encoding's contentType limits the types of a file", async () => {
    const file = { type: 'string', format: 'binary' };
    const media = {
      schema: object({ a: file, b: { type: 'array', items: file } }),
      encoding: { a: { contentType: 'image/png, text/*' }, b: { contentType: 'application/json' } },
    };
    const served = await serve(
      openApi({ '/r': { post: { requestBody: { content: { 'multipart/form-data': media } } } } }),
    );
    const sent = (name, type) => post(served, [[name, new Blob(['x'], { type }), 'f']]);
    expect([(await sent('a', 'image/png')).status, (await sent('a', 'text/csv')).status]).toEqual([200, 200]);
    expect((await (await sent('a', 'image/gif')).json()).errors).toMatchObject([
      { pointer: '/a', code: 'mediaType', params: { allowed: ['image/png', 'text/*'] } },
    ]);
  });

  test('Swagger: collectionFormat, keywords on the parameter, and a body', async () => {
    const list = (name, collectionFormat, location = 'query') => ({
      name,
      in: location,
      ...integers,
      collectionFormat,
    });
    const parameters = [
      ...['csv', 'ssv', 'tsv', 'pipes', 'multi'].map((format) => list(format, format)),
      list('usual'),
      list('h', 'pipes', 'header'),
      { name: 'n', in: 'query', type: 'integer', required: true, maximum: 3, exclusiveMaximum: true },
      { name: 'b', in: 'body', required: true, schema: { $ref: '#/definitions/B' } },
    ];
    const definitions = { B: object({ a: { type: 'string', 'x-nullable': true } }) };
    const document = swagger({ '/r': { post: { parameters } } }, { basePath: '/v1/', definitions });
    const { send } = await serve(document);
    const answer = await send({
      url: '/v1/r?csv=1,2&ssv=1+2&tsv=1%092&pipes=1|2&multi=1&multi=2&usual=1,2&n=2',
      headers: { h: '1|2' },
      json: { a: null },
    });
    const both = [1, 2];
    expect(answer.json).toEqual({
      query: { csv: both, ssv: both, tsv: both, pipes: both, multi: both, usual: both, n: 2 },
      headers: { h: both },
      body: { a: null },
    });
    expect((await send({ url: '/v1/r?n=3', json: { a: 1 } })).errors).toEqual([
      'query /n exclusiveMaximum',
      'body /a type',
    ]);
    expect(warningsOf(document)).toEqual([]);
  });

  test('Swagger: formData with a file', async () => {
    const parameters = [
      { name: 'n', in: 'formData', type: 'integer' },
      { name: 'f', in: 'formData', type: 'file', required: true },
    ];
    const served = await serve(swagger({ '/r': { post: { consumes: ['multipart/form-data'], parameters } } }));
    expect(
      (
        await (
          await post(served, [
            ['n', '1'],
            ['f', new Blob(['x']), 'f.txt'],
          ])
        ).json()
      ).body.n,
    ).toBe(1);
    expect((await (await post(served, [['f', 'text']])).json()).errors).toMatchObject([
      { pointer: '/f', code: 'type' },
    ]);
    expect((await served.send({ headers: form, text: 'n=1' })).status).toBe(415);
  });

  test('OpenAPI 3.2: further methods, and the query as a whole', async () => {
    const content = { [form['content-type']]: { schema: object({ n: integer }, { additionalProperties: false }) } };
    const operation = { parameters: [{ name: 'q', in: 'querystring', content }] };
    const document = openApi(
      { '/r': { query: operation, additionalOperations: { COPY: operation, FLY: {} } } },
      { openapi: '3.2.0' },
    );
    const { send } = await serve(document);
    expect((await send({ method: 'COPY', url: '/r?n=1' })).json).toEqual({ query: { n: 1 } });
    expect((await send({ method: 'COPY', url: '/r?m=1' })).errors).toEqual(['query /m additionalProperties']);
    expect(Object.keys(loadOpenApi(document))).toEqual(['QUERY /r', 'COPY /r']);
  });

  test('every server is guarded, with each value of its variables', async () => {
    const variables = { host: { default: 'a' }, version: { default: 'v1', enum: ['v1', 'v2'] } };
    const servers = [
      { url: 'https://{host}.example.invalid/api/{version}', variables },
      { url: './beta/' },
      { url: 'example.invalid:8080/old' },
    ];
    const served = await serve(getting([parameter('query', 'n', integer, { required: true })], '/r', { servers }));
    expect(await statuses(served, ['/api/v1/r', '/api/v2/r', '/beta/r', '/old/r', '/api/v2/x', '/health'])).toEqual([
      400, 400, 400, 400, 404, 200,
    ]);
  });

  test.each(['https://{host}/{tenant}', '{scheme}://{host}/{tenant}/', '/{tenant}'])(
    'a variable with no enum takes any value in %s, and claims other paths only under its default',
    async (url) => {
      const variables = { scheme: { default: 'https' }, host: { default: 'a.invalid' }, tenant: { default: 'demo' } };
      const document = getting([parameter('path', 'id', integer)], '/r/{id}', { servers: [{ url, variables }] });
      const served = await serve(document);
      expect(await statuses(served, ['/demo/r/x', '/acme/r/x', '/demo/x', '/acme/x', '/health'])).toEqual([
        400, 400, 404, 200, 200,
      ]);
      expect((await served.send({ url: '/demo/r/1' })).json.params).toEqual({ id: 1 });
      expect((await served.send({ url: '/acme/r/1' })).json.params).toEqual({ tenant: 'acme', id: 1 });
      expect(await statuses(await serve(document, { basePath: '/demo' }), ['/acme/r/x'])).toEqual([200]);
    },
  );

  test.each([
    ['/{a}{b}', '/xy/r'],
    ['/{a}/{a}', '/q/q/r'],
    ['/v{a}.{api-version}', '/v2.3/r'],
    ['/{a}/{whole}', '/q/c/d/r'],
  ])('the variables of %s are guarded at %s', async (url, path) => {
    const defaults = { a: 'x', b: 'y', 'api-version': '1', whole: 'c/d' };
    const variables = Object.fromEntries(Object.entries(defaults).map(([name, value]) => [name, { default: value }]));
    const document = getting([parameter('query', 'n', integer, { required: true })], '/r', {
      servers: [{ url, variables }],
    });
    expect(await statuses(await serve(document), [path, '/health'])).toEqual([400, 200]);
  });

  test("a path's or an operation's servers replace the document's, and basePath replaces all", async () => {
    const at = (url) => ({ servers: [{ url }] });
    const get = { parameters: [parameter('query', 'n', integer, { required: true })] };
    const document = openApi(
      { '/a': { ...at('/path'), get }, '/b': { ...at('/path'), get: { ...get, ...at('/own') } }, '/c': { get } },
      at('/v1'),
    );
    expect(await statuses(await serve(document), ['/path/a', '/own/b', '/v1/c', '/v1/a', '/path/b'])).toEqual([
      400, 400, 400, 404, 404,
    ]);
    expect(await statuses(await serve(document, { basePath: '/x' }), ['/x/a', '/x/b', '/x/c', '/v1/c'])).toEqual([
      400, 400, 400, 200,
    ]);
  });

  test('undocumented paths and methods are refused unless the app says otherwise', async () => {
    const served = await serve(getting([]));
    expect(await statuses(served, ['/x'])).toEqual([404]);
    expect(await served.send({ method: 'PUT' })).toMatchObject({ status: 405, headers: { allow: 'GET, HEAD' } });
    expect(await statuses(await serve(getting([]), { unmatched: 'next' }), ['/x'])).toEqual([200]);
    expect(await statuses(await serve(getting([]), { ignorePaths: ['/x'] }), ['/x', '/y'])).toEqual([200, 404]);
    expect(await statuses(await serve(openApi({}, { servers: [{ url: '/v1' }] })), ['/v1/x', '/x'])).toEqual([
      404, 200,
    ]);
  });

  test('options of configure apply, but for the dialect', async () => {
    const adapter = framework.adapter.configure({ unknownProperties: 'reject', requireAll: true, dialect: '2020-12' });
    const document = openApi({
      '/none': { get: {} },
      '/r': { get: { parameters: [parameter('query', 'n', { minimum: 1, exclusiveMinimum: true })] } },
    });
    const served = await serving({ ...framework, adapter }, document);
    expect(await statuses(served, ['/none', '/none?a=1', '/r', '/r?a=1'])).toEqual([200, 400, 200, 400]);
  });

  test.each(['{ type: strng }', "{ pattern: '(' }", "{ $ref: '#/gone' }"])(
    'the mistake %s fails its own operation, or start-up with precompile',
    async (schema) => {
      const path = saved({
        'a.yaml': `openapi: 3.0.0\npaths:\n  /ok: { get: {} }\n  /r:\n    get:\n      parameters:\n        - { name: a, in: query, schema: ${schema} }`,
      });
      expect(await statuses(await serve(path), ['/ok', '/r'])).toEqual([200, 500]);
      expect(() => framework.adapter.validateOpenApi(path, { precompile: true })).toThrow(/a\.yaml:7:43: /);
    },
  );

  test('one loaded contract works alone on a route', async () => {
    const document = taking(
      { $ref: '#/components/schemas/N' },
      { components: { schemas: { N: { ...integer, nullable: true } } } },
    );
    const { send } = await framework.serve((app) =>
      app.on('POST', '/r', framework.adapter.validate(loadOpenApi(document)['POST /r']), framework.handler()),
    );
    expect([(await send({ json: null })).status, (await send({ json: 'a' })).status]).toEqual([200, 400]);
  });
});
