// How a few values are written depends on their schema: a Date may be a day, and a bigint may be text. schema/analysis
// answers such questions for a compiled schema, but the compiler is too large for a browser.
import { jsonSchemaOf, resolve } from '../contract/streams/text-fields.js';
import type { JsonObject } from '../json/value.js';

// biome-ignore lint/suspicious/noExplicitAny: schemas of any dialect and library, of which a few keywords are read
type Loose = any;

/** The names and indexes that lead to a value from the argument of a call. The first is that of its part. */
export type Place = readonly string[];

/** The operands that a keyword has in the subschemas that may apply at a place, with lists spread. */
export type Outline = (place: Place, keyword: string) => unknown[];

/** `schemas` holds the documents that a `$ref` may lead to. */
export function outlineOf(schema: unknown, schemas: JsonObject): Outline {
  return (place, keyword) => {
    /** `open` ends a loop of references. */
    function find(given: Loose, root: Loose, depth: number, open: unknown[]): unknown[] {
      if (!given || open.includes(given)) return [];
      const here = (inner: Loose, innerRoot = root) => find(inner, innerRoot, depth, [...open, given]);
      if (given['~standard']) return here(jsonSchemaOf(given), jsonSchemaOf(given));
      const { $ref, allOf, anyOf, oneOf, then, properties, additionalProperties, prefixItems, items } = given;
      const key = place[depth];
      const child =
        properties?.[key] ?? prefixItems?.[key] ?? (Array.isArray(items) ? items[+key] : items) ?? additionalProperties;
      return [
        depth < place.length ? find(child, root, depth + 1, []) : (given[keyword] ?? []),
        typeof $ref === 'string' ? here(...resolve($ref, root, schemas)) : [],
        ...[allOf, anyOf, oneOf, then, given.else].flat().map((inner) => here(inner)),
      ].flat();
    }
    return find(schema, schema, 1, []);
  };
}
