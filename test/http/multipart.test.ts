import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.js';
import { fuzzRuns, fuzzSeed } from '../support/fuzz.js';
import { binary, form, guarded, integer, MULTIPART, object, string, typed } from './serving.js';

const taking = (properties, more?) => ({ body: { content: { [MULTIPART]: object(properties, more) } } });
const photo = (text = 'PNG', name = 'a.png') => new File([text], name, { type: 'image/png' });
const seen = (text = 'PNG', file = 'a.png') => ({ file, type: 'image/png', text });
const headers = typed(`${MULTIPART}; boundary=B`);
const part = (disposition, content, ...more) =>
  `--B\r\n${[`Content-Disposition: form-data; ${disposition}`, ...more].join('\r\n')}\r\n\r\n${content}\r\n`;
const written = (...parts) => ({ headers, bytes: Buffer.from(`${parts.join('')}--B--\r\n`, 'latin1') });
const inner = (file, content) =>
  `--C\r\nContent-Disposition: attachment; filename="${file}"\r\nContent-Type: image/png\r\n\r\n${content}\r\n`;
const nest = (content) => part('name="photos"', content, 'Content-Type: multipart/mixed; boundary=C');

describe.each(frameworks)('$name', (framework) => {
  test.each([binary, { contentMediaType: 'image/png' }, {}, { anyOf: [binary, integer] }])(
    'gives a File under %j, and converts the fields',
    async (schema) => {
      const { send } = await guarded(framework, taking({ photo: schema, n: integer }, { required: ['photo'] }));
      expect((await send(await form(['n', '5'], ['photo', photo()]))).json.body).toEqual({ n: 5, photo: seen() });
      expect((await send(await form(['n', '5']))).errors).toEqual(['body /photo required']);
    },
  );

  test('gathers files into arrays, and counts their lengths in bytes', async () => {
    const photos = { type: 'array', uniqueItems: true, items: { ...binary, minLength: 1, maxLength: 3 } };
    const { send } = await guarded(framework, taking({ photos }));
    expect((await send(await form(['photos', photo()]))).json.body).toEqual({ photos: [seen()] });
    const two = await send(await form(['photos[]', photo('one')], ['photos[]', photo('two')]));
    expect(two.json.body).toEqual({ photos: [seen('one'), seen('two')] });
    const wrong = await send(await form(['photos', photo('')], ['photos', photo('éé')]));
    expect(wrong.errors).toEqual(['body /photos/0 minLength', 'body /photos/1 maxLength']);
  });

  test('takes no text for a file, and no file for anything else', async () => {
    const { send } = await guarded(framework, taking({ photo: binary, name: string, meta: { type: 'object' } }));
    const { json } = await send(await form(['photo', 'text'], ['name', photo()], ['meta', photo()]));
    expect(json.errors.map(({ pointer, code, message }) => `${pointer} ${code} ${message}`)).toEqual([
      '/photo type must be a file',
      '/name type must not be a file',
      '/meta type must not be a file',
    ]);
  });

  test('strips or refuses a file that the schema does not declare', async () => {
    const sent = await form(['n', '1'], ['extra', photo()]);
    const under = async (unknownProperties) =>
      (await guarded(framework, taking({ n: integer }), { options: { unknownProperties } })).send(sent);
    expect((await under('strip')).json.body).toEqual({ n: 1 });
    expect((await under('reject')).errors).toEqual(['body /extra additionalProperties']);
  });

  test('parses a JSON part strictly, unless a file belongs there', async () => {
    const { send } = await guarded(framework, taking({ meta: object({ n: integer }), upload: binary }));
    const blob = (text) => new Blob([text], { type: 'application/json' });
    expect((await send(await form(['meta', blob('{"n":1}')], ['upload', blob('{')]))).json.body).toEqual({
      meta: { n: 1 },
      upload: { file: 'blob', type: 'application/json', text: '{' },
    });
    expect((await send(await form(['meta', '{"n":1}']))).json.body).toEqual({ meta: { n: 1 } });
    expect((await send(await form(['meta', blob('{"n":"1"}')]))).errors).toEqual(['body /meta/n type']);
    expect((await send(await form(['meta', blob('{"n":1,"n":2}')]))).errors).toEqual(['body /meta/n duplicateKey']);
  });

  test.each([
    ['filename="Zo\xc3\xab %22x%22.png"', 'Zoë "x".png'],
    ['filename="a \\"b\\".png"', 'a "b".png'],
    ['filename="C:\\Users\\me\\a.png"', 'a.png'],
    ['filename="../../a.png"', 'a.png'],
    ["filename=a.png; filename*=UTF-8''Zo%C3%AB.png", 'Zoë.png'],
    ["filename*=iso-8859-1'de'Zo%eb.png", 'Zoë.png'],
    ["filename=a.png; filename*=UTF-8''%EB", 'a.png'],
    ['filename="=?utf-8?B?w7/Dvy5wbmc=?="', 'ÿÿ.png'],
    ['filename="=?ISO-8859-1?q?Zo=EB_1.png?="', 'Zoë 1.png'],
    ['filename="a%20b.png"', 'a%20b.png'],
  ])('reads %s', async (parameter, name) => {
    const { send } = await guarded(framework, taking({ photo: binary }));
    const answer = await send(written(part(`name=photo; ${parameter}`, 'PNG', 'Content-Type: image/png')));
    expect(answer.json.body).toEqual({ photo: seen('PNG', name) });
  });

  test.each([
    ['windows-1252', 'name="Zo\xeb"; filename="\x80.png"', 'Zoë', '€.png'],
    ['Shift_JIS', 'name="\x95\x5c"; filename="\x95\x5c.png"', '表', '表.png'],
    ['UTF-8', "name*=utf-8''Zo%C3%AB; filename=a.png", 'Zoë', 'a.png'],
  ])('reads names in a form that is in %s', async (charset, disposition, name, file) => {
    const { send } = await guarded(framework, taking({ [name]: binary }));
    const sent = written(part(disposition, 'PNG', 'Content-Type: image/png'), part('name="_charset_"', charset));
    expect((await send(sent)).json.body).toEqual({ [name]: seen('PNG', file), _charset_: charset });
  });

  test('takes a file with no type for plain text', async () => {
    const { send } = await guarded(framework, taking({ photo: binary }));
    const { json } = await send(written(part('name="photo"; filename="a"', 'x')));
    expect(json.body.photo).toEqual({ file: 'a', type: 'text/plain', text: 'x' });
  });

  test('reads the files of a multipart/mixed part, within the limits', async () => {
    const contract = taking({ photos: { type: 'array', items: binary }, n: integer });
    const { send } = await guarded(framework, contract, { options: { limits: { files: 2, fileBytes: 3 } } });
    const sending = (...files) => send(written(nest(`${files.join('')}--C--\r\n`), part('name="n"', '1')));
    const [a, b] = [inner('a.png', 'one'), inner('b.png', 'two')];
    expect((await sending(a, b)).json.body).toEqual({ photos: [seen('one'), seen('two', 'b.png')], n: 1 });
    expect((await sending(a, b, a)).errors).toEqual(['body  size']);
    expect((await sending(inner('a.png', 'four'))).errors).toEqual(['body /photos size']);
  });

  test('counts large files in a multipart/mixed part as files', async () => {
    const answer = ({ body }) => body.photos.map(({ size }) => size);
    const { send } = await guarded(framework, taking({}), { answer, options: { limits: { bodyBytes: 10 } } });
    const large = inner('a.png', 'x'.repeat(2 ** 22));
    expect((await send(written(nest(`${large}${large}--C--`)))).json).toEqual([2 ** 22, 2 ** 22]);
  });

  test.each([
    ['a labelled charset', written(part('name="name"', 'Zo\xeb', 'Content-Type: text/plain; charset=iso-8859-1'))],
    ['a _charset_ field', written(part('name="_charset_"', 'windows-1252'), part('name="name"', 'Zo\xeb'))],
    [
      'a JSON part beside a _charset_ field',
      written(
        part('name="_charset_"', 'windows-1252'),
        part('name="name"', '"Zo\xc3\xab"', 'Content-Type: application/json'),
      ),
    ],
    [
      'an XML part beside a _charset_ field',
      written(
        part('name="_charset_"', 'windows-1252'),
        part('name="name"', 'Zo\xc3\xab', 'Content-Type: application/xml'),
      ),
    ],
    ['quoted-printable', written(part('name="name"', 'Z= \r\no=C3=ab', 'Content-Transfer-Encoding: Quoted-Printable'))],
    ['an empty charset', written(part('name="name"', 'Zo\xc3\xab', 'Content-Type: text/plain; charset='))],
    ['an empty _charset_ field', written(part('name="_charset_"', ''), part('name="name"', 'Zo\xc3\xab'))],
    [
      'blanks after its boundaries',
      { headers, text: `${part('name="a"', '')}${part('name="name"', 'Zoë')}--B--\r\n`.replace(/--B-*/g, '$& \t ') },
    ],
    ['base64', written(part('name="name"', 'Wm/Dqw==', 'Content-Transfer-Encoding: base64'))],
    ['a preamble and an epilogue', { headers, text: `hello\r\n${part('name="name"', 'Zoë')}--B--\r\nbye` }],
    ['a byte-order mark', { headers, text: `\ufeff${part('name="name"', 'Zoë')}--B--` }],
    ['a quoted boundary', { headers: typed(`${MULTIPART}; boundary="B"`), text: `${part('name="name"', 'Zoë')}--B--` }],
    [
      'a file input left alone',
      written(
        part('name="name"', 'Zo\xc3\xab'),
        part('name="photo"; filename=""', '', 'Content-Type: application/octet-stream'),
      ),
    ],
    [
      'gzip',
      { headers: { ...headers, 'content-encoding': 'gzip' }, bytes: gzipSync(`${part('name="name"', 'Zoë')}--B--`) },
    ],
  ])('reads a form with %s', async (_, sent) => {
    const options = { unknownProperties: 'strip' };
    const { send } = await guarded(framework, taking({ name: string, photo: binary }), { options });
    expect((await send(sent)).json.body).toEqual({ name: 'Zoë' });
  });

  test.each(['\n', '\r'])('names the cause where lines end in %j', async (end) => {
    const { send } = await guarded(framework, taking({ name: string }));
    const { json } = await send({ headers, text: `${part('name="name"', 'a')}--B--`.replaceAll('\r\n', end) });
    expect(json.errors).toMatchObject([{ code: 'syntax', message: 'must end its lines with CR LF' }]);
  });

  test.each([
    ['its first boundary', '--B\r\n', '--B\n'],
    ['a header', '"\r\n\r\n', '"\n\r\n'],
    ['its last field', '\r\n--B--', '\n--B--'],
  ])('names the cause where only the line of %s ends in LF', async (_, good, bad) => {
    const { send } = await guarded(framework, taking({ name: string }));
    const { json } = await send({ headers, text: `${part('name="name"', 'a')}--B--`.replace(good, bad) });
    expect(json.errors).toMatchObject([{ code: 'syntax', message: 'must end its lines with CR LF' }]);
  });

  test('does not blame the line ends of content, or the last one, for another fault', async () => {
    const { send } = await guarded(framework, taking({ name: string }));
    const { json } = await send({ headers, text: `${part('filename="a"', 'a\nb\n')}--B--\n` });
    expect(json.errors).toMatchObject([{ message: 'has a part that is no named form field' }]);
  });

  test('names the cause where the whole body is in UTF-16', async () => {
    const { send } = await guarded(framework, taking({ name: string }));
    const wide = (mark) => Buffer.from(`${mark}${part('name="name"', 'a')}--B--`, 'utf16le');
    for (const bytes of [wide('\ufeff'), wide(''), wide('\ufeff').swap16()]) {
      const { status, json } = await send({ headers, bytes });
      expect([status, json.errors[0].message]).toEqual([400, 'is in UTF-16 or UTF-32; send it as UTF-8']);
    }
  });

  test.each([
    ['no boundary', { headers: typed(MULTIPART), text: 'x' }, 'body  syntax'],
    ['another boundary', { headers, text: '--C\r\n\r\n--C--' }, 'body  syntax'],
    ['a blank inside its closing boundary', { headers, text: `${part('name="name"', 'a')}--B --` }, 'body  syntax'],
    ['no closing boundary', { headers, text: part('name="name"', 'a') }, 'body  syntax'],
    ['a part with no name', written(part('filename="a"', 'a')), 'body  syntax'],
    ['a part with no end to its headers', { headers, text: '--B\r\nContent-Type: x\r\n--B--' }, 'body  syntax'],
    ['an undecodable name', written(part('name="Zo\xeb"', 'a')), 'body  encoding'],
    ['an undecodable file name', written(part("name=name; filename*=UTF-8''%EB", 'a')), 'body  encoding'],
    [
      'corrupt base64',
      written(part('name="name"', 'YQ==Yg==', 'Content-Transfer-Encoding: base64')),
      'body /name encoding',
    ],
    [
      'corrupt quoted-printable',
      written(part('name="name"', 'a=z', 'Content-Transfer-Encoding: quoted-printable')),
      'body /name encoding',
    ],
    ['no end to a multipart/mixed part', written(nest(inner('a.png', 'a'))), 'body  syntax'],
    ['nothing in a multipart/mixed part', written(nest('')), 'body  syntax'],
    ['undecodable text', written(part('name="name"', 'Zo\xeb')), 'body /name encoding'],
    [
      'a __proto__ field',
      written(part('name="name"', 'a'), part('name="__proto__"', 'a')),
      'body /__proto__ forbiddenKey',
    ],
    ['no fields', written(), 'body /name required'],
  ])('refuses a form with %s', async (_, sent, error) => {
    const { send } = await guarded(framework, taking({ name: string }, { required: ['name'] }));
    expect(await send(sent)).toMatchObject({ status: 400, errors: [error] });
  });

  test('holds each limit exactly', async () => {
    const limits = { files: 2, fileBytes: 3000, bodyBytes: 10, parameters: 4 };
    const { send } = await guarded(framework, taking({}), { options: { limits }, answer: () => ({}) });
    const outcome = async (...fields) => {
      const { status, json } = await send(await form(...fields));
      return status === 200 ? 'ok' : `${status} ${json.errors[0].pointer} ${json.errors[0].message}`;
    };
    const file = (name, size) => [name, photo('x'.repeat(size))];
    expect(await outcome(file('a', 3000), file('b', 3000), ['c', '12345'], ['d', '12345'])).toBe('ok');
    expect(await outcome(file('a', 3001))).toBe('413 /a must be at most 3000 bytes');
    expect(await outcome(file('a', 1), file('b', 1), file('c', 1))).toBe('413  must have at most 2 files');
    expect(await outcome(['c', '12345'], ['d', '123456'])).toBe('413  must be at most 10 bytes');
    expect(await outcome(...[...'abcde'].map((name) => [name, '']))).toBe('413  must have at most 4 parameters');
  });

  test('takes a file of 10 MiB by default, but no such preamble', async () => {
    const { send } = await guarded(framework, taking({ photo: binary }), { answer: ({ body }) => body.photo.size });
    const large = 'x'.repeat(10 * 2 ** 20);
    expect((await send(await form(['photo', photo(large)]))).json).toBe(large.length);
    expect((await send({ headers, text: `${large}\r\n--B--` })).status).toBe(413);
  });
});

test('answers every jumble of multipart syntax with a 200 or a 400', async () => {
  const { send } = await guarded(frameworks[3], taking({}));
  const piece = fc.constantFrom(
    '--B',
    '\r\n--B',
    '\r\n--B--',
    '--',
    '-',
    '\r\n',
    '\r\n\r\n',
    'x',
    ' ',
    'x'.repeat(70_000),
    part('name="a"', 'v'),
    part('name="f"; filename="f"', ''),
    'Content-Disposition: form-data; name="b"',
    nest('').slice(0, -2),
    nest(`${inner('a', 'v')}--C--`),
    inner('a', 'v'),
    '--C--',
  );
  const answered = fc.asyncProperty(fc.array(piece, { maxLength: 10 }), async (pieces) => {
    expect([200, 400]).toContain((await send({ headers, text: pieces.join('') })).status);
  });
  await fc.assert(answered, { numRuns: fuzzRuns(400), seed: fuzzSeed, timeout: 5000, endOnFailure: true });
});
