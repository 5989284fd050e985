import { childOf, escapeToken, tokensOf, valueAt } from '../../json/pointer.js';
import { Feature, reaches } from '../../schema/analysis/features.js';
import type { RawIssue } from '../../schema/issue.js';
import { PatchPrecheck } from '../precheck/precheck.js';
import { narrow } from '../schema/branches.js';
import { isRedacted, type UnknownValuePolicy } from '../schema/redacted-plan.js';
import type { ResourceSchema } from '../schema/resource-schema.js';
import type { ChangeTracker } from './change-tracker.js';
import type { PatchedView } from './patched-view.js';

/** Validates a patched resource. An issue that the stored one already had, where nothing changed, is left out. */
export function findNewIssues({ schema, view, document, changes, matcher }: PatchedView, context: unknown): RawIssue[] {
  const after = document.root;
  if (schema.standardSchema) {
    const issues = schema.standardIssuesOf(view.restore(after));
    if (issues.length === 0) return issues;
    const added = withoutOldIssues(issues, schema.standardIssuesOf(view.restore(view.root)), changes);
    return added.filter(({ pointer }) => !lacksReadOnly(schema, after, tokensOf(pointer) ?? [], context));
  }

  /** The limit leaves room for every old issue, so that none hides a new one, yet a client can't make the list long. */
  function newIssuesUnder(policy: UnknownValuePolicy): RawIssue[] {
    const old = schema.issuesOf(view.root, policy, { context, maxIssues: Infinity });
    for (let maxIssues = old.length + schema.maxIssues + 1; ; maxIssues *= 2) {
      const issues = schema.issuesOf(after, policy, { context, maxIssues });
      const added = withoutOldIssues(issues, old, changes);
      if (added.length > 0 || issues.length < maxIssues) return added;
    }
  }

  // With nothing redacted the policies agree, and the matcher remembers much of what it is asked here.
  if (view.redactions.size === 0 && !reaches(schema.root, Feature.dataReference)) {
    if (matcher.mayMatch(schema.root, after)) return [];
  }
  if (schema.issuesOf(after, 'bothBranches', { context, maxIssues: 1 }).length === 0) return [];
  const possible = newIssuesUnder('bothBranches');
  if (possible.length > 0) return possible;
  // The first pass assumed the worst of redacted values, so an issue that looked old may be real and new now that the
  // patch has written such a value.
  const certain = view.redactions.size > 0 ? newIssuesUnder('mayPass') : [];
  return certain.length > 0 ? certain : issuesOfPutValues(new PatchPrecheck(schema, context), changes);
}

function withoutOldIssues(issues: RawIssue[], old: RawIssue[], changes: ChangeTracker): RawIssue[] {
  const known = new Map<string, RawIssue[]>();
  for (const issue of old) known.set(issue.pointer, [...(known.get(issue.pointer) ?? []), issue]);
  return issues.filter(({ code, pointer, schemaPointer, message }) => {
    const former = changes.formerPointer(tokensOf(pointer) ?? []);
    const isSame = (other: RawIssue) =>
      other.code === code && other.schemaPointer === schemaPointer && other.message === message;
    return former === undefined || !known.get(former)?.some(isSame);
  });
}

/** An old issue can hide new ones: a union with an unknown discriminator value reports nothing but that value. */
function issuesOfPutValues(precheck: PatchPrecheck, changes: ChangeTracker): RawIssue[] {
  changes.eachPutValue(
    { target: precheck.root, pointer: '' },
    ({ target, pointer }, key) => ({ target: precheck.child(target, key), pointer: `${pointer}/${escapeToken(key)}` }),
    (value, { target, pointer }) => isRedacted(value) || precheck.checkValue(value, target, pointer),
  );
  return precheck.issues;
}

/** A Standard Schema's own `validate` doesn't know that a new item needs no read-only property. */
function lacksReadOnly(schema: ResourceSchema, resource: unknown, tokens: string[], context: unknown): boolean {
  if (valueAt(resource, tokens) !== undefined) return false;
  let value = resource;
  let { applicable } = schema;
  for (const token of tokens) {
    const key = Array.isArray(value) ? Number(token) : token;
    applicable = narrow(applicable, value, schema.matcher(context)).child(key);
    value = childOf(value, token);
  }
  return applicable.possible.readOnly;
}
