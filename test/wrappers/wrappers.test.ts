import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { root } from '../support/docs.js';

mkdirSync(join(root, 'node_modules/.cache'), { recursive: true });
const folder = mkdtempSync(join(root, 'node_modules/.cache/wrappers-'));
const outfile = join(folder, 'app.cjs');

// Minified, so that nothing can rest on the name or the source text of one of our functions.
beforeAll(() =>
  build({
    entryPoints: [join(import.meta.dirname, 'app.cjs')],
    outfile,
    bundle: true,
    minify: true,
    platform: 'node',
    external: ['express', '@koa/router', 'swagger-ui-dist', 'fast-check'],
    logLevel: 'error',
  }),
);
afterAll(() => rmSync(folder, { recursive: true }));

async function seenBy(...args: string[]) {
  return JSON.parse((await promisify(execFile)(process.execPath, [outfile, ...args])).stdout);
}

const checked = {
  '/table/x': 400,
  '/implemented/1': 200,
  '/implemented/x': 400,
  '/route/1': 200,
  '/route/x': 400,
  '/nested/x': 400,
  '/docs': 200,
};
const tables = ['/implemented/{id}', '/table/{id}'];
const routes = [...tables, '/nested/{id}', '/route/{id}'].sort();

function expectTraced(tool: string, spans: string[]) {
  if (tool === 'openTelemetry') expect(spans).toContain('GET /table/:id');
  if (tool === 'openTelemetry' || tool === 'sentry')
    expect(spans).toContainEqual(expect.stringContaining('/route/:id'));
}

describe.concurrent('with a real tool that wraps middleware', () => {
  test.each([
    ...['none', 'openTelemetry', 'sentry'].flatMap((tool) => [
      [tool, 'express4'],
      [tool, 'express'],
    ]),
    ['asyncErrors', 'express4'],
  ])('%s on %s: every route is listed and checked', async (tool, framework) => {
    const { spans, ...seen } = await seenBy(tool, framework);
    expect(seen).toEqual({
      paths: [...routes, '/skipped/{id}'].sort(),
      statuses: { ...checked, '/skipped/1': 200 },
      warnings: [],
    });
    expectTraced(tool, spans);
  });

  const onKoa = ['openTelemetry', 'sentry'].flatMap((tool) => [
    [tool, 'koa2'],
    [tool, 'koa'],
  ]);

  test.each([['none', 'koa'], ...onKoa.map((pair) => [...pair, 'early'])])(
    '%s on %s: a router that was seen before app.use is listed',
    async (...args) => {
      const { spans, ...seen } = await seenBy(...args);
      expect(seen).toMatchObject({ paths: routes, statuses: checked, warnings: [] });
      expectTraced(args[0], spans);
    },
  );

  test.each(onKoa)('%s on %s: otherwise its routes are listed, or said to be hidden', async (tool, framework) => {
    const { paths, statuses, warnings } = await seenBy(tool, framework);
    expect(statuses).toMatchObject(checked);
    expect({ paths, warnings }).toEqual(
      paths.length === routes.length
        ? { paths: routes, warnings: [] }
        : { paths: tables, warnings: [expect.stringContaining('did not find 2')] },
    );
  });

  test('NestJS: app.use is listed, and consumer.apply is checked and said to be hidden', async () => {
    expect(await seenBy('none', 'nest')).toMatchObject({
      paths: ['/table/{id}'],
      statuses: { '/table/x': 400, '/route/1': 200, '/route/x': 400 },
      warnings: [expect.stringContaining('GET /route/:id')],
    });
  });
});
