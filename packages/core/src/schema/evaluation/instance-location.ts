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

/** The JSON Pointer of a location, relative to `top` or else to the root. */
export function pointerTo(location: InstanceLocation, top?: InstanceLocation): string {
  let pointer = '';
  for (let at = location; at !== top && at.parent; at = at.parent) pointer = `/${escapeToken(at.key)}${pointer}`;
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

/** The location that a `$data`, `$context` or `dataAt` pointer leads to, or `undefined` where nothing is. */
export function locate(
  source: DataPointer,
  from: InstanceLocation | undefined,
  context: unknown,
): InstanceLocation | undefined {
  let location = source.from === 'context' ? rootLocation(context) : ancestor(source, from);
  if (location && source.key) return location.parent && locationIn(location.parent, location.key, location.key);
  for (const token of source.tokens) {
    location &&= locationIn(
      location,
      Array.isArray(location.value) ? Number(token) : token,
      childOf(location.value, token),
    );
  }
  return location?.value === undefined ? undefined : location;
}

function ancestor({ from, up, shift }: DataPointer, start: InstanceLocation | undefined): InstanceLocation | undefined {
  let location = start;
  if (from === 'root') while (location?.parent) location = location.parent;
  for (let level = 0; location && level < up; level++) location = location.parent;
  if (shift === 0) return location;
  if (!location?.parent || typeof location.key !== 'number') return undefined;
  return locationIn(location.parent, location.key + shift, childOf(location.parent.value, location.key + shift));
}
