import { getOrCreate } from '../../../json/get-or-create.js';
import type { JsonObject } from '../../../json/value.js';
import type { StandardSchema } from '../standard-schema.js';

// Zod is no dependency. These are the parts of `_zod`, its interface for library authors, that every 4.x has.

export interface ZodSchema extends StandardSchema {
  readonly _zod: {
    readonly def: Definition;
    readonly constr: new (def: Definition) => ZodSchema;
    readonly traits: ReadonlySet<string>;
    readonly bag: JsonObject;
    readonly version: { minor: number; patch: number };
    readonly parent?: ZodSchema;
    readonly optin?: string;
    readonly values?: ReadonlySet<unknown>;
    readonly propValues?: Record<string, ReadonlySet<unknown>>;
    readonly pattern?: RegExp;
    toJSONSchema?(): JsonObject | undefined;
    run(payload: Payload, context: object): Payload | Promise<Payload>;
  };
  meta?(): JsonObject | undefined;
}

export interface Payload {
  value: unknown;
  issues: object[];
}

/** `type` says which of the other properties a definition has. */
export interface Definition {
  type: string;
  checks?: { _zod: { def: JsonObject } }[];
  coerce?: boolean;
  innerType: ZodSchema;
  element: ZodSchema;
  shape: Record<string, ZodSchema>;
  catchall?: ZodSchema;
  options: ZodSchema[];
  discriminator?: string;
  inclusive?: boolean;
  unionFallback?: boolean;
  left: ZodSchema;
  right: ZodSchema;
  items: ZodSchema[];
  rest?: ZodSchema | null;
  keyType: ZodSchema;
  valueType: ZodSchema;
  mode?: string;
  partial?: boolean;
  in: ZodSchema;
  out: ZodSchema;
  defaultValue: unknown;
  getter(): ZodSchema;
  catchValue(context: undefined): unknown;
  transform(value: unknown, payload: object): unknown;
  /** Only a codec has it. */
  reverseTransform?: unknown;
}

interface Registry {
  get(schema: ZodSchema): JsonObject | undefined;
}

export function isZod(schema: StandardSchema): schema is ZodSchema {
  return '_zod' in schema;
}

export function metadataOf(schema: ZodSchema): JsonObject {
  const registry = (globalThis as { __zod_globalRegistry?: Registry }).__zod_globalRegistry;
  return (schema.meta ? schema.meta() : registry?.get(schema)) ?? {};
}

/** Before 4.1.13 the registry is private to Zod's module, and a `zod/mini` schema has no method that reads it. */
export function hidesMetadata({ meta, _zod: { version } }: ZodSchema): boolean {
  return !meta && (version.minor === 0 || (version.minor === 1 && version.patch < 13));
}

const targets = new WeakMap<object, ZodSchema>();

/** The schema that a wrapper such as `optional` or `lazy` stands for. */
export function innerOf({ _zod: { def } }: ZodSchema): ZodSchema | undefined {
  // A getter may make a new schema on each call, and a recursive one would then have no end.
  return def.type === 'lazy' ? getOrCreate(targets, def.getter, () => def.getter()) : def.innerType;
}

export function isPreprocess({ _zod: { def } }: ZodSchema): boolean {
  return def.type === 'pipe' && def.in._zod.def.type === 'transform';
}

/** Whether a sender may leave the property out. Versions differ on `catch` and `preprocess`, so those are looked into. */
export function isOptional(schema: ZodSchema): boolean {
  const { def, optin } = schema._zod;
  if (isPreprocess(schema)) return isOptional(def.out);
  return def.type === 'catch' ? isOptional(def.innerType) : optin !== undefined;
}
