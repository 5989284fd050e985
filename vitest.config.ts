import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { transform } from 'esbuild';
import { defaultExclude, defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('./packages', import.meta.url));

/** These install the packages, start other processes or try thousands of cases. `npm run test:slow` runs them. */
const SLOW = [
  'test/cli/types.test.ts',
  'test/client/round-trip.fuzz.test.ts',
  'test/fuzz/*.test.ts',
  'test/http/large-uploads.test.ts',
  'test/limits/{costly,limits}.test.ts',
  'test/openapi/{damage.fuzz,page,real-documents,round-trip}.test.ts',
  'test/openapi-validator/comparison.test.ts',
  'test/packaging/install.test.ts',
  'test/patch/properties.test.ts',
  'test/testing/{probe*,coverage-directory,streams-and-codecs}.test.ts',
  'test/tools/upgrade-proof.test.ts',
  'test/wrappers/wrappers.test.ts',
];

export default defineConfig({
  plugins: [
    {
      // Vite leaves standard decorators in, and Node can't run them.
      name: 'standard-decorators',
      enforce: 'pre',
      transform: (code, sourcefile) =>
        sourcefile.endsWith('.ts') && /^\s*@[A-Z]\w*\(/m.test(code)
          ? transform(code, { loader: 'ts', target: 'es2022', sourcefile, sourcemap: true })
          : undefined,
    },
  ],
  resolve: {
    // Tests read the source, so they need no build.
    alias: [
      { find: /^@routepact\/core\/internal$/, replacement: `${packages}/core/src/internal.ts` },
      { find: /^@routepact\/(\w+)\/([\w-]+)$/, replacement: `${packages}/$1/src/$2/index.ts` },
      { find: /^@routepact\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  oxc: { include: /\.[cm]?ts$/ },
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: 'quick',
          include: ['{packages,test,examples}/**/*.test.ts'],
          exclude: [...defaultExclude, ...SLOW],
        },
      },
      { extends: true, test: { name: 'slow', include: SLOW } },
    ],
    // By default one core is left free, which on two cores leaves a single worker.
    maxWorkers: Math.min(availableParallelism(), 8),
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
