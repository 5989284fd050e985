import { getOrCreate } from '../../json/get-or-create.js';
import { isObject, type JsonObject } from '../../json/value.js';
import type { BranchPolicy } from '../../schema/analysis/walk.js';
import { applicableNodes, noBranch } from '../../schema/analysis/walk.js';
import type { Node, Step } from '../../schema/plan/node.js';
import { ANYTHING, createNode } from '../../schema/plan/node.js';

/**
 * A subschema in 2020-12 whose place is still open: inline, or among the components. In a body, subschemas are
 * pieces. The operand of `$ref` is a `ComponentRef` or an `InlineRef`.
 */
export class PendingSchema {
  body: JsonObject | boolean = {};
  /** Something refers to it, so it must be a component. */
  isReferenced = false;

  /** `name` is what it would like to be called as a component. */
  constructor(public name: string) {}

  static of(name: string, body: JsonObject | boolean): PendingSchema {
    return Object.assign(new PendingSchema(name), { body });
  }

  get keywords(): JsonObject {
    return isObject(this.body) ? this.body : {};
  }
}

/** Comes out as the URI of a component. */
export class ComponentRef {
  constructor(readonly target: PendingSchema) {
    target.isReferenced = true;
  }
}

/** As the operand of `$ref`: a piece that stands in the place of the reference, unless it is a component anyway. */
export class InlineRef {
  constructor(readonly target: PendingSchema) {}
}

/** The keywords of a piece, or of a plain subschema that a rewrite made. */
export function keywordsOf(schema: unknown): JsonObject {
  return schema instanceof PendingSchema ? schema.keywords : isObject(schema) ? schema : {};
}

/** The keywords of a subschema, and of those that apply with it under `policy`. */
export function reachedFrom(schema: unknown, policy: BranchPolicy = noBranch): JsonObject[] {
  const nodes = new Map<JsonObject, Node>();
  const nodeOf = (inner: unknown): Node =>
    getOrCreate(nodes, keywordsOf(inner), (keywords) => ({
      ...createNode('', [], keywords),
      get steps() {
        return applicatorsOf(keywords, nodeOf);
      },
    }));
  return applicableNodes([nodeOf(schema)], policy).map(({ source }) => source);
}

/** Pieces still change, so they are not compiled. The walk needs only the steps that apply a subschema in place. */
function applicatorsOf(keywords: JsonObject, nodeOf: (schema: unknown) => Node): Step[] {
  const nodesIn = (...operands: unknown[]) => operands.flatMap((operand) => operand ?? []).map(nodeOf);
  const all = nodesIn((keywords.$ref as ComponentRef | InlineRef | undefined)?.target, keywords.allOf);
  const [[then], [otherwise]] = [nodesIn(keywords.then), nodesIn(keywords.else)];
  return [
    ...all.map((node) => ({ keyword: '', kind: 'all' as const, node })),
    { keyword: '', kind: 'union', exclusive: false, branches: nodesIn(keywords.anyOf, keywords.oneOf) },
    { keyword: '', kind: 'condition', when: ANYTHING, then, otherwise },
  ];
}

/** The first operand of a keyword that certainly applies. */
export function operandOf(schema: unknown, keyword: string): unknown {
  return reachedFrom(schema).find((keywords) => keywords[keyword] !== undefined)?.[keyword];
}

export function allOf(schemas: readonly unknown[]): unknown {
  const distinct = [...new Set(schemas)];
  return distinct.length === 1 ? distinct[0] : { allOf: distinct };
}
