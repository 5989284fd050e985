import { loadOpenApi, toOpenApi } from '@routepact/core/openapi';
import { describe, expect, test } from 'vitest';
import { api, array, getting, inPath, needs, ok, refused, testExchanges } from '../http/exchanges.js';
import { frameworks } from '../support/frameworks.js';
import { integer, object, string } from '../support/schemas.js';
import { bodyCheckOf, info, ref, saved, taking, warningsOf } from './documents.js';

const messagesOf = (document, options?) => warningsOf(document, options).map(({ message }) => message);

/** The document, and the one that is written from it, give these verdicts. */
function expectVerdicts(document, valid, invalid, options?) {
  const written = toOpenApi(loadOpenApi(document, options), { info });
  for (const is of [bodyCheckOf(document, options), bodyCheckOf(written)]) {
    expect([valid.filter((value) => !is(value)), invalid.filter(is)]).toEqual([[], []]);
  }
}

describe('$recursiveRef', () => {
  const leaf = object({ key: string }, { required: ['key'], additionalProperties: false });
  const all = needs('of', array({ oneOf: [leaf, { $recursiveRef: '#' }] }));
  const anchored = { $recursiveAnchor: true, ...all };
  const [good, bad] = [{ of: [{ key: 'k' }, { of: [] }] }, { of: [{ of: [42] }] }];
  const holding = (All, more?) => taking(ref('All'), { openapi: '3.1.0', components: { schemas: { All } }, ...more });

  testExchanges({
    'takes a leaf': { document: holding(anchored), send: { json: good }, expect: { status: 200 } },
    'refuses a number': { document: holding(anchored), send: { json: { of: [42] } }, expect: { status: 400 } },
  });

  test.each([
    ['in 3.0', holding(anchored, { openapi: '3.0.3' })],
    ['with no anchor', holding(all)],
    ['under an id', holding({ $id: 'urn:all', ...anchored })],
    ['in place', taking(all, { openapi: '3.1.0' })],
    ['in 2019-09', holding(anchored, { jsonSchemaDialect: 'https://json-schema.org/draft/2019-09/schema' })],
  ])('means the schema around it %s', (_, document) => {
    expectVerdicts(document, [good], [bad]);
    expect(messagesOf(document)).toEqual([expect.stringContaining('"$recursiveRef" is read as a reference')]);
  });

  test('means the nearest anchor', () => {
    expectVerdicts(holding(needs('filter', anchored)), [{ filter: good }], [{ filter: bad }]);
  });

  test('means the named schema in a file that holds several', () => {
    const path = saved({
      'api.json': JSON.stringify(taking({ $ref: 'filters.json#/All' })),
      'filters.json': JSON.stringify({ All: all }),
    });
    expectVerdicts(path, [good], [bad]);
  });

  test('follows the outermost anchor across files', () => {
    const path = saved({
      'api.json': JSON.stringify(taking({ $ref: 'strict.json' }, { openapi: '3.1.0' })),
      'strict.json': JSON.stringify({ $recursiveAnchor: true, $ref: 'tree.json', required: ['n'] }),
      'tree.json': JSON.stringify({ $recursiveAnchor: true, ...object({ child: { $recursiveRef: '#' } }) }),
    });
    expectVerdicts(path, [{ n: 1, child: { n: 2 } }], [{ n: 1, child: {} }]);
  });
});

test.each([
  [{ divisibleBy: 2 }, [4], [3]],
  [{ divisibleBy: 2, multipleOf: 3 }, [6], [2, 3]],
  [{ extends: { type: 'Integer' }, allOf: [{ minimum: 1 }] }, [1], [0, 'a']],
  [{ disallow: ['string', 'null'] }, [1], ['a', null]],
  [{ prefixItems: [integer], additionalItems: false }, [[1]], [[1, 2]]],
])('3.1 enforces the older %j, with a warning', (schema, valid, invalid) => {
  const document = taking(schema, { openapi: '3.1.0' });
  expectVerdicts(document, valid, invalid);
  expect(messagesOf(document)[0]).toMatch(/older draft/);
});

