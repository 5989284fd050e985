import { standardParts } from '../../contract/paths/document-path.js';
import { MULTI_SEGMENT_EXTENSION, pathTraitsOf } from '../../contract/paths/path-traits.js';
import { type PathPart, parsePath, templateOf, variablesOf } from '../../contract/paths/route-key.js';
import { getOrCreate } from '../../json/get-or-create.js';
import type { JsonObject } from '../../json/value.js';
import { isStackOverflow } from '../../schema/evaluation/overflow.js';
import { SchemaError } from '../../schema/issue.js';
import { OPERATION_METHODS, OTHER_METHODS_EXTENSION, PATH_EXTENSION } from '../vendor-extensions.js';
import type { Endpoint, Layer } from './layer.js';
import { Numbering } from './names.js';
import { operationOf } from './operation.js';
import type { SchemaPool } from './schema-pool.js';

const USUAL_METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

interface Item {
  parts: PathPart[];
  /** By method. `parts` are the route's own, which may name the variables differently. */
  routes: Map<string, { parts: PathPart[]; layers: Layer[] }>;
}

/** The Paths Object. With `withBase`, each path starts with the base path. */
export function pathsOf(endpoints: readonly Endpoint[], withBase: boolean, pool: SchemaPool): JsonObject {
  const ids = new Set<unknown>();
  const numbering = new Numbering();
  const entries = [...itemsOf(endpoints, withBase)].map(({ parts, routes }) => {
    const path = templateOf(parts);
    const names = variablesOf(parts).map(({ name }) => name);
    const spanning = parts.map((part) =>
      typeof part !== 'string' && part.wildcard ? { name: `${part.name}+` } : part,
    );
    const item: JsonObject = { [PATH_EXTENSION]: templateOf(spanning) === path ? undefined : templateOf(spanning) };
    for (const [method, route] of routes) {
      const variables = new Map(variablesOf(route.parts).map(({ name }, index) => [name, names[index]]));
      const operation = labelled(`${method} ${path}`, () =>
        operationOf(route.layers, variables, `${method.toLowerCase()} ${path}`, pool),
      );
      markMultiSegment(operation, route.layers, variables);
      // One contract may serve several routes, but an id must be unique.
      if (operation.operationId !== undefined)
        operation.operationId = numbering.next(`${operation.operationId}`, (id) => !ids.has(id));
      ids.add(operation.operationId);
      if (OPERATION_METHODS.includes(method.toLowerCase())) item[method.toLowerCase()] = operation;
      else item[OTHER_METHODS_EXTENSION] = { ...(item[OTHER_METHODS_EXTENSION] as JsonObject), [method]: operation };
    }
    return [path, item];
  });
  return Object.fromEntries(entries);
}

function markMultiSegment(operation: JsonObject, layers: readonly Layer[], names: ReadonlyMap<string, string>): void {
  const spanning = layers.map(({ contract }) => names.get(pathTraitsOf(contract).multiSegment ?? ''));
  for (const parameter of (operation.parameters ?? []) as JsonObject[]) {
    if (parameter.in === 'path' && spanning.includes(`${parameter.name}`)) parameter[MULTI_SEGMENT_EXTENSION] = true;
  }
}

/** OpenAPI allows no two paths that differ only in the names of their variables, so the first names them. */
function itemsOf(endpoints: readonly Endpoint[], withBase: boolean): Iterable<Item> {
  const items = new Map<string, Item>();
  for (const endpoint of endpoints) {
    for (const parts of variantsOf(endpoint, withBase)) {
      const signature = parts.map((part) => (typeof part === 'string' ? part : `${part.prefix ?? ''}{}`)).join('');
      const { routes } = getOrCreate(items, signature, (): Item => ({ parts, routes: new Map() }));
      for (const method of endpoint.method === 'ALL' ? USUAL_METHODS : [endpoint.method]) {
        // A document's second operation on one route is never reached, while each middleware on a route runs.
        if (endpoint.fromDocument && /[?#]/.test(endpoint.path) && routes.has(method)) continue;
        const { layers } = getOrCreate(routes, method, () => ({ parts, layers: [] as Layer[] }));
        layers.push(...endpoint.layers.filter(({ contract }) => !layers.some((other) => other.contract === contract)));
      }
    }
  }
  return items.values();
}

/** One list of parts for each way to take or leave the optional ones. */
function variantsOf({ mount, basePaths, path, fromDocument, layers }: Endpoint, withBase: boolean): PathPart[][] {
  const traits = layers[0] && pathTraitsOf(layers[0].contract);
  const bases = withBase ? basePaths.flatMap((base) => parsePath(base)) : [[]];
  const below = bases.flatMap((base) =>
    parsePath(path, fromDocument ? 'openapi' : 'either', traits).map((own) => joined(base, standardParts(own))),
  );
  return parsePath(mount).flatMap((start) => below.map((rest) => joined(start, rest)));
}

function joined(start: PathPart[], rest: PathPart[]): PathPart[] {
  const trimmed = start.map((part, index) =>
    typeof part === 'string' && index === start.length - 1 ? part.replace(/\/$/, '') : part,
  );
  if (templateOf(trimmed) === '') return rest;
  return templateOf(rest) === '/' ? trimmed : [...trimmed, ...rest];
}

function labelled<Result>(label: string, write: () => Result): Result {
  try {
    return write();
  } catch (thrown) {
    const error = isStackOverflow(thrown)
      ? new SchemaError('A schema is nested too deeply, or contains itself.', '')
      : thrown;
    if (error instanceof Error) error.message = `${label}: ${error.message}`;
    throw error;
  }
}
