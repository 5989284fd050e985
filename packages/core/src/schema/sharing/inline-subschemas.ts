import { childOf } from '../../json/pointer.js';
import type { Node } from '../plan/node.js';
import type { SchemaLocation } from '../references/registry.js';
import { haveSameItems, type Snapshot, type Snapshots, Tie } from './snapshot.js';

/** A subschema of fewer objects is only used again at the same pointer. */
const MIN_MOVED_SIZE = 16;

const DEFINITION = /^\/(?:\$defs|definitions)\//;

/** The node that an earlier compilation made of an object. */
export interface Lowered {
  node: Node;
  dialect: string;
  /** The definitions of the root that it stood in. */
  definitions: readonly unknown[];
  hasForeignPointers: boolean;
}

/** Lets one root schema use the nodes that others have made of the same objects, and gives them its own. */
export class InlineSubschemas {
  /** Some node has the `schemaPointer` of its place in another root. */
  hasForeignPointers = false;
  readonly #definitions: readonly unknown[];
  readonly #isPlain: boolean;

  constructor(
    root: SchemaLocation,
    hasIds: boolean,
    private readonly snapshots: Snapshots,
    private readonly lowered: WeakMap<Snapshot, Lowered>,
  ) {
    const definitions = ['$defs', 'definitions'].map((keyword) => snapshots.of(childOf(root.schema, keyword)));
    const areClosed = definitions.every((snapshot) => !((snapshot?.ties ?? 0) & (Tie.root | Tie.opaque)));
    // Definitions that refer to the rest of their root are equal to no others.
    this.#definitions = areClosed ? definitions : [root];
    this.#isPlain = !hasIds;
  }

  find(location: SchemaLocation): Node | undefined {
    const snapshot = this.#snapshotAt(location);
    const found = snapshot && this.lowered.get(snapshot);
    if (!found || found.dialect !== location.dialect.name) return undefined;
    const isMoved = found.node.pointer !== location.pointer;
    if (isMoved && (snapshot.size < MIN_MOVED_SIZE || snapshot.ties & ~Tie.identifier)) return undefined;
    const needsDefinitions = location.parent && snapshot.ties & Tie.definitions;
    if (needsDefinitions && !haveSameItems(found.definitions, this.#definitions)) return undefined;
    this.hasForeignPointers ||= isMoved || found.hasForeignPointers;
    return found.node;
  }

  /** To be called once the whole plan is finished. */
  keep(location: SchemaLocation, node: Node): void {
    const snapshot = this.#snapshotAt(location);
    if (!snapshot || (location.parent && this.lowered.has(snapshot))) return;
    const { hasForeignPointers } = this;
    this.lowered.set(snapshot, {
      node,
      dialect: location.dialect.name,
      definitions: this.#definitions,
      hasForeignPointers,
    });
  }

  /** `undefined` where the meaning of the subschema depends on more of its root than the definitions. */
  #snapshotAt({ schema, parent, pointer }: SchemaLocation): Snapshot | undefined {
    const snapshot = this.snapshots.of(schema);
    if (!snapshot || snapshot.ties & Tie.opaque || pointer.includes('#')) return undefined;
    if (!parent) return snapshot;
    const isTied = snapshot.ties & (DEFINITION.test(pointer) ? Tie.root : Tie.root | Tie.definitions);
    return this.#isPlain && !isTied ? snapshot : undefined;
  }
}
