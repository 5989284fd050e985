import { getOrCreate } from '../../../json/get-or-create.js';
import type { ZodSchema } from './internals.js';
import { partsOf } from './rebuild.js';

/** The schemas whose output is no JSON, but has a form on the wire. As bits, so that a set of them is one number. */
export const AppType = { date: 1, bigint: 2, codec: 4 } as const;

/** A bit of `AppType`, or 0. */
export function appTypeOf({ _zod: { def, bag, values } }: ZodSchema): number {
  if (def.type === 'date' || (def.type === 'custom' && bag.Class === Date)) return AppType.date;
  if (def.type === 'bigint') return AppType.bigint;
  if (def.type === 'literal' && [...(values ?? [])].some((value) => typeof value === 'bigint')) return AppType.bigint;
  return def.reverseTransform ? AppType.codec : 0;
}

const held = new WeakMap<ZodSchema, number>();

/** The bits of `AppType` found in a schema at any depth. */
export function appTypesIn(root: ZodSchema): number {
  return held.get(root) ?? getOrCreate(held, root, () => searchAppTypes(root));
}

function searchAppTypes(root: ZodSchema): number {
  const found = new Set([root]);
  let types = 0;
  for (const schema of found) {
    types |= appTypeOf(schema);
    for (const part of partsOf(schema)) found.add(part);
  }
  return types;
}

/** A `z.codec`, or a pipe that ends in one. Both can be run backwards. */
export function isCodec({ _zod: { def } }: ZodSchema): boolean {
  if (def.type !== 'pipe' || def.reverseTransform) return def.type === 'pipe';
  return def.in._zod.def.type !== 'transform' && isCodec(def.out);
}

/** A date or bigint that Zod itself does not make from JSON, as it does under `z.coerce`. */
export function needsConversion(schema: ZodSchema): boolean {
  return (appTypeOf(schema) & (AppType.date | AppType.bigint)) !== 0 && !schema._zod.def.coerce;
}
