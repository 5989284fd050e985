import type { ServerResponse } from 'node:http';
import type { Style } from '../../contract/styles.js';
import { unescaped, writeValue } from '../../contract/writing/parameters.js';
import type { HeaderEncoder } from '../response/header-encoding.js';

/** Headers whose date is written as RFC 9110, section 5.6.7, says. In any other, a `Date` is written as JSON has it. */
const HTTP_DATES = new Set(['date', 'expires', 'last-modified', 'retry-after', 'sunset']);

/** Sets the headers of an answer: by their codec where they have one, and otherwise in their style. */
export function setAnswerHeaders(
  response: ServerResponse,
  headers: object,
  styles: ReadonlyMap<string, Style>,
  encode: HeaderEncoder | undefined,
): void {
  const entries = headers instanceof Headers || headers instanceof Map ? headers : Object.entries(headers);
  for (const [name, value] of entries) {
    if (value === undefined || value === null) continue;
    const lowerName = name.toLowerCase();
    const text = encode?.(lowerName, value) ?? textOf(lowerName, value, styles.get(lowerName));
    // The cookies of earlier middleware, such as a session's, must stay.
    const earlier = lowerName === 'set-cookie' ? response.getHeader(name) : undefined;
    response.setHeader(name, earlier === undefined ? text : [earlier, text].flat().map(String));
  }
}

function textOf(name: string, value: unknown, style: Style | undefined): string | string[] {
  if (style?.content) return writeValue(name, value, unescaped, style);
  if (typeof value !== 'object' || value instanceof URL) return String(value);
  if (value instanceof Date) return HTTP_DATES.has(name) ? value.toUTCString() : value.toISOString();
  if (!Array.isArray(value)) return writeValue(name, value, unescaped, style);
  const items = value.flatMap((item) => textOf(name, item, undefined));
  return name === 'set-cookie' ? items : writeValue(name, items, unescaped, style);
}
