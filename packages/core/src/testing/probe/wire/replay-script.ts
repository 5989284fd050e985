import { type Token, valueAt } from '../../../json/pointer.js';
import { withValueAt } from '../edits.js';
import type { Operation } from '../operation.js';
import { referencesIn } from '../resources/references.js';
import type { Field, Step } from '../resources/resource.js';
import { inAscii } from './body-writing.js';
import { quoted } from './curl.js';
import { type Parts, Unsendable, type Wire } from './request-writer.js';

type Origin = NonNullable<Field['from']>;

/** Stands for a shell variable while a request is written. No style or media type escapes any of it. */
const MARKER = /routepactvalue(\d+)x/g;
const RESPONSE = 'fs.readFileSync(0,"utf8")';
/** Keeps every digit of an integer past 2^53. */
const QUOTING_NUMBERS = String.raw`.replace(/"(?:\\.|[^"\\])*"|(-?\d[\d.e+-]*)/gi,(t,n)=>n?JSON.stringify(n):t)`;

/**
 * The requests as lines for a POSIX shell. An app may give other ids next time, so a value that came from an earlier
 * response is read from that response again. `lineOf` gives a request's curl line.
 */
export function replayScript(
  steps: readonly Step[],
  operationOf: (key: string) => Operation,
  lineOf: (wire: Wire, step: Step) => string,
): string {
  const lines: string[] = [];
  let count = 0;
  for (const [index, step] of steps.entries()) {
    const operation = operationOf(step.operation);
    const numbers: string[] = [];
    let parts = step.sent.request.parts;
    for (const { key, path } of referencesIn(operation, step.sent.request)) {
      const { resource, field = '' } = step.choices.find((choice) => choice.key === key) ?? {};
      const { from, value } = resource?.fields.get(field) ?? {};
      const source = resource ? steps.indexOf(resource.origin) : -1;
      if (!from || source < 0) continue;
      const marker = `routepactvalue${++count}x`;
      const isInUrl = path[0] === 'params' || path[0] === 'query';
      const read = reading(from, typeof value === 'bigint');
      const code = isInUrl ? `encodeURIComponent(${read})` : `JSON.stringify(""+${read}).slice(1,-1)`;
      lines.push(`v${count}=$(printf %s "$r${source + 1}" | node -p ${quoted(code)})`);
      if (typeof valueAt(parts, path) !== 'string') numbers.push(marker);
      parts = withValueAt(parts, path, marker) as Parts;
    }
    const written = operation.writer.write({ ...step.sent.request, parts });
    const wire = written instanceof Unsendable ? step.sent.wire : written;
    const body = wire.body && numbers.reduce((text, marker) => text.replace(`"${marker}"`, marker), wire.body);
    const line = lineOf({ ...wire, body }, step).replace(MARKER, `'"$$v$1"'`);
    lines.push(index === steps.length - 1 ? line : `r${index + 1}=$(${line} -s)`);
  }
  return lines.join('\n');
}

/** JavaScript that takes a value from the output of `curl -i`. */
function reading(from: Origin, isBigint: boolean): string {
  const value = 'body' in from ? inBody(from.body, isBigint) : inHeader(from.header);
  return from.lastSegment ? `decodeURIComponent(${value}.split(/[?#]/)[0].split("/").filter(Boolean).pop())` : value;
}

function inBody(path: readonly Token[], isBigint: boolean): string {
  const text = `${RESPONSE}.split("\\r\\n\\r\\n").pop()${isBigint ? QUOTING_NUMBERS : ''}`;
  return `JSON.parse(${text})${path.map((token) => `[${literal(token)}]`).join('')}`;
}

function inHeader(name: string): string {
  const line = `${RESPONSE}.split("\\r\\n").find(l=>l.toLowerCase().startsWith(${literal(`${name}:`)}))`;
  return `${line}.slice(${name.length + 1}).trim()`;
}

function literal(value: unknown): string {
  return inAscii(JSON.stringify(value));
}
