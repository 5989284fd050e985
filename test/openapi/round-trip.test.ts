import { compile } from '@routepact/core';
import { loadOpenApi, toOpenApi } from '@routepact/core/openapi';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Person } from '../../examples/contracts.js';
import { cases } from '../conformance/extension-cases.js';
import { DRAFTS, groupsIn, realSchemasIn, remotesOf } from '../conformance/suite.js';
import { frameworks } from '../support/frameworks.js';
import { fuzzRuns, fuzzSeed } from '../support/fuzz.js';
import { publicData } from '../support/public-data.js';
import { integer, object, string } from '../support/schemas.js';
import { bodyCheckOf, expectSound, info, ref, serving, taking } from './documents.js';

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
    [
      'where heirs share their tags',
      {
        Cat: { ...tagged('kind'), properties: { kind: { enum: ['other'] } } },
        Lion: { allOf: [ref('Cat'), mane] },
        Lynx: { allOf: [ref('Cat')], required: ['sub'] },
      },
    ],
    ['where a mapping leads nowhere', { Cat: tagged('kind', { Lion: 'lion.json' }) }],
  ])('%s', (_, schemas) => {
    expect(disagreements({ ...ref('Cat'), components: { schemas } }, values, { strict: false })).toEqual([]);
  });

  test('whatever its nesting, discriminators and mappings', () => {
    const names = ['A', 'B', 'C', 'D'];
    const rarely = (arbitrary) => fc.oneof(fc.constant({}), fc.constant({}), arbitrary);
    const tag = fc.constantFrom('kind', 'sub');
    const discriminator = fc
      .tuple(tag, fc.subarray(names.slice(1), { maxLength: 2 }))
      .map(([name, mapped]) => tagged(name, Object.fromEntries(mapped.map((heir) => [heir, heir]))));
    const limit = fc
      .tuple(tag, fc.constantFrom('A', 'B'))
      .map(([name, value]) => ({ properties: { [name]: { enum: [value] } } }));
    const heir = (index) =>
      fc
        .tuple(fc.nat(index - 1), fc.boolean(), rarely(discriminator), rarely(limit), fc.boolean())
        .map(([parent, isNested, chooses, limits, isOuter]) => {
          const extended = isNested ? { allOf: [ref(names[parent])] } : ref(names[parent]);
          const own = { required: [names[index]], ...chooses, ...limits };
          return isOuter ? { allOf: [extended], ...own } : { allOf: [extended, own] };
        });
    const base = fc.tuple(discriminator, rarely(limit)).map((parts) => Object.assign({}, ...parts));
    const members = [{}, { B: 1 }, { C: 1 }, { B: 1, C: 1 }, { B: 1, D: 1 }, { B: 1, C: 1, D: 1 }];
    const all = [...names, undefined];
    const samples = asSent(
      all.flatMap((kind) => all.flatMap((sub) => members.map((more) => ({ kind, sub, ...more })))),
    );
    const families = fc.record({ A: base, B: heir(1), C: heir(2), D: heir(3) });
    fc.assert(
      fc.property(families, fc.constantFrom(...names), (schemas, root) => {
        const document = taking(ref(root), { components: { schemas: asSent(schemas) } });
        let before: (value: unknown) => boolean;
        try {
          before = bodyCheckOf(document);
        } catch (error) {
          expect(error.message).toContain('reference cycle');
          return;
        }
        const after = bodyCheckOf(asSent(toOpenApi(loadOpenApi(document), { info })));
        expect(samples.filter((value) => before(value) !== after(value))).toEqual([]);
      }),
      { numRuns: fuzzRuns(200), seed: fuzzSeed },
    );
  });
});

describe('discriminators that lead to each other', () => {
  const mapping = (mapping) => ({ discriminator: { propertyName: 'kind', mapping } });
  const verdicts = (schemas, values) => {
    const schema = { ...ref('Pet'), components: { schemas } };
    expect(disagreements(schema, values, {})).toEqual([]);
    return values.map((value) => compile(schema).is(value));
  };

  test('choose an heir where each heir repeats the whole mapping', () => {
    const all = mapping({ cat: 'Cat', dog: 'Dog' });
    const heir = (name) => ({ allOf: [ref('Pet')], required: [name], ...all });
    const values = [{ kind: 'cat', lives: 9 }, { kind: 'dog', bark: 1 }, { kind: 'dog', lives: 9 }, { kind: 'cow' }];
    expect(verdicts({ Pet: all, Cat: heir('lives'), Dog: heir('bark') }, values)).toEqual([true, true, false, false]);
  });

  test('pass a value on to a schema that extends the first base', () => {
    const schemas = {
      Pet: { discriminator: { propertyName: 'family' } },
      Cat: { allOf: [ref('Pet')], ...mapping({ lion: 'Lion' }) },
      Lion: { allOf: [{ allOf: [ref('Pet')] }], required: ['mane'] },
    };
    const lion = { family: 'Cat', kind: 'lion' };
    expect(verdicts(schemas, [{ ...lion, mane: 1 }, lion])).toEqual([true, false]);
  });

  test('are refused where a check would never end', () => {
    const schemas = { Pet: mapping({ cat: 'Cat' }), Cat: { anyOf: [ref('Pet')] } };
    expect(() => compile({ ...ref('Pet'), components: { schemas } })).toThrow('reference cycle');
  });
});

test.each([
  [{ dependentRequired: { $ref: ['a'] } }, [{ $ref: 1 }, { $ref: 1, a: 1 }]],
  [{ const: { $data: '0/a' } }, [{ $data: '0/a' }, { a: 1 }]],
])('a member named like a keyword stays a member: %j', (schema, values) => {
  expect(disagreements(schema, values, { strict: false })).toEqual([]);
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
