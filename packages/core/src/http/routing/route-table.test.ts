import { describe, expect, test } from 'vitest';
import { parseRouteKey, templateOf } from '../../contract/paths/route-key.js';
import { createRouteTable } from './route-table.js';

const tableOf = (keys, options?) =>
  createRouteTable(
    keys.map((key) => [key, key]),
    options,
  );

/** The key that a request reaches, or the kind of miss. */
function reach(keys, request, options?, mount?) {
  const [method, path] = request.split(' ');
  const found = tableOf(keys, options).find(method, path, mount);
  return found.kind === 'match' ? found.key : found.kind;
}

describe('keys', () => {
  test.each([
    ['/people/:id', '/people/a%20b', { id: 'a b' }],
    ['/people/{person-id}', '/people/7', { 'person-id': '7' }],
    ['/people/:"person-id"', '/people/7', { 'person-id': '7' }],
    ['/files/{name}.{ext}', '/files/A.tar.GZ', { name: 'A.tar', ext: 'GZ' }],
    ['/:from-:to', '/a-b-c', { from: 'a-b', to: 'c' }],
    ['/compare/{base}...{head}', '/compare/v1.0...v2', { base: 'v1.0', head: 'v2' }],
    ['/v:version/x', '/V2/x', { version: '2' }],
    ['/files/{id}:copy', '/files/7:copy', { id: '7' }],
    ['/People({id})', '/People(7)', { id: '7' }],
    ['/files/*path', '/files/a/b%2Fc/', { path: ['a', 'b/c', ''] }],
    ['/files/*path/raw', '/files/a/raw/raw/', { path: ['a', 'raw'] }],
    ['/files/{path+}', '/files/a/b', { path: ['a', 'b'] }],
    ['/files/*', '/files/', { 0: [''] }],
    ['/files*', '/filesystem/a', { 0: ['ystem', 'a'] }],
    ['/{*all}', '/', {}],
    ['/people{/:id}', '/people', {}],
    ['/people{/:id}', '/people/1', { id: '1' }],
    ['/people/:id?', '/people', {}],
    ['/:file{.:ext}', '/a.b', { file: 'a', ext: 'b' }],
    ['/:file.:ext?', '/a', { file: 'a' }],
    ['/café', '/caf%c3%a9', {}],
    ['/a\\:b', '/a:b', {}],
    ['/people/:id', '/people/%zz', { id: '%zz' }],
  ])('%s reads %s', (path, sent, params) => {
    const found = tableOf([`GET ${path}`]).find('GET', sent);
    expect(found.kind === 'match' && found.params).toEqual(params);
  });

  test.each([
    ['/people', /write a method/],
    ['GET people', /starts with "\/"/],
    ['GTE /people', /no method GTE/],
    ['GET /people/:id(\\d+)', /pattern in the contract/],
    ['GET /people/:id+', /not supported/],
    ['GET /people/:id*', /not supported/],
    ['GET /people?limit=1', /query/],
    ['GET /people/{id', /never closed/],
    ['GET /people/id}', /closes nothing/],
    ['GET /{a}{b}', /nothing stands between/],
    ['GET /*a/x/*b', /more than one wildcard/],
    ['GET /:__proto__', /__proto__/],
    [`GET /a${'{/b}'.repeat(9)}`, /too many optional/],
  ])('%s is refused at start-up', (key, message) => expect(() => tableOf([key])).toThrow(message));

  test('optional parts nested without end are refused', () => {
    expect(() => tableOf([`GET /a${'{/b'.repeat(20_000)}${'}'.repeat(20_000)}`])).toThrow(/too many optional/);
  });

  test('two keys for one route are refused', () => {
    expect(() => tableOf(['GET /a/:id', 'get /a/{name}'])).toThrow(/same route as "GET \/a\/:id"/);
    expect(() => tableOf(['GET /a', 'GET /a{/:id}'])).toThrow(/same route/);
  });

  test('custom methods are told apart', () => {
    const keys = ['POST /items:get', 'POST /items:delete'];
    expect(reach(keys, 'POST /items:delete')).toBe('POST /items:delete');
    expect(reach(keys, 'POST /items:other', { fromDocument: () => true })).toBe('unmatched');
  });

  test("a document's path has no syntax but its braces", () => {
    const options = { fromDocument: () => true };
    expect(reach(['GET /:a/(b)*'], 'GET /:a/(b)*', options)).toBe('GET /:a/(b)*');
    expect(reach(['GET /:a'], 'GET /x', options)).toBe('unmatched');
    expect(reach(['GET /a#one', 'GET /a#two'], 'GET /a', options)).toBe('GET /a#one');
  });

  test('a key can be written as OpenAPI paths', () => {
    const { method, variants } = parseRouteKey('get /files/:name{.:ext}');
    expect([method, ...variants.map(templateOf)]).toEqual(['GET', '/files/{name}.{ext}', '/files/{name}']);
  });
});

