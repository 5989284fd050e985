import { createServer } from 'node:http';
import express from 'express';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { contracts as exampleContracts, Person } from '../../examples/contracts.js';
import { createExpressApp } from '../../examples/express-app.js';
import { createKoaApp } from '../../examples/koa-app.js';
import { People } from '../../examples/people.js';
import { probe } from '../../packages/core/src/testing/probe/probe.js';
import { frameworks, listen } from '../support/frameworks.js';
import { fuzzRuns, fuzzSeed } from '../support/fuzz.js';
import { object } from './probe-contracts.js';

const seeds = Array.from({ length: fuzzRuns(1) }, (_, i) => fuzzSeed + i);
const number = { type: 'integer', minimum: 0, maximum: 1000 };
const counted = { 'GET /r': { query: object({ n: number }) } };
const numberOf = ({ url }) => Number(new URL(url, 'http://127.0.0.1').searchParams.get('n'));
const accepting = (_request, response) => response.end();

/** Hashing each password would take most of the time. */
class Unhashed extends People {
  create(person) {
    return super.create({ ...person, password: undefined });
  }
}

test.each([
  ['Express', createExpressApp, fuzzSeed],
  ['Koa', createKoaApp, fuzzSeed + 1],
])('the example on %s has no failure, and each operation gets through', async (_name, createApp, seed) => {
  const runs = fuzzRuns(200);
  const { failures, skipped, operations } = await probe(createApp(new Unhashed()), exampleContracts, { seed, runs });
  expect({ failures, skipped }).toEqual({ failures: [], skipped: [] });
  for (const { statuses, valid, nearMisses } of operations) {
    expect(statuses[200] ?? statuses[201] ?? statuses[204]).toBeGreaterThan(0);
    expect(valid + nearMisses).toBe(runs);
  }
});

function crash() {
  throw new Error('planted');
}

/** A sound handler for POST /people, but for the planted `fault`. */
const creating =
  (fault) =>
  ({ body }) => {
    const { password, ...person } = body;
    const stored = { id: 1, name: 'Ann', email: 'a@a.invalid', ...person };
    return fault(body, stored) ?? stored;
  };
const post = { body: Person, responses: { 200: Person } };
const wide = object(Object.fromEntries(Array.from({ length: 120 }, (_, i) => [`n${i}`, number])), []);
const lines = {
  type: 'array',
  maxItems: 50,
  items: { oneOf: ['a', 'b', 'c'].map((is) => object({ is: { const: is }, [is]: number })) },
};

const planted = {
  'a crash at a maximum': {
    answer: creating(({ age }) => (age === 150 ? crash() : undefined)),
    kind: 'serverError',
    curl: '"age":150',
  },
  'a crash at a length': {
    answer: creating(({ bio }) => (bio?.length === 500 ? crash() : undefined)),
    kind: 'serverError',
    curl: /"bio":"\w{500}"/,
  },
  'a crash on null': {
    answer: creating(({ bio }) => (bio === null ? crash() : undefined)),
    kind: 'serverError',
    curl: '"bio":null',
  },
  'a crash at one bound of 240': {
    contract: { body: wide },
    answer: ({ body }) => (body.n77 === 1000 ? crash() : {}),
    kind: 'serverError',
    curl: `'{"n77":1000}'`,
  },
  'a crash at a bound in one branch': {
    contract: { body: lines },
    answer: ({ body }) => (body.some(({ c }) => c === 0) ? crash() : {}),
    kind: 'serverError',
    curl: `'[{"is":"c","c":0}]'`,
    // With this one, a plain item comes before the one that crashes.
    moreSeeds: [20261222],
  },
  'a missing response member': {
    answer: creating(({ role }, { email, ...rest }) => (role === 'editor' ? rest : undefined)),
    kind: 'offContract',
    message: 'body /email is required',
    curl: '"role":"editor"',
  },
  'a leaked writeOnly member': {
    answer: creating(({ password }, stored) => ({ ...stored, password })),
    kind: 'offContract',
    message: 'body /password',
    curl: '"password"',
  },
  'a response member of the wrong type': {
    answer: creating(({ age }, stored) => ({ ...stored, age: age === 0 ? null : age })),
    kind: 'offContract',
    message: 'body /age',
    curl: '"age":0',
  },
  'a laxer schema than the contract': {
    guard: {
      body: { ...Person, properties: { ...Person.properties, age: { type: 'integer', minimum: 0, maximum: 151 } } },
    },
    answer: creating(() => {}),
    kind: 'invalidAccepted',
    message: 'body /age must be at most 150',
    curl: '"age":151',
  },
  'a route with no validation': {
    contract: { query: object({ n: number }) },
    guard: {},
    answer: () => ({}),
    kind: 'invalidAccepted',
    message: 'query /n',
  },
};

