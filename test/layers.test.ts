import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const packages = new URL('../packages/', import.meta.url);
const chain = ['json', 'schema', 'problem', 'patch', 'contract', 'http', 'openapi', 'testing'];
const mayImport = {
  ...Object.fromEntries(chain.map((layer, index) => [layer, chain.slice(0, index + 1)])),
  tools: ['json', 'schema', 'tools'],
  client: ['json', 'schema', 'problem', 'patch', 'contract', 'client'],
  'openapi-validator': [...chain.slice(0, -1), 'openapi-validator'],
  cli: [...chain, 'tools', 'cli'],
};
mayImport.openapi.push('tools');

/** The folders within a layer, the lowest first. At run time each imports only from those before it, and from its group. */
const folders = {
  schema: [
    ['plan'],
    ['regex'],
    ['formats'],
    ['messages'],
    ['infer'],
    ['analysis'],
    // Each back end leaves some steps to the other.
    ['passes', 'generation', 'evaluation'],
    ['explanation'],
    ['transform'],
    // A keyword lowers its subschemas, and one of those may be another library's schema, which needs a checker.
    ['dialects', 'keywords', 'references', 'lowering', 'sharing', 'standard', 'checkers'],
  ],
  patch: [['apply'], ['schema'], ['precheck'], ['result'], ['output']],
  contract: [['paths'], ['streams'], ['writing']],
  http: [
    ['options'],
    ['problems'],
    ['notations'],
    ['routing'],
    // A security handler reads parameters, and the query's reader leaves out API keys.
    ['request', 'security'],
    ['response'],
    ['middleware'],
    ['implement'],
    ['decorators'],
  ],
  openapi: [['reading'], ['writing'], ['page']],
};

/** Every import in a package's source, those of types too. Paths are relative to its src/. */
function importsOf(name) {
  const source = new URL(`${name}/src/`, packages);
  return readdirSync(source, { recursive: true })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => /\.c?ts$/.test(file) && !/\.test(-d)?\.ts$/.test(file))
    .flatMap((file) => {
      const code = readFileSync(new URL(file, source), 'utf8').replace(/^\s*(\/\/|\/?\*).*$/gm, '');
      const found = code.matchAll(/(^(?:import|export)[^';(=]*from |^import |\b(?:import|require)\()'([^']+)'/gm);
      return [...found].map(([, head, specifier]) => ({
        file,
        specifier,
        isType: /^\w+ type /.test(head),
        target: specifier.startsWith('.') ? posix.join(posix.dirname(file), specifier).replace(/js$/, 'ts') : undefined,
      }));
    })
    .filter(({ specifier }) => !specifier.endsWith('.json')); // The build inlines these.
}

const layerOf = (file) => file.split('/')[0];
const packageOf = (specifier) => specifier.match(/^(@[^/]+\/)?[^/]+/)[0];
const core = importsOf('core');

test('imports in core point one way', () => {
  const inLayers = core.filter(({ file, target }) => target && file.includes('/'));
  expect(inLayers.length).toBeGreaterThan(0);
  expect(inLayers.filter(({ file, target }) => !mayImport[layerOf(file)]?.includes(layerOf(target)))).toEqual([]);
});

test.each(Object.entries(folders))('imports between the folders of %s point one way', (layer, groups) => {
  const rankOf = (file) => groups.findIndex((group) => group.includes(file.split('/')[1]));
  const isInFolder = (file) => file?.startsWith(`${layer}/`) && file.split('/').length > 2;
  const between = core.filter(({ file, target, isType }) => !isType && isInFolder(file) && isInFolder(target));
  expect(between.length).toBeGreaterThan(0);
  expect(between.filter(({ file, target }) => rankOf(target) < 0 || rankOf(target) > rankOf(file))).toEqual([]);
});

test('only the entry of a layer, and what all its folders use, stands outside them', () => {
  const filesIn = (layer) =>
    readdirSync(new URL(`core/src/${layer}/`, packages)).filter((name) => /^[\w-]+\.c?ts$/.test(name));
  expect(filesIn('schema')).toEqual(['compile.ts', 'issue.ts', 'option-check.ts', 'options.ts']);
  expect(filesIn('patch')).toEqual(['index.ts', 'messages.ts', 'resource-patch.ts']);
  expect(filesIn('http')).toEqual([]);
});

test("the plan's types import nothing above them", () => {
  const fromPlan = core.filter(({ file }) => file.startsWith('schema/plan/'));
  expect(fromPlan.filter(({ target }) => !/^(json|schema\/(plan|regex))\//.test(target))).toEqual([]);
});

test.each(['core', 'express', 'koa'])('no files of %s import each other in a circle at run time', (name) => {
  let edges = importsOf(name).filter(({ target, isType }) => target && !isType);
  // What imports nothing that is left can be in no circle.
  for (let count = Infinity; edges.length < count; ) {
    count = edges.length;
    const importing = new Set(edges.map(({ file }) => file));
    edges = edges.filter(({ target }) => importing.has(target));
  }
  expect(edges).toEqual([]);
});

test('core imports no framework and no adapter', () => {
  expect(core.filter(({ specifier }) => /^(express|koa|@koa\/|@routepact\/)/.test(specifier))).toEqual([]);
});

test('the layers that run in browsers use no Node built-in', () => {
  const portable = core.filter(({ file }) => ['json', 'schema', 'contract', 'client', 'tools'].includes(layerOf(file)));
  expect(portable.filter(({ specifier }) => isBuiltin(specifier))).toEqual([]);
});

test.each(['core', 'express', 'koa'])('%s imports only its own files and the packages that it declares', (name) => {
  const manifest = JSON.parse(readFileSync(new URL(`${name}/package.json`, packages), 'utf8'));
  const declared = { ...manifest.dependencies, ...manifest.peerDependencies };
  const strays = importsOf(name).filter(({ specifier, target }) => {
    return target ? target.startsWith('..') : !isBuiltin(specifier) && !(packageOf(specifier) in declared);
  });
  expect(strays).toEqual([]);
});
