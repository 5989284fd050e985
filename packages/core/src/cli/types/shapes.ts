import { getOrCreate } from '../../json/get-or-create.js';
import type { Shape } from '../../schema/infer/generated.js';
import { type Member, type Property, partsOf, type ValueType } from './type-graph.js';

/** As bits: the shapes in which a type differs at any depth, and whether it has a format. */
const Trait = { input: 1, request: 2, response: 4, format: 8 } as const;

/** Says in which shapes a type differs, so that no two declarations are alike. */
export class Shapes {
  readonly #traits = new Map<ValueType, number>();

  /** Types may form cycles, so each trait is passed up to the parents until nothing changes. */
  constructor(types: Iterable<ValueType>) {
    const parents = new Map<ValueType, ValueType[]>();
    for (const type of types) {
      this.#traits.set(type, traitsOf(type.members));
      for (const [, part] of partsOf(type)) getOrCreate(parents, part, () => []).push(type);
    }
    const changed = [...this.#traits.keys()];
    for (const type of changed) {
      for (const parent of parents.get(type) ?? []) {
        const traits = this.#of(parent) | this.#of(type);
        if (traits !== this.#of(parent)) changed.push(parent);
        this.#traits.set(parent, traits);
      }
    }
  }

  hasFormats(type: ValueType): boolean {
    return (this.#of(type) & Trait.format) !== 0;
  }

  /** The simplest shape in which the type is the same as in this one. */
  simplest(type: ValueType, shape: Shape): Shape {
    const traits = this.#of(type);
    if (shape === 'response') return traits & Trait.response ? shape : 'stored';
    if (shape === 'request' && traits & Trait.request) return shape;
    return shape !== 'stored' && traits & Trait.input ? 'input' : 'stored';
  }

  #of(type: ValueType): number {
    return this.#traits.get(type) ?? 0;
  }
}

export function presenceOf(property: Property, shape: Shape): 'always' | 'maybe' | 'never' {
  const hidden = shape === 'stored' ? 'no' : shape === 'response' ? property.writeOnly : property.readOnly;
  if (hidden !== 'no') return hidden === 'yes' ? 'never' : 'maybe';
  if (property.hasDefault && shape === 'request') return 'always';
  return property.isRequired && !(property.hasDefault && shape === 'input') ? 'always' : 'maybe';
}

function traitsOf(members: readonly Member[]): number {
  const each = members.flatMap((member) => {
    if (member.kind === 'format') return [Trait.format, traitsOf(member.wire)];
    return member.kind === 'object' ? member.properties.map(traitsOfProperty) : [];
  });
  return each.reduce((all, traits) => all | traits, 0);
}

function traitsOfProperty(property: Property): number {
  const differs = (one: Shape, other: Shape) => presenceOf(property, one) !== presenceOf(property, other);
  return (
    (differs('input', 'stored') ? Trait.input : 0) |
    (differs('response', 'stored') ? Trait.response : 0) |
    (differs('request', 'input') ? Trait.request : 0)
  );
}
