import { describe, expect, test } from 'vitest';
import { guardedBy } from '../../packages/core/src/http/middleware/guarded.js';
import { frameworks } from '../support/frameworks.js';
import { guarded, integer, JSON_TYPE, named, object, string } from './serving.js';

const quoted = { body: object({ price: { const: { $context: '/price' } } }) };

describe.each(frameworks)('$name', (framework) => {
  const { validate, route, validateRoutes, problems, configure, contract } = framework.adapter;

  test.each([
    [{ querry: {} }, {}, /"querry". Did you mean "query"/],
    [object({}), {}, /is a schema.*\{ body: schema \}/],
    [undefined, {}, /contract must be an object/],
    [{ body: null }, {}, /contract.body must be a schema/],
    [{ body: {}, patch: {} }, {}, /both "body" and "patch"/],
    [{ body: { content: { json: {} } } }, {}, /"json" is none/],
    [{ body: { content: { 'text/plain': {} }, requierd: false } }, {}, /Did you mean "required"/],
    [{ styles: { header: {} } }, {}, /Did you mean "headers"/],
    [{ body: { type: 'string', minLenght: 1 } }, {}, /minLength/],
    [{ security: [{ key: [] }] }, { precompile: false }, /"key" has no handler/],
    [
      { security: [{ key: [] }] },
      { security: { key: () => true }, securitySchemes: { key: { type: 'apiKey' } } },
      /must be \{/,
    ],
    [quoted, { extensions: true }, /options.context/],
    [{}, { unknownPropertys: 'strip' }, /Did you mean "unknownProperties"/],
    [{}, { limits: { bodybytes: 1 } }, /Did you mean "bodyBytes"/],
    [{}, { limits: { bodyBytes: '1mb' } }, /options.limits.bodyBytes must be a whole number/],
    [{}, { unknownProperties: { headers: 'reject' } }, /unknown member, "headers"/],
    [{}, { onInvalid: 'throw' }, /'respond' or 'next'/],
    [{}, { formats: false }, /'assert' or 'annotate'/],
    [{}, { direction: 'response' }, /set for you/],
  ])('throws at start-up on %j with %j', (given, options, message) => {
    expect(() => validate(given, options)).toThrow(message);
  });

  test('checks the arguments of its other functions too', () => {
    expect(() => configure({ local: 'de' })).toThrow(/Did you mean "locale"/);
    expect(() => problems({ formatProblems() {} })).toThrow(/Did you mean "formatProblem"/);
    expect(() => route(named, {})).toThrow(/then a handler/);
    expect(() => validateRoutes({ 'GET /a': { boddy: {} } })).toThrow(/^GET \/a: .*Did you mean "body"/);
  });

  test('tags each middleware with what it guards', () => {
    const table = { 'POST /r': contract(named) };
    const bound = configure({ locale: 'de' });
    expect(guardedBy(bound.route(named, () => {}))).toEqual({ contract: named, options: { locale: 'de' } });
    expect(guardedBy(validateRoutes(table)).table).toBe(table);
    expect(guardedBy(() => {})).toBeUndefined();
  });

  test('joins the options of configure with those of a call', async () => {
    const bound = configure({ limits: { bodyBytes: 40 }, unknownProperties: 'reject' }).configure({ locale: 'de' });
    const middleware = bound.validate(
      { ...named, query: object({ n: integer }) },
      { limits: { depth: 1 }, unknownProperties: { query: 'strip' } },
    );
    const { send } = await framework.serve((app) => app.use(middleware, framework.handler()));
    expect((await send({ url: '/?x=1', json: { name: 'a', x: 1 } })).errors).toEqual(['body /x additionalProperties']);
    expect((await send({ json: { name: [] } })).errors).toEqual(['body /name depth']);
    expect((await send({ json: { name: 'a'.repeat(40) } })).json.errors[0].message).toMatch(/höchstens 40 Bytes/);
  });

  test('never holds unknownProperties against headers or cookies', async () => {
    const part = object({ a: string });
    const { send } = await guarded(
      framework,
      { query: part, headers: part, cookies: part },
      { options: { unknownProperties: 'reject' } },
    );
    expect((await send({ url: '/r?b=1', headers: { b: '1', cookie: 'b=1' } })).errors).toEqual([
      'query /b additionalProperties',
    ]);
  });

  test('rounds integers, and leaves out defaults, when told to', async () => {
    const options = { unsafeIntegers: 'round', defaults: false };
    const { send } = await guarded(framework, { body: object({ n: integer, m: { default: 1 } }) }, { options });
    expect((await send({ headers: JSON_TYPE, text: '{"n":9007199254740993}' })).json.body).toEqual({ n: 2 ** 53 });
  });

  test('takes the context from the request, and fails where that does', async () => {
    const context = async ({ headers }) => ({ price: JSON.parse(headers.quote) });
    const { send, calls } = await guarded(framework, quoted, { options: { extensions: true, context } });
    expect((await send({ headers: { quote: '5' }, json: { price: 4 } })).errors).toEqual(['body /price const']);
    expect([(await send({ json: { price: 5 } })).status, calls]).toEqual([500, []]);
    expect((await send({ headers: { quote: '5' }, json: { price: 5 } })).status).toBe(200);
  });

  test('compiles on first use under precompile: false, and never runs the handler of a broken schema', async () => {
    const options = { precompile: false };
    expect((await (await guarded(framework, named, { options })).send({ json: {} })).status).toBe(400);
    const { send, calls } = await guarded(framework, { body: { $ref: '#/nowhere' } }, { options });
    expect([(await send({ json: {} })).status, (await send({ json: {} })).status, calls]).toEqual([500, 500, []]);
  });

  test("takes defaults from a contract's document, under the options", async () => {
    const document = {
      dialect: 'openapi-3.0',
      strict: false,
      schemas: { 'urn:a': { ...string, nullable: true, odd: 1 } },
    };
    const given = { body: object({ a: { $ref: 'urn:a' }, b: { $ref: 'urn:b' } }), document };
    const schemas = [{ $id: 'urn:b', $schema: 'https://json-schema.org/draft/2020-12/schema', ...integer }];
    const { send } = await guarded(framework, given, { options: { schemas } });
    expect((await send({ json: { a: null, b: null } })).errors).toEqual(['body /b type']);
    expect(() => validate(given, { schemas, strict: true })).toThrow(/odd/);
  });
});
