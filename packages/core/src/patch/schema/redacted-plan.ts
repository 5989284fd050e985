import { getOrCreate } from '../../json/get-or-create.js';
import { Kind } from '../../json/value.js';
import { discriminatorsOf, separates } from '../../schema/analysis/discriminators.js';
import { Feature, reachableFrom, reaches } from '../../schema/analysis/features.js';
import { possibleNodes } from '../../schema/analysis/walk.js';
import {
  ANYTHING,
  createNode,
  isNever,
  NOTHING,
  type Node,
  nodesForProperty,
  nodesOf,
  type Step,
  type StepOf,
} from '../../schema/plan/node.js';

/** A symbol replaces each stored write-only value while a patch is validated, so no result can depend on it. */
export function isRedacted(value: unknown): value is symbol {
  return typeof value === 'symbol';
}

const REDACTED = createNode('', [
  { keyword: '', kind: 'test', code: 'writeOnly', appliesTo: Kind.any, params: {}, test: isRedacted },
]);

const IS_OBJECT: Step = { keyword: '', kind: 'type', kinds: Kind.object };

const mayBeWriteOnly = (node: Node) => possibleNodes(node).some(({ annotations }) => annotations?.writeOnly);

/**
 * How a rule treats a redacted value. `mayPass` accepts it if some value could pass, and `mustPass` only if every value
 * would. `bothBranches` accepts the value itself, but applies both `then` and `else` of a condition on it.
 */
export type UnknownValuePolicy = 'mayPass' | 'mustPass' | 'bothBranches';

