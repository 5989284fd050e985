import type { Contract, ContractTable } from '../../contract/contract.js';
import { checkOptions } from '../options/option-check.js';
import { type HttpOptions, mergeOptions } from '../options/options.js';
import type { FrameworkAdapter } from '../request/framework-adapter.js';
import { createGuards, type Guard } from './guard.js';
import { tagged } from './guarded.js';
import { createErrorMapper } from './parser-errors.js';
import { createTableGuard } from './table-guard.js';

/** Makes a framework's middleware from a guard, around a handler if given one. */
export type MiddlewareFactory<Incoming, Middleware> = (
  guard: Guard<Incoming>,
  options: HttpOptions<Incoming>,
  handler?: never,
) => Middleware;

/** What the adapters share: options bound by `configure`, checked and joined with those of each call. */
export class Configuration<Incoming extends object> {
  readonly #adapter: FrameworkAdapter<Incoming>;
  readonly #options: HttpOptions<Incoming>;

  constructor(adapter: FrameworkAdapter<Incoming>, options: HttpOptions<Incoming> = {}) {
    this.#adapter = adapter;
    this.#options = options;
  }

  with(more: HttpOptions<Incoming> | undefined): Configuration<Incoming> {
    return new Configuration(this.#adapter, this.#joined(more));
  }

  forContract<Middleware extends object>(
    contract: Contract,
    more: HttpOptions<Incoming> | undefined,
    wrap: MiddlewareFactory<Incoming, Middleware>,
  ): Middleware {
    const options = this.#joined(more);
    return tagged(wrap(createGuards(contract, options, this.#adapter).whole, options), { contract, options });
  }

  forTable<Middleware extends object>(
    table: ContractTable,
    more: HttpOptions<Incoming> | undefined,
    wrap: MiddlewareFactory<Incoming, Middleware>,
  ): Middleware {
    const options = this.#joined(more);
    return tagged(wrap(createTableGuard(table, options, this.#adapter), options), { table, options });
  }

  /** For a table whose middleware does more than to guard. `defaults` are under the options that are bound. */
  forOwnTable<Middleware extends object>(
    table: ContractTable,
    defaults: HttpOptions<Incoming>,
    more: HttpOptions<Incoming> | undefined,
    create: (options: HttpOptions<Incoming>, adapter: FrameworkAdapter<Incoming>) => Middleware,
  ): Middleware {
    const options = mergeOptions(defaults, this.#joined(more));
    return tagged(create(options, this.#adapter), { table, options });
  }

  /** For a table that is made from the options, and changes them. */
  forLoadedTable<Middleware extends object>(
    load: (bound: HttpOptions<Incoming>) => { contracts: ContractTable; options: HttpOptions<Incoming> },
    wrap: MiddlewareFactory<Incoming, Middleware>,
  ): Middleware {
    const { contracts, options } = load(this.#options);
    return new Configuration(this.#adapter, options).forTable(contracts, undefined, wrap);
  }

  forErrors(more: HttpOptions<Incoming> | undefined) {
    const options = this.#joined(more);
    return { options, translate: createErrorMapper(options, this.#adapter) };
  }

  #joined(more: HttpOptions<Incoming> | undefined): HttpOptions<Incoming> {
    if (more !== undefined) checkOptions(more);
    return mergeOptions(this.#options, more);
  }
}
