import { equal } from '../../json/equality.js';
import type { Token } from '../../json/pointer.js';
import { childOf, pointerOf } from '../../json/pointer.js';
import type { Container } from '../../json/value.js';
import { hasChildren, isContainer } from '../../json/value.js';
import type { ApplicableSchemas } from '../../schema/analysis/applicable.js';
import type { Removals } from '../apply/document.js';
import type { PatchIssue } from '../messages.js';
import { issueOf } from '../messages.js';
import { isClosed, isUnknown, narrow } from '../schema/branches.js';
import { isRedacted } from '../schema/redacted-plan.js';
import type { PatchedView } from './patched-view.js';

export interface WrittenProperties {
  issues: PatchIssue[];
  /** The unknown properties, where the options say to strip them. */
  stripped?: Removals;
}

/** Finds the unknown properties that the patch wrote, and the write-only values that it put under other rules. */
export function checkWrittenProperties({ schema, view, document, changes, matcher }: PatchedView): WrittenProperties {
  const { unknown, maxIssues } = schema;
  const hasRedactions = view.redactions.size > 0;
  const issues: PatchIssue[] = [];
  const path: Token[] = [];

  function visit(before: unknown, value: Container, given: ApplicableSchemas): Removals | undefined {
    const applicable = narrow(given, value, matcher);
    const isEdit = before !== undefined && changes.isEditOf(before, value);
    const names = Array.isArray(value) ? undefined : Object.keys(value);
    let removals: { names: string[]; children: [Token, Removals][] } | undefined;
    for (let i = 0; i < (names ?? (value as unknown[])).length; i++) {
      const token = names ? names[i] : i;
      path.push(token);
      if (names && isUnknownWrite(before, value, names[i], applicable)) {
        if (unknown === 'strip') removals ??= { names: [], children: [] };
        else if (issues.length <= maxIssues)
          issues.push({ code: 'additionalProperties', pointer: pointerOf(path), params: {}, schemaPointer: '' });
        if (unknown === 'strip') removals?.names.push(names[i]);
      } else {
        const below = visitChild(isEdit ? before : undefined, value, token, applicable);
        if (below) removals ??= { names: [], children: [] };
        if (below) removals?.children.push([token, below]);
      }
      path.pop();
    }
    return removals;
  }

  function isUnknownWrite(before: unknown, object: Container, name: string, applicable: ApplicableSchemas): boolean {
    if (unknown === 'allow' || !isUnknown(applicable, name) || isClosed(applicable)) return false;
    return !changes.isUntouched(before, object, name);
  }

  function visitChild(before: unknown, parent: Container, token: Token, applicable: ApplicableSchemas) {
    const value = (parent as Record<Token, unknown>)[token];
    if (!isRedacted(value) && !hasChildren(value)) return undefined;
    const key = before === undefined ? undefined : changes.formerKey(before, parent, token);
    return visitValue(key === undefined ? undefined : childOf(before, key), value, applicable.child(token));
  }

  function visitValue(before: unknown, value: unknown, given: ApplicableSchemas): Removals | undefined {
    if (isRedacted(value) && !keepsRules(view.redactions.get(value)?.applicable, given.possible)) {
      issues.push(issueOf('writeOnly.stale', pointerOf(path)));
    }
    const mayHaveUnknown = unknown !== 'allow' && before !== value && given.nodes.length > 0;
    return isContainer(value) && (mayHaveUnknown || hasRedactions) ? visit(before, value, given) : undefined;
  }

  return { issues, stripped: visitValue(changes.before, document.root, schema.applicable) };
}

/** A redacted value can't be validated, so it may stay only where it is still write-only and has no new rule. */
function keepsRules(before: ApplicableSchemas | undefined, after: ApplicableSchemas): boolean {
  if (before === after) return true;
  return after.writeOnly && after.given.every((node) => before?.given.some(({ source }) => equal(source, node.source)));
}
