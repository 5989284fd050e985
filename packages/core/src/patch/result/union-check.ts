import { equal } from '../../json/equality.js';
import { getOrCreate } from '../../json/get-or-create.js';
import { pointerOf, type Token, tokensOf } from '../../json/pointer.js';
import { isContainer, type JsonObject, ownProperty } from '../../json/value.js';
import type { ApplicableSchemas } from '../../schema/analysis/applicable.js';
import { Feature, reachableFrom, reaches } from '../../schema/analysis/features.js';
import { requiredNames } from '../../schema/analysis/static.js';
import { conjuncts, possibleNodes, stepsOf } from '../../schema/analysis/walk.js';
import type { RawIssue } from '../../schema/issue.js';
import type { StepOf } from '../../schema/plan/node.js';
import { type Node, nodesForProperty } from '../../schema/plan/node.js';
import { meantBranches, narrow, type Union } from '../schema/branches.js';
import { isRedacted } from '../schema/redacted-plan.js';
import type { PatchedView } from './patched-view.js';

/** An object that a patch has changed or put at `path`. `stored` is what it was, if it was changed in place. */
interface Changed {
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
  readonly #path: Token[] = [];

  constructor(
    private readonly patched: PatchedView,
    private readonly context: unknown,
  ) {}

  /** The issues of the first object that breaks its own branch. A Standard Schema validates the real values instead. */
  run(): RawIssue[] {
    const { schema, view, document } = this.patched;
    if (schema.standardSchema || (view.redactions.size === 0 && !waivesAnyName(schema.root))) return [];
    return this.#visit(document.root, schema.applicable) ?? [];
  }

