import { childrenOf, isAnchored, isNarrowSet, type Term } from './term.js';

/** How many paths the native engine may try for each character of a text, on average, in the worst case. */
export const PATHS_A_CHARACTER = 512;

const FEW_WAYS = 256;
const FEW_STEPS = 1024;

/** What a backtracking engine can do in a term, whatever the characters. */
interface BacktrackingCost {
  /** The ways through it, less those that differ only in how often a loop went round. */
  ways: number;
  /** The most loops on one way. Each multiplies the work by the length of the text. */
  loops: number;
  /** The most characters on one way, with each loop gone round once. */
  steps: number;
  /** The characters written in it. */
  size: number;
}

const ONE_CHARACTER: BacktrackingCost = { ways: 1, loops: 0, steps: 1, size: 1 };

/**
 * Up to which length a pattern is cheap by its form alone, which spares most patterns and texts the count of paths.
 * The search for a start is one more loop, and a single loop is linear.
 */
export function plainSafeLengthOf(term: Term): number {
  const choices = costOf(term);
  if (!isSmall(choices)) return -1;
  const loops = choices.loops + (isAnchored(term) ? 0 : 1);
  return loops <= 1 ? Infinity : Math.floor((PATHS_A_CHARACTER / choices.ways) ** (1 / (loops - 1)));
}

/** Whether the cost of a term is small and doesn't depend on the text. */
export function isBounded(term: Term): boolean {
  const choices = costOf(term);
  return isSmall(choices) && choices.loops === 0;
}

/**
 * V8 keeps a stack entry for each round of a long repetition, and runs out on megabytes. It keeps none where a round is
 * one UTF-16 unit and rounds need no counting.
 */
export function keepsStackFlat(term: Term): boolean {
  if (term.kind !== 'repeat' || term.max <= FEW_STEPS) return childrenOf(term).every(keepsStackFlat);
  return isNarrowSet(term.body) && term.min <= 1 && term.max === Infinity;
}

/** A long list of words has many ways, but no more than any engine has to try. */
function isSmall({ ways, loops, steps, size }: BacktrackingCost): boolean {
  return loops < Infinity && ways <= Math.max(FEW_WAYS, size) && steps <= FEW_STEPS;
}

function costOf(term: Term): BacktrackingCost {
  if (term.kind === 'reference') return { ways: 1, loops: Infinity, steps: 1, size: 1 };
  if (term.kind === 'set') return ONE_CHARACTER;
  if (term.kind === 'repeat') return repeatCost(costOf(term.body), term.min, term.max);
  const isChoice = term.kind === 'choice';
  const all = { ways: isChoice ? 0 : 1, loops: 0, steps: 0, size: 0 };
  for (const child of childrenOf(term)) {
    const { ways, loops, steps, size } = costOf(child);
    all.size += size;
    all.ways = isChoice ? all.ways + ways : all.ways * ways;
    all.loops = isChoice ? Math.max(all.loops, loops) : all.loops + loops;
    all.steps = isChoice ? Math.max(all.steps, steps) : all.steps + steps;
  }
  return all;
}

function repeatCost({ ways, loops, steps, size }: BacktrackingCost, min: number, max: number): BacktrackingCost {
  const longest = Math.max(steps, 1);
  if (max < Infinity) return { ways: (max - min + 1) * ways ** max, loops: loops * max, steps: longest * max, size };
  return { ways, loops: ways > 1 || loops > 0 ? Infinity : 1, steps: longest * (min + 1), size };
}
