import { type ParameterStyle, resolveStyles, type StyleName } from '../../contract/styles.js';
import { isObject, type JsonObject } from '../../json/value.js';
import { DIALECTS } from '../../schema/dialects/tables.js';
import { STYLE_MARK } from '../vendor-extensions.js';
import type { DocumentCursor } from './cursor.js';
import { type Reader, textProperty } from './reader.js';

/** A parameter, a header or a field of a form. */
export interface ParameterObject {
  name: string;
  required: boolean;
  schema: JsonObject;
  style: ParameterStyle | undefined;
}

const COLLECTION_STYLES = new Map<unknown, StyleName>([
  ['ssv', 'spaceDelimited'],
  ['tsv', 'tabDelimited'],
  ['pipes', 'pipeDelimited'],
]);

/** `usual` is the style of its part of the request. */
export function fieldOf(name: string, place: DocumentCursor, usual: StyleName, reader: Reader): ParameterObject {
  const [mediaType, media] = place.at('content').properties()[0] ?? [];
  const holder = media ? reader.sources.followed(media) : place;
  const schema =
    holder.get('schema') === undefined ? holder.at('schema', ownKeywords(holder, reader)) : holder.at('schema');
  const style = mediaType ? { mediaType } : styleOf(place, schema, usual, reader);
  return {
    name,
    required: place.flag('required') === true,
    schema: {
      ...reader.schemas.use(schema),
      ...textProperty(place, 'description'),
      ...(place.flag('deprecated') && { deprecated: true }),
    },
    style: place.flag('allowEmptyValue') ? { ...style, allowEmptyValue: true } : style,
  };
}

/** Swagger 2.0 writes a parameter's keywords on the parameter itself. */
function ownKeywords(place: DocumentCursor, { isSwagger, findings }: Reader): JsonObject {
  const { keywords } = DIALECTS.get('openapi-3.0') ?? {};
  const isKeyword = (name: string) => name === 'x-nullable' || (keywords?.has(name) && name !== 'required');
  if (!isSwagger && place.get('type') !== undefined) {
    findings.warn(place.at('type'), 'Since OpenAPI 3, "type" belongs in "schema"; it is read as if it stood there.');
  }
  const schema = Object.fromEntries(Object.entries(place.value ?? {}).filter(([name]) => isKeyword(name)));
  if (!isObject(schema.items) || schema.items.collectionFormat === undefined) return schema;
  const { collectionFormat: _, ...items } = schema.items;
  if (items.type !== 'array') return { ...schema, items };
  findings.warn(place.at('items'), 'Lists within a list are not split; each stays text, and is not checked.');
  return { ...schema, items: { type: 'string' } };
}

function styleOf(
  place: DocumentCursor,
  schema: DocumentCursor,
  usual: StyleName,
  reader: Reader,
): ParameterStyle | undefined {
  const format = place.get('collectionFormat');
  if (format !== undefined || (reader.isSwagger && schema.get('type') === 'array')) {
    return { style: COLLECTION_STYLES.get(format) ?? usual, explode: format === 'multi' && usual === 'form' };
  }
  // Only a style that is spelt out makes the properties of an object parameters of their own.
  const isScalar = /^(?:string|integer|number|boolean)$/.test(`${schema.get('type')}`);
  return declaredStyle(place, reader) ?? (isScalar || usual !== 'form' ? undefined : { style: usual });
}

/** The `style` and `explode` of a Parameter or an Encoding Object. */
export function declaredStyle(owner: DocumentCursor, { findings }: Reader): ParameterStyle | undefined {
  const place = owner.get(STYLE_MARK) ? owner.at(STYLE_MARK) : owner;
  const explode = place.flag('explode');
  const exploded = explode === undefined ? undefined : { explode };
  if (place.get('style') === undefined) return exploded;
  const style = { style: place.get('style') as StyleName, ...exploded };
  try {
    resolveStyles({ [owner.text('name') ?? owner.token]: style }, 'form');
    return style;
  } catch (error) {
    findings.warn(place.at('style'), `${(error as Error).message} The default style is used.`);
    return exploded ?? {};
  }
}

/** `required` is there even when empty, so that the `requireAll` option leaves optional fields alone. */
export function objectSchemaOf(fields: readonly ParameterObject[]): JsonObject {
  return {
    type: 'object',
    properties: Object.fromEntries(fields.map(({ name, schema }) => [name, schema])),
    required: fields.filter(({ required }) => required).map(({ name }) => name),
  };
}

export function stylesOf(fields: readonly ParameterObject[]): Record<string, ParameterStyle> {
  return Object.fromEntries(fields.flatMap(({ name, style }) => (style ? [[name, style]] : [])));
}
