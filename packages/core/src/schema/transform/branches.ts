import { getOrCreate } from '../../json/get-or-create.js';
import { Kind } from '../../json/value.js';
import { ApplicableSchemas } from '../analysis/applicable.js';
import { Feature, reaches } from '../analysis/features.js';
import { kindsOf, propertyOf, requiredNames } from '../analysis/static.js';
import type { Evaluator } from '../evaluation/evaluator.js';
import type { InstanceLocation } from '../evaluation/instance-location.js';
import { chooseBranch } from '../explanation/branch-choice.js';
import type { Branching, Node, StepOf } from '../plan/node.js';
import { createNode } from '../plan/node.js';

const NONE: readonly Node[] = [];

/**
 * Adds the branches of unions and conditions that apply to the value. Where a union fails, the branches that the sender
 * may have meant stand in, so that their properties are not taken for unknown ones.
 */
export function resolveBranches(
  start: ApplicableSchemas,
  location: InstanceLocation,
  run: Evaluator,
): ApplicableSchemas {
  if (start.branchings.length === 0) return start;
  run.expectWalk();
  return start.resolve(branchesFor, location, run);
}

function branchesFor(step: Branching, location: InstanceLocation, run: Evaluator): readonly Node[] {
  const { value } = location;
  if (step.kind === 'condition') {
    const branch = run.passes(step.when, value, location) ? step.then : step.otherwise;
    return branch ? [branch] : NONE;
  }
  const matching = run.matcherOf(step.branches)(value, location);
  if (matching.length > 0) return matching;
  const tests = getOrCreate(testsAfterStripping, step, viabilityAfterStripping);
  const isViable = run.matcherOf(tests.nodes, step.branches)(value, location, true).length > 0;
  // Once there are more such values than issues are reported, a guess would change nothing in the answer.
  return isViable || run.guesses-- > 0 ? chooseBranch(step, value).branches : tests.all;
}

function viabilityAfterStripping(union: StepOf<'union'>): ViabilityTests {
  return viabilityTests(union, () => false);
}

const testsAfterStripping = new WeakMap<StepOf<'union'>, ViabilityTests>();

export interface ViabilityTests {
  /** One for each branch. */
  nodes: readonly Node[];
  /** The branches, as a frozen list. */
  all: readonly Node[];
}

/** Tests that a value passes as it is if defaults or stripping can make it match the branch. Most that can't fail them. */
export function viabilityTests({ branches }: StepOf<'union'>, mayBeAdded: (name: string) => boolean): ViabilityTests {
  const schemas = branches.map((branch) => ApplicableSchemas.of([branch]));
  const objects = schemas.filter((_, index) => kindsOf(branches[index]) & Kind.object);
  const possible = ApplicableSchemas.of(branches).possible;
  const isDeclaredByAll = (name: string) => objects.every((branch) => branch.declares(name));
  const mayBeHidden = (name: string) =>
    possible.property(name).possible.readOnly || possible.property(name).possible.writeOnly;

  const nodes = branches.map((branch, index) => {
    const required = [...requiredNames(branch)].filter((name) => !mayBeAdded(name));
    const kept = schemas[index]
      .declaredNames()
      .filter((name) => (required.includes(name) || isDeclaredByAll(name)) && !mayBeHidden(name));
    const named = new Map(kept.map((name) => [name, unchangeablePart(propertyOf(branch, name))]));
    return createNode('', [
      { keyword: '', kind: 'type', kinds: kindsOf(branch) },
      { keyword: '', kind: 'required', names: required },
      { keyword: '', kind: 'properties', named, patterned: [] },
    ]);
  });
  return { nodes, all: Object.freeze([...branches]) };
}

/** A scalar stays as it is, but of an array or an object only the type does. */
function unchangeablePart(node: Node): Node {
  const kinds = kindsOf(node);
  const mayChange = kinds & (Kind.array | Kind.object) || reaches(node, Feature.dataReference);
  return mayChange ? createNode('', [{ keyword: '', kind: 'type', kinds }]) : node;
}
