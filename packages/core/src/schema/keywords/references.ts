import type { Keyword } from '../dialects/dialect.js';
import { splitFragment } from '../references/uri.js';
import { keywordsNotInherited } from './inheritance.js';
import { entries, flag, text } from './operands.js';

/** `$id`, `$schema` and the anchors, which the registry has read by now. */
export const identifier: Keyword = { annotates: true, lower: (operand, context) => void text(operand, context) };

export const recursiveAnchor: Keyword = { annotates: true, lower: (operand, context) => void flag(operand, context) };

export const definitions: Keyword = {
  holds: 'map',
  annotates: true,
  lower(operand, context) {
    // Definitions are lowered even where nothing refers to them, so that their mistakes are reported.
    for (const [name, schema] of entries(operand, context)) context.child(schema, name);
  },
};

export const ref: Keyword = {
  lower(operand, context) {
    const target = context.resolve(text(operand, context));
    const omitted = keywordsNotInherited(target, context);
    context.add({ kind: 'all', node: context.lowering.nodeAt(target, context.scope, omitted) });
  },
};

/** `$dynamicRef` and `$recursiveRef`: the outermost anchor of that name wins, if the plain target is one too. */
export const dynamicRef: Keyword = {
  lower(operand, context) {
    const reference = text(operand, context);
    const plain = context.resolve(reference);
    const name = splitFragment(reference)[1];
    const isDynamic = plain.resource.dynamicAnchors.get(name)?.pointer === plain.pointer;
    const target = (isDynamic && context.scope.anchors.get(name)) || plain;
    context.add({ kind: 'all', node: context.lowering.nodeAt(target, context.scope) });
  },
};
