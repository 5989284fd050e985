import { childOf, pointerOf, type Token, valueAt } from '../../json/pointer.js';
import { copyOf, type JsonObject, setProperty } from '../../json/value.js';
import { subschemasOf } from '../../schema/dialects/dialect.js';
import { SchemaError } from '../../schema/issue.js';
import type { Node } from '../../schema/plan/node.js';
import type { SchemaLocation } from '../../schema/references/registry.js';
import { DRAFT_NUMBERS } from './drafts.js';
import type { Rewritten } from './resolve-references.js';
import type { Rewriting } from './rewriting.js';

/** Rewrites one keyword that the old dialect knows. */
export type Rule = (operand: unknown, at: Subschema, keyword: string) => void;

/** Their operands are values, which stay as they are even where a reference reads one as a schema. */
const DATA_KEYWORDS = new Set(['enum', 'const', 'default', 'example', 'examples']);

/** What a rule sees: the old subschema, and the new one as far as it is written. */
export class Subschema {
  readonly location: SchemaLocation;
  readonly old: Readonly<JsonObject>;
  readonly out: JsonObject = {};
  /** The numbers of the two drafts. */
  readonly from: number;
  readonly to: number;

  constructor(
    readonly rewriting: Rewriting,
    readonly rewritten: Rewritten,
  ) {
    this.location = rewritten.location;
    this.old = this.location.schema as JsonObject;
    this.from = DRAFT_NUMBERS[this.location.dialect.name];
    this.to = DRAFT_NUMBERS[rewriting.to];
    rewritten.body = this.out;
  }

  get nodes(): Node[] {
    return [...(this.rewriting.index.byPointer.get(this.location.pointer)?.nodes ?? [])];
  }

  /** Writes a keyword. Where the new subschema has it already, both must hold. */
  put(keyword: string, operand: unknown): void {
    if (Object.hasOwn(this.out, keyword)) this.also({ [keyword]: operand });
    else setProperty(this.out, keyword, operand);
  }

  /** Adds subschemas that must hold as well. */
  also(...schemas: unknown[]): void {
    const keyword = this.to >= 4 ? 'allOf' : 'extends';
    if (schemas.length > 0) this.out[keyword] = [this.out[keyword] ?? [], schemas].flat();
  }

  /** Keeps something as a note, which no dialect reads. */
  note(keyword: string, operand: unknown): void {
    let name = `x-${keyword}`;
    while (Object.hasOwn(this.old, name) || Object.hasOwn(this.out, name)) name = `x-${name}`;
    this.out[name] = operand;
  }

  /** Writes a keyword under this name or another, with its subschemas rewritten. */
  keep(keyword: string, name = keyword): void {
    this.put(name, this.operand(keyword));
  }

  operand(keyword: string): unknown {
    const operand = this.old[keyword];
    if (DATA_KEYWORDS.has(keyword)) return operand;
    const holds = this.location.dialect.keywords.get(keyword)?.holds;
    if (!holds) return this.rewriting.carry(operand, this.#pointer([keyword]), this.location);
    if (holds === 'schemas' && !Array.isArray(operand)) return this.child(keyword);
    const copy =
      holds === 'map' ? { ...(operand as object) } : holds === 'schemas' ? [operand].flat() : copyOf(operand);
    for (const [tokens] of subschemasOf(holds, operand)) {
      const [holder, last] = [valueAt(copy, tokens.slice(0, -1)), `${tokens.at(-1)}`];
      if (childOf(holder, last) !== undefined) setProperty(holder as JsonObject, last, this.child(keyword, ...tokens));
    }
    return copy;
  }

  /** The subschema at these tokens, rewritten. Anything else there, such as a type name, comes back as it is. */
  child(...tokens: Token[]): unknown {
    const location = this.rewriting.locationAt(this.#pointer(tokens));
    return location ? this.rewriting.rewrite(location) : valueAt(this.old, tokens);
  }

  fail(message: string, ...tokens: Token[]): never {
    throw new SchemaError(message, this.#pointer(tokens));
  }

  #pointer(tokens: Token[]): string {
    return this.location.pointer + pointerOf(tokens);
  }
}
