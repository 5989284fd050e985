import { indexOf, type Token } from '../../json/pointer.js';
import { Kind } from '../../json/value.js';
import { ApplicableSchemas } from '../../schema/analysis/applicable.js';
import type { NodePredicate } from '../../schema/analysis/guarantees.js';
import {
  alwaysListsProperties,
  alwaysOfProperty,
  alwaysReadOnly,
  alwaysWriteOnly,
} from '../../schema/analysis/guarantees.js';
import { itemOf, kindsOf, propertyOf } from '../../schema/analysis/static.js';
import { ANYTHING, isNever, type Node } from '../../schema/plan/node.js';
import { isPosition } from '../apply/operations.js';
import { isClosed, isUnknown } from '../schema/branches.js';

/** What the schema says of a place before any resource is at hand. It claims only what holds for every resource. */
export class StaticPathSchema {
  static readonly open = new StaticPathSchema(ApplicableSchemas.empty, ANYTHING);

  constructor(
    readonly place: ApplicableSchemas,
    /** What any value here must match. */
    readonly node: Node,
    /** Proves a mark from the parent's side: a union of subschemas that assert nothing has lost theirs. */
    private readonly byParent?: (fact: NodePredicate) => boolean,
  ) {}

  get kinds(): number {
    return kindsOf(this.node);
  }

  get readOnly(): boolean {
    return this.place.readOnly && this.#surely(alwaysReadOnly);
  }

  get writeOnly(): boolean {
    return this.place.writeOnly && this.#surely(alwaysWriteOnly);
  }

  /** An array whose items all have one schema, so that their order does not matter to it. */
  get isList(): boolean {
    return this.place.tupleLength === 0 && this.keyOf('0') === 0;
  }

  /** The property or item that a token names; `null` where there can be neither, `undefined` where it is open. */
  keyOf(token: string): Token | null | undefined {
    const { kinds, place } = this;
    if (!(kinds & Kind.array) || !isPosition(token)) return kinds & Kind.object ? token : null;
    if (kinds & Kind.object) {
      // A schema without `type` shows by its keywords what it is meant for.
      const hasProperties = place.propertySteps.length > 0;
      if (kinds !== Kind.any || place.steps.some(({ kind }) => kind === 'items') === hasProperties) return undefined;
      if (hasProperties) return token;
    }
    return indexOf(token) ?? (place.tupleLength === 0 ? 0 : undefined);
  }

  /** `unknownBarred`: no patch may write a property that the schema doesn't declare. */
  child(key: Token, unknownBarred: boolean): StaticPathSchema {
    if (this.node.steps.length === 0 && this.place.given.length === 0) return StaticPathSchema.open;
    const place = this.place.child(key).possible;
    if (typeof key === 'number')
      return new StaticPathSchema(place, itemOf(this.node, Math.min(key, this.place.tupleLength)));
    // A branch that doesn't declare the property has no room for it, so only those that do have a say.
    const onlyAsDeclared = unknownBarred && alwaysListsProperties(this.node);
    return new StaticPathSchema(place, propertyOf(this.node, key), (fact) =>
      onlyAsDeclared
        ? place.given.every((node) => isNever(node) || fact(node))
        : alwaysOfProperty(this.node, key, fact),
    );
  }

  isUnknown(name: string): boolean {
    return isUnknown(this.place, name) && (alwaysListsProperties(this.node) || this.refuses(name));
  }

  /** The schema has a rule of its own against this property. */
  refuses(name: string): boolean {
    return isClosed(this.place) && kindsOf(propertyOf(this.node, name)) === 0;
  }

  #surely(fact: NodePredicate): boolean {
    return fact(this.node) || this.byParent?.(fact) === true;
  }
}
