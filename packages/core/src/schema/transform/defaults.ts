import { getOrCreate } from '../../json/get-or-create.js';
import { isObject, type JsonObject, kindOf, ownProperty, setProperty } from '../../json/value.js';
import type { ApplicableSchemas } from '../analysis/applicable.js';
import { Feature, reaches } from '../analysis/features.js';
import { kindsOf } from '../analysis/static.js';
import type { Evaluator } from '../evaluation/evaluator.js';
import type { InstanceLocation } from '../evaluation/instance-location.js';
import { passesLogic } from '../evaluation/logic.js';
import { chooseBranch } from '../explanation/branch-choice.js';
import type { Branching, Node, StepOf } from '../plan/node.js';
import { holding, rewriteChildren } from './rewriting.js';

type Fills = readonly (readonly [name: string, make: () => unknown])[];

export function requires({ steps }: ApplicableSchemas, name: string): boolean {
  return steps.some((step) => step.kind === 'required' && step.names.includes(name));
}

/** Fills in absent properties. A branch of a union lends its defaults only if the value then matches it. */
export class Defaults {
  readonly #fills = new WeakMap<ApplicableSchemas, Fills>();
  /** Results of trials, without which a recursive union would be filled exponentially often. */
  #filled: Map<ApplicableSchemas, Map<unknown, unknown>> | undefined;

  constructor(
    private readonly skipsReadOnly: boolean,
    private readonly run: Evaluator,
    private readonly scope: 'all' | 'required' = 'all',
  ) {}

  fill(shape: ApplicableSchemas, place: InstanceLocation): unknown {
    try {
      return this.#fill(shape, place);
    } finally {
      this.#filled = undefined;
    }
  }

  #fill(shape: ApplicableSchemas, place: InstanceLocation, forks: readonly Branching[] = shape.branchings): unknown {
    const { value } = place;
    if (typeof value !== 'object' || value === null || !(shape.features & Feature.default)) return value;
    const known = this.#filled?.get(shape)?.get(value);
    if (known !== undefined) return known;
    const own = holding(place, isObject(value) ? this.#withOwnDefaults(shape, value) : value);
    let filled = rewriteChildren(shape, own, this.run, (inner, child) => this.#fill(inner, child));
    for (const fork of forks) filled = this.#fillFork(fork, shape, holding(place, filled));
    if (this.#filled && forks === shape.branchings)
      getOrCreate(this.#filled, shape, () => new Map())
        .set(value, filled)
        .set(filled, filled);
    return filled;
  }

  #withOwnDefaults(shape: ApplicableSchemas, object: JsonObject): JsonObject {
    let filled = object;
    for (const [name, make] of getOrCreate(this.#fills, shape, () => this.#fillsOf(shape))) {
      if (ownProperty(object, name) !== undefined) continue;
      if (filled === object) filled = { ...object };
      setProperty(filled, name, make());
    }
    return filled;
  }

  #fillsOf(shape: ApplicableSchemas): Fills {
    return shape.declaredNames().flatMap((name) => {
      if (this.scope === 'required' && !requires(shape, name)) return [];
      const property = shape.property(name);
      const make = property.annotatedWith('makeDefault')?.annotations?.makeDefault;
      const isBarred =
        property.nodes.some(({ annotations }) => annotations?.makeDefault === null) ||
        (this.skipsReadOnly && property.readOnly);
      return make && !isBarred ? [[name, make] as const] : [];
    });
  }

  #fillFork(fork: Branching, shape: ApplicableSchemas, place: InstanceLocation): unknown {
    this.#filled ??= new Map();
    this.run.expectWalk();
    if (fork.kind === 'union') return this.#fillUnion(fork, shape, place);
    const outcome = this.run.passes(fork.when, place.value, place) ? fork.then : fork.otherwise;
    return outcome ? this.#fillBranch(outcome, shape, place) : place.value;
  }

  #fillUnion(union: StepOf<'union'>, shape: ApplicableSchemas, place: InstanceLocation): unknown {
    const { value } = place;
    if (!union.branches.some((branch) => reaches(branch, Feature.default))) return value;
    const passes = (node: Node, candidate: unknown) => this.run.passes(node, candidate, holding(place, candidate));
    const passesUnion = (candidate: unknown) => passesLogic(union, candidate, holding(place, candidate), this.run);
    const matching = union.branches.find((branch) => passes(branch, value));
    const meant = matching ? [matching] : chooseBranch(union, value).branches;
    const others = matching
      ? []
      : union.branches.filter((branch) => !meant.includes(branch) && kindsOf(branch) & kindOf(value));
    let nearest: unknown;
    for (const branch of [...meant, ...others]) {
      const trial = this.#fillBranch(branch, shape, place);
      if (passes(branch, trial) && passesUnion(trial)) return trial;
      nearest ??= trial;
    }
    // The value will be refused. With the meant branch's defaults, the properties that they supply are not asked for.
    return !matching && meant.length === 1 && !passesUnion(nearest) ? nearest : value;
  }

  #fillBranch(branch: Node, shape: ApplicableSchemas, place: InstanceLocation): unknown {
    // A branch with no default of its own may still require a property that has one.
    if (this.scope === 'all' && !reaches(branch, Feature.default)) return place.value;
    const wider = shape.with(branch);
    return this.#fill(
      wider,
      place,
      wider.branchings.filter((fork) => !shape.branchings.includes(fork)),
    );
  }
}
