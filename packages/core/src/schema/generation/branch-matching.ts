import type { BranchSet, MatchBranches } from '../evaluation/branch-matching.js';
import type { Evaluator } from '../evaluation/evaluator.js';
import type { Node } from '../plan/node.js';
import { js } from './code.js';
import { PARAMETER, Writer } from './writer.js';
/** One function tries every branch, where a call for each would cost more than most of the checks. */
export function generateMatching(
  tests: readonly Node[],
  indexes: readonly number[],
  empty: BranchSet,
  run: Evaluator,
): MatchBranches {
  const writer = new Writer(run);
  const attempts = indexes.map((index) =>
    writer.when(
      tests[index],
      { ...PARAMETER },
      js`set=set.with(${writer.constant(index)});if(firstOnly)return set.branches;`,
    ),
  );
  return writer.evaluate(
    js`return(function match(value,location,firstOnly){let set=${writer.constant(empty)};${attempts}return set.branches;});`,
  );
}
