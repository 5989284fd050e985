import { conjuncts, targetOf } from '../analysis/walk.js';
import { type CostAnalysis, LIGHT } from '../evaluation/cost.js';
import type { Node, Step } from '../plan/node.js';
import { resolveUnevaluated } from './static-unevaluated.js';

/** Up to this weight, one of several object schemas in an `allOf` is folded too: together they need one pass. */
const WORTH_MERGING = 300;

/** The steps of a node with those of its `allOf` entries and `$ref` targets, so that they share their tests. */
export function foldConjuncts(start: Node, costs: CostAnalysis): { step: Step; owner: Node }[] {
  const folded: { step: Step; owner: Node }[] = [];
  const parts = start.steps.filter(({ kind }) => kind === 'all' || kind === 'properties').length;
  const heaviest = parts > 1 ? WORTH_MERGING : LIGHT;
  const folds = (node: Node) => costs.of(node).memo === 'none' && costs.of(node).weight <= heaviest;
  const owners = new Set([start]);
  for (const owner of owners) {
    for (const step of owner.steps) {
      if (step.kind === 'all' && folds(step.node)) owners.add(step.node);
      else if (step.kind === 'unevaluated')
        folded.push(...resolveUnevaluated(step, owner).map((step) => ({ step, owner })));
      else folded.push({ step, owner });
    }
  }
  return withoutImpliedUnions(folded, start);
}

/** An `anyOf` holds where one of its branches must be matched anyway. */
function withoutImpliedUnions(folded: { step: Step; owner: Node }[], start: Node): { step: Step; owner: Node }[] {
  if (!folded.some(({ step }) => step.kind === 'union')) return folded;
  const certain = new Set(conjuncts(start).slice(1));
  const isImplied = (step: Step) =>
    step.kind === 'union' && !step.exclusive && step.branches.some((branch) => certain.has(targetOf(branch)));
  return folded.filter(({ step, owner }) => owner !== start || !isImplied(step));
}
