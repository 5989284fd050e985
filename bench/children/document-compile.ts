// Compiles every operation of an OpenAPI 3.0 document, and prints the time that this took and the heap held afterwards.
import { readFileSync } from 'node:fs';
import { validateOpenApi } from '@routepact/express';
import { Ajv } from 'ajv';

const [engine, path] = process.argv.slice(2);

/** The pointers of the schemas of parameters, bodies and responses. */
function* schemaPointers(value: unknown, pointer: string): Generator<string> {
  if (typeof value !== 'object' || value === null) return;
  for (const [name, inner] of Object.entries(value)) {
    const below = `${pointer}/${encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1'))}`;
    if (name === 'schema') yield below;
    else yield* schemaPointers(inner, below);
  }
}

/** Ajv refuses `nullable` without `type`. */
function withoutBareNullable(_key: string, part: { nullable?: unknown; type?: unknown } | null) {
  if (typeof part?.nullable === 'boolean' && part.type === undefined) delete part.nullable;
  return part;
}

/** One Ajv holds the document, so each component is compiled once. */
function compileWithAjv(document: { paths: object; components: object }): unknown {
  const ajv = new Ajv({ strict: false, validateSchema: false, validateFormats: false, inlineRefs: false });
  ajv.addSchema({ paths: document.paths, components: document.components }, 'api');
  return [...schemaPointers(document.paths, '/paths')].map((pointer) => ajv.getSchema(`api#${pointer}`));
}

function heapUsed(): number {
  for (let i = 0; i < 4; i++) globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

// Both engines get the parsed document, and neither is charged for it.
const document = JSON.parse(readFileSync(path, 'utf8'), engine === 'ajv' ? withoutBareNullable : undefined);
const before = heapUsed();
const start = performance.now();
const compiled =
  engine === 'ajv' ? compileWithAjv(document) : validateOpenApi(document, { precompile: true, security: false });
const ms = performance.now() - start;
Object.assign(globalThis, { kept: [document, compiled] });
console.log(JSON.stringify({ ms, MB: (heapUsed() - before) / 1e6 }));
