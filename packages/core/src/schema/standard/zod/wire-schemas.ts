import type { Hidden } from '../../transform/disallowed.js';
import { AppType, appTypesIn } from './app-types.js';
import { hasMark, type MarkPolicy, markChanges, withFallback } from './direction.js';
import type { ZodSchema } from './internals.js';
import { type Changes, copier } from './rebuild.js';
import { hasAppOutput, takingJson, wireDefinition } from './wire-input.js';

/** A Zod schema and its parts as they are run on JSON: dates and bigints are converted, and marks follow a direction. */
export class WireSchemas {
  readonly root: ZodSchema;
  readonly #copy: (schema: ZodSchema) => ZodSchema;

  constructor(
    readonly written: ZodSchema,
    hidden?: Hidden,
    policy: MarkPolicy = 'refuse',
  ) {
    const marks = hidden && hasMark(written, hidden) ? markChanges(hidden, policy) : undefined;
    this.#copy = wireCopier(marks);
    const root = this.#copy(written);
    const mayNeedHidden = marks && root !== written && (hidden === 'writeOnly' || policy === 'allow');
    this.root = mayNeedHidden ? withFallback(root, wireCopier(undefined)(written)) : root;
  }

  /** What a part of the schema makes of a value. `undefined` where it refuses the value, throws or can't answer at once. */
  parse(part: ZodSchema, value: unknown): { value: unknown } | undefined {
    try {
      const schema = part === this.written ? this.root : this.#copy(part);
      const result = schema._zod.run({ value, issues: [] }, { async: false });
      if (!(result instanceof Promise)) return result.issues.length === 0 ? result : undefined;
      result.catch(() => {});
    } catch {
      // The check of the whole value meets the error again, and reports it.
    }
    return undefined;
  }
}

function wireCopier(marks: Changes | undefined): (schema: ZodSchema) => ZodSchema {
  const withMarks = marks ? copier(marks) : (schema: ZodSchema) => schema;
  const converts = (schema: ZodSchema) => appTypesIn(schema) & (AppType.date | AppType.bigint);
  const copy: (schema: ZodSchema) => ZodSchema = copier({
    property: marks?.property,
    replace: (schema) => (converts(schema) ? takingJson(schema) : withMarks(schema)),
    define: (schema) => ({
      ...marks?.define?.(schema),
      ...(hasAppOutput(schema) ? { out: withMarks(schema._zod.def.out) } : wireDefinition(schema, copy)),
    }),
  });
  return copy;
}
