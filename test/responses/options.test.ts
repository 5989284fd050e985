import * as v from 'valibot';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { compile } from '../../packages/core/src/index.js';
import { frameworks } from '../support/frameworks.js';
import { bad, good, integer, JSON_TYPE, object, person, string } from './samples.js';
import { answerOf, sending, step, watched, writing } from './serving.js';

afterEach(() => void vi.restoreAllMocks());
const stderr = () => vi.spyOn(console, 'error').mockImplementation(() => {});

describe.each(frameworks)('$name', (framework) => {
  const leaking = sending(framework, bad);
  const { validate } = framework.adapter;

  describe('the 500', () => {
    test('has nothing of the original, and keeps the headers of earlier middleware', async () => {
      const before = [step(framework, (res) => res.setHeader('X-Id', '7').setHeader('Set-Cookie', ['early=1']))];
      const after = [
        step(framework, (res) => {
          res.setHeader('Access-Control-Allow-Origin', '*').getHeader('set-cookie').push('session=hunter2');
          res.statusMessage = 'hunter2';
        }),
      ];
      const names = [
        'etag',
        'location',
        'x-id',
        'x-secret',
        'cache-control',
        'content-disposition',
        'content-encoding',
      ];
      const handler = sending(framework, bad, 200, Object.fromEntries(names.map((name) => [name, 'identity'])));
      const { origin } = await watched(framework, handler, { before, after });
      const answer = await fetch(`${origin}/r`);
      const { date, connection, 'keep-alive': _, 'x-powered-by': __, ...headers } = Object.fromEntries(answer.headers);
      const body = await answer.text();
      expect(answer.statusText).toBe('Internal Server Error');
      expect(body).toBe(
        '{"type":"about:blank","title":"Internal Server Error","status":500,"detail":"The server could not answer the request.","errors":[]}',
      );
      expect(headers).toEqual({
        'access-control-allow-origin': '*',
        'content-length': `${body.length}`,
        'content-type': 'application/problem+json',
        'set-cookie': 'early=1',
        'x-id': '7',
      });
    });

    test('is shaped by formatProblem, unless that throws', async () => {
      const shaped = { formatProblem: ({ status }) => ({ status: 502, body: { was: status } }) };
      expect(await answerOf(framework, leaking, { options: shaped })).toMatchObject({
        status: 502,
        json: { was: 500 },
      });
      const broken = { formatProblem: () => JSON.parse('') };
      expect(await answerOf(framework, leaking, { options: broken })).toMatchObject({
        status: 500,
        json: { errors: [] },
      });
    });

    test('also stands in where the check itself throws', async () => {
      const keywords = { odd: { message: 'is odd', compile: () => () => JSON.parse('') } };
      const setting = { responses: { 200: { odd: true } }, options: { keywords } };
      expect(await answerOf(framework, leaking, setting)).toMatchObject({ status: 500, faults: ['body  exception'] });
    });
  });

  describe('checkResponses', () => {
    test("'report' tells and sends; 'off' only sends", async () => {
      const served = await watched(framework, leaking, { options: { checkResponses: 'report' } });
      expect((await served.send({ url: '/r?token=1' })).json).toEqual(bad);
      const issue = { code: 'writeOnly', pointer: '/password', message: expect.any(String) };
      expect(served.violations).toMatchObject([{ method: 'GET', path: '/r', status: 200, issues: [issue] }]);
      expect(await answerOf(framework, leaking, { options: { checkResponses: 'off' } })).toMatchObject({
        json: bad,
        faults: [],
      });
    });

    test("sampleRate thins out 'report', but neither 'enforce' nor stripping", async () => {
      const random = vi.spyOn(Math, 'random');
      const sampling = { checkResponses: 'report', sampleRate: 0.25 };
      random.mockReturnValue(0.2);
      expect((await answerOf(framework, leaking, { options: sampling })).faults).toHaveLength(1);
      random.mockReturnValue(0.3);
      expect((await answerOf(framework, leaking, { options: sampling })).faults).toEqual([]);
      expect((await answerOf(framework, leaking, { options: { sampleRate: 0 } })).status).toBe(500);
      expect((await answerOf(framework, leaking, { options: { ...sampling, stripResponses: true } })).json).toEqual(
        good,
      );
    });
  });

  describe('onViolation', () => {
    test('by default logs one line, with no values and nothing raw', async () => {
      const log = stderr();
      const responses = { 200: v.record(v.string(), v.number()) };
      const handler = sending(framework, { 'a\nb\u2028\x1b[2J': 'hunter2' });
      await answerOf(framework, handler, { responses, options: { onViolation: undefined } }, { url: '/r?hunter2' });
      expect(log.mock.calls).toEqual([[expect.stringMatching(/^routepact: the 200 for GET "\/r" [ -~]+$/)]]);
      expect(log.mock.calls[0][0]).toContain('"/a\\nb\\u2028\\u001b[2J"');
      expect(log.mock.calls[0][0]).not.toContain('hunter2');
    });

    test.each([
      ['throws', () => JSON.parse('')],
      ['rejects', async () => JSON.parse('')],
    ])('that %s changes nothing, and is logged', async (_, onViolation) => {
      const log = stderr();
      expect((await answerOf(framework, leaking, { options: { onViolation } })).status).toBe(500);
      expect((await answerOf(framework, leaking, { options: { onViolation, checkResponses: 'report' } })).status).toBe(
        200,
      );
      expect(log.mock.calls).toEqual(Array(2).fill([expect.stringContaining('onViolation failed')]));
    });

    test('gets the request, but cannot answer it', async () => {
      const onViolation = vi.fn((_, incoming) => incoming.res.end('mine'));
      expect((await answerOf(framework, leaking, { options: { onViolation } })).json.status).toBe(500);
      expect(onViolation).toHaveBeenCalledOnce();
    });
  });

  describe('stripResponses', () => {
    const options = { stripResponses: true };

    test("drops members at every depth, and leaves the handler's object alone", async () => {
      const responses = { 200: object({ all: { type: 'array', items: { ...person, additionalProperties: false } } }) };
      const stored = { all: [{ ...bad, hash: 1 }, good], note: 'x' };
      const copy = structuredClone(stored);
      expect((await answerOf(framework, sending(framework, stored), { responses, options })).json).toEqual({
        all: [good, good],
      });
      expect(stored).toEqual(copy);
    });

    test('drops a writeOnly member that another library requires, also from within a JSON Schema', async () => {
      const user = z.object({ id: z.number(), password: z.string().meta({ writeOnly: true }) });
      for (const schema of [object({ user }), z.object({ user })]) {
        const answer = (value) =>
          answerOf(framework, sending(framework, { user: value }), { responses: { 200: schema }, options });
        expect(await answer(bad)).toMatchObject({ text: '{"user":{"id":1}}', faults: [] });
        expect((await answer({ password: 'x' })).status).toBe(500);
      }
    });

    test("loses no member in silence to another library's transform", async () => {
      const renaming = v.pipe(
        v.object({ id: v.number() }),
        v.transform(({ id }) => ({ key: id })),
      );
      const answer = await answerOf(framework, sending(framework, { id: 1 }), {
        responses: { 200: renaming },
        options,
      });
      expect(answer.status).toBe(500);
    });

    test('keeps the digits of long numbers', async () => {
      const handler = sending(framework, '{"id":9007199254740993,"password":"x"}', 200, JSON_TYPE);
      expect((await answerOf(framework, handler, { options })).text).toBe('{"id":9007199254740993}');
    });

    test('mends nothing else, and strips what is only reported', async () => {
      const handler = sending(framework, { id: 'x', password: 'y' });
      expect(await answerOf(framework, handler, { options })).toMatchObject({ status: 500, faults: ['body /id type'] });
      const reported = await answerOf(framework, handler, { options: { ...options, checkResponses: 'report' } });
      expect([reported.json, reported.faults]).toEqual([{ id: 'x' }, ['body /id type']]);
    });

    test('is the only option that forgives a writeOnly member', async () => {
      for (const setting of [
        { options: { readOnly: 'strip', unknownProperties: { responses: 'strip' } } },
        { responses: { 200: compile(person, { readOnly: 'strip' }) } },
      ]) {
        expect((await answerOf(framework, leaking, setting)).faults).toEqual(['body /password writeOnly']);
      }
    });
  });

  test('unknownProperties reaches responses only by name', async () => {
    const answer = (unknownProperties) =>
      answerOf(framework, sending(framework, { id: 1, x: 2 }), { options: { unknownProperties } });
    expect((await answer('reject')).json).toEqual({ id: 1, x: 2 });
    expect((await answer({ responses: 'strip' })).json).toEqual({ id: 1 });
    expect((await answer({ responses: 'reject' })).faults).toEqual(['body /x additionalProperties']);
  });

  test('fills in no default, and requires no writeOnly member', async () => {
    const schema = object({ role: { default: 'user' }, key: { writeOnly: true } }, { required: ['role', 'key'] });
    expect((await answerOf(framework, sending(framework, {}), { responses: { 200: schema } })).faults).toEqual([
      'body /role required',
    ]);
  });

  test('reads the context', async () => {
    const responses = { 200: object({ id: { const: { $context: '/user' } } }) };
    const as = (user) =>
      answerOf(framework, sending(framework, good), {
        responses,
        options: { extensions: true, context: async () => ({ user }) },
      });
    expect([(await as(1)).status, (await as(2)).status]).toEqual([200, 500]);
    expect(() => validate({ responses }, { extensions: true })).toThrow('options.context');
  });

  describe.each([
    [
      'Zod',
      z.object({
        id: z.number().transform(String),
        name: z.string().refine((name) => name !== 'Bo'),
        role: z.string().default('x'),
      }),
    ],
    ['async Zod', z.object({ id: z.number(), name: z.string().refine(async (name) => name !== 'Bo') })],
    ['Valibot', v.object({ id: v.pipe(v.number(), v.transform(String)), name: v.pipe(v.string(), v.notValue('Bo')) })],
  ])('%s', (_, schema) => {
    const responses = { 200: schema };

    test('judges by its own rules, and changes nothing', async () => {
      expect((await answerOf(framework, leaking, { responses })).json).toEqual(bad);
      const refused = await answerOf(framework, sending(framework, { id: 1, name: 'Bo' }), { responses });
      expect([refused.status, refused.faults]).toEqual([500, [expect.stringContaining('body /name')]]);
    });

    test('strips without transforming', async () => {
      expect((await answerOf(framework, leaking, { responses, options: { stripResponses: true } })).json).toEqual(good);
    });
  });

  test('a response that waits for an async schema looks sent, and a second one is dropped', async () => {
    const seen = [];
    const handler = writing(framework, (res) => {
      res.setHeader('content-type', 'application/json').end('1');
      seen.push(res.headersSent, res.writableEnded);
      res.statusCode = 404;
      res.setHeader('content-length', 4).end('late');
    });
    const responses = { 200: z.number().refine(async () => true) };
    expect(await answerOf(framework, handler, { responses })).toMatchObject({ status: 200, text: '1' });
    expect(seen).toEqual([true, true]);
  });

  test.each([
    [{ ok: person }, 'keyed by status'],
    [{ 200: 'Person' }, 'responses.200 must be a schema'],
    [{ 200: { content: { json: string } } }, 'keyed by media type'],
    [{ 200: { content: { 'text/plain': string }, header: {} } }, 'Did you mean "headers"'],
    [{ 404: object({ id: { ...integer, minimun: 1 } }) }, /responses\.404: .*minimum/],
  ])('throws at start-up on %j', (responses, message) => {
    expect(() => validate({ responses })).toThrow(message);
  });

  test('a mistake that is compiled late keeps the handler from running', async () => {
    const handler = vi.fn();
    const setting = { responses: { 200: { $ref: '#/nowhere' } }, options: { precompile: false } };
    expect((await answerOf(framework, handler, setting)).status).toBe(500);
    expect(handler).not.toHaveBeenCalled();
  });
});
