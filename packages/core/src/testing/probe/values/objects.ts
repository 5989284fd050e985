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
  demands: Constraints,
  spot: GenerationContext,
  size?: number,
): JsonObject {
  const { chance } = maker;
  const object: JsonObject = {};
  const isDeep = maker.isDeep(demands, spot);
  const mood = isDeep ? 'least' : spot.mood;
  const below = inside(spot, object, demands, isDeep && spot.mood === 'wild' ? 'wild' : mood);
  const { min, max } = size === undefined ? demands.size('Properties') : { min: size, max: size };
  const { required, barred } = namesAskedFor(maker, demands);
  const declared = declaredIn(demands);
  let count = 0;

  function add(name: string): void {
    if (Object.hasOwn(object, name) || barred.has(name)) return;
    const nodes = propertyNodes(demands, name);
    const needed = required.has(name);
    if (!needed && (count + required.size >= max || nodes.some(isUnwritable))) return;
    const { value, fits } = maker.child(nodes, below);
    if (!fits && !needed) return;
    setProperty(object, name, value);
    required.delete(name);
    count++;
  }

  const takes = () => (mood === 'wild' ? chance.oneIn(2) : mood !== 'least');
  // In the schema's order, in which a property usually comes after those that its `$data` points at.
  for (const name of new Set([...declared, ...required])) if (required.has(name) || takes()) add(name);
  for (const name of count < min ? chance.shuffled(declared) : []) if (count < min) add(name);
  const others = isMap(demands) && mood !== 'least' ? sizeFor({ min: 0, max: max - count }, mood, chance, 1, 20) : 0;
  const wanted = Math.min(Math.max(min, count + others), MAX_PROPERTIES);
  for (let tries = 3 * (wanted - count); tries > 0 && count < wanted; tries--) add(otherName(maker, demands, below));
  return object;
}

export function declaredIn(demands: Constraints): string[] {
  return [...new Set(demands.all('properties').flatMap(({ named }) => [...named.keys()]))];
}

export function propertyNodes(demands: Constraints, name: string): Node[] {
  const nodes = demands.all('properties').flatMap((step) => nodesForProperty(step, name));
  return nodes.length > 0 ? nodes : unevaluatedNodes(demands, Kind.object);
}

export function unevaluatedNodes(demands: Constraints, kind: number): Node[] {
  return demands.all('unevaluated').flatMap(({ of, node }) => (of === kind ? [node] : []));
}

function isUnwritable(node: Node): boolean {
  return conjuncts(node).some((part) => part.annotations?.readOnly || isNever(part));
}

function namesAskedFor({ chance, texts }: ValueMaker, demands: Constraints) {
  const required = new Set(demands.all('required').flatMap(({ names }) => names));
  const barred = new Set<string>();
  for (const params of demands.tests('choice')) {
    const groups = params.groups as string[][];
    const group = chance.next(groups, groups) ?? [];
    for (const name of groups.flat()) (group.includes(name) ? required : barred).add(name);
  }
  for (const { pattern, minimum = 1, maximum } of demands.tests('pattern')) {
    const count = maximum === undefined ? Math.min(minimum as number, MAX_PROPERTIES) : 0;
    for (let i = 0; i < count; i++) required.add(texts.matching(pattern as string));
  }
  return { required, barred };
}

/** Whether properties that `properties` does not name are expected, rather than merely let through. */
function isMap(demands: Constraints): boolean {
  const steps = demands.all('properties');
  const describesOthers = steps.some(({ patterned, rest }) => patterned.length > 0 || (rest && !isNever(rest)));
  return describesOthers || demands.all('names').length > 0;
}

function otherName(maker: ValueMaker, demands: Constraints, spot: GenerationContext): string {
  const patterns = demands.all('properties').flatMap(({ patterned }) => patterned);
  const rules = demands.all('names').map(({ node }) => node);
  const isOpen = demands.all('properties').some(({ rest }) => rest && !isNever(rest));
  if (patterns.length > 0 && !((isOpen || rules.length > 0) && maker.chance.oneIn(2))) {
    return maker.texts.matching(maker.chance.next(demands.nodes[0], patterns).pattern.source);
  }
  if (rules.length === 0) return maker.texts.word();
  return `${maker.child([A_STRING, ...rules], { ...spot, mood: 'wild' }).value}`;
}
