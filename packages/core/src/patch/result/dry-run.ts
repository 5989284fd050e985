import { equal } from '../../json/equality.js';
import { childOf, pointerOf, type Token } from '../../json/pointer.js';
import { isContainer, isObject, type JsonObject } from '../../json/value.js';
import type { ApplicableSchemas } from '../../schema/analysis/applicable.js';
import { Feature, reaches } from '../../schema/analysis/features.js';
import { CopyOnWriteDocument, type Properties } from '../apply/document.js';
import { PatchRun } from '../apply/json-patch.js';
import { mergeInto } from '../apply/merge-patch.js';
import type { Operation } from '../apply/operations.js';
import { issueOf, type PatchIssue } from '../messages.js';
import { isClosed, isUnknown, type Matcher, narrow, unionsOf } from '../schema/branches.js';
import { isRedacted } from '../schema/redacted-plan.js';
import type { ResourceSchema } from '../schema/resource-schema.js';
import { ChangeTracker } from './change-tracker.js';
import { findNewIssues } from './new-issues.js';
import { ReadOnlyCheck } from './read-only.js';
import { RedactedResource } from './redacted-resource.js';
import { UnionCheck } from './union-check.js';
import { WriteOnlyGuard } from './write-only.js';

/** Applies a patch to a redacted copy of the stored resource, and runs the checks of this folder on the result. */
export class DryRun {
  readonly #matcher: Matcher;
  readonly #view: RedactedResource;
  readonly #document: CopyOnWriteDocument;
  readonly #changes: ChangeTracker;

