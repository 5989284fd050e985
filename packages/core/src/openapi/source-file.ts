import { readFileSync, statSync } from 'node:fs';
import { type Doubt, parseYaml, type Spellings, YamlIssue, yamlOffsets } from '../http/notations/yaml.js';
import { type JsonIssue, parseJson } from '../json/parse.js';
import { positionOf } from '../json/parse-scanner.js';
import { tokensOf } from '../json/pointer.js';
import { syntaxCause } from '../json/syntax-cause.js';
import { decodeJsonText } from '../json/text.js';
import { jsonOffsets } from './json-offsets.js';

/** Both count from 1. */
export interface Position {
  line: number;
  column: number;
}

/** A file that can't be read as JSON or YAML. Its message is `file:line:column: reason`. */
export class SourceError extends Error implements Position {
  override name = 'SourceError';
  readonly line: number;
  readonly column: number;

  constructor(
    readonly file: string,
    readonly reason: string,
    position?: Position,
  ) {
    super(`${file}${position ? `:${position.line}:${position.column}` : ''}: ${reason}`);
    this.line = position?.line ?? 1;
    this.column = position?.column ?? 1;
  }
}

/** A JSON or YAML file. Its text is not kept: the rare questions about it read the file again. */
export class SourceFile {
  readonly value: unknown;
  /**
   * Where each property's name, or item, starts. For a pointer that leads nowhere: the last place on its way. It can be
   * kept without keeping `value`.
   */
  readonly positionsOf: (pointers: readonly string[]) => Position[];
  readonly #spellings: Spellings | undefined;
  readonly #warnings: Doubt[] | undefined;
  readonly #bytes: Uint8Array | undefined;

  /** Throws a `SourceError`. With `bytes`, such as those of standard input, `path` is only a name. */
  constructor(
    readonly path: string,
    bytes?: Uint8Array,
  ) {
    this.#bytes = bytes;
    const text = textOf(path, bytes);
    const json = asJson(path, text);
    this.positionsOf = positionFinder(path, bytes, json ? jsonOffsets : yamlOffsets);
    if (json) this.value = json.value;
    else ({ value: this.value, spellings: this.#spellings, doubts: this.#warnings } = asYaml(path, text));
  }

  /** Repeated keys, of which the last counts, and integers that have lost digits. */
  doubts(): { code: 'duplicateKey' | 'unsafeInteger'; pointer: string }[] {
    const issues = this.#warnings ?? jsonIssues(textOf(this.path, this.#bytes));
    return issues.flatMap(({ code, pointer }) =>
      code === 'duplicateKey' || code === 'unsafeInteger' ? [{ code, pointer }] : [],
    );
  }

  /** A scalar as text, as it was typed: YAML reads an unquoted `1.10` as 1.1 and `007` as 7. */
  spellingOf(container: object, key: string | number): string | undefined {
    return this.#spellings?.get(container)?.get(`${key}`);
  }
}

function jsonIssues(text: string): JsonIssue[] {
  const parsed = parseJson(text, { depth: Infinity, unsafeIntegers: 'reject' });
  return parsed.ok ? [] : parsed.issues;
}

function textOf(path: string, bytes: Uint8Array = bytesOf(path)): string {
  const decoded = decodeJsonText(bytes);
  if (!decoded.ok) throw undecodable(path, bytes, decoded.charset);
  // Tools that join files or add a mark of their own leave two marks, and DOS ends a file with Ctrl-Z.
  const text = decoded.text.startsWith('\ufeff') ? decoded.text.slice(1) : decoded.text;
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}

function positionFinder(path: string, bytes: Uint8Array | undefined, offsetsIn: typeof jsonOffsets) {
  return (pointers: readonly string[]): Position[] => {
    const paths = pointers.map((pointer) => tokensOf(pointer) ?? []);
    try {
      const text = textOf(path, bytes);
      return positionsAt(text, offsetsIn(text, paths));
    } catch {
      // The file has gone or changed since it was read, which must not hide the issue being reported.
      return pointers.map(() => ({ line: 1, column: 1 }));
    }
  };
}

const READ_FAILURES: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'Reading this file is not permitted.',
};

function bytesOf(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new SourceError(path, READ_FAILURES[code] ?? message);
  }
}

/** The size of a regular file. A device or a pipe has none, and could be read for ever. */
export function sizeOf(path: string): number | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? stats.size : undefined;
  } catch {
    return undefined;
  }
}

export function undecodable(path: string, bytes: Uint8Array, charset: string): SourceError {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return new SourceError(path, 'The file is compressed. Unpack it first.');
  const reason = `The file is not valid ${charset.toUpperCase()}. It may be in a legacy code page: save it as UTF-8.`;
  if (charset !== 'utf-8') return new SourceError(path, reason);
  const text = new TextDecoder().decode(bytes);
  return new SourceError(path, reason, positionOf(text, text.indexOf('\ufffd')));
}

/** `undefined` where the text may be YAML. JSON is tried first whatever the name, being far quicker to parse. */
function asJson(path: string, text: string): { value: unknown } | undefined {
  if (!/\S/.test(text)) throw new SourceError(path, 'The file is empty.');
  try {
    return { value: JSON.parse(text) };
  } catch {
    if (!/\.json$/i.test(path)) return undefined;
  }
  const position = jsonIssues(text)[0].params as unknown as Position;
  const rest = [...(text.split(/\r\n?|\n/, position.line).at(-1) ?? '')].slice(position.column - 1);
  throw new SourceError(path, `This is not valid JSON: ${describeSyntaxError(rest.slice(0, 2).join(''))}.`, position);
}

function describeSyntaxError(next: string): string {
  if (next === '') return 'the text or a string breaks off here';
  const cause = syntaxCause(next, 0);
  if (cause === 'comment') return 'it has no comments';
  if (/^[\]}]/.test(next)) return `unexpected "${next[0]}", perhaps after a comma too many`;
  if (cause === 'quotes') return 'strings and names take plain double quotes';
  const point = next.codePointAt(0) as number;
  const code = `U+${point.toString(16).toUpperCase().padStart(4, '0')}`;
  return `unexpected ${point > 0x20 && point < 0x7f ? JSON.stringify(next[0]) : `character ${code}`}`;
}

function asYaml(path: string, text: string) {
  try {
    return parseYaml(text);
  } catch (error) {
    if (!(error instanceof YamlIssue)) throw error;
    throw new SourceError(path, error.message, positionOf(text, error.offset));
  }
}

function positionsAt(text: string, offsets: readonly number[]): Position[] {
  const known = new Map<number, Position>();
  let [from, last] = [0, { line: 1, column: 1 }];
  for (const offset of offsets.toSorted((a, b) => a - b)) {
    const { line, column } = positionOf(text.slice(from, offset), offset - from);
    last = { line: last.line + line - 1, column: line === 1 ? last.column + column - 1 : column };
    known.set(offset, last);
    from = offset;
  }
  return offsets.map((offset) => known.get(offset) as Position);
}