/** Rewrites the plan of a schema, once for each policy, so that it can validate values with redacted properties. */
export class RedactionAwarePlan {
  readonly #needed: boolean;
  readonly #writeOnlyProperties: StepOf<'properties'>[];
  readonly #writeOnlyItems: boolean;
  readonly #writeOnlyUnevaluated: boolean;
  readonly #forms: Record<UnknownValuePolicy, Map<Node, Node>> = {
    mayPass: new Map(),
    mustPass: new Map(),
    bothBranches: new Map(),
  };
  readonly #tests = new Map<StepOf<'union'>, readonly Node[] | undefined>();
  readonly #queue: (() => void)[] = [];

  constructor(root: Node) {
    const steps = reachableFrom(root).flatMap((node) => node.steps);
    const secret = steps.filter((step) => nodesOf(step).some(mayBeWriteOnly));
    this.#needed = reaches(root, Feature.writeOnly);
    this.#writeOnlyProperties = secret.filter((step) => step.kind === 'properties');
    this.#writeOnlyUnevaluated = secret.some(({ kind }) => kind === 'unevaluated');
    this.#writeOnlyItems = this.#writeOnlyUnevaluated || secret.some(({ kind }) => kind === 'items');
  }

  formOf(node: Node, policy: UnknownValuePolicy): Node {
    if (!this.#needed) return node;
    const form = this.#form(node, policy);
    // A queue, not recursion: a chain of references may be long.
    for (const fill of this.#queue) fill();
    this.#queue.length = 0;
    return form;
  }

  /** The `mayPass` forms of the branches. `undefined` where one of them reads another part of the resource. */
  testsOf(union: StepOf<'union'>): readonly Node[] | undefined {
    return getOrCreate(this.#tests, union, this.#findTests);
  }

  readonly #findTests = ({ branches }: StepOf<'union'>) =>
    branches.some((branch) => reaches(branch, Feature.dataReference))
      ? undefined
      : branches.map((branch) => this.formOf(branch, 'mayPass'));

  #form(node: Node, policy: UnknownValuePolicy): Node {
    if (node.steps.length === 0 || isNever(node)) return node;
    const forms = this.#forms[policy];
    const known = forms.get(node);
    if (known) return known;
    const form = createNode(node.pointer, [], node.source);
    form.annotations = node.annotations;
    forms.set(node, form);
    this.#queue.push(() => form.steps.push(...node.steps.flatMap((step) => this.#rewrite(step, policy, node.pointer))));
    return form;
  }

  #rewrite(step: Step, policy: UnknownValuePolicy, pointer: string): Step | Step[] {
    const trusting = policy !== 'mustPass';
    const same = (node: Node) => this.#form(node, policy);
    const opposite = (node: Node) => this.#form(node, trusting ? 'mustPass' : 'mayPass');
    const guarded = (node: Node) =>
      node.steps.length === 0 || isNever(node) ? node : unlessRedacted(same(node), trusting);
    const item = this.#writeOnlyItems ? guarded : same;
    switch (step.kind) {
      case 'all':
        return { ...step, node: same(step.node) };
      case 'union':
        return trusting && this.#maySeemToOverlap(step)
          ? this.#withoutSeemingOverlap(step, policy, pointer)
          : { ...step, branches: step.branches.map(same) };
      case 'not':
        return { ...step, node: opposite(step.node) };
      case 'condition': {
        const { when, then, otherwise } = step;
        const [forThen, forElse]: UnknownValuePolicy[] =
          policy === 'mayPass' ? ['mustPass', 'mayPass'] : ['mayPass', 'mustPass'];
        const first: Step = {
          ...step,
          when: this.#form(when, forThen),
          then: then && same(then),
          otherwise: undefined,
        };
        if (!otherwise) return first;
        return [first, { ...step, when: this.#form(when, forElse), then: undefined, otherwise: same(otherwise) }];
      }
      case 'properties':
        return {
          ...step,
          named: new Map([...step.named].map(([name, node]) => [name, (this.#mayRedact(name) ? guarded : same)(node)])),
          patterned: step.patterned.map(({ pattern, node }) => ({ pattern, node: guarded(node) })),
          rest: step.rest && guarded(step.rest),
        };
      case 'items':
        return { ...step, prefix: step.prefix.map(item), rest: step.rest && item(step.rest) };
      case 'contains':
        return { ...step, node: item(step.node) };
      case 'unevaluated':
        return { ...step, node: guarded(step.node) };
      case 'rule':
        return { ...step, nodes: step.nodes.map(guarded) };
      case 'lookup':
        // Under `bothBranches`, a redacted value counts as absent for a `dataAt` with `required: true`.
        return {
          ...step,
          node: unlessRedacted(same(step.node), policy === 'bothBranches' ? !step.required : trusting),
        };
      case 'operand':
        return { ...step, build: (value) => (isRedacted(value) ? constantNode(trusting) : step.build(value)) };
      default:
        return step;
    }
  }

  #maySeemToOverlap({ exclusive, branches }: StepOf<'union'>): boolean {
    if (!exclusive || branches.some((branch) => reaches(branch, Feature.dataReference))) return false;
    return !discriminatorsOf(branches).some(
      (discriminator) => separates(discriminator) && !this.#mayRedact(discriminator.name),
    );
  }

  /**
   * Branches that differ only in a redacted value all seem to match, so only certain matches count against a `oneOf`.
   * `UnionCheck` does the rest.
   */
  #withoutSeemingOverlap(union: StepOf<'union'>, policy: UnknownValuePolicy, pointer: string): Step {
    const stepOf = (by: UnknownValuePolicy, exclusive: boolean): Step => {
      return { ...union, exclusive, branches: union.branches.map((branch) => this.#form(branch, by)) };
    };
    const nodeOf = (...steps: Step[]) => createNode(pointer, steps);
    const { keyword } = union;
    const isSure = nodeOf(stepOf('mustPass', false));
    const atMostOne: Step = { keyword, kind: 'condition', when: isSure, then: nodeOf(stepOf('mustPass', true)) };
    const when = nodeOf(IS_OBJECT, stepOf(policy, false));
    return { keyword, kind: 'condition', when, then: nodeOf(atMostOne), otherwise: nodeOf(stepOf(policy, true)) };
  }

  /** The rules of other properties are not wrapped, so that discriminators can still be detected. */
  #mayRedact(name: string): boolean {
    return (
      this.#writeOnlyUnevaluated ||
      this.#writeOnlyProperties.some((step) => nodesForProperty(step, name).some(mayBeWriteOnly))
    );
  }
}

function constantNode(passes: boolean): Node {
  return passes ? ANYTHING : NOTHING;
}

function unlessRedacted(node: Node, redactedPasses: boolean): Node {
  const then = constantNode(redactedPasses);
  return createNode(node.pointer, [{ keyword: '', kind: 'condition', when: REDACTED, then, otherwise: node }]);
}
