import type { Style, StyleName } from '../../../contract/styles.js';
import { asItIs, type Decode } from './escapes.js';
import { DelimitedValue } from './fields.js';

/** A URL can't hold these as they are, so unlike a comma they separate when escaped too. */
const SEPARATORS: { [Name in StyleName]?: { character: string; spellings: RegExp } } = {
  spaceDelimited: { character: ' ', spellings: /%20|\+/g },
  tabDelimited: { character: '\t', spellings: /%09/g },
  pipeDelimited: { character: '|', spellings: /%7c/gi },
};

/** Splits at the style's separator first and decodes then, so that an escaped comma stays in its item. */
export function unpack(raw: string, style: Style, decode: Decode): DelimitedValue | undefined {
  const delimited = pack(decode(raw), split(raw, style, decode), style.explode, decode);
  // URLSearchParams escapes every comma. A sender who leaves one bare has told separators from data.
  if (delimited?.items?.length === 1 && delimited.text?.includes(',') && separatesByComma(style)) {
    delimited.resplit = pack(delimited.text, delimited.text.split(','), style.explode, asItIs);
  }
  return delimited;
}

function separatesByComma({ name, explode }: Style): boolean {
  return !SEPARATORS[name] && !(name === 'label' && explode);
}

/** `undefined` where something can't be decoded. Exploded properties are `name=value`; others alternate. */
export function pack(
  text: string | undefined,
  parts: string[],
  explode: boolean,
  decode: Decode,
): DelimitedValue | undefined {
  const items = parts.map(decode);
  if (text === undefined || !items.every((item) => item !== undefined)) return undefined;
  return new DelimitedValue(text, items, explode ? assignments(parts, decode) : alternating(items));
}

/** What stands before and after the first `=`. */
export function splitPair(pair: string): [name: string, value: string] {
  const equals = pair.indexOf('=');
  return equals < 0 ? [pair, ''] : [pair.slice(0, equals), pair.slice(equals + 1)];
}

function split(raw: string, { name, explode }: Style, decode: Decode): string[] {
  if (name === 'label' && explode) return raw.split('.');
  const separator = SEPARATORS[name];
  if (!separator) return raw.split(',');
  // A sender who leaves pipes bare escapes those that are data.
  if (name === 'pipeDelimited' && raw.includes('|')) return raw.split('|');
  const { character, spellings } = separator;
  return raw.replace(spellings, (spelling) => (decode(spelling) === character ? character : spelling)).split(character);
}

function assignments(parts: string[], decode: Decode): [string, string][] | undefined {
  const properties: [string, string][] = [];
  for (const part of parts) {
    const [name, value] = splitPair(part).map(decode);
    if (!part.includes('=') || name === undefined || value === undefined) return undefined;
    properties.push([name, value]);
  }
  return properties;
}

function alternating(items: string[]): [string, string][] | undefined {
  if (items.length % 2 === 1) return undefined;
  return Array.from({ length: items.length / 2 }, (_, i) => [items[2 * i], items[2 * i + 1]]);
}

/** Without the spaces and tabs around it. `trim` would also take the byte 0xA0, in which "à" ends in UTF-8. */
export function withoutBlanks(text: string): string {
  let [start, end] = [0, text.length];
  while (text[start] === ' ' || text[start] === '\t') start++;
  while (end > start && (text[end - 1] === ' ' || text[end - 1] === '\t')) end--;
  return text.slice(start, end);
}
