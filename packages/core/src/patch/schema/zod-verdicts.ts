import { applicableSchemas, childSchemas, everyOption } from '../../schema/standard/zod/applicable.js';
import { isPreprocess, type ZodSchema } from '../../schema/standard/zod/internals.js';
import type { WireSchemas } from '../../schema/standard/zod/wire-schemas.js';

/**
 * Whether Zod may accept a value at this path, in some resource. Its JSON Schema refuses more than it does: that knows
 * nothing of `trim`, `catch` or `coerce`, and has its own idea of a length, a URL or a multiple.
 */
export function zodMayAccept(zod: WireSchemas, path: readonly string[], value: unknown): boolean {
  let schemas: readonly ZodSchema[] = [zod.written];
  for (const token of path) {
    const parents = applicableSchemas(schemas, everyOption, overrulesChildren);
    if (parents.some(overrulesChildren)) return true;
    schemas = childSchemas(parents, token);
  }
  return schemas.some((schema) => (value !== undefined || mayBeAbsent(schema)) && zod.parse(schema, value));
}

function overrulesChildren(schema: ZodSchema): boolean {
  return schema._zod.def.type === 'catch' || isPreprocess(schema);
}

/** Since Zod 4.4, taking `undefined` is not enough for a property to be left out. */
function mayBeAbsent({ _zod: { optin, version } }: ZodSchema): boolean {
  return optin !== undefined || version.minor < 4;
}
