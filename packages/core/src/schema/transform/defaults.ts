import { getOrCreate } from '../../json/get-or-create.js';
import { childOf } from '../../json/pointer.js';
import type { Container } from '../../json/value.js';
import {
  holdsContainer,
  isContainer,
  isObject,
  isOwn,
  type JsonObject,
  ownProperty,
  setProperty,
} from '../../json/value.js';
import type { ApplicableSchemas } from '../analysis/applicable.js';
import { Feature, reaches } from '../analysis/features.js';
import type { MatchBranches } from '../evaluation/branch-matching.js';
import type { Check, Evaluator } from '../evaluation/evaluator.js';
import type { InstanceLocation } from '../evaluation/instance-location.js';
import { passesLogic } from '../evaluation/logic.js';
import { chooseBranch } from '../explanation/branch-choice.js';
import type { Branching, Node, StepOf } from '../plan/node.js';
import { viabilityTests } from './branches.js';
import { holding, rewriteChildren } from './rewriting.js';

type Fills = readonly (readonly [name: string, make: () => unknown])[];

/** A result is remembered if it took more than this many arrays and objects. */
const COSTLY_VISITS = 16;

/** What filling needs to know of a union that has defaults. */
interface UnionFacts {
  match: MatchBranches;
  /** The branches that a value may match once it has their defaults. It is made when a value first needs it. */
  matchViable: MatchBranches | undefined;
}

/** What filling needs to know of one set of subschemas, so that each value costs one look-up. */
interface Facts {
  fills: Fills;
  /** For each of the set's branchings that has defaults: the check of a condition, or the facts of a union. */
  branchings: (Check | UnionFacts | undefined)[];
}

export function requires({ steps }: ApplicableSchemas, name: string): boolean {
  return steps.some((step) => step.kind === 'required' && step.names.includes(name));
}

