// RFC 6570, section 3. The url-template package cuts a prefix in mid-character, escapes a name's escapes again, and
// misplaces the `=` of an empty name or value.
import { isContainer, isObject } from '../../json/value.js';

export interface Variable {
  /** Escaped, as it is written before a `=`. */
  label: string;
  prefix: number | undefined;
  explodes: boolean;
}

const NOT_UNRESERVED = /[^\w.~-]/gu;
const NOT_IN_A_URI = /%(?![\dA-Fa-f]{2})|[^\w.~:/?#[\]@!$&'()*+,;=%-]/gu;

/** Where escapes pass through, those of one character count as one. */
const ESCAPED_CHARACTER = /%[c-f][\da-f](?:%[89ab][\da-f]){1,3}|%[\da-f]{2}|./gisu;

const allowsReserved = (operator: string) => operator === '+' || operator === '#';

export function escaped(value: unknown, isReserved: boolean): string {
  return `${value}`.replace(isReserved ? NOT_IN_A_URI : NOT_UNRESERVED, escapesOf);
}

/** Half a surrogate pair has no UTF-8 form, and comes out as U+FFFD. */
function escapesOf(character: string): string {
  const bytes = new TextEncoder().encode(character);
  return Array.from(bytes, (byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`).join('');
}

/** The text of one expression, or `undefined` where a value is missing or nested, for which RFC 6570 has no form. */
export function expand(
  operator: string,
  variables: readonly Variable[],
  values: readonly unknown[],
): string | undefined {
  if (!values.every(isFlat)) return undefined;
  const items = variables.flatMap((variable, index) => itemsOf(operator, variable, values[index]));
  if (items.length === 0) return '';
  const separator = operator === '' || allowsReserved(operator) ? ',' : operator.replace('?', '&');
  return operator.replace('+', '') + items.join(separator);
}

function isFlat(value: unknown): boolean {
  const parts = isContainer(value) ? Object.values(value) : [value];
  return value !== undefined && parts.every((part) => !isContainer(part) && typeof part !== 'symbol');
}

/** Section 3.2.1, except that draft-04 writes null as "null". */
function itemsOf(operator: string, { label, prefix, explodes }: Variable, value: unknown): string[] {
  const isReserved = allowsReserved(operator);
  const isForm = operator === '?' || operator === '&';
  const isNamed = isForm || operator === ';';
  const written = (part: unknown) => escaped(part, isReserved);
  const pair = (name: string, text: string) => (text === '' && !isForm ? name : `${name}=${text}`);
  const item = (text: string) => (isNamed ? pair(label, text) : text);
  if (!isContainer(value)) return [item(written(prefix ? startOf(`${value}`, prefix, isReserved) : value))];
  const properties = Object.entries(value).filter(([, child]) => child !== undefined);
  if (properties.length === 0) return [];
  const isMap = isObject(value);
  if (explodes)
    return properties.map(([name, child]) => (isMap ? pair(written(name), written(child)) : item(written(child))));
  const list = (isMap ? properties.flat() : properties.map(([, child]) => child)).map(written).join(',');
  return [isNamed ? `${label}=${list}` : list];
}

function startOf(text: string, length: number, isReserved: boolean): string {
  const characters = isReserved ? (text.match(ESCAPED_CHARACTER) ?? []) : [...text];
  return characters.slice(0, length).join('');
}
