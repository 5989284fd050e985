import { ValueSet } from '../../../json/equality.js';
import { Kind } from '../../../json/value.js';
import { isNever, longestPrefix, type Node } from '../../../schema/plan/node.js';
import { type Constraints, type GenerationContext, inside, sizeFor } from './constraints.js';
import { unevaluatedNodes } from './objects.js';
import type { ValueMaker } from './value-maker.js';

export const MAX_ITEMS = 1000;
/** Inside a value that is large throughout, the sizes of nested arrays multiply. */
const MAX_NESTED_ITEMS = 20;

/** `size` overrides what the schema says of the number of items. */
export function makeArray(
  maker: ValueMaker,
  constraints: Constraints,
  generation: GenerationContext,
  size?: number,
): unknown[] {
  const items: unknown[] = [];
  const isDeep = maker.isDeep(constraints, generation);
  const contained = constraints
    .all('contains')
    .flatMap(({ node, min }) => Array<Node>(Math.min(min, MAX_ITEMS)).fill(node));
  const prefix = longestPrefix(constraints.steps);
  const { min, max } = constraints.size('Items');
  const range = { min: Math.min(Math.max(min, contained.length), max), max };
  const usual = Math.max(prefix, generation.strategy === 'least' ? 1 : 2);
  const length =
    size ?? (isDeep ? range.min : sizeFor(range, generation.strategy, maker.random, usual, MAX_NESTED_ITEMS));
  if (length > 2 * MAX_ITEMS) return items;
  const rules = constraints.all('rule');
  // The steps of a `sequence`, in their order.
  const sequence = rules.find(({ nodes }) => nodes.length > 0)?.nodes;
  if (sequence && size === undefined) return followSequence(maker, sequence, inside(generation, items, constraints));
  const mustDiffer = rules.some(({ keyword }) => keyword.startsWith('unique'));
  const seen = new ValueSet();
  const below = inside(
    generation,
    items,
    constraints,
    isDeep && generation.strategy !== 'wild' ? 'least' : generation.strategy,
  );

  while (items.length < length) {
    const index = items.length;
    const nodes = [...itemNodes(constraints, index), ...contained.slice(length - 1 - index, length - index)];
    const isNeeded = index < (size ?? range.min);
    if (nodes.some(isNever) && !isNeeded) break;
    let made = maker.child(nodes, mustDiffer && index > 0 ? { ...below, strategy: 'wild' } : below);
    for (let tries = 0; mustDiffer && tries < 30 && seen.has(made.value); tries++) {
      made = maker.child(nodes, { ...below, strategy: 'wild' });
    }
    if (!isNeeded && (!made.fits || (mustDiffer && seen.has(made.value)))) break;
    if (mustDiffer) seen.add(made.value);
    items.push(made.value);
  }
  return items;
}

function itemNodes(constraints: Constraints, index: number): Node[] {
  const nodes = constraints.all('items').flatMap(({ prefix, rest }) => prefix[index] ?? rest ?? []);
  return nodes.length > 0 ? nodes : unevaluatedNodes(constraints, Kind.array);
}

/** The plan keeps a sequence's counts to itself, so they are guessed: once each at first, then at random. */
function followSequence(maker: ValueMaker, steps: readonly Node[], generation: GenerationContext): unknown[] {
  const times = () => (generation.strategy === 'wild' ? maker.random.pick([0, 1, 1, 1, 2, 3]) : 1);
  return steps.flatMap((node) => Array.from({ length: times() }, () => maker.child([node], generation).value));
}
