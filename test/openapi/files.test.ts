import { rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { loadOpenApi } from '@routepact/core/openapi';
import { describe, expect, test } from 'vitest';
import { checkOpenApi } from '../../packages/core/src/openapi/document-check.js';
import { SourceFile } from '../../packages/core/src/openapi/source-file.js';
import { bodyCheckOf, openApi, saved, taking, thrownBy, warningsOf } from './documents.js';

const yamlTaking = (schema, head = 'openapi: 3.0.3') => `${head}
info: { title: Café, version: 1.0 }
paths:
  /r:
    post:
      requestBody:
        content:
          application/json:
            schema: ${schema}
      responses:
        200: { description: Fine }
`;

const utf16 = (text) => Buffer.from(text, 'utf16le');
const savings = {
  'with a byte-order mark': (text) => `\ufeff${text}`,
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'in UTF-16': (text) => utf16(`\ufeff${text}`),
  'in big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'in UTF-16 with no mark': utf16,
  'with Ctrl-Z': (text) => `${text}\x1a`,
};

describe.each([
  ['api.yaml', yamlTaking('{ enum: [é], colour: red }'), 9],
  ['api.json', JSON.stringify(taking({ enum: ['é'], colour: 'red' }), null, '\t'), 17],
])('%s', (name, text, line) => {
  test.each(Object.entries(savings))('reads the same, and has the same lines, %s', (_how, save) => {
    const path = saved({ [name]: save(text) });
    expect(['é', 'e'].map(bodyCheckOf(path))).toEqual([true, false]);
    expect(warningsOf(path)).toMatchObject([{ file: path, line, message: expect.stringContaining('"colour"') }]);
  });

  test('in a legacy code page is refused at the line', () => {
    const error = thrownBy(() => loadOpenApi(saved({ [name]: Buffer.from(text, 'latin1') })));
    expect(error.message).toMatch(/api\.\w+:\d+:\d+: The file is not valid UTF-8.*save it as UTF-8/);
    expect(text.split('\n')[error.line - 1][error.column - 1]).toBe('é');
  });
});

test.each([
  ['a.json', '{\n  "a": 1,\n}', /a\.json:3:1: .*comma too many/],
  ['a.json', '{\n  // note\n}', /a\.json:2:3: .*no comments/],
  ['a.json', '{\n  “a”: 1}', /a\.json:2:3: .*plain double quotes/],
  ['a.json', ' \n', /a\.json: The file is empty/],
  ['a.yaml', 'a:\n\tb: 1', /a\.yaml:2:1: .*Tabs/],
  ['a.yaml', 'a: 1\nb: 2\na: 3', /a\.yaml:3:1: The key "a" appears twice/],
  ['a.yaml', 'a: !!int many', /a\.yaml:1:10: .*does not fit its tag/],
  ['a.yaml', 'a: 1\n---\nb: 2', /a\.yaml:2:1: .*more than one/],
  ['a.yaml', 'a: &a\n  b: *a', /a\.yaml:2:6: .*within its own anchor/],
  ['a.yaml', 'a: */*', /a\.yaml:1:4: .*needs quotes/],
  ['a.yaml', `a: ${'['.repeat(20_000)}${']'.repeat(20_000)}`, /a\.yaml:\d+:\d+: .*nested too deeply/],
  ['a.yaml', 'a:\u00a01\nb: 2', /a\.yaml:1:3: .*no-break space/],
  ['a.yaml', 'a:\n\u00a0\u00a0b: 2', /a\.yaml:2:1: .*no-break space/],
  ['a.yaml', '```yaml\na: 1\n```', /a\.yaml:1:1: .*Markdown fence/],
  ['a.yaml', 'openapi: 3.0.0\nservers:\n  - url: /{a', /a\.yaml:3:5: .*never closed/],
  ['a.yaml', 'type: object', /a\.yaml:1:1: This is no OpenAPI document/],
  ['a.yaml', '#\nopenapi: 4.0.0', /a\.yaml:2:1: Version 4.0.0 is not supported/],
])('a file that can not be read names its place: %s, case %#', (name, text, message) => {
  expect(() => loadOpenApi(saved({ [name]: text }))).toThrow(message);
});

test('YAML may be 500 levels deep, and a deeper file is refused however often it is read', () => {
  const nested = (levels) => `openapi: 3.1.0\nx-a: ${'['.repeat(levels - 1)}a${']'.repeat(levels - 1)}`;
  expect(loadOpenApi(saved({ 'a.yaml': nested(500) }))).toEqual({});
  for (const levels of [502, ...Array(10).fill(20_000)]) {
    expect(() => loadOpenApi(saved({ 'a.yaml': nested(levels) }))).toThrow(/a\.yaml:2:50\d: .*nested too deeply/);
  }
});

test('an alias bomb is refused, and much honest reuse is not', () => {
  const levels = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`);
  expect(() => loadOpenApi(saved({ 'a.yaml': `a0: &a0 [x]\n${levels.join('\n')}` }))).toThrow(
    /a\.yaml:\d+:\d+: .*expands/,
  );
  const { value } = new SourceFile(saved({ 'a.yaml': `a: &a { b: 1 }\nc: [${Array(5000).fill('*a')}]` }));
  expect(value.c).toHaveLength(5000);
});

test('YAML gives JSON values: merge keys apply, dates and keys stay text, and __proto__ is a name', () => {
  const text = '---\nbase: &b { a: 1, b: 2 }\nc: { a: 0, <<: *b }\n1.0: 2020-01-02\n__proto__: { x: 1 }\n---\n';
  const { value } = new SourceFile(saved({ 'a.yml': text }));
  expect(JSON.stringify(value)).toBe('{"base":{"a":1,"b":2},"c":{"a":0,"b":2},"1.0":"2020-01-02","__proto__":{"x":1}}');
  expect(new SourceFile(saved({ 'a.yml': '%YAML 1.1\n---\na: 2020-01-02' })).value).toEqual({ a: '2020-01-02' });
});

const yamlFile = (text) => new SourceFile('a.yaml', Buffer.from(text));

test.each([
  ['!!omap [x: 1, y: [2]]', [{ x: 1 }, { y: [2] }]],
  ['!!pairs [x: 1, x: 2]', [{ x: 1 }, { x: 2 }]],
  ['[!!float 1, !!str 1, !!int "1"]', [1, '1', 1]],
  ["''", ''],
])('the YAML %s keeps its value', (text, value) => {
  expect(yamlFile(text).value).toEqual(value);
});

test('YAML that repeats a key with one value, or loses digits in any notation, is doubted', () => {
  const text = 'a: [{ b/: 1, b/: 1 }]\nc: [0x20000000000001, 1e999, 9007199254740993, 1e300, .inf, 0xff]';
  expect(yamlFile(text).doubts()).toEqual([
    { code: 'duplicateKey', pointer: '/a/0/b~1' },
    ...['/c/0', '/c/1', '/c/2'].map((pointer) => ({ code: 'unsafeInteger', pointer })),
  ]);
  expect(warningsOf(saved({ 'a.yaml': yamlTaking('{ type: string, type: string }') }))).toMatchObject([
    { line: 9, message: expect.stringContaining('appears twice') },
  ]);
});

test('an unquoted value keeps its spelling through an alias and a merge key', () => {
  const head = 'openapi: 3.1.0\nx-base: &base { const: &v 1.10 }';
  for (const schema of ['{ type: string, enum: [*v] }', '{ type: string, <<: *base }']) {
    expect(['1.10', '1.1'].map(bodyCheckOf(saved({ 'a.yaml': yamlTaking(schema, head) })))).toEqual([true, false]);
  }
});

test('unquoted versions, statuses and values are read as they were typed', () => {
  const path = saved({ 'a.yaml': yamlTaking('{ type: string, enum: [1.10, 007, true, 2020-01-02] }', 'openapi: 3.0') });
  expect(['1.10', '007', 'true', '2020-01-02', '1.1'].map(bodyCheckOf(path))).toEqual([true, true, true, true, false]);
  expect(loadOpenApi(pathToFileURL(path))['POST /r'].responses).toEqual({ 200: null });
  expect(loadOpenApi(saved({ 'a.yaml': 'swagger: 2.0\npaths: { /a: { get: {} } }' }))).toHaveProperty(['GET /a']);
});

test('positions are found behind strings that look like structure, and fall back to the nearest place', () => {
  const file = new SourceFile(saved({ 'a.json': '{"a": "\\"}, [",\n "b/": [[], {},\n  {"c": 1}]}' }));
  expect(file.positionsOf(['/b~1/2/c', '/b~1/1/x', '', '/b~1']).map(({ line, column }) => `${line}:${column}`)).toEqual(
    ['3:4', '2:13', '1:1', '2:2'],
  );
});

describe('references', () => {
  test('cross files in a circle, each relative to its own file, however the name is written', () => {
    const path = saved({
      'api.yaml': yamlTaking("{ $ref: 'my%20models/node.yaml' }"),
      'my models/node.yaml': "properties: { edges: { items: { $ref: '..\\edge.json#/Edge' } }, n: { type: Integer } }",
      'edge.json': '{ "Edge": { "required": ["to"], "properties": { "to": { "$ref": "./my models/node.yaml" } } } }',
    });
    const is = bodyCheckOf(path);
    expect(
      [{ edges: [{ to: { edges: [{ to: { n: 1 } }] } }] }, { edges: [{ to: { n: 'x' } }] }, { edges: [{}] }].map(is),
    ).toEqual([true, false, false]);
  });

  test('lead through a section that stands in a file of its own', () => {
    const head = 'openapi: 3.0.3\ncomponents: { schemas: { $ref: all.yaml } }';
    const path = saved({
      'api.yaml': yamlTaking("{ $ref: '#/components/schemas/N' }", head),
      'all.yaml': 'N: { type: integer }',
    });
    expect([1, 'x'].map(bodyCheckOf(path))).toEqual([true, false]);
  });

  test('are all read at start-up', () => {
    const path = saved({ 'api.yaml': yamlTaking('{ $ref: n.yaml }'), 'n.yaml': 'type: integer' });
    const { document } = loadOpenApi(path)['POST /r'];
    rmSync(join(dirname(path), 'n.yaml'));
    expect(Object.values(document.schemas)).toContainEqual({ type: 'integer' });
  });

  test('name the file and line of a fault in another file', () => {
    const path = saved({
      'api.yaml': yamlTaking('{ $ref: b.yaml#/B }'),
      'b.yaml': "Pet: {}\nB:\n  items:\n    $ref: '#/Pets'",
    });
    const error = thrownBy(() => loadOpenApi(path));
    expect(error).toMatchObject({ name: 'SchemaError', file: join(dirname(path), 'b.yaml'), line: 4, column: 5 });
    expect(error.message).toMatch(/b\.yaml:4:5: "#\/Pets" leads nowhere.*Did you mean "Pet"/);
  });

  test.each(['gone.yaml', '.'])('to %s, which is no file, are a fault', (name) => {
    expect(() => loadOpenApi(saved({ 'api.yaml': yamlTaking(`{ $ref: '${name}' }`) }))).toThrow(
      /api\.yaml:9:23: .*there is no file/,
    );
  });

  test.each(['https://example.invalid/a.json', '//example.invalid/a.json', 'file://example.invalid/a.json', 'urn:a'])(
    'to %s are not fetched, and point to the schemas option',
    ($ref) => {
      expect(() => loadOpenApi(taking({ $ref }), { precompile: false })).toThrow(/Nothing is fetched.*"schemas"/);
    },
  );

  test('lead into the schemas option, for schemas and for other parts', () => {
    const remote = { id: { name: 'id', in: 'query', required: true, schema: { $ref: '#/n' } }, n: { type: 'integer' } };
    const schemas = { 'https://example.invalid/a.json': remote };
    expect([1, 'x'].map(bodyCheckOf(taking({ $ref: 'https://example.invalid/a.json#/n' }), { schemas }))).toEqual([
      true,
      false,
    ]);
    const document = openApi({ '/r': { get: { parameters: [{ $ref: 'https://example.invalid/a.json#/id' }] } } });
    expect(loadOpenApi(document, { schemas })['GET /r'].query.required).toEqual(['id']);
    const listed = { schemas: [{ $id: 'urn:n', type: 'integer' }] };
    expect([1, 'x'].map(bodyCheckOf(taking({ $ref: 'urn:n' }), listed))).toEqual([true, false]);
  });

  test('follow ids and anchors, and read a fragment in the file where the id has no such place', () => {
    const schemas = {
      A: {
        $id: 'https://example.invalid/a',
        properties: { own: { $ref: '#/$defs/n' }, b: { $ref: '#/components/schemas/B' }, c: { $ref: 'c' } },
        $defs: { n: { const: 1 } },
      },
      B: { $anchor: 'bee', const: 2 },
      C: { $id: 'https://example.invalid/c', const: 3 },
    };
    const schema = { $ref: 'https://example.invalid/a', properties: { d: { $ref: '#bee' } } };
    const is = bodyCheckOf(taking(schema, { openapi: '3.1.0', components: { schemas } }));
    expect([{ own: 1, b: 2, c: 3, d: 2 }, { own: 0 }, { b: 0 }, { c: 0 }, { d: 0 }].map(is)).toEqual([
      true,
      false,
      false,
      false,
      false,
    ]);
  });

  test('that only lead to each other are a fault', () => {
    expect(() => loadOpenApi(openApi({ '/a': { $ref: '#/paths/~1b' }, '/b': { $ref: '#/paths/~1a' } }))).toThrow(
      /circle/,
    );
  });
});

test('an object that contains itself, or is very deep, gets a clear error', () => {
  const node = { properties: {} };
  node.properties.next = node;
  expect(() => loadOpenApi(taking(node))).toThrow(/contains itself.*properties\/next/);
  const deep = Array(50_000)
    .fill(0)
    .reduce((items) => ({ items }), {});
  expect(() => loadOpenApi(taking(deep))).toThrow(/nested too deeply/);
});

test.each([
  ['https://example.invalid/api.json', /Nothing is fetched/],
  ['openapi: 3.0.0\npaths: {}', /the text of a document/],
  [Promise.resolve({}), /given as an object/],
  [undefined, /given as an object/],
  ['no-such-file.yaml', /no-such-file.yaml: There is no such file/],
])('%s is no document', (given, message) => {
  expect(() => loadOpenApi(given)).toThrow(message);
});

test('a check lists every fault and warning by line', () => {
  const text = `openapi: 3.1.0
paths:
  /a:
    get:
      parameters:
        - { name: a, in: nowhere }
  /b:
    get:
      parameters:
        - { name: a, in: query, schema: { type: strng } }
        - { name: b, in: query, schema: { $ref: '#/gone' } }
        - { name: c, in: query, schema: { format: shoe } }
        - { name: d, in: query, schema: { minLength: -1 } }
`;
  const found = checkOpenApi(saved({ 'a.yaml': text })).map(({ line, severity }) => `${line} ${severity}`);
  expect(found).toEqual(['6 error', '10 error', '11 error', '12 warning', '13 error']);
  const twice = saved({ 'a.json': '{ "openapi": "3.1.0", "paths": {},\n"paths": {} }' });
  expect(checkOpenApi(twice)).toMatchObject([{ line: 2, severity: 'warning' }]);
});

describe('inheritance by discriminator holds across files', () => {
  const pet = (more = '') => `{ properties: { kind: { type: string } }, discriminator: { propertyName: kind${more} } }`;
  const named =
    '{ Pet: { $ref: pet.yaml }, Dog: { $ref: dog.yaml, description: Barks }, Pug: { $ref: pug.yaml }, Gone: { $ref: no.yaml } }';
  const files = (schemas = named) => ({
    'api.yaml': `${yamlTaking("{ $ref: '#/components/schemas/Pet' }")}components: { schemas: ${schemas} }`,
    'pet.yaml': pet(),
    'dog.yaml': 'allOf: [{ $ref: pet.yaml }, { required: [bark] }]',
    'pug.yaml': 'allOf: [{ $ref: dog.yaml }, { properties: { kind: { enum: [small] } }, required: [snore] }]',
  });

  test.each([
    ['each in its own', files()],
    ['with the names in another', { ...files('{ $ref: index.yaml }'), 'index.yaml': named }],
    ['with a mapping by name', { ...files(), 'pet.yaml': pet(', mapping: { Dog: Dog }') }],
    ['with the name alone, as in Swagger', { ...files(), 'pet.yaml': 'discriminator: kind' }],
    [
      'extending by way of the document',
      { ...files(), 'dog.yaml': "allOf: [{ $ref: 'api.yaml#/components/schemas/Pet' }, { required: [bark] }]" },
    ],
  ])('%s', (_how, all) => {
    const is = bodyCheckOf(saved(all));
    const good = [{ kind: 'Pet' }, { kind: 'Dog', bark: 1 }, { kind: 'small', bark: 1, snore: 1 }];
    const bad = [{ kind: 'Dog' }, { kind: 'small', bark: 1 }, { kind: 'Cat' }];
    expect([good.map(is), bad.map(is)]).toEqual([good.map(() => true), bad.map(() => false)]);
  });
});

test.each(['3.0.3', '3.1.0'])('schemas pasted into OpenAPI %s find their own definitions', (openapi) => {
  const pasted = (name, type) => ({ items: { $ref: `#/${name}/id` }, [name]: { id: { type } } });
  const properties = {
    a: pasted('$defs', 'Integer'),
    b: pasted('$defs', 'string'),
    c: pasted('definitions', 'boolean'),
  };
  const document = taking({ properties }, { openapi });
  const values = [{ a: [1], b: ['x'], c: [true] }, { a: ['x'] }, { b: [1] }, { c: [1] }];
  expect(values.map(bodyCheckOf(document))).toEqual([true, false, false, false]);
  expect(warningsOf(document).filter(({ message }) => message.includes('read within'))).toHaveLength(3);
});

test('a mistake that is found on first use names no internal URI', () => {
  for (const $ref of ['#/gone', '#/paths/gone']) {
    const document = taking({ $ref });
    const { locate } = loadOpenApi(document, { precompile: false })['POST /r'].document;
    const { message } = locate(thrownBy(() => bodyCheckOf(document, { precompile: false })));
    expect(message).toMatch(/leads nowhere: (?:the root|#\/paths) has no member "gone"/);
  }
});
