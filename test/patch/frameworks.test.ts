import { describe, expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.js';
import { frozen } from './generators.js';
import { JSON_TYPE, MERGE, OPERATIONS } from './guarding.js';
import { id, listOf, object, secret, string } from './schemas.js';
import { add, copy, probe, replace } from './steps.js';

const person = object(
  {
    id,
    name: string,
    bio: { type: ['string', 'null'] },
    password: secret,
    phones: listOf(object({ id })),
    notes: { type: 'array' },
  },
  { required: ['id', 'name'] },
);
const stored = frozen({ id: 1, name: 'Ada', bio: 'x', phones: [{ id: 7 }], notes: ['a'] });

describe.each(frameworks)('$name', (framework) => {
  const { route, validate, problems } = framework.adapter;
  const applying = ({ valid }) => valid.patch.apply(stored);

  async function serving(answer, options?) {
    const handler = framework.handler(answer);
    const { send } = await framework.serve(
      (app) => app.on('PATCH', '/r', validate({ patch: person }, options), handler),
      { problems: problems() },
    );
    return (mediaType, json, headers?) =>
      send({ method: 'PATCH', headers: { 'content-type': mediaType, ...headers }, json });
  }

  test('the three formats arrive as one object', async () => {
    const send = await serving(({ valid: { patch } }) => [patch.format, patch.state('/bio'), patch.touched, patch]);
    expect((await send(JSON_TYPE, { bio: null })).json).toEqual(['json', 'null', ['/bio'], { bio: null }]);
    expect((await send(`${MERGE}; charset=utf-8`, { bio: null })).json).toEqual([
      'merge-patch',
      'removed',
      ['/bio'],
      { bio: null },
    ]);
    expect((await send(OPERATIONS, [add('/bio', 'y')])).json).toEqual([
      'json-patch',
      'value',
      ['/bio'],
      [add('/bio', 'y')],
    ]);
  });

  test('a refused patch never reaches the handler', async () => {
    let calls = 0;
    const send = await serving(() => calls++);
    const { status, errors } = await send(OPERATIONS, [replace('/id', 2), copy('/password', '/bio'), add('/name', 5)]);
    expect([status, calls]).toEqual([400, 0]);
    expect(errors).toEqual(['body /0/path readOnly', 'body /1/from writeOnly', 'body /2/value type']);
  });

  test('an operation with two "op" members is neither (RFC 6902, A.13)', async () => {
    const { send } = await framework.serve((app) => app.on('PATCH', '/r', route({ patch: person }, applying)));
    const text = '[{ "op": "add", "path": "/bio", "value": "qux", "op": "remove" }]';
    expect(await send({ method: 'PATCH', headers: { 'content-type': OPERATIONS }, text })).toMatchObject({
      status: 400,
      errors: ['body /0/op duplicateKey'],
    });
  });

  test.each(['null', '"bar"', '["c"]'])('the merge patch %s replaces the resource (RFC 7396, 2)', async (text) => {
    const handler = framework.handler(({ valid }) => [valid.patch.apply({ a: 'foo' })]);
    const { send } = await framework.serve((app) => app.on('PATCH', '/r', validate({ patch: {} }), handler));
    expect((await send({ method: 'PATCH', headers: { 'content-type': MERGE }, text })).text).toBe(`[${text}]`);
  });

  test('what apply throws is written as a problem', async () => {
    const send = await serving(applying);
    expect(await send(MERGE, { phones: [{ id: 8 }] })).toMatchObject({
      status: 400,
      errors: ['body /phones/0/id readOnly'],
    });
    const conflict = await send(OPERATIONS, [probe('/name', 'Bo')]);
    expect(conflict).toMatchObject({ status: 409, errors: ['body /0/value conflict'] });
    expect(conflict.headers['content-type']).toMatch('application/problem+json');
  });

  test('route writes it without error middleware', async () => {
    const handler = (incoming) => incoming.valid.patch.apply(stored);
    const { send } = await framework.serve((app) => app.on('PUT', '/r', route({ patch: person }, handler)));
    const answer = await send({ method: 'PUT', headers: { 'content-type': OPERATIONS }, json: [probe('/id', 2)] });
    expect(answer).toMatchObject({ status: 409, errors: ['body /0/value conflict'] });
  });

  test('too many operations or copies are a 413', async () => {
    const send = await serving(applying, { limits: { operations: 50 } });
    expect(await send(OPERATIONS, Array(51).fill(probe('/id', 1)))).toMatchObject({
      status: 413,
      errors: ['body  size'],
    });
    expect((await send(OPERATIONS, Array(50).fill(copy('/notes', '/notes/-')))).status).toBe(413);
  });

  test('pointers that repeat a long name without end are a 413, for a handler that reads them', async () => {
    const open = { patch: { type: 'object', additionalProperties: true } };
    const touched = ({ valid }) => valid.patch.touched.map((path) => path.split('/').length);
    const applied = ({ valid }) => Object.keys(valid.patch.apply({})).length;
    const { send } = await framework.serve(
      (app) => {
        app.on('POST', '/touched', validate(open), framework.handler(touched));
        app.on('POST', '/applied', validate(open), framework.handler(applied));
      },
      { problems: problems() },
    );
    const under = (count) => ({ ['k'.repeat(2 ** 19)]: { ...Array(count).fill(0) } });
    expect((await send({ url: '/touched', json: under(31) })).json).toEqual(Array(31).fill(3));
    expect(await send({ url: '/touched', json: under(40_000) })).toMatchObject({ status: 413, errors: ['body  size'] });
    expect((await send({ url: '/applied', json: under(40_000) })).json).toBe(1);
  });

  test('errors are in the language of the request, early and late', async () => {
    const send = await serving(applying, { locale: (incoming) => incoming.headers['accept-language'] });
    const message = async (body) => (await send(OPERATIONS, body, { 'accept-language': 'fr' })).json.errors[0].message;
    expect(await message({})).toBe("doit être une liste d'opérations");
    expect(await message([probe('/id', 2)])).toBe("n'est pas ce que contient la ressource");
  });

  test('a client may send back what it fetched', async () => {
    const send = await serving(applying, { readOnly: 'strip', unknownProperties: { patch: 'strip' } });
    expect((await send(JSON_TYPE, { ...stored, name: 'Bo', links: [] })).json).toEqual({ ...stored, name: 'Bo' });
  });
});
