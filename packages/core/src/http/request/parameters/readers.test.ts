import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { createChecker } from '../../../schema/checkers/checker.js';
import { joinIssues } from '../../problems/rejection.js';
import { cookieReader, formReader, pathReader, queryReader } from './readers.js';

const object = (properties, more?) => ({ type: 'object', properties, ...more });
const array = (items) => ({ type: 'array', items });
const [integer, number, string, boolean] = ['integer', 'number', 'string', 'boolean'].map((type) => ({ type }));
const rgb = object({ R: integer, G: integer });
const limits = { parameters: 1000, depth: 8 };

/** Gives the checked value, or the issues as "pointer code". */
function judge(schema, read, more?) {
  const checker = createChecker(schema, { strict: false });
  const { value, issues } = read({ checker, limits, unsafeIntegers: 'reject', ...more });
  const result: { valid?; issues? } = checker.run(value) as object;
  const all = joinIssues(issues, result.valid ? [] : result.issues);
  return all.length === 0 ? value : all.map(({ pointer, code }) => `${pointer} ${code}`).join(', ');
}

const query = (schema, text, more?) => judge(schema, (settings) => queryReader(settings)(text), more);
/** The outcome for the one parameter `v`. */
const outcomeOf = (taken) => (typeof taken === 'string' ? { issue: taken } : taken.v);
const one = (schema, text, style?) => outcomeOf(query(object({ v: schema }), text, style && { styles: { v: style } }));
const issue = (text) => ({ issue: text });

describe('scalars', () => {
  test.each([
    [integer, '5', 5],
    [integer, '-007', -7],
    [integer, '-0', 0],
    [integer, '1e3', 1000],
    [number, '.5', 0.5],
    [number, '1e300', 1e300],
    [integer, '9007199254740991', Number.MAX_SAFE_INTEGER],
    [boolean, 'TRUE', true],
    [boolean, '0', false],
    [string, '5', '5'],
    [string, '', ''],
    [string, 'a+b%2B%C3%A9=', 'a b+é='],
    [string, '\xc3\xa9', 'é'],
    [{}, '5', '5'],
    [{ minimum: 9 }, '5', '5'],
    [{ enum: [1, 2] }, '2', 2],
    [{ const: true }, 'true', true],
    [{ enum: [1, '2'] }, '2', '2'],
    [{ enum: [1, '2'] }, '1', 1],
    [{ type: ['integer', 'string'] }, '5', '5'],
    [{ type: ['integer', 'string'] }, '9007199254740993', '9007199254740993'],
    [{ type: ['integer', 'null'] }, 'null', null],
    [{ type: ['integer', 'null'] }, '', null],
    [{ type: ['string', 'null'] }, 'null', 'null'],
    [{ anyOf: [{ const: 'all' }, integer] }, '5', 5],
    [{ anyOf: [{ ...integer, minimum: 2 }, boolean] }, '1', true],
    [{ allOf: [{ type: ['string', 'integer'] }, number] }, '5', 5],
  ])('%j reads %j', (schema, text, value) => expect(one(schema, `v=${text}`)).toEqual(value));

  test.each(['', '+', '0x10', '1e999', 'Infinity', 'NaN', '1_000', '1,5', '5%20', '1.', 'null', '%D9%A5'])(
    '%j is no number',
    (text) => expect(one(number, `v=${text}`)).toEqual(issue('/v type')),
  );

  test.each([
    [boolean, 'v=on', '/v type'],
    [boolean, 'v', '/v type'],
    [{ maxLength: 2 }, 'v=500', '/v maxLength'],
    [{ anyOf: [{ const: 'all' }, { ...integer, maximum: 9 }] }, 'v=10', '/v maximum'],
    [integer, 'v=9007199254740993', '/v unsafeInteger'],
    [integer, 'v=1&v=1', '/v duplicateKey'],
    [string, 'v=a&v=b', '/v duplicateKey'],
    [string, 'v[]=a', '/v type'],
    [string, 'v[$ne]=a', '/v type'],
    [string, 'v=%zz', '/v encoding'],
    [string, 'v=%E9', '/v encoding'],
    [string, 'v=\xe9', '/v encoding'],
    [string, 'v=%ED%A0%80', '/v encoding'],
    [string, '%zz=1', '/%zz encoding'],
  ])('%j refuses %s', (schema, text, expected) => expect(one(schema, text)).toEqual(issue(expected)));

  test('unsafe integers can be rounded', () => {
    expect(query(object({ v: integer }), 'v=9007199254740993', { unsafeIntegers: 'round' })).toEqual({ v: 2 ** 53 });
  });
});

