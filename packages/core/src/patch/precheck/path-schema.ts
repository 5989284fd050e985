import { getOrCreate } from '../../json/get-or-create.js';
import { indexOf, type Token } from '../../json/pointer.js';
import { Kind } from '../../json/value.js';
import { ApplicableSchemas } from '../../schema/analysis/applicable.js';
import {
  alwaysListsProperties,
  alwaysOfProperty,
  alwaysReadOnly,
  alwaysWriteOnly,
  type NodePredicate,
} from '../../schema/analysis/guarantees.js';
import { itemOf, kindsOf, propertyOf } from '../../schema/analysis/static.js';
import { ANYTHING, isNever, type Node } from '../../schema/plan/node.js';
import { isPosition } from '../apply/operations.js';
import { isClosed, isUnknown } from '../schema/branches.js';

/** What the schema guarantees at one path for every resource. The precheck has no stored resource to go by. */
export class StaticPathSchema {
  static readonly open = new StaticPathSchema(ApplicableSchemas.empty, ANYTHING, new Map());

  readonly kinds: number;
  readonly readOnly: boolean;
  readonly writeOnly: boolean;
  /** Properties that no subschema declares are refused by `unknownProperties`. */
  readonly #listsProperties: boolean;
  /** By the subschemas of the child, so that all the names or items that have the same ones share an entry. */
  #children: Map<ApplicableSchemas, StaticPathSchema>[] | undefined;

  constructor(
    readonly applicable: ApplicableSchemas,
    /** What any value here must match. */
    readonly node: Node,
    /** The instances of one request by their node, so that a recursive schema has no more than it needs. */
    private readonly family: Map<Node, StaticPathSchema[]>,
    /** Looks for an annotation from the parent, because a union of branches that assert nothing loses theirs. */
    byParent?: (predicate: NodePredicate) => boolean,
  ) {
    const always = (predicate: NodePredicate) => predicate(node) || byParent?.(predicate) === true;
    this.kinds = kindsOf(node);
    this.readOnly = applicable.readOnly && always(alwaysReadOnly);
    this.writeOnly = applicable.writeOnly && always(alwaysWriteOnly);
    this.#listsProperties = alwaysListsProperties(node);
  }

  /** An array whose items all have one schema, so that their order does not matter to it. */
  get isList(): boolean {
    return this.applicable.tupleLength === 0 && this.keyOf('0') === 0;
  }

  /** The property or item that a token names; `null` where there can be neither, `undefined` where it is open. */
  keyOf(token: string): Token | null | undefined {
    const { kinds, applicable } = this;
    if (!(kinds & Kind.array) || !isPosition(token)) return kinds & Kind.object ? token : null;
    if (kinds & Kind.object) {
      // A schema without `type` shows by its keywords what it is meant for.
      const hasProperties = applicable.propertySteps.length > 0;
      if (kinds !== Kind.any || applicable.steps.some(({ kind }) => kind === 'items') === hasProperties)
        return undefined;
      if (hasProperties) return token;
    }
    return indexOf(token) ?? (applicable.tupleLength === 0 ? 0 : undefined);
  }

  /** `unknownBarred`: no patch may write a property that the schema doesn't declare. */
  child(key: Token, unknownBarred: boolean): StaticPathSchema {
    if (this.node.steps.length === 0 && this.applicable.given.length === 0) return StaticPathSchema.open;
    const applicable = this.applicable.child(key).possible;
    this.#children ??= [new Map(), new Map(), new Map()];
    const known = this.#children[typeof key === 'number' ? 2 : Number(unknownBarred)];
    let child = known.get(applicable);
    if (!child) {
      child = this.#makeChild(applicable, key, unknownBarred).#interned();
      known.set(applicable, child);
    }
    return child;
  }

  #interned(): StaticPathSchema {
    const alike = getOrCreate(this.family, this.node, () => []);
    const { applicable, readOnly, writeOnly } = this;
    const same = alike.find(
      (other) => other.applicable === applicable && other.readOnly === readOnly && other.writeOnly === writeOnly,
    );
    if (!same) alike.push(this);
    return same ?? this;
  }

  #makeChild(applicable: ApplicableSchemas, key: Token, unknownBarred: boolean): StaticPathSchema {
    if (typeof key === 'number')
      return new StaticPathSchema(
        applicable,
        itemOf(this.node, Math.min(key, this.applicable.tupleLength)),
        this.family,
      );
    // A branch that doesn't declare the property can't hold it, so only the branches that declare it count.
    const onlyAsDeclared = unknownBarred && this.#listsProperties;
    return new StaticPathSchema(applicable, propertyOf(this.node, key), this.family, (predicate) =>
      onlyAsDeclared
        ? applicable.given.every((node) => isNever(node) || predicate(node))
        : alwaysOfProperty(this.node, key, predicate),
    );
  }

  isUnknown(name: string): boolean {
    return isUnknown(this.applicable, name) && (this.#listsProperties || this.refuses(name));
  }

  /** The schema has a rule of its own against this property. */
  refuses(name: string): boolean {
    return isClosed(this.applicable) && kindsOf(propertyOf(this.node, name)) === 0;
  }
}
