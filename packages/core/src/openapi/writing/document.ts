import type { ContractTable, SecurityScheme } from '../../contract/contract.js';
import { parsePath, parseRouteKey, templateOf } from '../../contract/paths/route-key.js';
import { checkContract } from '../../http/options/contract-check.js';
import { anObject, aString, checkOptions, expecting, listOf } from '../../http/options/option-check.js';
import type { HttpOptions } from '../../http/options/options.js';
import { basePathsFor, optionsFor } from '../../http/options/settings.js';
import { isContainer, type JsonObject, ownProperty } from '../../json/value.js';
import { isStackOverflow } from '../../schema/evaluation/overflow.js';
import { OPTIONS_EXTENSION } from '../vendor-extensions.js';
import { layOut } from './components.js';
import type { Endpoint } from './layer.js';
import { pathsOf } from './paths.js';
import { SchemaPool } from './schema-pool.js';

/** What a document says besides its operations. Each property is written as it is given. */
export interface DocumentOptions {
  info: { title: string; version: string; readonly [more: string]: unknown };
  /** Default: the base path, or `/`. */
  servers?: readonly { url: string; readonly [more: string]: unknown }[];
  tags?: readonly { name: string; readonly [more: string]: unknown }[];
  /** Adds to those that the contracts run with. */
  securitySchemes?: Readonly<Record<string, SecurityScheme>>;
}

/** An OpenAPI 3.1 document, as plain data. */
export interface OpenApiDocument {
  openapi: string;
  info: DocumentOptions['info'];
  // biome-ignore lint/suspicious/noExplicitAny: callers read and change it freely
  paths: Record<string, any>;
  // biome-ignore lint/suspicious/noExplicitAny: as above
  [more: string]: any;
}

/** The OpenAPI 3.1 document of a table of contracts. It also takes the options that the contracts run with. */
export function toOpenApi(contracts: ContractTable, options: DocumentOptions & HttpOptions<never>): OpenApiDocument {
  const { info, servers, tags, ...shared } = options ?? {};
  checkOptions(shared);
  anObject(contracts, 'The table of contracts');
  return documentOf(endpointsOf(contracts, shared), { info, servers, tags });
}

export function endpointsOf(table: ContractTable, options: HttpOptions<never>): Endpoint[] {
  return Object.entries(table).map(([key, contract]) => {
    checkContract(contract, JSON.stringify(key));
    const fromDocument = contract.document !== undefined;
    const { method, path } = parseRouteKey(key, fromDocument ? 'openapi' : 'either');
    const layers = [{ contract, options: optionsFor(contract, options) }];
    return { method, path, mount: '', basePaths: basePathsFor(contract, options), fromDocument, layers };
  });
}

export function documentOf(endpoints: readonly Endpoint[], options: DocumentOptions): OpenApiDocument {
  checkDocumentOptions(options);
  const { info, tags } = options;
  const bases = sharedBases(endpoints, options);
  const pool = new SchemaPool();
  const paths = pathsOf(endpoints, !bases, pool);
  const usedTags = new Set(endpoints.flatMap(({ layers }) => layers.flatMap(({ contract }) => contract.tags ?? [])));
  for (const { name } of tags ?? []) usedTags.delete(name);
  const allTags = [...(tags ?? []), ...[...usedTags].map((name) => ({ name }))];
  const tree = {
    openapi: '3.1.0',
    info,
    servers: options.servers ?? (bases ?? ['']).map((base) => ({ url: base || '/' })),
    tags: allTags.length > 0 ? allTags : undefined,
    // Says that an operation without `security` is open by intent.
    security: [],
    paths,
    components: { securitySchemes: securitySchemesOf(endpoints, options) },
    [OPTIONS_EXTENSION]: pool.standardiser.keptExtensions ? { extensions: true } : undefined,
  };
  try {
    const { plain, schemas } = layOut(tree, pool.unmapped);
    return { ...plain, components: { schemas, ...(plain.components as JsonObject) } } as unknown as OpenApiDocument;
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    throw new TypeError('A schema, an example or a member of the options is nested too deeply, or contains itself.');
  }
}

/** A URL from an environment variable that is not set must not keep the app from starting. */
const aUrl = expecting('a string', (url) => !isContainer(url) || url instanceof URL);

function checkDocumentOptions({ info, servers = [], tags = [] }: DocumentOptions): void {
  if (info === undefined)
    throw new TypeError("A document needs options.info, such as { title: 'People', version: '1.0.0' }.");
  anObject(info, 'options.info');
  aString(info.title, 'options.info.title');
  aString(info.version, 'options.info.version');
  listOf(anObject)(servers, 'options.servers');
  for (const [index, { url }] of servers.entries()) aUrl(url, `options.servers[${index}].url`);
  listOf(anObject)(tags, 'options.tags');
}

/** The base paths, where all operations have the same and the servers can carry them. */
function sharedBases(endpoints: readonly Endpoint[], { servers }: DocumentOptions): string[] | undefined {
  const [{ basePaths } = { basePaths: [''] }] = endpoints;
  if (endpoints.some((endpoint) => endpoint.mount !== '' || `${endpoint.basePaths}` !== `${basePaths}`))
    return undefined;
  const bases = basePaths.flatMap((base) => parsePath(base)).map((parts) => templateOf(parts).replace(/\/$/, ''));
  const fit = (servers ?? []).every(({ url }) => bases.some((base) => `${url}`.replace(/\/$/, '').endsWith(base)));
  return fit && !bases.join().includes('{') ? bases : undefined;
}

/** A scheme that nothing describes takes a bearer token. */
function securitySchemesOf(endpoints: readonly Endpoint[], { securitySchemes: given = {} }: DocumentOptions) {
  const used = endpoints
    .flatMap(({ layers }) => layers)
    .flatMap(({ contract, options: { securitySchemes = {} } }) =>
      (contract.security ?? []).flatMap(Object.keys).map((name) => {
        const scheme = (ownProperty(securitySchemes, name) ?? { type: 'http', scheme: 'bearer' }) as SecurityScheme;
        return [name, scheme.type === 'oauth2' ? { flows: {}, ...scheme } : scheme];
      }),
    );
  const schemes = { ...Object.fromEntries(used), ...given };
  return Object.keys(schemes).length > 0 ? schemes : undefined;
}
