import { getOrCreate } from '../../json/get-or-create.js';
import { ApplicableSchemas } from '../analysis/applicable.js';
import { type Discriminator, discriminatorsOf, separates } from '../analysis/discriminators.js';
import { Feature, reaches } from '../analysis/features.js';
import { requiredNames } from '../analysis/static.js';
import { everyBranch, possibleNodes } from '../analysis/walk.js';
import type { SchemaOptions } from '../options.js';
import { type Branching, createNode, type Node, type Step, type StepOf } from '../plan/node.js';
import type { Hidden } from './disallowed.js';

/** Gives a plan in which properties with the annotation `hidden` are not required. `if` and `not` stay as written. */
export function withoutRequiring(hidden: Hidden, root: Node): Node {
  return reaches(root, Feature[hidden]) ? new RequiredRewriter(hidden).run(root) : root;
}

/** The annotation whose properties these options keep out of a value. */
export function hiddenBy({ direction, readOnly }: SchemaOptions): Hidden | undefined {
  if (direction === 'response') return 'writeOnly';
  return direction === 'request' && readOnly !== 'allow' ? 'readOnly' : undefined;
}

/** The finished copies of each node, for the plans that share it, by the ids of the annotating subschemas. */
const finished = {
  readOnly: new WeakMap<Node, Map<string, Node>>(),
  writeOnly: new WeakMap<Node, Map<string, Node>>(),
};

/**
 * The annotation and `required` may be in different subschemas, and a shared one may have other siblings elsewhere.
 * So a node is copied for each set of annotating subschemas that apply along with it.
 */
class RequiredRewriter {
  readonly #copies = new Map<string, Node>();
  readonly #facts = new Map<Branching, BranchingFacts>();
  readonly #unfilled: { key: string; copy: Node; node: Node; schemas: ApplicableSchemas }[] = [];

  constructor(private readonly hidden: Hidden) {}

