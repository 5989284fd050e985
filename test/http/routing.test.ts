import fc from 'fast-check';
import mount from 'koa-mount';
import { describe, expect, test } from 'vitest';
import { frameworks, routings } from '../support/frameworks.js';
import { fuzzRuns, fuzzSeed } from '../support/fuzz.js';

// The most specific first, as an app must register them.
const ROUTES = [
  'GET /',
  'GET /people/me',
  'GET /people/:id',
  'DELETE /people/:id',
  'POST /people',
  'GET /people/:id/pets/:pet',
  'GET /spans/:from-:to',
  'GET /spans/:name',
  'GET /docs/:name.:ext',
  'GET /files/index',
  'GET /files/*rest',
  'GET /caf%C3%A9',
];

/** Each contract fills in its own route's name, so that a handler can tell which one checked its request. */
function tableUnder(prefix) {
  const contractOf = (route) => ({ params: {}, query: { properties: { checkedAs: { default: route } } } });
  return Object.fromEntries(ROUTES.map((route) => [route.replace(' ', ` ${prefix}`), contractOf(route)]));
}

describe.each(routings)('$name', (framework) => {
  const { validateRoutes } = framework.adapter;
  const isExpress = framework.kind === 'express';
  const newRouter = () => (isExpress ? framework.library.Router() : new framework.Router());
  const hasOldWildcard = /Express 4|router 1[23]/.test(framework.name);
  // The older routers get fewer generated requests, to keep the suite quick.
  const runs = frameworks.includes(framework) ? 300 : 120;
  const middlewareOf = (router) => (isExpress ? router : router.routes());

  function routes(reached) {
    const router = newRouter();
    for (const route of ROUTES) {
      const [method, path] = route.split(' ');
      const handler = framework.handler(({ valid, incoming }) => {
        const { tenant: _, ...params } = incoming.params;
        reached.push({ route, valid, params });
        return {};
      });
      router[method.toLowerCase()](hasOldWildcard ? path.replace('*rest', isExpress ? '*' : ':rest+') : path, handler);
    }
    return middlewareOf(router);
  }

  /** Cuts the prefix off the path, as Express's routers and koa-mount do. */
  const mounted = (prefix, ...middleware) =>
    isExpress ? newRouter().use(prefix, ...middleware) : mount(prefix, middleware);
  const nested = (prefix, inner) => middlewareOf(newRouter().use(prefix, inner));

  const layouts = {
    'on the app': ['', (router) => [validateRoutes(tableUnder('')), router]],
    'on the app, above a mount': ['/api', (router) => [validateRoutes(tableUnder('/api')), mounted('/api', router)]],
    'on the app, above nested routers': [
      '/api/acme',
      (router) => [validateRoutes(tableUnder('/api/:tenant')), mounted('/api', nested('/:tenant', router))],
    ],
    'with a base path': [
      '/api/v1',
      (router) => [validateRoutes(tableUnder(''), { basePath: '/api/v1' }), nested('/api', nested('/v1', router))],
    ],
    'mounted, with relative keys': ['/api', (router) => [mounted('/api', validateRoutes(tableUnder('')), router)]],
    'mounted twice, with whole keys': [
      '/api/v1',
      (router) => [mounted('/api', mounted('/v1', validateRoutes(tableUnder('/api/v1')), router))],
    ],
    'mounted beside its routers': [
      '/api/acme',
      (router) => [
        mounted('/api', validateRoutes(tableUnder('/:tenant'))),
        mounted('/api', nested('/:tenant', router)),
      ],
    ],
    'within a nested router': [
      '/api/acme',
      (router) => [nested('/api/:tenant', middlewareOf(newRouter().use(validateRoutes(tableUnder('')), router)))],
    ],
    'at a path with a parameter': [
      '/api/acme',
      (router) => [
        middlewareOf(
          newRouter()
            .use('/api/:tenant', validateRoutes(tableUnder('')))
            .use('/api/:tenant', router),
        ),
      ],
    ],
  };

  test.each(Object.keys(layouts))('a handler only sees what its own contract has checked: %s', async (layout) => {
    const [prefix, build] = layouts[layout];
    const reached = [];
    const { send } = await framework.serve((app) => app.use(...build(routes(reached))));
    const seen = new Set();
    await fc.assert(
      fc.asyncProperty(requestsUnder(prefix), async (sent) => {
        reached.length = 0;
        const { status } = await send(sent);
        expect(status).toBeLessThan(500);
        for (const { route, valid, params } of reached) {
          seen.add(route);
          expect(valid?.query.checkedAs).toBe(route);
          if (!route.includes('*')) expect(valid.params).toMatchObject(params);
        }
      }),
      { seed: fuzzSeed, numRuns: fuzzRuns(runs), examples: oddTargets(prefix).map((url) => [{ method: 'GET', url }]) },
    );
    // The property means nothing unless the requests reach handlers.
    expect(seen.size).toBeGreaterThanOrEqual(ROUTES.length - 2);
  });

  const person = { params: { properties: { id: { type: 'integer' } } } };
  const serve = (options, prefix = '/api') =>
    framework.serve((app) => {
      app.use(validateRoutes({ 'GET /people/{id}': person, 'PUT /people/me': {} }, { basePath: prefix, ...options }));
      app.use(framework.handler());
    });

  test.each([
    '/API/People/x/',
    '/api//people/x',
    '/api/people\\x#f',
    'http://example.test/api/people/x',
    '/api/people/x?/health',
    '/api/people/x.png',
  ])('%s is validated', async (url) => {
    const { send } = await serve({ ignorePaths: ['/health', /\.png$/] });
    expect((await send({ url })).errors).toEqual(['params /id type']);
    expect((await send({ url, method: 'HEAD' })).status).toBe(400);
  });

  test('unmatched requests under the base path can be refused', async () => {
    const { send } = await serve({ unmatched: 'reject', ignorePaths: ['/api/health'] });
    const statusOf = async (method, url) => (await send({ method, url })).status;
    expect(await statusOf('GET', '/api/pets')).toBe(404);
    expect(await statusOf('GET', '/apiary')).toBe(200);
    expect(await statusOf('GET', '/api/health/live')).toBe(200);
    expect(await statusOf('GET', '/api/healthy')).toBe(404);
    expect(await statusOf('OPTIONS', '/api/people/1')).toBe(200);
    const { status, headers } = await send({ method: 'POST', url: '/api/people/me' });
    expect([status, headers.allow]).toEqual([405, 'GET, HEAD, PUT']);
  });

  test.runIf(isExpress)('a mount that Express cuts off too long hides no route', async () => {
    const { send } = await framework.serve((app) => {
      app.use('/:tenant', validateRoutes({ 'GET /people/:id': person }));
      app.on('GET', '/:tenant/people/:id', framework.handler());
    });
    for (const url of ["/o'h/xx/people/x#", "http://h/o'h/xx/people/x", 'http://h:x/ab/people/x']) {
      expect([400, 404], url).toContain((await send({ url })).status);
    }
  });

  test('a fragment does not turn the path below a mount into another', async () => {
    const reached = [];
    const { send } = await framework.serve((app) =>
      app.use(validateRoutes(tableUnder('/api/:tenant')), mounted('/api', nested('/:tenant', routes(reached)))),
    );
    for (const url of [
      '/api//a@b/t/people/1#',
      '/api///a@b/t/people/1#',
      "/api/o'h/x/people/1#",
      "http://h/api/o'h/x/people/1",
    ]) {
      expect((await send({ url })).status, url).toBe(404);
    }
    expect(reached).toEqual([]);
  });
});

