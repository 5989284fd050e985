import { type Token, tokensOf } from '../../json/pointer.js';
import { isObject, Kind } from '../../json/value.js';
import type { KeywordContext } from '../lowering/keyword-context.js';
import { createNode, type DataPointer, type StepBody } from '../plan/node.js';

const RELATIVE = /^(0|[1-9]\d*)([+-][1-9]\d*)?(#$)?(.*)$/s;

/** An absolute or a relative JSON Pointer into the value. */
export function dataSource(text: unknown, context: KeywordContext, ...tokens: Token[]): DataPointer {
  const [, up, shift = 0, key, rest = text] = (typeof text === 'string' && RELATIVE.exec(text)) || [];
  const path = typeof rest === 'string' ? tokensOf(rest) : undefined;
  if (!path) return context.expect('a JSON Pointer such as "/start", or a relative one such as "1/start"', ...tokens);
  return {
    from: up ? 'here' : 'root',
    up: Number(up ?? 0),
    shift: Number(shift),
    key: !!key,
    tokens: path,
    text: `${text}`,
  };
}

export function contextSource(text: unknown, context: KeywordContext, ...tokens: Token[]): DataPointer {
  const path = typeof text === 'string' ? tokensOf(text) : undefined;
  if (!path) return context.expect('a JSON Pointer such as "/user/id"', ...tokens);
  return { from: 'context', up: 0, shift: 0, key: false, tokens: path, text: `${text}` };
}

/** Whether an operand is `{ $data }` or `{ $context }`. */
export function isSourced(operand: unknown): operand is { $data?: unknown; $context?: unknown } {
  return isObject(operand) && ('$data' in operand || '$context' in operand) && Object.keys(operand).length === 1;
}

interface Sourced {
  code: string;
  appliesTo?: number;
  /** What a literal operand must be, for the message. */
  wanted: string;
  /** `undefined` for an operand of the wrong type. */
  build(operand: unknown): StepBody | undefined;
}

/** Lowers a keyword whose operand is written in the schema, or comes from the value or the context. */
export function addSourced(
  operand: unknown,
  context: KeywordContext,
  { code, appliesTo = Kind.any, wanted, build }: Sourced,
): void {
  if (!isSourced(operand)) {
    context.add(build(operand) ?? context.expect(wanted));
    return;
  }
  if (!context.options.extensions) context.fail(needsExtensions(operand));
  const source =
    '$data' in operand
      ? dataSource(operand.$data, context, '$data')
      : contextSource(operand.$context, context, '$context');
  const { node, keyword } = context;
  context.add({ kind: 'operand', source, code, appliesTo, build: builder(node.pointer, keyword, build) });
}

export function needsExtensions(operand: object): string {
  return `"${Object.keys(operand)[0]}" is an extension. Turn it on with extensions: true.`;
}

/** This closure is made apart from the `KeywordContext`, so that the plan does not keep the whole compilation alive. */
function builder(pointer: string, keyword: string, build: Sourced['build']) {
  return (operand: unknown) => {
    const body = build(operand);
    return body && createNode(pointer, [{ keyword, ...body }]);
  };
}