  /** Uses a queue, because the types of a large API refer to one another in chains that are longer than the stack. */
  run(root: Node): Node {
    const relaxed = this.relax(root);
    for (const { copy, node, schemas } of this.#unfilled) {
      copy.steps = node.steps.flatMap((step) => this.#relaxStep(step, node, schemas));
    }
    for (const { key, copy, node } of this.#unfilled)
      getOrCreate(finished[this.hidden], node, () => new Map()).set(key, copy);
    return relaxed;
  }

  relax(node: Node, siblings = ApplicableSchemas.empty): Node {
    const annotating = siblings.with(node).nodes.filter((other) => reaches(other, Feature[this.hidden]));
    if (annotating.length === 0 || !reaches(node, Feature.required)) return node;
    const key = `${node.id} ${annotating.map(({ id }) => id).sort()}`;
    const known = this.#copies.get(key) ?? finished[this.hidden].get(node)?.get(key);
    if (known) return known;
    const copy = { ...createNode(node.pointer, [], node.source), annotations: node.annotations };
    this.#copies.set(key, copy);
    this.#unfilled.push({ key, copy, node, schemas: ApplicableSchemas.of(annotating) });
    return copy;
  }

  #relaxStep(step: Step, node: Node, schemas: ApplicableSchemas): Step | Step[] {
    const here = (inner: Node | undefined) => inner && this.relax(inner, schemas);
    const alone = (inner: Node | undefined) => inner && this.relax(inner);
    switch (step.kind) {
      case 'required':
        return this.#relaxRequired(step, node, schemas);
      case 'all':
        return { ...step, node: this.relax(step.node, schemas) };
      case 'condition':
        return { ...step, then: here(step.then), otherwise: here(step.otherwise) };
      case 'union':
        return this.#relaxUnion(step, node, schemas);
      case 'properties': {
        const named = new Map(
          [...step.named].map(([name, inner]) => [name, this.relax(inner, schemas.property(name))]),
        );
        const patterned = step.patterned.map((entry) => ({ ...entry, node: this.relax(entry.node) }));
        return { ...step, named, patterned, rest: alone(step.rest) };
      }
      case 'items': {
        const prefix = step.prefix.map((inner, index) => this.relax(inner, schemas.item(index)));
        return { ...step, prefix, rest: step.rest && this.relax(step.rest, schemas.item(Infinity)) };
      }
      case 'contains':
      case 'unevaluated':
        return { ...step, node: this.relax(step.node) };
      case 'rule':
        return { ...step, nodes: step.nodes.map((inner) => this.relax(inner)) };
      default:
        return step;
    }
  }

  #relaxRequired(step: StepOf<'required'>, node: Node, schemas: ApplicableSchemas): Step[] {
    const names: string[] = [];
    const conditional: Step[] = [];
    for (const name of step.names.filter((name) => !this.#hides(schemas.property(name).nodes))) {
      const exemptions = schemas.branchings.flatMap((branching) => this.#exemptions(branching, name, node));
      if (exemptions.length === 0) names.push(name);
      else
        conditional.push({
          keyword: step.keyword,
          kind: 'condition',
          when: anyOf(exemptions),
          otherwise: createNode(node.pointer, [{ ...step, names: [name] }]),
        });
    }
    return [{ ...step, names }, ...conditional];
  }

  /** The cases in which a union or condition beside the `required` of `node` hides this property. */
  #exemptions(branching: Branching, name: string, node: Node): Node[] {
    const { branches, within, byName } = getOrCreate(this.#facts, branching, factsOf);
    if (within.has(node)) return [];
    const annotating = getOrCreate(byName, name, () =>
      branches.filter((branch) => this.#hides(ApplicableSchemas.of([branch]).possible.property(name).nodes)),
    );
    if (branching.kind === 'union') return annotating.map((branch) => this.relax(branch));
    const unless = createNode(node.pointer, [{ keyword: branching.keyword, kind: 'not', node: branching.when }]);
    return annotating.map((branch) => (branch === branching.then ? branching.when : unless));
  }

  /** Branches that differ only in a hidden property now overlap, so `oneOf` counts the matches of the originals. */
  #relaxUnion(union: StepOf<'union'>, node: Node, schemas: ApplicableSchemas): Step[] {
    const branches = union.branches.map((branch) => this.relax(branch, schemas));
    const hidesIn = (branch: Node, name: string) => this.#hides(schemas.with(branch).property(name).nodes);
    const losesName = (branch: Node) => [...requiredNames(branch)].some((name) => hidesIn(branch, name));
    const isSent = ({ name }: Discriminator) => !union.branches.some((branch) => hidesIn(branch, name));
    const staysApart = () => discriminatorsOf(union.branches).some((tag) => separates(tag) && isSent(tag));
    if (!union.exclusive || !union.branches.some(losesName) || staysApart()) return [{ ...union, branches }];
    const asWritten = createNode(node.pointer, [union]);
    return [
      { ...union, branches, exclusive: false },
      { keyword: union.keyword, kind: 'condition', when: anyOf(union.branches), then: asWritten },
    ];
  }

  #hides(nodes: readonly Node[]): boolean {
    return nodes.some(
      (node) =>
        reaches(node, Feature[this.hidden]) &&
        possibleNodes(node).some(({ annotations }) => annotations?.[this.hidden]),
    );
  }
}

/** These are worked out once, because a base type may have a thousand subtypes that all need them. */
interface BranchingFacts {
  branches: readonly Node[];
  /** Every subschema that may apply through the branches. */
  within: ReadonlySet<Node>;
  /** The branches that hide each property. */
  byName: Map<string, Node[]>;
}

function factsOf(branching: Branching): BranchingFacts {
  const branches = everyBranch(branching);
  return { branches, within: new Set(branches.flatMap(possibleNodes)), byName: new Map() };
}

/** `someOf` won't do here, because it reads steps that an unfinished copy does not have yet. */
function anyOf(branches: readonly Node[]): Node {
  return createNode('', [{ keyword: '', kind: 'union', exclusive: false, branches }]);
}
