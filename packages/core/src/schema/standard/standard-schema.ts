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
  readonly actual?: unknown;
  /** Set on the issues that we add to a Zod schema. */
  readonly routepact?: Pick<RawIssue, 'code' | 'params'>;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export function isStandardSchema(schema: unknown): schema is StandardSchema {
  if (!isContainer(schema) && typeof schema !== 'function') return false;
  const standard = (schema as Partial<StandardSchema>)['~standard'];
  if (typeof standard?.validate !== 'function') return false;
  // The JSON Schema that Zod writes keeps a hidden way back to Zod, but whoever passes it means the JSON Schema.
  return !('$schema' in schema) && !(standard.vendor === 'zod' && isPlainObject(schema));
}

/** What a JSON Schema is made for. Only a patch takes Zod's `.readonly()` for a mark. */
export type Purpose = 'check' | 'patch' | 'document';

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
  if (issue.routepact) return { ...ours, ...issue.routepact };
  if (value === undefined && path.length > 0) {
    if (SAYS_ABSENT.test(issue.message)) return { ...ours, code: 'required' };
    if (/undefined|missing/.test(issue.message)) return { ...ours, code: 'required', message: issue.message };
  }
  return { ...ours, message: withoutEcho(issue, value) };
}

const SAYS_ABSENT = /(?:[Rr]eceived|actual) undefined$|\(was (?:missing|undefined)\)$|^is missing$/;

/** The libraries' own wordings that repeat the submitted value. The groups are what is kept. */
const ECHOES = [
  /^(Invalid [^:]+: Expected .*?) but received .*()$/s, // Valibot
  /^(Invalid [^:]+): Received .*()$/s, // Valibot
  /^(Invalid enum value\. Expected .*?), received '.*()$/s, // Zod 3
  /^(Expected .*?), actual .*()$/s, // Effect
  /^(.*? must be a `\w+` type), but the final value was: .*()$/s, // Yup
  /^(.*? tuple value has too \w+ items, .*?) for value: .*()$/s, // Yup
  /^(".*?") with value ".*"( (?:fails to match|matches) the .*)$/s, // Joi
];

/** Our messages never repeat the submitted value. A message that the app wrote is not cut. */
function withoutEcho({ message, actual }: StandardIssue, value: unknown): string | undefined {
  const echo = ECHOES.find((wording) => wording.test(message));
  // ArkType gives the text that it has put in the message.
  const cut = typeof actual === 'string' ? message.indexOf(` (was ${actual})`) : -1;
  const trimmed = cut >= 0 ? message.slice(0, cut) : echo ? message.replace(echo, '$1$2') : message;
  const echoes = typeof value === 'string' && value !== '' && trimmed.includes(JSON.stringify(value));
  return echoes ? undefined : trimmed;
}
