import {
  documentOf,
  get,
  gets,
  integer,
  list,
  object,
  ok,
  parameter,
  post,
  type Scenario,
  string,
} from '../comparison.js';

const id = parameter('path', 'id', integer);
const rest = parameter('path', 'rest', string);
const paths = () => ({
  '/': get(),
  '/books': { ...post(object({})), ...get(parameter('query', 'n', integer)), summary: 'Books' },
  '/books/{id}': { parameters: [id], get: { operationId: 'read', responses: ok }, delete: { responses: ok } },
  '/books/new': get(),
  '/books/{id}:lend': get(id),
  '/books:search': get(),
  '/shelves/{shelf-name}/{ids}': get(parameter('path', 'shelf-name', string), parameter('path', 'ids', list(integer))),
  '/scans/{name}.{kind}': get(parameter('path', 'name', string), parameter('path', 'kind', { enum: ['png'] })),
  '/a/{rest}*': get(rest),
  '/b/{rest}(*)': get(rest),
  '/c/{id}/in/{rest}(*)': get(id, rest),
  '/slash/': get(),
});
const under = (...servers: object[]) => documentOf(paths(), { servers });
const v1 = () => under({ url: '/v1' });

export const routing: Scenario[] = [
  {
    name: 'paths',
    options: () => ({ apiSpec: v1() }),
    routes: ['/v1/books/:id', '/v1/shelves/:name/:ids'],
    exchanges: [
      ...gets(
        '/v1',
        '/v1/',
        '/v1/books',
        '/v1/books/',
        '/v1/BOOKS',
        '/v1/nothing',
        '/v1/nothing?a=1',
        '/other',
        '/v10/books',
      ),
      ...gets(
        '/v1/books/7',
        '/v1/books/0',
        '/v1/books/x',
        '/v1/books/1.5',
        '/v1/books/new',
        '/v1/books/%zz',
        '/v1/books/7/',
      ),
      ...gets(
        '/v1/books/7:lend',
        '/v1/books:search',
        '/v1/books:other',
        '/v1/shelves/a%20b/1,2',
        '/v1/shelves/a/1',
        '/v1/shelves/a/1,x',
      ),
      ...gets(
        '/v1/shelves/a%2Fb/1%2C2',
        '/v1/scans/p.png',
        '/v1/scans/p.gif',
        '/v1/slash',
        '/v1/slash/',
        '/v1//books',
        '/V1/books?n=x',
      ),
      ...gets(
        '/v1/a/x',
        '/v1/a/x/y',
        '/v1/a/',
        '/v1/a',
        '/v1/b/x',
        '/v1/b/x/y',
        '/v1/b/',
        '/v1/b',
        '/v1/c/1/in/x/y',
        '/v1/c/x/in/y',
      ),
      { method: 'PUT', url: '/v1/books' },
      { method: 'PUT', url: '/v1/books/1' },
      { method: 'DELETE', url: '/v1/books/new' },
      { method: 'HEAD', url: '/v1/books' },
      { method: 'OPTIONS', url: '/v1/books' },
    ],
  },
  {
    name: 'no server',
    options: () => ({ apiSpec: documentOf(paths()) }),
    exchanges: gets('/', '/books', '/nothing'),
  },
  {
    name: 'several servers and their variables',
    options: () => ({
      apiSpec: under(
        { url: 'https://example.com/api/' },
        {
          url: 'http://{host}:{port}/{stage}/x',
          variables: {
            host: { default: 'h' },
            port: { default: '80' },
            stage: { default: 'dev', enum: ['dev', 'prod'] },
          },
        },
        { url: '/t/{tenant}', variables: { tenant: { default: 'main' } } },
      ),
    }),
    exchanges: gets(
      '/api/books/1',
      '/api/no',
      '/dev/x/books/1',
      '/prod/x/books/x',
      '/qa/x/books/x',
      '/t/main/books/1',
      '/t/main/no',
      '/t/other/no',
      '/t/other/books/x',
    ),
  },
  {
    name: 'servers of a path',
    options: () => ({
      apiSpec: documentOf({ '/books': { servers: [{ url: '/own' }], ...get() } }, { servers: [{ url: '/v1' }] }),
    }),
    exchanges: gets('/v1/books', '/own/books'),
  },
  {
    name: 'ignorePaths as a RegExp',
    options: () => ({ apiSpec: v1(), ignorePaths: /\/books$|health/ }),
    exchanges: gets('/v1/books?n=x', '/v1/health', '/v1/books/x', '/v1/no'),
  },
  {
    name: 'ignorePaths as a function',
    options: () => ({ apiSpec: v1(), ignorePaths: (path: string) => path === '/v1/books/x' }),
    exchanges: gets('/v1/books/x', '/v1/books/y'),
  },
  {
    name: 'ignoreUndocumented',
    options: () => ({ apiSpec: v1(), ignoreUndocumented: true }),
    exchanges: [
      ...gets('/v1/no', '/v1/books/x'),
      { method: 'PUT', url: '/v1/books' },
      { method: 'HEAD', url: '/v1/books?n=x' },
    ],
  },
  {
    name: 'validateRequests: false',
    options: () => ({ apiSpec: v1(), validateRequests: false }),
    routes: ['/v1/books/:id'],
    exchanges: [...gets('/v1/no', '/v1/books/x', '/v1/books/1', '/v1/books?z=1'), { url: '/v1/books', text: 'x' }],
  },
  ...[false, true].flatMap((useRequestUrl) =>
    [v1, () => documentOf(paths())].map(
      (apiSpec, index): Scenario => ({
        name: `in a router, ${index ? 'without' : 'with'} a server, useRequestUrl: ${useRequestUrl}`,
        options: () => ({ apiSpec: apiSpec(), useRequestUrl }),
        mount: (app, { express, validator, report }) =>
          app.use('/v1', express.Router().use(validator).get('/books/:id', report).use(report)),
        exchanges: [
          ...gets('/v1/books/1', '/v1/books/x', '/v1/no', '/v1/books?n=x', '/v1/books?z=1'),
          { method: 'PUT', url: '/v1/books' },
        ],
      }),
    ),
  ),
  {
    name: 'routers below the validator',
    options: () => ({ apiSpec: v1() }),
    mount: (app, { express, validator, report }) =>
      app
        .use(validator)
        .use('/v1/books', express.Router().get('/:id', report))
        .use('/v1/shelves/:name', express.Router({ mergeParams: true }).get('/:ids', report)),
    exchanges: gets('/v1/books/1', '/v1/books/x', '/v1/shelves/a/1,2'),
  },
  {
    name: 'on one route',
    options: () => ({ apiSpec: v1() }),
    mount: (app, { validator, report }) => app.get('/v1/books/:id', validator, report),
    exchanges: gets('/v1/books/1', '/v1/books/2', '/v1/books/x'),
  },
  {
    name: 'two documents',
    options: () => ({ apiSpec: v1() }),
    mount(app, { library, validator, report }) {
      const apiSpec = documentOf(
        { '/books/{id}': get(parameter('path', 'id', string)) },
        { servers: [{ url: '/v2' }] },
      );
      app.use(validator, library.middleware({ apiSpec })).get('/:version/books/:id', report);
    },
    exchanges: gets('/v1/books/1', '/v2/books/1', '/v1/books/x', '/v2/books/x', '/v2/books', '/v3/books/1'),
  },
  {
    name: 'strict and case-sensitive routing',
    options: () => ({ apiSpec: v1() }),
    mount: (app, { validator, report }) =>
      app.enable('strict routing').enable('case sensitive routing').use(validator, report),
    exchanges: gets('/v1/books', '/v1/books/', '/v1/Books', '/v1/slash', '/v1/slash/'),
  },
  {
    name: 'a promised document',
    options: () => ({ apiSpec: new Promise((resolve) => setTimeout(resolve, 20, v1())) }),
    exchanges: gets('/v1/books/1', '/v1/books/x'),
  },
];
