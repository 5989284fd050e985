// Contracts share what is compiled. These tests count compilations by a keyword of their own, and look for mix-ups.
import { loadOpenApi } from '@routepact/core/openapi';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { frameworks } from '../support/frameworks.js';
import { api, array, exchange } from './exchanges.js';
import { integer, object, string } from './serving.js';

const COUNT = 40;
const range = (make) => Array.from({ length: COUNT }, (_, i) => make(i));
const entries = (make) => Object.fromEntries(range(make));

function counting() {
  const compiled: unknown[] = [];
  const compile = (operand) => {
    compiled.push(operand);
    return (value) => value !== 'bad';
  };
  return { compiled, keywords: { counted: { message: 'is bad', compile } } };
}

/** Each reaches all the others. */
const components = (refer) =>
  entries((i) => [
    `C${i}`,
    object(
      {
        id: { ...integer, readOnly: true },
        name: { ...string, counted: i },
        size: { ...integer, default: i },
        next: { $ref: refer(`C${(i + 1) % COUNT}`) },
        others: array({ anyOf: [{ $ref: refer(`C${(i * 7) % COUNT}`) }, string] }),
      },
      { required: ['id', 'name'] },
    ),
  ]);
const tableOf = (schemaOf) =>
  entries((i) => [`POST /r${i}`, { body: schemaOf(i), responses: { 200: {}, 201: array(schemaOf(i)) } }]);
const content = (i) => ({ 'application/json': { schema: { $ref: `#/components/schemas/C${i}` } } });
const responses = (i) => ({
  200: { description: '', content: { 'application/json': {} } },
  201: { description: '', content: content(i) },
});
const documentOf = () =>
  api(
    entries((i) => [`/r${i}`, { post: { requestBody: { content: content(i) }, responses: responses(i) } }]),
    { components: { schemas: components((name) => `#/components/schemas/${name}`) } },
  );

function eachRoute(app, { validate }, table, options) {
  for (const [key, contract] of Object.entries(table)) app.on('POST', key.slice(5), validate(contract, options));
}

const mountings = {
  'a document': (app, adapter, options) =>
    app.use(adapter.validateOpenApi(documentOf(), { ...options, precompile: true })),
  'a document that compiles on first use': (app, adapter, options) =>
    app.use(adapter.validateOpenApi(documentOf(), options)),
  'the routes of a loaded document': (app, adapter, options) =>
    eachRoute(app, adapter, loadOpenApi(documentOf(), options), {}),
  'a table with the option schemas': (app, adapter, options) =>
    app.use(
      adapter.validateRoutes(
        tableOf((i) => ({ $ref: `C${i}` })),
        { ...options, schemas: components((name) => name) },
      ),
    ),
  'routes with the option schemas': (app, adapter, options) =>
    eachRoute(
      app,
      adapter,
      tableOf((i) => ({ $ref: `C${i}` })),
      { ...options, schemas: components((name) => name) },
    ),
  'a table whose schemas have one $defs': (app, adapter, options) => {
    const $defs = components((name) => `#/$defs/${name}`);
    app.use(
      adapter.validateRoutes(
        entries((i) => [`POST /r${i}`, { body: { $ref: `#/$defs/C${i}`, $defs } }]),
        options,
      ),
    );
  },
};

const large = (more?) => object({ ...entries((i) => [`p${i}`, { ...integer, title: `${i}` }]), ...more });

