import { isContainer, type JsonObject } from '../json/value.js';
import type { Outline, Place } from './outline.js';
import { unsendable } from './unsendable.js';

/**
 * A value as JSON has it, but that bigints stay and bytes are Blobs. It throws where `JSON.stringify` would write
 * something else in silence.
 */
export function wireValue(value: unknown, place: Place, outline: Outline): unknown {
  if (value instanceof Blob) return value;
  if (value instanceof ArrayBuffer || ArrayBuffer.isView(value)) return new Blob([value as ArrayBuffer]);
  if (typeof value === 'bigint') return outline(place, 'type').includes('string') ? `${value}` : value;
  if ((typeof value === 'number' || value instanceof Date) && !Number.isFinite(+value)) unsendable(place);
  if (!isContainer(value)) return value;
  const { toJSON } = value as JsonObject;
  if (typeof toJSON === 'function') {
    const json = toJSON.call(value);
    const formats = value instanceof Date ? outline(place, 'format') : [];
    return formats.includes('date') && !formats.includes('date-time') ? json.split('T')[0] : json;
  }
  const convert = (child: unknown, key: string | number) => wireValue(child, [...place, `${key}`], outline);
  if (Array.isArray(value)) return Array.from(value, (item, index) => convert(item ?? null, index));
  // A Map, a FormData or a stream has no properties, and would go as `{}`.
  if (Symbol.iterator in value || Symbol.asyncIterator in value) unsendable(place);
  const given = Object.entries(value).filter(([, child]) => child !== undefined);
  return Object.fromEntries(given.map(([name, child]) => [name, convert(child, name)]));
}

export function holdsFile(value: unknown): boolean {
  return value instanceof Blob || (isContainer(value) && Object.values(value).some(holdsFile));
}
