import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { describeMatchers } from './matcher-suite.js';

describe('in Vitest', () => describeMatchers({ afterAll, beforeAll, describe, expect, test }));

test('in Jest', async () => {
  const root = fileURLToPath(new URL('../..', import.meta.url));
  // Below node_modules, so that the clients are found.
  const cache = join(root, 'node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'jest-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  await build({
    stdin: {
      contents: "import { describeMatchers } from './matcher-suite.js'; describeMatchers(globalThis);",
      resolveDir: join(root, 'test/testing'),
    },
    alias: { '@routepact/core/testing': join(root, 'packages/core/src/testing/index.ts') },
    outfile: join(folder, 'matchers.test.cjs'),
    bundle: true,
    platform: 'node',
    packages: 'external',
    logLevel: 'error',
  });
  const config = {
    rootDir: folder,
    transform: {},
    testRegex: 'test\\.cjs$',
    haste: { retainAllFiles: true },
    testPathIgnorePatterns: [],
  };
  const jest = [
    join(root, 'node_modules/jest/bin/jest.js'),
    '--json',
    '--runInBand',
    '--config',
    JSON.stringify(config),
  ];
  const { stdout } = await promisify(execFile)(process.execPath, jest);
  expect(JSON.parse(stdout)).toMatchObject({ success: true, numPassedTests: 35 });
});
