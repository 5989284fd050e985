// The one walk over the subschemas that apply to the same value. `$ref` and `allOf` always apply; which branches of
// a union or condition do is the caller's choice, given as a policy.
import { type Branching, isBranching, type Node, nodesInPlace, type Step, type StepOf } from '../plan/node.js';

/** Gives the subschemas of a union or condition that count as applying. `found` holds those reached so far. */
export type BranchPolicy = (step: Branching, found: Iterable<Node>) => readonly Node[];

/** Takes only what applies to every value. */
export const noBranch: BranchPolicy = () => [];

/** Takes every branch of a union, but neither `then` nor `else`. */
export const everyUnionBranch: BranchPolicy = (step) => (step.kind === 'union' ? step.branches : []);

/** Takes whatever may apply to some value: every branch of a union, and both `then` and `else`. */
export function everyBranch(step: Branching): readonly Node[] {
  return step.kind === 'union' ? step.branches : [step.then, step.otherwise].filter((node) => node !== undefined);
}

/** Also takes the subschema of `if`, whose properties count as evaluated. */
export const everyBranchAndCondition: BranchPolicy = nodesInPlace;

/** The branches that a value matches, or the `then` or `else` that applies to it. */
export function matchingBranches(step: Branching, matches: (node: Node) => boolean): readonly Node[] {
  if (step.kind === 'union') return step.branches.filter(matches);
  const branch = matches(step.when) ? step.then : step.otherwise;
  return branch ? [branch] : [];
}

/** Like `matchingBranches`, but with the subschema of an `if` that holds, since it gives annotations too. */
export function annotatingBranches(step: Branching, matches: (node: Node) => boolean): readonly Node[] {
  const branches = matchingBranches(step, matches);
  return step.kind === 'condition' && matches(step.when) ? [step.when, ...branches] : branches;
}

/** The nodes of `start` and all that apply with them under `policy`, the nearest first. */
export function applicableNodes(start: readonly Node[], policy: BranchPolicy, entersNot = false): Node[] {
  const nodes = new Set(start);
  for (const { steps } of nodes) {
    for (const step of steps) {
      if (step.kind === 'all' || (entersNot && step.kind === 'not')) nodes.add(step.node);
      else if (isBranching(step)) for (const node of policy(step, nodes)) nodes.add(node);
    }
  }
  return [...nodes];
}

/** The node and all that certainly applies with it. */
export function conjuncts(node: Node): Node[] {
  return applicableNodes([node], noBranch);
}

/** The node and all that may apply with it. */
export function possibleNodes(node: Node): Node[] {
  return applicableNodes([node], everyBranch);
}

/** The node and all that may look at the same value, under `if` and `not` too. */
export function consultedNodes(node: Node): Node[] {
  return applicableNodes([node], everyBranchAndCondition, true);
}

/** The steps of a node, with those of its `$ref` and `allOf` in their place. */
export function certainSteps(node: Node): Step[] {
  return conjuncts(node).flatMap(({ steps }) => steps.filter(({ kind }) => kind !== 'all'));
}

/** The steps that may count a property or item as evaluated. */
export function evaluatingSteps(node: Node): Step[] {
  return applicableNodes([node], everyBranchAndCondition).flatMap(({ steps }) => steps);
}

export function stepsOf<Name extends Step['kind']>(nodes: readonly Node[], kind: Name): StepOf<Name>[] {
  return nodes.flatMap(({ steps }) => steps.filter((step): step is StepOf<Name> => step.kind === kind));
}

/** The names in `properties` of any possible node. */
export function declaredNames(node: Node): string[] {
  return [...new Set(stepsOf(possibleNodes(node), 'properties').flatMap(({ named }) => [...named.keys()]))];
}

/** The subschema that a bare `$ref`, or a chain of them, leads to. Any other node is its own. */
export function targetOf(node: Node): Node {
  return conjuncts(node).find(({ steps }) => steps.length !== 1 || steps[0].kind !== 'all') ?? node;
}
