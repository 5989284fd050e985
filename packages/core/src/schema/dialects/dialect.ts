import type { Token } from '../../json/pointer.js';
import { isObject } from '../../json/value.js';
import type { KeywordContext } from '../lowering/keyword-context.js';
import type { DialectName } from '../options.js';

/** Where an operand holds subschemas: it is one or a list of them, a map of them, or a function finds them. */
export type Holds = 'schemas' | 'map' | ((operand: unknown) => Subschema[]);
export type Subschema = [tokens: Token[], schema: unknown];

export interface Keyword {
  holds?: Holds;
  /** Bits of `Kind`, where the keyword checks only some values. */
  appliesTo?: number;
  /** It asserts nothing, so it counts beside `$ref` in every dialect. */
  annotates?: boolean;
  /** Checks the operand and adds the keyword's steps to the node of `context`. */
  lower(operand: unknown, context: KeywordContext): void;
}

export type KeywordTable = Readonly<Record<string, Keyword>>;

export interface Dialect {
  readonly name: DialectName;
  readonly keywords: ReadonlyMap<string, Keyword>;
  /** OpenAPI 3.0 has none: an `id` there leaves the base URI alone. */
  readonly idKeyword: string | undefined;
  /** Assertions beside `$ref` are dropped. */
  readonly refStandsAlone?: boolean;
  readonly dotFragments?: boolean;
  /** The meta-schema asks for formats to be asserted, whatever the options say. */
  readonly assertsFormats?: boolean;
  /** What is wrong with the `$schema` that led here. Without `fatal`, the dialect is a guess that may serve. */
  readonly problem?: { message: string; fatal: boolean };
}

/** The dialects of one compilation, with the user's keywords and the extensions added. */
export interface Dialects {
  named(name: DialectName): Dialect;
  /** The dialect that a `$schema` names. `lookUp` finds a meta-schema of the user's. */
  at(uri: string, inherited: Dialect, lookUp: (uri: string) => unknown): Dialect;
}

export function subschemasOf(holds: Holds, operand: unknown): Subschema[] {
  if (typeof holds === 'function') return holds(operand);
  if (holds === 'map') return isObject(operand) ? Object.keys(operand).map((name) => [[name], operand[name]]) : [];
  return Array.isArray(operand) ? operand.map((schema, index) => [[index], schema]) : [[[], operand]];
}
