import { getOrCreate } from '../../json/get-or-create.js';
import { childOf } from '../../json/pointer.js';
import { changeProperties, hasChildren, isObject, type JsonObject, ownProperty } from '../../json/value.js';
import { ApplicableSchemas } from '../analysis/applicable.js';
import { Feature, reaches } from '../analysis/features.js';
import type { Evaluator } from '../evaluation/evaluator.js';
import { type InstanceLocation, rootLocation } from '../evaluation/instance-location.js';
import { suggestionFor } from '../explanation/children.js';
import type { Report } from '../explanation/report.js';
import type { Node } from '../plan/node.js';
import { resolveBranches } from './branches.js';
import { type Change, DROP, holding, rewriteChildren } from './rewriting.js';

export type Hidden = 'readOnly' | 'writeOnly';

export interface DisallowedKinds {
  /** Properties with this annotation. */
  hidden?: Hidden;
  /** Properties that no applicable subschema declares. */
  unknown?: boolean;
  /** Properties that `additionalProperties: false` refuses. */
  closed?: boolean;
}

/** A branch of a union, and the properties that it hides by `readOnly` or `writeOnly`. */
interface HiddenInBranch {
  branch: Node;
  names: readonly string[];
}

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
  #spared: unknown;
  readonly #hiddenFeature: number;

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
  ) {
    this.#hiddenFeature = kinds.hidden ? Feature[kinds.hidden] : 0;
  }

  /** With `spared`, only the properties that this other value lacks are dropped. */
  strip(schemas: ApplicableSchemas, location: InstanceLocation, spared?: unknown): unknown {
    return this.#walkFor(undefined, spared, schemas, location);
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
    this.#walkFor(report, undefined, schemas, location);
  }

  /** A user's keyword may start another walk within this one, so the outer state is restored. */
  #walkFor(report: Report | undefined, spared: unknown, schemas: ApplicableSchemas, location: InstanceLocation) {
    const [outerReport, outerSpared] = [this.#report, this.#spared];
    this.#report = report;
    this.#spared = spared;
    try {
      return this.#walk(schemas, resolveBranches(schemas, location, this.run), location);
    } finally {
      this.#report = outerReport;
      this.#spared = outerSpared;
      this.#clean = undefined;
    }
  }

  #walk(start: ApplicableSchemas, schemas: ApplicableSchemas, location: InstanceLocation): unknown {
    if (this.#clean?.get(schemas)?.has(location.value)) return location.value;
    const { hidden } = this.kinds;
    const found = hidden && schemas.branchings.length > 0 && this.#hiddenByFailedBranch(schemas, location, hidden);
    const value = rewriteChildren(schemas, location, this.run, found ? this.#hiding(found) : this.#visit, true);
    if (Object.is(value, location.value)) {
      if (this.#clean) getOrCreate(this.#clean, schemas, () => new Set()).add(value);
      return value;
    }
    if (!hidden || start.branchings.length === 0) return value;
    // What is left may match other branches, which may hide other properties.
    const rest = holding(location, value);
    const next = resolveBranches(start, rest, this.run);
    if (next === schemas || isWithin(next, schemas)) return value;
    this.#clean ??= new Map();
    return this.#walk(start, next, rest);
  }

  readonly #visit: Change = (unresolved, child, owner) => {
    if (this.#report?.full) return child.value;
    const { hidden, unknown, closed } = this.kinds;
    const { key, value } = child;
    const isProperty = typeof key === 'string';
    if (isProperty && this.#isUnknown(owner, key))
      return this.#onDisallowed('additionalProperties', child, owner, unresolved);
    if (unknown || closed ? unresolved.nodes.length === 0 : !(unresolved.features & this.#hiddenFeature)) return value;
    const mayBeHidden = isProperty && hidden && unresolved.possible[hidden];
    const goesOn = hasChildren(value);
    if (!mayBeHidden && !goesOn) return value;
    const inner = resolveBranches(unresolved, child, this.run);
    if (mayBeHidden && inner[hidden]) return this.#onDisallowed(hidden, child, owner, inner);
    return goesOn ? this.#walk(unresolved, inner, child) : value;
  };

  /** A visit for which these properties are hidden too. */
  #hiding(found: ReadonlyMap<unknown, ApplicableSchemas>): Change {
    return (unresolved, child, owner) => {
      const annotated = this.#report?.full ? undefined : found.get(child.key);
      return annotated
        ? this.#onDisallowed(this.kinds.hidden as Hidden, child, owner, annotated)
        : this.#visit(unresolved, child, owner);
    };
  }

  /** What becomes of a property that is not let through: `DROP`, or its value. */
  #onDisallowed(
    code: Hidden | 'additionalProperties',
    child: InstanceLocation,
    owner: ApplicableSchemas,
    annotated: ApplicableSchemas,
  ): unknown {
    const report = this.#report;
    if (!report)
      return this.#spared !== undefined && counterpart(child, this.#spared) !== undefined ? child.value : DROP;
    if (code === 'additionalProperties') {
      const params = suggestionFor(child.key as string, child.parent?.value as JsonObject, this.#sendable(owner));
      report.refuse(code, child, params, owner.nodes[0].pointer, ownWording(owner, code));
    } else {
      const schemaPointer = `${annotated.annotatedWith(code)?.pointer}/${code}`;
      report.refuse(code, child, {}, schemaPointer, ownWording(annotated, code));
    }
    return child.value;
  }

  /** Finds hidden properties whose wrong value fails the branch that hides them, so that a looser one lets them in. */
  #hiddenByFailedBranch(
    schemas: ApplicableSchemas,
    location: InstanceLocation,
    hidden: Hidden,
  ): Map<string, ApplicableSchemas> | undefined {
    const object = location.value;
    if (!isObject(object)) return undefined;
    let found: Map<string, ApplicableSchemas> | undefined;
    const inBranches = this.#hiddenInBranches.get(schemas) ?? this.#findHiddenInBranches(schemas, hidden);
    for (let i = 0; i < inBranches.length; i++) {
      const { branch, names } = inBranches[i];
      if (!hasAny(object, names)) continue;
      const annotating = ApplicableSchemas.of([branch]);
      const rest = withoutHidden(object, annotating, hidden);
      if (!this.run.passes(branch, rest, holding(location, rest))) continue;
      found ??= new Map();
      for (const name of names) found.set(name, annotating.property(name));
    }
    return found;
  }

  #findHiddenInBranches(schemas: ApplicableSchemas, hidden: Hidden): readonly HiddenInBranch[] {
    const found = hiddenInUnmatchedBranches(schemas, hidden);
    this.#hiddenInBranches.set(schemas, found);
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
    return names.length > 0 ? [{ branch, names }] : [];
  });
}

function hasAny(object: JsonObject, names: readonly string[]): boolean {
  for (let i = 0; i < names.length; i++) if (ownProperty(object, names[i]) !== undefined) return true;
  return false;
}

function withoutHidden(object: JsonObject, schemas: ApplicableSchemas, hidden: Hidden): JsonObject {
  return changeProperties(object, true, (value, name) => (schemas.property(name)[hidden] ? undefined : value));
}

function isWithin(schemas: ApplicableSchemas, wider: ApplicableSchemas): boolean {
  return schemas.nodes.every((node) => wider.nodes.includes(node));
}

/** What stands at the same location in another whole value. */
function counterpart({ key, parent }: InstanceLocation, whole: unknown): unknown {
  return parent ? childOf(counterpart(parent, whole), key) : whole;
}

/** Only an `errorMessage` keyed by this code counts. A plain string is about the value, not about its presence. */
function ownWording({ nodes }: ApplicableSchemas, code: string): string | undefined {
  return nodes.map(({ annotations }) => childOf(annotations?.errorMessage, code) as string | undefined).find(Boolean);
}
