import { Kind } from '../../json/value.js';
import { kindsCheckedBy, type Node, type Patterned, type Step, type StepOf } from '../plan/node.js';

/** One node as the code generator wants it: the value must be of `kinds` and pass `steps`, in that order. */
export interface OptimisedNode {
  kinds: number;
  steps: OptimisedStep[];
}

export type OptimisedStep =
  | StepOf<
      'enum' | 'bound' | 'size' | 'pattern' | 'test' | 'names' | 'items' | 'contains' | 'all' | 'not' | 'condition'
    >
  /** `properties` and `required` together. Every required name is named, and patterns and `rest` see only other names. */
  | {
      kind: 'object';
      named: ReadonlyMap<string, Node>;
      required: ReadonlySet<string>;
      patterned: readonly Patterned[];
      rest?: Node;
    }
  /** A union whose branches have to be tried. */
  | { kind: 'attempts'; exclusive: boolean; branches: readonly Node[] }
  | { kind: 'byKind'; cases: { kinds: number; node: Node }[] }
  | { kind: 'byTag'; name: string; cases: { values: unknown[]; node: Node }[]; absent: Node; other: Node }
  /** Left to the interpreter. `owner` is the node that the step stands in. */
  | { kind: 'interpreted'; step: Step; owner: Node };

export type OptimisedStepOf<Name extends OptimisedStep['kind']> = Extract<OptimisedStep, { kind: Name }>;

export function kindsCheckedByOptimised(step: OptimisedStep): number {
  if (step.kind === 'object' || step.kind === 'byTag') return Kind.object;
  if (step.kind === 'attempts' || step.kind === 'byKind') return Kind.any;
  return kindsCheckedBy(step.kind === 'interpreted' ? step.step : step);
}
