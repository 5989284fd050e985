import { getOrCreate } from '../../json/get-or-create.js';
import type { Token } from '../../json/pointer.js';
import { Kind } from '../../json/value.js';
import {
  ANYTHING,
  type Annotations,
  type Branching,
  givesToChildren,
  isBranching,
  isNever,
  listsProperties,
  listsProperty,
  longestPrefix,
  type Node,
  nodesForProperty,
  type Step,
  type StepOf,
} from '../plan/node.js';
import { featuresOf } from './features.js';
import { kindsOf } from './static.js';
import { applicableNodes, conjuncts, everyBranch, stepsOf } from './walk.js';

/** A sender chooses which of many conditions hold, so only this many sets are kept for each first subschema. */
const MAX_KEPT = 2000;

const byFirstNode = new WeakMap<Node, ApplicableSchemas>();

/**
 * The subschemas that apply at one location in a value. Sets are made on demand and shared, so that walking a value
 * costs one look-up for each property, however the schema spreads its rules over `$ref` and `allOf`.
 *
 * A set starts with what applies to every value. `resolve` adds the branches that a policy chooses.
 */
export class ApplicableSchemas {
  static readonly empty = new ApplicableSchemas([], [], { room: 1 });

  /** The subschemas that the parent gives to this location, before `$ref`, `allOf` and branches are followed. */
  readonly given: readonly Node[];
  readonly nodes: readonly Node[];
  readonly steps: readonly Step[];
  /** The unions and conditions here, which only a value can decide. */
  readonly branchings: readonly Branching[];
  readonly propertySteps: readonly StepOf<'properties'>[];
  /** The bits of `Feature` found here or further down. */
  readonly features: number;
  readonly readOnly: boolean;
  readonly writeOnly: boolean;
  /** Some subschema here gives one to properties or items. */
  readonly describesChildren: boolean;
  /** How many items have a schema of their own. */
  readonly tupleLength: number;
  /** Some subschema has `properties`. */
  readonly listsProperties: boolean;
  /** The subschemas of `additionalProperties` and `unevaluatedProperties`. */
  readonly rulesForOthers: readonly Node[];
  /** False for a set that is made anew each time, because too many are kept already. */
  readonly isKept: boolean;
  /** The nodes that annotations are read from. Making a property nullable does not make it writable. */
  readonly #annotated: readonly Node[];
  readonly #hasPatterns: boolean;
  readonly #budget: { room: number };
  #children: Map<Token, ApplicableSchemas> | undefined;
  #wider: Map<unknown, ApplicableSchemas> | undefined;
  #rest: ApplicableSchemas | undefined;
  #others: ApplicableSchemas | undefined;
  #possible: ApplicableSchemas | undefined;
  #declared: ReadonlySet<string> | undefined;
  #named: { has(name: string): boolean } | undefined;

  static of(given: readonly Node[]): ApplicableSchemas {
    const [first, ...others] = given.filter((node) => node !== ANYTHING);
    if (!first) return ApplicableSchemas.empty;
    const start = getOrCreate(
      byFirstNode,
      first,
      () => new ApplicableSchemas([first], conjuncts(first), { room: MAX_KEPT }),
    );
    return others.length === 0 ? start : start.#add(`given ${idsOf(others)}`, others, [first, ...others]);
  }

