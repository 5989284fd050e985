// Reads a schema as it is written, because the client holds no compiler.
import type { ServerSentEvent, ValueField } from './events.js';

// biome-ignore lint/suspicious/noExplicitAny: schemas of any dialect and library, of which a few keywords are read
type Loose = any;

const JSON_SCHEMA_OPTIONS = { target: 'draft-2020-12', libraryOptions: { unrepresentable: 'any' } };
const MAX_DEPTH = 64;

const converted = new WeakMap<object, unknown>();

/**
 * Whether the array schema of a stream takes the text in this field of an event. Only the event's name and the
 * field itself choose among the branches of a union or condition.
 * `schemas` holds the documents that a `$ref` may lead to.
 */
export function takesText(schema: unknown, event: ServerSentEvent, field: ValueField, schemas: Loose = {}): boolean {
  /** `level` is 0 for the array, 1 for the event and 2 for one of its fields, which `name` names. */
  function allows(given: Loose, root: Loose, level: number, name: 'event' | ValueField, depth: number): boolean {
    if (!given || given === true || depth > MAX_DEPTH) return given !== false;
    const here = (inner: Loose, innerRoot = root) => allows(inner, innerRoot, level, name, depth + 1);
    const below = (inner: Loose, key = name) => allows(inner, root, level + 1, key, depth + 1);
    if (given['~standard']) {
      const plain = jsonSchemaOf(given);
      return plain ? here(plain, plain) : libraryAllows(given, [[event], event, event[name]][level], level, field);
    }
    const { $ref, allOf = [], anyOf, oneOf, properties = {} } = given;
    if (typeof $ref === 'string' && !here(...resolve($ref, root, schemas))) return false;
    if (!allOf.every((inner: Loose) => here(inner))) return false;
    if ([anyOf, oneOf].some((branches) => branches && !branches.some((inner: Loose) => here(inner)))) return false;
    if (given.if && !here(here(given.if) ? given.then : given.else)) return false;
    if (given.type && ![given.type].flat().includes(['array', 'object', 'string'][level])) return false;
    if (level === 0) return below(given.items);
    if (level === 1) {
      const isNamed =
        event.event === undefined ? !given.required?.includes?.('event') : below(properties.event, 'event');
      return isNamed && below(properties[field]);
    }
    const values = 'const' in given ? [given.const] : given.enum;
    return !values || values.includes(event[name]);
  }
  return allows(schema, schema, 0, field, 0);
}

/** The schema that a reference leads to, and the document that it stands in. */
export function resolve(reference: string, root: Loose, schemas: Loose): [Loose, Loose] {
  const [uri, fragment = ''] = reference.split('#');
  const isMeant = ({ $id }: Loose) => $id === uri;
  const document = uri
    ? (schemas[uri] ?? [root, ...Object.values(schemas), ...Object.values(root.$defs ?? {})].find(isMeant))
    : root;
  let target = document;
  for (const token of fragment.split('/').slice(1))
    target = target?.[decodeURIComponent(token).replaceAll('~1', '/').replaceAll('~0', '~')];
  return [fragment && fragment[0] !== '/' ? undefined : target, document];
}

export function jsonSchemaOf(schema: Loose): unknown {
  if (!converted.has(schema)) {
    try {
      // The copy lacks the hidden `~standard` that Zod puts on its result.
      converted.set(schema, { ...schema['~standard'].jsonSchema.input(JSON_SCHEMA_OPTIONS) });
    } catch {
      converted.set(schema, undefined);
    }
  }
  return converted.get(schema);
}

/** A library that offers no JSON Schema is shown the text. It objects at the field, or in a union at the event. */
function libraryAllows(schema: Loose, value: unknown, level: number, field: ValueField): boolean {
  const result = schema['~standard'].validate(value);
  if (result instanceof Promise) {
    result.catch(() => {});
    return field === 'id';
  }
  return !result.issues?.some(({ path = [] }: Loose) => {
    const step = path[1 - level];
    return level + path.length > 0 && (step === undefined || (step.key ?? step) === field);
  });
}
