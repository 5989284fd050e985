import type { Content, ResponseContent, Responses } from '../../contract/contract.js';
import { isMediaRange } from '../../contract/media-type.js';
import { ADDED_EXTENSION } from '../vendor-extensions.js';
import { contentOf, listedTypes, mediaIn, schemaIn } from './content.js';
import type { DocumentCursor } from './cursor.js';
import { warnOfEncodings } from './encodings.js';
import { fieldOf, objectSchemaOf, type ParameterObject, stylesOf } from './fields.js';
import { objectAt, type Reader, textProperty } from './reader.js';
import { sparseObject } from './sparse.js';

/** `undefined` where the operation describes none. */
export function responsesOf(operation: DocumentCursor, reader: Reader): Responses | undefined {
  const entries = reader.sources
    .followed(operation.at('responses'))
    .properties()
    .flatMap(([key, entry]) => {
      if (entry.get(ADDED_EXTENSION)) return [];
      if (/^(?:[1-5](?:\d\d|xx)|default)$/i.test(key)) {
        const status = /^\d/.test(key) ? key.toUpperCase() : 'default';
        return [[status, entry.isAbsent ? null : responseOf(objectAt(entry, 'A response', reader), operation, reader)]];
      }
      if (!key.startsWith('x-')) reader.diagnostics.warn(entry, `${JSON.stringify(key)} is no status; it is ignored.`);
      return [];
    });
  return entries.length > 0 ? (Object.assign(sparseObject(), Object.fromEntries(entries)) as Responses) : undefined;
}

function responseOf(cursor: DocumentCursor, operation: DocumentCursor, reader: Reader): ResponseContent | null {
  const media = mediaIn(cursor.at('content'), reader);
  for (const entry of media) warnOfEncodings(entry.cursor, 'the parts of a response are not checked', reader);
  const content = contentOf(media, 'response', reader) ?? producedContent(cursor, operation, reader);
  const headers = cursor
    .at('headers')
    .properties()
    .filter(([name, header]) => name.toLowerCase() !== 'content-type' && !header.isAbsent)
    .map(([name, header]) => fieldOf(name, objectAt(header, 'A header', reader), 'simple', reader));
  if (!content && headers.length === 0) return null;
  const styles = stylesOf(headers.filter(hasUnusualStyle));
  return {
    ...textProperty(cursor, 'description'),
    ...(content && { content }),
    ...(headers.length > 0 && { headers: objectSchemaOf(headers) }),
    ...(Object.keys(styles).length > 0 && { styles: { headers: styles } }),
  };
}

function hasUnusualStyle({ style }: ParameterObject): boolean {
  return Boolean(style?.mediaType || style?.explode || style?.style?.endsWith('Delimited'));
}

/** Swagger 2.0 has one schema for all that the operation `produces`. Examples alone also show that there is a body. */
function producedContent(cursor: DocumentCursor, operation: DocumentCursor, reader: Reader): Content | undefined {
  const shown = Object.keys(cursor.get('examples') ?? {}).filter(isMediaRange);
  if (cursor.get('schema') === undefined && shown.length === 0) return undefined;
  const listed = [...listedTypes(operation, 'produces', reader), ...shown];
  const usual = cursor.at('schema').get('type') === 'file' ? '*/*' : 'application/json';
  const schema = schemaIn(cursor, reader);
  return Object.fromEntries((listed.length > 0 ? listed : [usual]).map((type) => [type, schema]));
}
