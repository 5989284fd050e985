import { getOrCreate } from '../../json/get-or-create.js';
import { type Node, nodesOf, type Step } from '../plan/node.js';

/** What a subschema may have that makes a walk of a value necessary, as bits. */
export const Feature = {
  readOnly: 1,
  writeOnly: 2,
  default: 4,
  /** Another library's schema turns valid values into others. */
  transform: 8,
  required: 16,
  /** A union or a condition. */
  branching: 32,
  /** A keyword reads another part of the value, by `$data` or `dataAt`. */
  dataReference: 64,
  contextReference: 128,
  codec: 256,
  /** A codec that keeps every digit of an integer. */
  bigint: 512,
} as const;

/** The bits of `Feature` that a node has, itself or in any subschema that it leads to. The plan must be finished. */
export function featuresOf(node: Node): number {
  if (node.features === undefined) findFeatures(node);
  return node.features as number;
}

export function reaches(node: Node, features: number): boolean {
  return (featuresOf(node) & features) !== 0;
}

/** The node and every subschema that it leads to, the nearest first. The search leaves out those that `enters` refuses. */
export function reachableFrom(root: Node, enters: (node: Node) => boolean = () => true): Node[] {
  const nodes = new Set([root]);
  for (const { steps } of nodes) {
    for (const step of steps) for (const inner of nodesOf(step)) if (enters(inner)) nodes.add(inner);
  }
  return [...nodes];
}

/** References may form cycles, so each feature is passed up to the parents until nothing changes. */
function findFeatures(root: Node): void {
  const nodes = reachableFrom(root, ({ features }) => features === undefined);
  const parents = new Map<Node, Node[]>();
  for (const node of nodes) {
    let features = annotatedFeatures(node);
    for (const step of node.steps) {
      features |= featuresOfStep(step);
      for (const inner of nodesOf(step)) {
        features |= inner.features ?? 0;
        getOrCreate(parents, inner, () => []).push(node);
      }
    }
    node.features = features;
  }
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    for (const parent of parents.get(node) ?? []) {
      const added = featuresOf(node) & ~featuresOf(parent);
      parent.features = featuresOf(parent) | added;
      if (added !== 0) nodes.push(parent);
    }
  }
}

function annotatedFeatures({ annotations }: Node): number {
  return (
    (annotations?.readOnly ? Feature.readOnly : 0) |
    (annotations?.writeOnly ? Feature.writeOnly : 0) |
    (annotations?.makeDefault ? Feature.default : 0) |
    (annotations?.codec ? Feature.codec : 0) |
    (annotations?.codec?.isExact ? Feature.bigint : 0) |
    (annotations?.transform ? Feature.transform : 0)
  );
}

function featuresOfStep(step: Step): number {
  if (step.kind === 'required') return Feature.required;
  if (step.kind === 'union' || step.kind === 'condition') return Feature.branching;
  if (step.kind !== 'lookup' && step.kind !== 'operand') return 0;
  return step.source.from === 'context' ? Feature.contextReference : Feature.dataReference;
}
