import { isContainer } from '../../json/value.js';
import { CopyOnWriteDocument } from '../apply/document.js';
import { PatchRun } from '../apply/json-patch.js';
import { mergeInto } from '../apply/merge-patch.js';
import type { Operation } from '../apply/operations.js';
import { issueOf } from '../messages.js';
import type { Matcher } from '../schema/matcher.js';
import type { ResourceSchema } from '../schema/resource-schema.js';
import { ChangeTracker } from './change-tracker.js';
import { findNewIssues } from './new-issues.js';
import { ReadOnlyCheck } from './read-only.js';
import { RedactedResource } from './redacted-resource.js';
import { UnionCheck } from './union-check.js';
import { WriteOnlyGuard } from './write-only.js';
import type { WrittenProperties } from './written-properties.js';
import { checkWrittenProperties } from './written-properties.js';

/** Applies a patch to a redacted copy of the stored resource, and runs the checks of this folder on the result. */
export class DryRun {
  readonly #matcher: Matcher;
  readonly #view: RedactedResource;
  readonly #document: CopyOnWriteDocument;
  readonly changes: ChangeTracker;
  /** The precheck has measured each sent value at its path, so only a `move` can pass the limit on depth. */
  #mayDeepen = false;

  constructor(
    private readonly schema: ResourceSchema,
    resource: unknown,
    private readonly context: unknown,
  ) {
    this.#matcher = schema.matcher(context);
    this.#view = new RedactedResource(resource, schema.applicable, this.#matcher, schema.checker.codecs?.exactIntegers);
    this.#document = new CopyOnWriteDocument(this.#view.root);
    this.changes = new ChangeTracker(this.#view.root, this.#document);
  }

  merge(patch: unknown, nullRemoves: boolean): void {
    mergeInto(this.#document, patch, nullRemoves);
    this.changes.noteMerge(this.#document.root, patch);
  }

  /** Gives the operations that make the same change to the resource itself. Throws a `PatchError`. */
  perform(operations: readonly Operation[]): Operation[] {
    // The checks know a stored container by its identity, so only what the patch has put there may stand twice.
    const isPut = (container: unknown) => !this.#view.schemasOf(container);
    const run = new PatchRun(this.#document, this.schema.options.limits.bodyBytes, this.#maxDepth(), isPut);
    const guard = new WriteOnlyGuard(this.#view, this.#document);
    const writes: Operation[] = [];
    for (const sent of operations) {
      const operation = guard.check(sent);
      if (!operation) continue;
      run.perform(operation);
      if (operation.op === 'test') continue;
      this.#mayDeepen ||= operation.op === 'move' && operation.path.length > operation.from.length;
      const { path } = operation;
      if (path.length > 0) this.changes.noteWrite(this.#document.get(path, path.length - 1), path[path.length - 1]);
      writes.push(operation);
    }
    this.#document.finish();
    return writes;
  }

  /** The issues of the result, and the unknown properties that were stripped from it. */
  validate(): WrittenProperties {
    const limit = this.#maxDepth();
    if (this.#mayDeepen && isDeeperThan(this.#document.root, limit))
      return { issues: [issueOf('depth.nesting', '', { limit })] };
    const state = {
      schema: this.schema,
      view: this.#view,
      document: this.#document,
      changes: this.changes,
      matcher: this.#matcher,
    };
    // In the wrong branch, an object's own properties would be taken for unknown ones.
    const unionIssues = new UnionCheck(state, this.context).run();
    const { issues, stripped }: WrittenProperties =
      unionIssues.length > 0 ? { issues: unionIssues } : checkWrittenProperties(state);
    if (stripped) this.#document.removeProperties(stripped);
    const matcher = stripped ? this.schema.matcher(this.context) : this.#matcher;
    const check = new ReadOnlyCheck(this.changes, matcher, this.schema.maxIssues);
    const changed = check.run(this.#document.root, this.schema.applicable).map((at) => issueOf('readOnly.changed', at));
    const others = findNewIssues({ ...state, matcher }, this.context);
    const own = [...changed, ...issues];
    const reported = new Set(own.map(({ pointer }) => pointer));
    return { issues: [...own, ...others.filter(({ pointer }) => !reported.has(pointer))], stripped };
  }

  #maxDepth(): number {
    return Math.max(this.schema.depth, this.#view.depth);
  }
}

function isDeeperThan(value: unknown, levels: number): boolean {
  if (!isContainer(value)) return false;
  if (levels < 1) return true;
  if (Array.isArray(value)) return value.some((item) => isDeeperThan(item, levels - 1));
  for (const name in value) if (isDeeperThan(value[name], levels - 1)) return true;
  return false;
}
