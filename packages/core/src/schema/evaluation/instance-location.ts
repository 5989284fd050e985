import { childOf, escapeToken, type Token } from '../../json/pointer.js';
import type { DataPointer } from '../plan/node.js';

/** Where a value stands in the whole. */
export interface InstanceLocation {
  readonly value: unknown;
  readonly key: Token;
  readonly parent: InstanceLocation | undefined;
}

export function rootLocation(value: unknown): InstanceLocation {
  return { value, key: '', parent: undefined };
}

export function locationIn(parent: InstanceLocation, key: Token, value: unknown): InstanceLocation {
  return { value, key, parent };
}

/** From `top`, or else from the root. */
export function pointerTo(place: InstanceLocation, top?: InstanceLocation): string {
  let pointer = '';
  for (let at = place; at !== top && at.parent; at = at.parent) pointer = `/${escapeToken(at.key)}${pointer}`;
  return pointer;
}

export function sameLocation(one: InstanceLocation | undefined, other: InstanceLocation | undefined): boolean {
  let [a, b] = [one, other];
  while (a !== b) {
    if (!a || !b || a.key !== b.key || a.value !== b.value) return false;
    [a, b] = [a.parent, b.parent];
  }
  return true;
}

/** The place that a `$data`, `$context` or `dataAt` pointer leads to, or `undefined` where nothing is. */
export function locate(
  source: DataPointer,
  from: InstanceLocation | undefined,
  context: unknown,
): InstanceLocation | undefined {
  let place = source.from === 'context' ? rootLocation(context) : ancestor(source, from);
  if (place && source.key) return place.parent && locationIn(place.parent, place.key, place.key);
  for (const token of source.tokens) {
    place &&= locationIn(place, Array.isArray(place.value) ? Number(token) : token, childOf(place.value, token));
  }
  return place?.value === undefined ? undefined : place;
}

function ancestor({ from, up, shift }: DataPointer, start: InstanceLocation | undefined): InstanceLocation | undefined {
  let place = start;
  if (from === 'root') while (place?.parent) place = place.parent;
  for (let level = 0; place && level < up; level++) place = place.parent;
  if (shift === 0) return place;
  if (!place?.parent || typeof place.key !== 'number') return undefined;
  return locationIn(place.parent, place.key + shift, childOf(place.parent.value, place.key + shift));
}