describe.each(frameworks)('$name', (framework) => {
  const { adapter } = framework;
  const echo = framework.handler(({ valid }) => valid.body);

  test.each(Object.entries(mountings))('each component is compiled once for %s', async (_, mount) => {
    const { compiled, keywords } = counting();
    const { send } = await framework.serve((app) => {
      mount(app, adapter, { keywords });
      app.use(echo);
    });
    for (const i of [3, 20]) {
      const good = await send({ url: `/r${i}`, json: { name: 'a', next: { name: 'b' } } });
      expect(good.json).toEqual({ name: 'a', size: i, next: { name: 'b', size: i + 1 } });
      const bad = await send({ url: `/r${i}`, json: { name: 'a', next: { id: 1, name: 'bad' } } });
      expect(bad.errors).toEqual(['body /next/id readOnly', 'body /next/name counted']);
    }
    expect(compiled.toSorted((a, b) => a - b)).toEqual(range((i) => i));
  });

  test('an object within many schemas is compiled once, and a violation points at its own place', async () => {
    const { compiled, keywords } = counting();
    const Item = large({ name: { counted: 0 } });
    const table = entries((i) => [`GET /r${i}`, { responses: { 200: object({ [`at${i}`]: Item }) } }]);
    const issues = [];
    const onViolation = (violation) => issues.push(...violation.issues);
    const { send } = await framework.serve((app) =>
      app.use(
        adapter.validateRoutes(table, { keywords, onViolation }),
        framework.handler(() => ({ at7: { p1: 'x' } })),
      ),
    );
    expect(compiled).toHaveLength(1);
    expect((await send({ url: '/r7' })).status).toBe(500);
    expect(issues.map(({ schemaPointer }) => schemaPointer)).toEqual(['/properties/at7/properties/p1/type']);
  });

  const statusOf = async (body, json, options?) =>
    (await exchange(framework, { contract: { body }, options, send: { json } })).status;

  test('a schema that has changed since it was last mounted is compiled again', async () => {
    const inner = large({ name: { type: 'string' } });
    const schemas = { Inner: inner };
    const statuses = async () => [
      await statusOf(inner, { name: 'ab' }),
      await statusOf(array(inner), [{ name: 'ab' }]),
      await statusOf({ $ref: 'Inner' }, { name: 'ab' }, { schemas }),
    ];
    expect(await statuses()).toEqual([200, 200, 200]);
    inner.properties.name.maxLength = 1;
    expect(await statuses()).toEqual([400, 400, 400]);
  });

  test('other options, another dialect and other definitions each give their own result', async () => {
    const mail = large({ mail: { format: 'email' } });
    expect(await statusOf(mail, { mail: 'x' }, { formats: 'annotate' })).toBe(200);
    expect(await statusOf(mail, { mail: 'x' })).toBe(400);

    const schemas = { Pair: { $ref: '#/definitions/any', maxItems: 1, definitions: { any: {} } } };
    const old = { $schema: 'http://json-schema.org/draft-07/schema#', allOf: [{ $ref: 'Pair' }] };
    expect(await statusOf(old, [1, 2], { schemas, strict: false })).toBe(200);
    expect(await statusOf({ $ref: 'Pair' }, [1, 2], { schemas, strict: false })).toBe(400);

    const Outer = large({ v: { $ref: '#/$defs/V' } });
    expect(await statusOf({ $ref: '#/$defs/Outer', $defs: { Outer, V: string } }, { v: 'a' })).toBe(200);
    expect(await statusOf({ $ref: '#/$defs/Outer', $defs: { Outer, V: integer } }, { v: 'a' })).toBe(400);

    const Children = large({ first: { $ref: '#' } });
    expect(await statusOf(object({ n: string, c: Children }), { c: { first: { n: 'a' } } })).toBe(200);
    expect(await statusOf(object({ n: integer, c: Children }), { c: { first: { n: 'a' } } })).toBe(400);
  });

  test('a root keeps its URI and its dynamic anchors in the documents that it refers to', async () => {
    const items = { $id: 'Items', items: { $dynamicRef: '#item' }, $defs: { item: { $dynamicAnchor: 'item' } } };
    const schemas = { List: array({ $ref: 'Item' }), Item: string, Items: items };
    expect(await statusOf({ $ref: 'List' }, ['a'], { schemas })).toBe(200);
    expect(await statusOf({ $id: 'Item', anyOf: [integer, { $ref: 'List' }] }, ['a'], { schemas })).toBe(400);
    expect(await statusOf({ $ref: 'Items' }, ['a'], { schemas })).toBe(200);
    const integers = { $id: 'Integers', $ref: 'Items', $defs: { item: { $dynamicAnchor: 'item', ...integer } } };
    expect(await statusOf(integers, ['a'], { schemas })).toBe(400);
  });

  test('a mistake is thrown for each contract that reaches it, and spoils no other', async () => {
    const schemas = {
      Good: object({ n: integer }),
      Broken: object({ good: { $ref: 'Good' }, bad: { minLength: 'x' } }),
      BadDefault: object({ n: { ...integer, default: 'x' } }),
    };
    for (const name of ['Broken', 'BadDefault', 'Broken', 'BadDefault'])
      expect(() => adapter.validate({ body: { $ref: name } }, { schemas })).toThrow(`${name}#/properties/`);
    expect(await statusOf({ $ref: 'Good' }, { n: 'x' }, { schemas })).toBe(400);
  });

  test("another library's schema within a shared one follows each contract's options", async () => {
    const schemas = { Outer: object({ inner: z.object({ n: z.number() }) }) };
    const json = { inner: { n: 1, more: 2 } };
    expect(await statusOf({ $ref: 'Outer' }, json, { schemas })).toBe(200);
    expect(await statusOf({ $ref: 'Outer' }, json, { schemas, unknownProperties: 'reject' })).toBe(400);
  });
});