describe('a planted fault is found, once, within 200 runs', () => {
  test.each(Object.entries(planted))(
    '%s',
    async (name, { contract = post, guard = contract, answer, kind, moreSeeds = [], ...shown }) => {
      for (const [index, seed] of [...seeds, ...moreSeeds].entries()) {
        // The frameworks take turns.
        const turn = Object.keys(planted).indexOf(name) + index;
        const { adapter, serve, handler } = frameworks[turn % frameworks.length];
        const { server } = await serve((app) =>
          app.on('POST', '/r', adapter.validate(guard, { checkResponses: 'off' }), handler(answer)),
        );
        const { failures } = await probe(server, { 'POST /r': contract }, { seed, runs: 200 });
        expect(failures.map((failure) => `${failure.operation} ${failure.kind}`)).toEqual([`POST /r ${kind}`]);
        for (const [member, text] of Object.entries(shown)) expect(failures[0][member]).toMatch(text);
      }
    },
  );
});

test.each(seeds)(
  'crashes behind a stored id and a unique member are each found once, and shrunk, with seed %i',
  async (seed) => {
    class Fragile extends Unhashed {
      create(person) {
        return super.create(person).then((saved) => (saved.age === 150 || saved.name.length === 1 ? crash() : saved));
      }
      async update(id, patch) {
        const { password, ...person } = patch.apply(this.get(id));
        // A name that was stored so would crash every patch, which is another fault.
        return person.name.length === 100 && person.name !== this.get(id).name ? crash() : person;
      }
    }
    const { 'POST /people': create, 'PATCH /people/:id': update } = exampleContracts;
    const app = createExpressApp(new Fragile()).set('env', 'test');
    const { failures } = await probe(app, { 'PATCH /people/:id': update, 'POST /people': create }, { seed });
    expect(failures.map(({ curl }) => curl).sort((a, b) => b.length - a.length)).toEqual([
      expect.stringMatching(/PATCH .*\/people\/1'.*"\w{100}"/),
      expect.stringMatching(/POST .*'\{"name":"\w{6}","email":"\w+@a.invalid","age":150\}'/),
      expect.stringMatching(/POST .*'\{"name":"\w","email":"\w+@a.invalid"\}'/),
    ]);
  },
);

describe('failures', () => {
  const { validate, route } = frameworks[1].adapter;
  const guarded = (contract, handler) => express().set('env', 'test').use(validate(contract), handler);

  test('are shrunk to the smallest number, and to the members that matter', async () => {
    const query = object({ n: number, other: number, text: { type: 'string' } }, []);
    const app = guarded({ query }, (req, res) => res.sendStatus(req.query.n >= 617 ? 500 : 200));
    const { failures } = await probe(app, { 'GET /r': { query } }, { seed: fuzzSeed });
    expect(failures).toEqual([
      {
        operation: 'GET /r',
        kind: 'serverError',
        message: 'GET /r answered 500 to a valid request.',
        request: { method: 'GET', url: '/r?n=617', headers: {} },
        response: { status: 500, body: 'Internal Server Error' },
        curl: expect.stringMatching(/^curl .*\/r\?n=617'$/),
      },
    ]);
  });

  test('keep two crashes with different causes apart', async () => {
    const query = object({ a: number, b: number }, []);
    const app = guarded({ query }, (req, res) => res.sendStatus(req.query.a === 0 || req.query.b === 1000 ? 500 : 200));
    const { failures } = await probe(app, { 'GET /r': { query } }, { seed: fuzzSeed });
    expect(failures.map(({ request }) => request.url).sort()).toEqual(['/r?a=0', '/r?b=1000']);
  });

  test('tell that a 500 stands for a response off contract', async () => {
    const contract = { responses: { 200: Person } };
    const app = express().use(route(contract, (_req, res) => res.json({}), { onViolation() {} }));
    const { failures } = await probe(app, { 'GET /r': contract }, { runs: 5 });
    expect(failures).toMatchObject([{ kind: 'serverError', message: expect.stringContaining('broke its contract') }]);
  });

  test("include an undeclared status for a valid request, but not the app's own refusal of a bad one", async () => {
    const contracts = { 'GET /r': { ...counted['GET /r'], responses: { 204: null } } };
    const app = (request, response) => {
      const n = /\?n=\d+(&|$)/.test(request.url) ? numberOf(request) : Infinity;
      response.writeHead(n > 1000 ? 422 : n === 1000 ? 404 : 204).end();
    };
    const { failures } = await probe(app, contracts, { seed: fuzzSeed });
    expect(failures).toMatchObject([{ kind: 'offContract', request: { url: '/r?n=1000' }, response: { status: 404 } }]);
  });

  test('include a refinement that throws', async () => {
    const contract = { query: z.object({ link: z.string().refine((link) => link !== '' || crash()) }) };
    const { failures } = await probe(guarded(contract, accepting), { 'GET /r': contract }, { seed: fuzzSeed });
    expect(failures).toMatchObject([{ kind: 'serverError', request: { url: '/r?link=' } }]);
  });

  test.each([
    ['throws', crash, 'threw Error: planted'],
    ['rejects', async () => crash(), 'threw Error: planted'],
    ['drops the connection', (request) => request.destroy(), 'connection failed'],
    [
      'ends short',
      (_request, response) => response.writeHead(200, { 'content-length': 9 }).write('a', () => response.destroy()),
      'connection failed',
    ],
  ])('include a listener that %s', async (_name, app, text) => {
    const { failures } = await probe(app, { 'GET /r': {} }, { runs: 5 });
    expect(failures).toMatchObject([{ kind: 'noResponse', message: expect.stringContaining(text) }]);
  });

  test('include an app that never answers, which is then given up', async () => {
    const { failures, skipped } = await probe(() => {}, counted, { timeout: 20 });
    expect(failures).toMatchObject([{ kind: 'noResponse', message: expect.stringContaining('within 20 ms') }]);
    expect(skipped).toEqual([{ operation: 'GET /r', reason: 'It was given up after 3 requests timed out.' }]);
  });
});

describe('a run', () => {
  async function requestsOf(options) {
    const requests = [];
    const app = async (request, response) => {
      requests.push([request.method, request.url, request.rawHeaders, `${Buffer.concat(await request.toArray())}`]);
      response.writeHead(400).end();
    };
    return { requests, result: await probe(app, exampleContracts, { runs: 15, ...options }) };
  }

  test('is the same for the same seed, which the result tells', async () => {
    const first = await requestsOf({});
    expect(await requestsOf({ seed: first.result.seed })).toEqual(first);
    expect((await requestsOf({ seed: first.result.seed + 1 })).requests).not.toEqual(first.requests);
  });

  test('deletes last', async () => {
    const methods = (await requestsOf({ seed: 1 })).requests.map(([method]) => method);
    expect(methods.indexOf('DELETE')).toBe(methods.length - 15);
  });

  test('sends the fixed headers, and says where they are missing', async () => {
    const contracts = { 'GET /r': { ...counted['GET /r'], security: [{ token: [] }] } };
    const security = { token: ({ credentials }) => credentials === 'open-sesame' };
    const app = express().use(frameworks[1].adapter.validateRoutes(contracts, { security }), accepting);
    const without = await probe(app, contracts, { runs: 10 });
    expect(without.skipped).toEqual([{ operation: 'GET /r', reason: expect.stringContaining('answered 401') }]);
    const given = await probe(app, contracts, { runs: 10, headers: { Authorization: 'Bearer open-sesame' } });
    expect(given).toMatchObject({ failures: [], skipped: [] });
  });

  test('names the operations that it could not generate for, and why', async () => {
    const quoted = object({ total: { const: { $context: '/total' } } });
    const contracts = {
      'POST /impossible': { body: object({ n: { type: 'integer', allOf: [{ minimum: 5 }, { maximum: 4 }] } }) },
      'POST /endless': { body: object({ a: { $ref: '#' }, b: { $ref: '#' } }) },
      'POST /vast': {
        body: object({ a: { type: 'string', format: 'email', minLength: 1e9 }, b: { type: 'array', minItems: 1e9 } }),
      },
      'POST /valibot': { body: v.object({ name: v.string() }) },
      'POST /xml': { body: { content: { 'application/xml': Person, 'application/json': Person } } },
      'POST /context': { body: quoted },
      'GET /context': { responses: { 200: quoted } },
    };
    const refusing = (_request, response) => response.writeHead(400).end();
    const { skipped, operations } = await probe(refusing, contracts, { seed: fuzzSeed, runs: 5, extensions: true });
    expect(Object.fromEntries(skipped.map(({ operation, reason }) => [operation, reason]))).toEqual({
      'POST /impossible': expect.stringContaining('body /n must be'),
      'POST /endless': expect.stringContaining('No valid request could be made'),
      'POST /vast': expect.stringContaining('No valid request could be made'),
      'POST /valibot': expect.stringContaining('offers no JSON Schema'),
      'POST /xml': expect.stringContaining('in application/xml'),
      'POST /context': expect.stringContaining('reads the context'),
      'GET /context': expect.stringContaining('reads the context'),
    });
    expect(operations.filter(({ valid }) => valid > 0).map(({ operation }) => operation)).toEqual(['POST /xml']);
    const informed = await probe(
      refusing,
      { 'POST /r': { body: quoted } },
      { extensions: true, context: { total: 4711 } },
    );
    expect(informed.skipped).toEqual([]);
  });

  test('follows no redirect, and closes its own server but not the one it was given', async () => {
    const strays = [];
    const elsewhere = await listen((request, response) => response.end(`${strays.push(request.url)}`));
    const sockets = new Set();
    const given = await listen((request, response) => {
      sockets.add(request.socket);
      response.writeHead(302, { location: elsewhere.origin, 'x-address': request.socket.localAddress }).end();
    });
    const headers = object({ 'x-address': { const: '127.0.0.1' } });
    const { failures } = await probe(given.server, { 'GET /r': { responses: { 302: { headers } } } }, { runs: 5 });
    expect({ failures, strays }).toEqual({ failures: [], strays: [] });
    expect([...sockets].map(({ destroyed, server }) => [destroyed, server.listening])).toEqual([[true, false]]);
    expect((await given.send()).status).toBe(302);
  });

  test.each([
    ['an event stream', 'text/event-stream'],
    ['an endless body', 'application/json'],
  ])('is not held up by %s', async (_name, type) => {
    const server = createServer((_request, response) => {
      const pour = () => response.write(Buffer.alloc(2 ** 20, ' '));
      response.writeHead(200, { 'content-type': type }).on('drain', pour);
      pour();
    });
    const contracts = { 'GET /r': { responses: { 200: { content: { [type]: Person } } } } };
    expect(await probe(server, contracts, { runs: 2 })).toMatchObject({
      failures: [],
      operations: [{ statuses: { 200: 2 } }],
    });
  });

  test.each([
    ['http://127.0.0.1', counted, {}, 'It takes no URL'],
    [accepting, {}, {}, 'one or more contracts'],
    [accepting, { 'GET /r': { query: { typ: 'object' } } }, {}, 'GET /r: Unknown keyword'],
    [accepting, counted, { runs: 0 }, 'options.runs must be'],
    [accepting, counted, { seed: 'a' }, 'options.seed must be'],
    [accepting, counted, { header: {} }, 'Did you mean "headers"?'],
    [accepting, counted, { headers: { a: 'b\r\nc: d' } }, 'printable ASCII'],
    [accepting, counted, { headers: { 'Content-Length': '1' } }, 'set by probe itself'],
  ])('is refused for a mistake in its arguments (%#)', async (app, contracts, options, message) => {
    await expect(probe(app, contracts, options)).rejects.toThrow(message);
  });
});
