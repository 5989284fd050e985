import { ValueSet } from '../../json/equality.js';
import { getOrCreate } from '../../json/get-or-create.js';
import { type JsonObject, propertyCount } from '../../json/value.js';
import type { StepOf } from '../plan/node.js';

export function withinBound({ code, limit }: StepOf<'bound'>, value: number): boolean {
  if (code === 'minimum') return value >= limit;
  if (code === 'maximum') return value <= limit;
  return code === 'exclusiveMinimum' ? value > limit : value < limit;
}

export function withinSize({ code, limit }: StepOf<'size'>, value: string | unknown[] | JsonObject): boolean {
  const size =
    typeof value === 'string' ? codePoints(value) : Array.isArray(value) ? value.length : propertyCount(value);
  return code.startsWith('min') ? size >= limit : size <= limit;
}

/** A surrogate pair counts once. */
export function codePoints(text: string): number {
  let count = text.length;
  for (let i = 1; i < text.length; i++) {
    if ((text.charCodeAt(i) & 0xfc00) === 0xdc00 && (text.charCodeAt(i - 1) & 0xfc00) === 0xd800) count--;
  }
  return count;
}

const valueSets = new WeakMap<StepOf<'enum'>, ValueSet>();

export function valueSetOf(step: StepOf<'enum'>): ValueSet {
  return getOrCreate(valueSets, step, () => new ValueSet(step.values));
}
