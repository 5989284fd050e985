import { getOrCreate } from '../../json/get-or-create.js';
import { childOf } from '../../json/pointer.js';
import { isContainer } from '../../json/value.js';
import type { CheckerFactory } from '../checkers/checker.js';
import type { CheckerOptions } from '../options.js';
import { PlanPool, type PooledPlan } from './plan-pool.js';
import { haveSameItems, Snapshots } from './snapshot.js';

/** The options that a plan and its generated functions depend on. */
const SETTINGS = [
  'dialect',
  'strict',
  'formats',
  'extensions',
  'requireAll',
  'codegen',
  'ignoresDiscriminators',
] as const;
const TABLES = ['schemas', 'types', 'keywords', 'customFormats', 'numberFormats', 'codecs'] as const;

/** An app that makes new options without end must not fill the heap with their pools. */
const MAX_POOLS = 8;

/** Pools are held by the first object of their key, so that they go when the app drops its schemas. */
const pools = new WeakMap<object, { key: readonly unknown[]; pool: PlanPool }[]>();

/**
 * Compiles the schemas of one middleware so that they share nodes, analyses and generated functions with each other,
 * and with those of other middleware that has the same options.
 */
export class Sharing {
  /** For the contracts of an OpenAPI document. They only refer to it, and it does not change once it is loaded. */
  static readonly forDocuments = new Sharing(false);

  readonly #snapshots: Snapshots | undefined;

  constructor(watchesChanges = true) {
    this.#snapshots = watchesChanges ? new Snapshots() : undefined;
  }

  /** `undefined` where the schema must be compiled by itself. Any mistake in it is then reported from there. */
  lower(schema: unknown, options: CheckerOptions, createChecker: CheckerFactory): PooledPlan | undefined {
    try {
      return this.#poolFor(schema, options).lower(schema, options, createChecker, this.#snapshots);
    } catch {
      return undefined;
    }
  }

  #poolFor(schema: unknown, options: CheckerOptions): PlanPool {
    const $schema = options.dialect === undefined ? childOf(schema, '$schema') : undefined;
    // The tables are compared by their entries, since merging options copies them.
    const tables = TABLES.map((name) => this.#entriesOf(options[name] ?? {}));
    const key = [$schema, ...SETTINGS.map((name) => options[name])].concat(
      ...tables.map((entries) => [entries.length, ...entries]),
    );
    const known = getOrCreate(pools, key.find(isContainer) ?? Sharing, () => []);
    const found = known.find((entry) => haveSameItems(entry.key, key));
    if (found) return found.pool;
    const pool = new PlanPool(options, $schema);
    if (known.push({ key, pool }) > MAX_POOLS) known.shift();
    return pool;
  }

  #entriesOf(table: object): readonly unknown[] {
    return this.#snapshots?.of(table)?.entries ?? Object.entries(table).flat();
  }
}
