import { Kind } from '../../../json/value.js';
import type { Constraints, Range, Strategy } from './constraints.js';
import type { ArbitraryFactory, Random } from './random.js';

const SAFE = Number.MAX_SAFE_INTEGER;
const anyFraction: ArbitraryFactory<number> = (fc) => fc.double({ min: -1e15, max: 1e15, noNaN: true });

/** The numbers that a schema allows: those from `min` to `max`, in whole steps where `step` is set. */
export interface Scale extends Range {
  step: number | undefined;
}

export function scaleOf(constraints: Constraints): Scale {
  const whole = !(constraints.kinds & Kind.fraction) || /^u?int\d+$/.test(constraints.format ?? '');
  const divisors = constraints.tests('multipleOf').map(({ multipleOf }) => multipleOf as number);
  const steps = whole ? [1, ...divisors] : divisors;
  const step = steps.length > 0 ? steps.reduce(commonMultiple) : undefined;
  let { min, max } = rangeOfFormat(constraints.format);
  for (const { code, limit } of constraints.all('bound')) {
    const direction = /minimum/i.test(code) ? 1 : -1;
    let end = onStep(limit, step, direction);
    if (end === limit && code.startsWith('exclusive')) end = beside(limit, step, direction);
    if (direction > 0) min = Math.max(min, end);
    else max = Math.min(max, end);
  }
  return { min: onStep(min, step, 1), max: onStep(max, step, -1), step };
}

export function makeNumber(constraints: Constraints, strategy: Strategy, random: Random): number {
  const scale = scaleOf(constraints);
  const { min, max, step } = scale;
  const within = (value: number) => Math.max(min, Math.min(max, onStep(value, step, 1))) + 0;
  if (strategy === 'low' && min > -Infinity) return min;
  if (strategy === 'high' && max < Infinity) return max;
  // As an id, 1 is the likeliest to exist.
  if (strategy !== 'wild') return within(1);
  if (random.oneIn(3)) return within(within(0) + random.between(-10, 10) * (step ?? 1));
  const [low, high] = [Math.max(min, -SAFE), Math.min(max, SAFE)];
  if (step) return within(tidy(random.integer(safe(Math.ceil(low / step)), safe(Math.floor(high / step))) * step));
  if (high - low >= SAFE) return within(random.draw(anyFraction));
  return within(tidy(low + ((high - low) * random.between(0, 1000)) / 1000));
}

/** The neighbour of a number, above it or below. Without a step it is as near as still reads well. */
export function beside(value: number, step: number | undefined, direction: number): number {
  return tidy(value + direction * (step ?? Math.max(1e-6, Math.abs(value) * 1e-12)));
}

/** The first multiple of `step` from `value` on, in that direction. */
export function onStep(value: number, step: number | undefined, direction: number): number {
  if (!step || !Number.isFinite(value / step)) return value;
  return tidy((direction > 0 ? Math.ceil : Math.floor)(tidy(value / step)) * step) + 0;
}

/** Drops the noise of binary fractions, so that 3 × 0.1 is 0.3. */
function tidy(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(15));
}

function safe(value: number): number {
  return Math.max(-SAFE, Math.min(SAFE, value));
}

function commonMultiple(a: number, b: number): number {
  const [small, large] = a < b ? [a, b] : [b, a];
  for (let times = 1; times <= 1000; times++) {
    if (Number.isInteger(tidy((large * times) / small))) return tidy(large * times);
  }
  return tidy(a * b);
}

function rangeOfFormat(format = ''): Range {
  const [, unsigned, bits] = /^(u?)int(8|16|32|64)$/.exec(format) ?? [];
  if (!bits) return { min: -Infinity, max: Infinity };
  const count = 2 ** Number(bits);
  return unsigned ? { min: 0, max: safe(count - 1) } : { min: safe(-count / 2), max: safe(count / 2 - 1) };
}
