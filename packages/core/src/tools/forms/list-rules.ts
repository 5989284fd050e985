import { isObject, type JsonObject, ownProperty, setProperty } from '../../json/value.js';
import { itemOf } from '../../schema/analysis/static.js';
import { declaredNames } from '../../schema/analysis/walk.js';
import type { RuleScope, StepOf } from '../../schema/plan/node.js';
import type { FormulaEncoder, Use } from './encode.js';
import { assume, type Formula } from './formula.js';
import { Sample } from './samples.js';
import type { Slot } from './slot.js';
import { isPossible } from './solver.js';
import { fromVariable, type SymbolicResult, UNDECIDED } from './symbolic-result.js';

type Rule = StepOf<'rule'>;

/** A value of the field that equals nothing, and stands in the way of nothing. */
const NEUTRAL = Symbol('neutral');

/** `uniqueItems`, `uniqueBy` and `sequence` rule out a value that makes the list around the field worse than it is. */
export function listRule(rule: Rule, use: Use, encoder: FormulaEncoder): SymbolicResult {
  const { slot } = use;
  if (!slot.towardsField || (rule.keyword === 'uniqueItems' && mayYetDiffer(slot.towardsField, use))) return UNDECIDED;
  const countIssues = rule.nodes.length > 0 ? mismatchesIn(rule, slot, encoder) : repeatsIn(rule, slot);
  let already: number | undefined;
  return fromVariable(encoder.draft.field, (value) => {
    already ??= countIssues(NEUTRAL);
    return value instanceof Sample ? undefined : countIssues(value) <= already;
  });
}

/** Two rows that agree so far are no repeat while one has properties to fill in. */
function mayYetDiffer(item: Slot, list: Use): boolean {
  const { value, towardsField } = item;
  if (!isObject(value)) return !item.isBlank;
  const names = declaredNames(itemOf(list.node, item.key as number));
  if (towardsField?.towardsField) return true;
  return names.some((name) => name !== towardsField?.key && ownProperty(value, name) === undefined);
}

function repeatsIn(rule: Rule, slot: Slot): (value: unknown) => number {
  return (value) => {
    let issues = 0;
    const count = () => void issues++;
    const scope: RuleScope = { passes: () => true, report: { issue: count, child: count, full: false } };
    rule.run(filledWith(slot, value) as never, scope);
    return issues;
  };
}

/** Counts the items from the first one on that no step of a sequence can take. */
function mismatchesIn(rule: Rule, slot: Slot, encoder: FormulaEncoder): (value: unknown) => number {
  const { field } = encoder.draft;
  const items = slot.items();
  // With items missing before the field's, there is no telling which step it falls to.
  if (items.some(({ key }, index) => key !== index)) return () => 0;
  const fits = items.map((item) => rule.nodes.map((node) => encoder.ask(node, item).passes));
  return (value) => {
    let mismatches = 0;
    const refuse = (position: unknown = items.length) => {
      mismatches = items.length - (position as number);
    };
    const given = (formula: Formula) => (value === NEUTRAL ? formula : assume(formula, field, value));
    rule.run(items as never, {
      passes: (index, _item, position) => isPossible(given(fits[position as number][index])),
      report: { issue: (_code, _params, path) => refuse(path?.[0]), child: (_i, _item, at) => refuse(at), full: false },
    });
    return mismatches;
  };
}

function filledWith(slot: Slot, value: unknown): unknown {
  const next = slot.towardsField;
  if (!next) return value;
  const inner = filledWith(next, value);
  if (Array.isArray(slot.value)) return slot.items().map((item) => (item === next ? inner : item.value));
  const copy = { ...(slot.value as JsonObject) };
  setProperty(copy, `${next.key}`, inner);
  return copy;
}
