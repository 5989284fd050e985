import { loadContentType } from './load-content-type.cjs';
import { MULTIPART, URL_ENCODED } from './media-type-names.js';

export * from './media-type-names.js';

export interface MediaType {
  /** Lower case, without parameters. */
  readonly type: string;
  /** By lower-case name. */
  readonly parameters: Readonly<Record<string, string | undefined>>;
}

const NO_PARAMETERS = {};
const JSON_TYPE: MediaType = { type: 'application/json', parameters: NO_PARAMETERS };
const JSON_IN_UTF8: MediaType = { type: 'application/json', parameters: { charset: 'utf-8' } };

let parser: ReturnType<typeof loadContentType> | undefined;

/** Reads a `Content-Type`, or another header of that grammar. The usual spellings of JSON need no parser. */
export function parseMediaType(header: string): MediaType {
  if (header === 'application/json') return JSON_TYPE;
  if (header === 'application/json; charset=utf-8' || header === 'application/json;charset=UTF-8') return JSON_IN_UTF8;
  if (!header.includes(';')) return { type: header.trim().toLowerCase(), parameters: NO_PARAMETERS };
  parser ??= loadContentType();
  const media = parser.parse(header);
  // A client that fills in a template with no charset at hand has named none.
  if (media.parameters.charset === '') delete media.parameters.charset;
  return media;
}

export function isMediaRange(text: string): boolean {
  return /^[\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+$/.test(parseMediaType(text).type);
}

/** The types or ranges of a list such as `image/png, text/*`. */
export function listedRanges(list: string): string[] {
  return list.split(',').map((range) => parseMediaType(range).type);
}

/** True for the types and ranges under which a body can be read as a form. */
export function mayBeForm(range: string): boolean {
  return [URL_ENCODED, MULTIPART, 'multipart/*', 'application/*', '*/*'].includes(range);
}

/**
 * The entry for the most specific range that takes `type`. Keys are lower case and have no parameters.
 * `application/json` also takes every `+json` type that has no entry of its own.
 */
export function findByMediaType<Entry>(entries: ReadonlyMap<string, Entry>, type: string): Entry | undefined {
  const exact = entries.get(type);
  if (exact !== undefined) return exact;
  const slash = type.indexOf('/');
  const plus = type.lastIndexOf('+');
  const anySubtype = `${type.slice(0, slash)}/*`;
  const bySuffix = plus > slash ? entries.get(anySubtype + type.slice(plus)) : undefined;
  const asJson = slash > 0 && type.endsWith('+json') ? entries.get('application/json') : undefined;
  return bySuffix ?? asJson ?? entries.get(anySubtype) ?? entries.get('*/*');
}
