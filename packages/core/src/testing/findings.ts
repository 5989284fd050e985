import { inspect } from 'node:util';

const SHOWN = { depth: 2, breakLength: Infinity, compact: true, maxArrayLength: 5, maxStringLength: 200 };
const SHOWN_CHARACTERS = 300;

/** One line for each issue: where it is, what is wrong, and what was found there. */
export function listFindings(
  findings: readonly { in?: string; pointer: string; message: string; found: unknown }[],
): string {
  const lines = findings.map(({ in: part, pointer, message, found }) => {
    const place = [part, pointer].filter(Boolean).join(' ') || 'the value';
    return `  ${printable(`${place} ${message}; found ${shown(found)}`)}`;
  });
  return lines.join('\n');
}

function shown(value: unknown): string {
  if (value === undefined || value === '') return value === '' ? '""' : 'nothing';
  if (ArrayBuffer.isView(value)) return `${value.byteLength} bytes`;
  const text = jsonOf(value) ?? inspect(value, SHOWN);
  return text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}...` : text;
}

/** `toMatchSchema` takes any value, such as NaN or one that contains itself. */
function jsonOf(value: unknown): string | undefined {
  try {
    return typeof value === 'number' ? undefined : JSON.stringify(value);
  } catch {
    return undefined;
  }
}

/** A response must not be able to break a line of the report, or to drive the terminal. */
function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
