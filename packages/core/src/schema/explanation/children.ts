import { childOf } from '../../json/pointer.js';
import { nearestName } from '../../json/spelling.js';
import { type JsonObject, ownProperty, propertyNames } from '../../json/value.js';
import { declaredNames } from '../analysis/walk.js';
import { locationIn } from '../evaluation/instance-location.js';
import { countContained } from '../evaluation/interpreter.js';
import { unevaluatedKeys } from '../evaluation/unevaluated.js';
import type { Params } from '../issue.js';
import { isNever, type Node, nodesForProperty } from '../plan/node.js';
import type { CaseOf, Explainer } from './explainer.js';

/** For an unknown property: the absent one that it is near to, if any. */
export function suggestionFor(name: string, object: JsonObject, declared: Iterable<string>): Params {
  const absent = [...declared].filter((known) => ownProperty(object, known) === undefined);
  const suggestion = nearestName(name, absent);
  return suggestion === undefined ? {} : { suggestion };
}

export function explainProperties(at: CaseOf<'properties'>, explainer: Explainer): void {
  const { step, location } = at;
  const object = location.value as JsonObject;
  for (const name of propertyNames(object)) {
    if (explainer.report.full) return;
    const passes = (node: Node) => explainer.run.passesChild(node, object[name], name, location);
    if (!nodesForProperty(step, name).every(passes)) explainer.explainProperty(at, location, name, object[name]);
  }
}

/** For a failing property that has no schema of its own, or several. */
export function explainOtherProperty(at: CaseOf<'properties'>, name: string, explainer: Explainer): void {
  const { step, location } = at;
  const object = location.value as JsonObject;
  const nodes = nodesForProperty(step, name);
  if (nodes.length > 1) for (const node of nodes) explainer.checkChild(node, object[name], name, location);
  else if (nodes[0] !== step.rest || !isNever(nodes[0]))
    explainer.explain(nodes[0], locationIn(location, name, object[name]));
  else {
    const params = suggestionFor(name, object, step.named.keys());
    explainer.issue(at, 'additionalProperties', params, [name], 'additionalProperties');
  }
}

export function explainNames(at: CaseOf<'names'>, explainer: Explainer): void {
  const { step, location } = at;
  for (const name of propertyNames(location.value as JsonObject)) {
    if (explainer.report.full) return;
    if (explainer.run.passesChild(step.node, name, name, location)) continue;
    const [reason] = explainer.issuesOf(step.node, locationIn(location, name, name));
    const params = reason ? { rule: reason.code, ...reason.params } : {};
    const property = locationIn(location, name, undefined);
    explainer.issueAt(property, at, 'propertyNames', params, step.keyword, reason?.message);
  }
}

export function explainItems(at: CaseOf<'items'>, explainer: Explainer): void {
  const { step, location } = at;
  const items = location.value as unknown[];
  for (let index = 0; !step.implied && index < items.length && !explainer.report.full; index++) {
    const node = index < step.prefix.length ? step.prefix[index] : step.rest;
    if (!node) return;
    if (index >= step.prefix.length && isNever(node)) {
      explainTooMany(at, node, explainer);
      return;
    }
    explainer.checkChild(node, items[index], index, location);
  }
}

/** However many items are too many, it is one issue, which a `maxItems` may report already. */
function explainTooMany(at: CaseOf<'items'>, rest: Node, explainer: Explainer): void {
  const limit = at.step.prefix.length;
  if (at.node.steps.some((other) => other.kind === 'size' && other.code === 'maxItems' && other.limit <= limit)) return;
  explainer.issue(at, 'items', { limit }, [limit], rest.pointer.slice(at.node.pointer.length + 1));
}

export function explainContains(at: CaseOf<'contains'>, explainer: Explainer): void {
  const { min, max } = at.step;
  const count = countContained(at.step, at.location.value as unknown[], at.location, explainer.run);
  if (count > max) explainer.issue(at, 'maxContains', { limit: max }, [], 'maxContains');
  else if (min > 1) explainer.issue(at, 'minContains', { limit: min }, [], 'minContains');
  else explainer.issue(at, 'contains', {});
}

export function explainUnevaluated(at: CaseOf<'unevaluated'>, explainer: Explainer): void {
  const { step, node, location } = at;
  for (const key of unevaluatedKeys(node, location.value as object, location, explainer.run)) {
    if (explainer.report.full) return;
    if (!isNever(step.node)) explainer.checkChild(step.node, childOf(location.value, key), key, location);
    else if (typeof key === 'number') explainer.issue(at, 'unevaluatedItems', {}, [key]);
    else {
      const params = suggestionFor(key, location.value as JsonObject, declaredNames(node));
      explainer.issue(at, 'unevaluatedProperties', params, [key]);
    }
  }
}
