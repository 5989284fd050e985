import { pointerOf, type Token, valueAt } from '../../json/pointer.js';
import { isContainer, isPlainObject } from '../../json/value.js';
import type { RawIssue } from '../issue.js';

/** The part of standardschema.dev, version 1, that we read. */
export interface StandardSchema {
  readonly '~standard': {
    readonly vendor: string;
    validate(value: unknown): StandardResult | Promise<StandardResult>;
    readonly jsonSchema?: Record<'input' | 'output', (options: { target: string; libraryOptions?: object }) => object>;
  };
}

export type StandardResult<Value = unknown> =
  { readonly value: Value; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export function isStandardSchema(schema: unknown): schema is StandardSchema {
  if (!isContainer(schema) && typeof schema !== 'function') return false;
  const standard = (schema as Partial<StandardSchema>)['~standard'];
  if (typeof standard?.validate !== 'function') return false;
  // The JSON Schema that Zod writes keeps a hidden way back to Zod, but whoever passes it means the JSON Schema.
  return !('$schema' in schema) && !(standard.vendor === 'zod' && isPlainObject(schema));
}

/** Zod and ArkType throw on a type that JSON lacks, such as a Date, unless told to leave it open. */
const LENIENT = { unrepresentable: 'any', fallback: ({ base }: { base: unknown }) => base };

/** The 2020-12 form of what a Standard Schema takes or gives, where it offers one. */
export function jsonSchemaOf(schema: StandardSchema, side: 'input' | 'output' = 'input'): object | undefined {
  try {
    return schema['~standard'].jsonSchema?.[side]({ target: 'draft-2020-12', libraryOptions: LENIENT });
  } catch {
    return undefined;
  }
}

export function refuseAsync<Result>(result: Result | Promise<Result>): Result {
  if (!(result instanceof Promise)) return result;
  result.catch(() => {});
  throw new TypeError(
    'This schema checks asynchronously. Give it to a contract as a whole part, or await its "~standard".validate.',
  );
}

function pathOf({ path }: StandardIssue): Token[] {
  return Array.from(path ?? [], (segment) => {
    const key = typeof segment === 'object' ? segment.key : segment;
    return typeof key === 'number' ? key : String(key);
  });
}

/** Converts an issue of another library to a `RawIssue`. */
export function issueOf(issue: StandardIssue, whole: unknown): RawIssue {
  const path = pathOf(issue);
  const value = valueAt(whole, path);
  const ours = { code: 'custom', pointer: pointerOf(path), params: {}, schemaPointer: '' };
  if (value === undefined && path.length > 0 && /undefined|missing/.test(issue.message))
    return { ...ours, code: 'required' };
  return { ...ours, message: withoutEcho(issue.message, value) };
}

/** Valibot and ArkType end their messages with the submitted value, which ours never repeat. */
function withoutEcho(message: string, value: unknown): string | undefined {
  const trimmed = message.replace(/(?: but received |: Received | \(was ).*$/s, '');
  const echoes = typeof value === 'string' && value !== '' && trimmed.includes(JSON.stringify(value));
  return echoes ? undefined : trimmed;
}
