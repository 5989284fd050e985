import { indexOf, type Token } from '../../../json/pointer.js';
import { isObject, ownProperty } from '../../../json/value.js';
import { innerOf, isPreprocess, type ZodSchema } from './internals.js';

/** Says which options of a union apply. */
export type OptionPolicy = (union: ZodSchema) => readonly ZodSchema[];

export const everyOption: OptionPolicy = (union) => union._zod.def.options;

/** Whether a pipe leaves it to its second schema to say what may be sent. */
export function startsOpen(pipe: ZodSchema): boolean {
  const { in: first, reverseTransform } = pipe._zod.def;
  return isPreprocess(pipe) || (!reverseTransform && ['unknown', 'any'].includes(first._zod.def.type));
}

/** The schemas that read what is sent, with wrappers, pipes, unions and intersections opened up as far as `stopsAt`. */
export function applicableSchemas(
  schemas: readonly ZodSchema[],
  policy: OptionPolicy,
  stopsAt?: (schema: ZodSchema) => boolean,
): ZodSchema[] {
  const found = new Set(schemas);
  const ends: ZodSchema[] = [];
  for (const schema of found) {
    const inner = stopsAt?.(schema) ? undefined : within(schema, policy);
    if (!inner) ends.push(schema);
    for (const part of inner ?? []) found.add(part);
  }
  return ends;
}

function within(schema: ZodSchema, policy: OptionPolicy): readonly ZodSchema[] | undefined {
  const { def } = schema._zod;
  if (def.type === 'union') return policy(schema);
  if (def.type === 'intersection') return [def.left, def.right];
  if (def.type === 'pipe') return [startsOpen(schema) ? def.out : def.in];
  const inner = innerOf(schema);
  return inner && [inner];
}

/** The schemas of a property or an item. The token `-` stands for any item. */
export function childSchemas(parents: readonly ZodSchema[], token: Token): ZodSchema[] {
  return parents.flatMap(({ _zod: { def } }) => {
    if (def.type === 'object')
      return (ownProperty(def.shape, `${token}`) as ZodSchema | undefined) ?? def.catchall ?? [];
    if (def.type === 'record') return def.valueType;
    if (def.type !== 'tuple') return def.type === 'array' ? def.element : [];
    const index = indexOf(`${token}`);
    return index === undefined ? def.items.concat(def.rest ?? []) : (def.items[index] ?? def.rest ?? []);
  });
}

/** The options that the value's tag leaves. All of them, where the union has no tag or the value has an unknown one. */
export function taggedOptions(union: ZodSchema, value: unknown): readonly ZodSchema[] {
  const { options, discriminator: tag } = union._zod.def;
  if (tag === undefined || !isObject(value)) return options;
  const tagged = options.filter(({ _zod }) => _zod.propValues?.[tag]?.has(value[tag]));
  return tagged.length > 0 ? tagged : options;
}
