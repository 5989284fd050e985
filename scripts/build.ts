// Builds each package into its own dist/, then gathers them into the root's dist/ for installs from a git URL.
import { rmSync } from 'node:fs';
import { bundle } from './build/bundle.js';
import { copyAsCommonJs } from './build/commonjs.js';
import { emitDeclarations } from './build/declarations.js';
import { gather } from './build/gather.js';
import { distOf, packageNames } from './build/layout.js';

for (const name of packageNames) rmSync(distOf(name), { recursive: true, force: true });
await Promise.all(packageNames.map(bundle));
for (const name of packageNames) copyAsCommonJs(name);
emitDeclarations();
gather();
