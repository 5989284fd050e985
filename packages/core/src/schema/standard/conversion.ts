import { getOrCreate } from '../../json/get-or-create.js';
import { outlineOf } from './outlines/outline.js';
import type { Purpose, StandardSchema } from './standard-schema.js';
import { isZod } from './zod/internals.js';
import { zodJsonSchema } from './zod/json-schema.js';

/** ArkType and Valibot throw on what JSON Schema lacks, such as a Date or `trim`, unless told to leave it open. */
const LENIENT = { unrepresentable: 'any', errorMode: 'ignore', fallback: ({ base }: { base: unknown }) => base };

const converted: Record<Purpose, WeakMap<StandardSchema, object | undefined>> = {
  check: new WeakMap(),
  patch: new WeakMap(),
  document: new WeakMap(),
};

/** The 2020-12 form of what a Standard Schema takes, where it offers one. Callers share it, so they must not change it. */
export function jsonSchemaOf(schema: StandardSchema, purpose: Purpose = 'check'): object | undefined {
  try {
    if (isZod(schema)) return getOrCreate(converted[purpose], schema, () => zodJsonSchema(schema, purpose));
    return getOrCreate(converted.check, schema, () =>
      schema['~standard'].jsonSchema?.input({ target: 'draft-2020-12', libraryOptions: LENIENT }),
    );
  } catch {
    return undefined;
  }
}

/** A JSON Schema that says which properties a Standard Schema declares and marks, and whether it says so of all. */
export function structureOf(schema: StandardSchema): { schema: object; isComplete: boolean } | undefined {
  const jsonSchema = jsonSchemaOf(schema);
  const outline = jsonSchema && schema['~standard'].vendor !== 'joi' ? undefined : outlineOf(schema);
  const hasMarks = outline && /"(?:read|write)Only":true/.test(JSON.stringify(outline.schema));
  if (!jsonSchema) return outline;
  if (!hasMarks) return { schema: jsonSchema, isComplete: true };
  // The outline gets an id, so that its references stay within it.
  const marks = { $id: 'urn:routepact:outline', ...outline.schema };
  const { allOf = [] } = jsonSchema as { allOf?: unknown[] };
  return { ...outline, schema: { ...jsonSchema, allOf: [...allOf, marks] } };
}
