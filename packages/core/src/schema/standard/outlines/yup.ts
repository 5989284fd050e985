import { type Describe, listOf, marksIn, objectOf } from './outliner.js';

export interface YupSchema {
  type: string;
  spec?: { meta?: object; types?: YupSchema[] };
  conditions?: unknown[];
  fields?: Record<string, YupSchema>;
  innerType?: YupSchema;
}

/** Yup converts text itself, so scalars are left open. */
export const describeYup: Describe<YupSchema> = ({ type, spec, conditions, fields, innerType }, outline) => {
  const marks = marksIn(spec?.meta);
  const dependsOnValue = type === 'lazy' || (!!conditions?.length && ['object', 'array', 'mixed'].includes(type));
  if (dependsOnValue && !marks.writeOnly) return undefined;
  if (fields) return { ...objectOf(fields, outline), ...marks };
  if (type === 'tuple') return { ...listOf((spec?.types ?? []).map(outline)), ...marks };
  return type === 'array' ? { ...listOf([], innerType && outline(innerType)), ...marks } : marks;
};
