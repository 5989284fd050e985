import { expect, test } from 'vitest';
import { checkedValue, faultsOf, messagesOf, object, string } from '../../../../../test/support/schemas.js';
import { compile } from '../compile.js';

const id = { type: 'integer', readOnly: true };
const request = { direction: 'request' };

test.each([
  ['anyOf', { anyOf: [id, { type: 'null' }] }, {}],
  ['nullable', { allOf: [id], nullable: true }, { dialect: 'openapi-3.0' }],
])('a readOnly member made nullable by %s is refused when null', (_name, property, options) => {
  expect(faultsOf(object({ id: property }), { id: null }, { ...request, ...options })).toEqual(['/id readOnly']);
});

test('a nullable member keeps its default', () => {
  const schema = object({ n: { allOf: [{ ...string, default: 'x' }], nullable: true } });
  expect(checkedValue(schema, {}, { defaults: true, dialect: 'openapi-3.0' })).toEqual({ n: 'x' });
});

test('a marked member with a wrong value does not pass through a looser branch', () => {
  const loose = object({ name: string });
  expect(faultsOf({ anyOf: [object({ id }), loose] }, { id: 'x' }, request)).toEqual(['/id readOnly']);
  const account = { anyOf: [object({ password: { minLength: 8, writeOnly: true } }), loose] };
  const options = { direction: 'response', readOnly: 'strip' };
  expect(checkedValue(account, { password: 'abc', name: 'a' }, options)).toEqual({ name: 'a' });
});

test('the mark of a branch that was not meant refuses nothing', () => {
  const schema = { oneOf: [object({ kind: { const: 'a' }, id }), object({ kind: { const: 'b' } })] };
  expect(faultsOf(schema, { kind: 'b', id: 1 }, request)).toEqual([]);
  expect(faultsOf({ anyOf: [object({ id }), object({ id: string })] }, { id: 'x' }, request)).toEqual([]);
});

test('what is left after stripping is stripped by the subschemas that then apply', () => {
  const schema = object({ id }, { if: { required: ['id'] }, else: object({ rank: id }) });
  expect(checkedValue(schema, { id: 1, rank: 2 }, { ...request, readOnly: 'strip' })).toEqual({});
});

test('stripping through a recursive union takes calls in proportion to the depth', () => {
  let calls = 0;
  const keywords = { counted: { message: '', compile: () => () => ++calls > 0 } };
  const level = (more, rules) => object({ next: { $ref: '#' }, n: { counted: true }, ...more }, rules);
  const schema = { anyOf: [level({ id }), level({}, { not: { required: ['id'] } })] };
  const { validate } = compile(schema, { ...request, readOnly: 'strip', keywords });
  const callsAt = (depth) => {
    calls = 0;
    validate(Array.from({ length: depth }).reduce((next) => ({ n: 1, id: 1, next }), {}));
    return calls;
  };
  expect(callsAt(400)).toBeLessThan(callsAt(100) * 6);
});

test('the sender is not blamed for what a default brings in', () => {
  const schema = object({ owner: { ...object({ id, name: string }), default: { id: 1, name: 'a', stray: 1 } } });
  const options = { ...request, defaults: true, unknownProperties: 'reject' };
  expect(checkedValue(schema, {}, options)).toEqual({ owner: { name: 'a' } });
  expect(faultsOf(schema, { other: 1 }, options)).toEqual(['/other additionalProperties']);
});

test('errorMessage words what the options refuse', () => {
  const schema = object(
    { id: { ...id, errorMessage: { readOnly: 'is ours to set' } } },
    { errorMessage: { additionalProperties: 'is one too many' } },
  );
  const options = { ...request, extensions: true, unknownProperties: 'reject' };
  expect(messagesOf(schema, { id: 1, other: 1 }, options)).toEqual(['is ours to set', 'is one too many']);
});
