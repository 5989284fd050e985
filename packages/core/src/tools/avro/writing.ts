import { copyOf, isObject, type JsonObject, ownProperty } from '../../json/value.js';
import type { Losses } from './losses.js';
import type { AvroField, Type } from './model.js';
import { type AvroSchema, BYTES_PATTERN, holds, splitName } from './vocabulary.js';

const BYTES = new RegExp(BYTES_PATTERN);

/** A field's union in its final order, since a default must be of the first branch. */
interface OrderedUnion {
  types: Type[];
  fallback?: unknown;
}

/** Writes types as Avro does: a name is defined where it first appears. */
export class AvroWriter {
  readonly #defined = new Set<Type>();
  /** Records whose definition has not ended. A parser can't read a default of such a type yet. */
  readonly #open = new Set<Type>();
  readonly #ordered = new Map<AvroField, OrderedUnion>();

  constructor(readonly losses: Losses) {}

  union(types: readonly Type[], namespace: string): AvroSchema {
    const branches = types.map((type) => this.#type(type, namespace));
    return branches.length === 1 ? branches[0] : branches;
  }

  #type(model: Type, outer: string): AvroSchema {
    const { type, attributes = {}, children, symbols, fields } = model;
    if (children) return { type, [type === 'map' ? 'values' : 'items']: this.union(children, outer) };
    if (model.name === undefined) return Object.keys(attributes).length > 0 ? { type, ...copyOf(attributes) } : type;
    const [namespace, name] = splitName(model.name);
    if (this.#defined.has(model)) return namespace === outer ? name : `${namespace}.${name}`;
    this.#defined.add(model);
    const avro: JsonObject = { type, name, ...(namespace !== outer && { namespace }), ...copyOf(attributes) };
    if (symbols) avro.symbols = symbols;
    this.#open.add(model);
    if (fields) avro.fields = fields.map((field) => this.#field(field, namespace));
    this.#open.delete(model);
    return avro;
  }

  #field(field: AvroField, namespace: string): JsonObject {
    const { types, fallback } = this.#order(field);
    const avro: JsonObject = { name: field.name, type: this.union(types, namespace) };
    if (field.doc !== undefined) avro.doc = field.doc;
    if (fallback !== undefined) avro.default = copyOf(fallback);
    return avro;
  }

  #order(field: AvroField): OrderedUnion {
    const known = this.#ordered.get(field);
    if (known) return known;
    const { types, defaultAt, isOptional } = field;
    const ordered: OrderedUnion = { types };
    this.#ordered.set(field, ordered);
    const given = defaultAt?.source.default;
    let first = defaultAt && types.find((type) => this.#fits(type, given));
    if (first) ordered.fallback = given;
    else if (defaultAt)
      this.losses.add(defaultAt, 'default', 'Avro takes no such default for this type, so it is dropped.');
    if (!first && isOptional) [first, ordered.fallback] = [types.find(({ type }) => type === 'null'), null];
    if (first) ordered.types = [first, ...types.filter((type) => type !== first)];
    return ordered;
  }

  #fits(model: Type, value: unknown): boolean {
    const { type, children, symbols, attributes } = model;
    if (children) {
      const isOfKind = type === 'map' ? isObject(value) : Array.isArray(value);
      return isOfKind && Object.values(value as object).every((child) => this.#fits(children[0], child));
    }
    if (model.fields) return isObject(value) && !this.#open.has(model) && this.#fitsRecord(model.fields, value);
    if (symbols) return symbols.includes(value as string);
    if (type === 'null') return value === null;
    if (type === 'boolean' || type === 'string') return typeof value === type;
    if (type === 'bytes' || type === 'fixed') {
      return typeof value === 'string' && BYTES.test(value) && value.length === (attributes?.size ?? value.length);
    }
    const isNumber = type === 'int' || type === 'long' ? Number.isInteger(value) : Number.isFinite(value);
    return isNumber && holds(type, value as number);
  }

  #fitsRecord(fields: readonly AvroField[], value: JsonObject): boolean {
    const names = new Set(fields.map(({ name }) => name));
    const fitsField = (field: AvroField) => {
      const [{ types, fallback }, property] = [this.#order(field), ownProperty(value, field.name)];
      return property === undefined ? fallback !== undefined : this.#fits(types[0], property);
    };
    return Object.keys(value).every((name) => names.has(name)) && fields.every(fitsField);
  }
}
