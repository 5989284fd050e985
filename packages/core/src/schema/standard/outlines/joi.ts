import { type Describe, listOf, literalOf, marksIn, objectOf } from './outliner.js';

/** What Joi's `describe()` gives. */
export interface JoiDescription {
  type: string;
  flags?: { unknown?: boolean; only?: boolean };
  allow?: unknown[];
  metas?: unknown[];
  whens?: unknown[];
  keys?: Record<string, JoiDescription>;
  patterns?: unknown[];
  items?: JoiDescription[];
  ordered?: JoiDescription[];
  matches?: { schema?: JoiDescription }[];
}

/** Joi's JSON Schema leaves out `meta`, so its marks are read from here. Joi converts text itself. */
export const describeJoi: Describe<JoiDescription> = (description, outline) => {
  const { type, flags, allow, metas = [], whens, keys = {}, patterns, items, ordered = [], matches } = description;
  const marks = marksIn(...metas);
  const branches = matches?.flatMap(({ schema }) => schema ?? []);
  const isConditional = (whens && ['object', 'array', 'any'].includes(type)) || branches?.length !== matches?.length;
  if ((type === 'link' || isConditional) && !marks.writeOnly) return undefined;
  if (type === 'object') return { ...objectOf(keys, outline, flags?.unknown || patterns ? {} : undefined), ...marks };
  if (type === 'array') return { ...listOf(ordered.map(outline), items && { anyOf: items.map(outline) }), ...marks };
  const anyOf = flags?.only ? allow?.map(literalOf) : branches?.map(outline);
  return { ...(anyOf?.length && { anyOf }), ...marks };
};
