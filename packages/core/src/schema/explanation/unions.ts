import { equal } from '../../json/equality.js';
import { getOrCreate } from '../../json/get-or-create.js';
import type { Token } from '../../json/pointer.js';
import { copyOf, isObject, ownProperty, propertyNames } from '../../json/value.js';
import type { Discriminator } from '../analysis/discriminators.js';
import { constantsOf, itemOf, kindsOf, propertyOf, requiredNames } from '../analysis/static.js';
import { evaluatingSteps, targetOf } from '../analysis/walk.js';
import { isNever, isSynthetic, longestPrefix, type Node, nodesOf, someOf } from '../plan/node.js';
import { typeNames } from '../plan/type-names.js';
import { chooseBranch, missingTag } from './branch-choice.js';
import { branchNames } from './branch-names.js';
import type { CaseOf, Explainer } from './explainer.js';

type UnionCase = CaseOf<'union'>;

/** Reports only the branch that the sender meant. */
export function explainUnion(at: UnionCase, explainer: Explainer): void {
  const { step, location } = at;
  const matching = step.branches.filter((branch) => explainer.run.passes(branch, location.value, location));
  if (matching.length > 1 && step.exclusive) explainOverlap(matching, at, explainer);
  if (matching.length > 0) return;
  const { branches, badTag } = chooseBranch(step, location.value);
  const listed = step.branches.filter((branch) => constantsOf(branch));
  if (badTag) explainTag(badTag, at, explainer);
  else if (branches.length === 0 && listed.length < step.branches.length) explainKind(at, explainer);
  else if (branches.length !== 1 || listed.length === step.branches.length) explainTie(branches, listed, at, explainer);
  else explainer.explain(branches[0], location);
}

function explainOverlap(matching: readonly Node[], at: UnionCase, explainer: Explainer): void {
  const tag = missingTag(at.step, matching, at.location.value);
  if (tag) explainTag(tag, at, explainer);
  else explainer.issue(at, 'oneOf', { matches: branchNames(matching) });
}

function explainKind(at: UnionCase, explainer: Explainer): void {
  const kinds = at.step.branches.reduce((all, branch) => all | kindsOf(branch), 0);
  explainer.issue(at, 'type', { expected: typeNames(kinds) });
}

function explainTag({ name, byValue }: Discriminator, at: UnionCase, explainer: Explainer): void {
  const code = ownProperty(at.location.value as object, name) === undefined ? 'required' : 'enum';
  explainer.issue(at, code, { allowed: [...byValue.keys()] }, [name]);
}

function explainTie(branches: readonly Node[], listed: Node[], at: UnionCase, explainer: Explainer): void {
  const allowed = constantsOf(someOf(listed)) ?? [];
  const isListed = allowed.some((value) => equal(value, at.location.value));
  if (!isListed && branches.every((branch) => listed.includes(branch)))
    explainer.issue(at, 'enum', { allowed: copyOf(allowed) });
  else if (branches.every((branch) => isAlike(branch, branches[0]))) explainer.explain(branches[0], at.location);
  else if (!explainShared(branches, at, explainer)) {
    explainer.issue(at, at.step.exclusive ? 'oneOf' : 'anyOf', { alternatives: branchNames(branches) });
  }
}

/** What is wrong whichever of the branches was meant. False where nothing is. */
function explainShared(branches: readonly Node[], at: UnionCase, explainer: Explainer): boolean {
  const { value } = at.location;
  const tied = someOf(branches);
  let found = false;
  const check = (node: Node, child: unknown, key: Token) => {
    if (isNever(node) && typeof key === 'string' && node.pointer.endsWith('/additionalProperties')) {
      explainer.issue(at, 'additionalProperties', {}, [key]);
      found = true;
    } else if (explainer.checkChild(node, child, key, at.location)) found = true;
  };
  if (Array.isArray(value)) {
    const rest = itemOf(tied, Infinity);
    const tupleLength = longestPrefix(evaluatingSteps(tied));
    for (let i = 0; i < value.length && !(found && explainer.report.full); i++)
      check(i < tupleLength ? itemOf(tied, i) : rest, value[i], i);
  }
  if (!isObject(value)) return found;
  const missing = [...requiredNames(tied)].filter((name) => ownProperty(value, name) === undefined);
  for (const name of missing) explainer.issue(at, 'required', {}, [name]);
  for (const name of propertyNames(value)) check(propertyOf(tied, name), value[name], name);
  return found || missing.length > 0;
}

const targets = new WeakMap<Node, Node>();

/** The same rules, written twice or reached by two references. */
function isAlike(one: Node, other: Node): boolean {
  const [a, b] = [one, other].map((node) => getOrCreate(targets, node, targetOf));
  return (
    a === b ||
    (!isSynthetic(a) &&
      !isSynthetic(b) &&
      a.steps.every((step) => nodesOf(step).length === 0) &&
      equal(a.source, b.source))
  );
}
