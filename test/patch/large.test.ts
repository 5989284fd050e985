import { describe, expect, test } from 'vitest';
import { guarded, step } from '../http/serving.js';
import { frameworks } from '../support/frameworks.js';
import { guarding, MERGE, OPERATIONS } from './guarding.js';
import { id, listOf, object, secret, string } from './schemas.js';
import { add, copy, replace } from './steps.js';

const rows = () => Array.from({ length: 8000 }, (_, i) => ({ text: `row ${i}` }));
const table = object({ rows: listOf(object({ text: string })), name: string });
const sending = (type, json) => ({ method: 'PATCH', headers: { 'content-type': type }, json });

describe.each(frameworks)('a large patch on $name', (framework) => {
  const holderOf = (incoming) => (framework.kind === 'koa' ? incoming.request : incoming);

  test.each([
    [MERGE, { rows: rows() }],
    [OPERATIONS, [add('/rows', rows())]],
  ])('as %s stays as it was sent, whatever is done to a result', async (type, sent) => {
    const answer = ({ valid: { patch } }) => {
      const first = patch.apply({});
      first.rows[0].text = null;
      const second = patch.apply({});
      const { text } = second.rows.shift();
      return { text, state: patch.state('/rows/0/text'), sent: patch.toJSON() };
    };
    const { send } = await guarded(framework, { patch: table }, { answer });
    expect((await send(sending(type, sent))).json).toEqual({ text: 'row 0', state: 'value', sent });
  });

  test('is not refused afterwards by a rule that reads the state of the app', async () => {
    const taken = new Set();
    const options = { customFormats: { free: (name) => !taken.has(name) } };
    const answer = ({ valid: { patch } }) => {
      taken.add(patch.apply({}).name);
      return [patch.toJSON().name];
    };
    const patch = object({ ...table.properties, name: { ...string, format: 'free' } });
    const { send } = await guarded(framework, { patch }, { answer, options });
    expect((await send(sending(MERGE, { name: 'a', rows: rows() }))).json).toEqual(['a']);
  });

  test("is the framework's body too, which later middleware may change or replace", async () => {
    const { validate } = framework.adapter;
    const options = { unknownProperties: 'strip' };
    const answer = ({ valid: { patch } }) => Object.keys(patch.apply({}));
    const keysAfter = async (change) => {
      const after = [step(framework, (incoming) => change(holderOf(incoming))), validate({ patch: table })];
      const { send } = await guarded(framework, { patch: table }, { options, answer, after });
      return (await send(sending(MERGE, { rows: rows(), other: 1 }))).json;
    };
    expect(await keysAfter(() => {})).toEqual(['rows']);
    expect(await keysAfter(({ body }) => Object.assign(body, { name: 'a' }))).toEqual(['rows', 'name']);
    expect(await keysAfter((holder) => Object.assign(holder, { body: { name: 'a' } }))).toEqual(['name']);
  });
});

test('a copy of a sent value is changed and checked apart from its source', () => {
  const { send } = guarding(object({ a: object({ text: string }), b: object({ text: { ...string, maxLength: 1 } }) }));
  const steps = [add('/a', { text: 'long' }), copy('/a', '/b')];
  expect(send({}, steps)).toBe('400 /b/text maxLength');
  expect(send({}, [...steps, replace('/b/text', 'x')])).toEqual({ a: { text: 'long' }, b: { text: 'x' } });
  const result = send({}, [add('/a', { text: 'x' }), copy('/a', '/b')]);
  expect(result.a).not.toBe(result.b);
});

test('a property that only the matching branch leaves write-only stays unreadable', () => {
  const branches = [object({ kind: { const: 1 } }), object({ kind: { const: 2 }, pin: string })];
  const account = { type: 'object', oneOf: branches, unevaluatedProperties: secret };
  const { send } = guarding(object({ account, free: {} }));
  expect(send({ account: { kind: 1, pin: 'a' } }, [copy('/account/pin', '/free')])).toMatch(/ \/0\/from writeOnly$/);
  expect(send({ account: { kind: 2, pin: 'a' } }, [copy('/account/pin', '/free')]).free).toBe('a');
});

test('invented ids are found after any number of stored ones', () => {
  const { outcome } = guarding(object({ list: listOf(object({ id })) }), { maxIssues: 3 });
  const list = Array.from({ length: 100 }, (_, i) => ({ id: i }));
  const invented = list.map((item) => ({ id: item.id + 100 }));
  const { errors, truncated } = outcome({ list }, { list: [...list.toReversed(), ...invented] });
  expect(errors.map(({ pointer }) => pointer)).toEqual(['/list/100/id', '/list/101/id', '/list/102/id']);
  expect(truncated).toBe(true);
});
