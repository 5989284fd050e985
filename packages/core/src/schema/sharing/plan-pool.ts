import { getOrCreate } from '../../json/get-or-create.js';
import type { CheckerFactory } from '../checkers/checker.js';
import { Evaluator } from '../evaluation/evaluator.js';
import { Lowering, type Plan, type SharedNodes } from '../lowering/lowering.js';
import { Scope } from '../lowering/scope.js';
import type { CheckerOptions } from '../options.js';
import { InlineSubschemas, type Lowered } from './inline-subschemas.js';
import { type Snapshot, type Snapshots, Tie } from './snapshot.js';

export interface PooledPlan extends Plan {
  /** It holds the generated functions of all the plans of a pool. */
  evaluatorFor(tracksLocations: boolean): Evaluator;
  /** The `schemaPointer` of an issue may be that of the same subschema in another root. */
  hasForeignPointers: boolean;
}

/** The nodes and generated functions that schemas have in common when they are compiled under the same options. */
export class PlanPool {
  /** Lowers the documents of the `schemas` option, each part when a root first leads to it. */
  readonly #documents: Lowering;
  readonly #scope = new Scope();
  readonly #lowered = new WeakMap<Snapshot, Lowered>();
  readonly #evaluators = new Map<boolean, Evaluator>();
  readonly #codegen: boolean;

  /** `$schema` is that of the roots, since documents that name no dialect are read in theirs. */
  constructor(options: CheckerOptions, $schema: unknown) {
    this.#documents = new Lowering(options, refuseNesting);
    this.#documents.registry.openRoot({ $schema }, options.dialect === undefined);
    this.#codegen = options.codegen !== false;
  }

  /**
   * Throws on a mistake, and where the schema can't share, and then leaves the pool as it was. With `snapshots`, the
   * subschemas that are written within the root are shared too.
   */
  lower(schema: unknown, options: CheckerOptions, createChecker: CheckerFactory, snapshots?: Snapshots): PooledPlan {
    const documents = this.#documents;
    let inline: InlineSubschemas | undefined;
    const shared: SharedNodes = {
      registry: documents.registry,
      hasNoIds: (value) => ((snapshots?.of(value)?.ties ?? Tie.opaque) & (Tie.identifier | Tie.opaque)) === 0,
      nodeAt: (location, { anchors, inCondition }, omitted) => {
        if (anchors.size > 0) return undefined;
        if (documents.registry.owns(location)) {
          return documents.nodeAt(location, inCondition ? this.#scope.asCondition() : this.#scope, omitted);
        }
        if (snapshots) inline ??= new InlineSubschemas(location, lowering.registry.hasIds, snapshots, this.#lowered);
        return inCondition || omitted ? undefined : inline?.find(location);
      },
      finish: () => documents.finish(),
      keep: (location, node) => inline?.keep(location, node),
    };
    const lowering = new Lowering(options, createChecker, shared);
    try {
      const plan = lowering.run(schema);
      return { ...plan, hasForeignPointers: inline?.hasForeignPointers === true, evaluatorFor: this.#evaluatorFor };
    } finally {
      documents.discardUnfinished();
    }
  }

  readonly #evaluatorFor = (tracksLocations: boolean): Evaluator =>
    getOrCreate(this.#evaluators, tracksLocations, () => new Evaluator(tracksLocations, this.#codegen));
}

function refuseNesting(): never {
  throw new Error("Another library's schema is compiled for one direction, so it can't be shared.");
}
