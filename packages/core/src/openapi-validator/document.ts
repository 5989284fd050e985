import type { Contract } from '../contract/contract.js';
import { parseRouteKey, variablesOf } from '../contract/paths/route-key.js';
import { tablesOf } from '../http/middleware/table-guard.js';
import { basePathsFor } from '../http/options/settings.js';
import type { RouteMatch, RouteTable } from '../http/routing/route-table.js';
import { isContainer, type JsonObject } from '../json/value.js';
import type { DocumentCursor } from '../openapi/reading/cursor.js';
import { errorOf, isError, located } from '../openapi/reading/diagnostics.js';
import { type Reading, readDocument } from '../openapi/reading/document.js';
import { parametersOf } from '../openapi/reading/parameters.js';
import type { Route } from '../openapi/reading/paths.js';
import { type OpenApiSource, Sources } from '../openapi/reading/sources.js';
import type { RouteMetadata } from './options.js';

export interface DocumentOperation {
  key: string;
  contract: Contract;
  /** One for each of the document's servers. */
  routes: RouteMetadata[];
  /** The Operation Object, with the parameters of its path and without references to other files. */
  definition(): JsonObject;
  /** The Parameter Objects of its query. */
  queryParameters(): JsonObject[];
}

export type Lookup =
  | { kind: 'match'; match: RouteMatch<DocumentOperation>; route: RouteMetadata }
  /** `allowed` is empty where no operation has the path. */
  | { kind: 'undocumented'; allowed: string[] }
  | { kind: 'outside' };

/** An OpenAPI document, as express-openapi-validator shows it to an app. Throws on one that can't be understood. */
export class ValidatorDocument {
  readonly operations: DocumentOperation[] = [];
  readonly #reading: Reading;
  readonly #tables: RouteTable<DocumentOperation>[];
  #whole: JsonObject | undefined;

