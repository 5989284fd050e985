import { isObject } from '../../json/value.js';
import { isJsonType, isTextType, MULTIPART, URL_ENCODED } from '../media-type-names.js';
import { type Chunk, type MultipartOptions, writeMultipart } from './multipart.js';
import { urlEncoded } from './parameters.js';

export interface BodyOptions extends MultipartOptions {
  /** The value is the content itself and is sent as it is, unless the media type is JSON. */
  isRaw?: boolean;
  stringify?(value: unknown): string;
}

export interface BodyEncoder {
  contentType: string;
  /** Gives `undefined` for a value that the media type can't carry. */
  encode(value: unknown): Chunk[] | undefined;
}

const YAML = /^(?:application|text)\/(?:.*\+)?(?:x-)?(?:yaml|yml|vnd\.yaml)$/;
const SEQUENCE = /^(?:application|text)\/(?:.*\+)?(?:x-)?(?:ndjson|jsonl|json-?lines|ldjson|json-seq)$/;

/** How values are written as bodies of a media type, which is given in lower case and without parameters. */
export function bodyEncoder(type: string, options: BodyOptions): BodyEncoder {
  const { isRaw, styles, boundary, stringify = JSON.stringify } = options;
  // Every JSON text is YAML too.
  if (isJsonType(type) || (!isRaw && YAML.test(type)))
    return { contentType: type, encode: (value) => [stringify(value)] };
  if (!isRaw && type === URL_ENCODED) {
    return { contentType: type, encode: (value) => (isObject(value) ? [urlEncoded(value, styles)] : undefined) };
  }
  if (!isRaw && type === MULTIPART) {
    const encode = (value: unknown) => (isObject(value) ? writeMultipart(value, options) : undefined);
    return { contentType: `${type}; boundary=${boundary}`, encode };
  }
  if (!isRaw && SEQUENCE.test(type)) {
    // Each item is a line of JSON, which `json-seq` starts with a record separator (RFC 7464).
    const line = (item: unknown) => `${type.endsWith('json-seq') ? '\x1e' : ''}${stringify(item)}\n`;
    return { contentType: type, encode: (value) => (Array.isArray(value) ? value.map(line) : undefined) };
  }
  const contentType = isTextType(type) ? `${type}; charset=utf-8` : type;
  return { contentType, encode: (value) => (typeof value === 'string' || value instanceof Blob ? [value] : undefined) };
}
