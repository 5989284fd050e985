import { isDeepStrictEqual } from 'node:util';
import * as ours from '@routepact/express/openapi-validator';
import express5 from 'express';
import * as theirs from 'express-openapi-validator';
import express4 from 'express4';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { type Exchange, outcomesOf } from './comparison.js';
import { moreLenient, otherwise, stricter } from './differences.js';
import { scenarios } from './scenarios/index.js';

const differences = [...stricter, ...moreLenient, ...otherwise];
const unseen = new Set(differences);
const all = Object.values(scenarios).flat();
let finished = 0;

function labelOf(name: string, { method, url, headers = {}, json, text = '', reply, sends }: Exchange): string {
  const verb = method ?? (json === undefined && text === '' && !headers['content-type'] ? 'GET' : 'POST');
  return `${name}: ${verb} ${url} ${JSON.stringify(headers)} ${sends ?? reply ?? JSON.stringify(json) ?? text}`;
}

beforeAll(() => {
  // Both warn of the options and formats that some scenarios get wrong on purpose.
  for (const [owner, name] of [
    [console, 'warn'],
    [process, 'emitWarning'],
  ] as const)
    vi.spyOn(owner, name).mockImplementation(() => {});
});

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('the same app under both, on %s', (_, express) => {
  test.each(all)('$name', async (scenario) => {
    const [expected, outcomes] = [
      await outcomesOf(scenario, theirs, express),
      await outcomesOf(scenario, ours, express),
    ];
    const unexplained = scenario.exchanges.flatMap((exchange, index) => {
      if (isDeepStrictEqual(outcomes[index], expected[index])) return [];
      const label = labelOf(scenario.name, exchange);
      const known = differences.find(([status, pattern]) => status === outcomes[index].status && pattern.test(label));
      unseen.delete(known);
      return known ? [] : [{ label, ours: outcomes[index], theirs: expected[index] }];
    });
    expect(unexplained).toEqual([]);
    finished++;
  });
});

afterAll(() => {
  if (finished === 2 * all.length) expect([...unseen], 'listed differences that are gone').toEqual([]);
});
