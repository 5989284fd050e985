import type { ContractTable } from '../../contract/contract.js';
import type { Configuration } from '../middleware/configuration.js';
import type { Guard } from '../middleware/guard.js';
import { createEntryFinder, type EntryMatch } from '../middleware/table-guard.js';
import type { HttpOptions } from '../options/options.js';
import { publishGrants } from '../security/grant.js';
import { DeclaredAnswers } from './declared-answers.js';
import { entriesByKey, type HandlerEntry } from './handlers.js';
import { checkPathParameters } from './path-parameters.js';

/** One operation, and what the app has given for it. */
export interface Implemented extends HandlerEntry {
  route: string;
  answers: DeclaredAnswers;
}

/** How one request is served: `security`, then the operation's middleware, then `check`, then its handler. */
export interface Dispatch<Incoming> {
  operation: Implemented;
  params: EntryMatch<Incoming>['params'];
  /** Absent where there is no middleware. Then `check` does both. */
  security: Guard<Incoming> | undefined;
  check: Guard<Incoming>;
}

/** The result is an error for a refusal, and nothing for a request that is none of the table's. */
export type Dispatcher<Incoming> = (incoming: Incoming) => Dispatch<Incoming> | Error | undefined;

/** An adapter's `implement`. It throws on a mistake in the table, the handlers or the options. */
export function implementWith<Incoming extends object, Middleware extends object>(
  configuration: Configuration<Incoming>,
  createMiddleware: (dispatch: Dispatcher<Incoming>, options: HttpOptions<Incoming>) => Middleware,
) {
  return (contracts: ContractTable, handlers: unknown, more?: HttpOptions<Incoming>): Middleware =>
    configuration.forOwnTable(contracts, { stripResponses: true }, more, (options, adapter) => {
      const find = createEntryFinder(contracts, options, adapter);
      const operations = operationsOf(contracts, handlers, options);
      return createMiddleware((incoming) => {
        const found = find(incoming);
        if (found === undefined || found instanceof Error) return found;
        // A handler may then read `auth.token` for a request that came in without one.
        if (found.value.contract.security?.length) publishGrants(incoming, []);
        return dispatchOf(found, operations.get(found.key) as Implemented);
      }, options);
    });
}

function operationsOf(contracts: ContractTable, handlers: unknown, options: HttpOptions<never>) {
  const operations = new Map<string, Implemented>();
  for (const [route, entry] of entriesByKey(contracts, handlers)) {
    checkPathParameters(route, contracts[route], options);
    operations.set(route, { ...entry, route, answers: new DeclaredAnswers(contracts[route]) });
  }
  return operations;
}

function dispatchOf<Incoming>(match: EntryMatch<Incoming>, operation: Implemented): Dispatch<Incoming> {
  const { whole, security, parts } = match.value.guards;
  const isStaged = operation.middleware.length > 0;
  const guard = isStaged ? parts : whole;
  return {
    operation,
    params: match.params,
    security: isStaged ? security : undefined,
    check: (incoming, done) => guard(incoming, done, match),
  };
}
