import { nearestName } from '../../json/spelling.js';
import { isObject, Kind, ownProperty } from '../../json/value.js';
import type { Keyword } from '../dialects/dialect.js';
import type { KeywordContext } from '../lowering/keyword-context.js';
import { createNode, type Node, type StepBody } from '../plan/node.js';
import { KINDS_BY_TYPE } from '../plan/type-names.js';
import { flag } from './operands.js';

export const type: Keyword = {
  lower(operand, site) {
    site.add(typeStep(operand, site, (entry) => site.fail(describeUnknownType(entry, site))));
  },
};

/** Draft-02 and -03: an entry may be a schema or `any`. */
export const typeOrSchemas: Keyword = {
  holds: 'schemas',
  lower: (operand, site) => site.add(typeStep(operand, site, oldEntry(site, Kind.any, site.child))),
};

export const disallow: Keyword = {
  holds: 'schemas',
  lower(operand, site) {
    if (Array.isArray(operand) && operand.length === 0) return;
    site.add({ kind: 'not', node: site.group(typeStep(operand, site, oldEntry(site, 0, site.question))) });
  },
};

/**
 * OpenAPI 3.0.3 lets `nullable` widen `type` and nothing else. With no `type` that would leave it meaningless, and
 * documents write it beside `oneOf`, `allOf` or `enum` to let null pass them, so there it does.
 */
export const nullable: Keyword = {
  lower(operand, site) {
    if (!flag(operand, site) || site.schema.type !== undefined) return;
    // Twice, to come after whatever else adds to this node late.
    site.later(() => site.later(() => letNullPass(site)));
  },
};

function letNullPass(site: KeywordContext): void {
  const { node } = site;
  if (node.steps.length === 0) return;
  const branches = [site.group({ kind: 'type', kinds: Kind.null }), createNode(node.pointer, node.steps)];
  node.steps = [site.step({ kind: 'union', exclusive: false, branches })];
}

type OtherEntry = (entry: unknown, tokens: number[]) => number | Node;

function typeStep(operand: unknown, site: KeywordContext, other: OtherEntry): StepBody {
  const listed = Array.isArray(operand);
  if (listed && operand.length === 0) site.expect('a type name, or a list of one or more');
  let kinds = site.keyword === 'type' && site.sibling('nullable') === true ? Kind.null : 0;
  const branches: Node[] = [];
  for (const [index, entry] of (listed ? operand : [operand]).entries()) {
    const meaning = KINDS_BY_TYPE.get(entry) ?? customType(entry, site) ?? other(entry, listed ? [index] : []);
    if (typeof meaning === 'number') kinds |= meaning;
    else branches.push(meaning);
  }
  if (branches.length === 0) return { kind: 'type', kinds };
  if (kinds) branches.push(site.group({ kind: 'type', kinds }));
  return branches.length === 1 ? { kind: 'all', node: branches[0] } : { kind: 'union', exclusive: false, branches };
}

function customType(name: unknown, { options, lowering, scope }: KeywordContext): Node | undefined {
  const schema = typeof name === 'string' && options.types ? ownProperty(options.types, name) : undefined;
  if (schema === undefined) return undefined;
  const location = lowering.once(`type ${name}`, () => lowering.registry.open(schema, '', `type:${name}#`));
  return lowering.nodeAt(location, scope);
}

/** These drafts let a validator pass over a type name that it does not know. */
function oldEntry(site: KeywordContext, unknownMeans: number, lower: KeywordContext['child']): OtherEntry {
  return (entry, tokens) => {
    if (isObject(entry)) return lower.call(site, entry, ...tokens);
    if (entry === 'any') return Kind.any;
    if (typeof entry !== 'string') return site.expect('a type name or a schema', ...tokens);
    site.ignore(describeUnknownType(entry, site), ...tokens);
    return unknownMeans;
  };
}

function describeUnknownType(entry: unknown, site: KeywordContext): string {
  if (isObject(entry)) return '"type" takes type names. Only draft-03 and -02 allow schemas there: use "anyOf".';
  if (typeof entry !== 'string')
    return `"type" must be a type name or a list of them${entry === null ? ': write "null" in quotes' : ''}.`;
  const known = [...KINDS_BY_TYPE.keys(), ...Object.keys(site.options.types ?? {})];
  const near = nearestName(entry, known) ?? known.find((name) => entry !== '' && name.startsWith(entry));
  return `Unknown type ${JSON.stringify(entry)}. ${near ? `Did you mean "${near}"?` : `The types are ${known.join(', ')}.`}`;
}
