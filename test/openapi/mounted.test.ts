import { toOpenApi } from '@routepact/core/openapi';
import mount from 'koa-mount';
import { describe, expect, test } from 'vitest';
import { contracts } from '../../examples/contracts.js';
import { routings } from '../support/frameworks.js';
import { integer, object } from '../support/schemas.js';
import { expectSound, info, openApi } from './documents.js';

const keysOf = ({ paths }) =>
  Object.entries(paths).flatMap(([path, item]) =>
    Object.keys(item)
      .filter((name) => !name.startsWith('x-'))
      .map((method) => `${method.toUpperCase()} ${path}`),
  );
const pass = () => {};

describe.each(routings)('$name', ({ kind, library, Router, adapter }) => {
  const { validate, route, validateRoutes, validateOpenApi, openApiOf } = adapter;
  const isKoa = kind === 'koa';
  const newApp = () => (isKoa ? new library() : library());
  const newRouter = () => (isKoa ? new Router() : library.Router());
  const usable = (router) => (isKoa ? router.routes() : router);
  const keys = (mounted) => keysOf(openApiOf(mounted, { info }));

  test('routes give the document that their table gives', () => {
    const router = newRouter();
    for (const [key, contract] of Object.entries(contracts)) {
      const [method, path] = key.split(' ');
      router[method.toLowerCase()](path, route(contract, pass));
    }
    router.get('/plain', pass);
    expect(openApiOf(newApp().use(usable(router)), { info })).toEqual(toOpenApi(contracts, { info }));
    expect(openApiOf(newApp().use(validateRoutes(contracts)), { info })).toEqual(toOpenApi(contracts, { info }));
    expect(keys(newApp())).toEqual([]);
  });

  test('nested routers give whole paths', async () => {
    const [outer, inner] = [newRouter(), newRouter()];
    inner.get('/', validate({}), pass).all('/:id', validate({}), pass);
    outer.use('/api/v1.0/:shop/items', usable(inner)).use(['/a', '/b'], usable(newRouter().put('/x', validate({}))));
    const document = openApiOf(newApp().use(usable(outer)), { info });
    const items = '/api/v1.0/{shop}/items';
    expect(keysOf(document)).toEqual([
      `GET ${items}`,
      ...['GET', 'POST', 'PUT', 'PATCH', 'DELETE'].map((method) => `${method} ${items}/{id}`),
      'PUT /a/x',
      'PUT /b/x',
    ]);
    await expectSound(document);
  });

  test('tables and documents count, with keys below the mount or whole', () => {
    const router = newRouter().use('/api', validateRoutes({ 'GET /a': {}, 'GET /api/b': {} }));
    const app = newApp()
      .use(usable(router))
      .use(validateOpenApi(openApi({ '/c': { get: {} } }, { servers: [{ url: '/v2' }] })));
    expect(keys(app)).toEqual(['GET /api/a', 'GET /api/b', 'GET /v2/c']);
  });

  test('decorated methods count', () => {
    class People {
      show() {}
    }
    const descriptor = Object.getOwnPropertyDescriptor(People.prototype, 'show');
    const decorated = [adapter.Validate({ summary: 'Show' }), adapter.Get('/:id')].reduce(
      (last, decorate) => decorate(People.prototype, 'show', last) ?? last,
      descriptor,
    );
    Object.defineProperty(People.prototype, 'show', decorated);
    adapter.Controller('/people')(People);
    const { paths } = openApiOf(newApp().use(usable(adapter.controllers(new People()))), { info });
    expect(paths).toMatchObject({ '/people/{id}': { get: { summary: 'Show' } } });
  });

  test('all the contracts on the way to a route are joined, each with its own options', () => {
    const router = newRouter().get('/before', validate({}));
    router.use(validate({ headers: object({ tenant: integer }), security: [{ a: [] }] }, { security: false }));
    const old = validate(
      { query: object({ n: { ...integer, nullable: true } }), security: [{ b: [] }] },
      { dialect: 'openapi-3.0', security: false },
    );
    router.get('/after', old, route({ summary: 'After' }, pass));
    const { paths } = openApiOf(router, { info });
    expect(paths['/before'].get.parameters).toBeUndefined();
    expect(paths['/after'].get).toMatchObject({
      summary: 'After',
      security: [{ a: [], b: [] }],
      parameters: [{ schema: { type: ['integer', 'null'] } }, { name: 'tenant' }],
    });
  });

  test('an app within an app must be given with its path', () => {
    const inner = newApp().use(usable(newRouter().get('/x', validate({}))));
    const app = isKoa ? newApp().use(mount('/admin', inner)) : newApp().use('/admin', inner);
    app.use(validateRoutes({ 'GET /y': {} }));
    expect(() => keys(app)).toThrow(/hides its routes.*'\/admin': admin/);
    expect(keys({ '/': app, '/admin': inner })).toEqual(['GET /y', 'GET /admin/x']);
    if (!isKoa) expect(keys([app, inner])).toEqual(['GET /y', 'GET /admin/x']);
  });

  test.skipIf(isKoa)('a mount path that is a pattern must be given, unless nothing below it has a contract', () => {
    const router = newRouter().get('/x', validate({}));
    const app = newApp()
      .use(/^\/v\d/, router)
      .use(/^\/static/, newRouter().get('/y', pass));
    expect(() => keys(app)).toThrow(/does not tell the path.*GET \/x/);
    expect(keys({ '/': app, '/v1': router })).toEqual(['GET /v1/x']);
  });

  test('what can not be described is refused', () => {
    expect(() => keys(newRouter().get(/^\/a$/, validate({})))).toThrow(/RegExp/);
    expect(() => keys(contracts)).toThrow(/use toOpenApi/);
    const circle = {};
    circle['/a'] = [circle];
    expect(() => keys(circle)).toThrow(/contain themselves/);
    expect(() => keys(undefined)).toThrow(/takes an app or a router/);
  });
});
