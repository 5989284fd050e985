import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { blocksIn, expectToRun, filesIn, pages } from '../support/docs.js';
import { checkout, copySource, createConsumer, run, tool } from './consumer.js';

const INSTALL_TIMEOUT = 600_000;
const packages = ['core', 'express', 'koa'];
const scratch = mkdtempSync(join(tmpdir(), 'routepact-packaging-'));
const source = join(scratch, 'source');
const manifestOf = (folder) => JSON.parse(readFileSync(join(checkout, folder, 'package.json'), 'utf8'));
const tarballOf = (name) => join(scratch, `routepact-${name}-${manifestOf(`packages/${name}`).version}.tgz`);
const node = async (cwd, ...args) => JSON.parse(await run(cwd, process.execPath, ...args));

const answers = [
  [400, ['format', 'minimum', 'pattern']],
  [200, { host: 'bücher.example' }],
  [200, { age: 36 }],
];
const served = { express: answers, koa: answers, controllerRoutes: [1, 1], metaSchema: [true, false] };

beforeAll(async () => {
  copySource(source);
  const git = (...args) => run(source, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args);
  await git('init', '--quiet');
  await git('add', '.');
  await git('commit', '--quiet', '--no-gpg-sign', '--no-verify', '--message', 'Snapshot');
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

async function packTarballs() {
  for (const folder of ['.', ...packages.map((name) => `packages/${name}`)]) {
    symlinkSync(join(checkout, folder, 'node_modules'), join(source, folder, 'node_modules'), 'junction');
  }
  await run(source, 'npm', 'run', 'prepare');
  const pnpm = manifestOf('.').packageManager;
  for (const name of packages) {
    await run(join(source, 'packages', name), 'npx', '--yes', pnpm, 'pack', '--pack-destination', scratch);
  }
  return packages.map(tarballOf);
}

const installs = {
  tarballs: { specs: packTarballs, spell: (code) => code, folders: packages.map((name) => `@routepact/${name}`) },
  git: {
    specs: async () => [`git+${pathToFileURL(source)}`],
    spell: (code) => code.replaceAll('@routepact/core', 'routepact').replaceAll('@routepact/', 'routepact/'),
    folders: ['routepact'],
  },
};

describe.each(Object.keys(installs))('installed from %s', (kind) => {
  const { specs, spell, folders } = installs[kind];
  const consumer = join(scratch, kind);

  beforeAll(async () => {
    await createConsumer(consumer, await specs());
    const programs = new URL('./programs/', import.meta.url);
    for (const name of readdirSync(programs)) {
      writeFileSync(join(consumer, name), spell(readFileSync(new URL(name, programs), 'utf8')));
    }
  }, INSTALL_TIMEOUT);

  test('both frameworks refuse and accept requests', async () => {
    expect(await node(consumer, 'servers.mjs')).toEqual(served);
  });

  // The flag makes Node.js act as it did before 20.19, when it could not require an ES module.
  const loadings = process.features.require_module ? [[], ['--no-experimental-require-module']] : [[]];

  test.each(loadings.map((flags) => [flags]))('require reaches the same classes as import, with %j', async (flags) => {
    const expected = { shared: [true, true, true], patched: { b: 2 } };
    expect(await node(consumer, ...flags, 'required.cjs')).toEqual(expected);
    expect(await node(consumer, ...flags, 'servers.mjs')).toEqual(served);
  });

  test('a CommonJS project needs no set-up for Jest, and none but its own for ts-jest', async () => {
    const check =
      "\ndeclare const test: Function, expect: Function;\ntest('made', () => expect(new Set(made)).toEqual(new Set(['function'])));";
    writeFileSync(join(consumer, 'common.test.ts'), readFileSync(join(consumer, 'common.cts'), 'utf8') + check);
    // ts-jest needs the compiler's classic API, which TypeScript 7 no longer has.
    const typescript5 = JSON.stringify(join(checkout, 'node_modules/typescript5'));
    writeFileSync(
      join(consumer, 'typescript5.cjs'),
      `const Module = require('node:module'), resolve = Module._resolveFilename;
      Module._resolveFilename = (name, ...rest) => resolve(name === 'typescript' ? ${typescript5} : name, ...rest);`,
    );
    const tsconfig = { module: 'commonjs', target: 'es2022', strict: true, esModuleInterop: true, skipLibCheck: true };
    const transform = { '\\.ts$': [join(checkout, 'node_modules/ts-jest'), { tsconfig }] };
    const config = JSON.stringify({ rootDir: consumer, transform });
    const jest = [join(checkout, 'node_modules/jest/bin/jest.js'), '--json', '--runInBand', '--config', config];
    expect(await node(consumer, '-r', './typescript5.cjs', ...jest)).toMatchObject({
      success: true,
      numPassedTests: 5,
    });
  });

  test('importing loads no heavy part and no framework', async () => {
    const loaded = await node(consumer, 'loaded.mjs');
    expect(loaded).toContainEqual(expect.stringMatching(/load-tr46\.cjs$/));
    const heavy = /^node:zlib$|node_modules.(yaml|@fastify|tr46|re2js|express|koa|@koa)\b/;
    expect(loaded.filter((name) => heavy.test(name))).toEqual([]);
  });

  test.concurrent.each(pages.flatMap((page) => blocksIn(page, ['js', 'ts'])))(
    '$page, sample $number, runs and prints what it says',
    ({ code }) => expectToRun(spell(code), consumer),
  );

  test("the README's server gives the README's answer to its curl line", async () => {
    const [[{ code }], [{ code: session }]] = [
      blocksIn('README.md', ['js server']),
      blocksIn('README.md', ['console']),
    ];
    const [command, answer] = session.slice('$ '.length).trim().split('\n');
    const onFreePort = code.replace(
      /app\.listen\(.*\)/,
      "const server = app.listen(0, '127.0.0.1', () => console.log(String(server.address().port)))",
    );
    writeFileSync(join(consumer, 'readme.mjs'), spell(onFreePort));
    const server = spawn(process.execPath, ['readme.mjs'], { cwd: consumer });
    onTestFinished(() => void server.kill());
    const port = Number.parseInt((await once(server.stdout, 'data'))[0], 10);
    expect(
      await run(consumer, 'sh', '-c', command.replace('localhost:3000', `--noproxy '*' -s 127.0.0.1:${port}`)),
    ).toBe(answer);
  });

  test.concurrent.each(['Zod', 'OpenAPI'])(
    'the guide gives an app that passes its tests and tsc, from %s',
    async (way) => {
      const folder = join(consumer, `guide-${way}`);
      mkdirSync(folder);
      writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
      for (const [name, code] of Object.entries(filesIn('docs/guide.md')))
        writeFileSync(join(folder, name), spell(code));
      const commands = blocksIn('docs/guide.md', ['sh']).flatMap(({ code }) => code.split('\n'));
      const wanted = way === 'Zod' ? ['tsx --test', 'tsc'] : ['routepact types', 'tsx --test', 'tsc'];
      const PATH = `${consumer}/node_modules/.bin:${checkout}/node_modules/.bin:$PATH`;
      for (const start of wanted) {
        const command = commands.find((line) => line.startsWith(`npx ${start}`)).slice('npx '.length);
        const printed = await run(folder, 'sh', '-c', `PATH="${PATH}" ${command}`);
        if (start === 'tsx --test') expect(printed).toMatch(/ pass 2$/m);
      }
    },
  );

  test('the command runs', async () => {
    const routepact = (...args) => run(consumer, join(consumer, 'node_modules/.bin/routepact'), ...args);
    writeFileSync(join(consumer, 'age.yaml'), 'type: integer\nminimum: 0\n');
    writeFileSync(join(consumer, 'ages.jsonl'), '36\n-1\n');
    expect(await routepact('--version')).toBe(`${manifestOf('.').version}\n`);
    expect(await routepact('check', 'age.yaml')).toBe('1 document valid\n');
    await expect(routepact('validate', 'age.yaml', 'ages.jsonl')).rejects.toThrow('ages.jsonl:2:1: (root) must be');
  });

  test.each([
    ['nodenext', 'nodenext', 'typed.mts'],
    ['preserve', 'bundler', 'typed.mts'],
    ['node16', 'node16', 'common.cts'],
  ])('types resolve with module %s', async (module, resolution, file) => {
    const flags = ['--strict', '--noEmit', '--types', 'node', '--module', module, '--moduleResolution', resolution];
    const printed = await run(consumer, tool('tsc'), ...flags, '--listFiles', file).catch(({ message }) => message);
    expect(printed).toMatch(/routepact.*infer\.d\.ts/);
    // Declarations are checked too, and the frameworks' own have faults that are not ours.
    expect(printed.match(/^(?!node_modules.@types).*error TS.*/gm)).toBeNull();
  });

  test.each(folders)('%s passes publint and attw', async (name) => {
    const folder = join(consumer, 'node_modules', name);
    expect(await run(folder, tool('publint'), '--strict', '--pack', 'false')).not.toMatch(/Errors|Warnings/);
    const tarball = join(scratch, `${name.replace(/\W/g, '')}.tgz`);
    await run(dirname(folder), 'tar', '--exclude=node_modules', '-czf', tarball, name.split('/').at(-1));
    // TypeScript 5 resolves as `node10` under `module: commonjs`, and reads no `exports` then.
    expect(await run(scratch, tool('attw'), tarball)).toMatch(/node10/);
    expect(existsSync(join(folder, 'LICENSE'))).toBe(true);
  });

  test.each(['esm', 'cjs'])('a server bundled into one %s file needs no node_modules', async (format) => {
    const outfile = join(scratch, `${kind}-${format}`, format === 'esm' ? 'server.mjs' : 'server.cjs');
    // The frameworks are CommonJS, so any ES module bundle of them needs a `require` for Node's own modules.
    const js =
      "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);";
    const banner = format === 'esm' ? { js } : {};
    await build({
      entryPoints: [join(consumer, 'servers.mjs')],
      bundle: true,
      platform: 'node',
      format,
      outfile,
      banner,
    });
    expect(await node(dirname(outfile), outfile)).toEqual(served);
  });

  test('the client bundles for a browser, in at most 8 KB gzipped', async () => {
    const stdin = { contents: spell("export * from '@routepact/core/client';"), resolveDir: consumer };
    const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
    expect(gzipSync(outputFiles[0].contents).length).toBeLessThanOrEqual(8 * 1024);
  });

  test('compile bundles for a browser', async () => {
    const contents = spell(`
      import { compile } from '@routepact/core';
      report(['a@example.com', 'a'].map((text) => compile({ type: 'string', format: 'email' }).is(text)).join());
    `);
    const { outputFiles } = await build({ stdin: { contents, resolveDir: consumer }, bundle: true, write: false });
    const reported = [];
    const globals = { URL, TextDecoder, TextEncoder, structuredClone, report: (text) => reported.push(text) };
    runInNewContext(outputFiles[0].text, globals);
    expect(reported).toEqual(['true,false']);
  });
});

test('the root package declares what the three packages in it need', () => {
  const root = manifestOf('.');
  const manifests = packages.map((name) => manifestOf(`packages/${name}`));
  expect(root.dependencies).toEqual(manifests[0].dependencies);
  expect(root.peerDependencies).toEqual(Object.assign({}, ...manifests.map((each) => each.peerDependencies)));
  expect(manifests.map(({ version }) => version)).toEqual(packages.map(() => root.version));
});
