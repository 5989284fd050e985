import { copyOf, isObject } from '../../json/value.js';
import { certainSteps } from '../analysis/walk.js';
import { typeNames } from '../plan/type-names.js';
import type { Case, CaseOf, Explainer } from './explainer.js';

/** The issue of a step that checks the value alone, and that has failed. */
export function explainAssertion(at: Case, explainer: Explainer): void {
  const { step } = at;
  if (step.kind === 'type') explainer.issue(at, 'type', { expected: typeNames(step.kinds) });
  else if (step.kind === 'bound' || step.kind === 'size') explainer.issue(at, step.code, { limit: shown(step.limit) });
  else if (step.kind === 'pattern') explainer.issue(at, 'pattern', { pattern: step.pattern.source });
  else if (step.kind === 'test') explainer.issue(at, step.code, { ...step.params });
  else if (step.kind !== 'enum') explainer.issue(at, 'not', {});
  else if (step.keyword === 'const') explainer.issue(at, 'const', { expected: copyOf(step.values[0]) });
  else explainer.issue(at, 'enum', { allowed: copyOf(step.values) });
}

/** An issue must be fit for `JSON.stringify`. */
function shown(limit: number | bigint): number | string {
  return typeof limit === 'bigint' ? `${limit}` : limit;
}

/** `not: { required: [...] }` is how people forbid properties, so the issue is put at the property. */
export function explainNot(at: CaseOf<'not'>, explainer: Explainer): void {
  const [only, ...others] = certainSteps(at.step.node).filter(({ kind }) => kind !== 'type');
  const names = only?.kind === 'required' && others.length === 0 && isObject(at.location.value) ? only.names : [];
  const params = names.length > 1 ? { together: names.slice(0, -1) } : {};
  explainer.issue(at, 'not', params, names.slice(-1));
}
