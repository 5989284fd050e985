import { Kind } from '../../json/value.js';
import { certainSteps } from '../analysis/walk.js';
import type { CostAnalysis } from '../evaluation/cost.js';
import { kindsCheckedBy, type Node } from '../plan/node.js';
import { cheapFirst } from './cheap-first.js';
import { dispatchConditions } from './condition-dispatch.js';
import { foldConjuncts } from './conjunct-folding.js';
import type { OptimisedNode, OptimisedStep } from './optimised-node.js';
import { mergeProperties } from './property-merging.js';
import { dispatchUnion } from './union-dispatch.js';

/** Runs the passes on one node, for a value that is known to be of the kinds `known`. The plan is left as it is. */
export function optimise(node: Node, known: number, costs: CostAnalysis): OptimisedNode {
  const folded = foldConjuncts(node, costs);
  let kinds = known;
  for (const { step } of folded) {
    if (step.kind === 'type') kinds &= step.kinds;
    if (step.kind === 'never') kinds = 0;
  }
  const applicable = folded.filter(({ step }) => kindsCheckedBy(step) & kinds);
  const steps: OptimisedStep[] = mergeProperties(applicable.map(({ step }) => step));
  for (const { step, owner } of applicable) {
    switch (step.kind) {
      case 'type':
      case 'never':
      case 'properties':
      case 'required':
        break;
      case 'names':
        // Zod writes `propertyNames: { type: 'string' }` on every record.
        if (!certainSteps(step.node).every((inner) => inner.kind === 'type' && inner.kinds & Kind.string))
          steps.push(step);
        break;
      case 'union':
        steps.push(dispatchUnion(step, kinds));
        break;
      case 'unevaluated':
      case 'lookup':
      case 'operand':
      case 'rule':
        steps.push({ kind: 'interpreted', step, owner });
        break;
      default:
        if (step.kind !== 'items' || !step.implied) steps.push(step);
    }
  }
  return { kinds, steps: cheapFirst(dispatchConditions(steps, kinds)) };
}
