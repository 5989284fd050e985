import { getOrCreate } from '../../json/get-or-create.js';
import { isObject, Kind } from '../../json/value.js';
import { createNode, type Node, nodesInPlace, nodesOf, type Step, type StepBody, type StepOf } from '../plan/node.js';
import type { Pattern } from '../regex/pattern.js';
import { kindsOf } from './static.js';
import { consultedNodes, possibleNodes } from './walk.js';

type Reference = StepOf<'lookup' | 'operand'>;

/** How far below an object a `$data` reference to one of its properties is looked for. It ends a recursive schema. */
const REFERENCE_DEPTH = 4;

/** The properties that a schema for an object looks at, wherever it does: in `if`, `not` and references too. */
export class Mentions {
  readonly names = new Set<string>();
  readonly patterns: Pattern[] = [];
  /** Some subschema other than `false` checks the properties that it does not name. */
  hasRuleForOthers = false;
  readonly #tests: [matches: (name: string) => boolean, node: Node][] = [];

  /** `isRoot` says whether absolute pointers start at this object. */
  constructor(node: Node, isRoot: boolean) {
    const declaring = new Set(possibleNodes(node));
    for (const inner of consultedNodes(node)) for (const step of inner.steps) this.#addStep(step, declaring.has(inner));
    for (const [step, holder] of referencesOf(node, 0)) {
      if (isRoot || step.source.from === 'here') this.#addReference(step, holder);
    }
  }

  has(name: string): boolean {
    return this.hasRuleForOthers || this.names.has(name) || this.patterns.some((pattern) => pattern.test(name));
  }

  /** The subschemas that this property is tested against without being declared by them, as in `if` and `not`. */
  testsOf(name: string): Node[] {
    return this.#tests.flatMap(([matches, node]) => (matches(name) ? [node] : []));
  }

  #add(name: string, test?: Node): void {
    this.names.add(name);
    if (test) this.#tests.push([(given) => given === name, test]);
  }

  #addStep(step: Step, declares: boolean): void {
    if (step.kind === 'required') for (const name of step.names) this.#add(name);
    else if (step.kind === 'properties') {
      for (const [name, node] of step.named) this.#add(name, declares ? undefined : node);
      for (const { pattern, node } of step.patterned) {
        this.patterns.push(pattern);
        if (!declares) this.#tests.push([(name) => pattern.test(name), node]);
      }
      if (step.rest && kindsOf(step.rest) !== 0) this.hasRuleForOthers = true;
    } else if (step.kind === 'unevaluated' && step.of === Kind.object) {
      if (kindsOf(step.node) !== 0) this.hasRuleForOthers = true;
    } else if (step.kind === 'enum') {
      for (const [name, value] of step.values.filter(isObject).flatMap(Object.entries))
        this.#add(name, nodeWith({ kind: 'enum', values: [value] }));
    } else if (step.kind === 'names') this.#addPropertyNames(step.node);
    else if (step.kind === 'test' && step.appliesTo & Kind.object) {
      // What `choice` or an app's own keyword reads can only be told from its operand.
      for (const name of Object.values(step.params).flatMap(stringsIn)) this.#add(name);
    }
  }

  #addPropertyNames(node: Node): void {
    for (const step of consultedNodes(node).flatMap(({ steps }) => steps)) {
      if (step.kind === 'pattern') this.patterns.push(step.pattern);
      else if (step.kind === 'enum') for (const name of stringsIn(step.values)) this.#add(name);
    }
  }

  #addReference(step: Reference, holder: Node): void {
    const { tokens } = step.source;
    if (tokens.length > 1) this.#add(tokens[0]);
    else if (step.kind === 'lookup') this.#add(tokens[0], step.node);
    else {
      // `const` compares with a value of its own type, and a bound takes only numbers.
      const kinds = step.code === 'const' ? kindsOf(holder) : step.build(1) ? Kind.number : Kind.string;
      this.#add(tokens[0], nodeWith({ kind: 'type', kinds }));
    }
  }
}

function nodeWith(step: StepBody): Node {
  return createNode('', [{ keyword: '', ...step }]);
}

const referencesByDepth = Array.from({ length: REFERENCE_DEPTH + 1 }, () => new WeakMap<Node, Map<Reference, Node>>());

/** The references in or below a node that start at the root or `depth` levels above it, each with its subschema. */
function referencesOf(node: Node, depth: number): ReadonlyMap<Reference, Node> {
  return getOrCreate(referencesByDepth[depth], node, () => {
    const found = new Map<Reference, Node>();
    for (const holder of consultedNodes(node)) {
      for (const step of holder.steps) {
        if (isReference(step, depth)) found.set(step, holder);
        if (depth === REFERENCE_DEPTH || nodesInPlace(step).length > 0) continue;
        for (const child of nodesOf(step)) for (const entry of referencesOf(child, depth + 1)) found.set(...entry);
      }
    }
    return found;
  });
}

function isReference(step: Step, depth: number): step is Reference {
  if (step.kind !== 'lookup' && step.kind !== 'operand') return false;
  const { from, up, tokens } = step.source;
  return tokens.length > 0 && (from === 'root' || (from === 'here' && up === depth));
}

function stringsIn(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(stringsIn);
  if (isObject(value)) return Object.entries(value).flatMap(stringsIn);
  return typeof value === 'string' ? [value] : [];
}
