import { isObject, Kind } from '../../json/value.js';
import { conjuncts } from '../analysis/walk.js';
import type { Keyword } from '../dialects/dialect.js';
import type { KeywordContext } from '../lowering/keyword-context.js';
import type { Node } from '../plan/node.js';
import { entries, names } from './operands.js';

function addWhenPresent(trigger: string, then: Node, context: KeywordContext): void {
  const when = context.group({ kind: 'type', kinds: Kind.object }, { kind: 'required', names: [trigger] });
  context.add({ kind: 'condition', when, then });
}

function dependent(consequence: (entry: unknown, trigger: string, context: KeywordContext) => Node): Keyword {
  return {
    holds: 'map',
    appliesTo: Kind.object,
    lower(operand, context) {
      for (const [trigger, entry] of entries(operand, context))
        addWhenPresent(trigger, consequence(entry, trigger, context), context);
    },
  };
}

function requirement(entry: unknown, trigger: string, context: KeywordContext): Node {
  return context.group({ kind: 'required', names: names(entry, context, trigger), trigger });
}

export const dependentRequired = dependent(requirement);

export const dependentSchemas = dependent((entry, trigger, context) => context.child(entry, trigger));

/** Either of the two, or in draft-03 a single name. Later drafts dropped it, but it keeps its meaning there. */
export const dependencies = dependent((entry, trigger, context) => {
  if (typeof entry === 'string' && context.dialect.name === 'draft-03') return requirement([entry], trigger, context);
  return Array.isArray(entry) || typeof entry === 'string'
    ? requirement(entry, trigger, context)
    : context.child(entry, trigger);
});

/** Draft-02: a property names a sibling that it needs, or a schema for its parent. The parent reads it. */
export const requires: Keyword = {
  holds: 'schemas',
  annotates: true,
  lower(operand, context) {
    if (typeof operand !== 'string' && !isObject(operand)) context.expect('a member name or a schema');
    context.annotate({ requires: typeof operand === 'string' ? operand : context.child(operand) });
  },
};

export function lowerRequires(named: ReadonlyMap<string, Node>, context: KeywordContext): void {
  for (const [trigger, property] of named) {
    for (const { annotations } of conjuncts(property)) {
      const needed = annotations?.requires;
      if (needed)
        addWhenPresent(trigger, typeof needed === 'string' ? requirement([needed], trigger, context) : needed, context);
    }
  }
}
