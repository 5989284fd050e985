import type { Contract } from '../../../contract/contract.js';
import { statusKeyFor } from '../../../contract/responses.js';
import { childOf, tokensOf, valueAt } from '../../../json/pointer.js';
import { isObject } from '../../../json/value.js';
import { pathsIn } from '../edits.js';
import type { TestCase } from '../oracle.js';
import type { Answer } from '../wire/loopback.js';
import { type Field, isScalar } from './resource.js';

interface Exchange {
  sent: TestCase;
  answer: Answer;
  /** The parsed body of the answer. */
  body: unknown;
}

const PARTS = { path: 'params', query: 'query', header: 'headers', cookie: 'cookies' } as const;
const EXPRESSION = /^\$(request|response)\.(?:body(?:#(.*))?|(path|query|header)\.(.+))$/s;

/** The name of the field that a link gives to an operation, which is named by its key or its `operationId`. */
export function linkField(operation: string, name: string): string {
  return `link ${operation} ${name}`;
}

/** The values that the response's OpenAPI links give to other operations. */
export function linkedFields({ links = {}, responses = {} }: Contract, exchange: Exchange): [string, Field][] {
  const declared = links[statusKeyFor(responses, exchange.answer.status) ?? exchange.answer.status] ?? [];
  return declared.flatMap(({ operation, parameters = {}, requestBody }) => {
    const whole = evaluate(requestBody, exchange).value;
    const given = [
      ...Object.entries(parameters).map(([name, value]) => [
        name.replace(/^(?:path|query|header|cookie)\./, ''),
        value,
      ]),
      ...[...pathsIn(whole)].map((path) => [`/${path.join('/')}`, valueAt(whole, path)]),
    ];
    return given.flatMap(([name, expression]): [string, Field][] => {
      const { value, from } = evaluate(expression, exchange);
      return isScalar(value) ? [[linkField(operation, `${name}`), { value, from }]] : [];
    });
  });
}

/** A constant, a runtime expression, or a text with expressions in braces. */
function evaluate(given: unknown, exchange: Exchange): { value: unknown; from?: Field['from'] } {
  if (typeof given !== 'string') return { value: given };
  if (given.startsWith('$')) return evaluateExpression(given, exchange);
  const pieces = given
    .split(/\{(\$[^{}]+)\}/)
    .map((piece, index) => (index % 2 === 0 ? piece : evaluateExpression(piece, exchange).value));
  return { value: pieces.includes(undefined) ? undefined : pieces.join('') };
}

function evaluateExpression(expression: string, { sent, answer, body }: Exchange): ReturnType<typeof evaluate> {
  const [, side, pointer = '', part, name] = EXPRESSION.exec(expression) ?? [];
  const { wire, request } = sent;
  if (!side)
    return { value: childOf({ $url: wire.url, $method: wire.method, $statusCode: answer.status }, expression) };
  if (part === 'header') {
    const header = name.toLowerCase();
    if (side === 'request') return { value: childOf(wire.headers, header) };
    return { value: childOf({ ...answer.headers }, header), from: { header } };
  }
  if (part) {
    const values = side === 'request' && request.parts[PARTS[part as keyof typeof PARTS]];
    return { value: isObject(values) ? childOf(values, name) : undefined };
  }
  const tokens = tokensOf(pointer);
  if (!tokens) return { value: undefined };
  if (side === 'request') return { value: valueAt(request.parts.body, tokens) };
  return { value: valueAt(body, tokens), from: { body: tokens } };
}
