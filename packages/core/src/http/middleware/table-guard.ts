import type { Contract, ContractTable } from '../../contract/contract.js';
import { pathTraitsOf } from '../../contract/paths/path-traits.js';
import { getOrCreate } from '../../json/get-or-create.js';
import { isObject } from '../../json/value.js';
import { RequestProblem } from '../../problem/request-problem.js';
import { Sharing } from '../../schema/sharing/sharing.js';
import type { HttpOptions } from '../options/options.js';
import { basePathsFor } from '../options/settings.js';
import { localeOf } from '../problems/problem-response.js';
import { drainRequest } from '../request/body/drain.js';
import type { FrameworkAdapter } from '../request/framework-adapter.js';
import { createRouteTable, type RouteMatch, type RouteTable } from '../routing/route-table.js';
import { attempt, createGuards, type Guard, type Guards } from './guard.js';
import { noteOperation } from './operation.js';

/** Guards each request with the contract whose key it matches. Throws on a mistake in a key or a contract. */
export function createTableGuard<Incoming extends object>(
  contracts: ContractTable,
  options: HttpOptions<Incoming>,
  adapter: FrameworkAdapter<Incoming>,
): Guard<Incoming> {
  const find = createEntryFinder(contracts, options, adapter);
  return (incoming, done) => {
    const found = find(incoming);
    if (found === undefined || found instanceof Error) done(found);
    else found.value.guards.whole(incoming, done, found);
  };
}

export type EntryMatch<Incoming> = RouteMatch<{ contract: Contract; guards: Guards<Incoming> }>;

/** Finds a request's entry in a table. The result is an error for a refusal, and nothing for a request to pass on. */
export function createEntryFinder<Incoming extends object>(
  contracts: ContractTable,
  options: HttpOptions<Incoming>,
  adapter: FrameworkAdapter<Incoming>,
): (incoming: Incoming) => EntryMatch<Incoming> | Error | undefined {
  const sharing = new Sharing();
  const tables = tablesOf(contracts, options, (contract, route) => {
    // Made in any case, for its mistakes. One that compiles on first use is made again then, to save the memory.
    const guards = createGuards(contract, options, adapter, sharing);
    checkNullable(contract, options);
    return { route, contract, guards: options.precompile === false ? undefined : guards };
  });

  function refusal(incoming: Incoming, allowed: string[]): Error {
    drainRequest(adapter.request(incoming), adapter.response(incoming));
    const answer = allowed.length > 0 ? { status: 405, headers: { Allow: allowed.join(', ') } } : { status: 404 };
    return attempt(() => new RequestProblem([], { ...answer, locale: localeOf(options, incoming) }));
  }

  return (incoming) => {
    if (adapter.isMisparsed?.(incoming)) return refusal(incoming, []);
    const request = adapter.request(incoming);
    const { method = 'GET' } = request;
    let allowed: string[] | undefined;
    let isIgnored = false;
    for (const table of tables) {
      const found = table.find(method, adapter.path(incoming), adapter.mount(incoming));
      if (found.kind === 'match') {
        noteOperation(request, found.value);
        found.value.guards ??= createGuards(found.value.contract, options, adapter, sharing);
        return found as EntryMatch<Incoming>;
      }
      // A table with a shorter base path may still have a contract for it.
      isIgnored ||= found.kind === 'ignored';
      if (found.kind === 'ambiguous') return refusal(incoming, []);
      if (found.kind === 'unmatched' && found.underBase) allowed = [...new Set([...(allowed ?? []), ...found.allowed])];
    }
    // A CORS preflight is for other middleware to answer.
    const rejects = !isIgnored && options.unmatched === 'reject' && method !== 'OPTIONS';
    return allowed && rejects ? refusal(incoming, allowed) : undefined;
  };
}

/** The option takes effect while a document is read, so it comes too late for contracts that are loaded. */
function checkNullable({ document }: Contract, { nullable }: Pick<HttpOptions<never>, 'nullable'>): void {
  if (nullable !== 'always' || !document || ('nullable' in document && document.nullable !== undefined)) return;
  throw new TypeError("Its document was read without nullable: 'always'. Give that option to loadOpenApi.");
}

/**
 * One table for each base path, the longest first: contracts from several documents each bring their own. Those in
 * which a multi-segment parameter spans segments come last, so that it takes no request from another operation.
 */
export function tablesOf<Value extends { contract: Contract }>(
  contracts: ContractTable,
  options: Pick<HttpOptions<never>, 'basePath' | 'ignorePaths'>,
  operationOf: (contract: Contract, key: string) => Value,
): RouteTable<Value>[] {
  if (!isObject(contracts)) throw new TypeError("The table must be an object, such as { 'GET /people': contract }.");
  type ByBase = Map<string, [string, Value][]>;
  const [byBase, byOpenBase]: ByBase[] = [new Map(), new Map()];
  for (const [key, contract] of Object.entries(contracts)) {
    const operation = attempt(() => operationOf(contract, key));
    if (operation instanceof Error) throw Object.assign(operation, { message: `${key}: ${operation.message}` });
    for (const basePath of basePathsFor(contract, options))
      getOrCreate(byBase, basePath, () => []).push([key, operation]);
    const open = options.basePath === undefined ? contract.document?.openBasePaths : undefined;
    for (const basePath of open ?? []) getOrCreate(byOpenBase, basePath, () => []).push([key, operation]);
  }
  if (byBase.size === 0) byBase.set(options.basePath ?? '', []);
  const { ignorePaths } = options;
  const fromDocument = ({ contract }: Value) => contract.document !== undefined;
  const traitsOf = ({ contract }: Value) => pathTraitsOf(contract);
  const spans = ([, operation]: [string, Value]) => traitsOf(operation).multiSegment !== undefined;
  const longestFirst = (all: ByBase, isFallback: boolean) =>
    [...all]
      .sort(([a], [b]) => b.length - a.length)
      .filter(([, entries]) => !isFallback || entries.some(spans))
      .map(([basePath, entries]) => {
        const settings = { basePath, ignorePaths, fromDocument, traitsOf, isFallback };
        return createRouteTable(isFallback ? entries.filter(spans) : entries, settings);
      });
  return [false, true].flatMap((isFallback) => [
    ...longestFirst(byBase, isFallback),
    ...longestFirst(byOpenBase, isFallback).map(withoutUnmatchedRejection),
  ]);
}

/** A base such as `/{tenant}` fits every path, so it must not make the app's other routes undocumented. */
function withoutUnmatchedRejection<Value>(table: RouteTable<Value>): RouteTable<Value> {
  return {
    find(method, path, mount) {
      const found = table.find(method, path, mount);
      return found.kind === 'unmatched' ? { ...found, underBase: false } : found;
    },
  };
}
