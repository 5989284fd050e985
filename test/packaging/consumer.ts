import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const checkout = fileURLToPath(new URL('../..', import.meta.url));
export const tool = (name: string) => join(checkout, 'node_modules/.bin', name);

// What `npm test` sets for its own run must not reach a user's install. Settings such as the registry stay.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|command|config_local_prefix)|NODE_(ENV|PATH)$|GIT_)/i.test(name),
  ),
);

/** Resolves to what a command printed, and rejects with that too. */
export async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  try {
    return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** Copies the working tree without what is installed or built. */
export function copySource(to: string): void {
  const generated = ['node_modules', 'dist', '.git'];
  cpSync(checkout, to, { recursive: true, filter: (path) => !generated.includes(basename(relative(checkout, path))) });
}

/** A new project that has installed these, the frameworks, their types, and what the docs test with. */
export async function createConsumer(folder: string, specs: string[]): Promise<void> {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  const frameworks = ['express@5', 'koa@3', '@koa/router@15', '@types/express@5', '@types/koa@3', '@types/node@20'];
  const forTests = ['zod@4', 'supertest@7', 'fast-check@~4.11'];
  await run(
    folder,
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    ...specs,
    ...frameworks,
    ...forTests,
  );
}
