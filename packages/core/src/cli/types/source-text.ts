// The only ways in which a document's text gets into the module: as a string, as JSON, or as a comment. Names are made
// in names.ts. Code is all ASCII, so that a shell that redirects it through a legacy code page changes no data.

import { isContainer, type JsonObject } from '../../json/value.js';
import { Failure } from '../failure.js';
import { printable } from '../printable.js';

/** Bundlers look for `# sourceMappingURL` in a file's raw text, strings included. */
const ESCAPED = /[^ -~]|[#@](?=\s*source)/g;

export function ascii(text: string): string {
  return text.replace(ESCAPED, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function quoted(text: string): string {
  return ascii(JSON.stringify(text));
}

export function propertyKey(name: string): string {
  return /^(?:[a-z_$][\w$]*|[1-9]\d\d)$/i.test(name) ? name : quoted(name);
}

/** A documentation comment and its line break, or nothing. An `@` of the text starts no tag or directive. */
export function comment(text: unknown, isDeprecated = false): string {
  const prose = typeof text === 'string' ? text.trim() : '';
  const lines = (prose === '' ? [] : prose.split(/\r\n|[\n\r\u2028\u2029]/)).map((line) =>
    printable(line.replaceAll('\t', '  ').trimEnd())
      .replaceAll('*/', '*\\/')
      .replace(/(?<!\w)@|#(?=\s*source)/g, '\\$&'),
  );
  if (isDeprecated) lines.push('@deprecated');
  if (lines.length <= 1) return lines.map((line) => `/** ${line} */\n`).join('');
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`;
}

/** Members between braces, one a line. */
export function block(members: readonly string[]): string {
  return members.length === 0 ? '{}' : `{\n  ${members.join('\n').replaceAll('\n', '\n  ')}\n}`;
}

/** The type that has only this value. */
export function literalType(value: unknown, modifier: '' | 'readonly ' = ''): string {
  if (typeof value === 'string') return quoted(value);
  if (!isContainer(value)) return typeof value === 'number' && !Number.isFinite(value) ? 'number' : `${value}`;
  if (Array.isArray(value)) return `${modifier}[${value.map((item) => literalType(item, modifier)).join(', ')}]`;
  const members = Object.entries(value).map(
    ([name, inner]) => `${modifier}${propertyKey(name)}: ${literalType(inner, modifier)}`,
  );
  if (members.length > 0) return `{ ${members.join('; ')} }`;
  return modifier ? '{}' : '{ [name: string]: never }';
}

/**
 * An expression that gives this value. The type checker does not look into a string, and `JSON.parse` takes
 * `__proto__` as a name like any other. The first `levels` have one member a line, which keeps diffs small.
 */
export function parsedJson(value: unknown, levels: number, rewrite: (text: string) => string): string {
  const open = new Set<unknown>();

  function write(part: unknown, depth: number): string {
    if (typeof part === 'string') return quoted(rewrite(part));
    if (!isContainer(part)) return scalarText(part);
    if (open.has(part)) throw new Failure('A YAML alias makes a value contain itself, which JSON cannot hold.');
    open.add(part);
    const members = Array.isArray(part)
      ? Array.from(part, (item) => write(item, levels))
      : membersOf(part)
          .filter(([, inner]) => inner !== undefined)
          .map(([name, inner]) => `${quoted(rewrite(name))}:${write(inner, depth + 1)}`);
    open.delete(part);
    if (Array.isArray(part)) return `[${members.join(',')}]`;
    if (depth >= levels || members.length === 0) return `{${members.join(',')}}`;
    const margin = `\n${'  '.repeat(depth)}`;
    return `{${margin}  ${members.join(`,${margin}  `)}${margin}}`;
  }

  return `JSON.parse(\`${write(value, 0).replace(/[\\`]|\$(?=\{)/g, '\\$&')}\`)`;
}

/** The reader hides a Swagger document's `definitions` from enumeration. */
function membersOf(object: object): [string, unknown][] {
  return Object.getOwnPropertyNames(object).map((name) => [name, (object as JsonObject)[name]]);
}

/** YAML has `.inf`, which JSON can spell as a number that is too large, and `.nan`, which it can't. */
function scalarText(value: unknown): string {
  if (Number.isNaN(value)) throw new Failure('The document has the number .nan, which JSON cannot hold.');
  if (value === Infinity || value === -Infinity) return value === Infinity ? '1e999' : '-1e999';
  return JSON.stringify(value ?? null);
}
