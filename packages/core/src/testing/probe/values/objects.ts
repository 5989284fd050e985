import { type JsonObject, Kind, setProperty } from '../../../json/value.js';
import { conjuncts } from '../../../schema/analysis/walk.js';
import { createNode, isNever, type Node, nodesForProperty } from '../../../schema/plan/node.js';
import { type Constraints, type GenerationContext, inside, sizeFor } from './constraints.js';
import type { ValueMaker } from './value-maker.js';

export const MAX_PROPERTIES = 300;
const A_STRING = createNode('', [{ keyword: '', kind: 'type', kinds: Kind.string }]);

/** `size` overrides what the schema says of the number of properties. */
export function makeObject(
  maker: ValueMaker,
  constraints: Constraints,
  generation: GenerationContext,
  size?: number,
): JsonObject {
  const { random } = maker;
  const object: JsonObject = {};
  const isDeep = maker.isDeep(constraints, generation);
  const strategy = isDeep ? 'least' : generation.strategy;
  const below = inside(generation, object, constraints, isDeep && generation.strategy === 'wild' ? 'wild' : strategy);
  const { min, max } = size === undefined ? constraints.size('Properties') : { min: size, max: size };
  const { required, barred } = namesAskedFor(maker, constraints);
  const declared = declaredIn(constraints);
  let count = 0;

  function add(name: string): void {
    if (Object.hasOwn(object, name) || barred.has(name)) return;
    const nodes = propertyNodes(constraints, name);
    const needed = required.has(name);
    if (!needed && (count + required.size >= max || nodes.some((node) => isUnwritable(node, maker)))) return;
    const { value, fits } = maker.child(nodes, below);
    if (!fits && !needed) return;
    setProperty(object, name, value);
    required.delete(name);
    count++;
  }

  const takes = () => (strategy === 'wild' ? random.oneIn(2) : strategy !== 'least');
  // In the schema's order, in which a property usually comes after those that its `$data` points at.
  for (const name of new Set([...declared, ...required])) if (required.has(name) || takes()) add(name);
  for (const name of count < min ? random.shuffled(declared) : []) if (count < min) add(name);
  const others =
    isMap(constraints) && strategy !== 'least' ? sizeFor({ min: 0, max: max - count }, strategy, random, 1, 20) : 0;
  const wanted = Math.min(Math.max(min, count + others), MAX_PROPERTIES);
  for (let tries = 3 * (wanted - count); tries > 0 && count < wanted; tries--)
    add(otherName(maker, constraints, below));
  return object;
}

export function declaredIn(constraints: Constraints): string[] {
  return [...new Set(constraints.all('properties').flatMap(({ named }) => [...named.keys()]))];
}

export function propertyNodes(constraints: Constraints, name: string): Node[] {
  const nodes = constraints.all('properties').flatMap((step) => nodesForProperty(step, name));
  return nodes.length > 0 ? nodes : unevaluatedNodes(constraints, Kind.object);
}

export function unevaluatedNodes(constraints: Constraints, kind: number): Node[] {
  return constraints.all('unevaluated').flatMap(({ of, node }) => (of === kind ? [node] : []));
}

function isUnwritable(node: Node, { sendsReadOnly }: ValueMaker): boolean {
  return conjuncts(node).some((part) => (part.annotations?.readOnly && !sendsReadOnly) || isNever(part));
}

function namesAskedFor({ random, texts }: ValueMaker, constraints: Constraints) {
  const required = new Set(constraints.all('required').flatMap(({ names }) => names));
  const barred = new Set<string>();
  for (const params of constraints.tests('choice')) {
    const groups = params.groups as string[][];
    const group = random.next(groups, groups) ?? [];
    for (const name of groups.flat()) (group.includes(name) ? required : barred).add(name);
  }
  for (const { pattern, minimum = 1, maximum } of constraints.tests('pattern')) {
    const count = maximum === undefined ? Math.min(minimum as number, MAX_PROPERTIES) : 0;
    for (let i = 0; i < count; i++) required.add(texts.matching(pattern as string));
  }
  return { required, barred };
}

/** Whether properties that `properties` does not name are expected, rather than merely let through. */
function isMap(constraints: Constraints): boolean {
  const steps = constraints.all('properties');
  const describesOthers = steps.some(({ patterned, rest }) => patterned.length > 0 || (rest && !isNever(rest)));
  return describesOthers || constraints.all('names').length > 0;
}

function otherName(maker: ValueMaker, constraints: Constraints, generation: GenerationContext): string {
  const patterns = constraints.all('properties').flatMap(({ patterned }) => patterned);
  const rules = constraints.all('names').map(({ node }) => node);
  const isOpen = constraints.all('properties').some(({ rest }) => rest && !isNever(rest));
  if (patterns.length > 0 && !((isOpen || rules.length > 0) && maker.random.oneIn(2))) {
    return maker.texts.matching(maker.random.next(constraints.nodes[0], patterns).pattern.source);
  }
  if (rules.length === 0) return maker.texts.word();
  return `${maker.child([A_STRING, ...rules], { ...generation, strategy: 'wild' }).value}`;
}