  #visit(value: unknown, given: ApplicableSchemas): RawIssue[] | undefined {
    const { view, matcher } = this.patched;
    if (!isContainer(value) || !(given.features & Feature.branching) || view.schemasOf(value)) return undefined;
    const applicable = narrow(given, value, matcher);
    const names = Array.isArray(value) ? undefined : Object.keys(value);
    let issues = names && this.#issuesAt(value as JsonObject, applicable);
    for (let i = 0; !issues && i < (names ?? (value as unknown[])).length; i++) {
      const token = names ? names[i] : i;
      this.#path.push(token);
      issues = this.#visit((value as Record<Token, unknown>)[token], applicable.child(token));
      this.#path.pop();
    }
    return issues;
  }

  #issuesAt(value: JsonObject, applicable: ApplicableSchemas): RawIssue[] | undefined {
    const { view, document } = this.patched;
    const { unions, waivesNames } = getOrCreate(unionsBySchemas, applicable, unionsOf);
    if (unions.length === 0 || !(waivesNames || this.#holdsRedacted(value))) return undefined;
    const origin = document.originOf(value);
    const changed = {
      value,
      stored: view.schemasOf(origin) ? (origin as JsonObject) : undefined,
      path: this.#path,
    };
    const issues = unions.flatMap((union) => this.#issuesOf(union, changed));
    return issues.length > 0 ? issues : undefined;
  }

  #issuesOf(union: Union, changed: Changed): RawIssue[] {
    const { value, path } = changed;
    const matching = this.patched.matcher.branchesOf(union.step, value);
    // If no branch matches, `findNewIssues` reports that.
    if (matching.length === 0) return [];
    if (matching.some((branch) => isWhole(branch, value)) && !this.#holdsRedacted(value)) return [];
    const meant = meantBranches(union.step, value);
    if (meant.length < 2) return [];
    const issues = this.#byReadOnly(meant, matching, changed);
    return (issues.length > 0 ? issues : this.#byWriteOnly(union, meant, matching, changed)).map((issue) => ({
      ...issue,
      pointer: pointerOf(path) + issue.pointer,
    }));
  }

  /** An object that was stored, or has the read-only properties of a stored one, is not new and must have them all. */
  #byReadOnly(meant: readonly Node[], matching: readonly Node[], { value, stored, path }: Changed): RawIssue[] {
    const whole = meant.filter((branch) => isWhole(branch, value));
    if (matching.some((branch) => whole.includes(branch))) return [];
    const own =
      whole.find((branch) => stored && this.patched.matcher.mayMatch(branch, stored)) ??
      whole.find((branch) => waivedNames(branch).length > 0);
    if (!own) return [];
    const keyOf = ({ pointer, schemaPointer }: RawIssue) => JSON.stringify([pointer, schemaPointer]);
    const had = new Set(stored && this.#issuesBy(own, stored, Infinity).map(keyOf));
    const isLeftAlone = ({ pointer }: RawIssue) =>
      this.patched.changes.formerPointer([...path, ...(tokensOf(pointer) ?? [])]) !== undefined;
    return this.#issuesBy(own, value, had.size + this.patched.schema.maxIssues + 1).filter(
      (issue) => !(had.has(keyOf(issue)) && isLeftAlone(issue)),
    );
  }

  /** The stored object may be in any branch that it seems to match, so the result must be valid whichever that is. */
  #byWriteOnly(
    union: Union,
    meant: readonly Node[],
    matching: readonly Node[],
    { value, stored }: Changed,
  ): RawIssue[] {
    const names = Object.keys(value).filter((name) => this.#holdsRedacted(value[name]));
    if (names.length === 0) return [];
    const had = stored ? meant.filter((branch) => this.patched.matcher.mayMatch(branch, stored)) : [];
    const follows = (branch: Node, from: Node) => names.every((name) => asksNoMore(branch, from, name));
    const mayOverlap = (branch: Node) =>
      !had.includes(branch) || matching.some((other) => other !== branch && follows(other, branch));
    if (union.step.exclusive && matching.length > 1 && matching.some(mayOverlap)) {
      return this.patched.schema.overlapOf(union, value, { context: this.context });
    }
    const lost = had.length > 1 && had.find((branch) => !matching.some((other) => follows(other, branch)));
    return lost ? this.#issuesBy(lost, value, this.patched.schema.maxIssues + 1) : [];
  }

  #issuesBy(branch: Node, value: JsonObject, maxIssues: number): RawIssue[] {
    return this.patched.schema.issuesOf(value, 'mayPass', { context: this.context, maxIssues }, branch);
  }

  #holdsRedacted(value: unknown): boolean {
    if (!isContainer(value)) return isRedacted(value);
    if (this.patched.view.redactions.size === 0) return false;
    const children = Object.values(value);
    // Only a container of containers is worth remembering, and most are none.
    if (!children.some(isContainer)) return children.some(isRedacted);
    return getOrCreate(this.#redactedHolders, value, () => children.some((child) => this.#holdsRedacted(child)));
  }
}

const unionsBySchemas = new WeakMap<ApplicableSchemas, ReturnType<typeof unionsOf>>();

/** Those whose branches can be told apart without the rest of the resource. */
function unionsOf({ nodes }: ApplicableSchemas): { unions: Union[]; waivesNames: boolean } {
  const unions = nodes
    .flatMap((node) => stepsOf([node], 'union').map((step) => ({ pointer: node.pointer, step })))
    .filter(({ step }) => !step.branches.some((branch) => reaches(branch, Feature.dataReference)));
  return { unions, waivesNames: unions.some(({ step }) => waivesNameIn(step)) };
}

const waivingRoots = new WeakMap<Node, boolean>();

function waivesAnyName(root: Node): boolean {
  return getOrCreate(waivingRoots, root, () => stepsOf(reachableFrom(root), 'union').some(waivesNameIn));
}

function waivesNameIn({ branches }: StepOf<'union'>): boolean {
  return branches.some((branch) => waivedNames(branch).length > 0);
}

function isWhole(branch: Node, object: JsonObject): boolean {
  return waivedNames(branch).every((name) => ownProperty(object, name) !== undefined);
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
