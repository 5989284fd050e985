import { nearestName } from '../../json/spelling.js';
import { isObject, Kind, ownProperty } from '../../json/value.js';
import type { Keyword } from '../dialects/dialect.js';
import type { KeywordContext } from '../lowering/keyword-context.js';
import { createNode, type Node, type StepBody } from '../plan/node.js';
import { KINDS_BY_TYPE } from '../plan/type-names.js';
import { flag } from './operands.js';

export const type: Keyword = {
  lower(operand, context) {
    context.add(typeStep(operand, context, (entry) => context.fail(describeUnknownType(entry, context))));
  },
};

/** Draft-02 and -03: an entry may be a schema or `any`. */
export const typeOrSchemas: Keyword = {
  holds: 'schemas',
  lower: (operand, context) => context.add(typeStep(operand, context, oldEntry(context, Kind.any, context.child))),
};

export const disallow: Keyword = {
  holds: 'schemas',
  lower(operand, context) {
    if (Array.isArray(operand) && operand.length === 0) return;
    const step = typeStep(operand, context, oldEntry(context, 0, context.question));
    context.add({ kind: 'not', node: context.group(step) });
  },
};

/**
 * OpenAPI 3.0.3 lets `nullable` widen `type` and nothing else. With no `type` that would leave it meaningless, and
 * documents write it beside `oneOf`, `allOf` or `enum` to let null pass them, so there it does.
 */
export const nullable: Keyword = {
  lower(operand, context) {
    if (!flag(operand, context) || context.schema.type !== undefined) return;
    // `later` is called twice, so that this runs after the other callbacks that add to this node.
    context.later(() => context.later(() => letNullPass(context)));
  },
};

function letNullPass(context: KeywordContext): void {
  const { node } = context;
  if (node.steps.length === 0) return;
  const branches = [context.group({ kind: 'type', kinds: Kind.null }), createNode(node.pointer, node.steps)];
  node.steps = [context.step({ kind: 'union', exclusive: false, branches })];
}

type OtherEntry = (entry: unknown, tokens: number[]) => number | Node;

function typeStep(operand: unknown, context: KeywordContext, other: OtherEntry): StepBody {
  const listed = Array.isArray(operand);
  if (listed && operand.length === 0) context.expect('a type name, or a list of one or more');
  let kinds = context.keyword === 'type' && context.sibling('nullable') === true ? Kind.null : 0;
  const branches: Node[] = [];
  for (const [index, entry] of (listed ? operand : [operand]).entries()) {
    const meaning = KINDS_BY_TYPE.get(entry) ?? customType(entry, context) ?? other(entry, listed ? [index] : []);
    if (typeof meaning === 'number') kinds |= meaning;
    else branches.push(meaning);
  }
  if (branches.length === 0) return { kind: 'type', kinds };
  if (kinds) branches.push(context.group({ kind: 'type', kinds }));
  return branches.length === 1 ? { kind: 'all', node: branches[0] } : { kind: 'union', exclusive: false, branches };
}

function customType(name: unknown, { options, lowering, scope }: KeywordContext): Node | undefined {
  const schema = typeof name === 'string' && options.types ? ownProperty(options.types, name) : undefined;
  if (schema === undefined) return undefined;
  const location = lowering.once(`type ${name}`, () => lowering.registry.open(schema, '', `type:${name}#`));
  return lowering.nodeAt(location, scope);
}

/** These drafts let a validator pass over a type name that it does not know. */
function oldEntry(context: KeywordContext, unknownMeans: number, lower: KeywordContext['child']): OtherEntry {
  return (entry, tokens) => {
    if (isObject(entry)) return lower.call(context, entry, ...tokens);
    if (entry === 'any') return Kind.any;
    if (typeof entry !== 'string') return context.expect('a type name or a schema', ...tokens);
    context.ignore(describeUnknownType(entry, context), ...tokens);
    return unknownMeans;
  };
}

function describeUnknownType(entry: unknown, context: KeywordContext): string {
  if (isObject(entry)) return '"type" takes type names. Only draft-03 and -02 allow schemas there: use "anyOf".';
  if (typeof entry !== 'string')
    return `"type" must be a type name or a list of them${entry === null ? ': write "null" in quotes' : ''}.`;
  const known = [...KINDS_BY_TYPE.keys(), ...Object.keys(context.options.types ?? {})];
  const near = nearestName(entry, known) ?? known.find((name) => entry !== '' && name.startsWith(entry));
  return `Unknown type ${JSON.stringify(entry)}. ${near ? `Did you mean "${near}"?` : `The types are ${known.join(', ')}.`}`;
}
