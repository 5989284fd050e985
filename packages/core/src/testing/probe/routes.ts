import type { ContractTable } from '../../contract/contract.js';
import { tablesOf } from '../../http/middleware/table-guard.js';
import type { HttpOptions } from '../../http/options/options.js';
import type { RouteMatch } from '../../http/routing/route-table.js';
import type { Wire } from './wire/request-writer.js';

/** Finds the operation that a request reaches. A generated `id` may spell the path of another, such as `/people/me`. */
export function routerOf(
  contracts: ContractTable,
  options: HttpOptions<unknown>,
): (wire: Wire) => RouteMatch<unknown> | undefined {
  const tables = tablesOf(contracts, options, (contract) => ({ contract }));
  return ({ method, url }) => {
    const found = tables.map((table) => table.find(method, url.split('?')[0])).find(({ kind }) => kind !== 'unmatched');
    return found?.kind === 'match' ? found : undefined;
  };
}
