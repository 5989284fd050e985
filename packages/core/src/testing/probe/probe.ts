import type { ContractTable } from '../../contract/contract.js';
import { attempt } from '../../http/middleware/guard.js';
import { checkContract } from '../../http/options/contract-check.js';
import { isObject } from '../../json/value.js';
import { isStackOverflow } from '../../schema/evaluation/overflow.js';
import { createResponseValidator } from '../response-validator.js';
import { printingAs } from '../table.js';
import { Operation } from './operation.js';
import { OperationRun } from './operation-run.js';
import { type ProbeOptions, readOptions } from './options.js';
import { Reporter } from './report.js';
import { ResourceStore } from './resources/store.js';
import type { ProbeResult } from './result.js';
import { addressedBy, routerOf } from './routes.js';
import { groupsOf } from './schedule.js';
import { summaryOf } from './summary.js';
import { loadFastCheck } from './values/load-fast-check.cjs';
import { Random } from './values/random.js';
import { type App, Loopback, originOf } from './wire/loopback.js';
import type { Wire } from './wire/request-writer.js';

export type { ProbeFailure } from './result.js';
export type { ProbeOptions, ProbeResult };

/**
 * Sends generated valid requests and near misses to the app, on loopback, with the ids that its responses give.
 * Resolves to the requests that got a 5xx or a response off contract, or that were invalid and accepted. It needs the
 * package fast-check.
 */
export async function probe(app: App, contracts: ContractTable, given: ProbeOptions = {}): Promise<ProbeResult> {
  const { seed, runs, timeout, checks, fixed, options, context } = readOptions(given);
  checkTable(contracts);
  const fc = loadFastCheck();
  const loopback = new Loopback(app, fixed, timeout);
  const byKey = new Map<string, OperationRun>();
  const reporter = new Reporter(fixed, originOf(app), (key) => (byKey.get(key) as OperationRun).operation);
  const route = routerOf(contracts, options);
  const store = new ResourceStore(addressedBy(route, (key) => byKey.get(key)?.operation.shape));
  const session = { loopback, reporter, store, fixed, checks, runs: byKey };
  const skipped: ProbeResult['skipped'] = [];

  for (const [key, contract] of Object.entries(contracts)) {
    const match = (wire: Wire) => [route(wire)].find((found) => found?.key === key);
    const created = attempt(() => {
      const random = new Random(fc, seed, key);
      const operation = new Operation(key, contract, { options, context, fixed, random, match });
      const validate = createResponseValidator(contract, { ...options, context });
      return new OperationRun(operation, validate, new Random(fc, seed, `resources of ${key}`), session);
    });
    if (!(created instanceof Error)) byKey.set(key, created);
    // As in `validateOpenApi`, a mistake in one operation of a document leaves the others working.
    else if (contract.document) skipped.push({ operation: key, reason: reporter.line(created.message) });
    else if (isStackOverflow(created)) throw tooDeep(key);
    else throw Object.assign(created, { message: `${key}: ${created.message}` });
  }

  const operationRuns = [...byKey.values()];
  for (const each of operationRuns) await each.prepare().catch(namingOverflow(each));
  await loopback.open();
  try {
    await takeTurns(operationRuns, runs);
  } finally {
    await loopback.close();
  }
  for (const each of operationRuns) {
    skipped.push(...each.gaps().map((reason) => ({ operation: each.tally.operation, reason })));
  }
  const failures = operationRuns.flatMap((each) => each.failures);
  const unreached = Object.keys(contracts)
    .filter((key) => !byKey.get(key)?.isReached)
    .map((operation) => ({ operation, statuses: { ...byKey.get(operation)?.tally.statuses } }));
  const result = { failures, skipped, unreached, operations: operationRuns.map(({ tally }) => tally), seed };
  return printingAs(result, summaryOf(result));
}

function checkTable(contracts: ContractTable): void {
  if (!isObject(contracts) || Object.keys(contracts).length === 0) {
    throw new TypeError("probe takes a table of one or more contracts, such as { 'GET /people': contract }.");
  }
  for (const [key, contract] of Object.entries(contracts)) checkContract(contract, `contracts[${JSON.stringify(key)}]`);
}

function tooDeep(key: string): TypeError {
  return new TypeError(`${key}: A schema or an example is nested too deeply, or contains itself.`);
}

function namingOverflow({ tally }: OperationRun): (error: unknown) => never {
  return (error) => {
    throw isStackOverflow(error) ? tooDeep(tally.operation) : error;
  };
}

async function takeTurns(operationRuns: readonly OperationRun[], runs: number): Promise<void> {
  for (const group of groupsOf(operationRuns)) {
    for (let turn = 0; turn < runs; turn++) {
      for (const each of group) await each.run().catch(namingOverflow(each));
    }
  }
}
