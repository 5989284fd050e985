import { type Contract, type ContractTable, contract } from './contract/contract.js';
import type { Configuration, MiddlewareFactory } from './http/middleware/configuration.js';
import type { HttpOptions } from './http/options/options.js';
import { type OpenApiOptions, tableOf } from './openapi/loading.js';
import type { OpenApiSource } from './openapi/reading/sources.js';

/** Each adapter declares these again, in names that its users can import, so that they can export what `configure` gives. */
interface CommonFunctions<Incoming, Middleware> {
  contract: typeof contract;
  validate(contract: Contract, options?: HttpOptions<Incoming>): Middleware;
  route(contract: Contract, handler: unknown, options?: HttpOptions<Incoming>): Middleware;
  validateRoutes(table: ContractTable, options?: HttpOptions<Incoming>): Middleware;
  validateOpenApi(document: OpenApiSource, options?: OpenApiOptions<Incoming>): Middleware;
}

/** The functions that are the same on every framework. */
export function commonFunctions<Incoming extends object, Middleware extends object>(
  configuration: Configuration<Incoming>,
  createMiddleware: MiddlewareFactory<Incoming, Middleware>,
): CommonFunctions<Incoming, Middleware> {
  return {
    contract,
    validate: (given, options) => configuration.forContract(given, options, createMiddleware),
    route(given, handler, options) {
      if (typeof handler !== 'function') throw new TypeError('route takes a contract, then a handler, then options.');
      return configuration.forContract(given, options, (guard, all) => createMiddleware(guard, all, handler as never));
    },
    validateRoutes: (table, options) => configuration.forTable(table, options, createMiddleware),
    validateOpenApi: (document, options) =>
      configuration.forLoadedTable((bound) => tableOf(document, bound, options), createMiddleware),
  };
}
