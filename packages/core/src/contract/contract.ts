import { isObject } from '../json/value.js';
import type { Schema, SchemaOptions } from '../schema/options.js';
import type { Styles } from './styles.js';

/** Schemas by media type or range, such as `image/*`. */
export type Content = Readonly<Record<string, Schema>>;

/** The long form of a request body. */
export interface BodyContent {
  readonly content: Content;
  /** Default: `true`. */
  readonly required?: boolean;
  /** By key of `content`: the styles of that form's fields, in place of the contract's `styles.body`. */
  readonly styles?: Readonly<Record<string, Styles['body']>>;
  readonly description?: string;
}

/** The long form of a response. It has `content`, `headers` or both. */
export interface ResponseContent {
  readonly content?: Content;
  /** An object schema. */
  readonly headers?: Schema;
  /** How the headers are written, by name in any case. */
  readonly styles?: Pick<Styles, 'headers'>;
  readonly description?: string;
}

/** By status, range (`'4XX'`) or `default`. `null` is a response with no body. */
export type Responses = Readonly<Record<string | number, Schema | ResponseContent | null>>;

/** A Link Object of OpenAPI. Its values are constants or runtime expressions, such as `$response.body#/id`. */
interface ResponseLink {
  /** The `operationId` or the key of the operation that takes the values. */
  readonly operation: string;
  readonly parameters?: Readonly<Record<string, unknown>>;
  readonly requestBody?: unknown;
}

/** Scopes by scheme name. Every scheme of a requirement must be satisfied. */
export type SecurityRequirement = Readonly<Record<string, readonly string[]>>;

/** Where a scheme's credentials are: a Security Scheme Object of OpenAPI. */
export interface SecurityScheme {
  readonly type: 'apiKey' | 'http' | 'oauth2' | 'openIdConnect' | 'mutualTLS';
  /** For `apiKey`. */
  readonly in?: 'header' | 'query' | 'cookie';
  readonly name?: string;
  /** For `http`: `'basic'`, `'bearer'` or another. */
  readonly scheme?: string;
  readonly [more: string]: unknown;
}

type UnknownProperties = NonNullable<SchemaOptions['unknownProperties']>;

/** What a contract needs from the OpenAPI document that it came from. A property named as an option is that option's default. */
export interface ContractDocument extends Omit<SchemaOptions, 'direction' | 'locale' | 'unknownProperties'> {
  readonly unknownProperties?:
    | UnknownProperties
    | { [Part in 'query' | 'body' | 'patch' | 'responses']?: UnknownProperties };
  readonly basePath?: string;
  /** Those of the document's other servers. */
  readonly otherBasePaths?: readonly string[];
  /** Templates for the other values of its servers' variables. They are tried last, and nothing is refused under them. */
  readonly openBasePaths?: readonly string[];
  readonly securitySchemes?: Readonly<Record<string, SecurityScheme>>;
  /** How the document's `nullable` was read. */
  readonly nullable?: 'spec' | 'always';
  /** The path variable whose value may hold slashes. */
  readonly multiSegment?: string;
  /** Adds the file and line to a mistake in one of the document's schemas. */
  readonly locate?: (error: Error) => Error;
}

/** What one operation takes and gives. */
export interface Contract {
  readonly params?: Schema;
  readonly query?: Schema;
  /** Names match in any case. */
  readonly headers?: Schema;
  readonly cookies?: Schema;
  /** A schema for JSON, or schemas by media type. */
  readonly body?: Schema | BodyContent;
  /** Instead of `body`: the schema of the resource that the request changes. */
  readonly patch?: Schema;
  readonly styles?: Styles;
  readonly responses?: Responses;
  /** By key of `responses`: the values that it gives to other operations. Only `probe` reads them. */
  readonly links?: Readonly<Record<string | number, readonly ResponseLink[]>>;
  readonly operationId?: string;
  readonly summary?: string;
  readonly description?: string;
  readonly tags?: readonly string[];
  readonly deprecated?: boolean;
  /** Any one of these lets a request in; `{}` lets in anyone. */
  readonly security?: readonly SecurityRequirement[];
  readonly document?: ContractDocument;
}

/** Contracts keyed `'GET /people/:id'` or `'GET /people/{id}'`. */
export type ContractTable = Readonly<Record<string, Contract>>;

/** Returns its argument, and keeps its literal types. */
export function contract<const Given extends Contract>(given: Given): Given {
  return given;
}

/** Only `content` marks the long form of a body. */
export function isLongBody(body: unknown): body is BodyContent {
  return isObject(body) && 'content' in body && !('~standard' in body);
}

/** The styles of a form's fields under one key of the body's `content`. */
export function bodyStylesOf({ body, styles }: Contract, key: string): Styles['body'] {
  return (isLongBody(body) ? body.styles?.[key] : undefined) ?? styles?.body;
}

/** A body in its long form, whichever way it was written. */
export function bodyContentOf(body: Schema | BodyContent): BodyContent {
  return isLongBody(body) ? body : { content: { 'application/json': body } };
}
