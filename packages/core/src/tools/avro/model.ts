import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../schema/plan/node.js';

/** An Avro type before it is written. Named types are shared, so these form a graph. */
export interface Type {
  type: string;
  /** The full name of a record, an enum or a fixed. */
  name?: string;
  /** Written as they are: `doc`, `size`, `logicalType` and the like. */
  attributes?: JsonObject;
  symbols?: string[];
  fields?: AvroField[];
  /** The items of an array, or the values of a map. */
  children?: Type[];
}

export interface AvroField {
  name: string;
  types: Type[];
  doc: string | undefined;
  isOptional: boolean;
  /** The subschema that gives the property a `default`. */
  defaultAt: Node | undefined;
}

/** Each can hold the values of those before it. */
const NUMBERS = ['int', 'long', 'float', 'double'];

/**
 * The branches of a union. Avro allows each unnamed type once, and a plain value can't tell one numeric type from
 * another, nor a symbol from a string, so these merge. `onMerge` is told where that admits more values.
 */
export function unionOf(types: readonly Type[], onMerge: () => void): Type[] {
  const hasString = types.some(({ type }) => type === 'string');
  const branches = new Map<unknown, Type>();
  for (const type of types) {
    if (hasString && type.symbols) continue;
    const key = type.name ? type : NUMBERS.includes(type.type) ? 'number' : type.type;
    const first = branches.get(key);
    branches.set(key, first && first !== type ? merged(first, type, onMerge) : type);
  }
  return [...branches.values()];
}

function merged(one: Type, other: Type, onMerge: () => void): Type {
  if (one.children && other.children) {
    onMerge();
    return { type: one.type, children: unionOf([...one.children, ...other.children], onMerge) };
  }
  if (one.type === other.type) {
    return one.attributes?.logicalType === other.attributes?.logicalType ? one : { type: one.type };
  }
  return { type: [one, other].every(({ type }) => NUMBERS.indexOf(type) < 2) ? 'long' : 'double' };
}
