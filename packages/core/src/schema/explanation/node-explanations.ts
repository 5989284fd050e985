import { getOrCreate } from '../../json/get-or-create.js';
import { escapeToken } from '../../json/pointer.js';
import type { Evaluator } from '../evaluation/evaluator.js';
import { isSynthetic, kindsCheckedBy, type Node, type Step } from '../plan/node.js';
import { type ExplainSteps, generateSearch, hasChildren } from './generated-search.js';

/** A step with what every explanation reads of it. Steps have many hidden classes, which makes each such read slow. */
export interface ApplicableStep {
  readonly step: Step;
  readonly node: Node;
  readonly kind: Step['kind'];
  readonly keyword: string;
  readonly schemaPointer: string;
}

/** How a node is explained for values of one kind. */
export interface NodeExplanation {
  readonly steps: readonly ApplicableStep[];
  /** Where present, it stands for taking the steps one by one. */
  readonly generated: ExplainSteps | undefined;
}

const byEvaluator = new WeakMap<Evaluator, NodeExplanations>();

export class NodeExplanations {
  /** For each node, by the position of the kind's bit. */
  readonly #known = new WeakMap<Node, NodeExplanation[]>();

  private constructor(private readonly run: Evaluator) {}

  static of(run: Evaluator): NodeExplanations {
    return byEvaluator.get(run) ?? getOrCreate(byEvaluator, run, () => new NodeExplanations(run));
  }

  for(node: Node, kind: number): NodeExplanation {
    const byKind = this.#known.get(node) ?? getOrCreate(this.#known, node, () => []);
    const position = 31 - Math.clz32(kind);
    byKind[position] ??= this.#prepare(node, kind);
    return byKind[position];
  }

  #prepare(node: Node, kind: number): NodeExplanation {
    const steps = stepsFor(node, kind).map((step) => ({
      step,
      node,
      kind: step.kind,
      keyword: step.keyword,
      schemaPointer: schemaPointerOf(node, step.keyword),
    }));
    // A synthetic node may be used only once, so it is not worth a function.
    const isPlain = this.run.generates && !isSynthetic(node) && node.annotations?.errorMessage === undefined;
    return { steps, generated: isPlain && steps.some(hasChildren) ? generateSearch(steps, kind, this.run) : undefined };
  }
}

/** The steps that a value of this kind may fail. A value of the wrong type has that one issue. */
function stepsFor(node: Node, kind: number): readonly Step[] {
  const misfit = node.steps.find((step) => step.kind === 'type' && !(step.kinds & kind));
  return misfit ? [misfit] : node.steps.filter((step) => step.kind !== 'type' && kindsCheckedBy(step) & kind);
}

export function schemaPointerOf(node: Node, keyword: string): string {
  return keyword === '' ? node.pointer : `${node.pointer}/${escapeToken(keyword)}`;
}
