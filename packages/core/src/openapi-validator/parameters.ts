import type { IncomingMessage } from 'node:http';
import { DEFAULT_LIMITS } from '../http/options/options.js';
import type { PathMatch } from '../http/request/parameters/check.js';
import { rawQueryOf } from '../http/request/parameters/check.js';
import { cookieReader, headerReader, pathReader, type Reading } from '../http/request/parameters/readers.js';
import { queryKeysOf } from '../http/security/check.js';
import { pointer } from '../json/pointer.js';
import type { JsonObject } from '../json/value.js';
import type { DocumentOperation } from './document.js';
import type { KeywordError } from './keyword-errors.js';
import { QueryRules } from './query.js';
import { type CheckSettings, errorsOfIssues, ValueCheck, within } from './value-check.js';

/** A request as the app's own parsers have left it. */
export interface ParsedRequest extends IncomingMessage {
  body?: unknown;
  files?: unknown;
  cookies?: JsonObject;
  signedCookies?: JsonObject;
}

/** In the order in which their errors are listed. */
const PARTS = ['query', 'headers', 'params', 'cookies'] as const;
type Part = (typeof PARTS)[number];

export type CheckedParameters = { [Name in Part]?: JsonObject };

type Read = (request: ParsedRequest, match: PathMatch) => Reading & { finish?(checked: JsonObject): JsonObject };

/** Reads and checks the parts of a request that arrive as text. */
export class ParametersCheck {
  readonly #parts: { part: Part; check: ValueCheck; read: Read }[];
  readonly #allErrors: boolean;

  constructor(operation: DocumentOperation, settings: CheckSettings, allowsUnknown: boolean) {
    const { contract } = operation;
    const described = PARTS.filter((part) => part === 'query' || contract[part] !== undefined);
    this.#allErrors = settings.allErrors === true;
    this.#parts = described.map((part) => {
      const check = new ValueCheck(contract[part] ?? true, { ...settings, coerceTypes: false }, true);
      return { part, check, read: readerOf(part, operation, check, allowsUnknown) };
    });
  }

  /** Throws a `BadRequest` for a query that is spelt wrongly. */
  run(request: ParsedRequest, match: PathMatch): { values: CheckedParameters; errors: KeywordError[] } {
    const values: CheckedParameters = {};
    const errors: KeywordError[] = [];
    for (const { part, check, read } of this.#parts) {
      const { value, issues, finish } = read(request, match);
      const checked = check.run(value);
      // A value that could not be read is missing or left as text, and the schema's error for that is the known one.
      const found = checked.errors ?? errorsOfIssues(issues).map((error) => asTypeError(error, check));
      errors.push(...within(`/${part}`, part === 'headers' ? found.map(inLowerCase) : found));
      if (errors.length > 0 && !this.#allErrors) break;
      if (!checked.errors) values[part] = finish ? finish(checked.value as JsonObject) : (checked.value as JsonObject);
    }
    return { values, errors };
  }
}

/** A repeated name is a list to express-openapi-validator, and so of the wrong type. */
function asTypeError(error: KeywordError, { checker }: ValueCheck): KeywordError {
  if (error.keyword !== 'duplicateKey') return error;
  const schemas = pointer.parse(error.pointer).reduce((above, name) => above.property(name), checker.rootSchemas());
  const type = schemas.nodes.find(({ source }) => source.type)?.source.type;
  return type ? { ...error, keyword: 'type', message: `must be ${type}` } : error;
}

function inLowerCase(error: KeywordError): KeywordError {
  const { pointer, property, message } = error;
  if (pointer !== '' || property === undefined)
    return { ...error, pointer: pointer.replace(/^\/[^/]*/, (name) => name.toLowerCase()) };
  return {
    ...error,
    property: property.toLowerCase(),
    message: message.replace(`'${property}'`, (name) => name.toLowerCase()),
  };
}

function readerOf(part: Part, operation: DocumentOperation, { checker }: ValueCheck, allowsUnknown: boolean): Read {
  const { contract } = operation;
  const settings = {
    checker,
    styles: contract.styles?.[part],
    limits: DEFAULT_LIMITS,
    unsafeIntegers: 'reject' as const,
  };
  if (part === 'headers') return headerReader(settings);
  if (part === 'params') {
    const read = pathReader(settings);
    return (_, { params, rawPath }) => read(params, rawPath);
  }
  if (part === 'cookies') {
    const read = cookieReader(settings);
    return (request) => read(cookieHeaderOf(request));
  }
  const apiKeys = queryKeysOf(contract, { securitySchemes: contract.document?.securitySchemes });
  const { 'x-eov-allow-unknown-query-parameters': own, 'x-allow-unknown-query-parameters': older } =
    contract as JsonObject;
  const rules = new QueryRules(
    contract,
    operation.queryParameters(),
    checker,
    apiKeys,
    (own ?? older ?? allowsUnknown) === true,
  );
  return (request) => rules.read(rawQueryOf(request));
}

/** What cookie-parser has made counts, since only it can verify a signature. A forged cookie is `false` there. */
function cookieHeaderOf({ cookies, signedCookies, headers }: ParsedRequest): string | undefined {
  if (!cookies) return headers.cookie;
  const entries = Object.entries({ ...cookies, ...signedCookies }).filter(([, value]) => value !== false);
  const textOf = (value: unknown) => (typeof value === 'string' ? value : JSON.stringify(value));
  return entries.map(([name, value]) => `${name}=${textOf(value).replace(/[%;"\s]/g, encodeURIComponent)}`).join('; ');
}
