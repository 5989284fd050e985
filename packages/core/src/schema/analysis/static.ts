import { ValueSet } from '../../json/equality.js';
import { getOrCreate } from '../../json/get-or-create.js';
import { Kind, kindOf } from '../../json/value.js';
import { ANYTHING, everyOf, longestPrefix, type Node, nodesForProperty, type Step, someOf } from '../plan/node.js';
import type { Pattern } from '../regex/pattern.js';
import { certainSteps, evaluatingSteps } from './walk.js';

/** The subschemas of which a matching value matches at least one. */
export function alternativesOf(step: Step): readonly Node[] {
  if (step.kind === 'union') return step.branches;
  return step.kind === 'condition' ? [step.then ?? ANYTHING, step.otherwise ?? ANYTHING] : [];
}

interface Children {
  names: ReadonlySet<string>;
  patterns: readonly Pattern[];
  longestPrefix: number;
  /** Undeclared names that match the same patterns share an entry, so senders can't make this grow. */
  nodes: Map<string, Node>;
}

/** What a plan says without a value. Each answer holds for every value that matches. */
export class StaticAnalysis {
  readonly #kinds = new WeakMap<Node, number>();
  readonly #constants = new WeakMap<Node, readonly unknown[] | undefined>();
  readonly #required = new WeakMap<Node, ReadonlySet<string>>();
  readonly #children = new WeakMap<Node, Children>();

  /** The bits of `Kind` that a matching value can have. */
  readonly kindsOf = (node: Node): number =>
    getOrCreate(this.#kinds, node, () =>
      node.steps.reduce<number>((kinds, step) => kinds & this.#kindsPassing(step), Kind.any),
    );

  /** The only values that can match, where `enum` or `const` limit them. */
  readonly constantsOf = (node: Node): readonly unknown[] | undefined =>
    getOrCreate(this.#constants, node, () => {
      const kinds = this.kindsOf(node);
      const [first, ...others] = node.steps.map((step) => this.#constantsPassing(step)).filter((values) => !!values);
      const sets = others.map((values) => new ValueSet(values));
      return first?.filter((value) => kindOf(value) & kinds && sets.every((set) => set.has(value)));
    });

  /** The properties that every matching object has. */
  readonly requiredNames = (node: Node): ReadonlySet<string> =>
    getOrCreate(this.#required, node, () => new Set(node.steps.flatMap((step) => this.#namesRequiredBy(step))));

  readonly isRequired = (node: Node, name: string): boolean => this.requiredNames(node).has(name);

  /** A node that this property matches in every matching object. It has no steps where nothing is said. */
  readonly propertyOf = (node: Node, name: string): Node => {
    const { names, patterns, nodes } = this.#childrenOf(node);
    const key = names.has(name) ? `.${name}` : `~${patterns.map((pattern) => +pattern.test(name)).join('')}`;
    const own = (step: Step) => (step.kind === 'properties' ? nodesForProperty(step, name) : []);
    return getOrCreate(nodes, key, () =>
      this.#childOf(node, Kind.object, own, (inner) => this.propertyOf(inner, name)),
    );
  };

  /** A node that this item matches in every matching array. */
  readonly itemOf = (node: Node, index: number): Node => {
    const { longestPrefix, nodes } = this.#childrenOf(node);
    const own = (step: Step) =>
      step.kind === 'items' ? [step.prefix[index] ?? step.rest].filter((item) => !!item) : [];
    const key = `${Math.min(index, longestPrefix)}`;
    return getOrCreate(nodes, key, () => this.#childOf(node, Kind.array, own, (inner) => this.itemOf(inner, index)));
  };

  #childOf(node: Node, kind: number, own: (step: Step) => Node[], of: (inner: Node) => Node): Node {
    return everyOf(
      node.steps.flatMap((step) => {
        if (step.kind === 'all') return [of(step.node)];
        if (step.kind === 'unevaluated' && step.of === kind) return mayEvaluate(node, step, own) ? [] : [step.node];
        const alternatives = this.#alternativesFor(step, kind);
        return alternatives.length > 0 ? [someOf(alternatives.map(of))] : own(step);
      }),
    );
  }

  #alternativesFor(step: Step, kind: number): Node[] {
    return alternativesOf(step).filter((node) => this.kindsOf(node) & kind);
  }

  #childrenOf(node: Node): Children {
    return getOrCreate(this.#children, node, () => {
      const steps = evaluatingSteps(node);
      const properties = steps.filter((step) => step.kind === 'properties');
      return {
        names: new Set(properties.flatMap((step) => [...step.named.keys()])),
        patterns: [...new Set(properties.flatMap((step) => step.patterned.map(({ pattern }) => pattern)))],
        longestPrefix: longestPrefix(steps),
        nodes: new Map(),
      };
    });
  }

  #kindsPassing(step: Step): number {
    if (step.kind === 'never') return 0;
    if (step.kind === 'type') return step.kinds;
    if (step.kind === 'enum') return step.values.reduce<number>((kinds, value) => kinds | kindOf(value), 0);
    if (step.kind === 'all') return this.kindsOf(step.node);
    const alternatives = alternativesOf(step);
    return alternatives.length > 0 ? alternatives.reduce((kinds, node) => kinds | this.kindsOf(node), 0) : Kind.any;
  }

  #constantsPassing(step: Step): readonly unknown[] | undefined {
    if (step.kind === 'never') return [];
    if (step.kind === 'enum') return step.values;
    if (step.kind === 'type') return step.kinds === Kind.null ? [null] : undefined;
    if (step.kind === 'all') return this.constantsOf(step.node);
    const lists = alternativesOf(step).map(this.constantsOf);
    if (lists.length === 0 || lists.includes(undefined)) return undefined;
    const seen = new ValueSet();
    return lists.flatMap((values) => values ?? []).filter((value) => seen.add(value));
  }

  #namesRequiredBy(step: Step): readonly string[] {
    if (step.kind === 'required') return step.names;
    if (step.kind === 'all') return [...this.requiredNames(step.node)];
    const [first = [], ...others] = this.#alternativesFor(step, Kind.object).map(this.requiredNames);
    return [...first].filter((name) => others.every((names) => names.has(name)));
  }
}

function mayEvaluate(node: Node, unevaluated: Step, own: (step: Step) => Node[]): boolean {
  return evaluatingSteps(node).some(
    (step) => own(step).length > 0 || step.kind === 'contains' || (step.kind === 'unevaluated' && step !== unevaluated),
  );
}

/** For finished plans, whose answers stay true. */
export const finishedPlans = new StaticAnalysis();
export const { kindsOf, constantsOf, requiredNames, isRequired, propertyOf, itemOf } = finishedPlans;

/** The scalars that match a node, if it only lists values and types. */
export function listedBy(node: Node): readonly unknown[] | undefined {
  if (kindsOf(node) & (Kind.object | Kind.array)) return undefined;
  return certainSteps(node).every(({ kind }) => kind === 'enum' || kind === 'type') ? constantsOf(node) : undefined;
}
