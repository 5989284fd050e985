import { createClient } from '@routepact/core/client';
import { loadOpenApi, toOpenApi } from '@routepact/core/openapi';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.js';
import { fuzzRuns, fuzzSeed } from '../support/fuzz.js';
import { anyText, calls, plainText } from './generated-calls.js';

async function described(value) {
  if (value instanceof File)
    return { name: value.name, type: value.type, bytes: [...new Uint8Array(await value.arrayBuffer())] };
  if (value instanceof Uint8Array || Array.isArray(value)) return Promise.all([...value].map(described));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    await Promise.all(Object.entries(value).map(async ([name, child]) => [name, await described(child)])),
  );
}

const asWritten = (table) => table;
const throughDocument = (table) =>
  loadOpenApi({ ...toOpenApi(table, { info: { title: 'T', version: '1' } }), servers: [{ url: '/v1' }] });

describe.each(frameworks.map((framework, index) => ({ ...framework, index })))('$name', (framework) => {
  /** Resolves to the share of the calls that the client refused. */
  async function check(text, convert, runs) {
    let guard: (...args: unknown[]) => unknown;
    const { origin } = await framework.serve((app) => {
      app.use(framework.kind === 'koa' ? (ctx, next) => guard(ctx, next) : (req, res, next) => guard(req, res, next));
      app.use(framework.handler(({ valid }) => described(valid)));
    });
    let refused = 0;
    const property = fc.asyncProperty(calls(text), async ({ key, contract, input, seen }) => {
      const table = convert({ [key]: contract });
      guard = framework.adapter.validateRoutes(table);
      const answer = await createClient(table, { baseUrl: origin })
        [key](input)
        .catch((error) => {
          expect(error.message).toMatch(/can't be sent/);
          refused++;
        });
      const [part] = Object.keys(seen);
      if (answer) expect(answer.status === 200 ? { [part]: answer.body[part] } : answer.body).toEqual(seen);
    });
    await fc.assert(property, { seed: fuzzSeed + framework.index, numRuns: fuzzRuns(runs) });
    return refused / fuzzRuns(runs);
  }

  test('plain values reach the handler, in every style and media type', async () => {
    expect(await check(plainText, asWritten, 80)).toBe(0);
  });

  test('so they do under contracts that come from a document', async () => {
    expect(await check(plainText, throughDocument, 40)).toBe(0);
  });

  test('any text reaches the handler as it is, or is not sent', async () => {
    expect(await check(anyText, asWritten, 160)).toBeLessThan(0.5);
  });
});
