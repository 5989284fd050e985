import { bodyContentOf, bodyStylesOf, type Contract } from '../contract/contract.js';
import { isJsonType, MULTIPART, URL_ENCODED } from '../contract/media-type-names.js';
import { bodyEncoder } from '../contract/writing/body.js';
import { jsonText, randomText } from '../contract/writing/json-text.js';
import type { FieldTraits } from '../contract/writing/multipart.js';
import type { JsonObject } from '../json/value.js';
import { checkFields } from './fields.js';
import { bareType, keyFor } from './media-types.js';
import { type Outline, outlineOf, type Place } from './outline.js';
import type { AnyInput } from './types/input.js';
import { unsendable } from './unsendable.js';
import { holdsFile, wireValue } from './wire-value.js';

type Written = [content: Blob | string, contentType: string];

/** The body in the first of the contract's media types that can carry it, unless the caller names one. */
export function bodyOf(contract: Contract, input: AnyInput, schemas: JsonObject): Written | undefined {
  const { body, mediaType } = input;
  if (input.patch ?? input.mergePatch) return patchOf(input, contract, schemas);
  if (body === undefined) return undefined;
  const { content } = bodyContentOf(contract.body ?? true);
  const keys = Object.keys(content);
  const own = body instanceof Blob && keyFor(keys, body.type) && body.type;
  const named = mediaType || own;
  for (const type of named ? [named] : keys) {
    const key = keyFor(keys, type) ?? '';
    const outline = outlineOf(content[key], schemas);
    const styles = bodyStylesOf(contract, key);
    const value = wireValue(body, ['body'], outline);
    const concrete = type.includes('*') ? typeWithin(type, value) : type;
    const bare = bareType(concrete);
    const isMultipart = bare === MULTIPART;
    if (value instanceof Blob && (named || keys.length === 1 || !isJsonType(bare))) return [value, concrete];
    if (!isMultipart && holdsFile(value)) continue;
    const isRaw = typeof value === 'string' && outline(['body'], 'type').every((name) => name !== 'array');
    const { contentType, encode } = bodyEncoder(bare, {
      styles,
      boundary: randomText(),
      traitsOf: (name, field) => traitsOf(['body', name], field, outline),
      stringify: jsonText,
      isRaw,
    });
    const chunks = encode(value) ?? (typeof value === 'object' ? undefined : encode(`${value}`));
    // Half a surrogate pair has no UTF-8.
    if (!chunks || /\p{Cs}/u.test(chunks.join())) continue;
    if (!isRaw && (isMultipart || bare === URL_ENCODED))
      checkFields('body', value, outline, styles, isMultipart ? 'multipart' : 'form');
    // Text always goes as UTF-8, whatever the key says. Its other parameters may choose the schema.
    return [
      isMultipart ? new Blob(chunks) : chunks.join(''),
      contentType + concrete.replace(/^[^;]*|;\s*charset=[^;]*/gi, ''),
    ];
  }
  return unsendable(['body']);
}

function patchOf({ patch, mergePatch }: AnyInput, contract: Contract, schemas: JsonObject): Written {
  const outline = outlineOf(contract.patch, schemas);
  const isList = Array.isArray(patch);
  const value = isList
    ? patch.map((operation) => ({
        ...operation,
        value: wireValue(operation.value, `patch${operation.path}`.split('/'), outline),
      }))
    : wireValue(patch ?? mergePatch, ['patch'], outline);
  return [jsonText(value), `application/${isList ? 'json-patch+' : patch ? '' : 'merge-patch+'}json`];
}

/** A media type that a range such as `image/*` takes, for a value that names none. */
function typeWithin(range: string, value: unknown): string {
  if (range.startsWith('multipart')) return MULTIPART;
  if (range.startsWith('text')) return 'text/plain';
  return range.replace(/^\*/, 'application').replace('*', value instanceof Blob ? 'octet-stream' : 'json');
}

function traitsOf(place: Place, value: unknown, outline: Outline): FieldTraits {
  // As parts, an empty list would be absent, and so would an empty text in a list. So these go as JSON, but not where
  // that would be taken for a file.
  const isPlain = (item: unknown) => item !== '' && item !== null && !Array.isArray(item);
  const holdsFiles = holdsFile(value) || outline([...place, '0'], 'format').includes('binary');
  return {
    holdsFiles,
    repeats: Array.isArray(value) && (holdsFiles || (value.length > 0 && value.every(isPlain))),
    fileOf(item) {
      if (item instanceof Blob)
        return { name: (item as File).name || 'blob', type: item.type || 'application/octet-stream' };
      if (holdsFile(item)) unsendable(place);
    },
  };
}
