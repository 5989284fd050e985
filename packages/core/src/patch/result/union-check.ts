import { equal } from '../../json/equality.js';
import { getOrCreate } from '../../json/get-or-create.js';
import { pointerOf, type Token, tokensOf } from '../../json/pointer.js';
import { isContainer, type JsonObject, ownProperty } from '../../json/value.js';
import { Feature, reaches } from '../../schema/analysis/features.js';
import { requiredNames } from '../../schema/analysis/static.js';
import { conjuncts, possibleNodes, stepsOf } from '../../schema/analysis/walk.js';
import type { RawIssue } from '../../schema/issue.js';
import { type Node, nodesForProperty } from '../../schema/plan/node.js';
import { type Matcher, meantBranches, type Union } from '../schema/branches.js';
import { isRedacted } from '../schema/redacted-plan.js';
import type { ResourceSchema } from '../schema/resource-schema.js';
import type { ChangeTracker } from './change-tracker.js';

/** An object that a patch has changed or put at `path`. `stored` is what it was, if it was changed in place. */
export interface Changed {
  value: JsonObject;
  stored: JsonObject | undefined;
  path: readonly Token[];
}

/**
 * Checks that a changed object still fits its own branch of a union. The plan requires no read-only property and sees
 * no write-only value, so by the plan alone the object could pass as another branch.
 */
export class UnionCheck {
  readonly #redactedHolders = new Map<unknown, boolean>();

  constructor(
    private readonly schema: ResourceSchema,
    private readonly matcher: Matcher,
    private readonly changes: ChangeTracker,
    private readonly context: unknown,
  ) {}

  issuesOf(union: Union, changed: Changed): RawIssue[] {
    const { value, path } = changed;
    const { branches } = union.step;
    const meant = meantBranches(union.step, value);
    if (meant.length < 2 || branches.some((branch) => reaches(branch, Feature.dataReference))) return [];
    const matching = meant.filter((branch) => this.matcher.mayMatch(branch, value));
    // If no branch matches, `findNewIssues` reports that.
    if (matching.length === 0) return [];
    const issues = this.#byReadOnly(meant, matching, changed);
    return (issues.length > 0 ? issues : this.#byWriteOnly(union, meant, matching, changed)).map((issue) => ({
      ...issue,
      pointer: pointerOf(path) + issue.pointer,
    }));
  }

  /** An object that was stored, or has the read-only properties of a stored one, is not new and must have them all. */
  #byReadOnly(meant: Node[], matching: Node[], { value, stored, path }: Changed): RawIssue[] {
    const isWhole = (branch: Node) => waivedNames(branch).every((name) => ownProperty(value, name) !== undefined);
    if (matching.some(isWhole)) return [];
    const whole = meant.filter(isWhole);
    const own =
      whole.find((branch) => stored && this.matcher.mayMatch(branch, stored)) ??
      whole.find((branch) => waivedNames(branch).length > 0);
    if (!own) return [];
    const keyOf = ({ pointer, schemaPointer }: RawIssue) => JSON.stringify([pointer, schemaPointer]);
    const had = new Set(stored && this.#issuesBy(own, stored, Infinity).map(keyOf));
    const isLeftAlone = ({ pointer }: RawIssue) =>
      this.changes.formerPointer([...path, ...(tokensOf(pointer) ?? [])]) !== undefined;
    return this.#issuesBy(own, value, had.size + this.schema.maxIssues + 1).filter(
      (issue) => !(had.has(keyOf(issue)) && isLeftAlone(issue)),
    );
  }

  /** The stored object may be in any branch that it seems to match, so the result must be valid whichever that is. */
  #byWriteOnly(union: Union, meant: Node[], matching: Node[], { value, stored }: Changed): RawIssue[] {
    const names = Object.keys(value).filter((name) => this.#holdsRedacted(value[name]));
    if (names.length === 0) return [];
    const had = stored ? meant.filter((branch) => this.matcher.mayMatch(branch, stored)) : [];
    const follows = (branch: Node, from: Node) => names.every((name) => asksNoMore(branch, from, name));
    const mayOverlap = (branch: Node) =>
      !had.includes(branch) || matching.some((other) => other !== branch && follows(other, branch));
    if (union.step.exclusive && matching.length > 1 && matching.some(mayOverlap)) {
      return this.schema.overlapOf(union, value, { context: this.context });
    }
    const lost = had.length > 1 && had.find((branch) => !matching.some((other) => follows(other, branch)));
    return lost ? this.#issuesBy(lost, value, this.schema.maxIssues + 1) : [];
  }

  #issuesBy(branch: Node, value: JsonObject, maxIssues: number): RawIssue[] {
    return this.schema.issuesOf(value, 'mayPass', { context: this.context, maxIssues }, branch);
  }

  #holdsRedacted(value: unknown): boolean {
    if (!isContainer(value)) return isRedacted(value);
    return getOrCreate(this.#redactedHolders, value, () =>
      Object.values(value).some((child) => this.#holdsRedacted(child)),
    );
  }
}

const waived = new WeakMap<Node, string[]>();

/** The properties that a branch requires as it is written, and the plan does not. */
function waivedNames(branch: Node): string[] {
  return getOrCreate(waived, branch, () => {
    const kept = new Set(requiredNames(branch));
    const written = conjuncts(branch).flatMap(({ source }) => (Array.isArray(source.required) ? source.required : []));
    return written.filter((name) => !kept.has(name));
  });
}

/** Whether each rule that `branch` has for this property is one of `other`'s too. */
function asksNoMore(branch: Node, other: Node, name: string): boolean {
  const rulesOf = (node: Node) =>
    stepsOf(possibleNodes(node), 'properties').flatMap((step) => nodesForProperty(step, name));
  const known = rulesOf(other);
  return rulesOf(branch).every(
    (rule) => rule.steps.length === 0 || known.some(({ source }) => equal(source, rule.source)),
  );
}
