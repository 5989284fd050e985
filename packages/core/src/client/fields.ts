// Some styles have no way to escape their own separators. A value that holds one would arrive as other values, or as
// another parameter, so it is refused here.
import type { Style } from '../contract/styles.js';
import { type PartStyles, SEPARATORS, styleOf, textOf } from '../contract/writing/parameters.js';
import { isContainer, isObject, type JsonObject } from '../json/value.js';
import type { Outline, Place } from './outline.js';
import { unsendable } from './unsendable.js';
import { holdsFile } from './wire-value.js';

/** How text goes: percent-encoded, as it is in a header, or as it is in a multipart body. */
type Medium = 'params' | 'query' | 'headers' | 'cookies' | 'form' | 'multipart';

/** HTTP drops blanks at the ends of a header, and has one byte for each character. */
const NOT_IN_HEADER = /^[ \t]|[ \t]$|[^\t -~\x80-\xff]/;
const NOT_IN_COOKIE = /^[ "]|[ "]$|;|[^ -~]/;
const NOT_IN_COOKIE_NAME = /^$|[^!-~]|[;=[\]]/;
/** A comma in quotes separates nothing, as in a list of entity tags. */
const HEADER_ITEM = /^(?:[^",]|"[^"\\]*")+$/;

/** Throws on a parameter, or a field of a form, that would not be read as it is given. */
export function checkFields(
  part: string,
  fields: unknown,
  outline: Outline,
  styles: PartStyles,
  medium = part as Medium,
): asserts fields is JsonObject {
  const isHeader = medium === 'headers';
  const isCookie = medium === 'cookies';
  const isSimple = isHeader || medium === 'params';
  if (!isObject(fields)) unsendable([part]);

  function fits(value: unknown, place: Place, style: Style | undefined): boolean {
    const isRaw = isHeader || medium === 'multipart' || style?.name === 'cookie';
    const text = textOf(value);
    if (style?.content || !isContainer(value)) {
      // Text has no null: under a schema for any string, `null` is read as four letters.
      if (value === null && !style?.content && takesAnyText(outline, place)) return false;
      return !(isHeader ? NOT_IN_HEADER : isCookie && isRaw ? NOT_IN_COOKIE : /\p{Cs}/u).test(text);
    }
    const keys = Array.isArray(value) ? [] : Object.keys(value);
    const isDeep = style?.name === 'deepObject';
    const children = Object.entries(value);
    if (!children.every(([key, child]) => fits(key, place, style) && fits(child, [...place, key], style))) return false;
    if (isSimple || (style && !style.explode && !isDeep)) {
      const separator = SEPARATORS[style?.name ?? 'form'] ?? (isRaw && !isHeader && ',');
      const items = [...keys, ...Object.values(value).map(textOf)];
      const isItem = (item: string) => (separator ? !item.includes(separator) : !isHeader || HEADER_ITEM.test(item));
      // A part that starts like JSON is read as JSON.
      if (medium === 'multipart' && /^\s*[[{]/.test(items[0])) return false;
      // A list of one empty text looks like an empty list.
      return text !== '[""]' && items.every(isItem) && !(isRaw && keys.join().includes('='));
    }
    // The properties of an exploded object stand beside the other parameters.
    const others = place.length === 2 && style && !isDeep ? outline([part], 'properties') : [];
    const isTaken = (key: string) =>
      key !== place[1] && others.some((declared) => Object.hasOwn(declared as object, key));
    return (
      !(isCookie && text === '[]') &&
      !keys.some((key) => (isCookie ? NOT_IN_COOKIE_NAME : /^$|[[\]]/).test(key) || isTaken(key))
    );
  }

  for (const [name, value] of Object.entries(fields)) {
    const place = [part, name];
    const key = Object.keys(styles ?? {}).find((other) => isHeader && other.toLowerCase() === name.toLowerCase());
    const style = styleOf(styles, key ?? name, isSimple ? 'simple' : 'form');
    if (medium === 'multipart' && (!style || [value].flat().some((item) => item instanceof Blob))) continue;
    if (holdsFile(value) || (isCookie && /[^!-~]|[;=]/.test(name)) || !fits(value, place, style)) unsendable(place);
  }
}

function takesAnyText(outline: Outline, place: Place): boolean {
  return (
    outline(place, 'type').includes('string') &&
    ['enum', 'format', 'pattern'].every((keyword) => outline(place, keyword).length === 0)
  );
}
