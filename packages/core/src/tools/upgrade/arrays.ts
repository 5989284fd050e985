import { Kind } from '../../json/value.js';
import { evaluatingSteps } from '../../schema/analysis/walk.js';
import type { Step } from '../../schema/plan/node.js';
import type { Rewritten } from './resolve-references.js';
import type { Rule, Subschema } from './subschema.js';

export const items: Rule = (operand, at, keyword) => {
  if (!Array.isArray(operand)) return at.keep(keyword);
  const rest = at.child(at.from === 2 ? 'additionalProperties' : 'additionalItems');
  if (operand.length > 0) at.keep(keyword, at.to === 2020 ? 'prefixItems' : 'items');
  if (rest === undefined) return;
  // Before draft-06, `items` takes no boolean.
  if (operand.length > 0 || at.to >= 6)
    at.put(at.to === 2020 || operand.length === 0 ? 'items' : 'additionalItems', rest);
  else if (typeof (rest as Rewritten).body !== 'boolean') at.put('items', rest);
  else if (!(rest as Rewritten).body) at.put('maxItems', 0);
};

/** Since 2020-12, `unevaluatedItems` passes over the items that `contains` matched. Under `not` it can't see them. */
function mustHideMatches(at: Subschema): boolean {
  if (at.from === 2020 || at.to < 2020) return false;
  const { index } = at.rewriting;
  const seen = index.once('upgrade evaluating', () => {
    const nodes = [...index.byPointer.values()].flatMap((entry) => [...entry.nodes]);
    const isUnevaluated = (step: Step) => step.kind === 'unevaluated' && step.of === Kind.array;
    return new Set(nodes.filter(({ steps }) => steps.some(isUnevaluated)).flatMap(evaluatingSteps));
  });
  return at.nodes.some(({ steps }) => steps.some((step) => step.kind === 'contains' && seen.has(step)));
}

export const contains: Rule = (_operand, at, keyword) => {
  if (!mustHideMatches(at)) return at.keep(keyword);
  const names = [keyword, 'minContains', 'maxContains'].filter(
    (name) => at.location.dialect.keywords.has(name) && at.old[name] !== undefined,
  );
  at.put('not', { not: Object.fromEntries(names.map((name) => [name, at.operand(name)])) });
};

export const containsCount: Rule = (_operand, at, keyword) => {
  if (!mustHideMatches(at)) at.keep(keyword);
};
