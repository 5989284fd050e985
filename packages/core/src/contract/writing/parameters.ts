import { isContainer, isObject } from '../../json/value.js';
import { withDefaults } from '../style-defaults.js';
import type { Style, StyleName, Styles } from '../styles.js';
import { jsonText } from './json-text.js';

export type PartStyles = Styles['query'];
export type Escape = (text: string) => string;
/** An empty list is a name without a value, as in `t[]`. */
type Pair = [name: string, value?: string];

export const SEPARATORS: { [Name in StyleName]?: string } = {
  spaceDelimited: ' ',
  tabDelimited: '\t',
  pipeDelimited: '|',
};

export const unescaped: Escape = (text) => text;

/** Half a surrogate pair has no UTF-8, and becomes U+FFFD. */
export const percentEncoded: Escape = (text) =>
  encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd')).replaceAll("'", '%27');

export function styleOf(styles: PartStyles, name: string, usual: StyleName): Style | undefined {
  return styles && Object.hasOwn(styles, name) ? withDefaults(styles[name], usual) : undefined;
}

export function textOf(value: unknown): string {
  return typeof value === 'string' ? value : jsonText(value);
}

/** One parameter of a path or one header, in its style. */
export function writeValue(name: string, value: unknown, encode: Escape, style = withDefaults({}, 'simple')): string {
  if (style.content) return encode(style.content === 'json' ? jsonText(value) : textOf(value));
  const items = itemsOf(value, style.explode, encode);
  if (style.name === 'label') {
    return `.${style.explode ? items.map((item) => item.replaceAll('.', '%2E')).join('.') : items.join(',')}`;
  }
  if (style.name === 'matrix') {
    if (!style.explode) return `;${encode(name)}=${items.join(',')}`;
    return items.map((item) => (isObject(value) ? `;${item}` : `;${encode(name)}=${item}`)).join('');
  }
  const separator = SEPARATORS[style.name];
  return items.join(separator ? encode(separator) : ',');
}

/** One parameter of a query, a form or the cookies. The values are encoded, and the names are not. */
export function writePairs(name: string, value: unknown, encode: Escape, style: Style | undefined): Pair[] {
  if (!style || (style.name === 'deepObject' && !style.content)) return nested(name, value, encode);
  if (style.content || !style.explode) return [[name, writeValue(name, value, encode, style)]];
  if (!isObject(value)) return nested(name, value, encode);
  return Object.entries(value).flatMap(([property, child]) => nested(property, child, encode));
}

function itemsOf(value: unknown, explode: boolean, encode: Escape): string[] {
  if (Array.isArray(value)) return value.map((item) => encode(textOf(item)));
  if (!isObject(value)) return [encode(textOf(value))];
  const properties = Object.entries(value).map((property) => property.map((half) => encode(textOf(half))));
  return explode ? properties.map((property) => property.join('=')) : properties.flat();
}

/** `t=a&t=b`, `f[min]=1` and `rows[0][a]=1`. */
function nested(name: string, value: unknown, encode: Escape): Pair[] {
  if (!isContainer(value)) return [[name, encode(textOf(value))]];
  const isFlatList = Array.isArray(value) && !value.some(isContainer);
  // `t=` would be read as empty text, and nothing at all as no list.
  if (isFlatList && value.length === 0) return [[`${name}[]`]];
  if (isFlatList && value.length === 1 && value[0] === '') return [[`${name}[]`, '']];
  return Object.entries(value).flatMap(([key, child]) => nested(isFlatList ? name : `${name}[${key}]`, child, encode));
}

/** A query, or the body of a URL-encoded form. */
export function urlEncoded(values: object, styles: PartStyles): string {
  return Object.entries(values)
    .flatMap(([name, value]) => writePairs(name, value, percentEncoded, styleOf(styles, name, 'form')))
    .map(([name, ...value]) => [percentEncoded(name), ...value].join('='))
    .join('&');
}
