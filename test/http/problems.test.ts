import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { isOwnProblem } from '../../packages/core/src/http/problems/problem-response.js';
import { frameworks } from '../support/frameworks.js';
import { guarded, integer, JSON_TYPE, named, object } from './serving.js';

const taken = { in: 'body', pointer: '/name', code: 'taken', message: 'is taken' };

describe.each(frameworks)('$name', (framework) => {
  const { route, validate, problems, RequestProblem } = framework.adapter;
  const responseOf = (incoming) => incoming.res;
  const routed = (handler, options?, more?) =>
    framework.serve((app) => app.on('ALL', '/r', route(named, handler, options)), more);

  test('writes a refusal as RFC 9457 has it', async () => {
    const { send } = await guarded(framework, { query: object({ limit: { ...integer, maximum: 100 } }) });
    const { text, headers } = await send({ url: '/r?limit=101' });
    expect(text).toBe(
      '{"type":"about:blank","title":"Bad Request","status":400,"detail":"The request has 1 problem.","errors":' +
        '[{"in":"query","pointer":"/limit","code":"maximum","message":"must be at most 100","params":{"limit":100}}]}',
    );
    expect(headers).toMatchObject({ 'content-type': 'application/problem+json', 'content-length': `${text.length}` });
    expect(await send({ method: 'HEAD', url: '/r?limit=101' })).toMatchObject({ status: 400, text: '' });
  });

  test('lists the faults of all five parts, up to maxIssues', async () => {
    const part = object({ n: integer });
    const contract = { params: part, query: part, headers: part, cookies: part, body: part };
    const errorsWith = async (options) => {
      const { send } = await framework.serve((app) => app.on('POST', '/:n', validate(contract, options)));
      const { errors, json } = await send({
        url: '/x?n=x',
        headers: { ...JSON_TYPE, n: 'x', cookie: 'n=x' },
        text: '{',
      });
      return [errors, json.truncated];
    };
    const all = ['params /n type', 'query /n type', 'headers /n type', 'cookies /n type', 'body  syntax'];
    expect(await errorsWith({ maxIssues: 5 })).toEqual([all, undefined]);
    expect(await errorsWith({ maxIssues: 2 })).toEqual([all.slice(0, 2), true]);
  });

  test('stays within 16 KB whatever the keys', async () => {
    const { send } = await guarded(framework, named, { options: { unknownProperties: 'reject', maxIssues: 1000 } });
    const json = Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`${i}${'\u0001€'.repeat(3000)}`, 1]));
    const answer = await send({ json });
    expect([answer.status, answer.json.truncated]).toEqual([400, true]);
    expect(answer.bytes.length).toBeLessThanOrEqual(16_000);
  });

  test.each([
    [
      'throws',
      (problem) => {
        throw problem;
      },
    ],
    ['rejects with', (problem) => Promise.reject(problem)],
  ])('writes a problem that the handler of a route %s', async (_, raise) => {
    const { send } = await routed((incoming) => {
      responseOf(incoming).setHeader('Content-Encoding', 'gzip').setHeader('ETag', '"old"').setHeader('X-Kept', '1');
      return raise(new RequestProblem([taken], { status: 409, headers: { 'Retry-After': '1' } }));
    });
    const { status, errors, headers } = await send({ json: { name: 'a' } });
    expect([status, errors]).toEqual([409, ['body /name taken']]);
    expect([headers.etag, headers['x-kept'], headers['retry-after']]).toEqual([undefined, '1', '1']);
  });

  test.each([new Error('down'), new SyntaxError('ours'), new URIError('ours'), 'route'])(
    "leaves the handler's own %s to the framework",
    async (thrown) => {
      const { send } = await routed(() => Promise.reject(thrown), {}, { problems: problems() });
      expect(await send({ json: { name: 'a' } })).toMatchObject({ status: 500, errors: undefined });
    },
  );

  test("does not blame a compressed request for the handler's own zlib error", async () => {
    const { send } = await routed(() => gunzipSync('not gzip'), {}, { problems: problems() });
    const headers = { ...JSON_TYPE, 'content-encoding': 'gzip' };
    expect((await send({ headers, bytes: gzipSync('{"name":"a"}') })).status).toBe(500);
  });

  test("hands a refusal to the app's error handling under onInvalid: 'next'", async () => {
    const caught = [];
    const note = (error, incoming) => {
      caught.push(error);
      responseOf(incoming).writeHead(418).end();
    };
    const own =
      framework.kind === 'koa'
        ? (ctx, next) => next().catch((error) => note(error, ctx))
        : (error, req, _res, _next) => note(error, req);
    const { send } = await routed(() => {}, { onInvalid: 'next' }, { problems: own });
    expect((await send({ json: {} })).status).toBe(418);
    expect(caught[0]).toBeInstanceOf(RequestProblem);
    expect(caught[0].toJSON().errors[0].pointer).toBe('/name');
  });

  test("keeps status and headers under the framework's default error handler", async () => {
    const { send } = await routed(() => {}, { onInvalid: 'next' });
    expect(await send({ text: 'x' })).toMatchObject({ status: 415, headers: { accept: 'application/json' } });
  });

  test('reshapes refusals with formatProblem, and still knows them as its own', async () => {
    let response: unknown;
    const formatProblem = ({ errors }, incoming) => {
      response = responseOf(incoming);
      const text = incoming.headers.accept === 'text/plain';
      return text
        ? { mediaType: 'text/plain', body: errors[0].message }
        : { status: 422, mediaType: 'application/json', body: { n: errors.length } };
    };
    const { send } = await routed(() => {}, { formatProblem });
    expect(await send({ json: {} })).toMatchObject({
      status: 422,
      text: '{"n":1}',
      headers: { 'content-type': 'application/json' },
    });
    expect(await send({ json: {}, headers: { accept: 'text/plain' } })).toMatchObject({
      status: 400,
      text: 'is required',
    });
    expect(isOwnProblem(response)).toBe(true);
  });

  test('gives the problem itself the status that formatProblem chose', async () => {
    const { send } = await routed(() => {}, { formatProblem: (body) => ({ status: 422, body }) });
    expect(await send({ json: {} })).toMatchObject({
      status: 422,
      json: { status: 422, title: 'Unprocessable Content' },
    });
  });

  test.each(['formatProblem', 'locale'])('answers 500, and lives on, where %s throws', async (option) => {
    const { send } = await routed(() => {}, { [option]: () => JSON.parse('') });
    expect((await send({ json: {} })).status).toBe(500);
  });

  test('chooses the language for each request', async () => {
    const { send } = await guarded(framework, named, {
      options: { locale: ({ headers }) => headers['accept-language'] },
    });
    const wordsIn = async (language) => {
      const { json } = await send({ headers: { ...JSON_TYPE, 'accept-language': language }, text: '{' });
      return `${json.detail} ${json.errors[0].message}`;
    };
    expect(await wordsIn('de-AT,en;q=0.5')).toBe(
      'Die Anfrage hat 1 Problem. ist kein gültiges JSON (Zeile 1, Spalte 2)',
    );
    expect(await wordsIn('fr')).toMatch(/^La requête .*\(ligne 1/);
    expect(await wordsIn('es')).toMatch(/\(línea 1/);
    expect(await wordsIn('tlh')).toBe('The request has 1 problem. is not valid JSON at line 1, column 2');
  });

  test("prefers the app's message for a code, in all its cases", async () => {
    const { send } = await guarded(framework, named, { options: { messages: { syntax: 'see line {line}' } } });
    expect((await send({ headers: JSON_TYPE, text: '\n{' })).json.errors[0].message).toBe('see line 2');
  });

  test('answers a bad escape in a path with a problem', async () => {
    const build = (app) => app.on('GET', '/r/:id', validate({ params: object({ id: {} }) }));
    const { status, json } = await (await framework.serve(build, { problems: problems() })).send({ url: '/r/%zz' });
    expect([status, json.errors[0].in, json.errors[0].code]).toEqual([400, 'params', 'encoding']);
  });
});
