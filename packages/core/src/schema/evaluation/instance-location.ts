import { childOf, escapeToken, type Token } from '../../json/pointer.js';
import type { Source } from '../plan/node.js';

/** Where a value stands in the whole. */
export interface Place {
  readonly value: unknown;
  readonly key: Token;
  readonly parent: Place | undefined;
}

export function rootPlace(value: unknown): Place {
  return { value, key: '', parent: undefined };
}

export function placeIn(parent: Place, key: Token, value: unknown): Place {
  return { value, key, parent };
}

/** From `top`, or else from the root. */
export function pointerTo(place: Place, top?: Place): string {
  let pointer = '';
  for (let at = place; at !== top && at.parent; at = at.parent) pointer = `/${escapeToken(at.key)}${pointer}`;
  return pointer;
}

export function samePlace(one: Place | undefined, other: Place | undefined): boolean {
  let [a, b] = [one, other];
  while (a !== b) {
    if (!a || !b || a.key !== b.key || a.value !== b.value) return false;
    [a, b] = [a.parent, b.parent];
  }
  return true;
}

/** The place that a `$data`, `$context` or `dataAt` pointer leads to, or `undefined` where nothing is. */
export function locate(source: Source, from: Place | undefined, context: unknown): Place | undefined {
  let place = source.from === 'context' ? rootPlace(context) : ancestor(source, from);
  if (place && source.key) return place.parent && placeIn(place.parent, place.key, place.key);
  for (const token of source.tokens) {
    place &&= placeIn(place, Array.isArray(place.value) ? Number(token) : token, childOf(place.value, token));
  }
  return place?.value === undefined ? undefined : place;
}

function ancestor({ from, up, shift }: Source, start: Place | undefined): Place | undefined {
  let place = start;
  if (from === 'root') while (place?.parent) place = place.parent;
  for (let level = 0; place && level < up; level++) place = place.parent;
  if (shift === 0) return place;
  if (!place?.parent || typeof place.key !== 'number') return undefined;
  return placeIn(place.parent, place.key + shift, childOf(place.parent.value, place.key + shift));
}
