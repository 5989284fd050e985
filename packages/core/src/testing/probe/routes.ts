import type { ContractTable } from '../../contract/contract.js';
import { tablesOf } from '../../http/middleware/table-guard.js';
import type { HttpOptions } from '../../http/options/options.js';
import type { RouteMatch } from '../../http/routing/route-table.js';
import type { Addressed } from './resources/addresses.js';
import type { PathShape } from './resources/path-shape.js';

type Router = (request: { method: string; url: string }) => RouteMatch<unknown> | undefined;

/** Finds the operation that a request reaches. A generated `id` may spell the path of another, such as `/people/me`. */
export function routerOf(contracts: ContractTable, options: HttpOptions<unknown>): Router {
  const tables = tablesOf(contracts, options, (contract) => ({ contract }));
  return ({ method, url }) => {
    const found = tables.map((table) => table.find(method, url.split('?')[0])).find(({ kind }) => kind !== 'unmatched');
    return found?.kind === 'match' ? found : undefined;
  };
}

/** Reads a path as the route that would show, change or delete it. */
export function addressedBy(route: Router, shapeOf: (key: string) => PathShape | undefined): Addressed {
  return (url) => {
    const [match] = ['GET', 'PUT', 'PATCH', 'DELETE'].flatMap((method) => route({ method, url }) ?? []);
    const variables = (match && shapeOf(match.key)?.variables) ?? [];
    return variables.map((variable) => [variable, [match.params[variable.name]].flat().join('/')]);
  };
}
