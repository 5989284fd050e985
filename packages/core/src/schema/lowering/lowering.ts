import { pointerOf } from '../../json/pointer.js';
import { isObject, type JsonObject } from '../../json/value.js';
import type { CheckerFactory } from '../checkers/checker.js';
import { createDialects } from '../dialects/selection.js';
import { SchemaError, type Warning } from '../issue.js';
import { requireAll } from '../keywords/objects.js';
import type { SchemaOptions } from '../options.js';
import { createNode, type Node } from '../plan/node.js';
import type { SharedRegistry } from '../references/registry.js';
import { type SchemaLocation, SchemaRegistry } from '../references/registry.js';
import { compilePattern, type Pattern } from '../regex/pattern.js';
import { isStandardSchema } from '../standard/standard-schema.js';
import { lowerTypeBoxHooks } from '../standard/typebox.js';
import { checkApplicable } from './applicability.js';
import { refuseEndlessCycles } from './cycles.js';
import { KeywordContext } from './keyword-context.js';
import { builtInClassOf, checkClashes, describeNonSchema, describeUnknown } from './mistakes.js';
import { lowerStandardSchema } from './nested-standard-schema.js';
import { Scope } from './scope.js';

export interface Plan {
  root: Node;
  warnings: Warning[];
}

/** The nodes that a compilation can take from others. */
export interface SharedNodes extends SharedRegistry {
  nodeAt(location: SchemaLocation, scope: Scope, omitted: readonly string[] | undefined): Node | undefined;
  /** Gives the steps to the nodes that `nodeAt` had to make. */
  finish(): void;
  /** Is told of each finished node that depends on no scope. */
  keep(location: SchemaLocation, node: Node): void;
}

/** Only a schema that shares its objects on a vast scale, as a YAML alias bomb does, gets here. */
const MAX_NODES = 500_000;

/** One compilation, from a schema to its plan. */
export class Lowering {
  readonly registry: SchemaRegistry;

  readonly #queue: { location: SchemaLocation; scope: Scope; key: string; node: Node }[] = [];
  readonly #omissions = new Map<Node, readonly string[]>();
  readonly #tasks: (() => void)[] = [];
  readonly #warnings = new Map<string, Warning>();
  readonly #made = new Map<string, unknown>();

  /** `createChecker` compiles another library's schema that stands within this one. */
  constructor(
    readonly options: SchemaOptions,
    private readonly createChecker: CheckerFactory,
    private readonly shared?: SharedNodes,
  ) {
    this.registry = new SchemaRegistry(options, shared?.registry.dialects ?? createDialects(options), shared);
  }

