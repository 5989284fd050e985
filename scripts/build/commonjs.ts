// A CommonJS copy of each bundle, for Jest and for the versions of Node.js 20 that can't `require` an ES module.
// The conditions in package.json see to it that one process loads only one kind:
// - `module-sync` is set by a Node.js that can, and leads both `import` and `require` to the ES modules.
// - `node-addons` is set by every Node.js and by no bundler, and leads an older one's `import` to this copy.
// - `module` leads a bundler's `require` to the ES modules.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { distOf, type PackageName } from './layout.js';

export function copyAsCommonJs(name: PackageName): void {
  const [from, to] = [distOf(name), join(distOf(name), 'cjs')];
  // The command is always run as an ES module.
  const bundles = readdirSync(from).filter((file) => file.endsWith('.js') && file !== 'cli.js');
  markAsCommonJs(to);
  for (const file of bundles) {
    const source = readFileSync(join(from, file), 'utf8').replaceAll('from "./load-', 'from "../load-');
    const options = {
      format: 'cjs',
      platform: 'node',
      target: 'node20',
      logLevel: 'warning',
      // Tools find the exports of an entry point by reading its lines.
      minifyWhitespace: file.startsWith('chunk-'),
      lineLimit: 200,
    } as const;
    writeFileSync(join(to, file), transformSync(source, options).code);
  }
}

export function markAsCommonJs(folder: string): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "commonjs" }\n');
}
