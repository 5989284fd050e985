// Changes that make a value fit its schema, for apps that have asked another validator for them. Routepact's own
// options never convert JSON.
import { isPlainObject, Kind, kindOf } from '../../json/value.js';
import { ApplicableSchemas } from '../analysis/applicable.js';
import { kindsOf } from '../analysis/static.js';
import type { Node } from '../plan/node.js';

export interface Loosening {
  /** Converts a scalar to the type that the schema asks for. `'array'` also wraps and unwraps a single item. */
  converts?: boolean | 'array';
  /** Where given, a property is dropped that fails the schema for undeclared ones. */
  passes?(node: Node, value: unknown): boolean;
}

const DECIMAL = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;

/** A copy of the value with those changes. `null` is never converted: it would pass as 0, `false` or empty text. */
export function loosened(schemas: ApplicableSchemas, given: unknown, loosening: Loosening): unknown {
  if (schemas === ApplicableSchemas.empty) return given;
  const value = loosening.converts ? converted(given, kindsFor(schemas), loosening.converts === 'array') : given;
  const { possible } = schemas;
  if (Array.isArray(value)) return value.map((item, index) => loosened(possible.item(index), item, loosening));
  if (!isPlainObject(value)) return value;
  const entries = Object.entries(value).flatMap(([name, child]) => {
    const kept = loosened(possible.property(name), child, loosening);
    const rules = possible.declares(name) ? [] : schemas.rulesForOthers;
    return rules.some((node) => loosening.passes?.(node, kept) === false) ? [] : [[name, kept]];
  });
  return Object.fromEntries(entries);
}

/** The subschemas may come from several branches of a union, so any of their kinds may be the right one. */
function kindsFor({ given }: ApplicableSchemas): number {
  const stated = given.map(kindsOf).filter((kinds) => kinds !== Kind.any);
  return stated.length > 0 ? stated.reduce((all, kinds) => all | kinds) : Kind.any;
}

function converted(value: unknown, kinds: number, wraps: boolean): unknown {
  if (value === null || kindOf(value) & kinds) return value;
  const isSingle = wraps && Array.isArray(value) && value.length === 1;
  const scalar = isSingle ? value[0] : value;
  if (typeof scalar === 'object') return value;
  const candidates = [scalar, ...readingsOf(scalar), ...(wraps ? [[scalar]] : [])];
  const index = candidates.findIndex((candidate) => kindOf(candidate) & kinds);
  return index < 0 ? value : candidates[index];
}

function readingsOf(scalar: unknown): unknown[] {
  if (typeof scalar === 'boolean') return [Number(scalar), `${scalar}`];
  if (typeof scalar === 'number') return scalar === 0 || scalar === 1 ? [`${scalar}`, scalar === 1] : [`${scalar}`];
  if (scalar === 'true' || scalar === 'false') return [scalar === 'true'];
  if (typeof scalar !== 'string' || !DECIMAL.test(scalar)) return scalar === '' ? [null] : [];
  const number = Number(scalar);
  return Number.isInteger(number) && !Number.isSafeInteger(number) && /^[+-]?\d+$/.test(scalar) ? [] : [number];
}
