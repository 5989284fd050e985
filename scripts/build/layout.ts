import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const packageNames = ['core', 'express', 'koa'] as const;
export type PackageName = (typeof packageNames)[number];

export const folderOf = (name: PackageName) => join(root, 'packages', name);
export const distOf = (name: PackageName) => join(folderOf(name), 'dist');

export interface Entry {
  /** The output's name in dist/. */
  out: string;
  source: string;
  /** The entry whose code this one loads whole, so that the two share one chunk and not many small ones. */
  builtOn?: string;
}

const main: Entry = { out: 'index', source: 'index.ts' };
const coreEntries: Entry[] = [
  main,
  { out: 'patch', source: 'patch/index.ts', builtOn: 'index.ts' },
  { out: 'tools', source: 'tools/index.ts', builtOn: 'index.ts' },
  { out: 'client', source: 'client/index.ts' },
  { out: 'internal', source: 'internal.ts', builtOn: 'index.ts' },
  { out: 'openapi', source: 'openapi/index.ts', builtOn: 'internal.ts' },
  { out: 'testing', source: 'testing/index.ts', builtOn: 'internal.ts' },
  { out: 'cli', source: 'cli/main.ts', builtOn: 'internal.ts' },
];

const entries: Record<PackageName, Entry[]> = {
  core: coreEntries,
  express: [main, { out: 'openapi-validator', source: 'openapi-validator/index.ts' }],
  koa: [main],
};

/** A package's entry points, with absolute paths. */
export function entriesOf(name: PackageName): Entry[] {
  const inSource = (file: string) => join(folderOf(name), 'src', file);
  return entries[name].map(({ out, source, builtOn }) => ({
    out,
    source: inSource(source),
    builtOn: builtOn && inSource(builtOn),
  }));
}
