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
import type { Matcher } from '../schema/branches.js';
import { isClosed, isUnknown, narrow, unionsOf } from '../schema/branches.js';
import { isRedacted } from '../schema/redacted-plan.js';
import type { ResourceSchema } from '../schema/resource-schema.js';
import { ChangeTracker } from './change-tracker.js';
import { NewIssueFinder } from './new-issues.js';
import { ReadOnlyCheck } from './read-only.js';
import { RedactedResource } from './redacted-resource.js';
import { UnionCheck } from './union-check.js';
import { WriteOnlyGuard } from './write-only.js';

/** A patch, tried on the view of one stored resource. */
export class DryRun {
  readonly #matcher: Matcher;
  readonly #view: RedactedResource;
  readonly #draft: CopyOnWriteDocument;
  readonly #lineage: ChangeTracker;

  constructor(
    private readonly schema: ResourceSchema,
    resource: unknown,
    private readonly context: unknown,
  ) {
    this.#matcher = schema.matcher(context);
    const view = new RedactedResource(resource, schema.place, this.#matcher);
    this.#view = reaches(schema.root, Feature.branching)
      ? new RedactedResource(resource, schema.place, this.#matcher, view)
      : view;
    this.#draft = new CopyOnWriteDocument(this.#view.root);
    this.#lineage = new ChangeTracker(this.#view.root, this.#draft);
  }

  merge(patch: unknown, nullRemoves: boolean): void {
    mergeInto(this.#draft, patch, nullRemoves);
    this.#lineage.noteMerge(this.#draft.root, patch);
  }

  /** Gives the operations that make the same change to the resource itself. Throws a `PatchError`. */
  perform(operations: readonly Operation[]): Operation[] {
    const run = new PatchRun(this.#draft, this.schema.options.limits.bodyBytes, this.#mostDepth());
    const guard = new WriteOnlyGuard(this.#view, this.#draft);
    const writes: Operation[] = [];
    for (const sent of operations) {
      const operation = guard.check(sent);
      if (!operation) continue;
      run.perform(operation);
      if (operation.op === 'test') continue;
      const { path } = operation;
      if (path.length > 0) this.#lineage.noteWrite(this.#draft.get(path, path.length - 1), path[path.length - 1]);
      writes.push(operation);
    }
    this.#draft.finish();
    return writes;
  }

  /** The issues of the result, and the unknown properties that were stripped from it. */
  judge(): { issues: PatchIssue[]; stripped: Properties[] } {
    const limit = this.#mostDepth();
    if (isDeeperThan(this.#draft.root, limit))
      return { issues: [issueOf('depth.nesting', '', { limit })], stripped: [] };
    // In the wrong branch, an object's own properties would be taken for unknown ones.
    const slipped = this.#issuesOfUnions();
    const { issues, stripped } = slipped.length > 0 ? { issues: slipped, stripped: [] } : this.#survey();
    for (const properties of stripped) this.#draft.removeProperties(properties);
    const matcher = stripped.length > 0 ? this.schema.matcher(this.context) : this.#matcher;
    const check = new ReadOnlyCheck(this.#lineage, matcher, this.schema.maxIssues);
    const changed = check.run(this.#draft.root, this.schema.place).map((at) => issueOf('readOnly.changed', at));
    const { schema, context } = this;
    const others = new NewIssueFinder(schema, this.#view, this.#draft.root, this.#lineage, context).newIssues();
    const own = [...changed, ...issues];
    const reported = new Set(own.map(({ pointer }) => pointer));
    return { issues: [...own, ...others.filter(({ pointer }) => !reported.has(pointer))], stripped };
  }

  /** Those of the first object that has slipped out of its branch. A Standard Schema has seen the properties themselves. */
  #issuesOfUnions(): PatchIssue[] {
    const { schema } = this;
    if (schema.foreign || !reaches(schema.root, Feature.branching)) return [];
    const check = new UnionCheck(schema, this.#matcher, this.#lineage, this.context);
    const path: Token[] = [];
    const visit = (value: unknown, given: ApplicableSchemas): PatchIssue[] => {
      if (!isContainer(value) || this.#view.places.has(value) || !(given.features & Feature.branching)) return [];
      const place = narrow(given, value, this.#matcher);
      let issues: PatchIssue[] = [];
      if (isObject(value)) {
        const origin = this.#draft.originOf(value);
        const stored = this.#view.places.has(origin) ? (origin as JsonObject) : undefined;
        issues = unionsOf(place).flatMap((union) => check.issuesOf(union, { value, stored, path }));
      }
      for (const token of Array.isArray(value) ? value.keys() : Object.keys(value)) {
        if (issues.length > 0) break;
        path.push(token);
        issues = visit(childOf(value, token), place.child(token));
        path.pop();
      }
      return issues;
    };
    return visit(this.#draft.root, schema.place);
  }

  #mostDepth(): number {
    return Math.max(this.schema.depth, this.#view.depth);
  }

  /** Looks for unknown properties that the patch wrote, and for secrets that it put under other rules. */
  #survey(): { issues: PatchIssue[]; stripped: Properties[] } {
    const { unknown, maxIssues } = this.schema;
    const issues: PatchIssue[] = [];
    const stripped: Properties[] = [];
    const path: Token[] = [];
    const visit = (before: unknown, value: unknown, given: ApplicableSchemas) => {
      if (isRedacted(value) && !keepsRules(this.#view.redactions.get(value)?.place, given.possible)) {
        issues.push(issueOf('writeOnly.stale', pointerOf(path)));
      }
      if (!isContainer(value)) return;
      const place = narrow(given, value, this.#matcher);
      const names: string[] = [];
      for (const token of Array.isArray(value) ? value.keys() : Object.keys(value)) {
        path.push(token);
        const isExtra = unknown !== 'allow' && typeof token === 'string' && !isClosed(place) && isUnknown(place, token);
        if (!isExtra || this.#lineage.isUntouched(before, value, token)) {
          const key = this.#lineage.formerKey(before, value, token);
          visit(key === undefined ? undefined : childOf(before, key), childOf(value, token), place.child(token));
        } else if (unknown === 'strip') names.push(token);
        else if (issues.length <= maxIssues)
          issues.push({ code: 'additionalProperties', pointer: pointerOf(path), params: {}, schemaPointer: '' });
        path.pop();
      }
      if (names.length > 0) stripped.push({ path: path.map(String), names });
    };
    visit(this.#lineage.before, this.#draft.root, this.schema.place);
    return { issues, stripped };
  }
}

/** A sealed value can't be checked, so it may stay only where it is still write-only and nothing new is asked of it. */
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
