import { type ParameterStyle, resolveStyles, type StyleName } from '../../contract/styles.js';
import { isObject, type JsonObject } from '../../json/value.js';
import { DIALECTS } from '../../schema/dialects/tables.js';
import { STYLE_EXTENSION } from '../vendor-extensions.js';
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
export function fieldOf(name: string, cursor: DocumentCursor, usual: StyleName, reader: Reader): ParameterObject {
  const [mediaType, media] = cursor.at('content').properties()[0] ?? [];
  const holder = media ? reader.sources.followed(media) : cursor;
  const schema =
    holder.get('schema') === undefined ? holder.at('schema', ownKeywords(holder, reader)) : holder.at('schema');
  const style = mediaType ? { mediaType } : styleOf(cursor, schema, usual, reader);
  return {
    name,
    required: cursor.flag('required') === true,
    schema: {
      ...reader.schemas.use(schema),
      ...textProperty(cursor, 'description'),
      ...(cursor.flag('deprecated') && { deprecated: true }),
    },
    style: cursor.flag('allowEmptyValue') ? { ...style, allowEmptyValue: true } : style,
  };
}

/** Swagger 2.0 writes a parameter's keywords on the parameter itself. */
function ownKeywords(cursor: DocumentCursor, { isSwagger, diagnostics }: Reader): JsonObject {
  const { keywords } = DIALECTS.get('openapi-3.0') ?? {};
  const isKeyword = (name: string) => name === 'x-nullable' || (keywords?.has(name) && name !== 'required');
  if (!isSwagger && cursor.get('type') !== undefined) {
    const message = 'Since OpenAPI 3, "type" belongs in "schema"; it is read as if it stood there.';
    diagnostics.warn(cursor.at('type'), message);
  }
  const schema = Object.fromEntries(Object.entries(cursor.value ?? {}).filter(([name]) => isKeyword(name)));
  if (!isObject(schema.items) || schema.items.collectionFormat === undefined) return schema;
  const { collectionFormat: _, ...items } = schema.items;
  if (items.type !== 'array') return { ...schema, items };
  diagnostics.warn(cursor.at('items'), 'Lists within a list are not split; each stays text, and is not checked.');
  return { ...schema, items: { type: 'string' } };
}

function styleOf(cursor: DocumentCursor, schema: DocumentCursor, usual: StyleName, reader: Reader) {
  const format = cursor.get('collectionFormat');
  if (format !== undefined || (reader.isSwagger && schema.get('type') === 'array')) {
    return { style: COLLECTION_STYLES.get(format) ?? usual, explode: format === 'multi' && usual === 'form' };
  }
  // Only a style that is spelt out makes the properties of an object parameters of their own.
  const isScalar = /^(?:string|integer|number|boolean)$/.test(`${schema.get('type')}`);
  return declaredStyle(cursor, reader) ?? (isScalar || usual !== 'form' ? undefined : { style: usual });
}

/** The `style` and `explode` of a Parameter or an Encoding Object. */
export function declaredStyle(owner: DocumentCursor, { diagnostics }: Reader): ParameterStyle | undefined {
  const cursor = owner.get(STYLE_EXTENSION) ? owner.at(STYLE_EXTENSION) : owner;
  const explode = cursor.flag('explode');
  const exploded = explode === undefined ? undefined : { explode };
  if (cursor.get('style') === undefined) return exploded;
  const style = { style: cursor.get('style') as StyleName, ...exploded };
  try {
    resolveStyles({ [owner.text('name') ?? owner.token]: style }, 'form');
    return style;
  } catch (error) {
    diagnostics.warn(cursor.at('style'), `${(error as Error).message} The default style is used.`);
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
