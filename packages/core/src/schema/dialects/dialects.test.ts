import { describe, expect, test } from 'vitest';
import { faultsOf, integer, issuesOf, object, string } from '../../../../../test/support/schemas.js';

test.each(['http://json-schema.org/draft-04/schema', 'https://json-schema.org/draft-04/schema#'])(
  '%s is draft-04',
  ($schema) => {
    expect(faultsOf({ $schema, minimum: 1, exclusiveMinimum: true }, 1)).toEqual([' exclusiveMinimum']);
  },
);

test('a reference may cross dialects', () => {
  const schemas = {
    old: { $schema: 'http://json-schema.org/draft-03/schema#', properties: { a: { required: true } } },
  };
  expect(faultsOf({ prefixItems: [{ $ref: 'old' }] }, [{}], { schemas })).toEqual(['/0/a required']);
});

test('a pattern that is valid only without the u flag works', () => {
  expect(faultsOf({ items: { pattern: '^a\\-b\\_$' } }, ['a-b_', 'ab'])).toEqual(['/1 pattern']);
});

test('old keywords report under their 2020-12 names', () => {
  const schema = object({ n: { divisibleBy: 2 }, s: { disallow: 'string' } }, { dependencies: { n: 'm' } });
  expect(faultsOf(schema, { n: 1, s: '' }, { dialect: 'draft-03' })).toEqual([
    '/n multipleOf',
    '/s not',
    '/m dependentRequired',
  ]);
});

test('a member says whether it is required beside $ref and through extends', () => {
  const definitions = { needed: { required: true } };
  const schema = object(
    {
      a: { $ref: '#/definitions/needed' },
      b: { extends: definitions.needed },
      c: { $ref: '#.definitions.needed', required: false },
    },
    { definitions },
  );
  expect(faultsOf(schema, {}, { dialect: 'draft-03' })).toEqual(['/a required', '/b required']);
  expect(faultsOf(object({ a: { extends: { optional: true } }, b: {} }), {}, { dialect: 'draft-02' })).toEqual([
    '/b required',
  ]);
});

test('draft-02 requires may be a schema for the parent', () => {
  const schema = object({ town: { optional: true, requires: object({ zip: integer }) } });
  expect(faultsOf(schema, { town: 'a' }, { dialect: 'draft-02' })).toEqual(['/zip required']);
  expect(faultsOf(schema, {}, { dialect: 'draft-02' })).toEqual([]);
});

describe('openapi-3.0', () => {
  const options = { dialect: 'openapi-3.0' };
  const to = (name) => ({ $ref: `#/definitions/${name}` });

  test.each([string, { enum: ['a'] }, { oneOf: [string, integer] }, { allOf: [string] }])(
    'nullable lets null pass %j',
    (schema) => {
      expect(faultsOf({ items: { ...schema, nullable: true } }, [null, 'a', true], options)).toEqual([
        expect.stringMatching(/^\/2 /),
      ]);
      expect(faultsOf(schema, null, options)).toHaveLength(1);
    },
  );

  test('a discriminator picks among branches that all match', () => {
    const definitions = { Cat: object({ lives: integer }), Dog: object({ bark: string }) };
    const schema = {
      oneOf: [to('Cat'), to('Dog')],
      discriminator: { propertyName: 'kind', mapping: { dog: 'Dog' } },
      definitions,
    };
    expect(faultsOf(schema, { kind: 'Cat' }, options)).toEqual([]);
    expect(faultsOf(schema, { kind: 'dog', bark: 1, lives: '' }, options)).toEqual(['/bark type']);
    expect(issuesOf(schema, { kind: 'cow' }, options)).toMatchObject([
      { pointer: '/kind', params: { allowed: ['Cat', 'dog'] } },
    ]);
    expect(faultsOf(schema, {}, options)).toEqual(['/kind required']);
  });

  test.each([{}, { oneOf: [to('Cat'), to('Dog')] }])('a discriminator follows inheritance, with %j', (union) => {
    const Pet = object(
      { kind: string, name: string },
      { required: ['kind'], discriminator: { propertyName: 'kind' }, ...union },
    );
    const definitions = { Pet, Cat: { allOf: [to('Pet'), object({ lives: integer })] }, Dog: { allOf: [to('Pet')] } };
    const pets = [{ kind: 'Dog', lives: '' }, { kind: 'Cat', lives: '' }, { kind: 'Cat', name: 1 }, { kind: 'Cow' }];
    expect(faultsOf({ items: to('Pet'), definitions }, pets, options)).toEqual([
      '/1/lives type',
      '/2/name type',
      '/3/kind enum',
    ]);
  });

  const choosing = { propertyName: 'kind', mapping: { cat: 'Cat' } };
  const named = object({ name: string });
  const lives = object({ lives: integer });

  test.each([
    ['the base has it within allOf', { Pet: { allOf: [named, { discriminator: choosing }] } }],
    ['the heir nests its allOf', { Cat: { allOf: [{ allOf: [to('Pet')] }, lives] } }],
    ['an alias stands between them', { Cat: { allOf: [to('Animal'), lives] }, Animal: to('Pet') }],
  ])('a discriminator does not send an heir back to itself where %s', (_, changed) => {
    const definitions = { Pet: { ...named, discriminator: choosing }, Cat: { allOf: [to('Pet'), lives] }, ...changed };
    const pets = [
      { kind: 'cat', lives: 9 },
      { kind: 'cat', lives: '' },
      { kind: 'cat', name: 1 },
      { kind: 'Pet' },
      { kind: 'Cow' },
    ];
    expect(faultsOf({ items: to('Pet'), definitions }, pets, options)).toEqual([
      '/1/lives type',
      '/2/name type',
      '/4/kind enum',
    ]);
  });

  test.each(['Pet', '#/definitions/Pet/allOf/1'])(
    'a discriminator within allOf may map a tag to itself as %s',
    (pet) => {
      const discriminator = { propertyName: 'kind', mapping: { pet, cat: 'Cat' } };
      const definitions = { Pet: { allOf: [named, { discriminator }] }, Cat: lives };
      const pets = [{ kind: 'pet' }, { kind: 'cat' }, { kind: 'Pet' }];
      expect(faultsOf({ items: to('Pet'), definitions }, pets, options)).toEqual(['/2/kind enum']);
    },
  );
});

test('the 2019-09 meta-schema is the corrected one', () => {
  const schema = { $ref: 'https://json-schema.org/draft/2019-09/schema' };
  expect(faultsOf(schema, { unevaluatedProperties: false, $recursiveAnchor: false })).toEqual([]);
  expect(faultsOf(schema, { unevaluatedProperties: 1 })).toEqual(['/unevaluatedProperties type']);
});

test.each([3, 4, 6, 7])('the draft-0%d meta-schema can be referred to under strict', (draft) => {
  expect(faultsOf({ $ref: `http://json-schema.org/draft-0${draft}/schema#` }, { minLength: 'a' })).toEqual([
    '/minLength type',
  ]);
});
