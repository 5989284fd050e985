import { childOf, type Token, tokensOf } from '../json/pointer.js';
import { type CheckResult, createChecker, withinStack } from './checkers/checker.js';
import type { WithOptions } from './infer/codecs.js';
import type { Infer } from './infer/infer.js';
import { type Issue, ValidationError, type Warning } from './issue.js';
import { wordingFor } from './messages/catalogues.js';
import { checkOptionNames } from './option-check.js';
import type { Codecs, Schema, SchemaOptions } from './options.js';
import { COMPILED_FROM, type CompiledFrom, compiledFrom } from './standard/compiled-from.js';
import { refuseAsync, type StandardResult } from './standard/standard-schema.js';

export type ValidationResult<Value> =
  { valid: true; value: Value } | { valid: false; issues: Issue[]; truncated: boolean };

export interface ValidateOptions {
  /** What `$context` and `dataAt.context` read. */
  context?: unknown;
}

/** A compiled schema. Its functions need no `this`. `Wire` is the type of a value before codecs decode it. */
export interface Validator<Value = unknown, Wire = Value> {
  /** Whether the value matches as it is: nothing is filled in, stripped or decoded. */
  readonly is: {
    (value: unknown, options: ValidateOptions): value is Wire;
    (value: unknown): value is Wire;
  };
  /** The checked value, with defaults filled in and properties stripped as the options say, or the issues. */
  readonly validate: (value: unknown, options?: ValidateOptions) => ValidationResult<Value>;
  /** The checked value. Throws `ValidationError` where it does not match. */
  readonly assert: (value: unknown, options?: ValidateOptions) => Value;
  /** What `strict: false` ignored, and patterns that may be slow. */
  readonly warnings: readonly Warning[];
  /** Standard Schema, version 1. */
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'routepact';
    readonly validate: (value: unknown) => StandardResult<Value> | Promise<StandardResult<Value>>;
    readonly types?: { readonly input: Wire; readonly output: Value } | undefined;
  };
}

/** Compiles a JSON Schema, a TypeBox schema or a Standard Schema. Throws `SchemaError` for a mistake in it. */
export function compile<
  const S extends Schema,
  Own extends Codecs | undefined = undefined,
  const Schemas extends SchemaOptions['schemas'] = undefined,
>(
  schema: S,
  options?: SchemaOptions & { codecs?: Own; schemas?: Schemas },
): Validator<
  Infer<S, WithOptions<unknown, Own, undefined, undefined, Schemas>>,
  Infer<S, WithOptions<unknown, undefined, undefined, undefined, Schemas>>
>;
/** The same, with a type of your own: `compile<Person>(schema)`. */
export function compile<Value>(schema: Schema, options?: SchemaOptions): Validator<Value>;
export function compile(schema: Schema, options: SchemaOptions = {}): Validator {
  checkOptionNames(options);
  const checker = createChecker(schema, { ...options, unsafeIntegers: 'type' });
  const word = wordingFor({ ...options, ...compiledFrom(schema)?.options });
  const { locale } = options;

  const resultOf = (result: CheckResult): ValidationResult<unknown> => {
    if (result.valid) return result;
    const issues = result.issues.map((issue) => {
      const { code, pointer, params, schemaPointer } = issue;
      return { code, pointer, message: word(issue, locale), params, schemaPointer };
    });
    return { valid: false, issues, truncated: result.truncated };
  };
  const validate: Validator['validate'] = (value, call) =>
    resultOf(refuseAsync(checker.run(value, call?.context === undefined ? undefined : { context: call.context })));
  const standardResultOf = (checked: CheckResult, value: unknown): StandardResult => {
    const result = resultOf(checked);
    return result.valid
      ? { value: result.value }
      : { issues: result.issues.map((issue) => ({ ...issue, path: pathIn(value, issue.pointer) })) };
  };

  const validator: Validator = {
    is: withinStack(() => checker.compilePredicate()) as Validator['is'],
    validate,
    assert(value, call) {
      const result = validate(value, call);
      if (!result.valid) throw new ValidationError(result.issues);
      return result.value;
    },
    warnings: checker.warnings,
    '~standard': {
      version: 1,
      vendor: 'routepact',
      validate(value) {
        const result = checker.run(value);
        return result instanceof Promise
          ? result.then((resolved) => standardResultOf(resolved, value))
          : standardResultOf(result, value);
      },
    },
  };
  return Object.defineProperty(validator, COMPILED_FROM, { value: { schema, options } satisfies CompiledFrom });
}

/** Standard Schema gives an array index as a number. */
function pathIn(whole: unknown, pointer: string): Token[] {
  let value = whole;
  return (tokensOf(pointer) ?? []).map((token) => {
    const key = Array.isArray(value) ? Number(token) : token;
    value = childOf(value, key);
    return key;
  });
}
