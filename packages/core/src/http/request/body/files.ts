import { findByMediaType, listedRanges, parseMediaType } from '../../../contract/media-type.js';
import type { Styles } from '../../../contract/styles.js';
import { childOf, pointerOf, type Token, valueAt } from '../../../json/pointer.js';
import { copyOf, isPlainObject, type JsonObject, Kind } from '../../../json/value.js';
import { constantsOf, itemOf, kindsOf, propertyOf } from '../../../schema/analysis/static.js';
import { conjuncts, possibleNodes } from '../../../schema/analysis/walk.js';
import type { Checker } from '../../../schema/checkers/checker.js';
import type { RawIssue } from '../../../schema/issue.js';
import type { Node } from '../../../schema/plan/node.js';
import { type PartResult, type RequestContext, toPartResult } from '../../problems/part-result.js';
import { Rejection, readingIssue } from '../../problems/rejection.js';

/** What multer says about a file that it has sent elsewhere, such as to an object store. */
export class StoredFile {
  size = 0;
}

/** Stands for a file that the schema was certain to refuse, and whose bytes were therefore not kept. */
export class DiscardedFile extends File {
  /** The most bytes that the schema allows there, or -1 where it allows no such file. */
  readonly limit: number;

  constructor(name: string, type: string, size: number, limit: number) {
    super([], name, { type });
    this.limit = limit;
    Object.defineProperty(this, 'size', { value: size });
  }
}

/** V8's longest string. A file on disk may be longer. */
const MAX_PLACEHOLDER = 2 ** 29 - 24;

export function saysBinary({ annotations, source }: Node): boolean {
  return annotations?.format === 'binary' || source.format === 'binary' || source.type === 'file';
}

/** With `contentEncoding`, the content is written as text, such as base64. */
function saysFile(node: Node): boolean {
  return saysBinary(node) || (node.source.contentMediaType !== undefined && node.source.contentEncoding === undefined);
}

export function wantsFile(node: Node): boolean {
  return conjuncts(node).some(saysFile);
}

export function admitsFile(node: Node): boolean {
  return possibleNodes(node).some(saysFile) || (kindsOf(node) === Kind.any && constantsOf(node) === undefined);
}

/**
 * JSON Schema knows no files: it describes one as a string. So it is shown a string as long as the file has bytes,
 * which makes `minLength` and `maxLength` count bytes. The engine builds such a string without writing it out.
 */
export function filePlaceholder(size: number, index = 0): string {
  return index.toString(36).slice(0, size).padEnd(Math.min(size, MAX_PLACEHOLDER), '.');
}

/** Checks a multipart form. Another library's schema sees the files themselves. */
export function checkMultipartForm(
  checker: Checker,
  form: unknown,
  issues: RawIssue[],
  call: RequestContext,
): PartResult | Promise<PartResult> {
  const refuseDiscarded = (result: PartResult) => {
    if (result instanceof Rejection) return result;
    // Another library's transform may have hidden the file, where our own stripping has rightly removed it.
    const found = filesIn(checker.isStandardSchema ? form : result.value, []).flatMap(([path, file]) =>
      file instanceof DiscardedFile ? issueOfDiscarded(file, pointerOf(path)) : [],
    );
    return found.length > 0 ? new Rejection(found) : result;
  };
  const result = runOnForm(checker, form, issues, call);
  return result instanceof Promise ? result.then(refuseDiscarded) : refuseDiscarded(result);
}

/** For a file that is too long for its placeholder to show it. No handler may get a file without its bytes. */
function issueOfDiscarded({ limit }: DiscardedFile, pointer: string): RawIssue {
  return limit < 0 ? readingIssue('type', { file: false }, pointer) : readingIssue('maxLength', { limit }, pointer);
}

function runOnForm(
  checker: Checker,
  form: unknown,
  issues: RawIssue[],
  call: RequestContext,
): PartResult | Promise<PartResult> {
  const { root } = checker;
  if (checker.isStandardSchema || !root) return toPartResult(issues, checker.run(form, call));
  const misplaced = textsForFiles(root, form);
  const shown = copyOf(form);
  const hidden: [Token[], unknown][] = [];
  for (const [path, file] of filesIn(form, [])) {
    const node = path.reduce(nodeBelow, root);
    if (!admitsFile(node)) misplaced.push(readingIssue('type', { file: false }, pointerOf(path)));
    replaceAt(shown, path, filePlaceholder(shownSize(file), hidden.length));
    hidden.push([path, file]);
  }
  const restore = (result: PartResult) => {
    if (!(result instanceof Rejection)) for (const [path, file] of hidden) replaceAt(result.value, path, file);
    return result;
  };
  const result = toPartResult([...issues, ...misplaced], checker.run(shown, call));
  return result instanceof Promise ? result.then(restore) : restore(result);
}

/** Counting a placeholder's characters writes it out, so that of a discarded file is only long enough to be refused. */
function shownSize(file: { size: number }): number {
  return file instanceof DiscardedFile ? Math.min(file.size, Math.max(file.limit + 1, 2 ** 20)) : file.size;
}

/** The files whose type is none of those that their field's style lists. Bytes of no stated kind may be any. */
export function mistypedFiles(form: JsonObject, styles: Styles['body'] = {}): RawIssue[] {
  return Object.entries(styles).flatMap(([name, { mediaType }]) => {
    const allowed = mediaType === undefined ? undefined : listedRanges(mediaType);
    if (!allowed || allowed.includes('application/octet-stream')) return [];
    const ranges = new Map(allowed.map((range) => [range, true]));
    return filesIn(childOf(form, name), [name]).flatMap(([path, file]) => {
      const { type, mimetype } = file as { type?: string; mimetype?: string };
      const isAllowed = findByMediaType(ranges, parseMediaType(mimetype ?? (type || 'text/plain')).type);
      return isAllowed ? [] : readingIssue('mediaType', { allowed }, pointerOf(path));
    });
  });
}

function nodeBelow(node: Node, token: Token): Node {
  return typeof token === 'number' ? itemOf(node, token) : propertyOf(node, token);
}

function childrenOf(value: unknown): Iterable<[Token, unknown]> {
  if (Array.isArray(value)) return value.entries();
  return isPlainObject(value) ? Object.entries(value) : [];
}

/** `path` is lent, and given back as it was. */
export function filesIn(value: unknown, path: Token[], found: [Token[], { size: number }][] = []) {
  if (value instanceof Blob || value instanceof StoredFile) found.push([[...path], value]);
  for (const [token, child] of childrenOf(value)) {
    path.push(token);
    filesIn(child, path, found);
    path.pop();
  }
  return found;
}

/** Text would pass as the string that stands for a file, and reach a handler that expects a `File`. */
function textsForFiles(node: Node, value: unknown, path: Token[] = [], issues: RawIssue[] = []): RawIssue[] {
  if (node.steps.length === 0 && !saysFile(node)) return issues;
  if (typeof value === 'string' && wantsFile(node)) issues.push(readingIssue('type', { file: true }, pointerOf(path)));
  for (const [token, child] of childrenOf(value)) {
    path.push(token);
    textsForFiles(nodeBelow(node, token), child, path, issues);
    path.pop();
  }
  return issues;
}

/** Does nothing if the property has been stripped. */
function replaceAt(root: unknown, path: Token[], value: unknown): void {
  const parent = valueAt(root, path.slice(0, -1));
  const last = path[path.length - 1];
  if (childOf(parent, last) !== undefined) (parent as JsonObject)[last] = value;
}
