import { isObject } from '../../json/value.js';
import { isJsonType, isTextType, MULTIPART, URL_ENCODED } from '../media-type-names.js';
import { streamFormatOf, writeRecord } from '../streams/format.js';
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
  const format = streamFormatOf(type);
  if (!isRaw && format && format !== 'events') {
    const line = (item: unknown) => writeRecord(format, stringify(item));
    return { contentType: type, encode: (value) => (Array.isArray(value) ? value.map(line) : undefined) };
  }
  const contentType = isTextType(type) ? `${type}; charset=utf-8` : type;
  return { contentType, encode: (value) => (typeof value === 'string' || value instanceof Blob ? [value] : undefined) };
}
