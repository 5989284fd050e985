import { getOrCreate } from '../../json/get-or-create.js';
import { childOf, tokensOf } from '../../json/pointer.js';
import { isObject, type JsonObject } from '../../json/value.js';
import type { KeywordContext } from '../lowering/keyword-context.js';
import type { Lowering } from '../lowering/lowering.js';
import type { SchemaLocation } from '../references/registry.js';

export const hasUnion = (schema: JsonObject): boolean => schema[unionKeyword(schema)] !== undefined;
export const unionKeyword = (schema: JsonObject): string => (schema.oneOf === undefined ? 'anyOf' : 'oneOf');

const CONTAINERS = ['#/components/schemas', '#/$defs', '#/definitions'];

/**
 * Each entry of a discriminator's `mapping` with its target, or the reason why it has none. A target is a reference,
 * or the name of a schema in the same container.
 */
export function mappingAt(
  base: SchemaLocation,
  { registry }: Lowering,
): [value: string, target: SchemaLocation | string][] {
  const mapping = childOf(childOf(base.schema, 'discriminator'), 'mapping');
  // Pydantic writes a nested union out in place of a reference. Its branches carry the tag themselves.
  const entries = Object.entries(isObject(mapping) ? mapping : {}).filter(([, target]) => !isObject(target));
  return entries.map(([value, target]) => {
    if (Array.isArray(target)) return [value, 'it is a list'];
    const references = /^[\w.-]+$/.test(`${target}`) ? CONTAINERS.map((container) => `${container}/${target}`) : [];
    const found = [...references, `${target}`].map((reference) => registry.resolve(base, reference));
    return [value, found.find(isLocation) ?? found[found.length - 1]];
  });
}

/** A schema that extends another often has its own keywords, the discriminator too, in an entry of its `allOf`. */
export function ownerOf({ pointer }: SchemaLocation): string {
  return pointer.replace(/(?:\/allOf\/\d+)+$/, '');
}

/** The mapped schemas, and those in the same container that extend `base` at any remove. */
export function subtypesOf(base: SchemaLocation, lowering: Lowering): SchemaLocation[] {
  return lowering.once(`heirs ${base.pointer}`, () => {
    const family = new Map([[base.pointer, base]]);
    const mapped = mappingAt(base, lowering).map(([, target]) => target);
    for (const target of mapped.filter(isLocation)) {
      if (target.pointer !== ownerOf(base)) family.set(target.pointer, target);
    }
    const children = new Map<string, SchemaLocation[]>();
    for (const subtype of neighboursOf(base, lowering)) {
      for (const { pointer } of referencesIn(subtype, 'allOf', lowering))
        getOrCreate(children, pointer, () => []).push(subtype);
    }
    for (const pointer of family.keys())
      for (const subtype of children.get(pointer) ?? []) family.set(subtype.pointer, subtype);
    return [...family.values()].slice(1);
  });
}

/**
 * The pointers of the keywords in `target` that the `$ref` at `context` does not take over. A subtype takes its
 * parent's rules, but must not be sent back to itself by its discriminator.
 */
export function keywordsNotInherited(target: SchemaLocation, { location, lowering }: KeywordContext): string[] {
  const { schema } = target;
  if (!isObject(schema) || (schema.discriminator === undefined && schema.allOf === undefined)) return [];
  const bases = lowering.once(`bases ${target.pointer}`, () => basesIn(target, lowering));
  return bases
    .filter((base) => lineageOf(base, lowering).has(location.pointer))
    .flatMap(({ schema, pointer }) => {
      const union = hasUnion(schema as JsonObject) ? [unionKeyword(schema as JsonObject)] : [];
      return ['discriminator', ...union].map((keyword) => `${pointer}/${keyword}`);
    });
}

/** The pointers of the discriminators in `subtype` that map `base` in turn, as where each subtype repeats the whole mapping. */
export function discriminatorsLeadingBack(subtype: SchemaLocation, base: SchemaLocation, lowering: Lowering): string[] {
  const owner = ownerOf(base);
  return basesIn(subtype, lowering)
    .filter((inner) => !hasUnion(inner.schema as JsonObject))
    .filter((inner) => subtypesOf(inner, lowering).some(({ pointer }) => pointer === owner))
    .map(({ pointer }) => `${pointer}/discriminator`);
}

function basesIn(schema: SchemaLocation, lowering: Lowering): SchemaLocation[] {
  const inner = entriesOf(schema, 'allOf', lowering).flatMap((entry) => basesIn(entry, lowering));
  return childOf(schema.schema, 'discriminator') === undefined ? inner : [schema, ...inner];
}

/** The pointers of the schemas that a discriminator can choose, and of all that they extend on the way back to it. */
function lineageOf(base: SchemaLocation, lowering: Lowering): ReadonlySet<string> {
  return lowering.once(`lineage ${base.pointer}`, () => {
    const lineage = new Map(chosenBy(base, lowering).map((subtype) => [subtype.pointer, subtype]));
    // A subtype's own discriminator may pass the value on, to a schema that extends `base` as well.
    for (const subtype of lineage.values()) {
      for (const next of basesIn(subtype, lowering).flatMap((inner) => chosenBy(inner, lowering))) {
        if (next.pointer !== base.pointer && next.pointer !== ownerOf(base)) lineage.set(next.pointer, next);
      }
    }
    for (const subtype of lineage.values()) {
      for (const part of [...entriesOf(subtype, 'allOf', lowering), ...targetOf(subtype, lowering)]) {
        if (part.pointer !== base.pointer && part.pointer !== ownerOf(base)) lineage.set(part.pointer, part);
      }
    }
    return new Set(lineage.keys());
  });
}

function chosenBy(base: SchemaLocation, lowering: Lowering): SchemaLocation[] {
  const schema = base.schema as JsonObject;
  return hasUnion(schema) ? referencesIn(base, unionKeyword(schema), lowering) : subtypesOf(base, lowering);
}

function entriesOf(owner: SchemaLocation, keyword: string, { registry }: Lowering): SchemaLocation[] {
  const entries = childOf(owner.schema, keyword);
  return Array.isArray(entries) ? entries.map((entry, index) => registry.descend(owner, entry, [keyword, index])) : [];
}

function targetOf(location: SchemaLocation, { registry }: Lowering): SchemaLocation[] {
  const reference = childOf(location.schema, '$ref');
  return typeof reference === 'string' ? [registry.resolve(location, reference)].filter(isLocation) : [];
}

/** The targets of the `$ref`s in a list of subschemas. */
function referencesIn(owner: SchemaLocation, keyword: string, lowering: Lowering): SchemaLocation[] {
  return entriesOf(owner, keyword, lowering).flatMap((entry) => targetOf(entry, lowering));
}

function neighboursOf({ parent, pointer }: SchemaLocation, { registry }: Lowering): SchemaLocation[] {
  if (!parent) return [];
  // A location's parent is the container, or the subschema that holds the container.
  const toContainer = tokensOf(pointer.slice(parent.pointer.length))?.slice(0, -1) ?? [];
  const container = toContainer.reduce(childOf, parent.schema);
  if (!isObject(container) || !/\/(?:schemas|\$defs|definitions)\/[^/]*$/.test(pointer)) return [];
  return Object.keys(container)
    .filter((name) => childOf(container[name], 'allOf') !== undefined)
    .map((name) => registry.descend(parent, container[name], [...toContainer, name]));
}

function isLocation(found: SchemaLocation | string): found is SchemaLocation {
  return typeof found !== 'string';
}
