import { pointerOf } from '../../../json/pointer.js';
import { type JsonObject, setProperty } from '../../../json/value.js';
import { preprocessing } from '../preprocess.js';
import type { Purpose } from '../standard-schema.js';
import { bigintKeywords, fileKeywords, numberKeywords, patternsOf, sizeKeywords, stringKeywords } from './checks.js';
import { type Definition, innerOf, isOptional, isPreprocess, metadataOf, type ZodSchema } from './internals.js';
import { intersectionOf } from './intersections.js';

const DATE_TIME = { type: 'string', format: 'date-time' };
const INT64 = { type: 'integer', format: 'int64' };

/**
 * The JSON Schema of what a Zod schema takes on the wire. Zod's own converter can't be reached from `zod/mini` or
 * before 4.2 without importing Zod, and what it writes differs from version to version.
 */
export function zodJsonSchema(root: ZodSchema, purpose: Purpose): JsonObject {
  return new Conversion(root, purpose).run();
}

class Conversion {
  readonly #definitions: JsonObject = {};
  /** The schemas that are referred to, because they have an `id` or contain themselves. */
  readonly #names = new Map<ZodSchema, string>();
  readonly #open = new Set<ZodSchema>();
  readonly #converted = new Map<ZodSchema, JsonObject>();

  constructor(
    private readonly root: ZodSchema,
    private readonly purpose: Purpose,
  ) {}

