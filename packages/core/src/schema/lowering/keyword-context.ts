import { pointerOf, type Token } from '../../json/pointer.js';
import type { JsonObject } from '../../json/value.js';
import type { Dialect } from '../dialects/dialect.js';
import { SchemaError } from '../issue.js';
import type { CheckerOptions } from '../options.js';
import { type Annotations, createNode, type Node, type Step, type StepBody } from '../plan/node.js';
import type { SchemaLocation } from '../references/registry.js';
import type { Lowering } from './lowering.js';
import type { Scope } from './scope.js';

/** What a keyword sees while it is lowered: the subschema that it stands in, and ways to add to its node. */
export class KeywordContext {
  readonly schema: Readonly<JsonObject>;
  readonly dialect: Dialect;
  readonly options: CheckerOptions;

  constructor(
    readonly lowering: Lowering,
    readonly location: SchemaLocation,
    readonly scope: Scope,
    readonly node: Node,
    readonly keyword: string,
  ) {
    this.schema = node.source;
    this.dialect = location.dialect;
    this.options = lowering.options;
  }

  /** The context of another keyword in the same subschema. */
  beside(keyword: string): KeywordContext {
    return new KeywordContext(this.lowering, this.location, this.scope, this.node, keyword);
  }

  /** The operand of another keyword here, if the dialect has that keyword. */
  sibling(keyword: string): unknown {
    return this.dialect.keywords.has(keyword) ? this.schema[keyword] : undefined;
  }

  add(body: StepBody): void {
    this.node.steps.push(this.step(body));
  }

  step(body: StepBody): Step {
    return { keyword: this.keyword, ...body };
  }

  /** A node of these steps, whose issues point at this keyword. */
  group(...bodies: StepBody[]): Node {
    return createNode(
      this.node.pointer,
      bodies.map((body) => this.step(body)),
    );
  }

  annotate(annotations: Annotations): void {
    this.node.annotations = { ...this.node.annotations, ...annotations };
  }

  /** The node of a subschema within the operand. Its steps are not filled in until the callbacks of `later` run. */
  child(schema: unknown, ...tokens: Token[]): Node {
    return this.lowering.nodeWithin(this.node, this.#below(schema, tokens), this.scope);
  }

  /** The node of a subschema that is tested and not asserted, as those of `if` and `not` are. */
  question(schema: unknown, ...tokens: Token[]): Node {
    return this.lowering.nodeAt(
      this.#below(schema, tokens),
      this.options.requireAll ? this.scope.asCondition() : this.scope,
    );
  }

  resolve(reference: string, ...tokens: Token[]): SchemaLocation {
    const target = this.lowering.registry.resolve(this.location, reference);
    if (typeof target !== 'string') return target;
    return this.fail(
      `${JSON.stringify(reference)} leads nowhere: ${target}${target.endsWith('?') ? '' : '.'}`,
      ...tokens,
    );
  }

  /** Runs when every subschema has been lowered. */
  later(task: () => void): void {
    this.lowering.later(task);
  }

  fail(message: string, ...tokens: Token[]): never {
    throw new SchemaError(message, this.#pointer(tokens));
  }

  /** For a malformed operand: `"minLength" must be <wanted>.` */
  expect(wanted: string, ...tokens: Token[]): never {
    return this.fail(`${JSON.stringify([this.keyword, ...tokens].join('/'))} must be ${wanted}.`, ...tokens);
  }

  /** For what the standard would ignore: an error under `strict`, else a warning. */
  ignore(message: string, ...tokens: Token[]): void {
    this.lowering.ignore(message, this.#pointer(tokens));
  }

  warn(message: string, ...tokens: Token[]): void {
    this.lowering.warn(message, this.#pointer(tokens));
  }

  #pointer(tokens: Token[]): string {
    return this.node.pointer + pointerOf([this.keyword, ...tokens]);
  }

  #below(schema: unknown, tokens: Token[]): SchemaLocation {
    return this.lowering.registry.descend(this.location, schema, [this.keyword, ...tokens]);
  }
}
