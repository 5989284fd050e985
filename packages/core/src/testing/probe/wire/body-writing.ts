import {
  isJsonType,
  isTextType,
  listedRanges,
  MULTIPART,
  parseMediaType,
  URL_ENCODED,
} from '../../../contract/media-type.js';
import { choosingParameters } from '../../../contract/media-type-table.js';
import { resolveStyles, type Styles } from '../../../contract/styles.js';
import { notationFor } from '../../../http/notations/by-media-type.js';
import { JSON_SEQUENCE } from '../../../http/notations/sequences.js';
import { saysBinary, wantsFile } from '../../../http/request/body/files.js';
import { isObject, type JsonObject, Kind } from '../../../json/value.js';
import { itemOf, kindsOf, propertyOf } from '../../../schema/analysis/static.js';
import { conjuncts, possibleNodes } from '../../../schema/analysis/walk.js';
import { ANYTHING, type Node } from '../../../schema/plan/node.js';
import { unescaped, urlEncoded, writePairs } from './parameter-writing.js';

/** How a value becomes a body. */
export interface BodyWriter {
  contentType: string;
  /** `undefined` for a value that this media type can't carry. */
  write(value: unknown): string | undefined;
}

const BOUNDARY = 'routepact-probe';
const FOR_RANGE: Readonly<Record<string, string>> = { text: 'plain', image: 'png', audio: 'mpeg', video: 'mp4' };

/** Everything beyond ASCII is escaped, so that the curl line holds nothing that a terminal could change. */
export function jsonWriter(contentType: string): BodyWriter {
  return { contentType, write: (value) => inAscii(JSON.stringify(value)) };
}

export function inAscii(text: string): string {
  return text.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The writer for one key of `content`. */
export function bodyWriter(key: string, root: Node = ANYTHING, styles: Styles['body'] = {}): BodyWriter {
  const writer = writerFor(parseMediaType(key).type, root, styles);
  return { ...writer, contentType: writer.contentType + parameterText(key) };
}

/** The parameters that set a key of `content` apart from others of its type, as in `; version=2`. */
export function parameterText(key: string): string {
  const written = choosingParameters(parseMediaType(key)).map(([name, value]) => {
    const isToken = /^[\w!#$%&'*+.^`|~-]+$/.test(value);
    return `; ${name}=${isToken ? value : `"${value.replace(/["\\]/g, '\\$&')}"`}`;
  });
  return written.filter((parameter) => /^[ -~]*$/.test(parameter)).join('');
}

function writerFor(range: string, root: Node, given: NonNullable<Styles['body']>): BodyWriter {
  const styles = resolveStyles(given, 'form');
  const isBinary = conjuncts(root).some(saysBinary);
  const type = typeWithin(range, isBinary);
  if (isJsonType(type)) return jsonWriter(type);
  if (type === URL_ENCODED && !isBinary) {
    return { contentType: type, write: (value) => (isObject(value) ? urlEncoded(value, styles) : undefined) };
  }
  if (type === MULTIPART && !isBinary) {
    const write = (value: unknown) => (isObject(value) ? multipart(value, root, given) : undefined);
    return { contentType: `${type}; boundary=${BOUNDARY}`, write };
  }
  const notation = notationFor(type, kindsOf(root));
  // JSON is YAML too.
  if (notation) return notation.isSequence ? sequenceWriter(type, notation === JSON_SEQUENCE) : jsonWriter(type);
  const contentType = isTextType(type) ? `${type}; charset=utf-8` : type;
  return { contentType, write: (value) => (typeof value === 'string' ? value : undefined) };
}

/** A line of JSON for each item. `json-seq` starts each with a record separator (RFC 7464). */
function sequenceWriter(contentType: string, hasSeparators: boolean): BodyWriter {
  const record = (item: unknown) => `${hasSeparators ? '\x1e' : ''}${inAscii(JSON.stringify(item))}\n`;
  return { contentType, write: (value) => (Array.isArray(value) ? value.map(record).join('') : undefined) };
}

/** A media type that a range such as `image/*` takes. */
function typeWithin(range: string, isBinary: boolean): string {
  const [given, subtype] = range.split('/');
  const type = given === '*' ? 'application' : given;
  if (subtype !== '*') return `${type}/${subtype.replace('*', 'example')}`;
  if (type === 'multipart') return MULTIPART;
  return `${type}/${FOR_RANGE[type] ?? (type === 'application' && !isBinary ? 'json' : 'octet-stream')}`;
}

function multipart(form: JsonObject, root: Node, given: NonNullable<Styles['body']>): string {
  const styles = resolveStyles(given, 'form');
  const parts = Object.entries(form).flatMap(([name, value]) => {
    const node = propertyOf(root, name);
    const style = styles.get(name);
    if (style && !holdsFile(node) && !holdsFile(itemOf(node, 0))) {
      return writePairs(name, value, unescaped, style).map(([field, text]) => part(field, text));
    }
    const fileTypes = style && given[name].mediaType;
    if (!Array.isArray(value) || !(kindsOf(node) & Kind.array)) return [partFor(name, value, node, fileTypes)];
    return value.map((item, index) => partFor(name, item, itemOf(node, index), fileTypes));
  });
  return `${parts.join('')}--${BOUNDARY}--\r\n`;
}

function holdsFile(node: Node): boolean {
  return possibleNodes(node).some(wantsFile);
}

function partFor(name: string, value: unknown, node: Node, fileTypes: string | undefined): string {
  if (typeof value === 'object') return part(name, JSON.stringify(value), '\r\nContent-Type: application/json');
  if (typeof value !== 'string' || !holdsFile(node)) return part(name, `${value}`);
  const declared = possibleNodes(node).find(({ source }) => typeof source.contentMediaType === 'string');
  const [wanted] = listedRanges(fileTypes ?? `${declared?.source.contentMediaType}`);
  const range = /^[\w.+*-]+\/[\w.+*-]+/.exec(wanted)?.[0] ?? '*/*';
  return part(name, value, `; filename="probe"\r\nContent-Type: ${typeWithin(range, true)}`);
}

/** Names are escaped as browsers do it. */
function part(name: string, content: string, more = ''): string {
  const quoted = name.replace(/["\r\n]/g, encodeURIComponent);
  return `--${BOUNDARY}\r\nContent-Disposition: form-data; name="${quoted}"${more}\r\n\r\n${content}\r\n`;
}
