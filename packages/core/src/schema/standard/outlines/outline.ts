import { getOrCreate } from '../../../json/get-or-create.js';
import type { StandardSchema } from '../standard-schema.js';
import { describeEffect } from './effect.js';
import { describeJoi } from './joi.js';
import { type Outline, outlineBy } from './outliner.js';
import { describeValibot } from './valibot.js';
import { describeYup } from './yup.js';
import { describeZod3 } from './zod3.js';

const BY_VENDOR = new Map<string, (schema: never) => Outline>([
  ['zod', (schema) => outlineBy(describeZod3, schema)],
  ['valibot', (schema) => outlineBy(describeValibot, schema)],
  ['yup', (schema) => outlineBy(describeYup, schema)],
  ['effect', ({ ast }) => outlineBy(describeEffect, ast)],
  ['joi', (schema: { describe(): never }) => outlineBy(describeJoi, schema.describe())],
]);

const outlines = new WeakMap<StandardSchema, Outline>();

/** `undefined` for a library, or a version of one, whose schemas we can't read. */
export function outlineOf(schema: StandardSchema): Outline | undefined {
  const read = BY_VENDOR.get(schema['~standard'].vendor);
  try {
    return read && getOrCreate(outlines, schema, () => read(schema as never));
  } catch {
    return undefined;
  }
}
