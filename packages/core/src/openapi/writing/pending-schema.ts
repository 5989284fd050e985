import { isObject, type JsonObject } from '../../json/value.js';
import { type BranchPolicy, noBranch } from '../../schema/analysis/walk.js';
import { applicableSchemas } from '../applicable-schemas.js';

/**
 * A subschema in 2020-12 whose place is still open: inline, or among the components. In a body, subschemas are
 * pending schemas. The operand of `$ref` is a `ComponentRef` or an `InlineRef`.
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

/** An operand of `$ref` whose target replaces the reference, unless the target is a component anyway. */
export class InlineRef {
  constructor(readonly target: PendingSchema) {}
}

/** The keywords of a pending schema, or of a plain subschema that a rewrite made. */
export function keywordsOf(schema: unknown): JsonObject {
  return schema instanceof PendingSchema ? schema.keywords : isObject(schema) ? schema : {};
}

/** The keywords of a subschema, and of those that apply with it under `policy`. */
export function reachedFrom(schema: unknown, policy: BranchPolicy = noBranch): JsonObject[] {
  return applicableSchemas(keywordsOf(schema), policy, (keywords, name) => {
    const operand = name === '$ref' ? (keywords.$ref as ComponentRef | InlineRef | undefined)?.target : keywords[name];
    return [operand ?? []].flat().map(keywordsOf);
  });
}

/** The first operand of a keyword that certainly applies. */
export function operandOf(schema: unknown, keyword: string): unknown {
  return reachedFrom(schema).find((keywords) => keywords[keyword] !== undefined)?.[keyword];
}

export function allOf(schemas: readonly unknown[]): unknown {
  const distinct = [...new Set(schemas)];
  return distinct.length === 1 ? distinct[0] : { allOf: distinct };
}
