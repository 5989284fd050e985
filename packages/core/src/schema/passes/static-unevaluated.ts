import { Kind } from '../../json/value.js';
import { discriminatorsOf, separates } from '../analysis/discriminators.js';
import { certainSteps, evaluatingSteps } from '../analysis/walk.js';
import { evaluatesAll } from '../evaluation/unevaluated.js';
import {
  ANYTHING,
  createNode,
  isBranching,
  listsProperty,
  longestPrefix,
  type Node,
  type Step,
  type StepOf,
} from '../plan/node.js';

/** Turns `unevaluated…` into a plain `rest`, where no branch or condition changes what is evaluated. */
export function resolveUnevaluated(step: StepOf<'unevaluated'>, owner: Node): Step[] {
  const certain = certainSteps(owner);
  const coversAll = (other: Step) => evaluatesAll(other, step.of, owner);
  if (step.node.steps.length === 0 || certain.some(coversAll)) return [];
  const possible = evaluatingSteps(owner);
  const resolve = step.of === Kind.object ? resolveProperties : resolveItems;
  const resolved = possible.some(coversAll) ? step : resolve(step, certain, possible);
  return [resolved === step && step.of === Kind.object ? byBranch(step, certain) : resolved];
}

/** Where just one branch of the only union can match, each branch gets the keyword for itself. */
function byBranch(step: StepOf<'unevaluated'>, certain: Step[]): Step {
  const [union, another] = certain.filter(isBranching);
  if (another || union?.kind !== 'union') return step;
  // Unions within unions would be checked once for each level.
  if (union.branches.some((branch) => evaluatingSteps(branch).some(isBranching))) return step;
  if (!union.exclusive && !discriminatorsOf(union.branches).some(separates)) return step;
  const evaluated = evaluatedProperties(step, certain);
  const closed = (node: Node) => createNode(node.pointer, [evaluated, { keyword: '', kind: 'all', node }, { ...step }]);
  return { ...union, exclusive: false, branches: union.branches.map(closed) };
}

/** A step that evaluates the same properties as these steps, and asks nothing of them. */
function evaluatedProperties({ keyword }: Step, steps: Step[]): StepOf<'properties'> {
  const properties = steps.filter((step) => step.kind === 'properties');
  return {
    keyword,
    kind: 'properties',
    named: new Map(properties.flatMap(({ named }) => [...named.keys()].map((name) => [name, ANYTHING] as const))),
    patterned: properties.flatMap(({ patterned }) => patterned.map(({ pattern }) => ({ pattern, node: ANYTHING }))),
  };
}

function resolveProperties(step: StepOf<'unevaluated'>, certain: Step[], possible: Step[]): Step {
  const resolved = { ...evaluatedProperties(step, certain), rest: step.node };
  const addsNothing = (other: Step) =>
    other.kind !== 'properties' ||
    ([...other.named.keys()].every((name) => listsProperty(resolved, name)) &&
      other.patterned.every(({ pattern }) => resolved.patterned.some((known) => known.pattern === pattern)));
  return possible.every(addsNothing) ? resolved : step;
}

function resolveItems(step: StepOf<'unevaluated'>, certain: Step[], possible: Step[]): Step {
  const length = longestPrefix(certain);
  if (longestPrefix(possible) > length || possible.some((other) => other.kind === 'contains' && other.evaluates))
    return step;
  return { keyword: step.keyword, kind: 'items', prefix: new Array(length).fill(ANYTHING), rest: step.node };
}
