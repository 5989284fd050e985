import { everyOf, type Node, nodesForProperty, type Step, type StepOf } from '../plan/node.js';
import type { OptimisedStepOf } from './optimised-node.js';

type Properties = StepOf<'properties'>;

/** Joins the `properties` and `required` steps of a node, so that each property is read once. */
export function mergeProperties(steps: readonly Step[]): OptimisedStepOf<'object'>[] {
  const properties = steps.filter((step) => step.kind === 'properties');
  const required = new Set(steps.flatMap((step) => (step.kind === 'required' ? step.names : [])));
  if (properties.length === 0 && required.size === 0) return [];
  // Two sets of patterns or two `rest`s can't share a step: each `rest` goes by its own patterns.
  const [first, ...others] = properties.filter(checksOtherNames);
  const merged = merge(
    properties.filter((step) => !others.includes(step)),
    required,
    first,
  );
  return [merged, ...others.map((step) => merge([step], new Set(), step))].filter(
    ({ named, patterned, rest }) => named.size > 0 || patterned.length > 0 || rest,
  );
}

const constrains = (node: Node | undefined) => node !== undefined && node.steps.length > 0;

function checksOtherNames({ patterned, rest }: Properties): boolean {
  return constrains(rest) || patterned.some(({ node }) => constrains(node));
}

function merge(
  steps: readonly Properties[],
  required: ReadonlySet<string>,
  others: Properties | undefined,
): OptimisedStepOf<'object'> {
  const rest = constrains(others?.rest) ? others?.rest : undefined;
  const patterned = others?.patterned.filter(({ node }) => rest || constrains(node)) ?? [];
  const named = new Map<string, Node>();
  for (const name of new Set([...required, ...steps.flatMap((step) => [...step.named.keys()])])) {
    const node = everyOf(steps.flatMap((step) => nodesForProperty(step, name)));
    if (others || required.has(name) || constrains(node)) named.set(name, node);
  }
  return { kind: 'object', named, required, patterned, rest };
}
