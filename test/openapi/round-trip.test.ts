import { compile } from '@routepact/core';
import { toOpenApi } from '@routepact/core/openapi';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Person } from '../../examples/contracts.js';
import { cases } from '../conformance/extension-cases.js';
import { DRAFTS, groupsIn, realSchemasIn, remotesOf } from '../conformance/suite.js';
import { frameworks } from '../support/frameworks.js';
import { fuzzRuns, fuzzSeed } from '../support/fuzz.js';
import { publicData } from '../support/public-data.js';
import { integer, object, string } from '../support/schemas.js';
import { bodyCheckOf, expectSound, info, ref, serving } from './documents.js';

const asSent = (document) => JSON.parse(JSON.stringify(document));
const documentOf = (body, options) =>
  asSent(toOpenApi({ 'POST /r': { body: { content: { 'application/json': body } } } }, { info, ...options }));

/** The values on which a schema and its written form disagree. */
function disagreements(schema, values, options) {
  const [before, after] = [compile(schema, options).is, bodyCheckOf(documentOf(schema, options))];
  return values.filter((value) => before(value) !== after(value));
}

test.each(Object.entries(cases))(
  '%s: the written schema is sound and judges alike',
  async (_name, { dialect, schema, valid, invalid }) => {
    const options = { dialect, extensions: true };
    await expectSound(documentOf(schema, options));
    expect(
      disagreements(schema, [...valid, ...invalid.map(([value]) => value), null, 1, 'a', [], {}], options),
    ).toEqual([]);
  },
);

test('a discriminator keeps its tags where its schemas are renamed', () => {
  const family = (type) => ({
    Pet: object({ kind: string }, { discriminator: { propertyName: 'kind' } }),
    Cat: { allOf: [ref('Pet'), object({ a: { type } })] },
  });
  const holding = (type, schema) => ({ $id: `urn:${type}`, ...schema, components: { schemas: family(type) } });
  const values = ['Cat', 'Cat2', 'Pet', 'Pet2'].flatMap((kind) =>
    ['x', 1].flatMap((a) => [{ one: { kind, a } }, { two: { kind, a } }]),
  );
  for (const schema of [ref('Pet'), { oneOf: [ref('Cat')], discriminator: { propertyName: 'kind' } }]) {
    expect(
      disagreements(object({ one: holding('string', schema), two: holding('integer', schema) }), values, {}),
    ).toEqual([]);
  }
});

describe('a written family judges alike', () => {
  const tagged = (propertyName, mapping = {}) => ({ discriminator: { propertyName, mapping } });
  const tags = ['Pet', 'Cat', 'Lion', 'other', undefined];
  const values = asSent(tags.flatMap((kind) => tags.flatMap((sub) => [1, 'a'].map((mane) => ({ kind, sub, mane })))));
  const mane = { properties: { mane: integer } };

  test.each([
    [
      'with a second discriminator in an entry of allOf',
      {
        Pet: tagged('kind'),
        Cat: { allOf: [ref('Pet'), tagged('sub', { Lion: 'Lion' })] },
        Lion: { allOf: [ref('Cat'), mane] },
      },
    ],
    [
      'where the only heir refuses its own tag',
      {
        Cat: tagged('kind', { Lion: 'Lion' }),
        Lion: { allOf: [ref('Cat'), { properties: { kind: { const: 'x' } } }] },
      },
    ],
  ])('%s', (_, schemas) => {
    expect(disagreements({ ...ref('Cat'), components: { schemas } }, values, { strict: false })).toEqual([]);
  });
});

const suite = publicData('json-schema-test-suite');

test.skipIf(!suite).each(Object.entries(DRAFTS))(
  "the official suite's schemas judge alike once written: %s",
  (folder, dialect) => {
    const options = { dialect, strict: false, formats: 'annotate', schemas: remotesOf(suite) };
    const wrong = groupsIn(suite, folder).flatMap(({ file, description, schema, tests }) => {
      try {
        return disagreements(
          schema,
          tests.map(({ data }) => data),
          options,
        ).length > 0
          ? `${file}: ${description}`
          : [];
      } catch (error) {
        return /several targets/.test(error.message) ? [] : `${file}: ${description}: ${error.message}`;
      }
    });
    expect(wrong).toEqual([]);
  },
);

