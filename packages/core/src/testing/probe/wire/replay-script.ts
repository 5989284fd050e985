import { valueAt } from '../../../json/pointer.js';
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
      const from = resource?.fields.get(field)?.from;
      const source = resource ? steps.indexOf(resource.origin) : -1;
      if (!from || source < 0) continue;
      const marker = `routepactvalue${++count}x`;
      const isInUrl = path[0] === 'params' || path[0] === 'query';
      const code = isInUrl ? `encodeURIComponent(${reading(from)})` : `JSON.stringify(""+${reading(from)}).slice(1,-1)`;
      lines.push(`v${count}=$(printf %s "$r${source + 1}" | node -p ${quoted(code)})`);
      if (typeof valueAt(parts, path) === 'number') numbers.push(marker);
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
function reading(from: Origin): string {
  const literal = (value: unknown) => inAscii(JSON.stringify(value));
  if ('body' in from) {
    return `JSON.parse(${RESPONSE}.split("\\r\\n\\r\\n").pop())${from.body.map((token) => `[${literal(token)}]`).join('')}`;
  }
  const line = `${RESPONSE}.split("\\r\\n").find(l=>l.toLowerCase().startsWith(${literal(`${from.header}:`)}))`;
  const value = `${line}.slice(${from.header.length + 1}).trim()`;
  return from.lastSegment ? `decodeURIComponent(${value}.split(/[?#]/)[0].split("/").filter(Boolean).pop())` : value;
}
