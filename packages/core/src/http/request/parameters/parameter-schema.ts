import type { Token } from '../../../json/pointer.js';
import { Kind } from '../../../json/value.js';
import { ApplicableSchemas } from '../../../schema/analysis/applicable.js';
import { Mentions } from '../../../schema/analysis/mentions.js';
import { constantsOf, itemOf, kindsOf, propertyOf } from '../../../schema/analysis/static.js';
import { conjuncts, declaredNames, everyBranch, possibleNodes, stepsOf } from '../../../schema/analysis/walk.js';
import type { Checker } from '../../../schema/checkers/checker.js';
import type { Branching } from '../../../schema/plan/node.js';
import { createNode, listsProperty, type Node, type Patterned, someOf } from '../../../schema/plan/node.js';
import { holdsText, type Preprocess, preprocessAt } from '../../../schema/standard/preprocess.js';

/** Senders choose the paths into a recursive schema, so what is remembered about them needs a bound. */
const MAX_REMEMBERED = 20_000;

interface SchemaCache {
  checker: Checker;
  schemas: Map<Node, ParameterSchema>;
  remembered: number;
}

/** What a schema says about one location in a value. Worked out on first need, and kept. */
export class ParameterSchema {
  /** Bits of `Kind`. */
  readonly kinds: number;
  /** The schema names no kind here, so text has nothing to be converted to. */
  readonly open: boolean;
  /** `enum` or `const` lists the values, as for the tag of a union. */
  readonly listed: boolean;
  readonly names: ReadonlySet<string>;
  readonly required: readonly string[];
  readonly patterns: readonly Patterned[];
  /** A schema other than `false` is given for properties that are not declared. */
  readonly takesOthers: boolean;
  /** `additionalProperties` is `false`. */
  readonly closed: boolean;
  /** How many items have a schema of their own. */
  readonly tupleLength: number;
  /** The next union or condition that has a say in the properties or items. */
  readonly branching: Branching | undefined;
  /** Where any type is allowed: the types that an `if`, a `not` or a reference of its parent expects here. */
  tested: ParameterSchema | undefined;
  /** A library's own function that reads the value before the schema does. */
  readonly preprocess: Preprocess | undefined;
  #mentions: Mentions | undefined;
  readonly #cache: SchemaCache;
  readonly #node: Node;
  readonly #resolved: readonly Branching[];
  // Most schemas of a large document are those of scalars, which never need these.
  #propertyCache: Map<string, ParameterSchema> | undefined;
  #otherCache: Map<Token, ParameterSchema> | undefined;

  /** A Standard Schema that offers no JSON Schema is read by its outline. */
  static rootOf(checker: Checker, node = checker.root ?? checker.rootSchemas().nodes[0]): ParameterSchema {
    return new ParameterSchema({ checker, schemas: new Map(), remembered: 0 }, node ?? createNode(''), []);
  }

  private constructor(cache: SchemaCache, node: Node, resolved: readonly Branching[]) {
    this.#cache = cache;
    this.#node = node;
    this.#resolved = resolved;
    this.listed = constantsOf(node) !== undefined;
    this.preprocess = cache.checker.isStandardSchema ? preprocessAt(node) : undefined;
    this.kinds = kindsOf(node) | (this.preprocess ? Kind.string : 0);
    this.open = (this.kinds & Kind.nonJson) !== 0;
    const certain = ApplicableSchemas.of([node]);
    const { nodes, propertySteps, tupleLength } = certain.possible;
    this.required = stepsOf(certain.nodes, 'required').flatMap(({ trigger, names }) => (trigger ? [] : names));
    this.names = new Set([...declaredNames(node), ...stepsOf(nodes, 'required').flatMap(({ names }) => names)]);
    this.patterns = propertySteps.flatMap((step) => step.patterned);
    this.takesOthers = propertySteps.some(({ rest }) => rest && kindsOf(rest) !== 0);
    this.closed = propertySteps.some(({ rest }) => rest && kindsOf(rest) === 0);
    this.tupleLength = tupleLength;
    this.branching = certain.branchings.find(
      (step) => !resolved.includes(step) && everyBranch(step).some(describesChildren),
    );
  }

