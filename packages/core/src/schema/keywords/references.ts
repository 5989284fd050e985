import type { Keyword } from '../dialects/dialect.js';
import { splitFragment } from '../references/uri.js';
import { keywordsNotInherited } from './inheritance.js';
import { entries, flag, text } from './operands.js';

/** `$id`, `$schema` and the anchors. The library has read them by now. */
export const identifier: Keyword = { annotates: true, lower: (operand, site) => void text(operand, site) };

export const recursiveAnchor: Keyword = { annotates: true, lower: (operand, site) => void flag(operand, site) };

export const definitions: Keyword = {
  holds: 'map',
  annotates: true,
  lower(operand, site) {
    // Lowered for their mistakes, even where nothing refers to them.
    for (const [name, schema] of entries(operand, site)) site.child(schema, name);
  },
};

export const ref: Keyword = {
  lower(operand, site) {
    const target = site.resolve(text(operand, site));
    site.add({ kind: 'all', node: site.lowering.nodeAt(target, site.scope, keywordsNotInherited(target, site)) });
  },
};

/** `$dynamicRef` and `$recursiveRef`: the outermost anchor of that name wins, if the plain target is one too. */
export const dynamicRef: Keyword = {
  lower(operand, site) {
    const reference = text(operand, site);
    const plain = site.resolve(reference);
    const name = splitFragment(reference)[1];
    const isDynamic = plain.resource.dynamicAnchors.get(name)?.pointer === plain.pointer;
    const target = (isDynamic && site.scope.anchors.get(name)) || plain;
    site.add({ kind: 'all', node: site.lowering.nodeAt(target, site.scope) });
  },
};