  private constructor(given: readonly Node[], nodes: readonly Node[], budget: { room: number }) {
    this.given = given;
    this.nodes = nodes;
    this.steps = nodes.flatMap(({ steps }) => steps);
    this.branchings = this.steps.filter(isBranching);
    this.propertySteps = stepsOf(nodes, 'properties');
    this.features = nodes.reduce((features, node) => features | featuresOf(node), 0);
    this.#annotated = this.branchings.length > 0 ? applicableNodes(nodes, branchBesideNull) : nodes;
    this.readOnly = this.#annotated.some(({ annotations }) => annotations?.readOnly);
    this.writeOnly = this.#annotated.some(({ annotations }) => annotations?.writeOnly);
    this.describesChildren = this.steps.some(givesToChildren);
    this.tupleLength = longestPrefix(this.steps);
    this.listsProperties =
      this.steps.some(listsProperties) || nodes.some(({ annotations }) => annotations?.declaredNames?.length);
    this.rulesForOthers = [...this.propertySteps.flatMap(({ rest }) => rest ?? []), ...this.#unevaluated(Kind.object)];
    this.#hasPatterns = this.propertySteps.some(({ patterned }) => patterned.length > 0);
    this.#budget = budget;
    this.isKept = budget.room-- > 0;
  }

  /** It has `properties` and no rule of its own for other properties, so one that it does not declare is unknown. */
  get hasUnknownProperties(): boolean {
    return this.listsProperties && this.rulesForOthers.length === 0;
  }

  /** These subschemas and every branch among them. */
  get possible(): ApplicableSchemas {
    if (this.branchings.length === 0) return this;
    if (this.#possible) return this.#possible;
    const possible = this.withAll(applicableNodes(this.nodes, everyBranch));
    if (possible.isKept) this.#possible = possible;
    return possible;
  }

  with(node: Node): ApplicableSchemas {
    return (
      this.#wider?.get(node) ??
      (this === ApplicableSchemas.empty ? ApplicableSchemas.of([node]) : this.#add(node, [node]))
    );
  }

  withAll(nodes: readonly Node[]): ApplicableSchemas {
    if (nodes.length < 2) return nodes.length === 0 ? this : this.with(nodes[0]);
    if (this === ApplicableSchemas.empty) return ApplicableSchemas.of(nodes);
    // A frozen list is one that its maker hands out again, so it is known sooner by identity.
    return this.#wider?.get(nodes) ?? this.#add(Object.isFrozen(nodes) ? nodes : idsOf(nodes), nodes);
  }

  /**
   * Adds the branches that `choose` gives, and then those that it gives within them. `subject` and `context` are passed on,
   * so that a walk needs no closure for each value.
   */
  resolve(choose: (step: Branching) => readonly Node[]): ApplicableSchemas;
  resolve<Subject, Context>(
    choose: (step: Branching, subject: Subject, context: Context) => readonly Node[],
    subject: Subject,
    context: Context,
  ): ApplicableSchemas;
  resolve(choose: (step: Branching, ...rest: unknown[]) => readonly Node[], subject?: unknown, context?: unknown) {
    let schemas: ApplicableSchemas = this;
    // A wider set lists its new unions and conditions after the old ones.
    for (let i = 0; i < schemas.branchings.length; i++)
      schemas = schemas.withAll(choose(schemas.branchings[i], subject, context));
    return schemas;
  }

  /** A string names a property, and a number an item. */
  child(token: Token): ApplicableSchemas {
    return typeof token === 'number' ? this.item(token) : this.property(token);
  }

  property(name: string): ApplicableSchemas {
    return (
      this.#children?.get(name) ?? (this.#others && !this.#named?.has(name) ? this.#others : this.#findProperty(name))
    );
  }

  item(position: number): ApplicableSchemas {
    const index = Math.min(position, this.tupleLength);
    return (index === this.tupleLength ? this.#rest : this.#children?.get(index)) ?? this.#findItem(index);
  }

  /** Apart from `property`, because a function with a closure allocates on every call, even one that returns early. */
  #findProperty(name: string): ApplicableSchemas {
    // Only declared names are kept: the others are the sender's to choose.
    this.#named ??=
      this.propertySteps.length === 1
        ? this.propertySteps[0].named
        : new Set(this.propertySteps.flatMap(({ named }) => [...named.keys()]));
    const isNamed = this.#named.has(name);
    const given = this.propertySteps.flatMap((step) => nodesForProperty(step, name));
    const child = ApplicableSchemas.of(given.length > 0 ? given : this.#unevaluated(Kind.object));
    if (child.isKept && isNamed) this.#keepChild(name, child);
    else if (child.isKept && !this.#hasPatterns) this.#others = child;
    return child;
  }

  #findItem(index: number): ApplicableSchemas {
    const given = stepsOf(this.nodes, 'items').flatMap(({ prefix, rest }) => prefix[index] ?? rest ?? []);
    const child = ApplicableSchemas.of(given.length > 0 ? given : this.#unevaluated(Kind.array));
    if (child.isKept && index === this.tupleLength) this.#rest = child;
    else if (child.isKept) this.#keepChild(index, child);
    return child;
  }

  /** Named in `properties` or `required`, matched by a pattern, or asked about by a condition. */
  declares(name: string): boolean {
    if ((this.#declared ?? this.#declaredNames()).has(name)) return true;
    return this.#hasPatterns && anyLists(this.propertySteps, name);
  }

  declaredNames(): string[] {
    return [...this.#declaredNames()];
  }

  /** Whether `additionalProperties: false` or `unevaluatedProperties: false` refuses this name. */
  closedTo(name: string): boolean {
    if (this.propertySteps.some((step) => step.rest && isNever(step.rest) && !listsProperty(step, name))) return true;
    return this.rulesForOthers.length > 0 && this.rulesForOthers.every(isNever) && !this.declares(name);
  }

  /** The nearest subschema that has this annotation. */
  annotatedWith(annotation: keyof Annotations): Node | undefined {
    return this.#annotated.find(({ annotations }) => annotations?.[annotation] !== undefined);
  }

  #add(key: unknown, added: readonly Node[], given = this.given): ApplicableSchemas {
    const known = this.#wider?.get(key);
    if (known) return known;
    const nodes = [...new Set([...this.nodes, ...added.flatMap(conjuncts)])].filter((node) => node !== ANYTHING);
    const isSame = nodes.length === this.nodes.length && given === this.given;
    const wider = isSame ? this : new ApplicableSchemas(given, nodes, this.#budget);
    this.#wider ??= new Map();
    if (isSame ? this.#budget.room-- > 0 : wider.isKept) this.#wider.set(key, wider);
    return wider;
  }

  #keepChild(token: Token, child: ApplicableSchemas): void {
    this.#children ??= new Map();
    this.#children.set(token, child);
  }

  #unevaluated(kind: number): Node[] {
    return stepsOf(this.nodes, 'unevaluated').flatMap(({ of, node }) => (of === kind ? node : []));
  }

  #declaredNames(): ReadonlySet<string> {
    if (this.#declared) return this.#declared;
    const conditions = stepsOf(this.nodes, 'condition').flatMap(({ when }) => conjuncts(when));
    this.#declared = new Set([
      ...[...this.steps, ...conditions.flatMap(({ steps }) => steps)].flatMap(namesIn),
      ...this.nodes.flatMap(({ annotations }) => annotations?.declaredNames ?? []),
    ]);
    return this.#declared;
  }
}

/** Takes the one branch that a union wraps to make it nullable. */
export function branchBesideNull(step: Branching): readonly Node[] {
  const others = step.kind === 'union' ? step.branches.filter((branch) => kindsOf(branch) !== Kind.null) : [];
  return others.length === 1 ? others : [];
}

function anyLists(steps: readonly StepOf<'properties'>[], name: string): boolean {
  return steps.some((step) => listsProperty(step, name));
}

function idsOf(nodes: readonly Node[]): string {
  return nodes.map(({ id }) => id).join();
}

function namesIn(step: Step): readonly string[] {
  if (step.kind === 'properties') return [...step.named.keys()];
  if (step.kind === 'test' && step.code === 'choice')
    return (step.params.groups as string[][] | undefined)?.flat() ?? [];
  return step.kind === 'required' ? step.names : [];
}
