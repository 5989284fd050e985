import { jsonInteger } from '../../../json/bigints.js';
import { getOrCreate } from '../../../json/get-or-create.js';
import { isContainer, isObject, isPlainObject, Kind, kindOf } from '../../../json/value.js';
import type { ApplicableSchemas } from '../../analysis/applicable.js';
import { hasTagsOf } from '../../analysis/discriminators.js';
import { Feature } from '../../analysis/features.js';
import { kindsOf } from '../../analysis/static.js';
import { everyBranch } from '../../analysis/walk.js';
import type { Evaluator } from '../../evaluation/evaluator.js';
import type { InstanceLocation } from '../../evaluation/instance-location.js';
import { isStackOverflow } from '../../evaluation/overflow.js';
import { chooseBranch } from '../../explanation/branch-choice.js';
import type { Node, StepOf } from '../../plan/node.js';
import { holding, rewriteChildren } from '../rewriting.js';
import { codecsAt } from './places.js';

const FAILED = Symbol('failed');

/**
 * One walk that turns an app's value into the wire's. Only a wire value can be checked, so the branch of a union is
 * found by encoding the value for each in turn.
 */
export class Encoding {
  /** Parts without a codec are left alone, unless a branch is tried on them or the app has its own way with bigints. */
  #visitsAll = 'toJSON' in BigInt.prototype;
  /** The results under branches. Without them a recursive union would be encoded exponentially often. */
  #known: Map<ApplicableSchemas, Map<unknown, unknown>> | undefined;

  constructor(
    private readonly run: Evaluator,
    private readonly formOf: FormOf = toJsonOnce(),
  ) {}

  readonly encode = (schemas: ApplicableSchemas, location: InstanceLocation): unknown => {
    const { value } = location;
    if (!isContainer(value) && typeof value !== 'bigint') {
      // Only a library's codec can have a plain value as its output.
      const library =
        schemas.features & Feature.transform ? codecsAt(schemas).find(({ isLibrary }) => isLibrary) : undefined;
      return library ? library.codec.encode(value) : value;
    }
    if (!(schemas.features & Feature.codec)) return this.#visitsAll ? this.#plain(schemas, location) : value;
    if (schemas.branchings.length === 0) return this.#resolved(schemas, location);
    this.#known ??= new Map();
    const known = getOrCreate(this.#known, schemas, () => new Map());
    if (!known.has(value)) known.set(value, this.#branched(schemas, location));
    return known.get(value);
  };

  #branched(start: ApplicableSchemas, location: InstanceLocation): unknown {
    const visitsAll = this.#visitsAll;
    this.#visitsAll = true;
    this.run.expectWalk();
    try {
      return this.#resolved(this.#resolve(start, 0, location), location);
    } finally {
      this.#visitsAll = visitsAll;
    }
  }

  /** Adds the branches that apply, of the unions and conditions from the index `first` on. */
  #resolve(start: ApplicableSchemas, first: number, location: InstanceLocation): ApplicableSchemas {
    let schemas = start;
    for (let index = first; index < schemas.branchings.length; index++) {
      const step = schemas.branchings[index];
      if (step.kind === 'union') {
        schemas = schemas.withAll(this.#branchesOf(step, schemas, location));
      } else if (everyBranch(step).length > 0) {
        const branch = this.#matches(step.when, schemas, location) ? step.then : step.otherwise;
        if (branch) schemas = schemas.with(branch);
      }
    }
    return schemas;
  }

  /** Where no branch matches, the one that was meant stands in, so that the check finds the real issue. */
  #branchesOf(union: StepOf<'union'>, schemas: ApplicableSchemas, location: InstanceLocation): readonly Node[] {
    const { value } = location;
    const tagged = isPlainObject(value) && !('toJSON' in value) ? tagsOf(value) : undefined;
    const candidates = union.branches.filter(
      (branch) => kindsOf(branch) !== Kind.null && (!tagged || hasTagsOf(branch, tagged)),
    );
    if (candidates.length === 1) return candidates;
    const matches = (branch: Node) => this.#matches(branch, schemas, location);
    // Several branches may each describe some properties of an object, but a value has only one encoding.
    const first = candidates.findIndex(matches);
    if (first >= 0) return [candidates[first], ...(union.exclusive ? [] : candidates.slice(first + 1).filter(matches))];
    const meant = chooseBranch(union, this.formOf(value, location.key)).branches;
    return (meant.length > 0 ? meant : candidates).slice(0, 1);
  }

  #matches(branch: Node, schemas: ApplicableSchemas, location: InstanceLocation): boolean {
    const wire = attempt(() => {
      const wider = this.#resolve(schemas.with(branch), schemas.branchings.length, location);
      return this.#resolved(wider, location);
    });
    return wire !== FAILED && this.run.passes(branch, wire, holding(location, wire));
  }

  #resolved(schemas: ApplicableSchemas, location: InstanceLocation): unknown {
    const { value } = location;
    for (const { codec, appliesTo, isExact, isLibrary } of codecsAt(schemas)) {
      // An array or object that the schema takes, and that the format says nothing of, is not the codec's.
      const isOther = (Array.isArray(value) || isPlainObject(value)) && kindsAt(schemas) & ~appliesTo & kindOf(value);
      if (isOther) continue;
      const wire = codec.encode(value);
      if (isLibrary) return wire;
      if (typeof wire === 'bigint') return kindsAt(schemas) & Kind.integer ? jsonInteger(wire) : `${wire}`;
      if (wire !== value || !isExact) return this.#plain(schemas, holding(location, wire));
    }
    return this.#plain(schemas, location);
  }

  #plain(schemas: ApplicableSchemas, location: InstanceLocation): unknown {
    const form = this.formOf(location.value, location.key);
    if (typeof form === 'bigint') return jsonInteger(form);
    return isContainer(form) ? rewriteChildren(schemas, holding(location, form), this.run, this.encode) : form;
  }
}

/** Gives what stands for a value in JSON, one level deep. `key` is the value's place in its parent. */
export type FormOf = (value: unknown, key: unknown) => unknown;

/** A `toJSON` runs once, however many branches are tried. */
export function toJsonOnce(): FormOf {
  const forms = new Map<unknown, unknown>();
  return (value, key) => {
    const toJSON = (value as { toJSON?: unknown } | null | undefined)?.toJSON;
    if (typeof toJSON !== 'function') return value;
    if (!forms.has(value)) forms.set(value, withoutToJson(toJSON.call(value, `${key}`)));
    return forms.get(value);
  };
}

function kindsAt({ nodes }: ApplicableSchemas): number {
  return nodes.reduce<number>((kinds, node) => kinds & kindsOf(node), Kind.any);
}

/** The properties that are the same on the wire, and so can rule a branch out before anything is encoded. */
function tagsOf(object: object): Record<string, unknown> {
  return Object.fromEntries(Object.entries(object).filter(([, tag]) => typeof tag === 'string'));
}

/** JSON asks for one `toJSON` only, so whoever writes the result must not find a second. */
function withoutToJson(form: unknown): unknown {
  return isObject(form) && typeof form.toJSON === 'function' ? { ...form, toJSON: undefined } : form;
}

/** The `encode` of a branch that the value was not meant for may well throw. */
function attempt(work: () => unknown): unknown {
  try {
    return work();
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    return FAILED;
  }
}
