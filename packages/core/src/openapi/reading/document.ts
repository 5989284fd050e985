import type { Contract, ContractDocument } from '../../contract/contract.js';
import { checkOptions } from '../../http/options/option-check.js';
import { byPart, type HttpOptions } from '../../http/options/options.js';
import { byUri } from '../../http/options/settings.js';
import { isObject, type JsonObject } from '../../json/value.js';
import { officialDialect } from '../../schema/dialects/selection.js';
import type { DialectName } from '../../schema/options.js';
import { OPTIONS_EXTENSION, RECORDED_OPTIONS } from '../vendor-extensions.js';
import type { DocumentCursor, SourceDocument } from './cursor.js';
import { Diagnostics, DocumentError, locator } from './diagnostics.js';
import { SchemaNormaliser } from './normalise-schemas.js';
import { contractOf } from './operation.js';
import { type Route, routesOf } from './paths.js';
import { pruneDocument } from './prune.js';
import type { Reader } from './reader.js';
import { requirementsOf, securitySchemesOf } from './security.js';
import { basePathsOf } from './servers.js';
import { type OpenApiSource, Sources } from './sources.js';

/** The options that contracts carry with them. */
export type CarriedOptions = Omit<
  ContractDocument,
  'dialect' | 'otherBasePaths' | 'openBasePaths' | 'securitySchemes' | 'locate' | 'multiSegment'
> &
  Pick<HttpOptions<never>, 'nullable'>;

export interface Reading {
  contracts: Record<string, Contract>;
  /** Where the operations stand. */
  routes: readonly Route[];
  /** What all its contracts share. */
  document: ContractDocument;
  diagnostics: Diagnostics;
  sources: ReadonlyMap<string, SourceDocument>;
  /** References to the schemas that operations use. */
  used: readonly string[];
  /** For reading on, as the schemas that no operation uses. */
  reader: Reader;
}

/** How much of the document its contracts carry: an excerpt has only the schemas that they can reach. */
export type Kept = 'whole' | 'excerpt';

/** Reads all that it can, and lists the rest in `diagnostics`. Only a file that can't be parsed throws. */
export function readDocument(
  given: OpenApiSource,
  options: CarriedOptions,
  kept: Kept = 'whole',
  { keepsAllHeaders }: Pick<Reader, 'keepsAllHeaders'> = {},
): Reading {
  const userSchemas = options.schemas && byUri(options.schemas);
  const diagnostics = new Diagnostics();
  const sources = new Sources(given, userSchemas, diagnostics);
  const { root } = sources;
  const version = diagnostics.attempt(() => versionOf(root, diagnostics));
  const dialect =
    version === '2.0' || version === '3.0'
      ? 'openapi-3.0'
      : (officialDialect(root.text('jsonSchemaDialect') ?? '') ?? '2020-12');
  const marked = diagnostics.attempt(() => recordedOptions(root)) ?? {};
  const extensions = options.extensions === true || marked.extensions === true;
  const normaliser = new SchemaNormaliser(sources, diagnostics, dialect, {
    extensions,
    restores: marked.extensions === true,
    nullable: options.nullable,
  });
  const reader: Reader = { isSwagger: version === '2.0', keepsAllHeaders, sources, diagnostics, schemas: normaliser };
  const schemas = { ...userSchemas };
  const securitySchemes = diagnostics.attempt(() => securitySchemesOf(reader)) ?? {};
  const bases = diagnostics.attempt(() => basesOf([root], options, reader));
  const locate = locator(sources.origins);
  const document = {
    strict: false,
    ...marked,
    ...options,
    dialect,
    schemas,
    securitySchemes,
    ...bases,
    locate,
  } as const;
  const contracts: Record<string, Contract> = {};
  const routes = (version && diagnostics.attempt(() => routesOf(reader))) || [];
  for (const route of routes) {
    const contract = diagnostics.attempt(() => completed(route, document, options, reader));
    if (contract) contracts[route.key] = contract;
  }
  const normalised = normaliser.finish();
  // The message for a reference that leads nowhere names what stands near its target.
  const hasSchemaError = diagnostics.all.some(({ kind }) => kind === 'schemaError');
  const isWhole = kept === 'whole' || hasSchemaError || needsWhole(options, contracts, extensions);
  const reached = isWhole ? undefined : normaliser.reachedIn(root.source);
  const { uri } = root.source;
  const holder = reached ? pruneDocument(normalised[uri], reached) : normalised[uri];
  Object.assign(schemas, normalised, { [uri]: asSchemaHolder(holder, dialect) });
  return { contracts, routes, document, diagnostics, sources: sources.byUri, used: normaliser.used, reader };
}

