import type { Token } from '../../json/pointer.js';
import { copyOf, isObject, type JsonObject } from '../../json/value.js';
import type { KeywordContext } from '../lowering/keyword-context.js';
import type { Node } from '../plan/node.js';
import type { Pattern } from '../regex/pattern.js';

export function isCount(operand: unknown): operand is number {
  return Number.isInteger(operand) && (operand as number) >= 0;
}

export function isNames(operand: unknown): operand is string[] {
  return Array.isArray(operand) && operand.every((name) => typeof name === 'string');
}

export function count(operand: unknown, context: KeywordContext, ...tokens: Token[]): number {
  return isCount(operand) ? operand : context.expect('a whole number, 0 or more', ...tokens);
}

export function flag(operand: unknown, context: KeywordContext, ...tokens: Token[]): boolean {
  return typeof operand === 'boolean' ? operand : context.expect('true or false', ...tokens);
}

export function text(operand: unknown, context: KeywordContext, ...tokens: Token[]): string {
  return typeof operand === 'string' ? operand : context.expect('a string', ...tokens);
}

export function names(operand: unknown, context: KeywordContext, ...tokens: Token[]): string[] {
  return isNames(operand) ? [...new Set(operand)] : context.expect('a list of member names', ...tokens);
}

export function list(operand: unknown, context: KeywordContext, ...tokens: Token[]): unknown[] {
  return Array.isArray(operand) && operand.length > 0 ? operand : context.expect('a list that is not empty', ...tokens);
}

export function entries(operand: unknown, context: KeywordContext): [string, unknown][] {
  return isObject(operand) ? Object.entries(operand) : context.expect('an object');
}

/** An object that has no properties but `allowed`. */
export function record(
  operand: unknown,
  allowed: readonly string[],
  context: KeywordContext,
  ...tokens: Token[]
): JsonObject {
  if (!isObject(operand)) return context.expect(`an object with ${allowed.join(', ')}`, ...tokens);
  const stray = Object.keys(operand).find((name) => !allowed.includes(name));
  if (stray === undefined) return operand;
  const message = `"${context.keyword}" has no member ${JSON.stringify(stray)}. It takes ${allowed.join(', ')}.`;
  return context.fail(message, ...tokens, stray);
}

export function schemas(operand: unknown, context: KeywordContext): Node[] {
  if (!Array.isArray(operand) || operand.length === 0) context.expect('a list of one or more schemas');
  return Array.from(operand, (schema, index) => context.child(schema, index));
}

export function regex(source: string, context: KeywordContext, ...tokens: Token[]): Pattern {
  let pattern: Pattern;
  try {
    pattern = context.lowering.pattern(source);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return context.fail(
      `${JSON.stringify(source)} is no valid regular expression (${error.message}). Use ECMAScript syntax, with "\\" before a special character.`,
      ...tokens,
    );
  }
  if (pattern.warning) context.warn(`The pattern ${JSON.stringify(source)} ${pattern.warning}.`, ...tokens);
  return pattern;
}

/** A copy, so that changing the schema later changes no validator. */
export function data<Value>(operand: Value, context: KeywordContext): Value {
  try {
    return copyOf(operand);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return context.expect('JSON data, but it contains itself or is nested too deeply');
  }
}
