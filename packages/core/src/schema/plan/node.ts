import type { Token } from '../../json/pointer.js';
import { type JsonObject, Kind } from '../../json/value.js';
import type { Pattern } from '../regex/pattern.js';

/**
 * A subschema, lowered: a value matches when it passes every step. References are resolved, so nodes form a graph,
 * which may have cycles. Dialects end here: whatever reads a plan needs to know none.
 */
export interface Node {
  readonly id: number;
  /** The `schemaPointer` of the subschema. */
  readonly pointer: string;
  /** The subschema as written, for annotations such as `title` and `enumNames`. Empty for a synthetic node. */
  readonly source: Readonly<JsonObject>;
  steps: Step[];
  annotations: Annotations | undefined;
  /** The cached result of `featuresOf`. */
  features: number | undefined;
}

/** Annotations that change what Routepact does. */
export interface Annotations {
  readOnly?: boolean;
  writeOnly?: boolean;
  /** Makes a fresh copy of the `default`. `null` bars a default that fails this schema. */
  makeDefault?: (() => unknown) | null;
  format?: string;
  codec?: FormatCodec;
  errorMessage?: string | Readonly<Record<string, string>>;
  /** Draft-02 and -03 say at the property whether it is required. */
  required?: boolean;
  /** Draft-02 says at the property what it needs of its parent. */
  requires?: string | Node;
  /** What another library's schema, nested in this one, makes of a valid value. */
  transform?: (value: unknown, requiredDefaultsOnly?: boolean) => unknown;
  /** The properties that such a schema declares, where it shares an object with the other entries of an `allOf`. */
  declaredNames?: readonly string[];
}

/** The codec that the options have for a subschema's `format`. */
export interface FormatCodec {
  format: string;
  /** The `schemaPointer` of the subschema. */
  pointer: string;
  codec: { decode(wire: unknown): unknown; encode(value: unknown): unknown };
  /** The bits of `Kind` that it decodes. */
  appliesTo: number;
  /** It keeps every digit of an integer. */
  isExact: boolean;
  /** It stands for another library's schema, whose transform decodes too, and which applies `unsafeIntegers` itself. */
  isLibrary?: boolean;
}

export type BoundCode = 'minimum' | 'maximum' | 'exclusiveMinimum' | 'exclusiveMaximum';
export type SizeCode = 'minLength' | 'maxLength' | 'minItems' | 'maxItems' | 'minProperties' | 'maxProperties';

/** `keyword` is the name as written, for `schemaPointer` and `errorMessage`. */
export type Step = { readonly keyword: string } & StepBody;
export type StepBody = Assertion | Applicator;
export type StepOf<Name extends Step['kind']> = Extract<Step, { kind: Name }>;

type Assertion =
  | { kind: 'never' }
  /** `kinds` holds bits of `Kind`. */
  | { kind: 'type'; kinds: number }
  /** `const` is an `enum` of one. */
  | { kind: 'enum'; values: readonly unknown[] }
  | { kind: 'bound'; code: BoundCode; limit: number }
  | { kind: 'size'; code: SizeCode; limit: number }
  | { kind: 'pattern'; pattern: Pattern }
  /** `trigger` is the property whose presence asks for these. */
  | { kind: 'required'; names: readonly string[]; trigger?: string }
  /** Any other test of the value alone: `format`, `multipleOf`, a user's keyword. It only sees kinds in `appliesTo`. */
  | { kind: 'test'; code: string; appliesTo: number; params: JsonObject; test: (value: never) => boolean };

type Applicator =
  /** A `$ref`, or one entry of `allOf`. */
  | { kind: 'all'; node: Node }
  /** `tag` is the property that a `discriminator` names, and `tagsByBranch` has its values for each branch that has any. */
  | {
      kind: 'union';
      exclusive: boolean;
      branches: readonly Node[];
      tag?: string;
      tagsByBranch?: readonly (readonly unknown[])[];
    }
  | { kind: 'not'; node: Node }
  /** `if`, the `dependent…` keywords and `switch`. */
  | { kind: 'condition'; when: Node; then?: Node; otherwise?: Node }
  /** `properties`, `patternProperties` and `additionalProperties` (`rest`) together. */
  | { kind: 'properties'; named: ReadonlyMap<string, Node>; patterned: readonly Patterned[]; rest?: Node }
  | { kind: 'names'; node: Node }
  /** `implied`: another step checks this already, and it stands here for those who read the plan. */
  | { kind: 'items'; prefix: readonly Node[]; rest?: Node; implied?: boolean }
  /** `evaluates`: the items that match count as evaluated, as they do since 2020-12. */
  | { kind: 'contains'; node: Node; min: number; max: number; evaluates: boolean }
  /** `of` is `Kind.object` or `Kind.array`. */
  | { kind: 'unevaluated'; of: number; node: Node }
  /** `dataAt`: the value at `source` must match `node`. */
  | { kind: 'lookup'; source: DataPointer; node: Node; required: boolean }
  /** A keyword whose operand is at `source`. `build` gives `undefined` for an operand of the wrong type. */
  | {
      kind: 'operand';
      source: DataPointer;
      code: string;
      appliesTo: number;
      build: (operand: unknown) => Node | undefined;
    }
  /** A rule that finds its own issues. It may check the value's children by `nodes`. */
  | { kind: 'rule'; appliesTo: number; nodes: readonly Node[]; run: RuleFunction };

export interface Patterned {
  pattern: Pattern;
  node: Node;
}

/** A location: `up` levels above the value, or in the root value or the context; then down by `tokens`. */
export interface DataPointer {
  from: 'root' | 'context' | 'here';
  up: number;
  /** Added to the index reached by going up, as in the relative pointer `0-1`. */
  shift: number;
  /** A relative pointer that ends in `#` gives the name or index instead of the value. */
  key: boolean;
  tokens: readonly string[];
  /** The pointer as written. */
  text: string;
}

