import { getOrCreate } from '../../json/get-or-create.js';
import { isContainer, Kind } from '../../json/value.js';
import type { Evaluator } from '../../schema/evaluation/evaluator.js';
import { ANYTHING, kindsCheckedBy, type Node, type Step, type StepOf } from '../../schema/plan/node.js';
import type { Hidden } from '../../schema/transform/disallowed.js';
import { assertion, plainList } from './assertions.js';
import { encodeContainer } from './containers.js';
import type { Formula } from './formula.js';
import type { PartialValue } from './partial-value.js';
import { lookup, operand } from './relations.js';
import { RelaxationVariable } from './relaxation.js';
import type { Slot } from './slot.js';
import { every, ifThenElse, noMoreThan, opposite, type SymbolicResult, some, UNDECIDED } from './symbolic-result.js';

/** A subschema applied to a slot. */
export interface Use {
  readonly node: Node;
  readonly slot: Slot;
  /** How many unions and conditions lie on the first way here. */
  readonly branchDepth: number;
  /** It applies where one of these holds, and `from` applies. */
  readonly ways: { from: Use; when: Formula }[];
  result: SymbolicResult;
}

/** How deeply, and how many in all, blank objects are looked into. What lies beyond rules nothing out. */
const MAX_BLANKS = 2;
const MAX_OPENED = 200;

/** Turns a plan and a draft into formulas over the blanks of the draft. */
export class FormulaEncoder {
  /** Encodes `if` and `not`, which test a list as it stands and never relax a failure. */
  readonly conditionEncoder: FormulaEncoder;
  readonly uses = new Map<Slot, Map<Node, Use>>();
  readonly #relaxations = new Map<Slot, Map<Step | undefined, RelaxationVariable>>();
  readonly #opened = new Set<Slot>();

  constructor(
    readonly draft: PartialValue,
    readonly run: Evaluator,
    /** The annotation of the properties that `direction` keeps out. */
    readonly hidden?: Hidden,
    /** False for the encoder of conditions, whose subschemas are tested and need not hold. */
    readonly isAssertion = true,
  ) {
    this.conditionEncoder = isAssertion ? new FormulaEncoder(draft, run, undefined, false) : this;
  }

  use(node: Node, slot: Slot, branchDepth = 0): Use {
    const uses = getOrCreate(this.uses, slot, () => new Map());
    const known = uses.get(node);
    if (known) return known;
    // Undecided until its steps are in, which ends a cycle of `dataAt`s.
    const use: Use = { node, slot, branchDepth, ways: [], result: UNDECIDED };
    uses.set(node, use);
    use.result = every(node.steps.map((step) => this.#relaxed(this.#step(step, use), step, slot)));
    return use;
  }

  /** The result of a subschema that applies along with `from`; with `when`, only in that case. */
  within(from: Use, node: Node, slot: Slot, when?: Formula): SymbolicResult {
    const use = this.use(node, slot, from.branchDepth + (when === undefined ? 0 : 1));
    use.ways.push({ from, when: when ?? true });
    return use.result;
  }

  ask(node: Node, slot: Slot): SymbolicResult {
    return this.conditionEncoder.use(node, slot).result;
  }

  #step(step: Step, use: Use): SymbolicResult {
    const { slot } = use;
    switch (step.kind) {
      case 'all':
        return this.within(use, step.node, slot);
      case 'union':
        return this.#union(step, use);
      case 'not':
        return opposite(this.ask(step.node, slot));
      case 'condition': {
        const condition = this.ask(step.when, slot);
        return ifThenElse(
          condition,
          () => this.within(use, step.then ?? ANYTHING, slot, condition.passes),
          () => this.within(use, step.otherwise ?? ANYTHING, slot, condition.fails),
        );
      }
      case 'lookup':
        return lookup(step, use, this);
      case 'operand':
        return operand(step, use, this);
      default:
        return this.#local(step, use);
    }
  }

  #union(step: StepOf<'union'>, from: Use): SymbolicResult {
    const uses = step.branches.map((branch) => this.use(branch, from.slot, from.branchDepth + 1));
    const list = from.slot.isBlank ? plainList(step, from.slot, this.run) : undefined;
    for (const use of uses) use.ways.push({ from, when: list ? true : use.result.passes });
    const branches = uses.map(({ result }) => result);
    return list ?? (step.exclusive ? every([some(branches), noMoreThan(1, branches)]) : some(branches));
  }

  /** A step that looks at this value and its children, and nothing else. */
  #local(step: Step, use: Use): SymbolicResult {
    const { slot, node } = use;
    const plain = () => assertion(step, node, slot, this.run);
    const kinds = kindsCheckedBy(step);
    if (step.kind === 'type' || step.kind === 'never' || !(kinds & (Kind.object | Kind.array))) return plain();
    if (slot.isBlank && (step.kind === 'enum' || !this.#looksInto(use))) return plain();
    const kind = Array.isArray(slot.value) ? Kind.array : Kind.object;
    return kinds & kind ? ifThenElse(slot.opensAs(kind), () => encodeContainer(step, use, this), plain) : plain();
  }

  /** A recursive schema describes blank objects within blank objects without end. */
  #looksInto({ node, slot }: Use): boolean {
    if (slot.blanks > MAX_BLANKS) return false;
    for (let above = slot.parent; above; above = above.parent) if (this.uses.get(above)?.has(node)) return false;
    if (slot === this.draft.field || this.#opened.size < MAX_OPENED) this.#opened.add(slot);
    return this.#opened.has(slot);
  }

  #relaxed(result: SymbolicResult, step: Step, slot: Slot): SymbolicResult {
    if (result.passes !== false || slot.isBlank || !this.isAssertion) return result;
    // A scalar is right or wrong as a whole. An object that breaks one rule is still held to the others.
    const key = isContainer(slot.value) ? step : undefined;
    const relaxations = getOrCreate(this.#relaxations, slot, () => new Map());
    const relaxation = getOrCreate(relaxations, key, () => new RelaxationVariable(slot));
    return { passes: relaxation.cover(step), fails: result.fails };
  }
}
