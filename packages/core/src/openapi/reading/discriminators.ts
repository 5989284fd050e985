import { getOrCreate } from '../../json/get-or-create.js';
import { isObject } from '../../json/value.js';
import { hasUnion } from '../../schema/keywords/inheritance.js';
import { SourceError } from '../source-file.js';
import type { DocumentCursor } from './cursor.js';
import { DocumentError } from './diagnostics.js';
import type { SchemaEdit } from './schema-edit.js';
import type { Sources } from './sources.js';

/** A schema that the document names, and where it is written out. */
type Named = [name: string, place: DocumentCursor];

const ALIAS_PROPERTY = /^(?:\$ref$|title$|summary$|description$|x-)/;

/** Gives each `discriminator` a mapping that the compiler can follow, in whichever files its schemas stand. */
export class Discriminators {
  /** Some entry of a mapping was left for the compiler to find or report. */
  hasLooseMapping = false;
  readonly #containers = new Set<unknown>();
  #kin: { names: Map<unknown, string>; subtypes: Map<unknown, Named[]> } | undefined;

  /** `reach` is told of each schema that a tag may choose. */
  constructor(
    readonly sources: Sources,
    readonly reach: (place: DocumentCursor) => void,
  ) {}

  mend(draft: SchemaEdit): void {
    const { place, schema } = draft;
    const given = place.at('discriminator');
    if (given.get('defaultMapping') !== undefined) {
      const message = '"defaultMapping" is not supported; the tag does not choose a schema here.';
      draft.repair('discriminator', undefined, message);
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
    const propertyName = place.text('discriminator') ?? given.text('propertyName');
    if (inherits) this.#reachNeighbours(place.parent);
    if (inherits && propertyName !== undefined) this.#addScattered(place, propertyName, mapping);
    if (mapping.size === 0) return;
    const properties = isObject(given.value) ? given.value : { propertyName };
    draft.set('discriminator', { ...properties, mapping: Object.fromEntries(mapping) });
  }

  /** Where the schema behind an entry of `allOf` is written out, if it has a discriminator. */
  baseBehind(entry: DocumentCursor): DocumentCursor | undefined {
    if (entry.parent?.token !== 'allOf') return undefined;
    const base = this.#writtenOut(entry);
    return base === entry || base.get('discriminator') === undefined ? undefined : base;
  }

  /** So it is with a base whose union was empty, and with one that was first met elsewhere, through a YAML alias. */
  hasUnseenSubtypes(place: DocumentCursor, mended: unknown): boolean {
    const inherits = isObject(mended) && mended.discriminator !== undefined && !hasUnion(mended);
    return inherits && !this.#containers.has(place.parent?.value);
  }

  /** The compiler looks for subtypes among the neighbours, though nothing may refer to them. */
  #reachNeighbours(container: DocumentCursor | undefined): void {
    if (!container || this.#containers.has(container.value)) return;
    this.#containers.add(container.value);
    for (const [, neighbour] of container.properties()) if (neighbour.get('allOf')) this.reach(neighbour);
  }

  /** A family that is spread over files has no neighbours, and its names stand in the document. */
  #addScattered(base: DocumentCursor, tag: string, mapping: Map<string, string>): void {
    const family = this.#familyOf(base);
    if (family.length < 2 || family.every(([, { source }]) => source === this.sources.root.source)) return;
    const mapped = new Set(mapping.values());
    for (const [name, place] of family) {
      if (mapped.has(place.reference)) continue;
      const own = place === base ? [] : constantsOf(place, tag);
      for (const value of own.length === 0 || own.includes(name) ? [name] : own) {
        if (value !== '' && !mapping.has(value)) mapping.set(value, place.reference);
      }
      this.reach(place);
    }
  }

  /** The base, and the named schemas that extend it at any remove. */
  #familyOf(base: DocumentCursor): Named[] {
    this.#kin ??= this.#survey();
    const family = new Map<unknown, Named>([[base.value, [this.#kin.names.get(base.value) ?? '', base]]]);
    for (const value of family.keys()) {
      for (const subtype of this.#kin.subtypes.get(value) ?? []) family.set(subtype[1].value, subtype);
    }
    return [...family.values()];
  }

  #survey() {
    const [names, subtypes] = [new Map<unknown, string>(), new Map<unknown, Named[]>()];
    for (const [name, entry] of this.#namedSchemas().flatMap((container) => container.properties())) {
      const place = this.#writtenOut(entry);
      // Of several names, that of the place itself counts.
      if (names.has(place.value) && place !== entry) continue;
      names.set(place.value, name);
      for (const parent of place.at('allOf').items()) {
        getOrCreate(subtypes, this.#writtenOut(parent).value, () => []).push([name, place]);
      }
    }
    return { names, subtypes };
  }

  #namedSchemas(): DocumentCursor[] {
    const { root } = this.sources;
    const containers = [this.#writtenOut(root.at('components')).at('schemas'), root.at('definitions')];
    return containers.map((container) => this.#writtenOut(container));
  }

  /** A name in the document's schemas, or a reference. One that leads nowhere is left for the compiler to report. */
  #mapped(entry: DocumentCursor, inherits: boolean): string {
    const text = `${entry.value}`;
    const named = this.#namedSchemas()
      .map((container) => container.at(text))
      .find((place) => !place.isAbsent);
    const found = named ?? (/^[\w-]+$/.test(text) ? undefined : this.#target(entry, text));
    this.hasLooseMapping ||= !found;
    if (!found) return text;
    const target = inherits ? this.#writtenOut(found) : found;
    this.reach(target);
    return target.reference;
  }

  /** Past every object that holds a `$ref` and no rule of its own. */
  #writtenOut(start: DocumentCursor): DocumentCursor {
    const seen = new Set<unknown>();
    let place = start;
    while (!seen.has(place.value)) {
      seen.add(place.value);
      const reference = place.get('$ref');
      if (typeof reference !== 'string' || !place.properties().every(([name]) => ALIAS_PROPERTY.test(name))) break;
      place = this.#target(place.at('$ref'), reference) ?? place;
    }
    return place;
  }

  #target(from: DocumentCursor, reference: string): DocumentCursor | undefined {
    try {
      const target = this.sources.resolve(from, reference);
      return typeof target === 'string' ? undefined : target;
    } catch (error) {
      // A file that no operation needs may be missing or broken.
      if (error instanceof DocumentError || error instanceof SourceError) return undefined;
      throw error;
    }
  }
}

/** The values that a schema itself sets for its tag. */
function constantsOf(schema: DocumentCursor, tag: string): string[] {
  return [schema, ...schema.at('allOf').items()]
    .map((part) => part.at('properties').at(tag))
    .flatMap((property) => [...property.at('const').texts(), ...property.at('enum').texts()]);
}
