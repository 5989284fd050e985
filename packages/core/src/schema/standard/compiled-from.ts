import type { CheckerOptions, Schema } from '../options.js';
/** Under this key a validator keeps what it was compiled from, so that it can stand wherever a schema does. */
export const COMPILED_FROM = Symbol.for('routepact.origin');

export interface CompiledFrom {
  schema: Schema;
  options: CheckerOptions;
}

export function compiledFrom(schema: unknown): CompiledFrom | undefined {
  return (schema as { [COMPILED_FROM]?: CompiledFrom } | null | undefined)?.[COMPILED_FROM];
}
