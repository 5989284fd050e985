import { expect, test } from 'vitest';
import { routepact } from './command.js';

const places = ({ headings }) => headings.map((line) => line.split(' ', 2).join(' '));

const schema = `type: object
requird: [a]
properties:
  a: {type: strng}
  b: string
  c: {minLength: -1, pattern: "("}
  d: {$ref: "#/$defs/none"}
  e: {type: integer, default: x}
  f: {$ref: part.json}
  g: {type: string, format: emial}
  h: {switch: []}
`;

test('reports every mistake of a schema and the files it refers to', async () => {
  const result = await routepact('check s.yaml person.json', {
    's.yaml': schema,
    'part.json': '{"items": 1,\n"title":"a","title":"b"}',
  });
  const own = ['2:1', '4:7', '5:3', '6:7', '6:22', '7:7', '8:22', '10:21', '11:7'].map((at) => `s.yaml:${at}: error:`);
  expect(places(result).sort()).toEqual([...own, 'part.json:1:2: error:', 'part.json:2:13: error:'].sort());
  expect(result.code).toBe(1);
  expect(result.out).toContain(
    's.yaml:2:1: error: Unknown keyword "requird". Did you mean "required"?\n  requird: [a]\n  ^\n',
  );
  expect(result.out).toContain('Turn it on with --extensions');
  expect(result.out).toContain('1 of 2 documents invalid');
});

test('warnings leave a schema valid', async () => {
  const files = { 'note.json': { note: 1 }, 'slow.json': { pattern: '^(a+)+\\1$' } };
  const result = await routepact('check --no-strict note.json', files);
  expect([result.code, places(result)]).toEqual([0, ['note.json:2:3: warning:']]);
  const slow = await routepact('check --json slow.json', files);
  expect(JSON.parse(slow.out)).toMatchObject({
    valid: true,
    issues: [{ severity: 'warning', schemaPointer: '/pattern' }],
  });
});

test.each(['{"type":', '[]', '{"$ref":"#"}'])('%s is one mistake', async (stdin) => {
  expect(await routepact('check', {}, { stdin })).toMatchObject({
    code: 1,
    headings: [expect.stringMatching(/^<stdin>:1:/)],
  });
});

test('reports the mistakes of an OpenAPI document', async () => {
  const api = (first, second) => `openapi: 3.1.0
info: {title: Pets, version: "1"}
paths:
  /pets:
    post:
      requestBody: {content: {application/json: {schema: ${first}}}}
      responses:
        200: {description: OK, content: {application/json: {schema: ${second}}}}
`;
  expect(await routepact('check api.yaml', { 'api.yaml': api('{$ref: person.json}', '{}') })).toMatchObject({
    code: 0,
    headings: [],
  });
  const result = await routepact('check api.yaml', { 'api.yaml': api('{$ref: none.json}', '{pattern: "("}') });
  expect([result.code, places(result)]).toEqual([1, ['api.yaml:6:59: error:', 'api.yaml:8:70: error:']]);
  expect(result.out).toContain('requestBody: {content');
});

// The command rewords the compiler's messages, so these hold each phrase that it looks for.
test.each([
  [{ uniqueBy: '/id' }, '"uniqueBy" is an extension keyword. Turn it on with --extensions.'],
  [{ minimum: { $data: '/a' } }, /Turn it on with --extensions\.$/],
  [{ title: { en: 'A' } }, /Turn it on with --extensions\.$/],
  [{ divisibleBy: 2 }, /set "\$schema" or --dialect\.$/],
  [{ $ref: 'urn:other' }, /pass it with --ref FILE\.$/],
  [{ $ref: 'none.json' }, /^"none.json" leads nowhere: there is no file \S*none.json\.$/],
])('speaks of flags and files, and gives the place once, for %j', async (schema, message) => {
  const { issues } = JSON.parse((await routepact('check --json s.json', { 's.json': schema })).out);
  expect(issues.map((issue) => issue.message)).toEqual([expect.stringMatching(message)]);
});

test('goes on to the next item of a list after one that is no schema', async () => {
  const { out } = await routepact('check --json s.json', { 's.json': { allOf: [1, { minLength: -1 }] } });
  expect(JSON.parse(out).issues.map(({ schemaPointer }) => schemaPointer)).toEqual(['/allOf/0', '/allOf/1/minLength']);
});

test('a $schema that is no text gets a remark, and no stack trace', async () => {
  const { headings, err } = await routepact('check a.json', { 'a.json': { $schema: { toString: 1 } } });
  expect({ headings, err }).toEqual({ headings: [expect.stringContaining('$schema')], err: '' });
});
