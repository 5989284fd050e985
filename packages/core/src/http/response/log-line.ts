import type { Violation } from '../options/options.js';
import type { RawResponseIssue } from './result.js';

const SHOWN_ISSUES = 5;
const SHOWN_CHARACTERS = 200;

const OUTCOMES = { sent: 'was sent', replaced: 'was replaced by a 500', cut: 'was cut off' };

/** What has become of a response that breaks its contract. */
export type Outcome = keyof typeof OUTCOMES;

/** The default log line for a violation. It has codes, because other libraries' messages repeat the value. */
export function logLine(
  { method, path, status }: Omit<Violation, 'issues'>,
  issues: readonly RawResponseIssue[],
  outcome: Outcome,
): string {
  const shown = issues.slice(0, SHOWN_ISSUES).map(({ in: part, pointer, code }) => {
    if (part === 'status') return 'undeclared status';
    return `${part}${pointer && ` ${quoted(pointer)}`} ${quoted(code).slice(1, -1)}`;
  });
  if (issues.length > SHOWN_ISSUES) shown.push(`${issues.length - SHOWN_ISSUES} more`);
  return `routepact: the ${status} for ${method} ${quoted(path)} breaks its contract and ${OUTCOMES[outcome]}: ${shown.join(', ')}`;
}

/** In printable ASCII and of bounded length, whatever a client or a database put into it. */
export function quoted(text: string): string {
  const cut = text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}...` : text;
  return JSON.stringify(cut).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
