import { SIMPLE, type Style, type StyleName } from '../../../contract/styles.js';
import { isContainer, isObject } from '../../../json/value.js';

export type Escape = (text: string) => string;
export type Pair = [name: string, value: string];

const SEPARATORS: { [Name in StyleName]?: string } = { spaceDelimited: ' ', tabDelimited: '\t', pipeDelimited: '|' };

export const unescaped: Escape = (text) => text;

/** Half a surrogate pair has no UTF-8, and becomes U+FFFD. */
export const percentEncoded: Escape = (text) => encodeURIComponent(Buffer.from(text).toString()).replaceAll("'", '%27');

export function textOf(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

/** One parameter of a path or one header, in its style. */
export function writeValue(name: string, value: unknown, encode: Escape, style: Style = SIMPLE): string {
  if (style.content) return encode(style.content === 'json' ? JSON.stringify(value) : textOf(value));
  const pieces = piecesOf(value, style.explode, encode);
  if (style.name === 'label') return `.${pieces.join(style.explode ? '.' : ',')}`;
  if (style.name === 'matrix') {
    if (!style.explode) return `;${encode(name)}=${pieces.join(',')}`;
    return pieces.map((piece) => (isObject(value) ? `;${piece}` : `;${encode(name)}=${piece}`)).join('');
  }
  const separator = SEPARATORS[style.name];
  return pieces.join(separator ? encode(separator) : ',');
}

/** One parameter of a query, a form or the cookies. The values are encoded, and the names are not. */
export function writePairs(name: string, value: unknown, encode: Escape, style: Style | undefined): Pair[] {
  if (!style || (style.name === 'deepObject' && !style.content)) return nested(name, value, encode);
  if (style.content || !style.explode) return [[name, writeValue(name, value, encode, style)]];
  if (!isObject(value)) return nested(name, value, encode);
  return Object.entries(value).flatMap(([property, child]) => nested(property, child, encode));
}

function piecesOf(value: unknown, explode: boolean, encode: Escape): string[] {
  if (Array.isArray(value)) return value.map((item) => encode(textOf(item)));
  if (!isObject(value)) return [encode(textOf(value))];
  const properties = Object.entries(value).map((property) => property.map((half) => encode(textOf(half))));
  return explode ? properties.map((property) => property.join('=')) : properties.flat();
}

/** `t=a&t=b`, `f[min]=1` and `rows[0][a]=1`. */
function nested(name: string, value: unknown, encode: Escape): Pair[] {
  if (!isContainer(value)) return [[name, encode(textOf(value))]];
  const isFlatList = Array.isArray(value) && !value.some(isContainer);
  return Object.entries(value).flatMap(([key, child]) => nested(isFlatList ? name : `${name}[${key}]`, child, encode));
}

export function urlEncoded(values: object, styles: ReadonlyMap<string, Style>): string {
  return Object.entries(values)
    .flatMap(([name, value]) => writePairs(name, value, percentEncoded, styles.get(name)))
    .map(([name, value]) => `${percentEncoded(name)}=${value}`)
    .join('&');
}
