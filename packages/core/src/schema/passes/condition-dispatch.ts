import { getOrCreate } from '../../json/get-or-create.js';
import { Kind } from '../../json/value.js';
import type { TagCase } from '../analysis/discriminators.js';
import { tagCaseOf } from '../analysis/discriminators.js';
import { ANYTHING, createNode, everyOf, type Node } from '../plan/node.js';
import type { OptimisedStep } from './optimised-node.js';

/** Turns several `if`s on the same property, which is how many schemas write a tagged union, into one switch. */
export function dispatchConditions(steps: OptimisedStep[], kinds: number): OptimisedStep[] {
  if (steps.length < 2 || !(kinds & Kind.object)) return steps;
  const byName = new Map<string, TagCase[]>();
  for (const step of steps) {
    const found = step.kind === 'condition' ? tagCaseOf(step) : undefined;
    if (found) getOrCreate(byName, found.name, () => []).push(found);
  }
  const groups = [...byName.values()].filter(({ length }) => length > 1);
  const replaced = new Set<OptimisedStep>(groups.flat().map(({ step }) => step));
  return [...steps.filter((step) => !replaced.has(step)), ...groups.flatMap((cases) => switchOn(cases, kinds))];
}

function switchOn(cases: TagCase[], kinds: number): OptimisedStep[] {
  const byValue = new Map<unknown, TagCase[]>();
  for (const entry of cases) for (const value of entry.values) getOrCreate(byValue, value, () => []).push(entry);
  const clauses = new Map<string, { values: unknown[]; node: Node }>();
  for (const [value, matching] of byValue) {
    const key = matching.map(({ then }) => then.id).join();
    getOrCreate(clauses, key, () => ({ values: [], node: consequenceOf(matching) })).values.push(value);
  }
  // `properties` holds for an absent property, and for anything but an object.
  const absent = consequenceOf(cases.filter(({ needsProperty }) => !needsProperty));
  const byTag: OptimisedStep = {
    kind: 'byTag',
    name: cases[0].name,
    cases: [...clauses.values()],
    absent,
    other: ANYTHING,
  };
  if (kinds === Kind.object) return [byTag];
  const others = { kinds: kinds & ~Kind.object, node: consequenceOf(cases.filter(({ needsObject }) => !needsObject)) };
  return [byTag, { kind: 'byKind', cases: [{ kinds: Kind.object, node: ANYTHING }, others] }];
}

function consequenceOf(cases: TagCase[]): Node {
  return createNode('', [{ keyword: '', kind: 'all', node: everyOf(cases.map(({ then }) => then)) }]);
}
