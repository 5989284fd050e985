import type { ContractTable } from '../contract/contract.js';
import { statusKeyFor, statusKeysOf } from '../contract/responses.js';
import { anObject, aString, checkOptions, expecting, withProperties } from '../http/options/option-check.js';
import { type ClientResponse, requireExchange, withMethod } from './client-response.js';
import { CoverageFiles } from './coverage-files.js';
import { Operations } from './operations.js';
import type { ResponseValidatorOptions } from './response-validator.js';
import { printingAs, tableOf } from './table.js';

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

interface CoverageOptions extends Omit<ResponseValidatorOptions, 'context'> {
  /** Counts are kept in this folder, so that `report` sees those of every test file and worker. */
  directory?: string;
}

const aPath = expecting('the path of a folder', (value) => typeof value === 'string' && value !== '');
const ANY = 'any';
const aPercentage = expecting('from 0 to 100', (value) => typeof value === 'number' && value >= 0 && value <= 100);
const checkReportOptions = withProperties({ threshold: aPercentage });

/** Keeps count of the operations and statuses that tests have seen. */
export function coverage(contracts: ContractTable, settings: CoverageOptions = {}): Coverage {
  anObject(settings, 'options');
  const { directory, ...options } = settings;
  checkOptions(options);
  if (directory !== undefined) aPath(directory, 'options.directory');
  const files = directory === undefined ? undefined : new CoverageFiles(directory);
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
      if (!operation) return;
      const status = statusKeyFor(operation.contract.responses ?? {}, exchange.status) ?? ANY;
      unseen.get(operation.key)?.delete(status);
      files?.add([operation.key, status]);
    },
    report(given = {}) {
      checkReportOptions(given, 'options');
      for (const [operation, status] of files?.readAll() ?? []) unseen.get(operation)?.delete(status);
      const missing = listMissing();
      const seen = total - missing.length;
      const percent = total === 0 ? 100 : (seen * 100) / total;
      const text = `Tests saw ${seen} of ${total} declared responses (${Math.floor(percent * 10) / 10}%).${unseenTable(unseen)}`;
      if (percent < (given.threshold ?? 0)) throw new Error(`Coverage is below ${given.threshold}%. ${text}`);
      return printingAs({ total, seen, percent, missing }, text);
    },
  };
}

function unseenTable(unseen: ReadonlyMap<string, ReadonlySet<string>>): string {
  const rows = [...unseen]
    .filter(([, all]) => all.size > 0)
    .map(([operation, all]) => [operation, [...all].join(', ')]);
  return rows.length === 0 ? '' : `\n\n${tableOf([['Operation', 'Not seen'], ...rows])}`;
}
