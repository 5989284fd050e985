import { exactKindOf, isUnsafeNumber } from '../../../json/bigints.js';
import { isContainer } from '../../../json/value.js';
import type { ApplicableSchemas } from '../../analysis/applicable.js';
import { Feature, reaches } from '../../analysis/features.js';
import type { Evaluator } from '../../evaluation/evaluator.js';
import { type InstanceLocation, pointerTo } from '../../evaluation/instance-location.js';
import { isStackOverflow } from '../../evaluation/overflow.js';
import type { RawIssue } from '../../issue.js';
import type { FormatCodec } from '../../plan/node.js';
import { resolveBranches } from '../branches.js';
import { holding, rewriteChildren } from '../rewriting.js';
import { codecsAt } from './places.js';

/** What other libraries' schemas within this one make of a value. */
export type LibraryTransform = (schemas: ApplicableSchemas, location: InstanceLocation) => unknown;

/** One walk that turns a valid wire value into the app's, by the branches that it matches. */
export class Decoding {
  readonly issues: RawIssue[] = [];
  readonly #runsLibraries: boolean;

  constructor(
    private readonly run: Evaluator,
    private readonly maxIssues: number,
    /** The code for an integer that had lost digits before it got here. */
    private readonly roundedCode: 'unsafeInteger' | 'format',
    private transform?: LibraryTransform,
  ) {
    this.#runsLibraries = transform !== undefined;
  }

  readonly decode = (unresolved: ApplicableSchemas, location: InstanceLocation): unknown => {
    const { features } = unresolved;
    if (!(features & Feature.codec))
      return features & Feature.transform && this.transform ? this.transform(unresolved, location) : location.value;
    if (this.issues.length > this.maxIssues) return location.value;
    const schemas = resolveBranches(unresolved, location, this.run);
    const isTransformed = features & Feature.transform && schemas.annotatedWith('transform');
    const value = isTransformed ? this.#transformed(schemas, location) : this.#children(schemas, location);
    const kind = exactKindOf(value);
    let failed: FormatCodec | undefined;
    for (const candidate of codecsAt(schemas)) {
      if (!(candidate.appliesTo & kind) || (candidate.isLibrary && this.#runsLibraries)) continue;
      if (candidate.isExact && isUnsafeNumber(value)) return this.#refuse(candidate, location, this.roundedCode);
      try {
        return candidate.codec.decode(value);
      } catch (error) {
        if (isStackOverflow(error)) throw error;
        failed ??= candidate;
      }
    }
    return failed && !this.#matchesWithoutCodec(unresolved, location)
      ? this.#refuse(failed, location, 'format')
      : value;
  };

  #children(schemas: ApplicableSchemas, location: InstanceLocation): unknown {
    return isContainer(location.value) ? rewriteChildren(schemas, location, this.run, this.decode) : location.value;
  }

  /** The library must see the wire's values, so it goes first, and for all that lies below. */
  #transformed(schemas: ApplicableSchemas, location: InstanceLocation): unknown {
    const { transform } = this;
    this.transform = undefined;
    const value = this.#children(schemas, transform ? holding(location, transform(schemas, location)) : location);
    this.transform = transform;
    return value;
  }

  /** Text that is no id is still good where a union takes any text beside an id. */
  #matchesWithoutCodec(unresolved: ApplicableSchemas, location: InstanceLocation): boolean {
    const branchings = unresolved.branchings;
    const isOptional = branchings.every(
      (step) =>
        step.kind === 'union' &&
        step.branches.some((node) => !reaches(node, Feature.codec) && this.run.passes(node, location.value, location)),
    );
    return isOptional && codecsAt(unresolved).length === 0;
  }

  #refuse({ format, pointer }: FormatCodec, location: InstanceLocation, code: string): unknown {
    const params = code === 'format' ? { format } : {};
    this.issues.push({ code, pointer: pointerTo(location), params, schemaPointer: `${pointer}/format` });
    return location.value;
  }
}
