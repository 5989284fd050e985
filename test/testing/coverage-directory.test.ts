import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { coverage } from '@routepact/core/testing';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const contracts = { 'GET /a': { responses: { 200: null, 404: null } } };
const responseOf = (status) => ({ status, headers: {}, config: { method: 'get', url: '/a' }, data: '' });

function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'routepact-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** A project with the files that the docs show, and a test file for each status. */
async function newProject() {
  const folder = newFolder();
  const write = (name, text) => writeFileSync(join(folder, name), text);
  const docs = readFileSync(join(root, 'docs/testing.md'), 'utf8');
  for (const [, name, code] of docs.matchAll(/```js fragment\n\/\/ ([\w.-]+\.js)\n(.*?)```/gs)) write(name, code);
  write('package.json', '{ "type": "module" }');
  write('contracts.js', `export const contracts = ${JSON.stringify(contracts)};`);
  for (const status of [200, 404]) {
    write(
      `${status}.test.js`,
      `import { seen } from './seen.js'; test('a', () => seen.record(${JSON.stringify(responseOf(status))}));`,
    );
  }
  const core = 'node_modules/@routepact/core';
  mkdirSync(join(folder, core), { recursive: true });
  write(`${core}/package.json`, '{ "exports": { "./testing": "./testing.cjs" } }');
  await build({
    entryPoints: [join(root, 'packages/core/src/testing/index.ts')],
    outfile: join(folder, core, 'testing.cjs'),
    bundle: true,
    platform: 'node',
    // These are loaded on first need, which coverage never has.
    external: ['fast-check', 're2js', 'tr46', 'yaml', '@fastify/busboy'],
    logLevel: 'error',
  });
  symlinkSync(join(root, 'node_modules/vitest'), join(folder, 'node_modules/vitest'));
  return folder;
}

test.each([
  ['Vitest', ['vitest/vitest.mjs', 'run', '--globals', '--maxWorkers=2']],
  ['Jest', ['jest/bin/jest.js', '--maxWorkers=2', '--no-cache']],
])(
  'with the set-up of the docs, %s holds a threshold across files and forgets the last run',
  async (_name, [script, ...flags]) => {
    const cwd = await newProject();
    const env = { PATH: process.env.PATH, NO_COLOR: '1', NODE_OPTIONS: '--experimental-vm-modules' };
    const run = (...files) =>
      new Promise((resolve) => {
        const command = [join(root, 'node_modules', script), ...flags, ...files];
        execFile(process.execPath, command, { cwd, env }, (error, out, err) =>
          resolve({ code: error?.code ?? 0, output: out + err }),
        );
      });
    expect(await run()).toMatchObject({ code: 0, output: expect.stringContaining('Tests saw 2 of 2') });
    expect(await run('200.test.js')).toMatchObject({
      code: 1,
      output: expect.stringContaining('Coverage is below 90%. Tests saw 1 of 2'),
    });
  },
);

test('a folder is shared by every instance, and other files in it are left alone', () => {
  const directory = newFolder();
  writeFileSync(join(directory, 'notes.jsonl'), 'text\n');
  const [first, second] = [coverage(contracts, { directory }), coverage(contracts, { directory })];
  first.record(responseOf(200));
  expect(second.report()).toMatchObject({ seen: 1, missing: [{ operation: 'GET /a', status: '404' }] });
  writeFileSync(
    join(
      directory,
      readdirSync(directory).find((name) => name !== 'notes.jsonl'),
    ),
    '[\n',
  );
  expect(() => second.report()).toThrow('is damaged');
  expect(() => coverage(contracts, { directory: '' })).toThrow('options.directory must be the path of a folder');
});
