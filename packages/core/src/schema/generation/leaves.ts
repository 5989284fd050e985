// Tuned for wide recursive data: the `costly` benchmark measures it. Most values in a tree are leaves, whose check does
// not recurse. Their results are not worth remembering, so they need not be looked up either.
import type { CostAnalysis } from '../evaluation/cost.js';
import { givesToChildren, type Node, nodesInPlace, nodesOf } from '../plan/node.js';
import { type Code, js } from './code.js';
import type { Writer } from './writer.js';

/** With more names than this, looking for them all costs more than the look-up. */
const FEW_NAMES = 4;
/** Where more recursive subschemas than this may apply to one value, even a leaf is worth remembering. */
const FEW_VISITS = 100;

/** A test that holds only for values of which this node checks no child by a memoised node. */
export function isLeaf(node: Node, value: Code, writer: Writer): Code {
  const names = recursiveNames(node, writer.run.costs);
  if (names === 'unknown') return js`false`;
  if (names === 'anyChild' || names.size > FEW_NAMES) return js`typeof ${value}!=='object'`;
  return js`true${[...names].map((name) => js`&&${value}?.[${writer.constant(name)}]===undefined`)}`;
}

/** The properties through which a node reaches memoised ones, if it reaches them in no other way. */
function recursiveNames(start: Node, costs: CostAnalysis): Set<string> | 'anyChild' | 'unknown' {
  const leads = (node: Node) => costs.of(node).memo !== 'none' || costs.of(node).leadsToMemo;
  const names = new Set<string>();
  const nodes = [start];
  let hasOtherChildren = false;
  for (const { steps } of nodes) {
    for (const step of steps.filter((step) => nodesOf(step).some(leads))) {
      const inPlace = nodesInPlace(step).filter(leads);
      if (nodes.length + inPlace.length > FEW_VISITS) return 'unknown';
      if (inPlace.length > 0) nodes.push(...inPlace);
      else if (step.kind === 'properties' && !nodesOf({ ...step, named: new Map() }).some(leads)) {
        for (const [name, node] of step.named) if (leads(node)) names.add(name);
      } else if (givesToChildren(step)) hasOtherChildren = true;
      else return 'unknown';
    }
  }
  return hasOtherChildren ? 'anyChild' : names;
}