  run(): JsonObject {
    const keywords = this.#convert(this.root);
    return {
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      ...keywords,
      ...(this.#names.size > 0 && { $defs: this.#definitions }),
    };
  }

  /** Each use gets an object of its own, since a document makes a component of one that it meets twice. */
  #convert(schema: ZodSchema): JsonObject {
    const { id, ...metadata } = metadataOf(schema);
    if (this.#open.has(schema)) return schema === this.root && !id ? { $ref: '#' } : this.#referenceTo(schema, id);
    if (this.#names.has(schema)) return this.#referenceTo(schema, id);
    const known = this.#converted.get(schema);
    if (known) return { ...known };
    this.#open.add(schema);
    // It is by its format that the digits of a bigint are kept.
    if (schema._zod.def.type === 'bigint' && this.purpose !== 'document') delete metadata.format;
    const keywords = this.#withMetadata(schema, wireForm(metadata) as JsonObject);
    this.#open.delete(schema);
    if (!id && !this.#names.has(schema)) {
      if (this.purpose !== 'document') this.#converted.set(schema, keywords);
      return keywords;
    }
    const reference = this.#referenceTo(schema, id);
    setProperty(this.#definitions, this.#names.get(schema) as string, keywords);
    return reference;
  }

  #referenceTo(schema: ZodSchema, id: unknown): JsonObject {
    if (!this.#names.has(schema)) {
      const isFree = typeof id === 'string' && ![...this.#names.values()].includes(id);
      this.#names.set(schema, isFree ? id : `${id ?? '__schema'}${this.#names.size}`);
    }
    return { $ref: `#/$defs${encodeURI(pointerOf([this.#names.get(schema) as string]))}` };
  }

  /** `.describe()` and `.meta()` make a copy, which refers to its original where that has an `id`. */
  #withMetadata(schema: ZodSchema, metadata: JsonObject): JsonObject {
    let original = schema._zod.parent;
    while (original && !metadataOf(original).id) original = original._zod.parent;
    if (original?._zod.def !== schema._zod.def)
      return { ...(schema._zod.toJSONSchema?.() ?? this.#keywordsOf(schema)), ...metadata };
    const inherited = metadataOf(original);
    const own = Object.entries(metadata).filter(([name, value]) => inherited[name] !== value);
    return { ...this.#convert(original), ...Object.fromEntries(own) };
  }

  #keywordsOf(schema: ZodSchema): JsonObject {
    const { def, values, pattern, bag } = schema._zod;
    switch (def.type) {
      case 'string':
        return stringKeywords(schema);
      case 'number':
        return numberKeywords(schema);
      case 'bigint':
        return bigintKeywords(schema);
      case 'date':
        return { ...DATE_TIME };
      case 'file':
        return fileKeywords(schema);
      case 'boolean':
      case 'null':
        return { type: def.type };
      case 'never':
        return { not: {} };
      case 'enum':
      case 'literal':
        return choiceOf([...(values ?? [])], def.type === 'literal');
      case 'template_literal':
        return { type: 'string', pattern: pattern?.source };
      case 'custom':
        return this.purpose === 'document' ? instanceKeywords(bag.Class) : {};
      default:
        return this.#compositeOf(schema);
    }
  }

  #compositeOf(schema: ZodSchema): JsonObject {
    const { def } = schema._zod;
    switch (def.type) {
      case 'array':
        return { ...sizeKeywords(schema, 'minItems', 'maxItems'), type: 'array', items: this.#convert(def.element) };
      case 'tuple':
        return { ...this.#tupleOf(def), ...sizeKeywords(schema, 'minItems', 'maxItems') };
      case 'object':
        return this.#objectOf(def);
      case 'record':
        return this.#recordOf(def);
      case 'union':
        return this.#unionOf(def);
      case 'intersection':
        return intersectionOf(this.#convert(def.left), this.#convert(def.right));
      case 'nullable':
        return anyOf([this.#convert(def.innerType), { type: 'null' }]);
      case 'pipe':
        return this.#pipeOf(schema);
      default:
        return this.#wrapperOf(schema);
    }
  }

  #wrapperOf(schema: ZodSchema): JsonObject {
    const { def } = schema._zod;
    const inner = innerOf(schema);
    if (!inner) return {};
    const keywords = this.#convert(inner);
    if (def.type === 'readonly' && this.purpose === 'patch') return { ...keywords, readOnly: true };
    const value = wireForm(defaultOf(def));
    // The default of a pipe is an output, which a sender could not write.
    const isOutput = def.type !== 'prefault' && inner._zod.def.type === 'pipe' && this.purpose === 'document';
    return value === undefined || isOutput ? keywords : { ...keywords, default: value };
  }

  #objectOf({ shape, catchall }: Definition): JsonObject {
    const names = Object.keys(shape);
    const required = names.filter((name) => !isOptional(shape[name]));
    return {
      type: 'object',
      properties: Object.fromEntries(names.map((name) => [name, this.#convert(shape[name])])),
      ...(required.length > 0 && { required }),
      ...(catchall && { additionalProperties: catchall._zod.def.type !== 'never' && this.#convert(catchall) }),
    };
  }

  #tupleOf({ items, rest }: Definition): JsonObject {
    const minItems = items.findLastIndex((item) => !isOptional(item)) + 1;
    return {
      type: 'array',
      ...(items.length > 0 && { prefixItems: items.map((item) => this.#convert(item)) }),
      items: rest ? this.#convert(rest) : false,
      ...(minItems > 0 && { minItems }),
      ...(!rest && { maxItems: items.length }),
    };
  }

  #recordOf({ keyType, valueType, mode, partial }: Definition): JsonObject {
    const patterns = mode === 'loose' ? patternsOf(keyType) : [];
    const values = this.#convert(valueType);
    if (patterns.length > 0)
      return { type: 'object', patternProperties: Object.fromEntries(patterns.map((pattern) => [pattern, values])) };
    const names = [...(keyType._zod.values ?? [])].map(String);
    return {
      type: 'object',
      propertyNames: asNames(this.#convert(keyType), names),
      additionalProperties: values,
      ...(names.length > 0 && !partial && !isOptional(valueType) && { required: names }),
    };
  }

  #unionOf({ options, discriminator: tag, inclusive }: Definition): JsonObject {
    const branches = options.map((option) => this.#convert(option));
    if (tag === undefined) return inclusive === false ? { oneOf: branches } : anyOf(branches);
    const isNamed = this.purpose === 'document' && options.every((option) => hasTextTag(option, tag));
    return { oneOf: branches, ...(isNamed && { discriminator: { propertyName: tag } }) };
  }

  #pipeOf(schema: ZodSchema): JsonObject {
    const { in: first, out } = schema._zod.def;
    if (isPreprocess(schema)) {
      const run = (value: unknown) => first._zod.def.transform(value, { value, issues: [], addIssue() {} });
      return { ...this.#convert(out), ...(this.purpose === 'check' && preprocessing(run)) };
    }
    const keywords = this.#convert(first);
    // What takes anything and changes nothing leaves it to the second schema to say what may be sent.
    if (['unknown', 'any'].includes(first._zod.def.type) && this.purpose === 'document')
      return { ...this.#convert(out), ...keywords };
    const { readOnly, writeOnly } = metadataOf(out);
    return { ...(readOnly === true && { readOnly }), ...(writeOnly === true && { writeOnly }), ...keywords };
  }
}

/** OpenAPI's `discriminator` needs a tag that is text, and that is there in both directions. */
function hasTextTag({ _zod: { def, propValues } }: ZodSchema, tag: string): boolean {
  const field = def.shape?.[tag];
  const isAlwaysSent = !field || !(isOptional(field) || metadataOf(field).readOnly || metadataOf(field).writeOnly);
  return isAlwaysSent && [...(propValues?.[tag] ?? [undefined])].every((value) => typeof value === 'string');
}

function anyOf(branches: readonly JsonObject[]): JsonObject {
  if (branches.length === 0) return { not: {} };
  if (!branches.every((branch) => branch.type && Object.keys(branch).length === 1)) return { anyOf: branches };
  const types = [...new Set(branches.flatMap(({ type }) => type))];
  return { type: types.length === 1 ? types[0] : types };
}

function choiceOf(given: readonly unknown[], isLiteral: boolean): JsonObject {
  // No number can spell a large integer, so any such integer is let through to Zod.
  const small = given.filter((value) => typeof value !== 'bigint' || Number.isSafeInteger(Number(value)));
  if (small.length < given.length)
    return small.length > 0 ? { anyOf: [choiceOf(small, isLiteral), { ...INT64 }] } : { ...INT64 };
  const values = given.filter((value) => value !== undefined).map(wireForm);
  if (values.length === 0) return given.length === 0 ? { not: {} } : {};
  const [type, other] = new Set(values.map((value) => (value === null ? 'null' : typeof value)));
  return {
    ...(other ? {} : { type }),
    ...(isLiteral && values.length === 1 ? { const: values[0] } : { enum: values }),
  };
}

/** The names of properties are text, also where Zod reads them as numbers. */
function asNames(keys: JsonObject, listed: readonly string[]): JsonObject {
  if (keys.type === 'string') return keys;
  if (listed.length > 0) return { type: 'string', enum: listed };
  if (keys.type === 'integer') return { type: 'string', pattern: '^-?\\d+$' };
  return keys.type === 'number' ? { type: 'string', pattern: '^-?\\d+(?:\\.\\d+)?$' } : { type: 'string' };
}

function instanceKeywords(type: unknown): JsonObject {
  if (type === Date) return { ...DATE_TIME };
  const prototype = typeof type === 'function' ? Object.create(type.prototype ?? null) : undefined;
  return prototype instanceof Blob || prototype instanceof Uint8Array ? { type: 'string', format: 'binary' } : {};
}

function defaultOf(def: Definition): unknown {
  if (def.type !== 'catch') return def.defaultValue;
  try {
    return def.catchValue(undefined);
  } catch {
    // The value depends on the issues, so there is no one default.
    return undefined;
  }
}

function wireForm(value: unknown): unknown {
  const text = JSON.stringify(value, (_, inner) => (typeof inner === 'bigint' ? Number(inner) : inner));
  return text === undefined ? undefined : JSON.parse(text);
}
