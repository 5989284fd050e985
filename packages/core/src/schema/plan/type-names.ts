import { Kind } from '../../json/value.js';

export const KINDS_BY_TYPE: ReadonlyMap<string, number> = new Map([
  ['object', Kind.object],
  ['array', Kind.array],
  ['string', Kind.string],
  ['number', Kind.number],
  ['integer', Kind.integer],
  ['boolean', Kind.boolean],
  ['null', Kind.null],
]);

const TYPES_BY_KINDS = new Map([...KINDS_BY_TYPE].map(([name, kinds]) => [kinds, name]));

/** The fewest type names that cover `kinds`. */
export function typeNames(kinds: number): string[] {
  const only = TYPES_BY_KINDS.get(kinds);
  if (only) return [only];
  const names: string[] = [];
  let left = kinds;
  for (const [name, bits] of KINDS_BY_TYPE) {
    if ((left & bits) !== bits) continue;
    names.push(name);
    left &= ~bits;
  }
  return left & Kind.fraction ? [...names, 'number'] : names;
}
