// What is true of a schema whichever of its branches a value matches.
import { Kind } from '../../json/value.js';
import { childNodes, listsProperties, type Node, nodesForProperty, type Step } from '../plan/node.js';
import { alternativesOf, kindsOf } from './static.js';

export type NodePredicate = (node: Node) => boolean;

/** True of a node where `holds` is true of one of its conjuncts, or of every branch that takes these kinds of value. */
function inEveryBranch(kinds: number, holds: NodePredicate): NodePredicate {
  const known = new WeakMap<Node, boolean>();
  const ofStep = (step: Step): boolean => {
    if (step.kind === 'all') return predicate(step.node);
    const branches = alternativesOf(step).filter((branch) => kindsOf(branch) & kinds);
    return branches.length > 0 && branches.every(predicate);
  };
  const predicate: NodePredicate = (node) => {
    if (!known.has(node)) {
      // A cycle proves nothing.
      known.set(node, false);
      known.set(node, holds(node) || node.steps.some(ofStep));
    }
    return known.get(node) === true;
  };
  return predicate;
}

/** Whichever way an object matches `parent`, the predicate is true of its property of this name. */
export function alwaysOfProperty(parent: Node, name: string, predicate: NodePredicate): boolean {
  const gives = (step: Step) => step.kind === 'properties' && nodesForProperty(step, name).some(predicate);
  return inEveryBranch(Kind.object, ({ steps }) => steps.some(gives))(parent);
}

export const alwaysReadOnly = inEveryBranch(Kind.any, ({ annotations }) => annotations?.readOnly === true);
export const alwaysWriteOnly = inEveryBranch(Kind.any, ({ annotations }) => annotations?.writeOnly === true);
export const alwaysListsProperties = inEveryBranch(Kind.object, ({ steps }) => steps.some(listsProperties));
export const alwaysHoldsWriteOnly: NodePredicate = inEveryBranch(
  Kind.any,
  (node) => node.annotations?.writeOnly === true || childNodes(node).some(alwaysHoldsWriteOnly),
);
