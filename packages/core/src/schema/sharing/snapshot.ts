import { isContainer, isPlainObject } from '../../json/value.js';
import { isStandardSchema } from '../standard/standard-schema.js';

/** What ties a subschema to the document that it stands in, as bits. */
export const Tie = {
  /** A reference into the root's `$defs` or `definitions`, or a discriminator, which looks at the schemas beside it. */
  definitions: 1,
  /** Any other reference within the document. */
  root: 2,
  /** An id or an anchor. */
  identifier: 4,
  /** An object that is no plain data, such as another library's schema. Its content can't be compared. */
  opaque: 8,
} as const;

/** The content of an object at one time. An object keeps its snapshot until it, or anything within it, is changed. */
export interface Snapshot {
  /** Names and values in turn, with a snapshot for each value that has one. */
  readonly entries: readonly unknown[];
  /** Bits of `Tie`. */
  readonly ties: number;
  /** How many arrays and objects it is made of. */
  readonly size: number;
}

const IDENTIFIER = /^(?:\$?id|\$anchor|\$dynamicAnchor|\$schema)$/;
const DEFINITION = /^#\/(?:\$defs|definitions)\//;

const latest = new WeakMap<object, Snapshot>();

/**
 * An app may change a schema after it has mounted one route and before the next, so the identity of a schema does not
 * prove that its plan can be used again. That of its snapshot does. Each object is compared once for each instance.
 */
export class Snapshots {
  readonly #current = new WeakMap<object, Snapshot>();

  /** `undefined` for a value that is no plain object or array. One that contains itself overflows the stack. */
  of(value: unknown): Snapshot | undefined {
    if (!isContainer(value)) return undefined;
    const known = this.#current.get(value);
    if (known || !(Array.isArray(value) || (isPlainObject(value) && !isStandardSchema(value)))) return known;
    const [earlier, taken] = [latest.get(value), this.#take(value)];
    const snapshot = earlier && haveSameItems(earlier.entries, taken.entries) ? earlier : taken;
    latest.set(value, snapshot);
    this.#current.set(value, snapshot);
    return snapshot;
  }

  #take(container: object): Snapshot {
    const entries: unknown[] = [];
    let [ties, size] = [0, 1];
    for (const [name, value] of Object.entries(container)) {
      const inner = this.of(value);
      entries.push(name, inner ?? value);
      ties |= tiesOf(name, value) | (inner?.ties ?? (isContainer(value) || isStandardSchema(value) ? Tie.opaque : 0));
      size += inner?.size ?? 0;
    }
    return { entries, ties, size };
  }
}

/** Keywords are not told from property names or examples here. A tie too many only means that less is shared. */
function tiesOf(name: string, value: unknown): number {
  if (name === 'discriminator') return Tie.definitions;
  if (name === '$recursiveAnchor') return Tie.identifier;
  if (typeof value !== 'string') return 0;
  if (IDENTIFIER.test(name)) return Tie.identifier;
  const isLocal = value.startsWith('#/') || (/^\$\w*ref$/i.test(name) && (value === '' || value.startsWith('#')));
  return isLocal ? (DEFINITION.test(value) ? Tie.definitions : Tie.root) : 0;
}

export function haveSameItems(one: readonly unknown[], other: readonly unknown[]): boolean {
  return one.length === other.length && one.every((item, index) => Object.is(item, other[index]));
}