export type RuleFunction = (value: never, scope: RuleScope) => boolean;

export interface RuleScope {
  /** Whether the child at `key` matches the rule's `nodes[index]`. */
  passes(index: number, child: unknown, key: Token): boolean;
  /** Present only while a failure is explained. */
  report?: {
    /** `path` leads from the value to what must change. */
    issue(code: string, params: JsonObject, path?: readonly Token[], message?: string): void;
    /** No more issues are wanted. */
    readonly full: boolean;
    /** Reports why the child at `key` does not match the rule's `nodes[index]`. */
    child(index: number, child: unknown, key: Token): void;
  };
}

const NO_SOURCE = Object.freeze({});
let nodesMade = 0;

export function createNode(pointer: string, steps: Step[] = [], source: Readonly<JsonObject> = NO_SOURCE): Node {
  return { id: nodesMade++, pointer, source, steps, annotations: undefined, features: undefined };
}

/** True for a node that stands for no subschema of the user's. */
export function isSynthetic(node: Node): boolean {
  return node.source === NO_SOURCE;
}

export const ANYTHING: Node = createNode('');
export const NOTHING: Node = createNode('', [{ keyword: '', kind: 'never' }]);

export function isNever(node: Node): boolean {
  return node.steps.length === 1 && node.steps[0].kind === 'never';
}

/** The subschemas that a step applies to the value itself. */
export function nodesInPlace(step: Step): readonly Node[] {
  switch (step.kind) {
    case 'all':
    case 'not':
      return [step.node];
    case 'union':
      return step.branches;
    case 'condition':
      return [step.when, step.then, step.otherwise].filter((node) => node !== undefined);
    default:
      return [];
  }
}

/** Every subschema of a step. */
export function nodesOf(step: Step): readonly Node[] {
  switch (step.kind) {
    case 'properties':
      return [...step.named.values(), ...step.patterned.map(({ node }) => node), ...(step.rest ? [step.rest] : [])];
    case 'items':
      return step.rest ? [...step.prefix, step.rest] : step.prefix;
    case 'names':
    case 'contains':
    case 'unevaluated':
    case 'lookup':
      return [step.node];
    case 'rule':
      return step.nodes;
    default:
      return nodesInPlace(step);
  }
}

const SIZED_KINDS: Readonly<Record<SizeCode, number>> = {
  minLength: Kind.string,
  maxLength: Kind.string,
  minItems: Kind.array,
  maxItems: Kind.array,
  minProperties: Kind.object,
  maxProperties: Kind.object,
};

/** The kinds of value that a step checks. It passes all others. */
export function kindsCheckedBy(step: Step): number {
  switch (step.kind) {
    case 'bound':
      return Kind.numeric;
    case 'size':
      return SIZED_KINDS[step.code];
    case 'pattern':
      return Kind.string;
    case 'required':
    case 'properties':
    case 'names':
      return Kind.object;
    case 'items':
    case 'contains':
      return Kind.array;
    case 'unevaluated':
      return step.of;
    case 'test':
    case 'operand':
    case 'rule':
      return step.appliesTo;
    default:
      return Kind.any;
  }
}

/** The subschemas that a `properties` step applies to the property of this name. */
export function nodesForProperty(step: StepOf<'properties'>, name: string): Node[] {
  const named = step.named.get(name);
  const nodes = named ? [named] : [];
  for (const { pattern, node } of step.patterned) if (pattern.test(name)) nodes.push(node);
  return nodes.length === 0 && step.rest ? [step.rest] : nodes;
}

/** Whether a `properties` step gives this name a schema by name or by pattern. */
export function listsProperty(step: StepOf<'properties'>, name: string): boolean {
  return step.named.has(name) || step.patterned.some(({ pattern }) => pattern.test(name));
}

/** A node that matches where all of `nodes` do. */
export function everyOf(nodes: readonly Node[]): Node {
  const distinct = [...new Set(nodes)].filter((node) => node.steps.length > 0 || node.annotations);
  if (distinct.length <= 1) return distinct[0] ?? ANYTHING;
  return createNode(
    distinct[0].pointer,
    distinct.map((node) => ({ keyword: '', kind: 'all', node })),
  );
}

/** A node that matches where any of `nodes` does. */
export function someOf(nodes: readonly Node[]): Node {
  const branches = [...new Set(nodes)].filter((node) => !isNever(node));
  if (branches.length <= 1) return branches[0] ?? nodes[0] ?? NOTHING;
  if (branches.some((node) => node.steps.length === 0)) return ANYTHING;
  return createNode(branches[0].pointer, [{ keyword: '', kind: 'union', exclusive: false, branches }]);
}

/** The length of the longest tuple among these steps. */
export function longestPrefix(steps: readonly Step[]): number {
  return steps.reduce((most, step) => Math.max(most, step.kind === 'items' ? step.prefix.length : 0), 0);
}

/** Only a value decides which subschemas of such a step apply. */
export type Branching = StepOf<'union' | 'condition'>;

export function isBranching(step: Step): step is Branching {
  return step.kind === 'union' || step.kind === 'condition';
}

export function listsProperties(step: Step): boolean {
  return step.kind === 'properties' && step.keyword === 'properties' && step.named.size > 0;
}

export function givesToChildren({ kind }: Step): boolean {
  return kind === 'properties' || kind === 'items' || kind === 'unevaluated';
}

/** The subschemas that a node gives to the properties or items of a value. */
export function childNodes({ steps }: Node): Node[] {
  return steps.filter(givesToChildren).flatMap(nodesOf);
}
