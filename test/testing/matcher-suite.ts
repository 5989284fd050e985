// Runs as it stands in Vitest and in Jest.
import { createServer } from 'node:http';
import { matchers } from '@routepact/core/testing';
import axios from 'axios';
import request from 'supertest';
import { z } from 'zod';
import { contracts, createApp, Person } from './people.js';

export function describeMatchers({ afterAll, beforeAll, describe, expect, test }) {
  expect.extend(matchers);
  const server = createServer(createApp());
  const origin = () => `http://127.0.0.1:${(server.address() as { port: number }).port}`;
  beforeAll(() => new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve)));
  afterAll(() => server.close().closeAllConnections());

  const byAxios =
    (more) =>
    (url, method = 'GET') =>
      axios({ baseURL: origin(), url, method, validateStatus: null, proxy: false, ...more });
  const clients = {
    supertest: (path, method = 'GET') => request(origin())[method.toLowerCase()](path),
    fetch: (path, method = 'GET') => fetch(origin() + path, { method }),
    axios: byAxios({}),
    'axios, as text': byAxios({ responseType: 'text' }),
    'axios, as bytes': byAxios({ responseType: 'arraybuffer' }),
    'axios over fetch': byAxios({ adapter: 'fetch' }),
  };
  const failure = (assertion) => expect((async () => assertion())()).rejects;

  describe.each(Object.entries(clients))('with %s', (_, send) => {
    test('toMatchContract passes what keeps to the contract', async () => {
      await expect(await send('/people/1?full')).toMatchContract(contracts);
      await expect(await send('/people/9')).toMatchContract(contracts);
      await expect(await send('/people/2', 'HEAD')).toMatchContract(contracts);
      await expect(await send('/people/1', 'DELETE')).toMatchContract(contracts);
      await expect(await send('/people/1', 'PUT')).toMatchContract(contracts, { method: 'put' });
    });

    test('toMatchContract reports what does not', async () => {
      const response = await send('/people/2');
      await failure(() => expect(response).toMatchContract(contracts)).toThrow(
        /200.*GET \/people\/:id[\s\S]*body \/id .* found "two"/,
      );
      const lost = await send('/persons/1');
      await failure(() => expect(lost).toMatchContract(contracts)).toThrow('The nearest is GET /people/:id');
    });

    test('.not turns it round', async () => {
      for (const id of [2, 3, 4]) await expect(await send(`/people/${id}`)).not.toMatchContract(contracts);
      const response = await send('/people/1');
      await failure(() => expect(response).not.toMatchContract(contracts)).toThrow('expected not to');
    });

    test('toMatchSchema judges the body', async () => {
      await expect(await send('/people/1')).toMatchSchema(Person);
      await expect(await send('/people/4')).not.toMatchSchema(Person);
      const response = await send('/people/2');
      await failure(() => expect(response).toMatchSchema(Person)).toThrow(/\/password .* found "hunter2"/);
    });
  });

  test('needs no await where the body is at hand', async () => {
    for (const response of [await clients.supertest('/people/2'), await clients.axios('/people/2')]) {
      expect(() => expect(response).toMatchContract(contracts)).toThrow('body /id');
    }
  });

  test('leaves the body of fetch to be read, and says so where it has been', async () => {
    const response = await clients.fetch('/people/1');
    await expect(response).toMatchContract(contracts);
    expect((await response.json()).id).toBe(1);
    await failure(() => expect(response).toMatchContract(contracts)).toThrow('has been read');
  });

  test('knows a fetched answer to HEAD, and takes the operation for it', async () => {
    const table = { ...contracts, 'HEAD /people/:id': { responses: { 404: null } } };
    const response = await clients.fetch('/people/1', 'HEAD');
    await failure(() => expect(response).toMatchContract(table)).toThrow(/^HEAD .* contract of HEAD \/people\/:id/);
  });

  test('does not take an event stream for an answer to HEAD', async () => {
    const events = new Response('data: 1\n\n', { headers: { 'content-type': 'text/event-stream' } });
    await expect(events).not.toMatchContract({ responses: { 200: null } });
    await expect(events).toMatchContract({ responses: { 200: { content: { 'text/event-stream': {} } } } });
  });

  describe('a Response built by hand', () => {
    const contract = contracts['GET /people/:id'];

    test.each([{}, { 'content-type': 'application/json' }])('with %j needs the declared body', async (headers) => {
      const empty = new Response(null, { headers });
      await failure(() => expect(empty).toMatchContract(contract)).toThrow(/\n {2}body .*\n.*{ method: 'HEAD' }/);
      await expect(empty).not.toMatchContract(contract, { method: 'GET' });
      await expect(empty).toMatchContract(contract, { method: 'HEAD' });
    });

    test('passes where it holds what is declared', async () => {
      await expect(Response.json({ id: 1, name: 'Ada' })).toMatchContract(contract);
      await expect(new Response(null)).toMatchContract({ responses: { 200: null } });
      await expect(new Response(null, { status: 204 })).toMatchContract(contracts['DELETE /people/:id']);
    });

    test("is not taken for Routepact's own refusal by its media type alone", async () => {
      const headers = { 'content-type': 'application/problem+json' };
      await expect(new Response(null, { status: 400, headers })).not.toMatchContract({ responses: { 200: Person } });
    });

    test('has no URL to find its operation by', async () => {
      await failure(() => expect(new Response(null)).toMatchContract(contracts)).toThrow('has no URL');
    });
  });

  test('toMatchSchema takes any value and any schema', async () => {
    expect({ id: 1, name: 'Ada', password: 'x' }).toMatchSchema(Person);
    expect({ owner: { id: 1, name: 'Ada' } }).toEqual({ owner: expect.toMatchSchema(Person) });
    expect(() => expect(NaN).toMatchSchema({ type: 'number' })).toThrow('found NaN');
    await expect(2).not.toMatchSchema(z.number().refine(async (n) => n === 1));
  });

  test('a promise is an error, even under .not', () => {
    expect(() => expect(Promise.resolve()).not.toMatchContract(contracts)).toThrow('await it');
    expect(() => expect(Promise.resolve()).not.toMatchSchema(Person)).toThrow('await it');
  });
}