  get #properties(): Map<string, ParameterSchema> {
    this.#propertyCache ??= new Map();
    return this.#propertyCache;
  }

  get #others(): Map<Token, ParameterSchema> {
    this.#otherCache ??= new Map();
    return this.#otherCache;
  }

  get mentions(): Mentions {
    this.#mentions ??= new Mentions(this.#node, conjuncts(this.#node).includes(this.#cache.checker.root as Node));
    return this.#mentions;
  }

  /** An object whose property names are the sender's to choose. */
  get isMap(): boolean {
    const takesAny = this.takesOthers || this.patterns.length > 0 || (this.names.size === 0 && !this.closed);
    return takesAny && this.wants(Kind.object);
  }

  /** Whether the property is required and has no default to stand in for it. */
  needs(name: string): boolean {
    return (
      this.required.includes(name) &&
      !conjuncts(this.child(name).#node).some(({ annotations }) => annotations?.makeDefault)
    );
  }

  /** Whether the schema asks for one of these kinds. */
  wants(kinds: number): boolean {
    return !this.open && (this.kinds & kinds) !== 0;
  }

  passes(value: unknown, node = this.#node): boolean {
    if (this.preprocess && node === this.#node) {
      if (typeof value === 'string') return this.staysAsSent(value);
      if (!this.preprocess(value)) return false;
    }
    return this.#node.steps.length === 0 || this.#cache.checker.passes(node, value);
  }

  /** Whether `preprocess` deals with the text itself. It does not if it hands on text that its schema refuses. */
  staysAsSent(value: unknown): boolean {
    const result = this.preprocess?.(value)?.result;
    return !holdsText(result) || this.#cache.checker.passes(this.#node, result);
  }

  /** A property by its name, or an item by its index. */
  child(token: Token): ParameterSchema {
    if (this.#node.steps.length === 0) return this;
    if (typeof token === 'number') {
      const index = Math.min(token, this.tupleLength);
      return this.#others.get(index) ?? this.#keep(this.#others, index, itemOf(this.#node, index));
    }
    const known = this.#properties.get(token);
    if (known) return known;
    const { names, patterns } = this.mentions;
    if (names.has(token)) return this.#keepProperty(this.#properties, token, token);
    // Other names that match the same patterns have the same schema.
    const key = patterns.map((pattern) => Number(pattern.test(token))).join('');
    return this.#others.get(key) ?? this.#keepProperty(this.#others, key, token);
  }

  #keepProperty<Key>(cache: Map<Key, ParameterSchema>, key: Key, name: string): ParameterSchema {
    const node = propertyOf(this.#node, name);
    const isOpen = (schema: Node) => (kindsOf(schema) & Kind.nonJson) !== 0;
    const tests = isOpen(node) ? this.mentions.testsOf(name).filter((test) => !isOpen(test)) : [];
    if (tests.length === 0 || isDeclared(this.#node, name)) return this.#keep(cache, key, node);
    const schema = new ParameterSchema(this.#cache, node, []);
    schema.tested = new ParameterSchema(this.#cache, someOf(tests), []);
    if (this.#cache.remembered++ < MAX_REMEMBERED) cache.set(key, schema);
    return schema;
  }

  /** A branch of `branching`, by itself. */
  branch(node: Node): ParameterSchema {
    return this.#others.get(`=${node.id}`) ?? this.#keep(this.#others, `=${node.id}`, node);
  }

  /** This schema once `branching` is resolved: one of `branches` applies too. Without any, nothing more is known. */
  given(branches: readonly Node[]): ParameterSchema {
    const key = `|${branches.map(({ id }) => id)}`;
    const known = this.#others.get(key);
    if (known) return known;
    const node = createNode(this.#node.pointer, [{ keyword: 'allOf', kind: 'all', node: this.#node }]);
    const resolved = [...this.#resolved, this.branching as Branching];
    if (branches.length === 1) node.steps.push({ keyword: 'allOf', kind: 'all', node: branches[0] });
    else if (branches.length > 1) {
      const union: Branching = { keyword: 'anyOf', kind: 'union', exclusive: false, branches: branches };
      node.steps.push(union);
      resolved.push(union);
    }
    const schema = new ParameterSchema(this.#cache, node, resolved);
    if (this.#cache.remembered++ < MAX_REMEMBERED) this.#others.set(key, schema);
    return schema;
  }

  #keep<Key>(cache: Map<Key, ParameterSchema>, key: Key, node: Node): ParameterSchema {
    const schema = this.#cache.schemas.get(node) ?? new ParameterSchema(this.#cache, node, []);
    if (this.#cache.remembered++ < MAX_REMEMBERED) {
      this.#cache.schemas.set(node, schema);
      cache.set(key, schema);
    }
    return schema;
  }
}

/** A property that is declared with a schema that takes any text stays text, whatever a condition asks of it. */
function isDeclared(node: Node, name: string): boolean {
  return ApplicableSchemas.of([node]).propertySteps.some((step) => listsProperty(step, name));
}

function describesChildren(node: Node): boolean {
  return possibleNodes(node).some(({ steps }) => steps.some(({ kind }) => kind === 'properties' || kind === 'items'));
}
