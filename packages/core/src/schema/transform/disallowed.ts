import { getOrCreate } from '../../json/get-or-create.js';
import { childOf } from '../../json/pointer.js';
import { hasChildren, isObject, type JsonObject, ownProperty } from '../../json/value.js';
import { ApplicableSchemas } from '../analysis/applicable.js';
import { Feature, reaches } from '../analysis/features.js';
import type { Evaluator } from '../evaluation/evaluator.js';
import { type InstanceLocation, rootLocation } from '../evaluation/instance-location.js';
import { suggestionFor } from '../explanation/children.js';
import type { Report } from '../explanation/report.js';
import type { Node } from '../plan/node.js';
import { resolveBranches } from './branches.js';
import { DROP, holding, rewriteChildren } from './rewriting.js';

export type Hidden = 'readOnly' | 'writeOnly';

export interface DisallowedKinds {
  /** Properties with this annotation. */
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
  annotated: ApplicableSchemas,
) => unknown;

/** A branch of a union, and the properties that it hides by `readOnly` or `writeOnly`. */
type HiddenInBranch = readonly [branch: Node, names: readonly string[]];

/**
 * Finds the properties that the options don't let through. It goes by the subschemas that match the value, apart from
 * checking: so a hidden property can't slip through a looser branch of a union, and a failing branch drops nothing.
 */
export class DisallowedProperties {
  readonly #hiddenInBranches = new WeakMap<ApplicableSchemas, readonly HiddenInBranch[]>();
  /** Values found to need no stripping, kept once one is walked twice, so that no level walks all below it again. */
  #clean: Map<ApplicableSchemas, Set<unknown>> | undefined;
  /** Where `refuse` writes. The walk enters nothing more once that is full. */
  #report: Report | undefined;

  /** `undefined` where this plan can have no such properties. */
  static of(root: Node, kinds: DisallowedKinds, run: Evaluator): DisallowedProperties | undefined {
    const { hidden, unknown, closed } = kinds;
    return unknown || closed || (hidden && reaches(root, Feature[hidden]))
      ? new DisallowedProperties(kinds, run)
      : undefined;
  }

  private constructor(
    readonly kinds: DisallowedKinds,
    private readonly run: Evaluator,
  ) {}

