import type { Node } from '../plan/node.js';
import type { Resource, SchemaLocation } from '../references/registry.js';

/**
 * What a subschema's meaning depends on, besides its text. It is lowered once for each scope that reaches it, which
 * resolves `$dynamicRef` at compile time: no back end has to track a dynamic scope.
 */
export class Scope {
  readonly nodes = new Map<string, Node>();
  /** The outermost declaration of each dynamic anchor on the way here. */
  readonly anchors: ReadonlyMap<string, SchemaLocation>;
  /** Within `if` or `not`, where `requireAll` does not reach. */
  readonly inCondition: boolean;
  readonly #family: Map<string, Scope>;

  constructor(anchors = new Map<string, SchemaLocation>(), inCondition = false, family = new Map<string, Scope>()) {
    this.anchors = anchors;
    this.inCondition = inCondition;
    this.#family = family;
  }

  entering(resource: Resource): Scope {
    if (resource.dynamicAnchors.size === 0) return this;
    const anchors = new Map([...resource.dynamicAnchors, ...this.anchors]);
    return anchors.size === this.anchors.size ? this : this.#variant(anchors, this.inCondition);
  }

  asCondition(): Scope {
    return this.inCondition ? this : this.#variant(new Map(this.anchors), true);
  }

  #variant(anchors: Map<string, SchemaLocation>, inCondition: boolean): Scope {
    const key = JSON.stringify([inCondition, [...anchors.values()].map(({ pointer }) => pointer).sort()]);
    const scope = this.#family.get(key) ?? new Scope(anchors, inCondition, this.#family);
    this.#family.set(key, scope);
    return scope;
  }
}