/** Fills in absent properties. A branch of a union supplies its defaults only if the value then matches it. */
export class Defaults {
  readonly #facts = new WeakMap<ApplicableSchemas, Facts>();
  /** The results of trying branches. Without them a recursive union would be filled exponentially often. */
  #filled: Map<ApplicableSchemas, Map<unknown, unknown>> | undefined;
  #visits = 0;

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
      this.#visits = 0;
    }
  }

  /**
   * `done` are the subschemas by which the value has been filled already. The branchings before the index `from` have
   * supplied their defaults, or are being tried.
   */
  #fill(schemas: ApplicableSchemas, location: InstanceLocation, done?: ApplicableSchemas, from = 0): unknown {
    const { value } = location;
    if (!isContainer(value) || !(schemas.features & Feature.default)) return value;
    const known = from === 0 ? this.#filled?.get(schemas)?.get(value) : undefined;
    if (known !== undefined) return known;
    const before = this.#visits++;
    const { fills, branchings } = this.#facts.get(schemas) ?? this.#findFacts(schemas);
    let filled: unknown = isObject(value) && fills.length > 0 ? withDefaults(value, fills) : value;
    if (schemas.describesChildren && holdsContainer(filled as Container))
      filled = this.#fillChildren(schemas, holding(location, filled), value, done);
    for (let i = from; i < branchings.length; i++) {
      const facts = branchings[i];
      if (facts) filled = this.#fillBranching(schemas.branchings[i], facts, schemas, holding(location, filled));
    }
    if (this.#filled && from === 0 && this.#visits - before > COSTLY_VISITS) {
      getOrCreate(this.#filled, schemas, () => new Map())
        .set(value, filled)
        .set(filled, filled);
      // From now on this value is one look-up, so that a long chain is not remembered at each level.
      this.#visits = before + 1;
    }
    return filled;
  }

  /** `earlier` is the value without the defaults that it has just been given, which `done` has not seen. */
  #fillChildren(schemas: ApplicableSchemas, location: InstanceLocation, earlier: Container, done?: ApplicableSchemas) {
    return rewriteChildren(schemas, location, this.run, (inner, child) => {
      if (!isContainer(child.value)) return child.value;
      const innerDone = done && childOf(earlier, child.key) === child.value ? done.child(child.key) : undefined;
      return inner === innerDone ? child.value : this.#fill(inner, child, innerDone);
    });
  }

  #findFacts(schemas: ApplicableSchemas): Facts {
    const branchings = schemas.branchings.map((step) => {
      if (step.kind === 'condition') return this.run.predicateOf(step.when);
      const hasDefaults = step.branches.some((branch) => reaches(branch, Feature.default));
      return hasDefaults ? { match: this.run.matcherOf(step.branches), matchViable: undefined } : undefined;
    });
    const facts = { fills: this.#fillsOf(schemas), branchings };
    this.#facts.set(schemas, facts);
    return facts;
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

  #fillBranching(step: Branching, facts: Check | UnionFacts, schemas: ApplicableSchemas, location: InstanceLocation) {
    this.#filled ??= new Map();
    this.run.expectWalk();
    if (step.kind === 'union') return this.#fillUnion(step, facts as UnionFacts, schemas, location);
    const branch = (facts as Check)(location.value, location) ? step.then : step.otherwise;
    return branch ? this.#fillBranch(branch, schemas, location) : location.value;
  }

  #fillUnion(
    union: StepOf<'union'>,
    facts: UnionFacts,
    schemas: ApplicableSchemas,
    location: InstanceLocation,
  ): unknown {
    const { value } = location;
    const matching = facts.match(value, location, true)[0];
    if (matching) {
      const filled = this.#fillBranch(matching, schemas, location);
      return filled === value || this.#passesAs(matching, union, facts, holding(location, filled)) ? filled : value;
    }
    facts.matchViable ??= this.#viableMatcher(union, schemas);
    const viable = facts.matchViable(value, location);
    const guess = viable.length > 1 ? chooseBranch(union, value).branches : undefined;
    for (const branch of guess ? meantFirst(viable, guess) : viable) {
      const filled = this.#fillBranch(branch, schemas, location);
      if (this.#passesAs(branch, union, facts, holding(location, filled))) return filled;
    }
    if (viable.length === 0 && this.run.guesses-- <= 0) return value;
    // The value will be refused. With the meant branch's defaults, the properties that they supply are not asked for.
    const meant = guess ?? chooseBranch(union, value).branches;
    if (meant.length !== 1) return value;
    const nearest = holding(location, this.#fillBranch(meant[0], schemas, location));
    return passesLogic(union, nearest.value, nearest, this.run) ? value : nearest.value;
  }

  /** Whether a value passes this branch, and under `oneOf` no other. */
  #passesAs(branch: Node, union: StepOf<'union'>, { match }: UnionFacts, location: InstanceLocation): boolean {
    if (!union.exclusive) return this.run.passes(branch, location.value, location);
    const matching = match(location.value, location);
    return matching.length === 1 && matching[0] === branch;
  }

  #viableMatcher(union: StepOf<'union'>, { possible }: ApplicableSchemas): MatchBranches {
    const mayBeAdded = (name: string) => possible.property(name).possible.annotatedWith('makeDefault') !== undefined;
    return this.run.matcherOf(viabilityTests(union, mayBeAdded).nodes, union.branches);
  }

  #fillBranch(branch: Node, schemas: ApplicableSchemas, location: InstanceLocation): unknown {
    // A branch with no default of its own may still require a property that has one.
    if (this.scope === 'all' && !reaches(branch, Feature.default)) return location.value;
    return this.#fill(schemas.with(branch), location, schemas, schemas.branchings.length);
  }
}

function withDefaults(object: JsonObject, fills: Fills): JsonObject {
  let filled = object;
  for (let i = 0; i < fills.length; i++) {
    const name = fills[i][0];
    if (ownProperty(object, name) !== undefined) continue;
    if (filled === object) filled = extensibleCopyOf(object);
    setProperty(filled, name, fills[i][1]());
  }
  return filled;
}

/** V8 gives the copy that a spread makes a hidden class of its own once it is added to, which slows every later check. */
function extensibleCopyOf(object: JsonObject): JsonObject {
  const copy: JsonObject = {};
  for (const name in object) if (isOwn.call(object, name)) setProperty(copy, name, object[name]);
  return copy;
}

function meantFirst(branches: readonly Node[], meant: readonly Node[]): Node[] {
  const [viable, first] = [new Set(branches), new Set(meant)];
  return [...meant.filter((branch) => viable.has(branch)), ...branches.filter((branch) => !first.has(branch))];
}
