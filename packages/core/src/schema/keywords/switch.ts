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
  lower(operand, context) {
    let following: Node | undefined;
    for (const [index, entry] of [...list(operand, context).entries()].reverse()) {
      const {
        if: question,
        then: consequence,
        continue: goesOn = false,
      } = record(entry, ['if', 'then', 'continue'], context, index);
      if (consequence === undefined) context.expect('a case with "then"', index);
      let then = context.child(consequence, index, 'then');
      if (flag(goesOn, context, index, 'continue') && following) {
        then = context.group({ kind: 'all', node: then }, { kind: 'all', node: following });
      } else if (question === undefined && following) {
        context.ignore('No case after one without "if" is reached. Add "continue": true, or move it last.', index + 1);
      }
      following =
        question === undefined
          ? then
          : context.group({
              kind: 'condition',
              when: context.question(question, index, 'if'),
              then,
              otherwise: following,
            });
    }
    if (following) context.add({ kind: 'all', node: following });
  },
};
