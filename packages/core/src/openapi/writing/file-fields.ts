import { parseMediaType } from '../../contract/media-type.js';
import { MULTIPART } from '../../contract/media-type-names.js';
import { type JsonObject, setProperty } from '../../json/value.js';
import { everyUnionBranch } from '../../schema/analysis/walk.js';
import { ComponentRef, keywordsOf, operandOf, reachedFrom } from './pending-schema.js';
import { propertiesOf } from './properties.js';

const BRANCHES = ['allOf', 'anyOf', 'oneOf'];

/** In a multipart body `contentMediaType` means a file, which client generators know only by `format: 'binary'`. */
export function withFileFormats(requestBody: JsonObject | undefined): JsonObject | undefined {
  for (const [type, { schema }] of Object.entries((requestBody?.content ?? {}) as Record<string, JsonObject>)) {
    if (parseMediaType(type).type !== MULTIPART) continue;
    for (const { properties = {} } of reachedFrom(schema, everyUnionBranch)) {
      for (const [name, field] of Object.entries(properties as JsonObject)) {
        setProperty(properties as JsonObject, name, withFileFormat(field));
      }
    }
  }
  return requestBody;
}

/** A library checks a file's media type itself. OpenAPI has that rule in `encoding`; `contentMediaType` is only a note. */
export function fileStylesOf(formType: string, schema: unknown): Record<string, { mediaType: string }> {
  const entries = [...(formType === MULTIPART ? propertiesOf(schema).schemas : [])].flatMap(([name, field]) => {
    const file = operandOf(field, 'items') ?? field;
    if (operandOf(file, 'format') !== 'binary') return [];
    const types = reachedFrom(file, everyUnionBranch).flatMap(({ contentMediaType }) => contentMediaType ?? []);
    return types.length > 0 ? [[name, { mediaType: types.join(', ') }]] : [];
  });
  return Object.fromEntries(entries);
}

/** Gives a copy, since the same schema may serve for a whole body, which the format would turn from text into bytes. */
function withFileFormat(schema: unknown): unknown {
  const keywords = keywordsOf(schema);
  if (lacksFormat(keywords)) return { ...keywords, format: 'binary' };
  const { $ref, description, ...rules } = keywords;
  if ($ref instanceof ComponentRef && Object.keys(rules).length === 0 && lacksFormat($ref.target.keywords)) {
    return { ...$ref.target.keywords, ...(description !== undefined && { description }), format: 'binary' };
  }
  const changes = ['items', ...BRANCHES].flatMap((name) => {
    const before = [keywords[name] ?? []].flat();
    const after = before.map(withFileFormat);
    return after.some((inner, index) => inner !== before[index]) ? [[name, name === 'items' ? after[0] : after]] : [];
  });
  return changes.length > 0 && keywords.format === undefined ? { ...keywords, ...Object.fromEntries(changes) } : schema;
}

function lacksFormat({ contentMediaType, contentEncoding, format }: JsonObject): boolean {
  return contentMediaType !== undefined && contentEncoding === undefined && format === undefined;
}
