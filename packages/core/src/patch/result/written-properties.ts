import { equal } from '../../json/equality.js';
import type { Token } from '../../json/pointer.js';
import { childOf, pointerOf } from '../../json/pointer.js';
import type { Container, JsonObject } from '../../json/value.js';
import { hasChildren, isContainer, isOwn } from '../../json/value.js';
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
    const stored = before !== undefined && changes.isEditOf(before, value) ? before : undefined;
    return Array.isArray(value) ? visitItems(stored, value, applicable) : visitProperties(stored, value, applicable);
  }

  function visitItems(stored: unknown, items: unknown[], applicable: ApplicableSchemas): Removals | undefined {
    let removals: Removals | undefined;
    const sources =
      stored === undefined || stored === items ? undefined : changes.sourcesOf(stored as unknown[], items);
    for (let i = 0; i < items.length; i++) {
      if (!isWorthVisiting(items[i])) continue;
      const source = sources ? sources[i] : i;
      const before = source === undefined ? undefined : (stored as unknown[] | undefined)?.[source];
      const below = visitChild(before, items[i], i, applicable);
      if (!below) continue;
      removals ??= { names: [], children: [] };
      removals.children.push([i, below]);
    }
    return removals;
  }

  function visitProperties(stored: unknown, object: JsonObject, applicable: ApplicableSchemas): Removals | undefined {
    let removals: Removals | undefined;
    for (const name in object) {
      if (!isOwn.call(object, name)) continue;
      const isBarred = isUnknownWrite(stored, object, name, applicable);
      const goesOn = !isBarred && isWorthVisiting(object[name]);
      const below = goesOn ? visitChild(childOf(stored, name), object[name], name, applicable) : undefined;
      if (isBarred && unknown !== 'strip') refuse(name);
      else if (isBarred || below) {
        removals ??= { names: [], children: [] };
        if (below) removals.children.push([name, below]);
        else removals.names.push(name);
      }
    }
    return removals;
  }

  function refuse(name: string): void {
    if (issues.length > maxIssues) return;
    issues.push({ code: 'additionalProperties', pointer: pointerOf([...path, name]), params: {}, schemaPointer: '' });
  }

  function isUnknownWrite(before: unknown, object: Container, name: string, applicable: ApplicableSchemas): boolean {
    if (unknown === 'allow' || !isUnknown(applicable, name) || isClosed(applicable)) return false;
    return !changes.isUntouched(before, object, name);
  }

  function visitChild(before: unknown, value: unknown, token: Token, applicable: ApplicableSchemas) {
    if (before === value && !hasRedactions) return undefined;
    path.push(token);
    const removals = visitValue(before, value, applicable.child(token));
    path.pop();
    return removals;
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

function isWorthVisiting(value: unknown): boolean {
  return hasChildren(value) || isRedacted(value);
}

/** A redacted value can't be validated, so it may stay only where it is still write-only and has no new rule. */
function keepsRules(before: ApplicableSchemas | undefined, after: ApplicableSchemas): boolean {
  if (before === after) return true;
  return after.writeOnly && after.given.every((node) => before?.given.some(({ source }) => equal(source, node.source)));
}
