import { mayBeForm, parseMediaType } from '../../contract/media-type.js';
import { isJsonType, MULTIPART } from '../../contract/media-type-names.js';
import type { ParameterStyle } from '../../contract/styles.js';
import { STYLE_EXTENSION } from '../vendor-extensions.js';
import type { DocumentCursor } from './cursor.js';
import { declaredStyle } from './fields.js';
import { possibleSchemas, statedType } from './possible-schemas.js';
import type { Reader } from './reader.js';

const BY_POSITION = ['prefixEncoding', 'itemEncoding'];

/** One entry of a Media Type Object's `encoding`. */
interface Encoding {
  cursor: DocumentCursor;
  /** The schemas that may apply to its field. */
  schemas: DocumentCursor[];
  isMultipart: boolean;
}

/** The styles of a form's fields, from the `encoding` of a request's Media Type Object. `keys` are its media types. */
export function encodingsOf(
  media: DocumentCursor,
  keys: readonly string[],
  reader: Reader,
): Record<string, ParameterStyle> {
  const ranges = keys.map((key) => parseMediaType(key).type);
  if (!ranges.some(mayBeForm)) {
    warnOfEncodings(media, `it only applies to URL-encoded forms and ${MULTIPART}`, reader);
    return {};
  }
  warnOfUnread(media, BY_POSITION, 'the parts of a form are found by name', reader);
  const isMultipart = ranges.some((range) => range.startsWith('multipart/'));
  const encodings = media.at('encoding').properties();
  const owners = encodings.length > 0 ? possibleSchemas(media.at('schema'), reader) : [];
  const entries = encodings.flatMap(([name, cursor]) => {
    const schemas = owners.flatMap((owner) => possibleSchemas(owner.at('properties').at(name), reader));
    const encoding = { cursor, schemas, isMultipart };
    warnOfPartRules(encoding, reader);
    const style = styleOf(encoding, reader);
    return style ? [[name, style] as const] : [];
  });
  return Object.fromEntries(entries);
}

/** For a Media Type Object none of whose encodings are read. */
export function warnOfEncodings(media: DocumentCursor, reason: string, reader: Reader): void {
  warnOfUnread(media, ['encoding', ...BY_POSITION], reason, reader);
}

function warnOfUnread(owner: DocumentCursor, names: readonly string[], reason: string, { diagnostics }: Reader): void {
  for (const name of names) {
    if (Object.keys(owner.get(name) ?? {}).length === 0) continue;
    diagnostics.advise(owner.at(name), `"${name}" is ignored: ${reason}.`);
  }
}

function warnOfPartRules({ cursor, isMultipart }: Encoding, reader: Reader): void {
  warnOfEncodings(cursor, 'the parts within a part have no encodings of their own', reader);
  const headers = cursor.at('headers');
  if (isMultipart && headers.properties().some(([name]) => name.toLowerCase() !== 'content-type')) {
    reader.diagnostics.advise(headers, 'The headers of a part are not checked.');
  }
}

function styleOf(encoding: Encoding, reader: Reader): ParameterStyle | undefined {
  const { cursor, isMultipart } = encoding;
  const style = declaredStyle(cursor, reader);
  const mediaType = cursor.text('contentType');
  if (mediaType === undefined) return style;
  // Before 3.1 a style does not apply to multipart, so it can't lift the limit on a file's type.
  const isOld = /^\s*3\.0/.test(reader.sources.root.text('openapi') ?? '');
  if (style && !(isOld && isMultipart && mayHoldFiles(encoding, reader))) {
    reader.diagnostics.advise(cursor.at('contentType'), '"contentType" is ignored beside "style" or "explode".');
    return style;
  }
  if (cursor.flag('allowReserved')) {
    reader.diagnostics.advise(
      cursor.at('allowReserved'),
      '"allowReserved" is ignored; the field is read by "contentType".',
    );
  }
  return isListOfJsonParts(encoding, mediaType, reader) ? undefined : { mediaType };
}

/** In a multipart body the type of an array is that of each item, and a part that is no file says so itself. */
function isListOfJsonParts(encoding: Encoding, mediaType: string, reader: Reader): boolean {
  const { cursor, schemas, isMultipart } = encoding;
  if (!isMultipart || !isJsonType(parseMediaType(mediaType).type) || cursor.get(STYLE_EXTENSION)) return false;
  return statedType(schemas) === 'array' && !mayHoldFiles(encoding, reader);
}

function mayHoldFiles({ schemas }: Encoding, reader: Reader): boolean {
  const items = schemas.flatMap((schema) => possibleSchemas(schema.at('items'), reader));
  return [...schemas, ...items].some(describesFile);
}

function describesFile(schema: DocumentCursor): boolean {
  const has = (keyword: string) => schema.get(keyword) !== undefined;
  if (schema.get('format') === 'binary' || schema.get('type') === 'file') return true;
  if (has('contentMediaType')) return !has('contentEncoding');
  return !['type', 'properties', 'required', 'enum', 'const', 'allOf', 'anyOf', 'oneOf', '$ref'].some(has);
}
