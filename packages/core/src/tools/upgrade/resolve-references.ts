import { pointerOf, pointer as pointers, type Token } from '../../json/pointer.js';
import { isPlainObject, type JsonObject, setProperty } from '../../json/value.js';
import type { SchemaLocation } from '../../schema/references/registry.js';
import { splitFragment } from '../../schema/references/uri.js';
import { isStandardSchema } from '../../schema/standard/standard-schema.js';

/** A subschema in its new form, which remembers where it came from until its new place is known. */
export class Rewritten {
  /** The anchors that it still declares. */
  readonly anchors = new Set<string>();

  constructor(
    readonly location: SchemaLocation,
    public body: unknown,
  ) {}
}

/** A reference within the document. `base` is the schema that its URI names, without the fragment. */
export class Reference {
  constructor(
    readonly written: string,
    readonly base: SchemaLocation,
    readonly target: SchemaLocation,
  ) {}
}

/** Turns a tree with `Rewritten` and `Reference` in it into plain data, with each reference led to its target. */
export class ReferenceResolver {
  readonly document: unknown;
  readonly #placed = new Map<string, { path: Token[]; anchors: ReadonlySet<string> }>();
  readonly #path: Token[] = [];
  readonly #references: [holder: JsonObject, name: string, Reference][] = [];

  constructor(root: Rewritten) {
    this.document = this.#plain(root);
    for (const [holder, name, { written, base, target }] of this.#references) {
      setProperty(holder, name, this.spell(written, base.pointer, target.pointer) ?? written);
    }
  }

  #plain(value: unknown): unknown {
    if (value instanceof Rewritten) {
      const { location, anchors, body } = value;
      if (!this.#placed.has(location.pointer)) this.#placed.set(location.pointer, { path: [...this.#path], anchors });
      return this.#plain(body);
    }
    if (Array.isArray(value)) return value.map((item, index) => this.#below(item, index));
    if (!isPlainObject(value) || isStandardSchema(value)) return value;
    const copy: JsonObject = {};
    for (const [name, property] of Object.entries(value)) {
      if (property instanceof Reference) this.#references.push([copy, name, property]);
      setProperty(copy, name, this.#below(property, name));
    }
    return copy;
  }

  #below(value: unknown, token: Token): unknown {
    this.#path.push(token);
    const plain = this.#plain(value);
    this.#path.pop();
    return plain;
  }

  /** A reference as it must read now; `undefined` where its target is gone, or was not known for a schema. */
  spell(written: string, base: string, target: string): string | undefined {
    const [from, to] = [this.#placed.get(base), this.#placed.get(target)];
    const [uri, fragment] = splitFragment(written);
    if (!from || !to) return undefined;
    if (to.anchors.has(fragment)) return written;
    const path = to.path.slice(from.path.length);
    const isUnmoved = fragment === pointerOf(path) && !fragment.includes('%');
    return isUnmoved ? written : uri + pointers.format(path, { fragment: true });
  }
}