  constructor(source: OpenApiSource) {
    const reading = read(source);
    const routes = new Map(reading.routes.map((route) => [route.key, route]));
    const basePath = routes.size === 0 ? reading.document.basePath : undefined;
    this.#reading = reading;
    this.#tables = tablesOf(underAllServers(reading), { basePath }, (contract, key) => {
      this.operations.push(this.#operationOf(contract, routes.get(key) as Route));
      return this.operations.at(-1) as DocumentOperation;
    });
  }

  /** What the document has that is ignored or repaired, each with its place. */
  get warnings(): string[] {
    const mistakes = this.#reading.diagnostics.all.filter(({ kind }) => kind !== 'advice');
    return located(mistakes).map(
      ({ file, line, pointer, message }) => `${file ? `${file}:${line}` : pointer}: ${message}`,
    );
  }

  /** The document for an app's resolver, with what its other files hold in place of the references to them. */
  get whole(): JsonObject {
    this.#whole ??= this.#inlined(this.#reading.reader.sources.root, []) as JsonObject;
    return this.#whole;
  }

  find(method: string, path: string): Lookup {
    let allowed: string[] | undefined;
    for (const table of this.#tables) {
      const found = table.find(method, path);
      if (found.kind === 'match') return { kind: 'match', match: found, route: routeFor(found.value, path) };
      if (found.kind === 'ambiguous') return { kind: 'undocumented', allowed: [] };
      if (found.kind === 'unmatched' && found.underBase) allowed = [...(allowed ?? []), ...found.allowed];
    }
    return allowed ? { kind: 'undocumented', allowed: this.#declared(allowed, path) } : { kind: 'outside' };
  }

  /** The methods of a path, for the 405 of a HEAD request that only a GET operation has matched. */
  methodsAt(path: string): string[] {
    const found = this.find('', path);
    return found.kind === 'undocumented' ? found.allowed : [];
  }

  /** A table takes HEAD wherever it takes GET. */
  #declared(methods: string[], path: string): string[] {
    const hasHead = this.#tables.some((table) => {
      const found = table.find('HEAD', path);
      return found.kind === 'match' && found.key.startsWith('HEAD ');
    });
    return [...new Set(methods)].filter((method) => hasHead || method !== 'HEAD');
  }

  #operationOf(contract: Contract, { key, cursor, shared }: Route): DocumentOperation {
    const { reader } = this.#reading;
    const parameters = () => parametersOf([shared, cursor.at('parameters')], reader);
    const followed = (at: DocumentCursor) => this.#inlined(reader.sources.followed(at), []);
    let definition: JsonObject | undefined;
    const define = () => {
      const listed = Object.values(parameters()).flatMap((list) => list.map(([, parameter]) => followed(parameter)));
      const responses = cursor
        .at('responses')
        .properties()
        .map(([status, response]) => [status, followed(response)]);
      return {
        ...(followed(cursor) as JsonObject),
        ...(listed.length > 0 && { parameters: listed }),
        ...(cursor.get('requestBody') !== undefined && { requestBody: followed(cursor.at('requestBody')) }),
        ...(responses.length > 0 && { responses: Object.fromEntries(responses) }),
      };
    };
    return {
      key,
      contract,
      routes: basePathsFor(contract, {}).map((basePath) => metadataOf(key, contract, basePath)),
      definition: () => (definition ??= define()),
      queryParameters: () => parameters().query.map(([, { value }]) => value as JsonObject),
    };
  }

  /** A copy in which a reference stays only where it leads into the document itself, nowhere, or in a circle. */
  #inlined(cursor: DocumentCursor, open: unknown[]): unknown {
    const { sources } = this.#reading.reader;
    const { value } = cursor;
    if (!isContainer(value) || open.includes(value)) return value;
    const reference = cursor.get('$ref');
    const isLocal =
      typeof reference !== 'string' || (reference.startsWith('#') && cursor.source === sources.root.source);
    const target = isLocal ? cursor : this.#reading.diagnostics.attempt(() => sources.followed(cursor));
    if (target !== cursor) return target && !open.includes(target.value) ? this.#inlined(target, open) : value;
    const inner = [...open, value];
    if (Array.isArray(value)) return cursor.items().map((item) => this.#inlined(item, inner));
    return Object.fromEntries(cursor.properties().map(([name, child]) => [name, this.#inlined(child, inner)]));
  }
}

function read(source: OpenApiSource): Reading {
  // OpenAPI 3.1 has no `nullable`, but express-openapi-validator honours it there too.
  const nullable = /^3\.[1-9]/.test(new Sources(source).root.text('openapi') ?? '') ? 'always' : undefined;
  const reading = readDocument(source, { nullable }, 'whole', { keepsAllHeaders: true });
  const error = reading.diagnostics.all.find(({ kind }) => isError(kind));
  if (error) throw errorOf(error);
  return reading;
}

/** express-openapi-validator serves an operation under the document's servers, even if it has some of its own. */
function underAllServers({ contracts, document }: Reading): Record<string, Contract> {
  const entries = Object.entries(contracts).map(([key, contract]) => {
    const all = new Set([...basePathsFor({ document }, {}), ...basePathsFor(contract, {})]);
    const [basePath, ...otherBasePaths] = all;
    return [
      key,
      contract.document === document
        ? contract
        : { ...contract, document: { ...contract.document, basePath, otherBasePaths } },
    ];
  });
  return Object.fromEntries(entries);
}

function metadataOf(key: string, { document }: Contract, basePath: string): RouteMetadata {
  const { method, path, variants } = parseRouteKey(key, 'openapi', document?.multiSegment);
  const written = variants[0].map((part) => {
    if (typeof part === 'string') return part.replaceAll(':', '\\:');
    return (part.wildcard ? '*' : ':') + (/^[A-Za-z_$][\w$]*$/.test(part.name) ? part.name : JSON.stringify(part.name));
  });
  const pathParams = variablesOf(variants[0]).map(({ name }) => name);
  return { basePath, expressRoute: basePath + written.join(''), openApiRoute: basePath + path, method, pathParams };
}

function routeFor({ routes }: DocumentOperation, path: string): RouteMetadata {
  const fitting = routes.filter(({ basePath }) => path.toLowerCase().startsWith(basePath.toLowerCase()));
  return fitting.sort((a, b) => b.basePath.length - a.basePath.length)[0] ?? routes[0];
}