/** Spellings that are too rare for a short run to meet. */
function oddTargets(prefix) {
  return [
    `${prefix}'#/x?y`,
    `${prefix}'/xx/people/7?${prefix}%27#`,
    `http://example.test${prefix}'/caf%C3%A9`,
    `${prefix}///people%2F;@#/x?y`,
    `${prefix}///%zz@b/people/7#`,
    `${prefix.replace('/api', '/api/')}/spans/a--`,
  ];
}

/** Requests for the routes, each respelt in a few ways. */
function requestsUnder(prefix) {
  const usually = (usual, ...odd) => fc.oneof({ weight: 9, arbitrary: fc.constant(usual) }, fc.constantFrom(...odd));
  const value = fc.oneof(
    fc.constantFrom('7', 'a', 'me', 'index'),
    fc.string({
      unit: fc.constantFrom(...'ab-.;:@', "'", '%2F', '%41', '%zz', '\xe9', '\xa0'),
      minLength: 1,
      maxLength: 4,
    }),
  );
  const escapeFirst = (text) => `%${text.charCodeAt(0).toString(16)}${text.slice(1)}`;
  const segment = (text) =>
    fc
      .tuple(value, value)
      .map((values) => text.replace(/[:*]\w+/g, () => values.pop()))
      .chain((filled) => usually(filled, filled.toUpperCase(), filled.toLowerCase(), escapeFirst(filled), `${filled}'`))
      .chain((spelt) =>
        usually('/', '//', '///', '\\', '/./', '/x/../', '%2F', '//a@b/', '/x/').map((slash) => slash + spelt),
      );
  return fc.constantFrom(...ROUTES).chain((route) => {
    const [method, path] = route.split(' ');
    const url = fc.tuple(
      usually('', 'http://example.test', 'HTTP://u@example.test:80'),
      ...(prefix + path).split('/').filter(Boolean).map(segment),
      usually('', '/', '//', '/.', ';a', '\\'),
      usually('', '?', '?a=/people/me', '?\xa0'),
      fc.constantFrom('', '', '#', '#/x?y'),
    );
    return fc.record({
      method: usually(method, 'HEAD', 'DELETE', 'POST'),
      url: url.map((pieces) => pieces.join('').replace(/^(?!\/|http)/i, '/')),
    });
  });
}
