import { getOrCreate } from '../../json/get-or-create.js';
import type { Shape } from '../../schema/infer/generated.js';
import { type Member, type Property, partsOf, type ValueType } from './type-graph.js';

/** What a type has at any depth that makes it vary, as bits. */
const Trait = { readOnly: 1, writeOnly: 2, default: 4, format: 8 } as const;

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
    if (shape === 'response') return traits & Trait.writeOnly ? shape : 'stored';
    if (shape === 'request' && traits & Trait.default) return shape;
    return shape !== 'stored' && traits & Trait.readOnly ? 'input' : 'stored';
  }

  #of(type: ValueType): number {
    return this.#traits.get(type) ?? 0;
  }
}

export function presenceOf(property: Property, shape: Shape): 'always' | 'maybe' | 'never' {
  const hidden = shape === 'stored' ? 'no' : shape === 'response' ? property.writeOnly : property.readOnly;
  if (hidden !== 'no') return hidden === 'yes' ? 'never' : 'maybe';
  return property.isRequired || (shape === 'request' && property.hasDefault) ? 'always' : 'maybe';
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
    (differs('input', 'stored') ? Trait.readOnly : 0) |
    (differs('response', 'stored') ? Trait.writeOnly : 0) |
    (differs('request', 'input') ? Trait.default : 0)
  );
}
