// Runs under Jest with no set-up, which loads the CommonJS copy.
const { compile, RequestProblem } = require('@routepact/core');
const { createClient } = require('@routepact/core/client');
const { loadOpenApi, toOpenApi } = require('@routepact/core/openapi');
const { applyMergePatch } = require('@routepact/core/patch');
const { matchers, probe } = require('@routepact/core/testing');
const { upgrade } = require('@routepact/core/tools');
const onExpress = require('@routepact/express');
const { middleware } = require('@routepact/express/openapi-validator');
const onKoa = require('@routepact/koa');
const express = require('express');
const Koa = require('koa');
const request = require('supertest');

const { expect, test } = globalThis;
expect.extend(matchers);

const Person = { type: 'object', properties: { name: { type: 'string' } }, required: ['name'] };
const contracts = { 'POST /people': { body: Person, responses: { 201: Person } } };
const handlers = { 'POST /people': async ({ body }) => ({ status: 201, body: { ...body, secret: 1 } }) };
const apiSpec = toOpenApi(contracts, { info: { title: 'T', version: '1' } });

test('the entry points share their classes', () => {
  expect([onExpress.RequestProblem, onKoa.RequestProblem]).toEqual([RequestProblem, RequestProblem]);
  expect(compile(upgrade(Person)).is(applyMergePatch({}, { name: 'Ada' }))).toBe(true);
  expect(Object.keys(createClient(loadOpenApi(apiSpec)))).toContain('POST /people');
});

test.each(
  [
    express().use(onExpress.implement(contracts, handlers)),
    new Koa().use(onKoa.implement(contracts, handlers)).callback(),
  ].map((app) => [app]),
)('an app is checked', async (app) => {
  const created = await request(app).post('/people').send({ name: 'Ada' });
  expect(created.body).toEqual({ name: 'Ada' });
  expect(created).toMatchContract(contracts);
  expect((await probe(app, contracts)).failures).toEqual([]);
});

test('so is one from express-openapi-validator', async () => {
  const app = express().use(express.json(), middleware({ apiSpec }));
  expect((await request(app).post('/people').send({})).status).toBe(400);
});
