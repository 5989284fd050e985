import { isObject, Kind } from '../../json/value.js';
import { conjuncts } from '../analysis/walk.js';
import type { Keyword } from '../dialects/dialect.js';
import type { KeywordContext } from '../lowering/keyword-context.js';
import type { Node } from '../plan/node.js';
import { entries, names } from './operands.js';

function addWhenPresent(trigger: string, then: Node, site: KeywordContext): void {
  const when = site.group({ kind: 'type', kinds: Kind.object }, { kind: 'required', names: [trigger] });
  site.add({ kind: 'condition', when, then });
}

function dependent(consequence: (entry: unknown, trigger: string, site: KeywordContext) => Node): Keyword {
  return {
    holds: 'map',
    appliesTo: Kind.object,
    lower(operand, site) {
      for (const [trigger, entry] of entries(operand, site))
        addWhenPresent(trigger, consequence(entry, trigger, site), site);
    },
  };
}

function requirement(entry: unknown, trigger: string, site: KeywordContext): Node {
  return site.group({ kind: 'required', names: names(entry, site, trigger), trigger });
}

export const dependentRequired = dependent(requirement);

export const dependentSchemas = dependent((entry, trigger, site) => site.child(entry, trigger));

/** Either of the two, or in draft-03 a single name. Later drafts dropped it, but it keeps its meaning there. */
export const dependencies = dependent((entry, trigger, site) => {
  if (typeof entry === 'string' && site.dialect.name === 'draft-03') return requirement([entry], trigger, site);
  return Array.isArray(entry) || typeof entry === 'string'
    ? requirement(entry, trigger, site)
    : site.child(entry, trigger);
});

/** Draft-02: a property names a sibling that it needs, or a schema for its parent. The parent reads it. */
export const requires: Keyword = {
  holds: 'schemas',
  annotates: true,
  lower(operand, site) {
    if (typeof operand !== 'string' && !isObject(operand)) site.expect('a member name or a schema');
    site.annotate({ requires: typeof operand === 'string' ? operand : site.child(operand) });
  },
};

export function lowerRequires(named: ReadonlyMap<string, Node>, site: KeywordContext): void {
  for (const [trigger, property] of named) {
    for (const { annotations } of conjuncts(property)) {
      const needed = annotations?.requires;
      if (needed)
        addWhenPresent(trigger, typeof needed === 'string' ? requirement([needed], trigger, site) : needed, site);
    }
  }
}
