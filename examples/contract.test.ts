// A contract test to copy. It needs nothing of the app but that supertest can call it.
import { conformsTo, coverage, matchers, probe } from '@routepact/core/testing';
import request from 'supertest';
import { afterAll, expect, test } from 'vitest';
import { contracts, Person } from './contracts.js';
import { createExpressApp } from './express-app.js';

expect.extend(matchers);

const conforms = conformsTo(contracts);
const seen = coverage(contracts);
const ada = { name: 'Ada', email: 'ada@example.com', password: 'analytical' };

/** Holds a response to its contract, and counts it. */
function checked(response: request.Response): void {
  seen.record(response);
  conforms(response);
}

// A status that is added to a contract fails the run until a test sees it.
afterAll(() => void seen.report({ threshold: 100 }));

test('a person is added, read, changed and removed', async () => {
  const api = request(createExpressApp());
  const { body } = await api.post('/people').send(ada).expect(201).expect(checked);
  await api.get('/people').expect(200).expect(checked);
  await api.get(`/people/${body.id}`).expect(200).expect(checked);
  await api.patch(`/people/${body.id}`).send({ age: 36 }).expect(200).expect(checked);
  await api.delete(`/people/${body.id}`).expect(204).expect(checked);
});

test("Routepact's own refusals need no declaring", async () => {
  await request(createExpressApp()).post('/people').send({ name: '' }).expect(400).expect(checked);
});

test('the matchers do the same for any client', async () => {
  const response = await request(createExpressApp()).post('/people').send(ada);
  expect(response).toMatchContract(contracts);
  expect(response).toMatchSchema(Person);
});

test('generated requests find no crash, no response off contract and no gap in validation', async () => {
  // Leave the seed out to try new requests on each run. The handlers really run, so the app has a store of its own.
  const { failures, skipped, unreached } = await probe(createExpressApp(), contracts, { seed: 1, runs: 50 });
  expect(failures).toEqual([]);
  expect(skipped).toEqual([]);
  expect(unreached).toEqual([]);
});
