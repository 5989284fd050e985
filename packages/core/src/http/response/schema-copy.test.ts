import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { schema, value } from '../../../../../test/fuzz/generated-schemas.js';
import { fuzzRuns, fuzzSeed } from '../../../../../test/support/fuzz.js';
import { codecs } from '../../schema/transform/codecs/built-in.js';
import { BodyCheck } from './body-check.js';
import { prepareJsonBody } from './json-body.js';

/** The text and the verdict, from the generated copy and from the steps taken one after another. */
function bothWays(given, options, strips) {
  const check = new BodyCheck(
    given,
    'application/json',
    { strict: false, keepsWire: true, ...options },
    { stripResponses: strips },
  );
  expect(check.jsonSteps.copy).toBeDefined();
  return (sample) =>
    [check.jsonSteps, { ...check.jsonSteps, copy: undefined }].map((steps) => {
      const body = prepareJsonBody(sample, steps, check.encode);
      return body && { text: body.text, valid: body.result.issues.length === 0 };
    });
}

function written(given, sample, options = {}, strips = true) {
  const [generated, inSteps] = bothWays(given, options, strips)(sample);
  expect(generated).toEqual(inSteps);
  return generated?.text;
}

const object = (properties, more) => ({ type: 'object', properties, ...more });
const nullable = (inner) => ({ anyOf: [inner, { type: 'null' }] });
const secret = { writeOnly: true };
const withCodecs = { codecs: { 'date-time': codecs.dateTime, date: codecs.date, int64: codecs.bigint } };

const names = fc.constantFrom('a', 'b', 'c', '*', '0', 'constructor', '__proto__', 'toJSON');
const entries = (inner) => fc.array(fc.tuple(names, inner), { maxLength: 4 }).map(Object.fromEntries);
const { resource } = fc.letrec((tie) => ({
  resource: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom({}, secret, { format: 'date' }, { format: 'int64' }, nullable({ type: 'string', ...secret })),
    fc
      .tuple(entries(tie('resource')), fc.boolean())
      .map(([properties, isTyped]) => (isTyped ? object(properties) : { properties })),
    fc.record({
      properties: entries(tie('resource')),
      additionalProperties: fc.oneof(fc.constant(false), tie('resource')),
    }),
    fc.record({ items: tie('resource') }),
    entries(tie('resource')).map((properties) => nullable(object(properties))),
    fc.record({ allOf: fc.tuple(tie('resource'), tie('resource')) }),
    fc.record({ anyOf: fc.tuple(tie('resource'), tie('resource')) }),
  ),
}));
const { stored } = fc.letrec((tie) => ({
  stored: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(1, 'text', null, undefined, NaN, true, new Date(0), 2n ** 60n, 5n),
    entries(tie('stored')),
    entries(tie('stored')).map((form) => ({ toJSON: () => form })),
    fc.array(tie('stored'), { maxLength: 2 }),
  ),
}));

describe.each([
  ['any schema', schema({ unevaluated: true }), value, {}],
  ['a resource with codecs and secrets', resource, stored, { codecs: { date: codecs.date, int64: codecs.bigint } }],
])('under %s', (_, schemas, values, options) => {
  test('one pass gives what the steps give', { timeout: 3_600_000 }, () => {
    let valid = 0;
    const agree = (given, samples, strips) => {
      const run = bothWays(given, options, strips);
      for (const sample of samples) {
        const [generated, inSteps] = run(sample);
        // The steps give up on a bigint even in a property that is then stripped.
        if (!inSteps) continue;
        expect(generated?.valid).toBe(inSteps.valid);
        if (inSteps.valid) expect(generated.text).toBe(inSteps.text);
        valid += inSteps.valid;
      }
    };
    const samples = fc.array(values, { minLength: 15, maxLength: 15 });
    fc.assert(fc.property(schemas, samples, fc.boolean(), agree), { seed: fuzzSeed, numRuns: fuzzRuns(300) });
    expect(valid).toBeGreaterThan(500);
  });
});

test('dates and ids are encoded, and secrets and unknown properties go, in the order of the value', () => {
  const user = object({ id: { type: 'integer', format: 'int64' }, born: { type: 'string', format: 'date' }, secret });
  const sample = [{ extra: 1, born: new Date(0), secret: 'x', id: 2n ** 60n }, null];
  expect(written({ items: nullable(user) }, sample, withCodecs)).toBe(
    '[{"born":"1970-01-01","id":1152921504606846976},null]',
  );
});

test.each([
  ['a model', { toJSON: (key) => ({ a: key, secret: 1 }) }, '{"a":"inner"}'],
  ['a model whose form has a toJSON too', { toJSON: () => ({ a: 1, secret: 1, toJSON: () => 2 }) }, '{"a":1}'],
  ['an instance', Object.assign(Object.create({ a: 1 }), { secret: 1 }), '{}'],
  ['an object with no prototype', Object.assign(Object.create(null), { a: 1, secret: 1 }), '{"a":1}'],
  ['a boxed string', Object('a'), '"a"'],
  ['a Date', new Date(0), '"1970-01-01T00:00:00.000Z"'],
  ['an array with a hole', new Array(1), '[null]'],
])('%s is written as usual, without its secret', (_, inner, text) => {
  expect(written(object({ inner: { properties: { a: {}, secret } } }), { inner })).toBe(`{"inner":${text}}`);
});

test('a secret is stripped at any depth of a recursive schema', () => {
  const chain = Array.from({ length: 300 }).reduce((next) => ({ next, secret: 1 }), {});
  expect(written(object({ next: { $ref: '#' }, secret }), chain)).toBe(`${'{"next":'.repeat(300)}{}${'}'.repeat(300)}`);
});

test("the app's own way with bigints holds where no codec applies", () => {
  onTestFinished(() => delete BigInt.prototype.toJSON);
  BigInt.prototype.toJSON = function () {
    return `${this}`;
  };
  const pair = object({ id: { type: 'integer', format: 'int64' }, other: {} });
  expect(written(pair, { id: 2n ** 60n, other: 5n }, withCodecs)).toBe('{"id":1152921504606846976,"other":"5"}');
});

test("an app's keyword that throws while a union is stripped makes an issue", () => {
  const keywords = { broken: { compile: () => () => JSON.parse(''), message: 'is broken' } };
  const union = object({ a: { anyOf: [object({ b: {} }, { broken: true }), object({ c: {} })] } });
  expect(bothWays(union, { keywords }, true)({ a: { b: 1 } })).toMatchObject([{ valid: false }, { valid: false }]);
});

test('a record with every declared property is copied like any other', () => {
  const row = object({ id: {}, hash: secret, note: {}, at: {} });
  const at = new Date(0);
  const kept = `{"id":1,"note":null,"at":"${at.toJSON()}"}`;
  expect(written(row, { id: 1, hash: 'h', extra: 2, note: NaN, at })).toBe(kept);
  expect(written(row, { id: 1, note: undefined, at: () => {} })).toBe('{"id":1}');
  expect(written(row, { note: 2, id: 1, at: 3 })).toBe('{"note":2,"id":1,"at":3}');
  expect(written(row, Object.assign(Object.create({ at: 3 }), { id: 1, note: 2 }))).toBe('{"id":1,"note":2}');
  expect(written(object({ id: {} }), { id: 1, extra: 2 }, {}, false)).toBe('{"id":1,"extra":2}');
});