function needsWhole(options: CarriedOptions, contracts: Reading['contracts'], extensions: boolean) {
  // The app's own types and dialects, and extensions for one operation, may hide references from the normaliser.
  if (options.types || options.schemas) return true;
  return !extensions && Object.values(contracts).some(({ document }) => document?.extensions);
}

function versionOf(root: DocumentCursor, diagnostics: Diagnostics): string {
  const property = root.get('openapi') === undefined ? 'swagger' : 'openapi';
  const [, major, minor = '0'] = /^(\d+)(?:\.(\d+))?/.exec(root.text(property)?.trim() ?? '') ?? [];
  if (major === undefined) {
    const message = 'This is no OpenAPI document: it needs "openapi" or "swagger", with a version.';
    throw new DocumentError(root.at(property).isAbsent ? root : root.at(property), message);
  }
  if (major !== '2' && major !== '3') {
    const message = `Version ${root.text(property)} is not supported. Swagger 2.0 and OpenAPI 3.0 to 3.2 are.`;
    throw new DocumentError(root.at(property), message);
  }
  if (major === '3' && Number(minor) > 2) diagnostics.warn(root.at(property), 'This version is read as OpenAPI 3.2.');
  return major === '2' ? '2.0' : `3.${minor}`;
}

function recordedOptions(owner: DocumentCursor): CarriedOptions {
  const mark = owner.at(OPTIONS_EXTENSION);
  const options = Object.fromEntries(
    RECORDED_OPTIONS.flatMap((name) => (mark.get(name) === undefined ? [] : [[name, mark.get(name)]])),
  );
  try {
    checkOptions(options);
    return options;
  } catch (error) {
    throw new DocumentError(mark, (error as Error).message);
  }
}

function basesOf(owners: DocumentCursor[], options: CarriedOptions, reader: Reader) {
  const { named, open } =
    options.basePath === undefined ? basePathsOf(owners, reader) : { named: [options.basePath], open: [] };
  return { basePath: named[0], otherBasePaths: named.slice(1), openBasePaths: open };
}

const NO_QUERY = { type: 'object', additionalProperties: false };

function completed(route: Route, shared: ContractDocument, options: CarriedOptions, reader: Reader): Contract {
  const { root } = reader.sources;
  const { cursor, items, multiSegment } = route;
  const servers = [cursor, ...items].filter((owner) => owner.at('servers').items().length > 0);
  const { schemas: _, ...overrides } = options;
  const own = {
    ...(cursor.get(OPTIONS_EXTENSION) !== undefined && { ...recordedOptions(cursor), ...overrides }),
    ...(multiSegment !== undefined && { multiSegment }),
    ...(servers.length > 0 && basesOf(servers, options, reader)),
  };
  const document = Object.keys(own).length > 0 ? { ...shared, ...own } : shared;
  const declared = (cursor.get('security') === undefined ? root : cursor).at('security');
  const security = requirementsOf(declared, shared.securitySchemes ?? {}, reader);
  // A schema that lists no properties has no unknown ones, so an operation without parameters needs its own rule.
  const closed = byPart(options.unknownProperties).query === 'reject' && { query: NO_QUERY };
  return { ...closed, ...contractOf(route, reader), ...(!declared.isAbsent && { security }), document };
}

/** The document as the compiler should see it: something to point into, whose own properties are no keywords. */
export function asSchemaHolder(document: unknown, dialect: DialectName): unknown {
  if (!isObject(document)) return {};
  const { $schema: _, $id: __, id: ___, definitions, ...holder }: JsonObject = document;
  if (dialect === '2020-12' && typeof holder.jsonSchemaDialect === 'string') holder.$schema = holder.jsonSchemaDialect;
  // Hidden from enumeration, or each compilation would search all of Swagger's definitions for ids.
  return Object.defineProperty(holder, 'definitions', { value: definitions, enumerable: false });
}
