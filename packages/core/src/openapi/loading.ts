import type { Contract } from '../contract/contract.js';
import { checkOptions, sharedRules } from '../http/options/option-check.js';
import { type HttpOptions, mergeOptions } from '../http/options/options.js';
import { isContainer } from '../json/value.js';
import { errorOf, located, type OpenApiWarning } from './reading/diagnostics.js';
import { type CarriedOptions, type Kept, type Reading, readDocument } from './reading/document.js';
import { lintSchemas } from './reading/lint.js';
import type { OpenApiSource } from './reading/sources.js';

interface Warned {
  /** Is told of all that is ignored or repaired, unknown keywords too. To find those, every schema is compiled. */
  onWarning?(warning: OpenApiWarning): void;
}

/** The schema options and `basePath` travel with each contract, as defaults for whatever uses it. */
export interface LoadOptions extends CarriedOptions, Warned {
  /** `false` leaves a `$ref` that leads nowhere to fail only the operations that use it. Default: `true`. */
  precompile?: boolean;
}

/** The options of `validateOpenApi`. A document names its own dialect. */
export interface OpenApiOptions<Incoming> extends Omit<HttpOptions<Incoming>, 'dialect'>, Warned {}

/**
 * The contracts of a Swagger 2.0 or OpenAPI 3 document, keyed `'GET /pets/{id}'`. It takes an object or the path of a
 * JSON or YAML file, reads the local files that it refers to, and fetches nothing.
 */
export function loadOpenApi(document: OpenApiSource, options: LoadOptions = {}): Record<string, Contract> {
  return load(document, options, 'whole').contracts;
}

/** What `validateOpenApi` gives to `validateRoutes`. `bound` are the options of `configure`. */
export function tableOf<Incoming>(
  source: OpenApiSource,
  bound: HttpOptions<Incoming>,
  own: OpenApiOptions<Incoming> = {},
): { contracts: Record<string, Contract>; options: HttpOptions<Incoming> } {
  const { onWarning, ...given } = own;
  checkOptions(given);
  const all = mergeOptions(mergeOptions({ unmatched: 'reject', precompile: false }, bound), given);
  const { contracts, document } = load(source, { ...all, onWarning }, 'excerpt');
  // The contracts carry the schemas, normalised. A document with no operations still has a base path.
  const { schemas: _, dialect: __, ...options } = all;
  return {
    contracts,
    options: Object.keys(contracts).length > 0 ? options : { basePath: document.basePath, ...options },
  };
}

function load(source: OpenApiSource, { onWarning, ...options }: LoadOptions, kept: Kept): Reading {
  if (typeof source !== 'string' && (!isContainer(source) || 'then' in source)) {
    throw new TypeError('An OpenAPI document is given as an object, or as the path of a JSON or YAML file.');
  }
  if (onWarning !== undefined && typeof onWarning !== 'function')
    throw new TypeError('options.onWarning must be a function.');
  checkOptions(options);
  const isCarried = (name: string) => name in sharedRules && !['dialect', 'locale', 'securitySchemes'].includes(name);
  const carried = Object.entries(options).filter(([name, value]) => isCarried(name) && value !== undefined);
  const reading = readDocument(source, Object.fromEntries(carried), kept);
  const isStrict = options.strict === true;
  const stops = { documentError: true, schemaError: isStrict || options.precompile !== false, warning: isStrict };
  const first = reading.diagnostics.all.find(({ kind }) => kind !== 'advice' && stops[kind]);
  if (first) throw errorOf(first);
  if (onWarning) {
    lintSchemas(reading);
    for (const warning of located(reading.diagnostics.all)) onWarning(warning);
  }
  return reading;
}
