import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { issuesOf, messagesOf, object, string } from '../../../../../test/support/schemas.js';
import { schemaCatalogues } from './catalogues.js';

const SECRET = 'hunter2';
const day = '2030-01-01';

/** A schema and a value for each code. */
const provocations = {
  type: [{ type: 'null' }, SECRET],
  enum: [{ enum: [1] }, SECRET],
  const: [{ const: 1 }, SECRET],
  minimum: [{ minimum: 1 }, 0],
  maximum: [{ maximum: 1 }, 2],
  exclusiveMinimum: [{ exclusiveMinimum: 1 }, 0],
  exclusiveMaximum: [{ exclusiveMaximum: 1 }, 2],
  multipleOf: [{ multipleOf: 2 }, 1],
  minLength: [{ minLength: 9 }, SECRET],
  maxLength: [{ maxLength: 1 }, SECRET],
  pattern: [{ pattern: '^a' }, SECRET],
  format: [{ format: 'ipv4' }, SECRET],
  contentEncoding: [{ contentEncoding: 'base64' }, '%', { dialect: 'draft-07' }],
  contentMediaType: [{ contentMediaType: 'application/json' }, SECRET, { dialect: 'draft-07' }],
  minItems: [{ minItems: 1 }, []],
  maxItems: [{ maxItems: 0 }, [SECRET]],
  items: [{ items: false }, [SECRET]],
  unevaluatedItems: [{ unevaluatedItems: false }, [SECRET]],
  uniqueItems: [{ uniqueItems: true }, [SECRET, SECRET]],
  contains: [{ contains: false }, []],
  minContains: [{ contains: true, minContains: 2 }, []],
  maxContains: [{ contains: true, maxContains: 1 }, [1, 2]],
  required: [{ required: ['a'] }, {}],
  dependentRequired: [{ dependentRequired: { a: ['b'] } }, { a: SECRET }],
  minProperties: [{ minProperties: 1 }, {}],
  maxProperties: [{ maxProperties: 0 }, { a: SECRET }],
  additionalProperties: [{ additionalProperties: false }, { [SECRET]: 1 }],
  unevaluatedProperties: [{ unevaluatedProperties: false }, { [SECRET]: 1 }],
  propertyNames: [{ propertyNames: { maxLength: 1 } }, { [SECRET]: 1 }],
  anyOf: [{ anyOf: [{ pattern: '^a' }, { pattern: '^b' }] }, SECRET],
  oneOf: [{ oneOf: [string, string] }, SECRET],
  not: [{ not: { const: SECRET } }, SECRET],
  readOnly: [object({ a: { readOnly: true } }), { a: SECRET }, { direction: 'request' }],
  writeOnly: [object({ a: { writeOnly: true } }), { a: SECRET }, { direction: 'response' }],
  depth: [{ items: { $ref: '#' } }, JSON.parse('['.repeat(50_000) + ']'.repeat(50_000))],
  custom: [{ '~standard': { validate: (value) => ({ issues: [{ message: `not "${value}"` }] }) } }, SECRET],
  dataAt: [{ dataAt: { pointer: '/a', schema: false } }, { a: SECRET }],
  formatMinimum: [{ formatMinimum: day }, '2029-01-01'],
  formatMaximum: [{ formatMaximum: day }, '2031-01-01'],
  formatExclusiveMinimum: [{ formatExclusiveMinimum: day }, day],
  formatExclusiveMaximum: [{ formatExclusiveMaximum: day }, day],
  patternGroups: [{ patternGroups: { a: { minimum: 1 } } }, {}],
  patternRequired: [{ patternRequired: ['a'] }, {}],
  uniqueBy: [{ uniqueBy: '' }, [SECRET, SECRET]],
  choice: [{ choice: [['a']] }, {}],
  sequence: [{ sequence: [{ schema: true }] }, []],
};

test.each(Object.keys(schemaCatalogues))('%s words every code in full, and never repeats the value', (locale) => {
  expect(Object.keys(schemaCatalogues[locale]).sort()).toEqual(Object.keys(provocations).sort());
  for (const [code, [schema, value, options]] of Object.entries(provocations)) {
    const [english, issue] = ['en', locale].map(
      (name) => issuesOf(schema, value, { ...options, extensions: true, locale: name })[0],
    );
    expect(issue.code).toBe(code);
    expect(issue.message).not.toMatch(/undefined|\{\w+\}|hunter2|\[object/);
    expect(issue.message === english.message).toBe(locale === 'en');
  }
});

test('the docs list every code', () => {
  const page = readFileSync(new URL('../../../../../docs/issues.md', import.meta.url), 'utf8');
  expect(Object.keys(provocations).filter((code) => !page.includes(`\`${code}\``))).toEqual([]);
});

test('a locale falls back to its language, then to English', () => {
  expect(['de-AT', 'ja'].flatMap((locale) => messagesOf({ maximum: 1 }, 2, { locale }))).toEqual([
    'darf höchstens 1 sein',
    'must be at most 1',
  ]);
});

test('messages replace the catalogue by code', () => {
  const messages = { maximum: 'max {limit}', multipleOf: ({ multipleOf }) => `by ${multipleOf}` };
  expect(messagesOf({ maximum: 1, multipleOf: 2 }, 3, { messages, locale: 'fr' })).toEqual(['max 1', 'by 2']);
});

test('messages say what to change', () => {
  expect(messagesOf({ dependentRequired: { card: ['cvc'] } }, { card: 1 })).toEqual([
    'is required when card is present',
  ]);
  expect(messagesOf(object({ name: string }, { additionalProperties: false }), { nmae: '' })).toEqual([
    'is not a known member; did you mean "name"?',
  ]);
  expect(messagesOf({ not: { required: ['a', 'b'] } }, { a: 1, b: 1 })).toEqual(['is not allowed together with a']);
  expect(messagesOf({ propertyNames: { maxLength: 1 } }, { ab: 1 })).toEqual([
    'has a name that must have at most 1 character',
  ]);
});

test('a count of members is worded in the plural', () => {
  expect(messagesOf({ minProperties: 2 }, {})).toEqual([expect.stringContaining('must have at least 2 members')]);
});
