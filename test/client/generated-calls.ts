// Generates a contract, an argument that keeps to it, and what the handler must then get.
import fc from 'fast-check';

/** `seen` is the value as the wire describes it: a Date is text, and a file is its name, type and content. */
interface Typed {
  schema: object;
  sent: unknown;
  seen: unknown;
}

const PIECES = [...'.,;=&%+/\\?#|[]{}"\' \t\r\n-:é日😀a0', '..', '%2e', '%41', 'null', 'me', '\ud800', '\0'];
export const anyText = fc.array(fc.constantFrom(...PIECES), { maxLength: 3 }).map((pieces) => pieces.join(''));
export const plainText = fc.stringMatching(/^[a-z]{1,4}$/);

const same = (schema: object, value: fc.Arbitrary<unknown>) =>
  value.map((sent): Typed => ({ schema, sent, seen: sent }));
const date = fc.date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true });

function scalarKinds(text): fc.Arbitrary<Typed>[] {
  return [
    same({ type: 'string' }, text),
    same({ type: 'string' }, text),
    same({ type: 'string' }, text),
    same({ type: 'integer' }, fc.maxSafeInteger()),
    same({ type: 'number' }, fc.constantFrom(0.5, -1.25, 1e21, 1e-7)),
    same({ type: 'boolean' }, fc.boolean()),
    same({ type: ['integer', 'null'] }, fc.constantFrom(null, 1)),
    date.map((sent) => ({ schema: { type: 'string', format: 'date-time' }, sent, seen: sent.toJSON() })),
    date.map((sent) => ({ schema: { type: 'string', format: 'date' }, sent, seen: sent.toJSON().slice(0, 10) })),
    fc
      .bigInt(-(2n ** 63n), 2n ** 63n - 1n)
      .map((sent) => ({ schema: { type: 'string', format: 'int64' }, sent, seen: `${sent}` })),
    ...(text === anyText ? [same({ type: ['string', 'null'] }, fc.constantFrom(null, 'null'))] : []),
  ];
}

function listOf(item: fc.Arbitrary<Typed>, minLength: number, schema?: object): fc.Arbitrary<Typed> {
  return fc.tuple(item, fc.array(item, { minLength, maxLength: 3 })).map(([first, all]) => {
    const alike = all.map((one) => (JSON.stringify(one.schema) === JSON.stringify(first.schema) ? one : first));
    return {
      schema: { type: 'array', items: schema ?? first.schema },
      sent: alike.map(({ sent }) => sent),
      seen: alike.map(({ seen }) => seen),
    };
  });
}

function objectOf(fields: Record<string, Typed>): Typed {
  const pick = (name) => Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, field[name]]));
  return {
    schema: { type: 'object', properties: pick('schema'), required: Object.keys(fields) },
    sent: pick('sent'),
    seen: pick('seen'),
  };
}

function valuesOf(text, prefix: string) {
  const kinds = scalarKinds(text);
  const scalar = fc.oneof(...kinds);
  const list = fc.oneof(...kinds.map((kind) => listOf(kind, text === anyText ? 0 : 1)));
  const objects = (child) => fc.record({ [`${prefix}x`]: child, [`${prefix}y`]: child }).map(objectOf);
  const object = objects(scalar);
  const map = fc
    .dictionary(text, text, { minKeys: 1, maxKeys: 2, noNullPrototype: true })
    .map((sent) => ({ schema: { type: 'object', additionalProperties: { type: 'string' } }, sent, seen: sent }));
  const deep = objects(fc.oneof(scalar, list, object, listOf(object, 1)));
  return {
    scalar,
    list,
    object,
    map,
    deep,
    flat: fc.oneof(scalar, list, object),
    any: fc.oneof(scalar, list, deep, map),
  };
}

const JSON_CONTENT = { mediaType: 'application/json' };

/** Each style of a part, with the values that OpenAPI defines it for. */
function styled(part: string, text, name: string) {
  const { scalar, list, object, map, deep, flat, any } = valuesOf(text, name);
  const both = (style) => [true, false].map((explode) => [{ style, explode }, flat]);
  const pairs = [[undefined, fc.oneof(flat, deep)], ...both('form'), [{ explode: false }, map], [JSON_CONTENT, any]];
  const delimited = ['spaceDelimited', 'pipeDelimited', 'tabDelimited'].map((style) => [
    { style },
    fc.oneof(list, object),
  ]);
  const form = [...pairs, ...delimited, [{ style: 'deepObject' }, fc.oneof(deep, map)]];
  const simple = [
    [undefined, fc.oneof(scalar, flat)],
    ...both('simple'),
    [{ explode: true }, map],
    [JSON_CONTENT, any],
  ];
  const choices = {
    params: [...simple, ...both('label'), ...both('matrix')],
    query: form,
    headers: simple,
    cookies: [...pairs, ...both('cookie')],
    form,
  };
  return fc.oneof(...choices[part].map(([style, value]) => value.map((typed) => ({ ...typed, style }))));
}

function partOf(part: string, text, more = {}) {
  return fc.record({ a: styled(part, text, 'a'), b: styled(part, text, 'b'), ...more }).map((fields) => ({
    ...objectOf(fields),
    styles: Object.fromEntries(Object.entries(fields).flatMap(([name, { style }]) => (style ? [[name, style]] : []))),
  }));
}

const BINARY = { type: 'string', format: 'binary' };

function bodies(text) {
  const { any, deep } = valuesOf(text, '');
  const bytes = fc.uint8Array({ minLength: 1, maxLength: 8 });
  const name = fc.constantFrom('a.png', 'é "x";.txt', 'a\r\nb');
  const file = fc.tuple(bytes, name).map(([content, name]) => ({
    schema: BINARY,
    sent: new File([content], name, { type: 'image/png' }),
    seen: { name, type: 'image/png', bytes: [...content] },
  }));
  const raw = bytes.chain((content) =>
    fc.constantFrom(content, new Blob([content])).map((sent) => ({ schema: BINARY, sent, seen: [...content] })),
  );
  const byType = {
    'application/json': any,
    'application/vnd.a+json; version=2': any,
    'application/yaml': deep,
    'application/x-ndjson': listOf(any, 0),
    'application/json-seq': listOf(any, 0),
    'application/x-www-form-urlencoded': partOf('form', text),
    'multipart/form-data': partOf('form', text, { c: fc.oneof(file, listOf(file, 0, BINARY)) }),
    'text/plain': same(
      { type: 'string' },
      text.map((one) => `.${one}`),
    ),
    'application/octet-stream': raw,
    '*/*': raw,
  };
  return fc.oneof(...Object.entries(byType).map(([type, body]) => body.map((typed) => ({ ...typed, type }))));
}

/** One part at a time, so that a value which is refused hides no other part's. */
export function calls(text: fc.Arbitrary<string>) {
  const parameters = ['params', 'query', 'headers', 'cookies'].map((part) =>
    partOf(part, text).map(({ schema, styles, sent, seen }) => ({
      key: part === 'params' ? 'POST /r/{a}/{b}' : 'POST /r',
      contract: { [part]: schema, styles: { [part]: styles } },
      input: { [part]: sent },
      seen: { [part]: seen },
    })),
  );
  const body = bodies(text).map(({ type, schema, styles, sent, seen }) => ({
    key: 'POST /r',
    contract: { body: { content: { [type]: schema } }, ...(styles && { styles: { body: styles } }) },
    input: { body: sent },
    seen: { body: seen },
  }));
  return fc.oneof(...parameters, { arbitrary: body, weight: 4 });
}