describe('the choice among routes', () => {
  const keys = [
    'GET /p/*rest',
    'GET /p/:id',
    'DELETE /p/:id',
    'GET /p/:id.json',
    'GET /p/me',
    'GET /p/ME',
    'GET /p/me/',
  ];

  test.each([
    ['GET /p/me', 'GET /p/me'],
    ['GET /p/ME', 'GET /p/ME'],
    ['GET /p/me/', 'GET /p/me/'],
    ['GET /P/Me', 'GET /p/me'],
    ['HEAD /p/me', 'GET /p/me'],
    ['DELETE /p/me', 'DELETE /p/:id'],
    ['GET /p/%6De', 'GET /p/:id'],
    ['GET /p/1.JSON', 'GET /p/:id.json'],
    ['GET /p/.json', 'GET /p/:id'],
    ['GET /p/1/', 'GET /p/:id'],
    ['GET /p/me/x', 'GET /p/*rest'],
    ['GET /p/a//b', 'GET /p/*rest'],
    ['DELETE /p//1', 'DELETE /p/:id'],
    ['GET /p//me', 'ambiguous'],
    ['GET /p', 'unmatched'],
  ])('%s reaches %s', (request, key) => expect(reach(keys, request)).toBe(key));

  test('a template on which routers differ is used only where nothing else matches', () => {
    expect(reach(['GET /:a-:b'], 'GET /x--')).toBe('GET /:a-:b');
    expect(reach(['GET /:a-:b', 'GET /:id'], 'GET /x--')).toBe('ambiguous');
  });

  test("HEAD's own key wins over GET's, and that over ALL's", () => {
    expect(reach(['GET /a', 'HEAD /a'], 'HEAD /a')).toBe('HEAD /a');
    expect(reach(['ALL /a', 'GET /a'], 'HEAD /a')).toBe('GET /a');
    expect(reach(['ALL /a', 'GET /a'], 'PUT /a')).toBe('ALL /a');
  });

  test('a miss lists the methods of every route with that path', () => {
    expect(tableOf(keys).find('PUT', '/p/me')).toMatchObject({ allowed: ['DELETE', 'GET', 'HEAD'] });
  });

  test('a very long path is matched', () => {
    const table = tableOf(['GET /:a-:b-:c/x', 'GET /*all/y']);
    expect(table.find('GET', `/${'-'.repeat(500_000)}/z`).kind).toBe('unmatched');
    expect(table.find('GET', `${'/a'.repeat(500_000)}/y`).kind).toBe('match');
  });
});

describe('base paths and mounts', () => {
  test.each(['/api', '/api/', 'api'])('the base path %s is a prefix of every key', (basePath) => {
    const table = tableOf(['GET /a', 'GET /'], { basePath });
    expect(table.find('GET', '/API/a')).toMatchObject({ key: 'GET /a' });
    expect(table.find('GET', '/api')).toMatchObject({ key: 'GET /' });
    expect(table.find('GET', '/api/b')).toEqual({ kind: 'unmatched', allowed: [], underBase: true });
    expect(table.find('GET', '/b', '/api')).toMatchObject({ underBase: true });
    expect(table.find('GET', '/apiary')).toMatchObject({ underBase: false });
    expect(table.find('GET', '/a')).toMatchObject({ kind: 'unmatched', underBase: false });
  });

  test('keys are relative to the mount or spell the whole path', () => {
    expect(reach(['GET /a/:id'], 'GET /a/1', {}, '/api')).toBe('GET /a/:id');
    expect(reach(['GET /api/a/:id', 'GET /:x/:y'], 'GET /a/1', {}, '/api')).toBe('GET /api/a/:id');
    expect(reach(['GET /:x/:y', 'GET /:x'], 'GET /1', {}, '/api')).toBe('GET /:x');
  });

  test('a mount that the sender names picks no other contract', () => {
    expect(reach(['GET /people/:id', 'GET /:id'], 'GET /1', {}, '/people')).toBe('ambiguous');
  });
});

describe('ignorePaths', () => {
  const keys = ['GET /people/:id', 'GET /:page', 'GET /internal/:id'];
  const options = { ignorePaths: ['/health', '/internal/', /\.png$/g, /^\/people\/export$/] };

  test.each([
    ['/health', 'ignored'],
    ['/health/a/b', 'ignored'],
    ['/HEALTH/a/b', 'ignored'],
    ['/internal/1', 'ignored'],
    ['/a/b/c.png', 'ignored'],
    ['/people/export', 'ignored'],
    ['/healthy', 'GET /:page'],
    ['/HEALTH', 'GET /:page'],
    ['/%68ealth', 'GET /:page'],
    ['/people/1.png', 'GET /people/:id'],
    ['/health/../people/1', 'unmatched'],
    ['/health/%2E%2e/people/1', 'unmatched'],
  ])('%s is %s', (path, outcome) => expect(reach(keys, `GET ${path}`, options)).toBe(outcome));

  test('a global pattern gives the same answer each time', () => {
    const table = tableOf([], options);
    expect([1, 2].map(() => table.find('GET', '/a.png').kind)).toEqual(['ignored', 'ignored']);
  });

  test('a path outside the base path is left to other tables', () => {
    expect(reach(keys, 'GET /v2/people/1.png', { ...options, basePath: '/v1' })).toBe('unmatched');
  });

  test('a mount that the sender names ignores nothing', () => {
    expect(reach(keys, 'GET /people/1', options, '/health')).toBe('GET /people/:id');
  });

  test.each(['', 'health', '/docs/*', 7])('%j is refused', (rule) => {
    expect(() => tableOf([], { ignorePaths: [rule] })).toThrow(/ignorePaths/);
  });
});
