import {
  type Container,
  isContainer,
  isObject,
  isOwn,
  type JsonObject,
  ownProperty,
  propertyNames,
  setProperty,
} from '../../json/value.js';
import { issueOf, PatchError, type PatchIssue } from '../messages.js';
import { CopyOnWriteDocument } from './document.js';
import { jsonFormOf, limitDepth, MAX_DEPTH } from './json-form.js';
import { type JsonPatchOperation, type Operation, readOperations, startsWith } from './operations.js';

/** Each `copy` of the root doubles a document, so forty short operations would fill any memory. */
const COPY_BYTES = 16 * 2 ** 20;

/**
 * Applies a JSON Patch (RFC 6902), all of it or none, and throws where it is malformed or does not apply. The
 * arguments stay as they are; the result shares with them whatever the patch did not change.
 */
export function applyJsonPatch<Result = unknown>(document: unknown, patch: readonly JsonPatchOperation[]): Result {
  const issues: PatchIssue[] = [];
  const operations = readOperations(patch, issues);
  if (issues.length > 0) throw new PatchError(issues[0]);
  const run = new PatchRun(new CopyOnWriteDocument(document), COPY_BYTES, MAX_DEPTH);
  for (const operation of operations) run.perform(operation);
  return run.document.finish() as Result;
}

/** Performs JSON Patch operations on a document, and limits how much they copy. */
export class PatchRun {
  #copied = 0;

  constructor(
    readonly document: CopyOnWriteDocument,
    readonly copyBytes: number,
    readonly depth: number,
    /** Whether a `copy` may share this container with its source, once the document has made no change to it. */
    private readonly mayShare?: (container: Container) => boolean,
  ) {}

  perform(operation: Operation): void {
    if (this.#write(operation)) return;
    throw new PatchError(issueOf('conflict.missing', `/${operation.index}/path`));
  }

  /** False where `path` leads nowhere. */
  #write({ op, index, path, from, value }: Operation): boolean {
    const { document } = this;
    if (op === 'replace') return document.replace(path, value);
    if (op === 'add') return document.add(path, value);
    if (op === 'remove') return document.remove(path) !== undefined;
    if (op === 'test') {
      const found = document.get(path);
      if (found === undefined) return false;
      if (this.#matches(found, value, 0)) return true;
      throw new PatchError(issueOf('conflict.test', `/${index}/value`));
    }
    const stays = op === 'copy' || startsWith(path, from);
    const source = stays ? document.get(from) : document.remove(from);
    if (source === undefined) throw new PatchError(issueOf('conflict.missing', `/${index}/from`));
    if (op === 'copy') return document.add(path, this.#copy(source, index, path.length));
    return stays || document.add(path, source);
  }

  #matches(value: unknown, wanted: unknown, depth: number): boolean {
    limitDepth(depth);
    const a = this.document.contentsOf(value) ?? null;
    const b = jsonFormOf(wanted) ?? null;
    if (Array.isArray(a) && Array.isArray(b)) {
      return a.length === b.length && b.every((item, i) => this.#matches(a[i], item, depth + 1));
    }
    if (!isObject(a) || !isObject(b)) return a === b;
    const names = propertyNames(b);
    if (names.length !== propertyNames(a).length) return false;
    return names.every((name) => ownProperty(a, name) !== undefined && this.#matches(a[name], b[name], depth + 1));
  }

  /** A copy that shares no container with its source, but for those of `mayShare`, which are only measured. */
  #copy(value: unknown, index: number, depth: number, isShared = false): unknown {
    const form = isShared ? value : this.document.contentsOf(value);
    this.#copied += typeof form === 'string' ? form.length + 3 : isContainer(form) ? 3 : String(form).length + 1;
    if (this.#copied > this.copyBytes) {
      throw new PatchError(issueOf('size.copies', `/${index}/from`, { limit: this.copyBytes }));
    }
    if (!isContainer(form)) return value;
    if (depth >= this.depth) throw new PatchError(issueOf('depth.nesting', `/${index}/path`, { limit: this.depth }));
    const shares = isShared || (this.mayShare?.(form) === true && this.document.originOf(form) === form);
    return Array.isArray(form)
      ? this.#copyItems(form, index, depth + 1, shares)
      : this.#copyProperties(form, index, depth + 1, shares);
  }

  #copyItems(items: unknown[], index: number, depth: number, shares: boolean): unknown[] {
    const copy = shares ? items : items.slice();
    for (let i = 0; i < items.length; i++) {
      const item = this.#copy(items[i], index, depth, shares);
      if (!shares && item !== items[i]) copy[i] = item;
    }
    return copy;
  }

  #copyProperties(object: JsonObject, index: number, depth: number, shares: boolean): JsonObject {
    const copy: JsonObject = shares ? object : {};
    for (const name in object) {
      if (!isOwn.call(object, name) || object[name] === undefined) continue;
      this.#copied += name.length + 3;
      const property = this.#copy(object[name], index, depth, shares);
      if (!shares) setProperty(copy, name, property);
    }
    return copy;
  }
}