describe('arrays and objects', () => {
  const rows = array(object({ a: integer, b: boolean }));
  const pair = { type: 'array', prefixItems: [string, integer] };

  test.each([
    [array(integer), 'v=1', [1]],
    [array(integer), 'v=1&v[]=2&v%5B%5D=3', [1, 2, 3]],
    [array(integer), 'v[10]=3&v[2]=2&v[0]=1', [1, 2, 3]],
    [array(integer), 'v[4294967294]=1', [1]],
    [array(string), 'v=a,b', ['a,b']],
    [array(integer), 'v=', issue('/v type')],
    [array(integer), 'v=1&v=x', issue('/v/1 type')],
    [array(integer), 'v[length]=9', issue('/v type')],
    [array(integer), 'v[0]=1&v[0]=2', issue('/v/0 duplicateKey')],
    [array(array(integer)), 'v[0][]=1&v[0][]=2&v[1]=3', [[1, 2], [3]]],
    [{ anyOf: [integer, array(integer)] }, 'v=1', 1],
    [{ anyOf: [integer, array(integer)] }, 'v=1&v=2', [1, 2]],
    [{ anyOf: [{ const: '*' }, array(integer)] }, 'v=1', [1]],
    [{ anyOf: [array(integer), array(boolean)] }, 'v=1&v=false', [true, false]],
    [pair, 'v=1&v=2', ['1', 2]],
    [pair, 'v[1]=2', issue('/v type')],
    [rows, 'v[0][a]=1&v[1][a]=2&v[0][b]=1', [{ a: 1, b: true }, { a: 2 }]],
    [rows, 'v[][a]=1&v[][b]=1&v[][a]=2', [{ a: 1, b: true }, { a: 2 }]],
    [rgb, 'v[R]=1&v[x]=2', { R: 1, x: '2' }],
    [rgb, 'v=1&v[R]=1', issue('/v duplicateKey')],
    [{ type: 'object', additionalProperties: integer }, 'v[0]=1&v[constructor]=2', { 0: 1, constructor: 2 }],
    [{ patternProperties: { '^n': integer, '^b': boolean } }, 'v[n1]=1&v[b1]=1&v[c]=1', { n1: 1, b1: true, c: '1' }],
  ])('%j reads %s', (schema, text, value) => expect(one(schema, text)).toEqual(value));

  test('references are followed, into themselves too', () => {
    const schema = { allOf: [{ $ref: '#/$defs/f' }], $defs: { f: object({ n: integer, not: { $ref: '#/$defs/f' } }) } };
    expect(query(schema, 'n=1&not[not][n]=2')).toEqual({ n: 1, not: { not: { n: 2 } } });
    expect(one(array({ $ref: '#/properties/v' }), 'v=1').issue).toMatch(/type$/);
  });

  test('a declared name may hold brackets or dots', () => {
    const schema = object({ 'page[size]': integer, 'ids[]': array(integer), 'a.b': integer, 'f[x]': rgb });
    expect(query(schema, 'page%5Bsize%5D=1&ids[]=2&a.b=3&f[x][R]=4')).toEqual({
      'page[size]': 1,
      'ids[]': [2],
      'a.b': 3,
      'f[x]': { R: 4 },
    });
  });

  test('brackets that do not pair up are part of the name', () => {
    expect(Object.keys(query({}, 'a[=1&[b]=1&c[d]e=1&f[[g]]=1&&=1'))).toEqual(['a[', '[b]', 'c[d]e', 'f[[g]]', '']);
  });

  test.each([
    ['__proto__=1', '/__proto__ forbiddenKey'],
    ['a[__%70roto__][x]=1', '/a/__proto__ forbiddenKey'],
    [`a${'[b]'.repeat(8)}=1`, '/a depth'],
    ['a=1&'.repeat(1001), ' size'],
  ])('refuses what is forbidden or past a limit (%#)', (text, expected) => expect(query({}, text)).toBe(expected));

  test('takes what is just within the limits', () => {
    expect(query({}, 'a=1&'.repeat(1000)).a).toHaveLength(1000);
    expect(query({}, `a${'[b]'.repeat(7)}=1`).a.b.b.b.b.b.b.b).toBe('1');
  });
});

