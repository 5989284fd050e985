import { indexOf } from '../../json/pointer.js';
import type { CopyOnWriteDocument } from '../apply/document.js';
import { isReordering, type Operation, takesFrom } from '../apply/operations.js';
import { issueOf, PatchError } from '../messages.js';
import { isUnknown } from '../schema/branches.js';
import { isRedacted } from '../schema/redacted-plan.js';
import type { RedactedResource, UnreadableReason } from './redacted-resource.js';

/** Stands between the operations of a JSON Patch and the write-only and undeclared properties of a stored resource. */
export class WriteOnlyGuard {
  constructor(
    private readonly view: RedactedResource,
    private readonly draft: CopyOnWriteDocument,
  ) {}

  /** Refuses a read of what is secret, and keeps a write from showing whether a secret is stored. */
  check(operation: Operation): Operation | undefined {
    const { op, index, path, from } = operation;
    if (op === 'test' || takesFrom(op)) {
      const source = op === 'test' ? path : from;
      const reorders = isReordering(operation) && Array.isArray(this.draft.get(from, from.length - 1));
      const secrecy = this.#firstSecret(source)?.secrecy ?? (reorders ? undefined : this.#secrecyWithin(source));
      if (secrecy) throw new PatchError(issueOf(secrecy, `/${index}/${op === 'test' ? 'path' : 'from'}`));
    }
    const secret = this.#firstSecret(path);
    if (!secret) return operation;
    if (secret.length < path.length) {
      if (secret.secrecy === 'writeOnly.read') throw new PatchError(issueOf('writeOnly.part', `/${index}/path`));
      return operation;
    }
    if (Array.isArray(this.draft.get(path, path.length - 1))) return operation;
    if (op === 'remove' && this.draft.get(path) === undefined) return undefined;
    return op === 'replace' ? { ...operation, op: 'add' } : operation;
  }

  /** The first place on a path that the stored resource's schema hides, whether or not anything is there. */
  #firstSecret(tokens: readonly string[]): { secrecy: UnreadableReason; length: number } | undefined {
    let value = this.draft.root;
    if (isRedacted(value)) return { secrecy: 'writeOnly.read', length: 0 };
    for (const [i, token] of tokens.entries()) {
      const place = this.view.places.get(this.draft.originOf(value));
      const key = Array.isArray(value) ? (indexOf(token) ?? Infinity) : token;
      value = this.draft.childOf(value, token);
      if (isRedacted(value) || place?.child(key).possible.writeOnly)
        return { secrecy: 'writeOnly.read', length: i + 1 };
      if (typeof key === 'string' && place && isUnknown(place, key)) {
        return { secrecy: 'additionalProperties.read', length: i + 1 };
      }
    }
    return undefined;
  }

  #secrecyWithin(tokens: readonly string[]): UnreadableReason | undefined {
    return this.view.unreadable.get(this.draft.originOf(this.draft.get(tokens)));
  }
}
