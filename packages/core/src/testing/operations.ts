import type { Contract, ContractTable } from '../contract/contract.js';
import { statusKeyFor } from '../contract/responses.js';
import { tablesOf } from '../http/middleware/table-guard.js';
import { checkContract } from '../http/options/contract-check.js';
import type { HttpOptions } from '../http/options/options.js';
import { basePathsFor } from '../http/options/settings.js';
import type { RouteTable } from '../http/routing/route-table.js';
import { editDistance } from '../json/spelling.js';
import type { Exchange } from './client-response.js';

export interface Operation {
  key: string;
  contract: Contract;
}

/** Finds the operation that a response belongs to, as `validateRoutes` would have. */
export class Operations {
  readonly #contracts: ContractTable;
  readonly #options: Pick<HttpOptions<never>, 'basePath'>;
  readonly #tables: RouteTable<Operation>[];

  /** Throws on a mistake in a key or in the form of a contract. */
  constructor(contracts: ContractTable, { basePath }: Pick<HttpOptions<never>, 'basePath'>) {
    this.#contracts = contracts;
    this.#options = { basePath };
    this.#tables = tablesOf(contracts, this.#options, (contract, key) => {
      checkContract(contract);
      return { key, contract };
    });
  }

  /** Without a method: of the operations at the path, those that declare the status, and of those the GET. */
  find({ method, path, status }: Exchange): Operation | undefined {
    if (method !== undefined) return this.#lookUp(method, path);
    const methods = new Set(['GET', ...Object.keys(this.#contracts).map((key) => key.trim().split(/\s/)[0])]);
    const there = [...methods].flatMap((each) => this.#lookUp(each, path) ?? []);
    const keyOf = ({ contract }: Operation) => statusKeyFor(contract.responses ?? {}, status);
    return there.find((each) => keyOf(each) === `${status}`) ?? there.find(keyOf) ?? there[0];
  }

  /** The operation that was most likely meant, with its base path. */
  nearest({ method = 'GET', path }: Exchange): string | undefined {
    const given = path.toLowerCase().split('/');
    let best: { name: string; distance: number } | undefined;
    for (const [key, contract] of Object.entries(this.#contracts)) {
      const [verb, template] = key.trim().split(/\s+/);
      const whole = basePathsFor(contract, this.#options)[0].replace(/\/$/, '') + template;
      const filled = whole.split('/').map((segment, i) => (/^[:{*]/.test(segment) ? (given[i] ?? '*') : segment));
      const distance =
        editDistance(given.join('/'), filled.join('/').toLowerCase()) + (verb.toUpperCase() === method ? 0 : 0.5);
      if (!best || distance < best.distance) best = { name: `${verb} ${whole}`, distance };
    }
    return best?.name;
  }

  #lookUp(method: string, path: string): Operation | undefined {
    for (const table of this.#tables) {
      const found = table.find(method, path);
      if (found.kind === 'match') return found.value;
    }
    return undefined;
  }
}
