import type { Contract } from '../../contract/contract.js';
import { isObject } from '../../json/value.js';
import type { Schema, SchemaOptions } from '../../schema/options.js';
import { byPart, DEFAULT_LIMITS, type HttpOptions, type Limits, mergeOptions } from './options.js';

/** A contract's options, with every default filled in. */
export interface Settings {
  limits: Limits;
  /** An earlier parser has a limit of its own, so only one that the app chose is held against what it read. */
  parsedBytes: number;
  unsafeIntegers: 'reject' | 'round';
  maxIssues: number;
  rawBody: boolean;
  uploadDirectory: string | undefined;
  streamBody: boolean;
  forwardBody: boolean;
  /** `defaults: true` was given, so a `body` gets all its defaults on the method PATCH too. */
  fillsOnPatch: boolean;
  /** What the schema of one part of the request is compiled with. */
  schemaOptions(part: 'params' | 'query' | 'headers' | 'cookies' | 'body' | 'patch'): SchemaOptions;
}

/** The options over the defaults that the contract's document brings. */
export function optionsFor<Incoming>({ document }: Contract, options: HttpOptions<Incoming>): HttpOptions<Incoming> {
  if (!document) return options;
  if (!document.schemas || !options.schemas) return mergeOptions(document, options);
  return mergeOptions(
    { ...document, schemas: byUri(document.schemas) },
    { ...options, schemas: byUri(options.schemas) },
  );
}

/** Where a table serves a contract: under the `basePath` option, or else on each server of its document. */
export function basePathsFor({ document }: Contract, { basePath }: { basePath?: string }): string[] {
  return basePath === undefined ? [document?.basePath ?? '', ...(document?.otherBasePaths ?? [])] : [basePath];
}

export function byUri(schemas: NonNullable<SchemaOptions['schemas']>): Readonly<Record<string, Schema>> {
  if (!Array.isArray(schemas)) return schemas as Record<string, Schema>;
  const identified = schemas.map((schema, index) => {
    const id = isObject(schema) ? (schema.$id ?? schema.id) : undefined;
    if (typeof id !== 'string') throw new TypeError(`options.schemas[${index}] needs an $id.`);
    return [id, schema];
  });
  return Object.fromEntries(identified);
}

export function settingsOf<Incoming>(options: HttpOptions<Incoming>): Settings {
  const given = Object.entries(options.limits ?? {}).filter(([, limit]) => limit !== undefined);
  const policies = byPart(options.unknownProperties);
  const { locale, defaults = true } = options;
  const shared = { ...options, locale: typeof locale === 'string' ? locale : undefined, direction: 'request' as const };
  return {
    limits: { ...DEFAULT_LIMITS, ...Object.fromEntries(given) },
    parsedBytes: options.limits?.bodyBytes ?? Infinity,
    unsafeIntegers: options.unsafeIntegers ?? 'reject',
    maxIssues: options.maxIssues ?? 20,
    rawBody: options.rawBody === true,
    uploadDirectory: options.uploads?.directory,
    streamBody: options.streamBody === true,
    forwardBody: options.forwardBody === true,
    fillsOnPatch: options.defaults === true,
    schemaOptions(part) {
      if (part === 'patch') return { ...shared, defaults: false, unknownProperties: policies.patch ?? 'reject' };
      const policy = part === 'query' || part === 'body' ? policies[part] : undefined;
      return { ...shared, defaults, unknownProperties: policy ?? 'allow' };
    },
  };
}
