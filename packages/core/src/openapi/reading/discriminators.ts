import { getOrCreate } from '../../json/get-or-create.js';
import { isObject } from '../../json/value.js';
import { hasUnion } from '../../schema/keywords/inheritance.js';
import type { DocumentCursor } from './cursor.js';
import { ifReadable } from './diagnostics.js';
import type { SchemaEdit } from './schema-edit.js';
import type { Sources } from './sources.js';

/** A schema that the document names, and where it is written out. */
type Named = [name: string, cursor: DocumentCursor];

const ALIAS_PROPERTY = /^(?:\$ref$|title$|summary$|description$|x-)/;

/** Gives each `discriminator` a mapping that the compiler can follow, in whichever files its schemas stand. */
export class Discriminators {
  /** Some entry of a mapping was left for the compiler to find or report. */
  hasUnresolvedMapping = false;
  readonly #containers = new Set<unknown>();
  #hierarchy: { names: Map<unknown, string>; subtypes: Map<unknown, Named[]> } | undefined;

  /** `reach` is told of each schema that a tag may choose. */
  constructor(
    readonly sources: Sources,
    readonly reach: (cursor: DocumentCursor) => void,
  ) {}

  normalise(edit: SchemaEdit): void {
    const { cursor, schema } = edit;
    const given = cursor.at('discriminator');
    if (given.get('defaultMapping') !== undefined) {
      const message = '"defaultMapping" is not supported; the tag does not choose a schema here.';
      edit.repair('discriminator', undefined, message);
      return;
    }
    const inherits = !hasUnion(schema);
    const mapping = new Map(
      given
        .at('mapping')
        .properties()
        .map(([tag, entry]) => [tag, this.#mapped(entry, inherits)]),
    );
    // Swagger 2.0 gives just the name.
    const propertyName = cursor.text('discriminator') ?? given.text('propertyName');
    if (inherits) this.#reachNeighbours(cursor.parent);
    if (inherits && propertyName !== undefined) this.#addScattered(cursor, propertyName, mapping);
    if (mapping.size === 0) return;
    const properties = isObject(given.value) ? given.value : { propertyName };
    edit.set('discriminator', { ...properties, mapping: Object.fromEntries(mapping) });
  }

  /** Where the schema behind an entry of `allOf` is written out, if it has a discriminator. */
  baseBehind(entry: DocumentCursor): DocumentCursor | undefined {
    if (entry.parent?.token !== 'allOf') return undefined;
    const base = this.#definitionOf(entry);
    return base === entry || base.get('discriminator') === undefined ? undefined : base;
  }

  /** True for a base whose union was empty, and for one that was first met elsewhere, through a YAML alias. */
  hasUnseenSubtypes(cursor: DocumentCursor, normalised: unknown): boolean {
    const inherits = isObject(normalised) && normalised.discriminator !== undefined && !hasUnion(normalised);
    return inherits && !this.#containers.has(cursor.parent?.value);
  }

  /** The compiler looks for subtypes among the neighbours, though nothing may refer to them. */
  #reachNeighbours(container: DocumentCursor | undefined): void {
    if (!container || this.#containers.has(container.value)) return;
    this.#containers.add(container.value);
    for (const [, neighbour] of container.properties()) if (neighbour.get('allOf')) this.reach(neighbour);
  }

  /** Subtypes in other files are not beside their base, so they are mapped by their names in the document. */
  #addScattered(base: DocumentCursor, tag: string, mapping: Map<string, string>): void {
    const family = this.#familyOf(base);
    if (family.length < 2 || family.every(([, { source }]) => source === this.sources.root.source)) return;
    const mapped = new Set(mapping.values());
    for (const [name, cursor] of family) {
      if (mapped.has(cursor.reference)) continue;
      const own = cursor === base ? [] : constantsOf(cursor, tag);
      for (const value of own.length === 0 || own.includes(name) ? [name] : own) {
        if (value !== '' && !mapping.has(value)) mapping.set(value, cursor.reference);
      }
      this.reach(cursor);
    }
  }

  /** The base, and the named schemas that extend it at any remove. */
  #familyOf(base: DocumentCursor): Named[] {
    this.#hierarchy ??= this.#indexHierarchy();
    const family = new Map<unknown, Named>([[base.value, [this.#hierarchy.names.get(base.value) ?? '', base]]]);
    for (const value of family.keys()) {
      for (const subtype of this.#hierarchy.subtypes.get(value) ?? []) family.set(subtype[1].value, subtype);
    }
    return [...family.values()];
  }

  #indexHierarchy() {
    const [names, subtypes] = [new Map<unknown, string>(), new Map<unknown, Named[]>()];
    for (const [name, entry] of this.#namedSchemas().flatMap((container) => container.properties())) {
      const cursor = this.#definitionOf(entry);
      // Of several names, that of the place itself counts.
      if (names.has(cursor.value) && cursor !== entry) continue;
      names.set(cursor.value, name);
      for (const parent of cursor.at('allOf').items()) {
        getOrCreate(subtypes, this.#definitionOf(parent).value, () => []).push([name, cursor]);
      }
    }
    return { names, subtypes };
  }

  #namedSchemas(): DocumentCursor[] {
    const { root } = this.sources;
    const containers = [this.#definitionOf(root.at('components')).at('schemas'), root.at('definitions')];
    return containers.map((container) => this.#definitionOf(container));
  }

  /** A name in the document's schemas, or a reference. One that leads nowhere is left for the compiler to report. */
  #mapped(entry: DocumentCursor, inherits: boolean): string {
    const text = `${entry.value}`;
    const named = this.#namedSchemas()
      .map((container) => container.at(text))
      .find((cursor) => !cursor.isAbsent);
    const found = named ?? (/^[\w-]+$/.test(text) ? undefined : this.#target(entry, text));
    this.hasUnresolvedMapping ||= !found;
    if (!found) return text;
    const target = inherits ? this.#definitionOf(found) : found;
    this.reach(target);
    return target.reference;
  }

  /** Follows `$ref` through every object that has no rule of its own. */
  #definitionOf(start: DocumentCursor): DocumentCursor {
    const seen = new Set<unknown>();
    let cursor = start;
    while (!seen.has(cursor.value)) {
      seen.add(cursor.value);
      const reference = cursor.get('$ref');
      if (typeof reference !== 'string' || !cursor.properties().every(([name]) => ALIAS_PROPERTY.test(name))) break;
      cursor = this.#target(cursor.at('$ref'), reference) ?? cursor;
    }
    return cursor;
  }

  #target(from: DocumentCursor, reference: string): DocumentCursor | undefined {
    const target = ifReadable(() => this.sources.resolve(from, reference));
    return typeof target === 'string' ? undefined : target;
  }
}

/** The values that a schema itself sets for its tag. */
function constantsOf(schema: DocumentCursor, tag: string): string[] {
  return [schema, ...schema.at('allOf').items()]
    .map((part) => part.at('properties').at(tag))
    .flatMap((property) => [...property.at('const').texts(), ...property.at('enum').texts()]);
}
