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

/** A stored write-only value is replaced by a symbol while a patch is judged, so no verdict can depend on it. */
export function isRedacted(value: unknown): value is symbol {
  return typeof value === 'symbol';
}

const SEALED = createNode('', [
  { keyword: '', kind: 'test', code: 'writeOnly', appliesTo: Kind.any, params: {}, test: isRedacted },
]);

const IS_OBJECT: Step = { keyword: '', kind: 'type', kinds: Kind.object };

const isSecret = (node: Node) => possibleNodes(node).some(({ annotations }) => annotations?.writeOnly);

/**
 * What a rule makes of a sealed value. `hopeful` passes whatever some value in its stead might pass, and `doubtful` only
 * what every value would. `wary` trusts the sealed value itself, but applies both outcomes of a condition on it.
 */
export type UnknownValuePolicy = 'hopeful' | 'doubtful' | 'wary';

/** A plan rewritten for values with sealed properties. */
export class RedactionAwarePlan {
  readonly #needed: boolean;
  readonly #secretProperties: StepOf<'properties'>[];
  readonly #secretItems: boolean;
  readonly #secretOthers: boolean;
  readonly #forms: Record<UnknownValuePolicy, Map<Node, Node>> = {
    hopeful: new Map(),
    doubtful: new Map(),
    wary: new Map(),
  };
  readonly #queue: (() => void)[] = [];

  constructor(root: Node) {
    const steps = reachableFrom(root).flatMap((node) => node.steps);
    const secret = steps.filter((step) => nodesOf(step).some(isSecret));
    this.#needed = reaches(root, Feature.writeOnly);
    this.#secretProperties = secret.filter((step) => step.kind === 'properties');
    this.#secretOthers = secret.some(({ kind }) => kind === 'unevaluated');
    this.#secretItems = this.#secretOthers || secret.some(({ kind }) => kind === 'items');
  }

  formOf(node: Node, stance: UnknownValuePolicy): Node {
    if (!this.#needed) return node;
    const form = this.#form(node, stance);
    // A queue, not recursion: a chain of references may be long.
    for (const fill of this.#queue) fill();
    this.#queue.length = 0;
    return form;
  }

  #form(node: Node, stance: UnknownValuePolicy): Node {
    if (node.steps.length === 0 || isNever(node)) return node;
    const forms = this.#forms[stance];
    const known = forms.get(node);
    if (known) return known;
    const form = createNode(node.pointer, [], node.source);
    form.annotations = node.annotations;
    forms.set(node, form);
    this.#queue.push(() => form.steps.push(...node.steps.flatMap((step) => this.#rewrite(step, stance, node.pointer))));
    return form;
  }

  #rewrite(step: Step, stance: UnknownValuePolicy, pointer: string): Step | Step[] {
    const trusting = stance !== 'doubtful';
    const same = (node: Node) => this.#form(node, stance);
    const opposite = (node: Node) => this.#form(node, trusting ? 'doubtful' : 'hopeful');
    const guarded = (node: Node) =>
      node.steps.length === 0 || isNever(node) ? node : unlessSealed(same(node), trusting);
    const item = this.#secretItems ? guarded : same;
    switch (step.kind) {
      case 'all':
        return { ...step, node: same(step.node) };
      case 'union':
        return trusting && this.#maySeemToOverlap(step)
          ? this.#withoutSeemingOverlap(step, stance, pointer)
          : { ...step, branches: step.branches.map(same) };
      case 'not':
        return { ...step, node: opposite(step.node) };
      case 'condition': {
        const { when, then, otherwise } = step;
        const [forThen, forElse]: UnknownValuePolicy[] =
          stance === 'hopeful' ? ['doubtful', 'hopeful'] : ['hopeful', 'doubtful'];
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
          named: new Map([...step.named].map(([name, node]) => [name, (this.#maySeal(name) ? guarded : same)(node)])),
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
        // To a wary `dataAt` that requires a value, a sealed one is as good as none.
        return { ...step, node: unlessSealed(same(step.node), stance === 'wary' ? !step.required : trusting) };
      case 'operand':
        return { ...step, build: (value) => (isRedacted(value) ? outcomeFor(trusting) : step.build(value)) };
      default:
        return step;
    }
  }

  #maySeemToOverlap({ exclusive, branches }: StepOf<'union'>): boolean {
    if (!exclusive || branches.some((branch) => reaches(branch, Feature.dataReference))) return false;
    return !discriminatorsOf(branches).some((tag) => separates(tag) && !this.#maySeal(tag.name));
  }

  /** Branches that only a secret tells apart all seem to match, so only sure matches count. `UnionCheck` does the rest. */
  #withoutSeemingOverlap(union: StepOf<'union'>, stance: UnknownValuePolicy, pointer: string): Step {
    const stepOf = (by: UnknownValuePolicy, exclusive: boolean): Step => {
      return { ...union, exclusive, branches: union.branches.map((branch) => this.#form(branch, by)) };
    };
    const nodeOf = (...steps: Step[]) => createNode(pointer, steps);
    const { keyword } = union;
    const isSure = nodeOf(stepOf('doubtful', false));
    const atMostOne: Step = { keyword, kind: 'condition', when: isSure, then: nodeOf(stepOf('doubtful', true)) };
    const when = nodeOf(IS_OBJECT, stepOf(stance, false));
    return { keyword, kind: 'condition', when, then: nodeOf(atMostOne), otherwise: nodeOf(stepOf(stance, true)) };
  }

  /** Other properties stay as they are, so that the tags of unions can still be told. */
  #maySeal(name: string): boolean {
    return this.#secretOthers || this.#secretProperties.some((step) => nodesForProperty(step, name).some(isSecret));
  }
}

function outcomeFor(passes: boolean): Node {
  return passes ? ANYTHING : NOTHING;
}

function unlessSealed(node: Node, sealedPasses: boolean): Node {
  const then = outcomeFor(sealedPasses);
  return createNode(node.pointer, [{ keyword: '', kind: 'condition', when: SEALED, then, otherwise: node }]);
}
