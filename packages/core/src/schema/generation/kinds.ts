import { Kind } from '../../json/value.js';
import type { Evaluator } from '../evaluation/evaluator.js';
import { type Code, joined, js } from './code.js';

/** An expression that is true where `value`, known to be of the kinds `known`, is of the kinds `wanted`. */
export function isOfKinds(value: Code, wanted: number, known: number, { takesBigints }: Evaluator): Code {
  const test = isOfJsonKinds(value, wanted, known);
  if (!takesBigints || !(known & Kind.integer)) return test;
  return wanted & Kind.integer ? js`(${test}||typeof ${value}==='bigint')` : js`(${test}&&typeof ${value}!=='bigint')`;
}

function isOfJsonKinds(value: Code, wanted: number, known: number): Code {
  const kinds = wanted & known;
  if (kinds === known) return js`true`;
  if (kinds === 0) return js`false`;
  if (kinds & Kind.nonJson) return js`!${isOfJsonKinds(value, known & ~kinds, known)}`;
  const tests: Code[] = [];
  if (kinds & Kind.string) tests.push(js`typeof ${value}==='string'`);
  if (kinds & Kind.object) tests.push(js`typeof ${value}==='object'&&${value}!==null&&!Array.isArray(${value})`);
  if (kinds & Kind.array) tests.push(js`Array.isArray(${value})`);
  if (kinds & Kind.numeric) tests.push(isNumber(value, kinds & Kind.numeric, known));
  if (kinds & Kind.boolean) tests.push(js`${value}===true||${value}===false`);
  if (kinds & Kind.null) tests.push(js`${value}===null`);
  return js`(${joined(tests, js`||`)})`;
}

function isNumber(value: Code, kinds: number, known: number): Code {
  if (kinds === (known & Kind.numeric)) return js`typeof ${value}==='number'`;
  if (kinds === Kind.number) return js`Number.isFinite(${value})`;
  if (kinds === Kind.integer) return js`Number.isInteger(${value})`;
  if (kinds === Kind.fraction) return js`Number.isFinite(${value})&&!Number.isInteger(${value})`;
  return js`typeof ${value}==='number'&&!(${isNumber(value, Kind.numeric & ~kinds, Kind.any)})`;
}
