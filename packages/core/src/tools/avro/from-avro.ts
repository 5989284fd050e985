import { escapeToken } from '../../json/pointer.js';
import { nearestName } from '../../json/spelling.js';
import { copyOf, isObject, type JsonObject, setProperty } from '../../json/value.js';
import { isStackOverflow } from '../../schema/evaluation/overflow.js';
import { SchemaError } from '../../schema/issue.js';
import { isCount } from '../../schema/keywords/operands.js';
import { META_SCHEMAS } from '../upgrade/drafts.js';
import { AVRO_NOTE, isFullName, keywordsOf, NAME, PRIMITIVES, splitName } from './vocabulary.js';

/** The JSON Schema of the plain JSON values of an Avro type, with unions unwrapped. Throws `SchemaError`. */
export function fromAvro(avro: string | object): Record<string, unknown> {
  try {
    // The first reading finds the names that are used again. Every other type is written where it stands.
    const { shared } = new AvroReader(avro, new Set());
    const { root, definitions } = new AvroReader(avro, shared);
    const $defs = definitions.size > 0 ? { $defs: Object.fromEntries(definitions) } : {};
    return { $schema: META_SCHEMAS['2020-12'], ...root, ...$defs };
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    throw new SchemaError('The Avro schema is nested too deeply, or contains itself. Recurse by name.', '');
  }
}

const NAMED = ['record', 'error', 'enum', 'fixed'];
const NOTED = ['logicalType', 'precision', 'scale', 'aliases'];

class AvroReader {
  readonly root: JsonObject;
  readonly definitions = new Map<string, JsonObject>();
  readonly #references = new Map<string, string>();

  constructor(
    avro: unknown,
    readonly shared: Set<string>,
  ) {
    this.root = this.#type(avro, '', '');
  }

