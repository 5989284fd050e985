import { childOf } from '../../json/pointer.js';
import type { Keyword, Subschema } from '../dialects/dialect.js';
import type { Node } from '../plan/node.js';
import { flag, list, record } from './operands.js';

/** Lowers to a chain of conditions, built from the last case backwards. */
export const switchCases: Keyword = {
  holds: (operand) =>
    Array.isArray(operand)
      ? operand.flatMap((entry, index) =>
          ['if', 'then'].map((name): Subschema => [[index, name], childOf(entry, name)]),
        )
      : [],
  lower(operand, site) {
    let following: Node | undefined;
    for (const [index, entry] of [...list(operand, site).entries()].reverse()) {
      const {
        if: question,
        then: outcome,
        continue: goesOn = false,
      } = record(entry, ['if', 'then', 'continue'], site, index);
      if (outcome === undefined) site.expect('a case with "then"', index);
      let then = site.child(outcome, index, 'then');
      if (flag(goesOn, site, index, 'continue') && following) {
        then = site.group({ kind: 'all', node: then }, { kind: 'all', node: following });
      } else if (question === undefined && following) {
        site.ignore('No case after one without "if" is reached. Add "continue": true, or move it last.', index + 1);
      }
      following =
        question === undefined
          ? then
          : site.group({ kind: 'condition', when: site.question(question, index, 'if'), then, otherwise: following });
    }
    if (following) site.add({ kind: 'all', node: following });
  },
};
