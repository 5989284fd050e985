import { probe } from '@routepact/core/testing';
import { problems, validate } from '@routepact/express';
import express from 'express';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { matchSchema } from '../../packages/core/src/testing/schema-match.js';

const User = z.object({
  id: z.int().meta({ readOnly: true }),
  name: z.string(),
  password: z.string().meta({ writeOnly: true }),
});

test('a response needs no write-only property, and may not have one', async () => {
  const passes = async (body) => (await matchSchema(Response.json(body), User)).pass;
  expect(await passes({ id: 1, name: 'a' })).toBe(true);
  expect(await passes({ id: 1, name: 'a', password: 'b' })).toBe(false);
});

test('probe finds an app that lets a client set a read-only property', async () => {
  const failuresOf = async (body) => {
    const app = express()
      .post('/r', validate({ body }), (_, res) => res.end())
      .use(problems());
    return (await probe(app, { 'POST /r': { body: User } }, { seed: 1 })).failures;
  };
  expect(await failuresOf(User)).toEqual([]);
  expect(await failuresOf(User.extend({ id: z.int().optional() }))).not.toEqual([]);
});
