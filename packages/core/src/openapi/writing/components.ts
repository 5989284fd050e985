import { getOrCreate } from '../../json/get-or-create.js';
import { isPlainObject, type JsonObject } from '../../json/value.js';
import { SchemaDeduplicator } from './deduplicate.js';
import { componentName, Numbering } from './names.js';
import { ComponentRef, InlineRef, PendingSchema } from './pending-schema.js';

const STRUCTURE = ['properties', 'allOf', 'anyOf', 'oneOf'];
const ANNOTATIONS = new Set(['description', 'deprecated']);

/** Turns a tree with pending schemas in it into plain data, and gives the schemas that have become components. */
export function layOut(
  tree: JsonObject,
  alsoNeeded: readonly ComponentRef[],
): { plain: JsonObject; schemas: JsonObject } {
  const uses = countUses([tree, alsoNeeded]);
  const { named, names } = nameEach([...uses.keys()].filter((pending) => isComponent(pending, uses.get(pending) ?? 0)));
  const uriOf = (pending: PendingSchema) => `#/components/schemas/${names.get(pending)}`;

  function plain(value: unknown): unknown {
    if (value instanceof ComponentRef) return uriOf(value.target);
    if (value instanceof PendingSchema) return names.has(value) ? { $ref: uriOf(value) } : plain(value.body);
    if (Array.isArray(value))
      return value.map((item) => (item instanceof PendingSchema ? withoutBoolean(plain(item)) : plain(item)));
    if (!isPlainObject(value)) return value;
    const { $ref, ...rest } = value;
    if ($ref instanceof InlineRef) return inPlace(plain($ref.target), plain(rest) as JsonObject);
    const properties = Object.entries(value).filter(([, property]) => property !== undefined);
    return Object.fromEntries(properties.map(([name, property]) => [name, plain(property)]));
  }

  const sorted = [...named].sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    plain: plain(tree) as JsonObject,
    schemas: Object.fromEntries(sorted.map(([name, { body }]) => [name, plain(body)])),
  };
}

/** Schemas that want one name and say the same share it. `named` has the first of each name. */
function nameEach(components: PendingSchema[]) {
  const [named, names] = [new Map<string, PendingSchema>(), new Map<PendingSchema, string>()];
  const [deduplicator, numbering] = [new SchemaDeduplicator(), new Numbering()];
  const similar = new Map<string, string[]>();
  // Those that are referred to choose first: their names are their authors' own.
  for (const pending of components.sort((a, b) => Number(b.isReferenced) - Number(a.isReferenced))) {
    const wanted = componentName(pending.name);
    const fits = (name: string) => deduplicator.areAlike(named.get(name) ?? pending, pending);
    const earlier = getOrCreate(similar, `${wanted} ${deduplicator.hashOf(pending)}`, () => []);
    const shared = earlier.find(fits);
    const name = shared ?? numbering.next(wanted, fits);
    if (!shared) earlier.push(name);
    if (!named.has(name)) named.set(name, pending);
    names.set(pending, name);
  }
  return { named, names };
}

/** Some tools take no boolean for a schema in a list. */
function withoutBoolean(schema: unknown): unknown {
  return typeof schema === 'boolean' ? (schema ? {} : { not: {} }) : schema;
}

function inPlace(schema: unknown, beside: JsonObject): unknown {
  const names = Object.keys(beside);
  if (names.length === 0) return schema;
  if (isPlainObject(schema) && names.every((name) => ANNOTATIONS.has(name))) return { ...schema, ...beside };
  return { ...beside, allOf: [schema, ...((beside.allOf ?? []) as unknown[])] };
}

function isComponent({ isReferenced, keywords }: PendingSchema, uses: number): boolean {
  const hasStructure = STRUCTURE.some((name) => name in keywords);
  return isReferenced || (keywords.title === undefined ? hasStructure && uses > 1 : hasStructure || uses > 1);
}

/** Counts far enough to tell one use from several, and no further, since a value may contain itself. */
function countUses(tree: unknown): Map<PendingSchema, number> {
  const uses = new Map<PendingSchema, number>();
  const visits = new Map<object, number>();
  const queue = [tree];
  for (const value of queue) {
    if (value instanceof ComponentRef || value instanceof InlineRef) queue.push(value.target);
    else if (value instanceof PendingSchema) {
      if (!uses.has(value)) queue.push(value.body);
      uses.set(value, (uses.get(value) ?? 0) + 1);
    } else if (Array.isArray(value) || isPlainObject(value)) {
      const before = visits.get(value) ?? 0;
      visits.set(value, before + 1);
      if (before < 2) for (const child of Object.values(value)) queue.push(child);
    }
  }
  return uses;
}
