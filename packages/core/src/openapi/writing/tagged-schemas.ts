import { conjuncts } from '../../schema/analysis/walk.js';
import { ANYTHING, type Node, type StepOf } from '../../schema/plan/node.js';

/** The schemas that a compiled `discriminator` chooses among, each with its tags, if it has any. `base` is its own. */
export function taggedSchemas(union: StepOf<'union'>, base: string): [tags: readonly unknown[], pointer: string][] {
  const inherits = union.keyword === 'discriminator';
  return union.branches.flatMap((branch, index) => {
    // The compiler wraps each branch in a check on its tag.
    const inner = appliedBy(branch, 'discriminator');
    if (inherits && !inner) return [[[], branch.pointer]];
    const named = inherits ? inner : inner && appliedBy(inner, '$ref');
    const tags = union.tagsByBranch?.[index];
    return named && tags?.length ? [[tags, named === ANYTHING ? base : named.pointer]] : [];
  });
}

/** The branches that are written in place, and that a mapping can name with no change of result, with their tags. */
export function inlineBranches(union: StepOf<'union'>): [tags: string[], pointer: string][] {
  if (union.keyword === 'discriminator') return [];
  const tags = union.branches.map((_, index) => (union.tagsByBranch?.[index] ?? []).map(String));
  const counts = new Map<string, number>();
  for (const tag of tags.flat()) counts.set(tag, (counts.get(tag) ?? 0) + 1);
  return union.branches.flatMap((branch, index) => {
    const inner = appliedBy(branch, 'discriminator');
    if (!inner || appliedBy(inner, '$ref') || tags[index].some((tag) => counts.get(tag) !== 1)) return [];
    // As a component, a schema that extends one with a discriminator would become its subtype.
    const isSubtype = conjuncts(inner).some((node) => node !== inner && node.source.discriminator !== undefined);
    return isSubtype ? [] : [[tags[index], inner.pointer]];
  });
}

function appliedBy({ steps }: Node, keyword: string): Node | undefined {
  return steps.flatMap((step) => (step.kind === 'all' && step.keyword === keyword ? step.node : []))[0];
}
