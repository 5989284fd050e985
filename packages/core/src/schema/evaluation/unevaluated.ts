import { getOrCreate } from '../../json/get-or-create.js';
import type { Token } from '../../json/pointer.js';
import { type JsonObject, kindOf, propertyNames } from '../../json/value.js';
import { annotatingBranches, applicableNodes, certainSteps } from '../analysis/walk.js';
import {
  isBranching,
  kindsCheckedBy,
  listsProperty,
  longestPrefix,
  type Node,
  nodesInPlace,
  type Step,
} from '../plan/node.js';
import type { Evaluator } from './evaluator.js';
import type { InstanceLocation } from './instance-location.js';
import { passesLogic } from './logic.js';

/**
 * The properties or items of `value` that nothing beside the `unevaluated…` keyword of `node` has checked.
 * Where a union fails, so does the node; all its branches count then, so that their properties are not blamed as well.
 */
export function unevaluatedKeys(
  node: Node,
  value: object,
  location: InstanceLocation | undefined,
  run: Evaluator,
): Token[] {
  const steps = appliedSteps(node, memoisedMatcher(value, location, run));
  const kind = kindOf(value);
  if (steps.some((step) => evaluatesAll(step, kind, node))) return [];
  if (!Array.isArray(value)) {
    const properties = steps.filter((step) => step.kind === 'properties');
    const named = new Set(properties.flatMap((step) => [...step.named.keys()]));
    const patterned = properties.filter((step) => step.patterned.length > 0);
    return propertyNames(value as JsonObject).filter(
      (name) => !named.has(name) && !patterned.some((step) => listsProperty(step, name)),
    );
  }
  const prefix = longestPrefix(steps);
  const finders = steps.filter((step) => step.kind === 'contains').filter((step) => step.evaluates);
  const isFound = (index: number) => finders.some((step) => run.passesChild(step.node, value[index], index, location));
  return [...value.keys()].filter((index) => index >= prefix && !isFound(index));
}

/** The names that a node's `properties` list for certain, and those of each branch of its unions. */
interface ListedNames {
  certain: ReadonlySet<string>;
  branches: readonly { branch: Node; names: ReadonlySet<string> }[];
}

const listedNames = new WeakMap<Node, ListedNames>();

/** A quick test for the usual object, each of whose names `node` or a matching branch lists. False leaves it open. */
export function listsEveryName(
  node: Node,
  object: JsonObject,
  location: InstanceLocation | undefined,
  run: Evaluator,
): boolean {
  const { certain, branches } = listedNames.get(node) ?? getOrCreate(listedNames, node, findListedNames);
  let left = Object.keys(object).filter((name) => !certain.has(name));
  for (let i = 0; i < branches.length && left.length > 0; i++) {
    const { branch, names } = branches[i];
    const others = left.filter((name) => !names.has(name));
    if (others.length < left.length && run.passes(branch, object, location)) left = others;
  }
  return left.length === 0;
}

function findListedNames(node: Node): ListedNames {
  const namesOf = (steps: readonly Step[]) =>
    new Set(steps.flatMap((step) => (step.kind === 'properties' ? [...step.named.keys()] : [])));
  const steps = certainSteps(node);
  // A branch with branches of its own is left to `unevaluatedKeys`, which checks those once however deeply they nest.
  const branches = steps
    .flatMap((step) => (step.kind === 'union' ? step.branches : []))
    .filter((branch) => !certainSteps(branch).some(isBranching));
  return {
    certain: namesOf(steps),
    branches: branches.map((branch) => ({ branch, names: namesOf(certainSteps(branch)) })),
  };
}

/** Whether a step leaves no child of this kind of value for the `unevaluated…` keyword of `owner`. */
export function evaluatesAll(step: Step, kind: number, owner: Node): boolean {
  if (step.kind === 'unevaluated') return step.of === kind && !owner.steps.includes(step);
  return (
    (step.kind === 'properties' || step.kind === 'items') && step.rest !== undefined && kindsCheckedBy(step) === kind
  );
}

function appliedSteps(start: Node, matches: (node: Node) => boolean): Step[] {
  const nodes = applicableNodes([start], (step) => {
    const matching = annotatingBranches(step, matches);
    return matching.length === 0 && step.kind === 'union' ? step.branches : matching;
  });
  return nodes.flatMap(({ steps }) => steps);
}

/** Gives a test of nodes against one value, which checks each node once however deeply the unions nest. */
function memoisedMatcher(
  value: unknown,
  location: InstanceLocation | undefined,
  run: Evaluator,
): (node: Node) => boolean {
  const results = new Map<Node, boolean>();
  const passes = (node: Node): boolean => getOrCreate(results, node, check);
  const check = (node: Node): boolean => {
    if (node.steps.every((step) => nodesInPlace(step).length === 0)) return run.passes(node, value, location);
    // Such a node works out its own unevaluated keys anyway, and its result may be memoised.
    if (node.steps.some(({ kind }) => kind === 'unevaluated')) return run.passes(node, value, location);
    return node.steps.every((step) => {
      if (step.kind === 'all') return passes(step.node);
      const isLogic = step.kind === 'union' || step.kind === 'not' || step.kind === 'condition';
      return isLogic ? passesLogic(step, value, location, { passes }) : run.passesStep(step, node, value, location);
    });
  };
  return passes;
}