  /** With `spared`, only the properties that this other value lacks are dropped. */
  strip(schemas: ApplicableSchemas, location: InstanceLocation, spared?: unknown): unknown {
    try {
      return this.#walk(schemas, resolveBranches(schemas, location, this.run), location, (_code, child) =>
        spared !== undefined && counterpart(child, spared) !== undefined ? child.value : DROP,
      );
    } finally {
      this.#clean = undefined;
    }
  }

  /** Strips a part of a value by itself, outside any check. No keyword of the plan may read another part. */
  stripPart(schemas: ApplicableSchemas, part: unknown): unknown {
    return this.run.during(undefined, () => this.strip(schemas, rootLocation(part)));
  }

  /** Whether an object under these resolved subschemas loses a property, or `undefined` where its value decides. */
  drops(schemas: ApplicableSchemas, name: string): boolean | undefined {
    if (this.#isUnknown(schemas, name)) return true;
    const { hidden } = this.kinds;
    const child = schemas.property(name);
    return hidden && child.possible[hidden] ? child[hidden] || undefined : false;
  }

  refuse(schemas: ApplicableSchemas, location: InstanceLocation, report: Report): void {
    this.#report = report;
    try {
      this.#refuse(schemas, location, report);
    } finally {
      this.#report = undefined;
    }
  }

  #refuse(schemas: ApplicableSchemas, location: InstanceLocation, report: Report): void {
    this.#walk(schemas, resolveBranches(schemas, location, this.run), location, (code, child, owner, annotated) => {
      if (code === 'additionalProperties') {
        const params = suggestionFor(child.key as string, child.parent?.value as JsonObject, this.#sendable(owner));
        report.refuse(code, child, params, owner.nodes[0].pointer, ownWording(owner, code));
      } else {
        report.refuse(
          code,
          child,
          {},
          `${annotated.annotatedWith(code)?.pointer}/${code}`,
          ownWording(annotated, code),
        );
      }
      return child.value;
    });
  }

  #walk(
    start: ApplicableSchemas,
    schemas: ApplicableSchemas,
    location: InstanceLocation,
    onDisallowed: OnDisallowed,
  ): unknown {
    if (this.#clean?.get(schemas)?.has(location.value)) return location.value;
    const { hidden, unknown, closed } = this.kinds;
    const isProperty = isObject(location.value);
    const hiddenByFailedBranch =
      isProperty && hidden && schemas.branchings.length > 0
        ? this.#hiddenByFailedBranch(schemas, location, hidden)
        : undefined;
    const value = rewriteChildren(schemas, location, this.run, (unresolved, child) => {
      if (this.#report?.full) return child.value;
      const annotated = hiddenByFailedBranch?.get(child.key as string);
      if (hidden && annotated) return onDisallowed(hidden, child, schemas, annotated);
      if (isProperty && this.#isUnknown(schemas, child.key as string))
        return onDisallowed('additionalProperties', child, schemas, unresolved);
      if (unknown || closed ? unresolved.nodes.length === 0 : !(hidden && unresolved.features & Feature[hidden]))
        return child.value;
      const mayBeHidden = isProperty && hidden && unresolved.possible[hidden];
      const goesOn = hasChildren(child.value);
      if (!mayBeHidden && !goesOn) return child.value;
      const inner = resolveBranches(unresolved, child, this.run);
      if (mayBeHidden && inner[hidden]) return onDisallowed(hidden, child, schemas, inner);
      return goesOn ? this.#walk(unresolved, inner, child, onDisallowed) : child.value;
    });
    if (Object.is(value, location.value)) {
      if (this.#clean) getOrCreate(this.#clean, schemas, () => new Set()).add(value);
      return value;
    }
    if (!hidden || start.branchings.length === 0) return value;
    // What is left may match other branches, which may hide other properties.
    const rest = holding(location, value);
    const next = resolveBranches(start, rest, this.run);
    if (next === schemas || next.nodes.every((node) => schemas.nodes.includes(node))) return value;
    this.#clean ??= new Map();
    return this.#walk(start, next, rest, onDisallowed);
  }

  /** Finds hidden properties whose wrong value fails the branch that hides them, so that a looser one lets them in. */
  #hiddenByFailedBranch(
    schemas: ApplicableSchemas,
    location: InstanceLocation,
    hidden: Hidden,
  ): Map<string, ApplicableSchemas> | undefined {
    const object = location.value as JsonObject;
    let found: Map<string, ApplicableSchemas> | undefined;
    const inBranches =
      this.#hiddenInBranches.get(schemas) ??
      getOrCreate(this.#hiddenInBranches, schemas, () => hiddenInUnmatchedBranches(schemas, hidden));
    for (const [branch, names] of inBranches) {
      if (names.every((name) => ownProperty(object, name) === undefined)) continue;
      const annotating = ApplicableSchemas.of([branch]);
      const rest = Object.fromEntries(Object.entries(object).filter(([name]) => !annotating.property(name)[hidden]));
      if (!this.run.passes(branch, rest, holding(location, rest))) continue;
      found ??= new Map();
      for (const name of names) found.set(name, annotating.property(name));
    }
    return found;
  }

  #isUnknown(schemas: ApplicableSchemas, name: string): boolean {
    const { unknown, closed } = this.kinds;
    return unknown && schemas.hasUnknownProperties
      ? !schemas.declares(name)
      : closed === true && schemas.closedTo(name);
  }

  #sendable(schemas: ApplicableSchemas): string[] {
    const { hidden } = this.kinds;
    return schemas.declaredNames().filter((name) => !hidden || !schemas.property(name)[hidden]);
  }
}

/** The branches that the value did not match, with the properties that they hide and no matching one declares. */
function hiddenInUnmatchedBranches(schemas: ApplicableSchemas, hidden: Hidden): HiddenInBranch[] {
  const branches = schemas.branchings.flatMap((branching) => (branching.kind === 'union' ? branching.branches : []));
  return branches.flatMap((branch): HiddenInBranch[] => {
    const own = ApplicableSchemas.of([branch]);
    const names = own.declaredNames().filter((name) => !schemas.declares(name) && own.property(name)[hidden]);
    return names.length > 0 ? [[branch, names]] : [];
  });
}

/** What stands at the same location in another whole value. */
function counterpart({ key, parent }: InstanceLocation, whole: unknown): unknown {
  return parent ? childOf(counterpart(parent, whole), key) : whole;
}

/** Only an `errorMessage` keyed by this code counts. A plain string is about the value, not about its presence. */
function ownWording({ nodes }: ApplicableSchemas, code: string): string | undefined {
  return nodes.map(({ annotations }) => childOf(annotations?.errorMessage, code) as string | undefined).find(Boolean);
}
