import { Kind } from '../../json/value.js';
import { possibleNodes } from '../../schema/analysis/walk.js';
import { isSynthetic, type Node } from '../../schema/plan/node.js';
import type { Subschema } from './subschema.js';
import type { SubschemaIndex } from './subschema-index.js';

/** With no `type` beside it, OpenAPI's `nullable` lets null pass whatever the other keywords say. */
export function letNullPass(at: Subschema): void {
  const { old, out, location } = at;
  if (location.dialect.name !== 'openapi-3.0' || old.nullable !== true || old.type !== undefined) return;
  const barriers = Object.keys(out).filter((name) => mayRefuseNull(name, at));
  if (barriers.length === 0) return;
  refuseInheritance(at);
  const only = barriers.length === 1 ? barriers[0] : undefined;
  if (only === 'enum' && Array.isArray(out.enum) && out.enumNames === undefined) {
    if (!out.enum.includes(null)) out.enum = [...out.enum, null];
    return;
  }
  const moved = barriers.includes('enum') && 'enumNames' in out ? [...barriers, 'enumNames'] : barriers;
  const rest = Object.fromEntries(moved.map((name) => [name, out[name]]));
  for (const name of moved) delete out[name];
  const isList = only === 'anyOf' || (only === 'allOf' && (rest.allOf as unknown[]).length === 1);
  out.anyOf = [...(isList ? (rest[only] as unknown[]) : [rest]), { type: 'null' }];
}

function mayRefuseNull(name: string, { rewriting }: Subschema): boolean {
  const keyword = rewriting.target.keywords.get(name);
  if (!keyword || keyword.annotates || /^(?:format|exclusiveM..imum)$/.test(name)) return false;
  return ((keyword.appliesTo ?? Kind.any) & Kind.null) !== 0;
}

/** A `discriminator` finds a family by the `allOf` at the top of each property, so that can't move into a union. */
function refuseInheritance(at: Subschema): void {
  const { index } = at.rewriting;
  const family = index.once('upgrade families', () => familiesIn(index));
  if (!family.has(at.location.pointer)) return;
  at.fail(
    '"nullable" without "type" can\'t be upgraded in a schema that inherits by "discriminator". Add "type".',
    'nullable',
  );
}

/** The pointers of the bases and subtypes of inheritance by `discriminator`. */
function familiesIn({ byPointer }: SubschemaIndex): Set<string> {
  const pointers = new Set<string>();
  for (const [base, { nodes }] of byPointer) {
    const [node] = nodes;
    if (node.source.discriminator === undefined) continue;
    // A subtype takes the rules of its base through a node that lacks the discriminator.
    const isBase = (other: Node) => other.pointer === base && !isSynthetic(other) && !nodes.has(other);
    for (const subtype of possibleNodes(node)) {
      if (subtype.source.allOf !== undefined && possibleNodes(subtype).some(isBase))
        pointers.add(base).add(subtype.pointer);
    }
  }
  return pointers;
}
