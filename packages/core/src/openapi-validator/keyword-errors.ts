// Lists why a value has failed as Ajv would: by keyword, in its order, with the errors of every branch of a union.
// The verdict has been reached by then, and each keyword is still tested by the checker.
import { getOrCreate } from '../json/get-or-create.js';
import { childOf, escapeToken, type Token } from '../json/pointer.js';
import { isObject, type JsonObject, Kind, kindOf } from '../json/value.js';
import { Feature, reaches } from '../schema/analysis/features.js';
import { kindsOf } from '../schema/analysis/static.js';
import type { Checker } from '../schema/checkers/checker.js';
import {
  createNode,
  isNever,
  listsProperty,
  type Node,
  nodesForProperty,
  type Step,
  type StepOf,
} from '../schema/plan/node.js';
import { duplicateMessage, keywordOf, messageOf, requiredMessage, sizeMessage } from './keyword-messages.js';

export interface KeywordError {
  /** Of the value that the keyword applies to. */
  pointer: string;
  keyword: string;
  message: string;
  /** The property that is missing or not allowed. */
  property?: string;
}

export interface ListingOptions {
  allErrors: boolean;
  /** The annotation that refuses a property, unless such properties are stripped. */
  hidden: 'readOnly' | 'writeOnly' | undefined;
  /** Values are converted to their type, which then comes before every other keyword. */
  converts: boolean;
  /** Words the type error of a subschema whose format has a `SerDes`. */
  serDesError(node: Node, value: unknown): Pick<KeywordError, 'keyword' | 'message'> | undefined;
}

const ORDER =
  `$ref const enum not anyOf oneOf allOf if type maximum minimum exclusiveMaximum exclusiveMinimum multipleOf
  maxLength minLength pattern format maxItems minItems items contains uniqueItems unevaluatedItems maxProperties
  minProperties required propertyNames dependencies properties dependentRequired dependentSchemas
  unevaluatedProperties`.split(/\s+/);

/** Unions within unions multiply the errors, so a sender must not be able to ask for all of them. */
const MAX_ERRORS = 100;
const MAX_BRANCHES = 1000;

const nodesOfSteps = new WeakMap<Step, Node>();

export class KeywordErrors {
  readonly #checker: Checker;
  readonly #options: ListingOptions;
  #errors: KeywordError[] = [];
  #branches = 0;

  constructor(checker: Checker, options: ListingOptions) {
    this.#checker = checker;
    this.#options = options;
  }

  list(node: Node, value: unknown): KeywordError[] {
    this.#errors = [];
    this.#branches = 0;
    this.#visit(node, value, '');
    return this.#errors;
  }

  /** Says whether the value passes. */
  #visit(node: Node, value: unknown, pointer: string): boolean {
    const { hidden } = this.#options;
    const mayHide = hidden !== undefined && reaches(node, Feature[hidden]);
    if (!mayHide && this.#checker.passes(node, value)) return true;
    const passes = this.#every(this.#inOrder(node), (step) => this.#step(step, node, value, pointer));
    if (!hidden || !node.annotations?.[hidden] || pointer === '' || (!passes && !this.#options.allErrors))
      return passes;
    return this.#fail(pointer, hidden, hidden === 'readOnly' ? 'is read-only' : 'is write-only');
  }

  /** A single type is tested with the other keywords of that type, if there are any. Otherwise it comes first. */
  #inOrder({ steps, source }: Node): Step[] {
    const rankOf = (step: Step) => ORDER.indexOf(keywordOf(step));
    const isLate =
      !this.#options.converts &&
      typeof source.type === 'string' &&
      !source.nullable &&
      source.type !== 'integer' &&
      (source.format !== undefined || steps.some((step) => rankOf(step) > ORDER.indexOf('type')));
    const rank = (step: Step) => (step.kind === 'type' && !isLate ? -1 : rankOf(step));
    return steps.toSorted((a, b) => rank(a) - rank(b));
  }

  #step(step: Step, node: Node, value: unknown, pointer: string): boolean {
    switch (step.kind) {
      case 'all':
        return this.#visit(step.node, value, pointer);
      case 'union':
        return step.tag === undefined
          ? this.#union(step, node, value, pointer)
          : this.#tagged(step, step.tag, value, pointer);
      case 'condition':
        if (step.keyword !== 'oneOf') return this.#condition(step, value, pointer);
        // It counts the matches of the union before it.
        return (
          this.#passes(step, node, value) || this.#fail(pointer, 'oneOf', 'must match exactly one schema in oneOf')
        );
      case 'required':
        return !isObject(value) || this.#required(step, value, pointer);
      case 'properties':
        return !isObject(value) || this.#properties(step, value, pointer);
      case 'names':
        return !isObject(value) || this.#names(step, value, pointer);
      case 'items':
        return !Array.isArray(value) || this.#items(step, value, pointer);
      case 'unevaluated':
        return this.#unevaluated(step, node, value, pointer);
      default:
        return this.#assertion(step, node, value, pointer);
    }
  }

  #assertion(step: Step, node: Node, value: unknown, pointer: string): boolean {
    if (this.#passes(step, node, value)) return true;
    const serDes = step.kind === 'type' ? this.#options.serDesError(node, value) : undefined;
    if (serDes) return this.#fail(pointer, serDes.keyword, serDes.message);
    const message =
      step.keyword === 'uniqueItems' ? this.#duplicate(nodeOf(step, node), node, value) : messageOf(step, node);
    return this.#fail(pointer, keywordOf(step), message);
  }

