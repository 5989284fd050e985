import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { transformSync } from 'esbuild';
import { expect } from 'vitest';

export const root = join(import.meta.dirname, '../..');
export const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
export const read = (page: string) => readFileSync(join(root, page), 'utf8');

/** The code blocks whose opening line is one of `labels`. So `js` leaves out `js fragment`, which is no whole program. */
export function blocksIn(page: string, labels: string[]) {
  return [...read(page).matchAll(/^```([\w ]+)\n(.*?)^```$/gms)]
    .filter(([, label]) => labels.includes(label))
    .map(([, , code], index) => ({ page, number: index + 1, code }));
}

/** The code blocks that name a file after their language, by that name. */
export function filesIn(page: string): Record<string, string> {
  const blocks = read(page).matchAll(/^```\w+ (\S+\.\w+)\n(.*?)^```$/gms);
  return Object.fromEntries([...blocks].map(([, name, code]) => [name, code]));
}

/** Runs a sample in a folder, and holds its output against its `// =>` lines. */
export async function expectToRun(code: string, cwd: string): Promise<void> {
  const running = promisify(execFile)(process.execPath, ['--input-type=module'], { cwd, timeout: 50_000 });
  running.child.stdin?.end(transformSync(code, { loader: 'ts', target: 'es2022' }).code);
  const printed = (await running).stdout.split('\n').filter((line) => line !== '');
  expect(printed).toEqual([...code.matchAll(/\/\/ => (.*)$/gm)].map(([, line]) => line));
}
