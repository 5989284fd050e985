import { describe, expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.js';
import { array, exchange, needs, ok, refused, sent, testExchanges } from './exchanges.js';
import { guarded, integer, object, step, string } from './serving.js';

const [YAML, LINES, SEQUENCE] = ['application/yaml', 'application/x-ndjson', 'application/json-seq'];
const structured = { type: ['object', 'array'] };
const taking = (type, schema) => ({ body: { content: { [type]: schema } } });
const posted = (type, text, expect, schema: object = structured, options?) => ({
  contract: taking(type, schema),
  options,
  send: sent(type, text),
  expect,
});
const answered = (type, text, schema, expect, options?) => ({
  contract: { responses: { 200: { content: { [type]: schema } } } },
  options,
  send: {},
  reply: { type, text },
  expect,
});
const each = (types, make) => Object.fromEntries(types.map((type) => [`a body of type ${type}`, make(type)]));
const rows = array(needs('n'));
const secretive = object({ n: integer, key: { ...string, writeOnly: true } });
const shallow = { limits: { depth: 3 } };
const strip = { stripResponses: true };

testExchanges({
  ...each([YAML, 'text/x-yaml', 'application/apply-patch+yaml'], (type) =>
    posted(type, 'n: 1\n', ok({ body: { n: 1 } }), needs('n')),
  ),
  ...each([LINES, 'application/jsonl', 'application/x-jsonlines', 'application/vnd.search+x-ndjson'], (type) =>
    posted(type, '{"n":1}\r\n \r\n{"n":2}', ok({ body: [{ n: 1 }, { n: 2 }] }), rows),
  ),
  ...each([SEQUENCE, 'application/geo+json-seq'], (type) =>
    posted(type, '\x1e{\n"n":1}\n\x1e\x1e2\n', ok({ body: [{ n: 1 }, 2] })),
  ),
  'a schema that takes a string gets the text': posted(YAML, 'n: 1', ok({ body: 'n: 1' }), {
    type: ['string', 'object'],
  }),
  'YAML is judged by its schema': posted(YAML, 'n: "1"', refused('body /n type'), needs('n')),
  'a line is judged by its schema': posted(LINES, '{"n":1}\n{}', refused('body /1/n required'), rows),
  'YAML with a mark, a date and a merge key': posted(
    YAML,
    '\ufeff---\r\na: &a { on: 2020-01-02 }\r\nb: { <<: *a, 9007199254740993: no }\r\n',
    ok({ body: { a: { on: '2020-01-02' }, b: { on: '2020-01-02', '9007199254740993': 'no' } } }),
  ),
  'YAML in UTF-16': {
    ...posted(YAML, '', ok({ body: { a: 'ë' } })),
    send: { headers: { 'content-type': YAML }, bytes: Buffer.from('a: ë', 'utf16le') },
  },
  'lines in no valid charset': {
    ...posted(LINES, '', refused('body  encoding')),
    send: { headers: { 'content-type': LINES }, bytes: Buffer.from('"ë"', 'latin1') },
  },
  'a YAML integer rounded on request': posted(YAML, '- 9007199254740993', ok({ body: [2 ** 53] }), structured, {
    unsafeIntegers: 'round',
  }),
  'YAML as deep as the limit': posted(YAML, '[[[1]]]', ok({ body: [[[1]]] }), structured, shallow),

  'a right YAML response': answered(YAML, 'n: 9007199254740993', needs('n'), { status: 200 }),
  'a wrong YAML response': answered(YAML, 'n: x', needs('n'), { status: 500 }),
  'a malformed YAML response': answered(YAML, 'n: [', needs('n'), { status: 500 }),
  'a response of several YAML documents': answered(YAML, 'n: 1\n---\nn: 2', needs('n'), { status: 200 }),
  'a response with a YAML tag': answered(YAML, 'n: !Ref x', needs('n'), { status: 200 }),
  'a response with no lines': answered(LINES, '', rows, { status: 200 }),
  'a response with a wrong line': answered(LINES, '{"n":1}\n{}\n', rows, { status: 500 }),
  'a response with a wrong record': answered(SEQUENCE, '\x1e{}\n', rows, { status: 500 }),
  'lines under the schema of one record': answered(LINES, '{"n":1}\n', needs('n'), { status: 200 }),
  'lines are stripped': answered(
    LINES,
    '{"n":9007199254740993,"key":"k"}\r\n\n',
    array(secretive),
    { status: 200, text: '{"n":9007199254740993}\r\n\n' },
    strip,
  ),
  'YAML is stripped': answered(YAML, 'n: 1\nkey: k\n', secretive, { status: 200, text: '"n": 1\n' }, strip),
  'stripping rounds no YAML number': answered(YAML, 'n: 9007199254740993\nkey: k', secretive, { status: 500 }, strip),
});

describe.each(frameworks)('on $name', (framework) => {
  test.each([
    [YAML, 'a: 1\na: 1', 'body /a duplicateKey', { line: 2 }],
    [YAML, '1: a\n"1": b', 'body /1 duplicateKey', { line: 2 }],
    [YAML, 'a:\n  __proto__: {}', 'body /a/__proto__ forbiddenKey', { line: 2 }],
    [YAML, 'a: &k __proto__\n*k : 1', 'body /__proto__ forbiddenKey', { line: 2 }],
    [YAML, '- 1\n- 0x20000000000001', 'body /1 unsafeInteger', { line: 2 }],
    [YAML, '- -.inf', 'body /0 unsafeInteger', { line: 1 }],
    [YAML, '- .nan', 'body /0 syntax', { cause: 'value' }],
    [YAML, '- !!binary aGk=', 'body /0 syntax', { cause: 'value' }],
    [YAML, '- !!set { a }', 'body /0 syntax', { cause: 'value' }],
    [YAML, '- !mine 1', 'body /0 syntax', { cause: 'value' }],
    [YAML, 'a: 1\n---\na: 2', 'body  syntax', { line: 2, cause: 'documents' }],
    [YAML, '[a]: 1', 'body  syntax', { cause: 'key' }],
    [YAML, 'a: &a [1]\n*a : 1', 'body  syntax', { line: 2, cause: 'key' }],
    [YAML, '&a [*a]', 'body  syntax', { cause: 'alias' }],
    [YAML, 'a: 1\n\tb: 2', 'body  syntax', { notation: 'yaml' }],
    [YAML, '[[[[]]]]', 'body /0/0/0 depth', { limit: 3, line: 1 }],
    [YAML, '- &a [[]]\n- [*a]', 'body /1/0/0 depth', { limit: 3, line: 2 }],
    [YAML, '['.repeat(5000), 'body  depth', { limit: 3 }],
    [LINES, '1\n\n{"a":1,}', 'body /1 syntax', { line: 3, column: 8, cause: 'trailingComma' }],
    [LINES, '1\n{"a":1,"a":2}', 'body /1/a duplicateKey', { line: 2 }],
    [LINES, '{"__proto__":1}', 'body /0/__proto__ forbiddenKey', { line: 1 }],
    [LINES, '1\r\n1e999', 'body /1 unsafeInteger', { line: 2 }],
    [LINES, '[[[]]]', 'body /0/0/0 depth', { limit: 3, line: 1 }],
    [SEQUENCE, '{}\n', 'body /0 syntax', { cause: 'separator' }],
    [SEQUENCE, '\x1e1\n\x1e12', 'body /1 syntax', { line: 2, column: 4, cause: 'end' }],
    [SEQUENCE, '\x1e1\n\x1e{\n x}\n', 'body /1 syntax', { line: 3, column: 2 }],
  ])('refuses %s: %j', async (type, text, error, params) => {
    const { status, errors, json } = await exchange(framework, posted(type, text, {}, structured, shallow));
    expect({ status, errors }).toEqual(refused(error));
    expect(json.errors[0].params).toMatchObject(params);
    expect(json.errors[0].message).toContain(`line ${json.errors[0].params.line}`);
  });

  test.each([
    ['values', Array.from({ length: 30 }, (_, i) => `- &a${i} [${i ? `*a${i - 1}, *a${i - 1}` : ''}]`).join('\n')],
    ['text', `- &a ${'x'.repeat(10_000)}\n${'- *a\n'.repeat(200)}`],
  ])('refuses aliases that expand to more %s than a body may hold', async (_, text) => {
    const { status, json } = await exchange(framework, posted(YAML, text, {}));
    expect(status).toBe(413);
    expect(json.errors).toMatchObject([{ code: 'size', params: { limit: 2 ** 20, cause: 'expansion' } }]);
  });

  test('refuses YAML with too many tokens to parse', async () => {
    const { status, json } = await exchange(framework, posted(YAML, `[${'1,'.repeat(100_000)}]`, {}));
    expect(status).toBe(413);
    expect(json.errors).toMatchObject([{ message: 'must have at most 262144 YAML tokens (line 1)' }]);
  });

  test('gives each alias a value of its own', async () => {
    const { body } = (await exchange(framework, posted(YAML, '- &a { b: [1] }\n- *a', {}))).valid;
    expect(body).toEqual([{ b: [1] }, { b: [1] }]);
    expect(body[0].b).not.toBe(body[1].b);
  });

  test.each([
    ['text', (bytes) => bytes.toString()],
    ['bytes', (bytes) => bytes],
  ])('parses the %s that an earlier parser left', async (_, convert) => {
    const parser = step(framework, async (incoming) => {
      (incoming.request ?? incoming).body = convert(Buffer.concat(await (incoming.req ?? incoming).toArray()));
    });
    const { send } = await guarded(framework, taking('*/*', rows), { before: [parser] });
    expect((await send(sent(YAML, '- n: 1'))).json).toEqual({ body: [{ n: 1 }] });
    expect((await send(sent(LINES, '{"n":1}'))).json).toEqual({ body: [{ n: 1 }] });
  });
});