describe('references', () => {
  const components = { schemas: { N: needs('n') } };

  test.each(['#components/schemas/N', 'components/schemas/N', '/components/schemas/N'])('%s is a pointer', ($ref) => {
    const document = taking({ $ref }, { components });
    expectVerdicts(document, [{ n: 1 }], [{}]);
    expect(messagesOf(document)).toEqual([`"${$ref}" is read as "#/components/schemas/N".`]);
  });

  test('a pointer into another file may lack its slash, and an anchor comes first', () => {
    const schema = { properties: { a: { $ref: 'b.json#A' }, b: { $ref: 'b.json#B' } } };
    const other = { A: integer, B: integer, $defs: { x: { $anchor: 'B', ...string } } };
    const path = saved({
      'a.json': JSON.stringify(taking(schema, { openapi: '3.1.0' })),
      'b.json': JSON.stringify(other),
    });
    expectVerdicts(path, [{ a: 1, b: 'x' }], [{ a: 'x' }, { b: 1 }]);
  });

  const to = (name) => ({ $ref: `#/components/pathItems/${name}` });
  const n = { name: 'n', in: 'query', schema: integer };
  const pathItems = { a: { post: {} }, b: { ...to('a'), get: {}, parameters: [n] }, c: to('b') };
  const chain = api({ '/r': to('c') }, { components: { pathItems } });

  testExchanges({
    'a chain of path items has the operations of each': { document: chain, send: {}, expect: { status: 200 } },
    'and their parameters': {
      document: chain,
      send: { method: 'POST', url: '/r?n=x' },
      expect: refused('query /n type'),
    },
    'a parameter is found without the slash': {
      document: { ...getting({ $ref: '#components/parameters/n' }), components: { parameters: { n } } },
      send: { url: '/r?n=1' },
      expect: ok({ query: { n: 1 } }),
    },
  });

  test('path items in a circle are a fault', () => {
    const circle = { a: { ...to('b'), get: {} }, b: to('a') };
    expect(() => loadOpenApi(api({ '/r': to('a') }, { components: { pathItems: circle } }))).toThrow(/circle/);
  });
});