  run(schema: unknown): Plan {
    const root = this.nodeAt(this.registry.openRoot(schema, this.options.dialect === undefined), new Scope());
    this.finish();
    return { root, warnings: [...this.#warnings.values()] };
  }

  /** Gives every node that has been asked for its steps. */
  finish(): void {
    // A queue is used because a chain of references may be longer than the call stack.
    for (const { location, scope, node } of this.#queue) this.#fill(location, scope, node);
    this.shared?.finish();
    refuseEndlessCycles(this.#queue.map(({ node }) => node));
    for (const task of this.#tasks) task();
    this.#tasks.length = 0;
    checkClashes(this);
    for (const { location, scope, node } of this.#queue.splice(0)) {
      // An array that has been pushed to keeps room for 17 items, which adds up over a large document.
      node.steps = node.steps.slice();
      if (scope.anchors.size === 0 && !scope.inCondition && !this.#omissions.has(node))
        this.shared?.keep(location, node);
    }
  }

  /** Forgets the nodes that a mistake has left without their steps, which would let every value pass. */
  discardUnfinished(): void {
    for (const { scope, key } of this.#queue.splice(0)) scope.nodes.delete(key);
    this.#tasks.length = 0;
    this.#warnings.clear();
  }

  /** `omitted` has pointers to keywords, at or below this location. It is lowered as if it lacked them. */
  nodeAt(location: SchemaLocation, outer: Scope, omitted?: readonly string[]): Node {
    const scope = outer.entering(location.resource);
    const without = omitted?.length ? omitted : undefined;
    const key = without ? `${without} ${location.pointer}` : location.pointer;
    const known =
      scope.nodes.get(key) ?? this.shared?.nodeAt(location, this.registry.owns(location) ? scope : outer, without);
    if (known) return known;
    if (this.#queue.length > MAX_NODES) throw new SchemaError(`The schema has over ${MAX_NODES} subschemas.`, '');
    const node = createNode(location.pointer, [], sourceOf(location, without));
    if (without) this.#omissions.set(node, without);
    scope.nodes.set(key, node);
    this.#queue.push({ location, scope, key, node });
    return node;
  }

  /** The node of a subschema that is written within that of `parent`. */
  nodeWithin(parent: Node, location: SchemaLocation, outer: Scope): Node {
    const omitted = this.#omissions.get(parent)?.filter((pointer) => pointer.startsWith(`${location.pointer}/`));
    return this.nodeAt(location, outer, omitted);
  }

  /** Makes a thing once in this compilation. */
  once<Thing>(key: string, make: () => Thing): Thing {
    if (!this.#made.has(key)) this.#made.set(key, make());
    return this.#made.get(key) as Thing;
  }

  pattern(source: string): Pattern {
    return this.once(`pattern ${source}`, () => compilePattern(source));
  }

  later(task: () => void): void {
    this.#tasks.push(task);
  }

  ignore(message: string, schemaPointer: string): void {
    if (this.options.strict !== false) throw new SchemaError(message, schemaPointer);
    this.warn(message, schemaPointer);
  }

  warn(message: string, schemaPointer: string): void {
    this.#warnings.set(schemaPointer + message, { schemaPointer, message });
  }

  #fill(location: SchemaLocation, scope: Scope, node: Node): void {
    const { schema, dialect, pointer } = location;
    if (dialect.problem) this.once(dialect.problem.message, () => this.#reportDialect(location));
    if (schema === false) node.steps.push({ keyword: '', kind: 'never' });
    else if (isStandardSchema(schema)) lowerStandardSchema(schema, node, this.options, this.createChecker);
    else if (isObject(schema) && !builtInClassOf(schema))
      this.#lowerKeywords(new KeywordContext(this, location, scope, node, ''));
    else if (schema !== true) throw new SchemaError(describeNonSchema(schema), pointer);
  }

  #reportDialect({ dialect: { problem }, pointer }: SchemaLocation): void {
    if (problem?.fatal) throw new SchemaError(problem.message, `${pointer}/$schema`);
    if (problem) this.ignore(problem.message, `${pointer}/$schema`);
  }

  #lowerKeywords(whole: KeywordContext): void {
    const { schema, dialect } = whole;
    const dropsAssertions = dialect.refStandsAlone && schema.$ref !== undefined;
    for (const name of Object.keys(schema)) {
      const operand = schema[name];
      if (operand === undefined) continue;
      const keyword = dialect.keywords.get(name);
      const context = whole.beside(name);
      if (!keyword) this.#reportUnknown(context);
      else if (dropsAssertions && !keyword.annotates && name !== '$ref') {
        context.ignore(
          `"${name}" is ignored beside "$ref" in ${dialect.name}. Put the "$ref" in an "${dialect.keywords.has('allOf') ? 'allOf' : 'extends'}".`,
        );
      } else {
        keyword.lower(operand, context);
        if (keyword.appliesTo) checkApplicable(keyword.appliesTo, context);
      }
    }
    if (this.options.requireAll && !dropsAssertions) requireAll(whole.beside('properties'));
    lowerTypeBoxHooks(whole);
  }

  #reportUnknown(context: KeywordContext): void {
    if (context.keyword.startsWith('x-') || (context.keyword.startsWith('~') && '~kind' in context.schema)) return;
    this.later(() => {
      if (this.registry.referenced.has(context.location.pointer + pointerOf([context.keyword]))) return;
      context.ignore(this.once(`unknown ${context.dialect.name} ${context.keyword}`, () => describeUnknown(context)));
    });
  }
}

function sourceOf({ schema, pointer }: SchemaLocation, without: readonly string[] | undefined): JsonObject {
  if (!isObject(schema) || isStandardSchema(schema)) return {};
  if (!without) return schema;
  return Object.fromEntries(Object.entries(schema).filter(([name]) => !without.includes(`${pointer}/${name}`)));
}
