import { compile } from '@routepact/core';
import { toOpenApi } from '@routepact/core/openapi';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { integer, object, string } from '../support/schemas.js';
import { bodyCheckOf, expectSound, info, ref } from './documents.js';

const write = (table, options = {}) => JSON.parse(JSON.stringify(toOpenApi(table, { info, ...options })));
const posting = (body, options?) => write({ 'POST /r': { operationId: 'pay', body } }, options);
const bodyIn = (document, type = 'application/json') => document.paths['/r'].post.requestBody.content[type].schema;
const uri = (name) => ref(name).$ref;

describe('a discriminator over inline branches', () => {
  const discriminator = { propertyName: 'kind' };
  const branch = (kind, name, more = {}) => object({ kind }, { required: [name], ...more });
  const kinds = ['card', 'bank', 'sepa', 'Cash', 'Base', 'PayBodyCard', 1, '1', true, null, undefined];
  const values = JSON.parse(
    JSON.stringify(kinds.flatMap((kind) => [{ kind }, { kind, a: 1 }, { kind, b: 1 }, { kind, a: 1, b: 1 }])),
  );

  function written(schema) {
    const document = posting(schema);
    expect(values.map(bodyCheckOf(document))).toEqual(
      values.map((value) => compile(schema, { strict: false }).is(value)),
    );
    return document;
  }

  test.each(['oneOf', 'anyOf'])('of %s maps each tag to a component', async (keyword) => {
    const branches = [
      branch({ const: 'card' }, 'a'),
      branch({ enum: ['bank', 'sepa'] }, 'b', { title: 'Transfer' }),
      { allOf: [branch({ const: 1 }, 'a')] },
      { $ref: '#/$defs/Cash' },
    ];
    const document = written({ [keyword]: branches, discriminator, $defs: { Cash: object({}) } });
    await expectSound(document);
    expect(bodyIn(document)[keyword]).toEqual(['PayBodyCard', 'Transfer', 'PayBody1', 'Cash'].map(ref));
    expect(bodyIn(document).discriminator.mapping).toEqual({
      card: uri('PayBodyCard'),
      bank: uri('Transfer'),
      sepa: uri('Transfer'),
      1: uri('PayBody1'),
      Cash: uri('Cash'),
    });
  });

  test.each([
    ['share a tag', [branch({ const: 'card' }, 'a'), branch({ const: 'card' }, 'b')]],
    ['have tags that read alike', [branch({ const: 1 }, 'a'), branch({ const: '1' }, 'b')]],
    ['have no tag', [branch(string, 'a'), branch(integer, 'b')]],
    ['extend a base with heirs', [{ allOf: [ref('Base'), branch({ const: 'card' }, 'a')] }]],
  ])('leaves in place those that %s', (_, oneOf) => {
    const schemas = { Base: object({}, { discriminator }), Cash: { allOf: [ref('Base')] } };
    expect(bodyIn(written({ oneOf, discriminator, components: { schemas } })).discriminator).toEqual(discriminator);
  });
});

describe('the schemas of a patch', () => {
  const level = { enum: ['low', 'high'], default: 'low' };
  const resource = object(
    {
      open: { type: 'boolean', default: false },
      level: { $ref: '#/$defs/Level' },
      plain: { $ref: '#/$defs/Plain' },
      friends: { type: 'array', items: { $ref: '#' } },
      rows: { type: 'array', items: object({ default: { const: { default: 1 } }, n: { anyOf: [level] } }) },
      map: { additionalProperties: level },
    },
    { title: 'Account', patternProperties: { '^x': level }, $defs: { Level: level, Plain: string } },
  );
  const document = write({ 'PATCH /r': { patch: resource } });
  const { schemas } = document.components;

  test('have no default, at any depth or behind a reference', async () => {
    await expectSound(document);
    const names = new Set(['AccountPatch', 'AccountMergePatch']);
    for (const name of names) {
      const text = JSON.stringify(schemas[name]);
      expect(text, name).not.toMatch(/"default":(?:"low"|false)/);
      for (const [, next] of text.matchAll(/schemas\/(\w+)/g)) names.add(next);
    }
    expect([...names].slice(2).sort()).toEqual(['AccountInPatch', 'LevelInPatch', 'Plain']);
  });

  test('keep a property that is called default, and leave the resource its defaults', () => {
    expect(schemas.AccountPatch.properties.rows.items.properties.default).toEqual({ const: { default: 1 } });
    expect([schemas.Account.properties.open.default, schemas.Level.default]).toEqual([false, 'low']);
  });
});

describe('a file', () => {
  const MULTIPART = 'multipart/form-data';
  const file = { ...string, format: 'binary' };
  const fieldsOf = (schema) => bodyIn(posting({ content: { [MULTIPART]: schema } }), MULTIPART).properties;

  test('of Zod has no contentEncoding', () => {
    expect(fieldsOf(z.object({ one: z.file(), many: z.array(z.file().mime('image/png')) }))).toEqual({
      one: file,
      many: { type: 'array', items: { ...file, contentMediaType: 'image/png' } },
    });
  });

  test('that is known by contentMediaType gets the format, as a field of a multipart body only', () => {
    const csv = { ...string, contentMediaType: 'text/csv' };
    const encoded = { ...csv, contentEncoding: 'base64' };
    const form = object(
      { one: csv, many: { items: csv }, named: { $ref: '#/$defs/Csv' }, encoded },
      { $defs: { Csv: csv } },
    );
    const document = posting({ content: { [MULTIPART]: form, 'text/csv': csv } });
    const marked = { ...csv, format: 'binary' };
    expect(bodyIn(document, MULTIPART).properties).toEqual({
      one: marked,
      many: { items: marked },
      named: marked,
      encoded,
    });
    expect(bodyIn(document, 'text/csv')).toEqual(csv);
  });
});

test.each([
  ['Postal address', 'PostalAddress'],
  ['住所', 'addr-v1'],
  [undefined, 'addr-v1'],
])('a schema with an id and the title %s is called %s', (title, name) => {
  const $id = 'https://example.invalid/addr-v1.json';
  const address = object({ city: string }, { $id, ...(title && { title }) });
  expect(bodyIn(posting({ $ref: $id }, { schemas: { [$id]: address } }))).toEqual(ref(name));
});

test("a title beats a bundle's URI, but not the name of a definition or a type", () => {
  const titled = (more = {}) => ({ ...string, title: 'Title', ...more });
  const $id = 'https://example.invalid/a';
  const body = object(
    { a: { $ref: $id }, b: { $ref: '#/$defs/B' }, c: { type: 'money' } },
    { $defs: { [$id]: titled({ $id }), B: titled() } },
  );
  expect(Object.values(bodyIn(posting(body, { types: { money: titled() } })).properties)).toEqual(
    ['Title', 'B', 'money'].map(ref),
  );
});
