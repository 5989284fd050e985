import type { Content } from '../../contract/contract.js';
import { isMediaRange, parseMediaType } from '../../contract/media-type.js';
import { isJsonType } from '../../contract/media-type-names.js';
import { notationFor } from '../../http/notations/by-media-type.js';
import { Kind } from '../../json/value.js';
import type { Schema } from '../../schema/options.js';
import type { DocumentCursor } from './cursor.js';
import { possibleSchemas, statedType } from './possible-schemas.js';
import type { Reader } from './reader.js';

export interface Media {
  /** The Media Type Object. */
  cursor: DocumentCursor;
  /** Its key may be a list. */
  keys: string[];
}

type Direction = 'request' | 'response';

export function mediaIn(content: DocumentCursor, reader: Reader): Media[] {
  return content
    .properties()
    .map(([key, entry]) => ({ cursor: reader.sources.followed(entry), keys: rangesOf(key, entry, reader) }));
}

/** The schemas by media type; `undefined` where there is none. */
export function contentOf(media: readonly Media[], direction: Direction, reader: Reader): Content | undefined {
  const entries = media.flatMap(({ cursor, keys }) =>
    keys.map((key) => [key, bodySchemaIn(cursor, key, direction, reader)]),
  );
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** OpenAPI 3.2's `itemSchema` describes each item of a sequence, which `schema` describes whole as an array. */
function bodySchemaIn(media: DocumentCursor, key: string, direction: Direction, reader: Reader): Schema {
  const whole = schemaIn(media, reader);
  const item = media.at('itemSchema');
  if (item.isAbsent) return whole;
  const { type } = parseMediaType(key);
  const isEventsResponse = direction === 'response' && type === 'text/event-stream';
  if (!notationFor(type, Kind.array) && !isJsonType(type) && !isEventsResponse) {
    reader.diagnostics.advise(item, `"itemSchema" is not checked, since ${type} is not split into items.`);
    // A request would fail an array schema as one text. A response passes it, and keeps its description so.
    if (direction === 'request') return whole;
  }
  if (statedType(possibleSchemas(media.at('schema'), reader)) === 'string') {
    reader.diagnostics.advise(item, '"itemSchema" is not checked, since "schema" asks for the body as one string.');
    return whole;
  }
  return { type: 'array', items: reader.schemas.use(item), ...(whole !== true && { allOf: [whole] }) };
}

export function schemaIn(holder: DocumentCursor, { schemas }: Reader): Schema {
  return holder.get('schema') === undefined ? true : schemas.use(holder.at('schema'));
}

/** Swagger's `consumes` or `produces`: the operation's, or else the document's. */
export function listedTypes(operation: DocumentCursor, property: string, reader: Reader): string[] {
  const list = (operation.get(property) === undefined ? reader.sources.root : operation).at(property);
  return list.texts().flatMap((text) => rangesOf(text, list, reader));
}

function rangesOf(text: string, cursor: DocumentCursor, { diagnostics }: Reader): string[] {
  const listed = text.split(',').map((range) => range.trim());
  if (listed.every(isMediaRange)) return listed;
  if (isMediaRange(text)) return [text];
  const meant = /^json$/i.test(text) ? 'application/json' : '*/*';
  diagnostics.warn(cursor, `${JSON.stringify(text)} is no media type; it is read as ${meant}.`);
  return [meant];
}
