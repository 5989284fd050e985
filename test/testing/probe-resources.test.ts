import { randomUUID } from 'node:crypto';
import { loadOpenApi } from '@routepact/core/openapi';
import { probe } from '@routepact/core/testing';
import { describe, expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.js';
import { fuzzSeed as seed } from '../support/fuzz.js';
import { object } from './probe-contracts.js';

const text = { type: 'string', minLength: 3, maxLength: 40 };
const uuid = { type: 'string', format: 'uuid' };

/** A request listener from handlers that return `[status, body, headers]`, or nothing for a 404. */
function appOf(handlers) {
  const routes = Object.entries<(...given) => never>(handlers).map(([key, handler]) => {
    return { pattern: new RegExp(`^${key.replace(/\{\w+\}/g, '([^/]+)')}$`), handler };
  });
  return async (request, response) => {
    const [path, query] = request.url.split('?');
    const line = `${request.method} ${path}`;
    const { pattern, handler } = routes.find(({ pattern }) => pattern.test(line));
    const sent = await new Response(Buffer.concat(await request.toArray())).json().catch(() => ({}));
    const input = { ...Object.fromEntries(new URLSearchParams(query)), ...(sent as object) };
    const [status, body, headers] = handler(input, ...pattern.exec(line).slice(1)) || [404];
    response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
  };
}

const post = (properties) => ({ body: object(properties) });
const at = (properties, more = {}) => ({ params: object(properties), ...more });

test('a tracker with UUIDs, snake case, bare Locations and resources that only lists show is reached in full', async () => {
  const me = { uuid: randomUUID(), login: 'root-user' };
  const users = new Map(
    [me, ...['bob', 'eve'].map((login) => ({ uuid: randomUUID(), login }))].map((user) => [user.uuid, user]),
  );
  const [projects, issues, members, labels] = [new Map(), new Map(), new Set(), new Set()];
  const issueAt = (key, number) => projects.has(key) && issues.get(`${key}/${number}`);
  let count = 7000;
  const table = {
    'DELETE /v2/sessions/current': [{}, () => users.delete(me.uuid) && [204]],
    'DELETE /v2/users/{user_id}': [at({ user_id: uuid }), (_, id) => users.delete(id) && [204]],
    'GET /v2/users': [{}, () => [200, { count: users.size, results: [...users.values()] }]],
    'GET /v2/whoami': [{}, () => [200, { user: me }]],
    'GET /v2/avatars/{login}': [at({ login: text }), (_, login) => login === 'bob' && [200, {}]],
    'GET /v2/regions': [{}, () => [200, ['eu-north', 'ap-south']]],
    'POST /v2/projects': [
      post({ key: { type: 'string', pattern: '^[A-Z]{5}$' }, region: text, owner: object({ uuid }) }),
      ({ key, region, owner }) => {
        if (!['eu-north', 'ap-south'].includes(region) || !users.has(owner?.uuid)) return [422];
        return projects.has(key) ? [409] : projects.set(key, {}) && [201];
      },
    ],
    'DELETE /v2/projects/{project_key}': [at({ project_key: text }), (_, key) => projects.delete(key) && [204]],
    'POST /v2/projects/{key}/issues': [
      at({ key: text }, post({ assignee_id: uuid, watcher_ids: { type: 'array', items: uuid, minItems: 1 } })),
      ({ assignee_id, watcher_ids }, key) => {
        if (!projects.has(key) || ![assignee_id, watcher_ids].flat().every((id) => users.has(id))) return [422];
        issues.set(`${key}/${++count}`, {});
        return [201, undefined, { location: `https://tracker.invalid/v2/projects/${key}/issues/${count}` }];
      },
    ],
    'GET /v2/projects/{p}/issues/{n}': [{}, (_, key, number) => issueAt(key, number) && [200, {}]],
    'PUT /v2/projects/{p}/issues/{n}/labels/{name}': [
      at({ name: text }),
      (_, ...path) => issueAt(path[0], path[1]) && labels.add(`${path}`) && [204],
    ],
    'DELETE /v2/projects/{p}/issues/{n}/labels/{name}': [
      at({ name: text }),
      (_, ...path) => labels.delete(`${path}`) && [204],
    ],
    'POST /v2/projects/{key}/members': [
      at({ key: text }, post({ user_id: uuid })),
      ({ user_id }, key) => projects.has(key) && users.has(user_id) && members.add(`${key} ${user_id}`) && [204],
    ],
    'DELETE /v2/projects/{key}/members/{user_id}': [
      at({ key: text, user_id: uuid }),
      (_, key, id) => members.delete(`${key} ${id}`) && [204],
    ],
    'GET /v2/activity': [
      { query: object({ project_key: text }) },
      ({ project_key }) => projects.has(project_key) && [200, []],
    ],
  } as Record<string, [{ params?: { properties: object } }, (...given) => unknown]>;
  const entries = Object.entries(table);
  const signedIn =
    (handler) =>
    (...given) =>
      users.has(me.uuid) ? handler(...given) : [401];
  const app = appOf(Object.fromEntries(entries.map(([key, [, handler]]) => [key, signedIn(handler)])));
  const contracts = Object.fromEntries(
    entries.map(([key, [contract]]) => {
      const variables = [...key.matchAll(/\{(\w+)\}/g)].map(([, name]) => [
        name,
        name === 'n' ? { type: 'integer' } : text,
      ]);
      return [
        key,
        { ...contract, params: object({ ...Object.fromEntries(variables), ...contract.params?.properties }) },
      ];
    }),
  );
  const result = await probe(app, contracts, { seed, runs: 15 });
  expect(result.unreached).toEqual([]);
  // This app checks no schema, so it accepts near misses.
  expect(result.failures.filter(({ kind }) => kind !== 'invalidAccepted')).toEqual([]);
});

test('a unique name in a wrapped body is not taken from a resource that has it', async () => {
  const names = [];
  const { serve, adapter, handler } = frameworks[1];
  const contract = post({ user: object({ username: text }) });
  const creating = handler(({ body }) => names.push(body.user.username) && body);
  const { server } = await serve((app) => app.on('POST', '/users', adapter.validate(contract), creating));
  await probe(server, { 'POST /users': contract }, { seed: 1, runs: 10 });
  expect(names.length).toBeGreaterThan(4);
  expect(names).toEqual([...new Set(names)]);
});

describe('OpenAPI links', () => {
  const parameter = (name, place) => ({ name, in: place, required: true, schema: text });
  const json = (schema) => ({ required: true, content: { 'application/json': { schema } } });
  const responses = { default: { description: '' } };
  const contracts = loadOpenApi({
    openapi: '3.1.0',
    info: { title: 'Links', version: '1' },
    paths: {
      '/a/{x}': {
        get: { operationId: 'read', parameters: [parameter('x', 'path'), parameter('y', 'query')], responses },
      },
      '/b': { put: { requestBody: json(object({ z: text, w: text })), responses } },
      '/start': {
        post: {
          requestBody: json(object({ word: text })),
          responses: {
            '2xx': {
              description: '',
              links: {
                read: { $ref: '#/components/links/read' },
                write: {
                  operationRef: '#/paths/~1b/put',
                  requestBody: { z: 'n-{$request.body#/word}', w: 'constant' },
                },
                broken: { $ref: '#/components/links/none' },
              },
            },
          },
        },
      },
    },
    components: {
      links: {
        read: {
          operationId: 'read',
          parameters: { 'path.x': '$response.body#/deep/0/a~1b', y: '$response.header.X-Next' },
        },
      },
    },
  });

  test('carry values that no name would match into the path, the query and the body', async () => {
    const given = new Set();
    const app = appOf({
      'POST /start': ({ word }) => {
        const [x, y] = [randomUUID(), randomUUID()];
        given.add(`${x} ${y}`).add(`n-${word} constant`);
        return [201, { deep: [{ 'a/b': x }] }, { 'x-next': y }];
      },
      'GET /a/{x}': ({ y }, x) => given.has(`${x} ${y}`) && [200],
      'PUT /b': ({ z, w }) => given.has(`${z} ${w}`) && [200],
    });
    expect((await probe(app, contracts, { seed, runs: 5 })).unreached).toEqual([]);
    const unlinked = { ...contracts, 'POST /start': { ...contracts['POST /start'], links: undefined } };
    expect((await probe(app, unlinked, { seed, runs: 5 })).unreached).toHaveLength(2);
  });

  test('are refused where one names no operation', async () => {
    const wrong = { 'GET /r': { links: { 200: [{}] } } } as never;
    await expect(probe(appOf({}), wrong)).rejects.toThrow(/links.*operation must be a string/);
  });
});

test('an operation that never answers 2xx is unreached, and the result prints as a table', async () => {
  const app = appOf({ 'GET /open': () => [200], 'GET /hidden': () => undefined });
  const result = await probe(app, { 'GET /open': {}, 'GET /hidden': {} }, { seed: 1, runs: 3 });
  expect(result.unreached).toEqual([{ operation: 'GET /hidden', statuses: { 404: 3 } }]);
  expect(`${result}`.split('\n')).toEqual([
    'Reached 1 of 2 operations and found 0 failures, with seed 1.',
    '',
    'Operation    Reached  Statuses',
    'GET /open    yes      200 (3)',
    'GET /hidden  no       404 (3)',
  ]);
});

test('`checks` leaves optional security and a deletion that is only accepted alone, and takes no other name', async () => {
  const app = appOf({ 'GET /jobs/{id}': () => [200], 'DELETE /jobs/{id}': () => [202] });
  const contracts = { 'GET /jobs/{id}': { security: [{ token: [] }, {}] }, 'DELETE /jobs/{id}': {} };
  expect((await probe(app, contracts, { seed, runs: 3, checks: ['auth', 'deleted'] })).failures).toEqual([]);
  await expect(probe(app, contracts, { checks: ['gone' as never] })).rejects.toThrow('must be "auth" or "deleted"');
});

test("under readOnly: 'allow', a readOnly property is sent and tested like any other", async () => {
  const { serve, adapter, handler } = frameworks[3];
  const contract = { body: object({ rank: { type: 'integer', maximum: 9, readOnly: true } }, []) };
  const options = { readOnly: 'allow' } as const;
  const crashing = ({ body }) => (body.rank === 9 ? JSON.parse('') : {});
  const { server } = await serve((app) => app.on('POST', '/r', adapter.validate(contract, options), handler(crashing)));
  const { failures } = await probe(server, { 'POST /r': contract }, { ...options, seed, runs: 20 });
  expect(failures).toMatchObject([{ kind: 'serverError', request: { body: '{"rank":9}' } }]);
});
