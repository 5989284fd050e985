import { indexOf } from '../../json/pointer.js';
import type { CopyOnWriteDocument } from '../apply/document.js';
import { isReordering, type Operation, takesFrom } from '../apply/operations.js';
import { issueOf, PatchError } from '../messages.js';
import { isUnknown } from '../schema/branches.js';
import { isRedacted } from '../schema/redacted-plan.js';
import type { RedactedResource, UnreadableReason } from './redacted-resource.js';

/** Keeps JSON Patch operations from reading the write-only and undeclared properties of a stored resource. */
export class WriteOnlyGuard {
  constructor(
    private readonly view: RedactedResource,
    private readonly document: CopyOnWriteDocument,
  ) {}

  /** Throws on such a read. Rewrites or drops a write whose failure would reveal whether a value is stored. */
  check(operation: Operation): Operation | undefined {
    const { op, index, path, from } = operation;
    if (op === 'test' || takesFrom(op)) {
      const source = op === 'test' ? path : from;
      const reorders = isReordering(operation) && Array.isArray(this.document.get(from, from.length - 1));
      const reason = this.#firstUnreadable(source)?.reason ?? (reorders ? undefined : this.#reasonWithin(source));
      if (reason) throw new PatchError(issueOf(reason, `/${index}/${op === 'test' ? 'path' : 'from'}`));
    }
    const secret = this.#firstUnreadable(path);
    if (!secret) return operation;
    if (secret.length < path.length) {
      if (secret.reason === 'writeOnly.read') throw new PatchError(issueOf('writeOnly.part', `/${index}/path`));
      return operation;
    }
    if (Array.isArray(this.document.get(path, path.length - 1))) return operation;
    if (op === 'remove' && this.document.get(path) === undefined) return undefined;
    return op === 'replace' ? { ...operation, op: 'add' } : operation;
  }

  /** The first step of a path that the schema makes unreadable, whether or not a value is stored there. */
  #firstUnreadable(tokens: readonly string[]): { reason: UnreadableReason; length: number } | undefined {
    let value = this.document.root;
    if (isRedacted(value)) return { reason: 'writeOnly.read', length: 0 };
    for (const [i, token] of tokens.entries()) {
      const applicable = this.view.schemasOf(this.document.originOf(value));
      const key = Array.isArray(value) ? (indexOf(token) ?? Infinity) : token;
      value = this.document.childOf(value, token);
      if (isRedacted(value) || applicable?.child(key).possible.writeOnly)
        return { reason: 'writeOnly.read', length: i + 1 };
      if (typeof key === 'string' && applicable && isUnknown(applicable, key)) {
        return { reason: 'additionalProperties.read', length: i + 1 };
      }
    }
    return undefined;
  }

  #reasonWithin(tokens: readonly string[]): UnreadableReason | undefined {
    return this.view.reasonWithin(this.document.originOf(this.document.get(tokens)));
  }
}
