import { preprocessing } from '../preprocess.js';
import { type Describe, listOf, literalOf, objectOf, orNull } from './outliner.js';

export interface Zod3Schema {
  _def: Record<'innerType' | 'type' | 'schema' | 'in' | 'left' | 'right' | 'catchall' | 'valueType', Zod3Schema> & {
    typeName: string;
    coerce?: boolean;
    value: unknown;
    unknownKeys: string;
    options: Zod3Schema[];
    items: Zod3Schema[];
    rest: Zod3Schema | null;
    effect: { type: string; transform(value: unknown, context: object): unknown };
    shape(): Record<string, Zod3Schema>;
    getter(): Zod3Schema;
  };
}

export const describeZod3: Describe<Zod3Schema> = ({ _def: def }, outline) => {
  switch (def.typeName) {
    case 'ZodString':
    case 'ZodEnum':
      return def.coerce ? {} : { type: 'string' };
    case 'ZodNumber':
      return def.coerce ? {} : { type: 'number' };
    case 'ZodBoolean':
      return def.coerce ? {} : { type: 'boolean' };
    case 'ZodNull':
      return { type: 'null' };
    case 'ZodLiteral':
      return literalOf(def.value);
    case 'ZodObject': {
      const isOpen = def.unknownKeys === 'passthrough' ? {} : undefined;
      return objectOf(def.shape(), outline, def.catchall._def.typeName === 'ZodNever' ? isOpen : outline(def.catchall));
    }
    case 'ZodRecord':
      return objectOf({}, outline, outline(def.valueType));
    case 'ZodArray':
      return listOf([], outline(def.type));
    case 'ZodTuple':
      return listOf(def.items.map(outline), def.rest ? outline(def.rest) : undefined);
    case 'ZodUnion':
    case 'ZodDiscriminatedUnion':
      return { anyOf: def.options.map(outline) };
    case 'ZodIntersection':
      return { allOf: [outline(def.left), outline(def.right)] };
    case 'ZodNullable':
      return orNull(outline(def.innerType));
    case 'ZodLazy':
      return outline(def.getter());
    case 'ZodEffects': {
      const run = (value: unknown) => def.effect.transform(value, { path: [], addIssue() {} });
      return { ...outline(def.schema), ...(def.effect.type === 'preprocess' && preprocessing(run)) };
    }
    default: {
      const inner = def.innerType ?? def.in ?? def.type;
      return inner ? outline(inner) : {};
    }
  }
};
