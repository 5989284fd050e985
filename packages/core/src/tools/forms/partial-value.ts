import { indexOf } from '../../json/pointer.js';
import { isObject, Kind } from '../../json/value.js';
import { kindsOf } from '../../schema/analysis/static.js';
import { declaredNames, possibleNodes } from '../../schema/analysis/walk.js';
import { type Node, nodesForProperty, type Step } from '../../schema/plan/node.js';
import { Slot } from './slot.js';

/** A draft, opened along the way to one field, which is blank whatever the draft holds there. */
export interface PartialValue {
  root: Slot;
  field: Slot;
  /** The parents of the field that the draft does not have yet. */
  added: ReadonlySet<Slot>;
}

/** With `isProperty`, the last token names a property even if it looks like an index. */
export function openDraft(plan: Node, draft: unknown, tokens: readonly string[], isProperty: boolean): PartialValue {
  const added = new Set<Slot>();
  let nodes = [plan];
  let root: Slot | undefined;
  let attach = (value: unknown): Slot => {
    root = new Slot(value);
    return root;
  };
  let value = draft;
  for (const [depth, token] of tokens.entries()) {
    const mayBeItem = isItemToken(token) && !(isProperty && depth === tokens.length - 1);
    const exists = Array.isArray(value) ? mayBeItem : isObject(value);
    const parent = attach(exists ? value : mayBeItem && holdsItems(nodes, token) ? [] : {});
    if (!exists) added.add(parent);
    const key = Array.isArray(parent.value) ? (indexOf(token) ?? parent.value.length) : token;
    attach = (child) => {
      parent.towardsField = parent.replace(key, child);
      return parent.towardsField;
    };
    value = parent.child(key).value;
    nodes = nodesBelow(nodes, key);
  }
  const field = attach(undefined);
  return { root: root as Slot, field, added };
}

/** Every subschema that may apply to a slot, whatever the draft holds. */
export function nodesAt(plan: Node, slot: Slot): Node[] {
  const nodes = slot.parent ? nodesBelow(nodesAt(plan, slot.parent), slot.key) : [plan];
  return [...new Set(nodes.flatMap(possibleNodes))];
}

const isItemToken = (token: string) => token === '-' || indexOf(token) !== undefined;

function holdsItems(nodes: readonly Node[], token: string): boolean {
  if (nodes.some((node) => declaredNames(node).includes(token))) return false;
  return nodes.some((node) => kindsOf(node) & Kind.array) && nodesBelow(nodes, indexOf(token) ?? 0).length > 0;
}

function nodesBelow(nodes: readonly Node[], key: string | number): Node[] {
  const steps = [...new Set(nodes.flatMap(possibleNodes))].flatMap((node) => node.steps);
  return [...new Set(steps.flatMap((step) => nodesForChild(step, key)))];
}

function nodesForChild(step: Step, key: string | number): Node[] {
  if (step.kind === 'unevaluated') return (step.of === Kind.array) === (typeof key === 'number') ? [step.node] : [];
  if (typeof key === 'string') return step.kind === 'properties' ? nodesForProperty(step, key) : [];
  if (step.kind === 'contains') return [step.node];
  return step.kind === 'items' ? [step.prefix[key] ?? step.rest].filter((node) => !!node) : [];
}
