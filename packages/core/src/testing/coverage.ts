import type { ContractTable } from '../contract/contract.js';
import { statusKeyFor, statusKeysOf } from '../contract/responses.js';
import { aString, checkOptions, expecting, withProperties } from '../http/options/option-check.js';
import { type ClientResponse, requireExchange, withMethod } from './client-response.js';
import { Operations } from './operations.js';
import type { ResponseValidatorOptions } from './response-validator.js';

export interface CoverageReport {
  /** Each declared status of each operation counts as one, and so does an operation without `responses`. */
  total: number;
  seen: number;
  /** From 0 to 100. */
  percent: number;
  /** `status` is as the contract spells it, or `'any'`. */
  missing: { operation: string; status: string }[];
  /** A summary, and a table of what is missing. */
  toString(): string;
}

export interface Coverage {
  /** Notes a response's operation and status. It also fits supertest's `.expect`. `method` is for fetch. */
  record(response: ClientResponse, options?: { method?: string }): void;
  /** Throws, with the table, where the percentage is below `threshold`. */
  report(options?: { threshold?: number }): CoverageReport;
}

const ANY = 'any';
const aPercentage = expecting('from 0 to 100', (value) => typeof value === 'number' && value >= 0 && value <= 100);
const checkReportOptions = withProperties({ threshold: aPercentage });

/** Keeps count of the operations and statuses that tests have seen. */
export function coverage(contracts: ContractTable, options: Omit<ResponseValidatorOptions, 'context'> = {}): Coverage {
  checkOptions(options);
  const operations = new Operations(contracts, options);
  const unseen = new Map<string, Set<string>>();
  for (const [key, contract] of Object.entries(contracts)) {
    const statuses = statusKeysOf(contract);
    unseen.set(key, new Set(statuses.length > 0 ? statuses : [ANY]));
  }
  const listMissing = () =>
    [...unseen].flatMap(([operation, all]) => [...all].map((status) => ({ operation, status })));
  const total = listMissing().length;

  return {
    record(response, given) {
      const exchange = requireExchange(response, 'record');
      aString(given?.method ?? '', 'options.method');
      const operation = operations.find(withMethod(exchange, given?.method));
      if (operation)
        unseen.get(operation.key)?.delete(statusKeyFor(operation.contract.responses ?? {}, exchange.status) ?? ANY);
    },
    report(given = {}) {
      checkReportOptions(given, 'options');
      const missing = listMissing();
      const seen = total - missing.length;
      const percent = total === 0 ? 100 : (seen * 100) / total;
      const text = `Tests saw ${seen} of ${total} declared responses (${Math.floor(percent * 10) / 10}%).${tableOf(unseen)}`;
      if (percent < (given.threshold ?? 0)) throw new Error(`Coverage is below ${given.threshold}%. ${text}`);
      return Object.defineProperty({ total, seen, percent, missing }, 'toString', { value: () => text });
    },
  };
}

function tableOf(unseen: ReadonlyMap<string, ReadonlySet<string>>): string {
  const rows = [...unseen]
    .filter(([, all]) => all.size > 0)
    .map(([operation, all]) => [operation, [...all].join(', ')]);
  if (rows.length === 0) return '';
  rows.unshift(['Operation', 'Not seen']);
  const width = rows.reduce((widest, [operation]) => Math.max(widest, operation.length), 0);
  return `\n\n${rows.map(([operation, statuses]) => `${operation.padEnd(width)}  ${statuses}`).join('\n')}`;
}
