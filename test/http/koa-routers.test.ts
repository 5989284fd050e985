import mount from 'koa-mount';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { info, openApi } from '../openapi/documents.js';
import { routings } from '../support/frameworks.js';
import { integer, object } from '../support/schemas.js';

const byId = { params: object({ id: integer }) };
const parameters = [{ name: 'id', in: 'path', required: true, schema: integer }];

function watchWarnings() {
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.map(([message]) => message);
}

describe.each(routings.filter(({ kind }) => kind === 'koa'))('$name', (framework) => {
  const { Router, adapter } = framework;
  const table = (options?) => adapter.validateRoutes({ 'GET /people/:id': byId }, options);
  const people = (router, path = '') => router.get(`${path}/people/:id`, framework.handler());
  const under = (prefix, guard) => people(new Router({ prefix }).use(guard));
  const nested = (path, inner, prefix?) => new Router({ prefix }).use(path, inner.routes());
  const serve = (middleware) => framework.serve((app) => app.use(middleware));
  const mindsCase = !/router 1[23]/.test(framework.name);

  // Each gives the path that stands before `/people`, and the middleware for the app.
  const layouts = {
    'no prefix': ['', (guard) => under(undefined, guard).routes()],
    'a prefix': ['/api', (guard) => under('/api', guard).routes()],
    'a prefix that is set later': ['/api', (guard) => under(undefined, guard).prefix('/api').routes()],
    'a prefix that ends in a parameter': ['/api/acme', (guard) => under('/api/:tenant', guard).routes()],
    'a prefix that starts with a parameter': ['/acme/v1', (guard) => under('/:tenant/v1', guard).routes()],
    'a nested router': ['/api', (guard) => nested('/api', under(undefined, guard)).routes()],
    'three prefixes': ['/api/acme/v1', (guard) => nested('/:tenant', under('/v1', guard), '/api').routes()],
    'a parameter two routers up': [
      '/acme/api/v1',
      (guard) => nested('/:tenant', nested('/api', under('/v1', guard))).routes(),
    ],
    'the path /': ['', (guard) => people(new Router().use('/', guard)).routes()],
    'a path': ['/api', (guard) => people(new Router().use('/api', guard), '/api').routes()],
    'a path with a trailing slash': ['/api', (guard) => people(new Router().use('/api/', guard), '/api').routes()],
    'one of two paths': ['/b', (guard) => people(new Router().use(['/a', '/b'], guard), '/b').routes()],
    'a prefix and a path': [
      '/api/acme',
      (guard) => people(new Router({ prefix: '/api' }).use('/:tenant', guard), '/:tenant').routes(),
    ],
    'koa-mount and a prefix': ['/1/api', (guard) => mount('/1', under('/api', guard).routes())],
  };

  test.each(Object.keys(layouts))('router.use checks every spelling under %s', async (layout) => {
    const warnings = watchWarnings();
    const [prefix, build] = layouts[layout];
    const document = openApi({ '/people/{id}': { get: { parameters } } });
    for (const guard of [table(), adapter.validateOpenApi(document, { onWarning() {} })]) {
      const { send } = await serve(build(guard));
      for (const start of [prefix.toUpperCase(), prefix]) {
        expect((await send({ url: `${start}/people/x` })).errors, start).toEqual(['params /id type']);
        expect((await send({ url: `${start}/People/x/` })).errors, start).toEqual(['params /id type']);
        expect((await send({ url: `${start}/people/1` })).json.params, start).toEqual({ id: 1 });
      }
    }
    expect(warnings()).toEqual([]);
  });

  test('a table keeps to its own router', async () => {
    const outer = nested('/v1', under(undefined, table({ unmatched: 'reject' })));
    const { send } = await serve(people(people(outer, '/v10'), '/old/v1').routes());
    const statuses = ['/v1', '/v10', '/old/v1'].map(async (at) => (await send({ url: `${at}/people/x` })).status);
    expect(await Promise.all(statuses)).toEqual([400, 200, 200]);
  });

  test('a router that is nested twice is checked at both paths, and described at both', async () => {
    const inner = under(undefined, table());
    const outer = nested('/a', inner).use('/b/c', inner.routes());
    const { send } = await serve(outer.routes());
    for (const url of ['/a/people/x', '/b/c/people/x']) expect((await send({ url })).status).toBe(400);
    expect(Object.keys(adapter.openApiOf(outer, { info }).paths)).toEqual(['/a/people/{id}', '/b/c/people/{id}']);
  });

  test("a route at the prefix itself gets the prefix's parameters", async () => {
    const router = new Router({ prefix: '/people/:id' }).use(adapter.validateRoutes({ 'GET /pets': {} }));
    const { send } = await serve(router.get('/', adapter.validate(byId), framework.handler()).routes());
    expect((await send({ url: '/people/7' })).json.params).toEqual({ id: 7 });
  });

  test('a table in a wrapper is checked, with one warning where the router could skip it', async () => {
    const warnings = watchWarnings();
    const guard = table();
    const { send } = await serve(
      nested(
        '/api',
        under('/v1', (ctx, next) => guard(ctx, next)),
      ).routes(),
    );
    for (const id of ['x', 'y']) expect((await send({ url: `/api/v1/people/${id}` })).status).toBe(400);
    expect((await send({ url: '/API/v1/people/x' })).status).toBe(mindsCase ? 200 : 400);
    expect(warnings()).toEqual(mindsCase ? [expect.stringContaining('"/api/v1" in another letter case')] : []);
  });

  test('one contract under router.use is checked in every letter case, or there is a warning', async () => {
    const warnings = watchWarnings();
    const { send } = await serve(under('/api', adapter.validate({ query: object({ n: integer }) })).routes());
    expect((await send({ url: '/api/people/1?n=x' })).status).toBe(400);
    const { status } = await send({ url: '/API/people/1?n=x' });
    expect([status, warnings().length]).toEqual(mindsCase ? [200, 1] : [400, 0]);
  });

  test.runIf(!framework.name.includes('router'))('one contract keeps to the RegExp that it is used under', async () => {
    const router = new Router().use(/^\/a\//, adapter.validate({ query: object({ n: integer }) }));
    const { send } = await serve(people(people(router, '/a'), '/b').routes());
    expect((await send({ url: '/a/people/1?n=x' })).status).toBe(400);
    expect((await send({ url: '/b/people/1?n=x' })).status).toBe(200);
  });
});