describe('unions and conditions', () => {
  const tagged = (tag, v) => object({ tag: { const: tag }, v }, { required: ['tag', 'v'] });
  const union = {
    oneOf: [tagged('text', string), tagged(1, integer), tagged('list', array(boolean)), tagged('rgb', rgb)],
  };

  test.each([
    ['tag=text&v=1', { tag: 'text', v: '1' }],
    ['v=1&tag=1', { tag: 1, v: 1 }],
    ['tag=list&v=1', { tag: 'list', v: [true] }],
    ['tag=rgb&v[R]=1', { tag: 'rgb', v: { R: 1 } }],
    ['tag=1&v=x', '/v type'],
  ])('the tag in %s says what the other members are', (text, value) => expect(query(union, text)).toEqual(value));

  test('each item has its own branch', () => {
    expect(one(array(union), 'v[0][tag]=1&v[0][v]=2&v[1][tag]=text&v[1][v]=2')).toEqual([
      { tag: 1, v: 2 },
      { tag: 'text', v: '2' },
    ]);
  });

  test('without a tag, the members present choose', () => {
    const either = {
      oneOf: [object({ id: integer }, { required: ['id'] }), object({ on: boolean }, { required: ['on'] })],
    };
    expect([query(either, 'id=1'), query(either, 'on=1')]).toEqual([{ id: 1 }, { on: true }]);
  });

  test('a condition chooses', () => {
    const schema = object(
      { n: integer },
      { if: object({ n: { const: 1 } }), then: object({ v: boolean }), else: object({ v: integer }) },
    );
    expect([query(schema, 'n=1&v=1').v, query(schema, 'n=2&v=1').v]).toEqual([true, 1]);
  });
});

