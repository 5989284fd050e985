import { childOf } from '../../json/pointer.js';
import { isObject } from '../../json/value.js';
import { tagValuesOf } from '../analysis/discriminators.js';
import { StaticAnalysis } from '../analysis/static.js';
import { conjuncts } from '../analysis/walk.js';
import type { Keyword } from '../dialects/dialect.js';
import type { KeywordContext } from '../lowering/keyword-context.js';
import { ANYTHING, type Node, type Step, type StepOf } from '../plan/node.js';
import type { SchemaLocation } from '../references/registry.js';
import { discriminatorsLeadingBack, hasUnion, mappingAt, ownerOf, subtypesOf, unionKeyword } from './inheritance.js';

/**
 * OpenAPI's `discriminator` picks a branch of the union beside it or, with no union, one of the schemas that extend
 * this one by `allOf`. Each branch gains a check on the tag, so the rest of the compiler sees a plain tagged union.
 */
export const discriminator: Keyword = {
  lower(operand, context: KeywordContext) {
    if (context.options.ignoresDiscriminators) return;
    // Swagger 2.0 gives just the name.
    const tag = isObject(operand) ? operand.propertyName : operand;
    if (typeof tag !== 'string') context.expect('an object with "propertyName"');
    const mapped = checkedMapping(context);
    if (hasUnion(context.schema)) {
      context.later(() => tagUnion(tag, mapped, context));
      return;
    }
    const { location, lowering, scope } = context;
    const subtypes = subtypesOf(location, lowering);
    if (subtypes.length === 0) return;
    const nodes = subtypes.map((subtype) =>
      lowering.nodeAt(subtype, scope, discriminatorsLeadingBack(subtype, location, lowering)),
    );
    // Until the tags are known this lets anything pass, and shows the subtypes to the search for endless cycles.
    context.add({ kind: 'union', exclusive: false, branches: [...nodes, ANYTHING] });
    const placeholder = context.node.steps.at(-1) as Step;
    context.later(() => {
      context.node.steps.splice(context.node.steps.indexOf(placeholder), 1);
      const tagsByBranch = nodes.map((node) => tagValues(node, tag, mapped, node.pointer));
      const branches = nodes.map((node, index) => tagged(node, tag, tagsByBranch[index], context));
      const taken = branches.flatMap((branch) => constantsAt(branch, tag) ?? []);
      const { pointer } = location;
      const self = mapped.some(([, target]) => target.pointer === pointer) ? pointer : ownerOf(location);
      const own = tagValues(ANYTHING, tag, mapped, self).filter((value) => !taken.includes(value));
      if (own.length > 0) branches.push(tagged(ANYTHING, tag, own, context));
      context.add({ kind: 'union', exclusive: false, branches, tag, tagsByBranch: [...tagsByBranch, own] });
    });
  },
};

type Mapping = [value: string, target: SchemaLocation][];

function checkedMapping(context: KeywordContext): Mapping {
  if (!isObject(childOf(context.schema.discriminator, 'mapping') ?? {}))
    context.expect('an object of references', 'mapping');
  return mappingAt(context.location, context.lowering).flatMap(([value, target]): Mapping => {
    if (typeof target !== 'string') return [[value, target]];
    context.ignore(`The mapping of ${JSON.stringify(value)} leads nowhere: ${target}.`, 'mapping', value);
    return [];
  });
}

function tagUnion(tag: string, mapped: Mapping, context: KeywordContext): void {
  const { steps } = context.node;
  const index = steps.findIndex((step) => step.keyword === unionKeyword(context.schema));
  const union = steps[index] as StepOf<'union'>;
  const tagsByBranch = union.branches.map((branch) => {
    const target = branch.source.$ref === undefined ? undefined : conjuncts(branch)[1];
    return tagValues(branch, tag, mapped, target?.pointer);
  });
  const branches = union.branches.map((branch, at) => tagged(branch, tag, tagsByBranch[at], context));
  steps[index] = { ...union, branches, tag, tagsByBranch };
}

/** From the mapping; else the name of the schema at `pointer`, unless the branch's own `const` or `enum` bars that. */
function tagValues(branch: Node, tag: string, mapped: Mapping, pointer: string | undefined): readonly unknown[] {
  const explicit = mapped.filter(([, target]) => target.pointer === pointer).map(([value]) => value);
  const constants = constantsAt(branch, tag);
  // A mapping's keys are text, even where the tag is a number or a boolean.
  if (explicit.length > 0) return explicit.map((key) => constants?.find((value) => `${value}` === key) ?? key);
  const name = pointer
    ?.replace(/(?:\.\w+)?#$/, '')
    .split('/')
    .at(-1);
  if (!name || mapped.some(([value]) => value === name)) return constants ?? [];
  return constants && !constants.includes(name) ? constants : [name];
}

function tagged(branch: Node, tag: string, values: readonly unknown[], context: KeywordContext): Node {
  if (values.length === 0) return branch;
  const named = new Map([[tag, context.group({ kind: 'enum', values })]]);
  return context.group(
    { kind: 'required', names: [tag] },
    { kind: 'properties', named, patterned: [] },
    { kind: 'all', node: branch },
  );
}

/** Uses a `StaticAnalysis` of its own, because the plan is still changing. */
function constantsAt(branch: Node, tag: string): readonly unknown[] | undefined {
  return tagValuesOf(branch, tag, new StaticAnalysis());
}
