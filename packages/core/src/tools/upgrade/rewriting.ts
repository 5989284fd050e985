import { escapeToken, pointerOf, tokensOf } from '../../json/pointer.js';
import { isObject, isPlainObject, type JsonObject, setProperty } from '../../json/value.js';
import type { Dialect } from '../../schema/dialects/dialect.js';
import { createDialects } from '../../schema/dialects/selection.js';
import { SchemaError } from '../../schema/issue.js';
import type { SchemaLocation } from '../../schema/references/registry.js';
import { splitFragment } from '../../schema/references/uri.js';
import { isStandardSchema } from '../../schema/standard/standard-schema.js';
import { DRAFT_NUMBERS, type TargetName } from './drafts.js';
import { Reference, type ReferenceResolver, Rewritten } from './resolve-references.js';
import { rewriteKeywords } from './rules.js';
import { Subschema } from './subschema.js';
import { isLocal, type SubschemaIndex } from './subschema-index.js';

/** One upgrade of one document. */
export class Rewriting {
  readonly target: Dialect;
  /** The keyword under which the target keeps definitions. */
  readonly definitions: string;
  readonly #rewritten = new Map<string, Rewritten>();
  readonly #needed: SchemaLocation[] = [];

  /** `layoutOf` tells how another document comes out, if it is upgraded too. */
  constructor(
    readonly index: SubschemaIndex,
    readonly to: TargetName,
    readonly resolverOf: (root: SchemaLocation) => ReferenceResolver | undefined = () => undefined,
  ) {
    this.target = createDialects(index.options).named(to);
    this.definitions = DRAFT_NUMBERS[to] >= 2019 ? '$defs' : 'definitions';
  }

  run(): Rewritten {
    const root = this.rewrite(this.locationAt('') as SchemaLocation);
    for (const target of this.#needed) this.#moveToDefinitions(target);
    return root;
  }

  locationAt(pointer: string): SchemaLocation | undefined {
    return this.index.byPointer.get(pointer)?.location;
  }

  isUpgraded(location: SchemaLocation): boolean {
    return isLocal(location) || this.resolverOf(rootOf(location)) !== undefined;
  }

  rewrite(location: SchemaLocation): Rewritten {
    const { schema, pointer } = location;
    const rewritten = new Rewritten(location, schema);
    if (!this.#rewritten.has(pointer)) this.#rewritten.set(pointer, rewritten);
    if (isObject(schema) && !isStandardSchema(schema)) rewriteKeywords(new Subschema(this, rewritten));
    return rewritten;
  }

  /** Copies a value that is no schema, and rewrites the schemas that references find within it. */
  carry(value: unknown, pointer: string, owner: SchemaLocation): unknown {
    const location = this.locationAt(pointer);
    if (location) return this.rewrite(location);
    if (Array.isArray(value)) return value.map((item, index) => this.carry(item, `${pointer}/${index}`, owner));
    return isPlainObject(value) ? this.#carryProperties(value, pointer, owner) : value;
  }

  #carryProperties(object: JsonObject, pointer: string, owner: SchemaLocation): JsonObject {
    const copy: JsonObject = {};
    for (const [name, property] of Object.entries(object)) {
      const isReference = name === '$ref' && typeof property === 'string';
      const below = `${pointer}/${escapeToken(name)}`;
      setProperty(copy, name, isReference ? this.#retarget(owner, property) : this.carry(property, below, owner));
    }
    return copy;
  }

  /** A reference that a result depends on: its target is kept, even where the keyword that held it is not. */
  refer(from: SchemaLocation, written: string): Reference | string {
    const reference = this.#retarget(from, written, true);
    if (reference instanceof Reference) this.#needed.push(reference.base, reference.target);
    return reference;
  }

  #retarget(from: SchemaLocation, written: string, isNeeded = false): Reference | string {
    const { registry } = this.index;
    const [uri, fragment] = splitFragment(written);
    const [base, target] = [registry.resolve(from, uri), registry.resolve(from, written)];
    if (typeof base === 'string' || typeof target === 'string') return written;
    if (isLocal(target)) return new Reference(written, base, target);
    const root = rootOf(target);
    const resolver = this.resolverOf(root);
    if (resolver) {
      const relative = ({ pointer }: SchemaLocation) => pointer.slice(root.pointer.length);
      const spelt = resolver.spell(written, relative(base), relative(target));
      if (spelt !== undefined || !isNeeded) return spelt ?? written;
      throw new SchemaError(
        'Its own document does not use this as a schema, so it would not be upgraded. Move it into "definitions".',
        target.pointer,
      );
    }
    const isDotted = from.dialect.dotFragments && /^(?!\/).*\./.test(fragment) && !base.resource.anchors.has(fragment);
    return isDotted ? `${uri}#${pointerOf(fragment.replace(/^\./, '').split('.'))}` : written;
  }

  /** Makes a definition of a target that has no place left, in the resource that it belongs to. */
  #moveToDefinitions(target: SchemaLocation): Rewritten {
    const known = this.#rewritten.get(target.pointer);
    if (known) return known;
    const { root } = target.resource;
    const owner = root.pointer === target.pointer ? (target.parent as SchemaLocation).resource.root : root;
    const home = this.#moveToDefinitions(owner);
    if (this.#rewritten.has(target.pointer)) return this.#moveToDefinitions(target);
    const body = home.body as JsonObject;
    body[this.definitions] ??= {};
    const definitions = body[this.definitions] as JsonObject;
    const rewritten = this.rewrite(target);
    setProperty(definitions, freeName(target.pointer, definitions), rewritten);
    return rewritten;
  }
}

function rootOf(location: SchemaLocation): SchemaLocation {
  return location.parent ? rootOf(location.parent) : location;
}

function freeName(pointer: string, taken: JsonObject): string {
  const wanted = tokensOf(pointer)?.findLast((token) => !/^\d+$/.test(token)) || 'schema';
  let name = wanted;
  for (let count = 2; Object.hasOwn(taken, name); count++) name = `${wanted}${count}`;
  return name;
}
