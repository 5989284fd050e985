import { evaluatingSteps } from '../analysis/walk.js';
import { isBranching, type Node, nodesInPlace, nodesOf, type Step } from '../plan/node.js';

/**
 * Whether a node's results are remembered during a check. Two branches that lead to the same subschema, level after
 * level, would otherwise take exponential time. `costly` remembers only the results that took many steps, which
 * leaves ordinary recursive data nearly untouched.
 */
export type MemoPolicy = 'none' | 'costly' | 'always';

export interface NodeCost {
  memo: MemoPolicy;
  /** About how much code the node makes, with its light subschemas inlined. */
  weight: number;
  /** The most nodes that may look at any one part of the value. */
  visits: number;
  /** Somewhere below, an `unevaluated…` keyword checks branches a second time. */
  asksTwice: boolean;
  /** Some subschema below is memoised. */
  leadsToMemo: boolean;
}

/** A node up to this weight is written into the function of its parent. */
export const LIGHT = 48;
const MAX_VISITS = 10_000;

export class CostAnalysis {
  /** The results of some node are memoised. */
  remembers = false;
  readonly #costs = new WeakMap<Node, NodeCost>();

  of(node: Node): NodeCost {
    const known = this.#costs.get(node);
    if (!known) return this.#measureFrom(node);
    // A node with no weight is still being measured, so this is a cycle. Thus every cycle has a memoised node.
    if (known.weight === 0) this.#memoise(known, 'costly');
    return known;
  }

  /** Depth first, on a stack of its own: references may form a chain that is longer than the call stack. */
  #measureFrom(start: Node): NodeCost {
    const pending = [start];
    const path: Node[] = [];
    while (pending.length > 0) {
      const node = pending[pending.length - 1];
      if (!this.#costs.has(node)) {
        this.#costs.set(node, { memo: 'none', weight: 0, visits: 1, asksTwice: false, leadsToMemo: false });
        path.push(node);
        for (const step of node.steps) {
          for (const inner of nodesOf(step)) if (!this.#costs.has(inner)) pending.push(inner);
        }
      } else {
        pending.pop();
        if (path[path.length - 1] === node) this.#measure(path.pop() as Node);
      }
    }
    return this.of(start);
  }

  /** By now each inner node has been measured, or is an ancestor of this one. */
  #measure(node: Node): void {
    const cost = this.#costs.get(node) as NodeCost;
    let weight = 1;
    for (const step of node.steps) weight += this.#measureStep(step, cost);
    cost.weight = weight;
    const asksTwice = node.steps.some(({ kind }) => kind === 'unevaluated') && evaluatingSteps(node).some(isBranching);
    if (cost.visits > MAX_VISITS || (asksTwice && cost.asksTwice)) this.#memoise(cost, 'always');
    cost.asksTwice ||= asksTwice;
  }

  /** Adds the step's visits to `cost`, and returns the step's weight. */
  #measureStep(step: Step, cost: NodeCost): number {
    const nodes = nodesOf(step);
    if (nodes.length === 0) return step.kind === 'type' || step.kind === 'all' ? 0 : 1;
    const overlap = nodesInPlace(step).length > 0 || (step.kind === 'properties' && step.patterned.length > 0);
    let weight = 0;
    let visits = 0;
    for (const node of nodes) {
      const inner = this.of(node);
      const innerVisits = inner.memo === 'none' ? inner.visits : 1;
      weight += inner.memo === 'none' && inner.weight <= LIGHT ? inner.weight : 2;
      visits = overlap ? visits + innerVisits : Math.max(visits, innerVisits);
      cost.asksTwice ||= inner.asksTwice;
      cost.leadsToMemo ||= inner.leadsToMemo || inner.memo !== 'none';
    }
    cost.visits += visits;
    return weight;
  }

  #memoise(cost: NodeCost, memo: MemoPolicy): void {
    cost.memo = memo;
    this.remembers = true;
  }
}
