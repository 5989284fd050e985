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
import { createRouteTable, type RouteTable } from '../routing/route-table.js';
import { attempt, createGuard, type Guard } from './guard.js';

/** Guards each request with the contract whose key it matches. Throws on a mistake in a key or a contract. */
export function createTableGuard<Incoming extends object>(
  contracts: ContractTable,
  options: HttpOptions<Incoming>,
  adapter: FrameworkAdapter<Incoming>,
): Guard<Incoming> {
  const sharing = new Sharing();
  const tables = tablesOf(contracts, options, (contract) => {
    // Made in any case, for its mistakes. One that compiles on first use is made again then, to save the memory.
    const guard = createGuard(contract, options, adapter, sharing);
    checkNullable(contract, options);
    return { contract, guard: options.precompile === false ? undefined : guard };
  });

  function refusal(incoming: Incoming, allowed: string[]): Error {
    drainRequest(adapter.request(incoming), adapter.response(incoming));
    const answer = allowed.length > 0 ? { status: 405, headers: { Allow: allowed.join(', ') } } : { status: 404 };
    return attempt(() => new RequestProblem([], { ...answer, locale: localeOf(options, incoming) }));
  }

  return (incoming, done) => {
    if (adapter.isMisparsed?.(incoming)) return done(refusal(incoming, []));
    const { method = 'GET' } = adapter.request(incoming);
    let allowed: string[] | undefined;
    let isIgnored = false;
    for (const table of tables) {
      const found = table.find(method, adapter.path(incoming), adapter.mount(incoming));
      if (found.kind === 'match') {
        found.value.guard ??= createGuard(found.value.contract, options, adapter, sharing);
        return found.value.guard(incoming, done, found);
      }
      // A table with a shorter base path may still have a contract for it.
      isIgnored ||= found.kind === 'ignored';
      if (found.kind === 'ambiguous') return done(refusal(incoming, []));
      if (found.kind === 'unmatched' && found.underBase) allowed = [...new Set([...(allowed ?? []), ...found.allowed])];
    }
    // A CORS preflight is for other middleware to answer.
    if (allowed && !isIgnored && options.unmatched === 'reject' && method !== 'OPTIONS')
      done(refusal(incoming, allowed));
    else done();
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
