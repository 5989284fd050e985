import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '../..');

/** What tsc prints for these files, under the project's strict settings. They may import the packages' source. */
export function typeCheck(files: Record<string, string>, compilerOptions = {}): string {
  const folder = mkdtempSync(join(root, 'node_modules/.typecheck-'));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const config = { extends: join(root, 'tsconfig.json'), compilerOptions, files: Object.keys(files), include: [] };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    const { stdout, stderr, status } = spawnSync(process.execPath, [tsc, '--pretty', 'false'], {
      cwd: folder,
      encoding: 'utf8',
    });
    if (status !== 0 && stdout === '') throw new Error(`tsc did not run: ${stderr}`);
    return stdout;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