describe('Standard Schemas', () => {
  test('convert by their JSON Schema', () => {
    const schema = z.object({ n: z.number().nullable(), t: z.array(z.boolean()) });
    expect(query(schema, 'n=1&t=1')).toEqual({ n: 1, t: [true] });
  });

  test('get text where they offer none', () => {
    const schema = { '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value }) } };
    expect(query(schema, 'n=1&t=1&t=2&f[a]=true')).toEqual({ n: '1', t: ['1', '2'], f: { a: 'true' } });
    const styles = { a: { explode: false }, b: { explode: true } };
    expect(query(schema, 'a=1,2&b=1', { styles })).toEqual({ a: ['1', '2'], b: ['1'] });
  });
});

describe('query styles', () => {
  const list = array(string);
  const json = { mediaType: 'application/json' };

  test.each([
    [{ explode: false }, list, 'v=a%2Cb,c', ['a,b', 'c']],
    [{ explode: false }, list, 'v=a,b&v=c', ['a', 'b', 'c']],
    [{ explode: false }, string, 'v=a,b', 'a,b'],
    [{ explode: false }, array(integer), 'v=1', [1]],
    [{ explode: false }, rgb, 'v=R,1,G,2', { R: 1, G: 2 }],
    [{ explode: false }, rgb, 'v=R,1,G', issue('/v type')],
    [{ explode: false }, rgb, 'v=R,1,R,2', issue('/v/R duplicateKey')],
    [{ explode: false }, rgb, 'v=__proto__,1', issue('/v/__proto__ forbiddenKey')],
    [{ style: 'form' }, rgb, 'R=1&G=2&other=3', { R: 1, G: 2 }],
    [{ style: 'form' }, { type: 'object', additionalProperties: integer }, 'a=1&b=2', { a: 1, b: 2 }],
    [{ style: 'spaceDelimited' }, list, 'v=a%20b+c%2Bd', ['a', 'b', 'c+d']],
    [{ style: 'spaceDelimited' }, rgb, 'v=R%201%20G%202', { R: 1, G: 2 }],
    [{ style: 'pipeDelimited' }, list, 'v=a%7Cb', ['a', 'b']],
    [{ style: 'pipeDelimited' }, list, 'v=a%7Cb|c', ['a|b', 'c']],
    [{ style: 'pipeDelimited', explode: true }, list, 'v=a|b&v=c', ['a|b', 'c']],
    [{ style: 'tabDelimited' }, list, 'v=a%09b', ['a', 'b']],
    [{ style: 'deepObject' }, rgb, 'v%5BR%5D=1', { R: 1 }],
    [{ allowEmptyValue: true }, integer, 'v=', undefined],
    [json, rgb, 'v={"R":1}', { R: 1 }],
    [json, rgb, 'v={"R":"1"}', issue('/v/R type')],
    [json, array(integer), 'v=1', issue('/v type')],
    [json, rgb, 'v={"R":', issue('/v syntax')],
    [json, rgb, 'v={"R":1,"R":2}', issue('/v/R duplicateKey')],
    [{ mediaType: 'text/plain' }, string, 'v={', '{'],
  ])('%j of %j reads %s', (style, schema, text, value) => expect(one(schema, text, style)).toEqual(value));

  test('an unknown style throws at start-up', () => {
    expect(() => one(string, '', { style: 'deepobject' })).toThrow(/Did you mean "deepObject"/);
  });
});

describe('paths', () => {
  const read = (schema, params, rawPath, styles?) =>
    judge(object(schema), (settings) => pathReader(settings)(params, rawPath), { styles });

  test.each([
    ['simple', false, array(string), 'a%2Cb,%F0%9F%98%80+', ['a,b', '😀+']],
    ['simple', false, rgb, 'R,1,G,2', { R: 1, G: 2 }],
    ['simple', true, rgb, 'R=1,G=2', { R: 1, G: 2 }],
    ['simple', false, array(string), 'a%2Fb', ['a/b']],
    ['simple', false, string, '%25zz', '%zz'],
    ['label', false, number, '.1.5', 1.5],
    ['label', false, array(number), '.1.5,2', [1.5, 2]],
    ['label', true, array(number), '.1%2E5.2', [1.5, 2]],
    ['label', true, rgb, '.R=1.G=2', { R: 1, G: 2 }],
    ['label', false, integer, '1', issue('/v syntax')],
    ['matrix', false, integer, ';v=1', 1],
    ['matrix', false, string, ';v', ''],
    ['matrix', false, array(integer), ';v=1,2', [1, 2]],
    ['matrix', false, rgb, ';v=R,1,G,2', { R: 1, G: 2 }],
    ['matrix', true, integer, ';v=1', 1],
    ['matrix', true, array(string), ';v=a%3Bb;v=c', ['a;b', 'c']],
    ['matrix', true, rgb, ';R=1;G=2', { R: 1, G: 2 }],
    ['matrix', true, string, ';w=1', issue('/v type')],
    ['matrix', true, array(string), ';w=1', issue('/v type')],
    ['matrix', false, integer, ';w=1', issue('/v syntax')],
    ['spaceDelimited', false, array(string), 'a+b%20%2520', ['a+b', '%20']],
    ['pipeDelimited', false, array(integer), '1%7C2', [1, 2]],
  ])('%s (explode %s) of %j reads %s', (style, explode, schema, raw, value) => {
    const taken = read({ v: schema }, { v: decodeURIComponent(raw) }, `/x/${raw}/y`, { v: { style, explode } });
    expect(outcomeOf(taken)).toEqual(value);
  });

  test('parameters that decode alike keep their own commas', () => {
    const schema = { a: array(string), b: array(string) };
    const params = { a: 'x,y', b: 'x,y' };
    expect(read(schema, params, '/x%2Cy/x,y')).toEqual({ a: ['x,y'], b: ['x', 'y'] });
    expect(read(schema, params, '/x,y-x%2Cy')).toEqual({ a: ['x', 'y'], b: ['x,y'] });
  });

  test('a bad escape is found beside a good one', () => {
    expect(read({}, { a: '%zz', b: '%zz' }, '/%25zz/%zz')).toBe('/b encoding');
    expect(read({}, { a: 'é', b: '%zz' }, '/%C3%A9-%zz')).toBe('/b encoding');
  });
});

describe('cookies', () => {
  const schema = object({ id: integer, name: string, t: array(integer) }, { additionalProperties: false });
  const read = (header, styles?, root = schema) =>
    judge(root, (settings) => cookieReader(settings)(header), { styles });

  test.each([
    [undefined, {}],
    ['id=1;name="a%20b+c="; other=%zz; other=2; flag', { id: 1, name: 'a b+c=' }],
    [' id = 1 ;; name=voil\xc3\xa0', { id: 1, name: 'voilà' }],
    ['t=1; t=2', { t: [1, 2] }],
    ['ID=1; %69d=1', {}],
    ['id=1; id=2', '/id duplicateKey'],
    ['name=100%', '/name encoding'],
  ])('%j', (header, value) => expect(read(header)).toEqual(value));

  test('styles', () => {
    expect(read('t=1,2', { t: { explode: false } })).toEqual({ t: [1, 2] });
    expect(read('name=100%25%', { name: { style: 'cookie' } })).toEqual({ name: '100%25%' });
    expect(read('R=1; G=2; x=3', { c: { style: 'cookie' } }, object({ c: rgb }))).toEqual({ c: { R: 1, G: 2 } });
  });
});

describe('forms', () => {
  const schema = object({
    n: integer,
    s: string,
    ok: boolean,
    t: array(integer),
    c: rgb,
    pair: { type: 'array', prefixItems: [integer, integer] },
    'page[size]': integer,
    files: array({}),
  });
  const read = (way, ...given) => judge(schema, (settings) => formReader(settings)[way](...given));

  test.each([
    ['n=&s=&ok=on&t=&c[R]=', { s: '', ok: true }],
    ['t=1&t=&t=2', { t: [1, 2] }],
    ['pair=1&pair=', { pair: [1] }],
    ['pair=&pair=2', '/pair/0 type'],
    ['c={"R":1}&t=[1,2]', { c: { R: 1 }, t: [1, 2] }],
    ['s=Zoë\r\n', { s: 'Zoë' }],
    ['s=Zoë \n  \n ', { s: 'Zoë ' }],
    ['\ufeffn=1', { n: 1 }],
  ])('%j', (text, value) => expect(read('fromBytes', Buffer.from(text))).toEqual(value));

  test.each([
    ['ISO-8859-1', Buffer.from('s=%FF%FEZo%EB+\xeb', 'latin1'), { s: 'ÿþZoë ë' }],
    ['windows-1252', Buffer.from('s=%80'), { s: '€' }],
    ['shift_jis', Buffer.from('s=%83%5B'), { s: 'ゼ' }],
    ['utf-16le', Buffer.from('s=Zoë&n=1', 'utf16le'), { s: 'Zoë', n: 1 }],
    [undefined, Buffer.from('\ufeffs=Zo%C3%AB', 'utf16le'), { s: 'Zoë' }],
    [undefined, Buffer.from('s=Zo%EB'), '/s encoding'],
    ['us-ascii', Buffer.from('s=Zo%EB'), '/s encoding'],
    ['latin1', Buffer.from('s=%e'), '/s encoding'],
    ['klingon', Buffer.from('s=a'), ' encoding'],
  ])('the charset %s (%#)', (charset, bytes, value) => expect(read('fromBytes', bytes, charset)).toEqual(value));

  test('multipart text is converted but not unescaped, and other parts are placed', () => {
    const file = new Blob(['x']);
    const fields = Object.entries({ n: '1', s: '%zz+', files: file, c: { R: 1 } });
    expect(read('fromFields', fields)).toEqual({ n: 1, s: '%zz+', files: [file], c: { R: 1 } });
    expect(read('fromFields', [['c', { R: '1' }]])).toBe('/c/R type');
  });

  test("an earlier parser's result reads the same, flat or nested", () => {
    const value = { t: [1], c: { R: 2 }, 'page[size]': 3 };
    expect(read('fromParsed', { 't[]': '1', 'c[R]': '2', 'page[size]': '3', n: '' })).toEqual(value);
    expect(read('fromParsed', { t: ['1'], c: { R: '2' }, page: { size: '3' }, n: '' })).toEqual(value);
    expect(read('fromParsed', { n: ['1', '2'] })).toBe('/n duplicateKey');
    expect(read('fromParsed', { t: Array(1001).fill('1') })).toBe(' size');
  });

  test('a cyclic result is too deep', () => {
    const body = { a: {} };
    body.a = body;
    expect(read('fromParsed', body)).toBe('/a depth');
  });
});

test.each(['\r\n ', '\ufeff'])('JSON in a form field may start with %j', (start) => {
  const schema = object({ one: rgb, many: array(rgb), text: string });
  const fields = Object.entries({ one: '{"R":1}', many: '[{"G":2}]', text: '{}' });
  const sent = fields.map(([name, json]) => [name, start + json] as const);
  expect(judge(schema, (settings) => formReader(settings).fromFields(sent))).toEqual({
    one: { R: 1 },
    many: [{ G: 2 }],
    text: `${start}{}`,
  });
});
