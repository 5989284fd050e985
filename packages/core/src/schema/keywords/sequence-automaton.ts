import type { RuleScope } from '../plan/node.js';

/** A step of a `sequence`. `index` is the position of its schema among the rule's nodes. */
export type SequencePart = { min: number; max: number } & (
  | { form: 'schema'; index: number }
  | { form: 'group' | 'choice'; parts: SequencePart[] }
);

/** Takes one item that matches the schema at `index`, or with no `index` moves on for free. */
interface State {
  index?: number;
  next: State[];
}

export const MAX_STATES = 100_000;

export function stateCount(part: SequencePart): number {
  const once = part.form === 'schema' ? 1 : part.parts.reduce((sum, inner) => sum + stateCount(inner), 0);
  return once * (part.max === Infinity ? part.min + 1 : part.max);
}

/** Follows every reading of the array at once (Thompson's construction), so no item is looked at twice. */
export function sequenceRule(whole: SequencePart): (items: unknown[], scope: RuleScope) => boolean {
  const end: State = { next: [] };
  const start = reachable([repeated(whole, end)]);
  return (items, scope) => {
    let states = start;
    for (let position = 0; position < items.length; position++) {
      const results = new Map<number, boolean>();
      const taken: State[] = [];
      for (const { index, next } of states) {
        if (index === undefined) continue;
        if (!results.has(index)) results.set(index, scope.passes(index, items[position], position));
        if (results.get(index)) taken.push(next[0]);
      }
      if (taken.length === 0) return refuseItem([...results.keys()], items, position, scope);
      states = reachable(taken);
    }
    if (!states.has(end)) scope.report?.issue('sequence', { reason: 'short' });
    return states.has(end);
  };
}

function refuseItem(expected: number[], items: unknown[], position: number, { report }: RuleScope): false {
  if (expected.length === 1) report?.child(expected[0], items[position], position);
  else report?.issue('sequence', { reason: expected.length === 0 ? 'extra' : 'misplaced' }, [position]);
  return false;
}

function repeated(part: SequencePart, after: State): State {
  let state = after;
  if (part.max === Infinity) {
    state = { next: [after] };
    state.next.push(once(part, state));
  } else {
    for (let i = part.min; i < part.max; i++) state = { next: [once(part, state), after] };
  }
  for (let i = 0; i < part.min; i++) state = once(part, state);
  return state;
}

function once(part: SequencePart, after: State): State {
  if (part.form === 'schema') return { index: part.index, next: [after] };
  if (part.form === 'choice') return { next: part.parts.map((inner) => repeated(inner, after)) };
  return part.parts.reduceRight((next, inner) => repeated(inner, next), after);
}

function reachable(from: State[]): Set<State> {
  const states = new Set(from);
  for (const { index, next } of states) {
    if (index === undefined) for (const state of next) states.add(state);
  }
  return states;
}
