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

/** Fills in absent properties. A branch of a union supplies its defaults only if the value then matches it. */
export class Defaults {
  readonly #fills = new WeakMap<ApplicableSchemas, Fills>();
  /** The results of trying branches. Without them a recursive union would be filled exponentially often. */
  #filled: Map<ApplicableSchemas, Map<unknown, unknown>> | undefined;

  constructor(
    private readonly skipsReadOnly: boolean,
    private readonly run: Evaluator,
    private readonly scope: 'all' | 'required' = 'all',
  ) {}

  fill(schemas: ApplicableSchemas, location: InstanceLocation): unknown {
    try {
      return this.#fill(schemas, location);
    } finally {
      this.#filled = undefined;
    }
  }

  #fill(
    schemas: ApplicableSchemas,
    location: InstanceLocation,
    branchings: readonly Branching[] = schemas.branchings,
  ): unknown {
    const { value } = location;
    if (typeof value !== 'object' || value === null || !(schemas.features & Feature.default)) return value;
    const known = this.#filled?.get(schemas)?.get(value);
    if (known !== undefined) return known;
    const own = holding(location, isObject(value) ? this.#withOwnDefaults(schemas, value) : value);
    let filled = rewriteChildren(schemas, own, this.run, (inner, child) => this.#fill(inner, child));
    for (const branching of branchings) filled = this.#fillBranching(branching, schemas, holding(location, filled));
    if (this.#filled && branchings === schemas.branchings)
      getOrCreate(this.#filled, schemas, () => new Map())
        .set(value, filled)
        .set(filled, filled);
    return filled;
  }

  #withOwnDefaults(schemas: ApplicableSchemas, object: JsonObject): JsonObject {
    let filled = object;
    for (const [name, make] of getOrCreate(this.#fills, schemas, () => this.#fillsOf(schemas))) {
      if (ownProperty(object, name) !== undefined) continue;
      if (filled === object) filled = { ...object };
      setProperty(filled, name, make());
    }
    return filled;
  }

  #fillsOf(schemas: ApplicableSchemas): Fills {
    return schemas.declaredNames().flatMap((name) => {
      if (this.scope === 'required' && !requires(schemas, name)) return [];
      const property = schemas.property(name);
      const make = property.annotatedWith('makeDefault')?.annotations?.makeDefault;
      const isBarred =
        property.nodes.some(({ annotations }) => annotations?.makeDefault === null) ||
        (this.skipsReadOnly && property.readOnly);
      return make && !isBarred ? [[name, make] as const] : [];
    });
  }

  #fillBranching(branching: Branching, schemas: ApplicableSchemas, location: InstanceLocation): unknown {
    this.#filled ??= new Map();
    this.run.expectWalk();
    if (branching.kind === 'union') return this.#fillUnion(branching, schemas, location);
    const branch = this.run.passes(branching.when, location.value, location) ? branching.then : branching.otherwise;
    return branch ? this.#fillBranch(branch, schemas, location) : location.value;
  }

  #fillUnion(union: StepOf<'union'>, schemas: ApplicableSchemas, location: InstanceLocation): unknown {
    const { value } = location;
    if (!union.branches.some((branch) => reaches(branch, Feature.default))) return value;
    const passes = (node: Node, candidate: unknown) => this.run.passes(node, candidate, holding(location, candidate));
    const passesUnion = (candidate: unknown) => passesLogic(union, candidate, holding(location, candidate), this.run);
    const matching = union.branches.find((branch) => passes(branch, value));
    const meant = matching ? [matching] : chooseBranch(union, value).branches;
    const others = matching
      ? []
      : union.branches.filter((branch) => !meant.includes(branch) && kindsOf(branch) & kindOf(value));
    let nearest: unknown;
    for (const branch of [...meant, ...others]) {
      const candidate = this.#fillBranch(branch, schemas, location);
      if (passes(branch, candidate) && passesUnion(candidate)) return candidate;
      nearest ??= candidate;
    }
    // The value will be refused. With the meant branch's defaults, the properties that they supply are not asked for.
    return !matching && meant.length === 1 && !passesUnion(nearest) ? nearest : value;
  }

  #fillBranch(branch: Node, schemas: ApplicableSchemas, location: InstanceLocation): unknown {
    // A branch with no default of its own may still require a property that has one.
    if (this.scope === 'all' && !reaches(branch, Feature.default)) return location.value;
    const wider = schemas.with(branch);
    return this.#fill(
      wider,
      location,
      wider.branchings.filter((branching) => !schemas.branchings.includes(branching)),
    );
  }
}
