// Runs the property tests with many more cases. FUZZ_SCALE and FUZZ_SEED override the defaults; arguments pick files.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packageNames, root } from './build/layout.js';

/** Whether a file, or one beside it that it imports, takes its number of cases from `FUZZ_SCALE`. */
function scales(path: string): boolean {
  const code = readFileSync(path, 'utf8');
  const beside = [...code.matchAll(/ from '\.\/([\w-]+)\.js'/g)].map(([, name]) => join(dirname(path), `${name}.ts`));
  return [path, ...beside.filter(existsSync)].some((file) => readFileSync(file, 'utf8').includes('fuzzRuns('));
}

const wanted = process.argv.slice(2);
const files = ['test', ...packageNames.map((name) => join('packages', name, 'src'))]
  .flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)),
  )
  .filter((file) => file.endsWith('.test.ts') && scales(join(root, file)))
  .filter((file) => wanted.length === 0 || wanted.some((part) => file.includes(part)));

if (files.length === 0) {
  console.error(`No property test matches ${wanted.join(' or ')}.`);
  process.exit(1);
}

const { FUZZ_SCALE = '100', FUZZ_SEED = String(Date.now() % 2 ** 31) } = process.env;
console.log(`FUZZ_SCALE=${FUZZ_SCALE} FUZZ_SEED=${FUZZ_SEED}`);
const vitest = join(root, 'node_modules/vitest/vitest.mjs');
const { status } = spawnSync(process.execPath, [vitest, 'run', '--testTimeout=0', ...files], {
  cwd: root,
  stdio: 'inherit',
  env: { ...process.env, FUZZ_SCALE, FUZZ_SEED },
});
process.exit(status ?? 1);
