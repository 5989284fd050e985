import { beforeAll, describe, expect, test } from 'vitest';
import { typeCheck } from '../support/tsc.js';

const HEAD = `
import * as onExpress from '@routepact/express';
import * as onKoa from '@routepact/koa';
import { z } from 'zod';
const text = { type: 'string' } as const;
const address = { type: 'object', properties: { street: text, city: text, zip: text }, required: ['city'] } as const;
const Person = {
  type: 'object',
  properties: { id: { type: 'integer' }, name: text, email: text, bio: text, tags: { type: 'array', items: text }, address },
  required: ['id', 'name'],
} as const;
const ZodPerson = z.object({
  id: z.int(),
  name: z.string(),
  born: z.date().optional(),
  tags: z.array(z.string()).optional(),
  address: z.object({ city: z.string(), zip: z.string().optional() }).optional(),
});
const failure = { type: 'object', properties: { reason: text }, required: ['reason'] } as const;
const json = onExpress.contract({ responses: { 200: Person, 204: null, 404: failure } });
const zod = onExpress.contract({ responses: { 200: ZodPerson, 404: failure } });
const stored = { id: '1', name: 'Ada' };`;

const BODIES: [body: string, says: string][] = [
  [`{ id: '1', name: 'Ada' }`, `Type 'string' is not assignable to type 'Property<"id", number>'`],
  [`{ id: 1, name: 'Ada', address: { city: 1 } }`, `'Property<"city", string>'`],
  [`{ id: 1, name: 'Ada', tags: [1] }`, `'Property<"tags", string>'`],
  ['stored', `Types of property 'id' are incompatible`],
  ['{ id: 1 }', `Property 'name' is missing`],
  [`{ id: 1, name: 'Ada', address: { zip: '1' } }`, `Property 'city' is missing`],
  [`{ id: 1, name: 'Ada', age: 36 }`, `'age' does not exist`],
];

const ANSWERS: [answer: string, says: string][] = [
  ['{ status: 200, body: stored }', 'MustBe<"body.id", number>'],
  [`{ status: 200, body: { id: 1, name: 'Ada', tags: [1] } }`, 'MustBe<"body.tags[]", string>'],
  [`{ status: 200, body: { id: 1, name: 'Ada', address: { zip: '1' } } }`, 'body.address.city is missing'],
  [`{ status: 404, body: { id: 1, name: 'Ada' } }`, 'body.reason is missing'],
  ['{ status: 200 }', 'body is missing'],
  [`{ status: 201, body: { id: 1, name: 'Ada' } }`, 'have no status 201'],
];

const MISTAKES = ['json', 'zod'].flatMap((contract) => [
  ...BODIES.flatMap(([body, says]) => [
    [`onExpress.route(${contract}, (_, res) => res.json(${body}));`, says],
    [`onExpress.route(${contract}, (_, res) => res.status(200).json(${body}));`, says],
    [`onKoa.route(${contract}, (ctx) => { ctx.body = ${body}; });`, says],
  ]),
  ...ANSWERS.flatMap(([answer, says]) => [
    [`onExpress.implement({ 'GET /': ${contract} }, { 'GET /': () => (${answer}) });`, says],
    [`onKoa.implement({ 'GET /': ${contract} }, { 'GET /': async (_, ctx) => (${answer}) });`, says],
  ]),
  [`onKoa.implement({ 'GET /': ${contract}, 'PUT /': ${contract} }, { 'GET /': null });`, 'PUT /'],
  [`onExpress.route(${contract}, (_, res) => res.status(201).json({ id: 1, name: 'Ada' }));`, 'have no status 201'],
]);

/** What tsc prints for each line of a program, by line number. */
function errorsOf(program: string): Map<number, string> {
  const errors = typeCheck({ 'app.mts': program }).matchAll(/^app\.mts\((\d+),\d+\): (.*(?:\n .*)*)/gm);
  return new Map([...errors].map(([, line, text]) => [Number(line), text]));
}

describe('the error that tsc prints for a wrong response', () => {
  const firstLine = HEAD.split('\n').length + 1;
  let errors: Map<number, string>;
  beforeAll(() => {
    errors = errorsOf([HEAD, ...MISTAKES.map(([code]) => code)].join('\n'));
  });

  test.each(MISTAKES.map(([code, says], index) => ({ code, says, index })))('$code', ({ says, index }) => {
    const error = errors.get(firstLine + index) ?? '';
    expect(error).toContain(says);
    expect(error).not.toContain('toJSON');
    expect(error.split('\n').length).toBeLessThanOrEqual(4);
    expect(error.length).toBeLessThan(800);
  });
});
