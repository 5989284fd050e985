import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, sep } from 'node:path';
import { markAsCommonJs } from './commonjs.js';
import { distOf, entriesOf, folderOf, type PackageName, packageNames, root } from './layout.js';

/** One run of tsc for all packages; each gets its part as dist/types/. */
export function emitDeclarations(): void {
  const emitted = mkdtempSync(join(tmpdir(), 'routepact-types-'));
  try {
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    execFileSync(process.execPath, [tsc, '-p', join(root, 'tsconfig.build.json'), '--outDir', emitted], {
      stdio: 'inherit',
    });
    for (const name of packageNames) {
      cpSync(join(emitted, name, 'src'), join(distOf(name), 'types'), { recursive: true });
      markAsCommonJs(join(distOf(name), 'types'));
      reexportAsModules(name);
    }
  } finally {
    rmSync(emitted, { recursive: true, force: true });
  }
}

/** The declarations are CommonJS, which both kinds of module can import. So a type is one type however it is reached. */
function reexportAsModules(name: PackageName): void {
  for (const { out, source } of entriesOf(name).filter((entry) => entry.out !== 'cli')) {
    const path = relative(join(folderOf(name), 'src'), source).replaceAll(sep, '/');
    const from = `from './types/${path.replace(/ts$/, 'js')}';\n`;
    const hasDefault = /^export default/m.test(readFileSync(source, 'utf8'));
    const lines = hasDefault ? [`export * ${from}`, `export * as default ${from}`] : [`export * ${from}`];
    writeFileSync(join(distOf(name), `${out}.d.ts`), lines.join(''));
  }
}