  #type(avro: unknown, namespace: string, at: string): JsonObject {
    if (typeof avro === 'string') return PRIMITIVES.has(avro) ? keywordsOf(avro) : this.#reference(avro, namespace, at);
    if (Array.isArray(avro)) return this.#union(avro, namespace, at);
    if (!isObject(avro) || avro.type === undefined) {
      const hint = avro === null ? ' Write "null" in quotes.' : '';
      throw new SchemaError(`An Avro type must be a name, a list or an object with "type".${hint}`, at);
    }
    const { type } = avro;
    if (NAMED.includes(type as string)) return this.#named(avro, namespace, at);
    if (type === 'array') return annotated({ type, items: this.#type(avro.items, namespace, `${at}/items`) }, avro);
    if (type === 'map') {
      const values = this.#type(avro.values, namespace, `${at}/values`);
      return annotated({ type: 'object', additionalProperties: values }, avro);
    }
    if (PRIMITIVES.has(type)) return annotated(keywordsOf(type as string, avro.logicalType), avro);
    return this.#type(type, namespace, `${at}/type`);
  }

  #reference(name: string, namespace: string, at: string): JsonObject {
    const fullName = [qualified(name, namespace), name].find((candidate) => this.#references.has(candidate));
    if (fullName === undefined) {
      const near = nearestName(name, [...(PRIMITIVES.keys() as Iterable<string>), ...this.#references.keys()]);
      const remedy = near ? `Did you mean "${near}"?` : 'A name must be defined before it is used.';
      throw new SchemaError(`Unknown Avro type ${JSON.stringify(name)}. ${remedy}`, at);
    }
    this.shared.add(fullName);
    return { $ref: this.#references.get(fullName) };
  }

  #union(branches: unknown[], namespace: string, at: string): JsonObject {
    if (branches.length === 0) throw new SchemaError('A union needs at least one type.', at);
    const nested = branches.findIndex(Array.isArray);
    if (nested >= 0) throw new SchemaError('A union may not hold another union.', `${at}/${nested}`);
    const schemas = branches.map((branch, index) => this.#type(branch, namespace, `${at}/${index}`));
    if (schemas.length === 1) return schemas[0];
    // Branches of different types can share one schema, as long as at most one has more to say.
    const detailed = schemas.filter((schema) => Object.keys(schema).length > 1 || !schema.type);
    const types = schemas.map(({ type }) => type);
    const kinds = new Set(types.map((type) => (type === 'integer' ? 'number' : type)));
    const canShare =
      detailed.length <= 1 && kinds.size === types.length && detailed.every((one) => one.type && !one.enum);
    return canShare ? { ...detailed[0], type: types } : { anyOf: schemas };
  }

  #named(avro: JsonObject, outer: string, at: string): JsonObject {
    const namespace = avro.namespace ?? outer;
    const fullName =
      typeof avro.name === 'string' && typeof namespace === 'string' ? qualified(avro.name, namespace) : undefined;
    if (!isFullName(fullName) || PRIMITIVES.has(fullName)) {
      throw new SchemaError('This type needs a "name" of letters, digits and "_", in a namespace of such names.', at);
    }
    if (this.#references.has(fullName)) throw new SchemaError(`"${fullName}" is defined twice.`, `${at}/name`);
    const $ref = at === '' ? '#' : `#/$defs/${escapeToken(fullName)}`;
    this.#references.set(fullName, $ref);
    const schema = annotated({ title: fullName, ...this.#body(avro, splitName(fullName)[0], at) }, avro);
    if (at === '') return schema;
    // A field's own doc would cover that of its type.
    if (avro.doc !== undefined) this.shared.add(fullName);
    if (!this.shared.has(fullName)) return schema;
    this.definitions.set(fullName, schema);
    return { $ref };
  }

  #body(avro: JsonObject, namespace: string, at: string): JsonObject {
    const { type, symbols, size } = avro;
    if (type === 'fixed') {
      if (!isCount(size)) throw new SchemaError('"size" must be a whole number, 0 or more.', `${at}/size`);
      return { ...keywordsOf('bytes'), minLength: size, maxLength: size };
    }
    if (type !== 'enum') return this.#record(avro.fields, namespace, `${at}/fields`);
    const isList = Array.isArray(symbols) && symbols.every((symbol) => typeof symbol === 'string' && NAME.test(symbol));
    if (isList && new Set(symbols).size === symbols.length) return { type: 'string', enum: [...symbols] };
    throw new SchemaError('"symbols" must be a list of different names of letters, digits and "_".', `${at}/symbols`);
  }

  #record(fields: unknown, namespace: string, at: string): JsonObject {
    if (!Array.isArray(fields)) throw new SchemaError('"fields" must be a list.', at);
    const properties: JsonObject = {};
    const required: string[] = [];
    for (const [index, field] of fields.entries()) {
      const name = isObject(field) ? field.name : undefined;
      if (typeof name !== 'string' || !NAME.test(name) || Object.hasOwn(properties, name)) {
        throw new SchemaError('A field needs a "name" of its own, of letters, digits and "_".', `${at}/${index}`);
      }
      const schema = this.#type(field.type, namespace, `${at}/${index}/type`);
      if (typeof field.doc === 'string') schema.description = field.doc;
      if (field.default === undefined) required.push(name);
      else schema.default = copyOf(field.default);
      setProperty(properties, name, schema);
    }
    return { type: 'object', properties, ...(required.length > 0 && { required }) };
  }
}

function qualified(name: string, namespace: string): string {
  return name.includes('.') || namespace === '' ? name.replace(/^\./, '') : `${namespace}.${name}`;
}

function annotated(schema: JsonObject, avro: JsonObject): JsonObject {
  if (typeof avro.doc === 'string') schema.description = avro.doc;
  // An enum's default stands in for symbols that a reader does not know, not for an absent value.
  const names = [...NOTED, ...(avro.type === 'enum' ? ['default'] : [])].filter((name) => avro[name] !== undefined);
  if (names.length === 0) return schema;
  return { ...schema, [AVRO_NOTE]: Object.fromEntries(['type', ...names].map((name) => [name, copyOf(avro[name])])) };
}
