import { getOrCreate } from '../../json/get-or-create.js';
import { everyBranch } from '../../schema/analysis/walk.js';
import { allOf, keywordsOf, reachedFrom } from './pending-schema.js';

export interface Properties {
  schemas: Map<string, unknown>;
  required: Set<string>;
  /** The object schema says more than `schemas` and `required` do. */
  saysMore: boolean;
}

const COVERED_KEYWORDS = new Set([
  'type',
  'properties',
  'required',
  '$ref',
  'allOf',
  'title',
  'description',
  '$comment',
  'examples',
]);

/** The properties of an object schema, one by one. Those of a union's branches and of conditions are optional. */
export function propertiesOf(schema: unknown): Properties {
  const certain = reachedFrom(schema);
  const possible = reachedFrom(schema, everyBranch);
  const schemas = new Map<string, unknown>();
  for (const [name, all] of byName(certain)) schemas.set(name, allOf(all));
  for (const [name, some] of byName(possible)) {
    if (!schemas.has(name)) schemas.set(name, some.length === 1 ? some[0] : { anyOf: some });
  }
  const required = new Set(certain.flatMap(({ required }) => (required ?? []) as string[]));
  for (const name of required) if (!schemas.has(name)) schemas.set(name, {});
  const saysMore = certain.some((keywords) => Object.keys(keywords).some((name) => !COVERED_KEYWORDS.has(name)));
  return { schemas, required, saysMore };
}

function byName(owners: readonly unknown[]): Map<string, unknown[]> {
  const found = new Map<string, unknown[]>();
  for (const owner of owners) {
    for (const [name, schema] of Object.entries(keywordsOf(owner).properties ?? {})) {
      getOrCreate(found, name, () => []).push(schema);
    }
  }
  return found;
}
