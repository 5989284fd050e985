import type { Params, Phrase } from '../issue.js';
import { group, json, limitPhrases, listed, pluralised, ruleOf } from './phrasing.js';

const { either, bound, count } = limitPhrases({
  valueAt: (pointer) => `the value at ${pointer}`,
  valueFromServer: 'the value that the server has set',
  unusable: (source) => `can't be checked, because ${source} is missing or of the wrong type`,
  asMany: (things, source) => `as many ${things} as ${source} says`,
});

const TYPES = new Map<unknown, string>(
  Object.entries({
    object: 'an object',
    array: 'an array',
    string: 'a string',
    number: 'a number',
    integer: 'an integer',
    boolean: 'a boolean',
    null: 'null',
  }),
);

const FORMATS = new Map<unknown, string>(
  Object.entries({
    'date-time': 'a date and time, as in 2030-12-31T23:59:00Z',
    date: 'a date, as in 2030-12-31',
    email: 'an email address',
    uuid: 'a UUID',
    uri: 'an absolute URI',
  }),
);

const unknownProperty = ({ suggestion }: Params) =>
  `is not a known member${suggestion === undefined ? '' : `; did you mean ${json(suggestion)}?`}`;

export const en: Readonly<Record<string, Phrase>> = {
  type: ({ expected }) => `must be ${listed(expected, 'or', (name) => TYPES.get(name) ?? `${name}`)}`,
  enum: either(
    ({ allowed }) =>
      (allowed as unknown[]).length === 0
        ? 'is not allowed'
        : `must be ${(allowed as unknown[]).length > 2 ? 'one of ' : ''}${listed(allowed, 'or', json)}`,
    (source) => `must be one of those listed in ${source}`,
  ),
  const: either(
    ({ expected }) => `must be ${json(expected)}`,
    (source) => `must equal ${source}`,
  ),
  minimum: bound('must be at least'),
  maximum: bound('must be at most'),
  exclusiveMinimum: bound('must be greater than'),
  exclusiveMaximum: bound('must be less than'),
  multipleOf: either(
    ({ multipleOf }) => `must be a multiple of ${multipleOf}`,
    (source) => `must be a multiple of ${source}`,
  ),
  minLength: count('must have at least', 'character', 'characters'),
  maxLength: count('must have at most', 'character', 'characters'),
  pattern: ({ pattern }) => `must match the pattern ${pattern}`,
  format: ({ format }) => `must be ${FORMATS.get(format) ?? `in the format ${format}`}`,
  contentEncoding: 'must be encoded as {encoding}',
  contentMediaType: 'must hold a document of type {mediaType}',
  minItems: count('must have at least', 'item', 'items'),
  maxItems: count('must have at most', 'item', 'items'),
  items: ({ limit }) => `is not allowed: the list takes at most ${pluralised(limit, 'item', 'items')}`,
  unevaluatedItems: 'is not allowed: the list takes no such item',
  uniqueItems: 'must differ from item {first}',
  contains: 'must contain a matching item',
  minContains: count('must contain at least', 'matching item', 'matching items'),
  maxContains: count('must contain at most', 'matching item', 'matching items'),
  required: either(
    ({ allowed }) => (allowed ? `is required, and must be ${listed(allowed, 'or', json)}` : 'is required'),
    (source) => `is required by ${source}`,
  ),
  dependentRequired: 'is required when {trigger} is present',
  minProperties: count('must have at least', 'member', 'members'),
  maxProperties: count('must have at most', 'member', 'members'),
  additionalProperties: unknownProperty,
  unevaluatedProperties: unknownProperty,
  propertyNames: (params) => `has a name that ${ruleOf(en, params) ?? 'is not allowed'}`,
  anyOf: ({ alternatives }) => `must match ${listed(alternatives, 'or')}`,
  oneOf: ({ alternatives, matches }) =>
    matches ? `must match only one of ${listed(matches, 'and')}` : `must match one of ${listed(alternatives, 'or')}`,
  not: ({ together }) => (together ? `is not allowed together with ${listed(together, 'and')}` : 'is not allowed'),
  readOnly: 'is read-only and must be left out',
  writeOnly: 'is write-only and must not be revealed',
  depth: ({ limit }) =>
    limit === undefined ? 'is nested too deeply, or contains itself' : `must be nested at most ${limit} levels deep`,
  custom: 'is not valid',
  dataAt: either(
    () => 'is not allowed',
    (source) => `does not go with ${source}`,
  ),
  formatMinimum: bound('must not be before'),
  formatMaximum: bound('must not be after'),
  formatExclusiveMinimum: bound('must be after'),
  formatExclusiveMaximum: bound('must be before'),
  patternGroups: ({ pattern, minimum, maximum }) =>
    `must have at ${minimum === undefined ? 'most' : 'least'} ${pluralised(minimum ?? maximum, 'member', 'members')} with a name that matches ${pattern}`,
  patternRequired: 'must have a member with a name that matches {pattern}',
  uniqueBy: ({ missing }) =>
    missing ? 'is required, to tell the items apart' : 'must be unique, but an earlier item has the same key',
  choice: ({ groups }) => `must have exactly one of these groups of members: ${listed(groups, 'or', group)}`,
  sequence: ({ reason }) =>
    reason === 'short'
      ? 'ends too early'
      : reason === 'extra'
        ? 'is one item too many'
        : 'does not fit at this position',
};
