// A git URL can install only the repository's root, so the root is a package too: all three in one.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, posix, relative, sep } from 'node:path';
import { distOf, folderOf, packageNames, root } from './layout.js';

interface Conditions {
  require: { types: string; default: string };
  default: string;
}

const gathered = join(root, 'dist');
const coreImport = /(?<=(?:from |import ?\(?|require\()["'])@routepact\/core([\w/]*)(?=["'])/g;

export function gather(): void {
  rmSync(gathered, { recursive: true, force: true });
  for (const name of packageNames) cpSync(distOf(name), join(gathered, name), { recursive: true });
  writeFileSync(join(gathered, 'bin.js'), "#!/usr/bin/env node\nimport './core/cli.js';\n", { mode: 0o755 });
  const { exports } = JSON.parse(readFileSync(join(folderOf('core'), 'package.json'), 'utf8'));
  for (const file of readdirSync(gathered, { recursive: true, encoding: 'utf8' })) {
    if (!file.startsWith(`core${sep}`) && /\.[jt]s$/.test(file)) importCoreByPath(join(gathered, file), exports);
  }
}

function importCoreByPath(file: string, exports: Record<string, Conditions>): void {
  const toCore = relative(dirname(file), join(gathered, 'core')).replaceAll(sep, '/');
  const text = readFileSync(file, 'utf8').replace(coreImport, (_, subpath) => {
    const { require: commonJs, default: esm } = exports[`.${subpath}`];
    const target = file.endsWith('.d.ts') ? commonJs.types : basename(dirname(file)) === 'cjs' ? commonJs.default : esm;
    return posix.join(toCore, posix.relative('dist', target)).replace(/\.d\.ts$/, '.js');
  });
  writeFileSync(file, text);
}
