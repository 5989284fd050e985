import { toOpenApi } from '@routepact/core/openapi';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { ok, parts, refused, testExchanges } from '../http/exchanges.js';

const written = (body, options?) =>
  toOpenApi({ 'POST /r': { body } }, { info: { title: 't', version: '1' }, ...options });
const schemaIn = ({ paths }) => paths['/r'].post.requestBody.content['application/json'].schema;

test.each([
  ['a date', z.date(), { type: 'string', format: 'date-time' }],
  ['a 64-bit integer', z.int64(), { type: 'integer', format: 'int64' }],
  [
    'a bigint with a default',
    z.bigint().min(1n).default(2n),
    { type: 'integer', format: 'int64', minimum: 1, default: 2 },
  ],
  ['an instance of File', z.instanceof(File), { type: 'string', format: 'binary' }],
  ['a regex that ignores case', z.string().regex(/^[a-z]x$/i), { type: 'string', pattern: '^[a-zA-Z][xX]$' }],
  ['a frozen list', z.array(z.string()).readonly(), { type: 'array', items: { type: 'string' } }],
  ['preprocess', z.preprocess(Number, z.number()), { type: 'number' }],
])('%s is written as it is on the wire', (_, field, expected) => {
  expect(schemaIn(written(z.object({ field }))).properties.field).toEqual(expected);
});

test('a tagged union gets a discriminator with its mapping', () => {
  const Cat = z.object({ kind: z.literal('cat') }).meta({ id: 'Cat' });
  const document = written(z.discriminatedUnion('kind', [Cat, z.object({ kind: z.enum(['dog', 'pup']) })]));
  const { propertyName, mapping } = schemaIn(document).discriminator;
  const target = (tag) => document.components.schemas[mapping[tag].split('/').at(-1)].properties.kind;
  expect([propertyName, mapping.cat]).toEqual(['kind', '#/components/schemas/Cat']);
  expect(target('pup').enum).toEqual(['dog', 'pup']);
});

const Task = z.object({ id: z.int().meta({ readOnly: true }), code: z.string().regex(/^[a-z]+$/i) });
const Upload = { content: { 'multipart/form-data': z.object({ f: z.file().max(3).mime(['a/b', 'c/d']) }) } };
const alike = (name, body, send, expect, options?) => ({
  [`${name}, by the contract`]: { contract: { body }, options, send, expect },
  [`${name}, by its document`]: { document: written(body, options), send, expect },
});

testExchanges({
  ...alike('a read-only property is refused', Task, { json: { id: 1, code: 'A' } }, refused('body /id readOnly')),
  ...alike('it is not required', Task, { json: { code: 'A' } }, ok({ body: { code: 'A' } })),
  ...alike('it can be allowed', Task, { json: { id: 1, code: 'A' } }, { status: 200 }, { readOnly: 'allow' }),
  ...alike('a file is taken', Upload, parts(['f', 'abc', 'c/d', 'f']), { status: 200 }),
  ...alike('a large file is refused', Upload, parts(['f', 'abcd', 'c/d', 'f']), { status: 400 }),
  'the document refuses a file of another type': {
    document: written(Upload),
    send: parts(['f', 'abc', 'e/f', 'f']),
    expect: { status: 415, errors: ['body /f mediaType'] },
  },
});
