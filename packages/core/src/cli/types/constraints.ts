import { wantsFile } from '../../http/request/body/files.js';
import { Kind } from '../../json/value.js';
import { constantsOf, isRequired, propertyOf } from '../../schema/analysis/static.js';
import { conjuncts } from '../../schema/analysis/walk.js';
import { ANYTHING, createNode, isSynthetic, type Node, type Step, type StepOf } from '../../schema/plan/node.js';

/** All that bears on the type of one value, from every subschema that certainly applies to it. */
export interface Constraints {
  /** The bits of `Kind` that `type` allows. */
  kinds: number;
  /** `binary` stands for any file. */
  format: string | undefined;
  steps: readonly Step[];
  /** The `schemaPointer` of the first subschema that has one of the steps. */
  pointer?: string;
}

const UNCONSTRAINED: Constraints = { kinds: Kind.any, format: undefined, steps: [] };

/** Unions that apply together multiply. Those that would take the product past this are not spelt out. */
const MAX_COMBINATIONS = 256;

const TYPED_STEPS = new Set<Step['kind']>(['enum', 'union', 'condition', 'properties', 'items', 'unevaluated']);

function bearsOnType(step: Step): boolean {
  if (step.kind === 'required') return step.names.length > 0 && step.trigger === undefined;
  if (step.kind === 'size') return step.code === 'minItems' || step.code === 'maxItems';
  return TYPED_STEPS.has(step.kind);
}

export function constraintsOf(given: readonly Node[], base = UNCONSTRAINED): Constraints {
  const nodes = given.flatMap(conjuncts);
  const steps = nodes.flatMap((node) => node.steps);
  const kinds = steps.reduce(
    (left, step) => left & (step.kind === 'type' ? step.kinds : step.kind === 'never' ? 0 : Kind.any),
    base.kinds,
  );
  const isFile = (kinds & Kind.string) !== 0 && given.some(wantsFile);
  const format = base.format ?? nodes.find(({ annotations }) => annotations?.format)?.annotations?.format;
  return {
    kinds,
    format: isFile ? 'binary' : format,
    steps: [...new Set([...base.steps, ...steps.filter(bearsOnType)])],
    pointer: base.pointer ?? nodes.find((node) => node.steps.some(bearsOnType))?.pointer,
  };
}

/** One node for the analyses to read. */
export function nodeOf({ kinds, steps }: Constraints): Node {
  return createNode('', [{ keyword: '', kind: 'type', kinds }, ...steps]);
}

export function isUnsatisfiable(constraints: Constraints): boolean {
  return constraints.kinds === 0 || constantsOf(nodeOf(constraints))?.length === 0;
}

/** The constraints under each branch of the first union; `undefined` where there is no union. */
export function branchesOf(constraints: Constraints): Constraints[] | undefined {
  const union = constraints.steps.find((step) => step.kind === 'union');
  if (!union) return undefined;
  let combinations = union.branches.length;
  const steps = constraints.steps
    .filter((step) => step !== union)
    .map((step) => {
      if (step.kind !== 'union') return step;
      combinations *= step.branches.length;
      return combinations > MAX_COMBINATIONS ? undecided(step) : step;
    });
  return union.branches.map((branch) => constraintsOf([withoutRepeatedTag(branch, union)], { ...constraints, steps }));
}

/** As a condition, a union still declares its properties, but is not split into its branches. */
function undecided(union: Step): Step {
  return { keyword: '', kind: 'condition', when: ANYTHING, then: createNode('', [union]) };
}

/** A discriminator adds its tag to each branch. A branch that fixes the tag itself is taken as it is, and keeps its name. */
function withoutRepeatedTag(branch: Node, { tag }: StepOf<'union'>): Node {
  const inner = branch.steps.find((step) => step.kind === 'all')?.node;
  if (tag === undefined || !inner || !isSynthetic(branch) || !isRequired(inner, tag)) return branch;
  const [own, tagged] = [inner, branch].map((node) => constantsOf(propertyOf(node, tag)));
  return own && own.length === tagged?.length ? inner : branch;
}
