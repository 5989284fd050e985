import type { CheckerOptions, Schema } from '../options.js';
/** Under this key a validator keeps what it was compiled from, so that it can stand wherever a schema does. */
export const ORIGIN = Symbol.for('routepact.origin');

export interface Origin {
  schema: Schema;
  options: CheckerOptions;
}

export function originOf(schema: unknown): Origin | undefined {
  return (schema as { [ORIGIN]?: Origin } | null | undefined)?.[ORIGIN];
}
