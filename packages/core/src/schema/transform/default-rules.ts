import { isOwn, type JsonObject, ownProperty, setProperty } from '../../json/value.js';
import type { ApplicableSchemas } from '../analysis/applicable.js';
import { Feature, reaches } from '../analysis/features.js';
import type { MatchBranches } from '../evaluation/branch-matching.js';
import type { Check, Evaluator } from '../evaluation/evaluator.js';
import { js, Unit } from '../generation/code.js';
import type { Branching, Node, StepOf } from '../plan/node.js';
import { viabilityTests } from './branches.js';

export interface DefaultSettings {
  skipsReadOnly: boolean;
  scope: 'all' | 'required';
  run: Evaluator;
}

type Fills = readonly (readonly [name: string, make: () => unknown])[];

/** Gives the object itself if it lacks no default, and else a copy that has them. */
type AddDefaults = (object: JsonObject) => JsonObject;

export function requires({ steps }: ApplicableSchemas, name: string): boolean {
  return steps.some((step) => step.kind === 'required' && step.names.includes(name));
}

/** What filling needs to know of one set of subschemas, so that each value costs few look-ups. */
export class DefaultRules {
  readonly addDefaults: AddDefaults | undefined;
  /** One for each of the set's branchings, but for the unions that have no defaults. */
  readonly branchings: readonly (BranchingRules | undefined)[];

  constructor(
    readonly schemas: ApplicableSchemas,
    settings: DefaultSettings,
  ) {
    const fills = fillsOf(schemas, settings);
    const make = settings.run.generates && schemas.isKept ? generated : interpreted;
    this.addDefaults = fills.length === 0 ? undefined : make(fills);
    this.branchings = schemas.branchings.map((step) =>
      step.kind === 'condition' || step.branches.some((branch) => reaches(branch, Feature.default))
        ? new BranchingRules(step, schemas, settings.run)
        : undefined,
    );
  }
}

export class BranchingRules {
  /** For a condition. */
  readonly holds: Check | undefined;
  /** For a union. */
  readonly match: MatchBranches | undefined;
  readonly #checks = new Map<Node, Check>();
  #matchViable: MatchBranches | undefined;

  constructor(
    readonly step: Branching,
    private readonly schemas: ApplicableSchemas,
    private readonly run: Evaluator,
  ) {
    if (step.kind === 'condition') this.holds = run.predicateOf(step.when);
    else this.match = run.matcherOf(step.branches);
  }

  /** Gives the branches that a value may match once it has their defaults. */
  get matchViable(): MatchBranches {
    this.#matchViable ??= viableMatcher(this.step as StepOf<'union'>, this.schemas, this.run);
    return this.#matchViable;
  }

  checkOf(branch: Node): Check {
    let check = this.#checks.get(branch);
    if (!check) {
      check = this.run.predicateOf(branch);
      this.#checks.set(branch, check);
    }
    return check;
  }
}

function viableMatcher(union: StepOf<'union'>, { possible }: ApplicableSchemas, run: Evaluator): MatchBranches {
  const mayBeAdded = (name: string) => possible.property(name).possible.annotatedWith('makeDefault') !== undefined;
  return run.matcherOf(viabilityTests(union, mayBeAdded).nodes, union.branches);
}

function fillsOf(schemas: ApplicableSchemas, { scope, skipsReadOnly }: DefaultSettings): Fills {
  return schemas.declaredNames().flatMap((name) => {
    if (scope === 'required' && !requires(schemas, name)) return [];
    const property = schemas.property(name);
    const make = property.annotatedWith('makeDefault')?.annotations?.makeDefault;
    const isBarred =
      property.nodes.some(({ annotations }) => annotations?.makeDefault === null) ||
      (skipsReadOnly && property.readOnly);
    return make && !isBarred ? [[name, make] as const] : [];
  });
}

function interpreted(fills: Fills): AddDefaults {
  return (object) => {
    let filled = object;
    for (const [name, make] of fills) {
      if (ownProperty(object, name) !== undefined) continue;
      if (filled === object) filled = extensibleCopyOf(object);
      setProperty(filled, name, make());
    }
    return filled;
  };
}

/** Tuned for long lists: the `costly` benchmark measures it. V8 learns the hidden classes of each function by itself. */
function generated(fills: Fills): AddDefaults {
  if (fills.some(([name]) => name === '__proto__')) return interpreted(fills);
  const unit = new Unit();
  const [copy, owns] = [unit.constant(extensibleCopyOf), unit.constant(isOwn)];
  const statements = fills.map(([name, make]) => {
    const key = unit.constant(name);
    return js`if(object[${key}]===undefined||!${owns}.call(object,${key})){
      if(filled===object)filled=${copy}(object);filled[${key}]=${unit.constant(make)}();}`;
  });
  return unit.evaluate(js`return(function addDefaults(object){let filled=object;${statements}return filled;});`);
}

/** V8 gives the copy that a spread makes a hidden class of its own once it is added to, which slows every later check. */
function extensibleCopyOf(object: JsonObject): JsonObject {
  const copy: JsonObject = {};
  for (const name in object) if (isOwn.call(object, name)) setProperty(copy, name, object[name]);
  return copy;
}
