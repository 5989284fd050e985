import { getOrCreate } from '../../json/get-or-create.js';
import { childOf } from '../../json/pointer.js';
import { isObject, type JsonObject, ownProperty } from '../../json/value.js';
import { ApplicableSchemas } from '../analysis/applicable.js';
import { Feature, reaches } from '../analysis/features.js';
import type { Evaluator } from '../evaluation/evaluator.js';
import type { InstanceLocation } from '../evaluation/instance-location.js';
import { suggestionFor } from '../explanation/children.js';
import type { Report } from '../explanation/report.js';
import type { Node } from '../plan/node.js';
import { resolveBranches } from './branches.js';
import { DROP, holding, rewriteChildren } from './rewriting.js';

export type Hidden = 'readOnly' | 'writeOnly';

export interface DisallowedKinds {
  /** Properties with this mark. */
  hidden?: Hidden;
  /** Properties that no applicable subschema declares. */
  unknown?: boolean;
  /** Properties that `additionalProperties: false` refuses. */
  closed?: boolean;
}

/** Says what becomes of a property that is not let through: `DROP`, or its value. */
type OnDisallowed = (
  code: Hidden | 'additionalProperties',
  child: InstanceLocation,
  owner: ApplicableSchemas,
  marked: ApplicableSchemas,
) => unknown;

/** A branch of a union, and the properties that it marks. */
type Marking = readonly [branch: Node, names: readonly string[]];

/**
 * Finds the properties that the options don't let through. It goes by the subschemas that match the value, apart from
 * checking: so a marked property can't slip through a looser branch of a union, and a failing branch drops nothing.
 */
export class DisallowedProperties {
  readonly #markings = new WeakMap<ApplicableSchemas, readonly Marking[]>();
  /** Values found to need no stripping, kept once one is walked twice, so that no level walks all below it again. */
  #clean: Map<ApplicableSchemas, Set<unknown>> | undefined;

  /** `undefined` where this plan can have no such properties. */
  static of(root: Node, kinds: DisallowedKinds, run: Evaluator): DisallowedProperties | undefined {
    const { hidden, unknown } = kinds;

    return unknown || (hidden && reaches(root, Feature[hidden])) ? new DisallowedProperties(kinds, run) : undefined;
  }

  private constructor(
    private readonly kinds: DisallowedKinds,

    private readonly run: Evaluator,
  ) {}

  /** With `spared`, only the properties that this other value lacks are dropped. */
  strip(shape: ApplicableSchemas, place: InstanceLocation, spared?: unknown): unknown {
    try {
      return this.#walk(shape, resolveBranches(shape, place, this.run), place, (_code, child) =>
        spared !== undefined && counterpart(child, spared) !== undefined ? child.value : DROP,
      );
    } finally {
      this.#clean = undefined;
    }
  }

  refuse(shape: ApplicableSchemas, place: InstanceLocation, report: Report): void {
    this.#walk(shape, resolveBranches(shape, place, this.run), place, (code, child, owner, marked) => {
      if (report.full) return child.value;
      if (code === 'additionalProperties') {
        const params = suggestionFor(child.key as string, child.parent?.value as JsonObject, this.#sendable(owner));
        report.refuse(code, child, params, owner.nodes[0].pointer, ownWording(owner, code));
      } else {
        report.refuse(code, child, {}, `${marked.annotatedWith(code)?.pointer}/${code}`, ownWording(marked, code));
      }
      return child.value;
    });
  }

  #walk(start: ApplicableSchemas, shape: ApplicableSchemas, place: InstanceLocation, fate: OnDisallowed): unknown {
    if (this.#clean?.get(shape)?.has(place.value)) return place.value;
    const { hidden, unknown } = this.kinds;
    const isProperty = isObject(place.value);
    const spoilt = isProperty && hidden && shape.branchings.length > 0 ? this.#spoilt(shape, place, hidden) : undefined;
    const value = rewriteChildren(shape, place, this.run, (unsettled, child) => {
      const marked = spoilt?.get(child.key as string);
      if (hidden && marked) return fate(hidden, child, shape, marked);
      if (isProperty && this.#isUnknown(shape, child.key as string))
        return fate('additionalProperties', child, shape, unsettled);
      if (unknown ? unsettled.nodes.length === 0 : !(hidden && unsettled.features & Feature[hidden]))
        return child.value;
      const inner = resolveBranches(unsettled, child, this.run);
      if (isProperty && hidden && inner[hidden]) return fate(hidden, child, shape, inner);
      return typeof child.value === 'object' ? this.#walk(unsettled, inner, child, fate) : child.value;
    });
    if (Object.is(value, place.value)) {
      if (this.#clean) getOrCreate(this.#clean, shape, () => new Set()).add(value);
      return value;
    }
    if (!hidden || start.branchings.length === 0) return value;
    // What is left may match other branches, with marks of their own.
    const rest = holding(place, value);
    const next = resolveBranches(start, rest, this.run);
    if (next.nodes.every((node) => shape.nodes.includes(node))) return value;
    this.#clean ??= new Map();
    return this.#walk(start, next, rest, fate);
  }

  /** Marked properties that only a looser branch lets in, because their own wrong value spoils the branch that marks them. */
  #spoilt(
    shape: ApplicableSchemas,
    place: InstanceLocation,
    hidden: Hidden,
  ): Map<string, ApplicableSchemas> | undefined {
    const object = place.value as JsonObject;
    let found: Map<string, ApplicableSchemas> | undefined;
    for (const [branch, names] of getOrCreate(this.#markings, shape, () => markingsBeside(shape, hidden))) {
      if (names.every((name) => ownProperty(object, name) === undefined)) continue;
      const marking = ApplicableSchemas.of([branch]);
      const rest = Object.fromEntries(Object.entries(object).filter(([name]) => !marking.property(name)[hidden]));
      if (!this.run.passes(branch, rest, holding(place, rest))) continue;
      found ??= new Map();
      for (const name of names) found.set(name, marking.property(name));
    }
    return found;
  }

  #isUnknown(shape: ApplicableSchemas, name: string): boolean {
    const { unknown, closed } = this.kinds;
    if (!unknown) return false;
    return shape.hasUnknownProperties ? !shape.declares(name) : closed === true && shape.closedTo(name);
  }

  #sendable(shape: ApplicableSchemas): string[] {
    const { hidden } = this.kinds;
    return shape.declaredNames().filter((name) => !hidden || !shape.property(name)[hidden]);
  }
}

/** The branches that the value did not match, with the properties that they mark and no matching one declares. */
function markingsBeside(shape: ApplicableSchemas, hidden: Hidden): Marking[] {
  const branches = shape.branchings.flatMap((fork) => (fork.kind === 'union' ? fork.branches : []));
  return branches.flatMap((branch): Marking[] => {
    const own = ApplicableSchemas.of([branch]);
    const names = own.declaredNames().filter((name) => !shape.declares(name) && own.property(name)[hidden]);
    return names.length > 0 ? [[branch, names]] : [];
  });
}

/** What stands at the same place in another whole value. */
function counterpart({ key, parent }: InstanceLocation, whole: unknown): unknown {
  return parent ? childOf(counterpart(parent, whole), key) : whole;
}

/** Only an `errorMessage` keyed by this code: a plain string speaks of the value, not of its being there. */
function ownWording({ nodes }: ApplicableSchemas, code: string): string | undefined {
  return nodes.map(({ annotations }) => childOf(annotations?.errorMessage, code) as string | undefined).find(Boolean);
}