const store = publicData('schemastore');

test.skipIf(!store)("SchemaStore's schemas judge alike once written", () => {
  const options = { strict: false, formats: 'annotate' };
  const wrong = realSchemasIn(store).filter(
    ({ schema, valid, invalid }) => disagreements(schema, [...valid, ...invalid], options).length > 0,
  );
  expect(wrong.map(({ name }) => name)).toEqual([]);
});

const table = {
  'GET /a/:id': {
    params: object({ id: { ...integer, minimum: 1 } }),
    query: object(
      {
        n: { ...integer, maximum: { $data: '1/m' } },
        m: integer,
        f: object({ a: integer }),
        t: { type: 'array', items: integer },
      },
      { choice: [['n', 'm'], []] },
    ),
    headers: object({ authorization: { ...string, minLength: 2 } }),
    styles: { query: { t: { style: 'tabDelimited' } } },
  },
  'GET /b/:id': {
    query: object({ n: { ...integer, default: 1 }, t: { type: 'array', items: integer } }, { required: ['n'] }),
  },
  'POST /a/:id': { body: Person },
  'PATCH /a/:id': { patch: Person },
};

const pair = fc.tuple(fc.constantFrom('n', 'm', 't', 'f[a]', 'other'), fc.constantFrom('1', '2', 'x', '1%092'));
const members = {
  id: fc.constant(1),
  name: fc.constantFrom('Ada', '', null),
  email: fc.constantFrom('a@example.com', 'a'),
  bio: fc.constantFrom('b', null),
  other: fc.constant(1),
};
const operation = fc.record({
  op: fc.constantFrom('add', 'remove'),
  path: fc.constantFrom('/id', '/name', '/bio'),
  value: fc.constantFrom('a', 1),
});
const requests = fc.oneof(
  fc.record({
    url: fc
      .tuple(fc.constantFrom('/a/1', '/a/0', '/b/x'), fc.array(pair, { maxLength: 3 }))
      .map(([path, pairs]) => `/v1${path}?${pairs.map((each) => each.join('=')).join('&')}`),
    headers: fc.record({ authorization: fc.constantFrom('a', 'ab') }, { requiredKeys: [] }),
  }),
  fc.record({
    url: fc.constant('/v1/a/1'),
    method: fc.constantFrom('POST', 'PATCH'),
    headers: fc.record({
      'content-type': fc.constantFrom(
        'application/json',
        'application/merge-patch+json',
        'application/json-patch+json',
      ),
    }),
    json: fc.oneof(fc.record(members, { requiredKeys: [] }), fc.array(operation, { maxLength: 2 })),
  }),
);

describe.each(frameworks)('$name', (framework) => {
  test.each([{}, { unknownProperties: 'reject', readOnly: 'strip' }])(
    'generated requests get the same answers from the document, under %j',
    async (more) => {
      const options = { extensions: true, basePath: '/v1', ...more };
      const document = asSent(toOpenApi(table, { info, ...options }));
      await expectSound(document);
      const before = await framework.serve((app) =>
        app.use(framework.adapter.validateRoutes(table, options), framework.handler()),
      );
      const after = await serving(framework, document);
      const statuses = new Set();
      for (const sent of fc.sample(requests, { numRuns: fuzzRuns(150), seed: fuzzSeed })) {
        const [first, second] = await Promise.all([before.send(sent), after.send(sent)]);
        expect({ sent, status: second.status }).toEqual({ sent, status: first.status });
        if (first.status === 200) expect(second.json).toMatchObject(first.json);
        statuses.add(first.status);
      }
      expect([...statuses].sort()).toEqual([200, 400]);
    },
  );
});
