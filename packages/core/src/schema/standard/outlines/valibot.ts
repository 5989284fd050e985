import type { JsonObject } from '../../../json/value.js';
import { type Describe, listOf, literalOf, marksIn, objectOf, orNull } from './outliner.js';

export interface ValibotSchema extends Record<'wrapped' | 'item' | 'value', ValibotSchema> {
  type: string;
  pipe?: ValibotSchema[];
  metadata?: object;
  literal: unknown;
  entries?: Record<string, ValibotSchema>;
  items?: ValibotSchema[];
  rest?: ValibotSchema;
  options: ValibotSchema[];
  getter(input: undefined): ValibotSchema;
}

export const describeValibot: Describe<ValibotSchema> = (schema, outline) => {
  // The first entry of a pipe may be a pipe with marks of its own.
  const keywords = schema.pipe ? outline(schema.pipe[0]) : structureOf(schema, outline);
  return keywords && { ...keywords, ...marksIn(...(schema.pipe ?? []).map(({ metadata }) => metadata)) };
};

const structureOf: Describe<ValibotSchema> = (schema, outline): JsonObject | undefined => {
  const { type, entries, items, wrapped } = schema;
  const rest = schema.rest ? outline(schema.rest) : type === 'loose_object' ? {} : undefined;
  if (entries) return objectOf(entries, outline, rest);
  if (items) return listOf(items.map(outline), rest);
  if (wrapped) return type.startsWith('null') ? orNull(outline(wrapped)) : outline(wrapped);
  switch (type) {
    case 'string':
    case 'number':
    case 'boolean':
    case 'null':
      return { type };
    case 'literal':
      return literalOf(schema.literal);
    case 'picklist':
    case 'enum':
      return { anyOf: schema.options.map(literalOf) };
    case 'array':
      return listOf([], outline(schema.item));
    case 'record':
      return objectOf({}, outline, outline(schema.value));
    case 'union':
    case 'variant':
      return { anyOf: schema.options.map(outline) };
    case 'intersect':
      return { allOf: schema.options.map(outline) };
    case 'lazy':
      // A getter that looks at the value has no one schema.
      return schema.getter.length === 0 ? outline(schema.getter(undefined)) : undefined;
    default:
      return type ? {} : undefined;
  }
};
