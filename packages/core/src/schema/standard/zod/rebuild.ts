import { getOrCreate } from '../../../json/get-or-create.js';
import { type Definition, innerOf, type ZodSchema } from './internals.js';

export interface Changes {
  /** Stands in for a schema, whose parts are then left alone. */
  replace?(schema: ZodSchema): ZodSchema | undefined;
  /** Stands in for the schema of a property. `rebuilt` is `original` with the changes below it. */
  property?(rebuilt: ZodSchema, original: ZodSchema): ZodSchema;
  /** More properties for the definition of a copy. */
  define?(original: ZodSchema): Partial<Definition> | undefined;
}

const PARTS = ['innerType', 'element', 'left', 'right', 'rest', 'in', 'out'] as const;
const LISTS = ['options', 'items'] as const;
const PROPERTIES = ['catchall', 'valueType'] as const;

/** The schemas that stand directly within this one. */
export function partsOf(schema: ZodSchema): ZodSchema[] {
  const { def } = schema._zod;
  const parts = [...PARTS, ...LISTS, ...PROPERTIES].flatMap((name) => def[name] ?? []);
  return def.type === 'lazy' ? [innerOf(schema) as ZodSchema] : [...parts, ...Object.values(def.shape ?? {})];
}

/** Copies schemas, each once, with changes at any depth. A copy keeps refinements, transforms and messages. */
export function copier(changes: Changes): (schema: ZodSchema) => ZodSchema {
  const copies = new Map<ZodSchema, ZodSchema>();
  const copy = (schema: ZodSchema): ZodSchema =>
    getOrCreate(copies, schema, () => changes.replace?.(schema) ?? withParts(schema));
  const property = (schema: ZodSchema) => changes.property?.(copy(schema), schema) ?? copy(schema);

  // A schema can only contain itself through `lazy` or a getter in a shape, so those two are copied on first use.
  function copiedParts(schema: ZodSchema): object {
    const { def } = schema._zod;
    if (def.type === 'lazy') return { getter: () => copy(innerOf(schema) as ZodSchema) };
    const parts: Record<string, unknown> = {};
    if (def.type === 'object') parts.shape = lazyShape(def.shape, property);
    for (const name of PARTS) if (def[name]) parts[name] = copy(def[name]);
    for (const name of LISTS) if (def[name]) parts[name] = def[name].map(copy);
    for (const name of PROPERTIES) if (def[name]) parts[name] = property(def[name]);
    return parts;
  }

  function withParts(schema: ZodSchema): ZodSchema {
    const parts = copiedParts(schema);
    if (Object.keys(parts).length === 0) return schema;
    const copied = redefined(schema, { ...parts, ...changes.define?.(schema) });
    // A tagged union goes on choosing its branch by the tags as they were written.
    if (schema._zod.def.type === 'object')
      Object.defineProperty(copied._zod, 'propValues', { get: () => schema._zod.propValues });
    return copied;
  }

  return copy;
}

/** Descriptors are copied, because `defaultValue` is a getter that makes a new value each time. */
export function redefined({ _zod: { def, constr } }: ZodSchema, parts: object): ZodSchema {
  const { _cachedInner, ...kept } = Object.getOwnPropertyDescriptors(def as object) as PropertyDescriptorMap;
  return new constr(Object.defineProperties({}, { ...kept, ...Object.getOwnPropertyDescriptors(parts) }) as Definition);
}

function lazyShape(shape: Definition['shape'], change: (schema: ZodSchema) => ZodSchema): object {
  const changed = {};
  for (const name of Reflect.ownKeys(shape) as string[]) {
    let schema: ZodSchema | undefined;
    const get = () => (schema ??= change(shape[name]));
    Object.defineProperty(changed, name, { get, enumerable: true, configurable: true });
  }
  return changed;
}