  constructor(
    private readonly schema: ResourceSchema,
    resource: unknown,
    private readonly context: unknown,
  ) {
    this.#matcher = schema.matcher(context);
    const view = new RedactedResource(resource, schema.applicable, this.#matcher);
    this.#view = reaches(schema.root, Feature.branching)
      ? new RedactedResource(resource, schema.applicable, this.#matcher, view)
      : view;
    this.#document = new CopyOnWriteDocument(this.#view.root);
    this.#changes = new ChangeTracker(this.#view.root, this.#document);
  }

  merge(patch: unknown, nullRemoves: boolean): void {
    mergeInto(this.#document, patch, nullRemoves);
    this.#changes.noteMerge(this.#document.root, patch);
  }

  /** Gives the operations that make the same change to the resource itself. Throws a `PatchError`. */
  perform(operations: readonly Operation[]): Operation[] {
    const run = new PatchRun(this.#document, this.schema.options.limits.bodyBytes, this.#maxDepth());
    const guard = new WriteOnlyGuard(this.#view, this.#document);
    const writes: Operation[] = [];
    for (const sent of operations) {
      const operation = guard.check(sent);
      if (!operation) continue;
      run.perform(operation);
      if (operation.op === 'test') continue;
      const { path } = operation;
      if (path.length > 0) this.#changes.noteWrite(this.#document.get(path, path.length - 1), path[path.length - 1]);
      writes.push(operation);
    }
    this.#document.finish();
    return writes;
  }

  /** The issues of the result, and the unknown properties that were stripped from it. */
  validate(): { issues: PatchIssue[]; stripped: Properties[] } {
    const limit = this.#maxDepth();
    if (isDeeperThan(this.#document.root, limit))
      return { issues: [issueOf('depth.nesting', '', { limit })], stripped: [] };
    // In the wrong branch, an object's own properties would be taken for unknown ones.
    const unionIssues = this.#issuesOfUnions();
    const { issues, stripped } =
      unionIssues.length > 0 ? { issues: unionIssues, stripped: [] } : this.#checkProperties();
    for (const properties of stripped) this.#document.removeProperties(properties);
    const matcher = stripped.length > 0 ? this.schema.matcher(this.context) : this.#matcher;
    const check = new ReadOnlyCheck(this.#changes, matcher, this.schema.maxIssues);
    const changed = check.run(this.#document.root, this.schema.applicable).map((at) => issueOf('readOnly.changed', at));
    const others = findNewIssues(this.schema, this.#view, this.#document.root, this.#changes, this.context);
    const own = [...changed, ...issues];
    const reported = new Set(own.map(({ pointer }) => pointer));
    return { issues: [...own, ...others.filter(({ pointer }) => !reported.has(pointer))], stripped };
  }

  /**
   * The issues of the first object that breaks its own union branch. A Standard Schema validates the real values, so it
   * does not need this check.
   */
  #issuesOfUnions(): PatchIssue[] {
    const { schema } = this;
    if (schema.standardSchema || !reaches(schema.root, Feature.branching)) return [];
    const check = new UnionCheck(schema, this.#matcher, this.#changes, this.context);
    const path: Token[] = [];
    const visit = (value: unknown, given: ApplicableSchemas): PatchIssue[] => {
      if (!isContainer(value) || this.#view.schemasByContainer.has(value) || !(given.features & Feature.branching))
        return [];
      const applicable = narrow(given, value, this.#matcher);
      let issues: PatchIssue[] = [];
      if (isObject(value)) {
        const origin = this.#document.originOf(value);
        const stored = this.#view.schemasByContainer.has(origin) ? (origin as JsonObject) : undefined;
        issues = unionsOf(applicable).flatMap((union) => check.issuesOf(union, { value, stored, path }));
      }
      for (const token of Array.isArray(value) ? value.keys() : Object.keys(value)) {
        if (issues.length > 0) break;
        path.push(token);
        issues = visit(childOf(value, token), applicable.child(token));
        path.pop();
      }
      return issues;
    };
    return visit(this.#document.root, schema.applicable);
  }

  #maxDepth(): number {
    return Math.max(this.schema.depth, this.#view.depth);
  }

  /** Finds the unknown properties that the patch wrote, and the write-only values that it put under other rules. */
  #checkProperties(): { issues: PatchIssue[]; stripped: Properties[] } {
    const { unknown, maxIssues } = this.schema;
    const issues: PatchIssue[] = [];
    const stripped: Properties[] = [];
    const path: Token[] = [];
    const visit = (before: unknown, value: unknown, given: ApplicableSchemas) => {
      if (isRedacted(value) && !keepsRules(this.#view.redactions.get(value)?.applicable, given.possible)) {
        issues.push(issueOf('writeOnly.stale', pointerOf(path)));
      }
      if (!isContainer(value)) return;
      const applicable = narrow(given, value, this.#matcher);
      const names: string[] = [];
      for (const token of Array.isArray(value) ? value.keys() : Object.keys(value)) {
        path.push(token);
        const isExtra =
          unknown !== 'allow' && typeof token === 'string' && !isClosed(applicable) && isUnknown(applicable, token);
        if (!isExtra || this.#changes.isUntouched(before, value, token)) {
          const key = this.#changes.formerKey(before, value, token);
          visit(key === undefined ? undefined : childOf(before, key), childOf(value, token), applicable.child(token));
        } else if (unknown === 'strip') names.push(token);
        else if (issues.length <= maxIssues)
          issues.push({ code: 'additionalProperties', pointer: pointerOf(path), params: {}, schemaPointer: '' });
        path.pop();
      }
      if (names.length > 0) stripped.push({ path: path.map(String), names });
    };
    visit(this.#changes.before, this.#document.root, this.schema.applicable);
    return { issues, stripped };
  }
}

/** A redacted value can't be validated, so it may stay only where it is still write-only and has no new rule. */
function keepsRules(before: ApplicableSchemas | undefined, after: ApplicableSchemas): boolean {
  if (before === after) return true;
  return after.writeOnly && after.given.every((node) => before?.given.some(({ source }) => equal(source, node.source)));
}

function isDeeperThan(value: unknown, levels: number): boolean {
  if (!isContainer(value)) return false;
  return (
    levels < 1 || (isObject(value) ? Object.values(value) : value).some((child) => isDeeperThan(child, levels - 1))
  );
}
