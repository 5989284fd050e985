import { execFile, spawnSync } from 'node:child_process';
import { promisify } from 'node:util';
import { type ProbeResult, probe } from '@routepact/core/testing';
import { beforeAll, describe, expect, test } from 'vitest';
import { listen } from '../support/frameworks.js';
import { fuzzSeed } from '../support/fuzz.js';
import { createBlog, blogHeaders as headers } from './blog-app.js';
import { blogContracts } from './blog-contracts.js';

const seed = fuzzSeed;
const checks = ['auth', 'deleted'] as const;

const faults = {
  'id as text': 'GET /profiles/:username offContract',
  'longest name': 'PUT /categories/:id serverError',
  'no slug': 'POST /posts offContract',
  'stored null': 'GET /posts/:slug serverError',
  archiving: 'PATCH /posts/:slug serverError',
  'post with comments': 'DELETE /posts/:slug serverError',
  'no stars': 'POST /posts/:slug/comments serverError',
  'empty page': 'GET /posts/:slug/comments serverError',
  'sixth star': 'GET /posts/:slug/comments/:commentId offContract',
  'longest comment': 'PATCH /posts/:slug/comments/:commentId serverError',
};
const foundByChecks = {
  'category stays': 'DELETE /categories/:id stillThere',
  'open deletion': 'DELETE /posts/:slug/comments/:commentId authIgnored',
};
const namesOf = ({ failures }: ProbeResult) => failures.map(({ operation, kind }) => `${operation} ${kind}`).sort();

describe('a blog with faults behind its ids, probed with default options', () => {
  const planted = Object.keys({ ...faults, ...foundByChecks });
  let result: ProbeResult;
  const failureOf = (key) => result.failures.find(({ operation }) => operation === key);
  beforeAll(async () => {
    result = await probe(createBlog(planted).app, blogContracts, { seed, headers });
  });

  test('has every operation reached', () => {
    expect(result).toMatchObject({ unreached: [], skipped: [] });
  });

  test('has each of ten faults found, and nothing that only `checks` looks for', () => {
    expect([...new Set(namesOf(result))]).toEqual(Object.values(faults).sort());
  });

  test('gives a failure the fewest and plainest requests that lead to it', () => {
    const { steps } = failureOf('GET /posts/:slug/comments/:commentId');
    expect(steps.map(({ operation }) => operation).slice(0, 3)).toEqual([
      'POST /categories',
      'POST /posts',
      'POST /posts/:slug/comments',
    ]);
    expect(steps.length).toBeLessThanOrEqual(4);
    expect(Object.keys(JSON.parse(steps[1].request.body))).toEqual(['categoryId', 'title']);
    expect(steps.at(-1).curl).toMatch(/^curl .*stars.*5/);
    expect(JSON.stringify(result)).not.toContain('token-of-ada');
  });

  test.skipIf(spawnSync('curl', ['--version']).error).each([
    ['GET /posts/:slug', 'stored null'],
    ['DELETE /posts/:slug', 'post with comments'],
  ])('gives a script that brings the failure of %s about in a new database with other ids', async (key, fault) => {
    const { origin } = await listen(createBlog(planted, 900).app);
    const script = failureOf(key).replay.replaceAll('http://127.0.0.1:3000', origin);
    const env = { PATH: process.env.PATH, PROBE_AUTHORIZATION: headers.Authorization };
    const { stdout } = await promisify(execFile)('sh', ['-c', script], { env });
    expect(stdout).toMatch(new RegExp(`^HTTP/1.1 500 .*${fault}`, 's'));
  });
});

test('a sound blog has no failure, and the caller keeps their account', async () => {
  const { app, all } = createBlog();
  const result = await probe(app, blogContracts, { seed, headers, checks, runs: 15 });
  expect(result).toMatchObject({ failures: [], skipped: [], unreached: [] });
  expect(all('SELECT username FROM users WHERE id = 1')).toEqual([{ username: 'ada' }]);
});

test('`checks` finds ignored credentials and a resource that outlives its DELETE, the same for the same seed', async () => {
  const run = () =>
    probe(createBlog(Object.keys(foundByChecks)).app, blogContracts, { seed, headers, checks, runs: 3 });
  const result = await run();
  expect(namesOf(result)).toEqual(Object.values(foundByChecks).sort());
  const [stillThere, authIgnored] = result.failures;
  expect(stillThere.request.method).toBe('GET');
  expect(stillThere.steps.map(({ operation }) => operation)).toEqual(['POST /categories', 'DELETE /categories/:id']);
  expect(authIgnored.curl).not.toContain('PROBE_AUTHORIZATION');
  expect(authIgnored.steps[0].curl).toContain('PROBE_AUTHORIZATION');
  expect(await run()).toEqual(result);
});