  #passes(step: Step, node: Node, value: unknown): boolean {
    return this.#checker.passes(nodeOf(step, node), value);
  }

  #duplicate(unique: Node, { steps }: Node, value: unknown): string {
    const last = this.#checker.explain(unique, value, { maxIssues: MAX_ERRORS }).at(-1);
    const areScalars = steps.some(
      (step) => step.kind === 'items' && step.rest && !(kindsOf(step.rest) & (Kind.array | Kind.object)),
    );
    return duplicateMessage(Number(last?.params.first), Number(last?.pointer.slice(1)), areScalars);
  }

  #union(step: StepOf<'union'>, node: Node, value: unknown, pointer: string): boolean {
    const before = this.#errors.length;
    const lists = (branch: Node) =>
      ++this.#branches > MAX_BRANCHES ? this.#checker.passes(branch, value) : this.#visit(branch, value, pointer);
    const matches = step.branches.filter(lists).length;
    if (matches === 0 || (step.exclusive && matches > 1))
      return this.#fail(pointer, keywordOf(step), messageOf(step, node));
    this.#errors.length = before;
    return true;
  }

  #tagged(step: StepOf<'union'>, tag: string, value: unknown, pointer: string): boolean {
    const branch = taggedBranch(step, value);
    if (branch) return this.#visit(branch, value, pointer);
    const given = childOf(value, tag);
    if (given === undefined && isObject(value))
      return this.#fail(pointer, 'required', `must have required property '${tag}'`, tag);
    const message =
      typeof given === 'string' ? `value of tag "${tag}" must be in oneOf` : `tag "${tag}" must be string`;
    return this.#fail(pointer, 'discriminator', message);
  }

  #condition(step: StepOf<'condition'>, value: unknown, pointer: string): boolean {
    const holds = this.#checker.passes(step.when, value);
    const branch = holds ? step.then : step.otherwise;
    if (!branch || this.#visit(branch, value, pointer)) return true;
    const isListed = this.#options.allErrors && keywordOf(step) === 'if';
    return isListed && this.#fail(pointer, 'if', `must match "${holds ? 'then' : 'else'}" schema`);
  }

  #required(step: StepOf<'required'>, value: JsonObject, pointer: string): boolean {
    if (step.trigger !== undefined && childOf(value, step.trigger) === undefined) return true;
    const missing = step.names.filter((name) => childOf(value, name) === undefined);
    return this.#every(missing, (name) => this.#fail(pointer, keywordOf(step), requiredMessage(step, name), name));
  }

  /** The properties that the schema does not list come first, and then the others in the schema's order. */
  #properties(step: StepOf<'properties'>, value: JsonObject, pointer: string): boolean {
    const names = Object.keys(value).filter((name) => value[name] !== undefined);
    const others = names.filter((name) => !listsProperty(step, name));
    const named = [...step.named.keys()].filter((name) => childOf(value, name) !== undefined);
    const patterned = names.filter((name) => !step.named.has(name) && listsProperty(step, name));
    const isClosed = step.rest !== undefined && isNever(step.rest);
    return this.#every([...others, ...named, ...patterned], (name) =>
      isClosed && !listsProperty(step, name)
        ? this.#fail(pointer, 'additionalProperties', 'must NOT have additional properties', name)
        : this.#every(nodesForProperty(step, name), (node) => this.#visit(node, value[name], below(pointer, name))),
    );
  }

  #names({ node }: StepOf<'names'>, value: JsonObject, pointer: string): boolean {
    return this.#every(
      Object.keys(value),
      (name) => this.#visit(node, name, pointer) || this.#fail(pointer, 'propertyNames', 'property name must be valid'),
    );
  }

  #items({ prefix, rest }: StepOf<'items'>, items: unknown[], pointer: string): boolean {
    if (rest && isNever(rest) && items.length > prefix.length) {
      return this.#fail(pointer, 'items', sizeMessage({ code: 'maxItems', limit: prefix.length }));
    }
    return this.#every(items.keys(), (index) => {
      const node = prefix[index] ?? rest;
      return !node || this.#visit(node, items[index], below(pointer, index));
    });
  }

  /** What counts as evaluated depends on the whole subschema, so the checker's own issues are read. */
  #unevaluated({ keyword, of }: StepOf<'unevaluated'>, node: Node, value: unknown, pointer: string): boolean {
    const issues = kindOf(value) & of ? this.#checker.explain(node, value, { maxIssues: MAX_ERRORS }) : [];
    const own = issues.filter((issue) => issue.schemaPointer.startsWith(`${node.pointer}/${keyword}`));
    const message = `must NOT have unevaluated ${of === Kind.object ? 'properties' : 'items'}`;
    return this.#every(own, (issue) => this.#fail(pointer, keyword, message, issue.pointer.split('/')[1]));
  }

  /** Stops at the first that fails, unless all errors are wanted. */
  #every<Item>(items: Iterable<Item>, passes: (item: Item) => boolean): boolean {
    let all = true;
    for (const item of items) {
      all = passes(item) && all;
      if (!all && (!this.#options.allErrors || this.#errors.length >= MAX_ERRORS)) break;
    }
    return all;
  }

  #fail(pointer: string, keyword: string, message: string, property?: string): false {
    if (this.#errors.length < MAX_ERRORS) this.#errors.push({ pointer, keyword, message, property });
    return false;
  }
}

/** The branch that a discriminator picks for the value. */
export function taggedBranch(
  { tag = '', tagsByBranch = [], branches }: StepOf<'union'>,
  value: unknown,
): Node | undefined {
  return branches[tagsByBranch.findIndex((tags) => tags.includes(childOf(value, tag)))];
}

function nodeOf(step: Step, owner: Node): Node {
  return getOrCreate(nodesOfSteps, step, () => createNode(owner.pointer, [step]));
}

function below(pointer: string, token: Token): string {
  return `${pointer}/${escapeToken(token)}`;
}
