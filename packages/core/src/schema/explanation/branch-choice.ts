import { exactKindOf } from '../../json/bigints.js';
import { getOrCreate } from '../../json/get-or-create.js';
import { isContainer, isObject, type JsonObject, Kind, kindOf, ownProperty, propertyNames } from '../../json/value.js';
import { type Discriminator, discriminatorsOf, partitions } from '../analysis/discriminators.js';
import { constantsOf, itemOf, kindsOf, propertyOf } from '../analysis/static.js';
import { declaredNames, possibleNodes, stepsOf } from '../analysis/walk.js';
import type { Node, StepOf } from '../plan/node.js';

/** The branches that a sender may have meant, or the tag that fits none. No branches: the kind fits none. */
export interface BranchGuess {
  branches: readonly Node[];
  badTag?: Discriminator;
}

/** Narrows a failed union by the value's kind, then by tags, then by the properties present. */
export function chooseBranch(union: StepOf<'union'>, value: unknown): BranchGuess {
  const kind = exactKindOf(value) & Kind.numeric ? Kind.numeric : kindOf(value);
  const ofKind = candidatesFor(union, kind);
  if (!isObject(value))
    return {
      branches: Array.isArray(value) ? best(ofKind.branches, (node) => fit(node, value, DEPTH)) : ofKind.branches,
    };
  let candidates = ofKind;
  for (let tag = usableTag(candidates, value); tag; tag = usableTag(candidates, value)) {
    const given = ownProperty(value, tag.name);
    const listing = tag.byValue.get(given);
    const branches = given === undefined ? tag.optional : (listing ?? tag.open);
    if (branches.length === 0) return { branches: candidates.branches, badTag: tag };
    candidates = getOrCreate(narrowed, branches, () => candidatesOf(branches, kind));
  }
  const byProperties = best(candidates.branches, (branch) => propertiesKnown(branch, value));
  return { branches: best(byProperties, (branch) => fit(branch, value, DEPTH)) };
}

/** The tag whose absence lets all these branches of a `oneOf` match. */
export function missingTag(
  union: StepOf<'union'>,
  matching: readonly Node[],
  value: unknown,
): Discriminator | undefined {
  if (!isObject(value)) return undefined;
  return candidatesFor(union, Kind.object).tags.find(
    ({ name, open, byValue }) =>
      ownProperty(value, name) === undefined &&
      open.length === 0 &&
      [...byValue.values()].every((listing) => listing.filter((branch) => matching.includes(branch)).length < 2),
  );
}

interface Candidates {
  branches: readonly Node[];
  tags: Discriminator[];
}

const byKind = new WeakMap<object, Map<number, Candidates>>();
const narrowed = new WeakMap<readonly Node[], Candidates>();
const knownNames = new WeakMap<Node, ReadonlySet<string>>();

function candidatesFor(union: StepOf<'union'>, kind: number): Candidates {
  const known = getOrCreate(byKind, union, () => new Map<number, Candidates>());
  return getOrCreate(known, kind, () => candidatesOf(union.branches, kind, union.tag));
}

function candidatesOf(all: readonly Node[], kind: number, declaredTag?: string): Candidates {
  const branches = all.filter((branch) => kindsOf(branch) & kind);
  const tags =
    kind === Kind.object ? discriminatorsOf(branches).filter((tag) => tag.name === declaredTag || partitions(tag)) : [];
  return { branches, tags: tags.sort((a, b) => +(b.name === declaredTag) - +(a.name === declaredTag)) };
}

/** The first tag that rules some branch out: one that was sent, or else one whose absence does. */
function usableTag({ branches, tags }: Candidates, object: JsonObject): Discriminator | undefined {
  const narrows = (tag: Discriminator) =>
    (tag.byValue.get(ownProperty(object, tag.name)) ?? tag.open).length < branches.length;
  const sent = tags.find((tag) => ownProperty(object, tag.name) !== undefined && narrows(tag));
  return sent ?? tags.find((tag) => ownProperty(object, tag.name) === undefined && tag.optional.length === 0);
}

function best(branches: readonly Node[], score: (branch: Node) => number): readonly Node[] {
  if (branches.length < 2) return branches;
  const scores = branches.map(score);
  const top = scores.reduce((a, b) => Math.max(a, b));
  return branches.filter((_, index) => scores[index] === top);
}

function namesIn(node: Node): ReadonlySet<string> {
  return getOrCreate(knownNames, node, () => {
    const required = stepsOf(possibleNodes(node), 'required').flatMap(({ names }) => names);
    return new Set([...declaredNames(node).filter((name) => kindsOf(propertyOf(node, name))), ...required]);
  });
}

/** One for each property present that the branch knows, and one more where it names that very value. */
function propertiesKnown(branch: Node, object: JsonObject): number {
  let score = 0;
  for (const name of namesIn(branch)) {
    const property = ownProperty(object, name);
    if (property === undefined) continue;
    const constants = constantsOf(propertyOf(branch, name));
    score += constants?.length === 1 && constants[0] === property ? 2 : 1;
  }
  return score;
}

/** The comparison is bounded, so that choosing costs the same however large the value is. */
const DEPTH = 3;
const BREADTH = 12;

/** How well the kinds, constants and names in a value agree with a node. */
function fit(node: Node, value: unknown, depth: number): number {
  if (node.steps.length === 0) return 0;
  if (!(kindsOf(node) & exactKindOf(value))) return -1;
  if (!isContainer(value)) return constantsOf(node)?.includes(value) ? 2 : 1;
  if (depth === 0) return 1;
  const scores = Array.isArray(value)
    ? value.slice(0, BREADTH).map((item, index) => fit(itemOf(node, index), item, depth - 1))
    : propertyNames(value as JsonObject)
        .slice(0, BREADTH)
        .map((name) => fit(propertyOf(node, name), ownProperty(value, name), depth - 1));
  return scores.reduce((sum, score) => sum + score, 1);
}