describe("nullable: 'always'", () => {
  const always = { nullable: 'always' };
  const tagged = (kind) => needs('kind', { enum: [kind] });
  const schemas = { N: integer, Maybe: { ...integer, nullable: true }, Cat: tagged('Cat'), Dog: tagged('Dog') };

  describe.each(['3.0.3', '3.1.0'])('in %s', (openapi) => {
    test.each([
      [integer, 1, 'a'],
      [{ ...string, enum: ['a'] }, 'a', 'b'],
      [{ enum: ['a'] }, 'a', 'b'],
      [ref('N'), 1, 'a'],
      [{ allOf: [ref('N')] }, 1, 'a'],
      [{ type: 'number', allOf: [ref('N')] }, 1, 1.5],
      [{ oneOf: [ref('Maybe'), { ...string, nullable: true }] }, 1, true],
      [{ type: 'number', anyOf: [ref('N')], not: { enum: [2, null] } }, 1, 2],
      [
        { type: 'object', oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind' } },
        { kind: 'Cat' },
        {},
      ],
    ])('lets null pass %j', (schema, valid, invalid) => {
      const document = taking({ ...schema, nullable: true }, { openapi, components: { schemas } });
      expectVerdicts(document, [valid, null], [invalid], always);
      expect(messagesOf(document, always)).toEqual([]);
    });

    test('keeps references into a nullable schema', () => {
      const A = { type: 'object', nullable: true, allOf: [object({ n: { type: 'Integer' } })] };
      const document = taking(ref('A/allOf/0/properties/n'), { openapi, components: { schemas: { A } } });
      expectVerdicts(document, [1], ['a', null], always);
    });

    test('keeps a family of a discriminator together', () => {
      const Pet = { ...needs('kind', string), nullable: true, discriminator: { propertyName: 'kind' } };
      const Cat = { type: 'object', nullable: true, allOf: [ref('Pet'), { required: ['lives'] }] };
      const document = taking(ref('Pet'), { openapi, components: { schemas: { Pet, Cat } } });
      expectVerdicts(document, [{ kind: 'Cat', lives: 9 }, null], [{ kind: 'Cat' }], always);
    });
  });

  const inNewer = (schema) => taking(schema, { openapi: '3.1.0' });
  const seeded = inNewer(object({ seed: { ...integer, nullable: true } }));

  test('lets null pass a const, and leaves nullable: false alone', () => {
    expectVerdicts(inNewer({ const: 1, nullable: true }), [1, null], [2], always);
    expectVerdicts(inNewer({ ...integer, nullable: false }), [1], [null], always);
  });

  testExchanges({
    'in a body': { document: seeded, options: always, send: { json: { seed: null } }, expect: { status: 200 } },
    'but not by default': { document: seeded, send: { json: { seed: null } }, expect: refused('body /seed type') },
    'in a parameter': {
      document: getting({ name: 'n', in: 'query', schema: { allOf: [integer], nullable: true } }),
      options: always,
      send: { url: '/r?n=null' },
      expect: ok({ query: { n: null } }),
    },
    'with the defaults of the schema that it wraps': {
      document: inNewer({ allOf: [object({ n: { default: 1 } })], nullable: true }),
      options: always,
      send: { json: {} },
      expect: ok({ body: { n: 1 } }),
    },
  });

  test.each(frameworks)('is bound by configure on $name', async (framework) => {
    const { validateOpenApi, validateRoutes } = framework.adapter.configure(always);
    const { send } = await framework.serve((app) => app.use(validateOpenApi(seeded), framework.handler()));
    expect((await send({ json: { seed: null } })).status).toBe(200);
    expect(() => validateRoutes(loadOpenApi(seeded))).toThrow(/Give that option to loadOpenApi/);
  });

  test.each([
    seeded,
    taking({ ...string, enum: ['a'], nullable: true }),
    taking({ type: 'number', allOf: [integer], nullable: true }),
  ])('is named where null is refused without it (%#)', (document) => {
    expect(messagesOf(document)).toEqual([expect.stringContaining("nullable: 'always'")]);
  });

  test('takes no other word', () => {
    expect(() => loadOpenApi(seeded, { nullable: true })).toThrow("options.nullable must be 'spec' or 'always'.");
  });
});

describe('what is not enforced', () => {
  const query = (more) => ({ name: 'q', in: 'query', ...more });
  const inJson = { 'application/json': { schema: integer } };
  const form = { in: 'querystring', name: 'all', content: { 'application/x-www-form-urlencoded': {} } };
  const withPath = (more) => api({ '/{p}': { get: { parameters: [inPath('p', more)] } } });

  test.each([
    [/only application\/json is read/, getting(query({ content: { ...inJson, 'text/plain': {} } }))],
    [/"schema" is ignored beside "content"/, getting(query({ content: inJson, schema: string }))],
    [/application\/xml is not parsed/, getting(query({ content: { 'application/xml': {} } }))],
    [/no style "matrix" in a query/, getting(query({ style: 'matrix', schema: string }))],
    [/no effect on the type string/, getting(query({ style: 'deepObject', schema: string }))],
    [/"maximum" belongs in/, getting(query({ schema: integer, maximum: 1 }))],
    [/last one counts/, getting(query({ schema: integer }), query({ schema: string }))],
    [/beside a "querystring"/, getting(form, query({ schema: integer }))],
    [/empty query string/, getting({ ...form, required: true })],
    [/beside a "body"/, getting({ in: 'body', schema: {} }, { in: 'formData', name: 'f' })],
    [/always required/, withPath({ required: false })],
    [/"allowReserved"/, withPath({ allowReserved: true })],
    [/"allowEmptyValue"/, withPath({ allowEmptyValue: true })],
    [/Callbacks/, api({ '/r': { get: { callbacks: { done: {} } } } })],
    [/Webhooks/, api({}, { webhooks: { ping: {} } })],
    [/GET twice/, api({ '/r': { get: {}, additionalOperations: { GET: {} } } })],
    [/not read/, api({ '/r': { 'x-amazon-apigateway-any-method': {} } })],
  ])('has the warning %s, which does not stop a strict app', (message, document) => {
    expect(messagesOf(document, { strict: true })).toEqual([expect.stringMatching(message)]);
  });
});
