import type { Phrase } from './issue.js';
import type { Sharing } from './sharing/sharing.js';

/** A JSON Schema, a TypeBox schema or a Standard Schema. */
export type Schema = object | boolean;

export type JsonType = 'null' | 'boolean' | 'integer' | 'number' | 'string' | 'array' | 'object';

export type DialectName =
  '2020-12' | '2019-09' | 'draft-07' | 'draft-06' | 'draft-04' | 'draft-03' | 'draft-02' | 'openapi-3.0';

/** A keyword of your own. Its name is the code of its issues. */
export interface CustomKeyword {
  appliesTo?: JsonType;
  /** What the keyword's operand must match. */
  operand?: Schema;
  /** `{operand}` stands for the operand. */
  message: string;
  /** Runs once for each use of the keyword. */
  compile(operand: unknown): (value: unknown) => boolean;
}

/** Turns the values of one `format` into the app's own type, and back. */
export interface Codec<Value = unknown, Wire = unknown> {
  /** Gets a value that has passed the schema. Throw to refuse it. */
  decode(wire: Wire): Value;
  encode(value: Value): Wire;
}

/** Codecs by the name of their format. */
export type Codecs = Readonly<Record<string, Codec>>;

export interface SchemaOptions {
  /** Used where a schema has no `$schema`. Default: `'2020-12'`. */
  dialect?: DialectName;
  /** Other documents, by URI or as a list of schemas with ids. Nothing is ever fetched. */
  schemas?: Readonly<Record<string, Schema>> | readonly Schema[];
  /** Throw on whatever would be ignored. With `false` it is listed in `warnings`. Default: `true`. */
  strict?: boolean;
  /** Default: `'assert'`. */
  formats?: 'assert' | 'annotate';
  customFormats?: Readonly<Record<string, RegExp | ((text: string) => boolean)>>;
  /** By format: what the app gets in place of a checked value, and may give in a response. A key declares its format. */
  codecs?: Codecs;
  keywords?: Readonly<Record<string, CustomKeyword>>;
  /** Names of your own for `type`. */
  types?: Readonly<Record<string, Schema>>;
  /** Turns on `$data`, `switch`, `uniqueBy` and the other extension keywords. */
  extensions?: boolean;
  /** `'request'`: `readOnly` properties are refused and not required. `'response'`: the same for `writeOnly`. */
  direction?: 'request' | 'response';
  /**
   * `'strip'` drops the properties that `direction` would refuse. `'allow'` checks the `readOnly` properties of a
   * request like any other. Default: `'reject'`.
   */
  readOnly?: 'reject' | 'strip' | 'allow';
  /** What happens to properties that no applicable subschema declares. Default: `'allow'`. */
  unknownProperties?: 'allow' | 'reject' | 'strip';
  /** An object schema without a `required` of its own requires all its `properties`. */
  requireAll?: boolean;
  /** Fill in absent properties from `default` before checking. */
  defaults?: boolean;
  /** Default: 20. */
  maxIssues?: number;
  /** `false` checks with the interpreter, as happens anyway where code generation is forbidden. */
  codegen?: boolean;
  /** The language of messages: `en` (default), `de`, `fr` or `es`, with any region. */
  locale?: string;
  /** By issue code; `{limit}` in a string stands for that property of `params`. */
  messages?: Readonly<Record<string, Phrase>>;
}

/** What Routepact's own layers may ask for as well. */
export interface CheckerOptions extends SchemaOptions {
  /** Drop what `additionalProperties: false` would refuse. */
  stripClosed?: boolean;
  /** `run` gives the wire's value, and decodes nothing. */
  keepsWire?: boolean;
  /** What `run` does to a bigint outside `codecs.bigint`. `'type'`: it fails any `type`. Default: `'reject'`. */
  unsafeIntegers?: 'reject' | 'round' | 'type';
  /** Like `customFormats`, for numbers. */
  numberFormats?: Readonly<Record<string, (value: number) => boolean>>;
  /** A union is checked as if no `discriminator` stood beside it. */
  ignoresDiscriminators?: boolean;
  /** Shares the plan with other schemas. Its `warnings` are then incomplete. */
  sharing?: Sharing;
}
