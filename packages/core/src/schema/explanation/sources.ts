import { tokensOf } from '../../json/pointer.js';
import { type InstanceLocation, locate, pointerTo } from '../evaluation/instance-location.js';
import type { Params } from '../issue.js';
import type { DataPointer } from '../plan/node.js';
import type { CaseOf, Explainer } from './explainer.js';

/** Says where an operand came from, and never what it is: that may be the sender's text, or the app's secret. */
function origin(source: DataPointer, found: InstanceLocation | undefined): Params {
  if (source.from === 'context') return { context: source.text };
  return { from: found && !source.key ? pointerTo(found) : source.text };
}

export function explainLookup(at: CaseOf<'lookup'>, explainer: Explainer): void {
  const { source } = at.step;
  explainer.issue(at, 'dataAt', origin(source, locate(source, at.location, explainer.run.context)));
}

export function explainOperand(at: CaseOf<'operand'>, explainer: Explainer): void {
  const { step, location } = at;
  const found = locate(step.source, location, explainer.run.context);
  const node = found && explainer.run.nodeFor(step, found.value);
  const params = origin(step.source, found);
  if (!node) explainer.issue(at, step.code, { ...params, unusable: true });
  else
    for (const { pointer } of explainer.issuesOf(node, location))
      explainer.issue(at, step.code, params, tokensOf(pointer));
}
