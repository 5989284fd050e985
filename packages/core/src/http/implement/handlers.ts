import type { Contract, ContractTable } from '../../contract/contract.js';
import { getOrCreate } from '../../json/get-or-create.js';
import { nearestName } from '../../json/spelling.js';
import { isObject } from '../../json/value.js';

export type AnyHandler = (valid: unknown, incoming: unknown) => unknown;

/** What the app has given for one operation. */
export interface HandlerEntry {
  middleware: unknown[];
  /** `null` passes the request on. */
  handler: AnyHandler | null;
}

const MAX_LISTED = 10;

/** The entry for each key of the table. Throws unless every operation has exactly one, and every one an operation. */
export function entriesByKey(contracts: ContractTable, handlers: unknown): Map<string, HandlerEntry> {
  if (!isObject(handlers)) throw new TypeError('implement takes a table of contracts, then handlers, then options.');
  const keysByName = keysByNameIn(contracts);
  const entries = new Map<string, HandlerEntry>();
  for (const [name, given] of Object.entries(handlers)) {
    const key = keyFor(name, keysByName);
    if (entries.has(key)) throw new TypeError(`${key} has two handlers, by its key and by its operationId. Keep one.`);
    entries.set(key, entryOf(name, given, handlers));
  }
  const missing = Object.entries(contracts).filter(([key]) => !entries.has(key));
  if (missing.length > 0) throw missingError(missing);
  return entries;
}

function keysByNameIn(contracts: ContractTable): Map<string, string[]> {
  const keysByName = new Map<string, string[]>();
  for (const [key, { operationId }] of Object.entries(contracts)) {
    if (operationId !== undefined) getOrCreate(keysByName, operationId, () => []).push(key);
  }
  for (const key of Object.keys(contracts)) keysByName.set(key, [key]);
  return keysByName;
}

function keyFor(name: string, keysByName: Map<string, string[]>): string {
  const keys = keysByName.get(name);
  if (keys?.length === 1) return keys[0];
  const subject = `The handler ${JSON.stringify(name)}`;
  if (keys) throw new TypeError(`${subject} fits ${keys.join(' and ')}, which share that operationId. Use their keys.`);
  const nearest = nearestName(name, keysByName.keys());
  const advice = nearest ? `Did you mean ${JSON.stringify(nearest)}?` : 'Name it by an operationId or a key.';
  throw new TypeError(`${subject} has no operation in the table. ${advice}`);
}

function entryOf(name: string, given: unknown, owner: object): HandlerEntry {
  const middleware = [given].flat(Infinity);
  const handler = middleware.pop();
  if ((handler === null || typeof handler === 'function') && middleware.every((each) => typeof each === 'function')) {
    return { middleware, handler: handler?.bind(owner) ?? null };
  }
  throw new TypeError(
    `The handler ${JSON.stringify(name)} must be a function, null, or a list of middleware that ends in one of those.`,
  );
}

function missingError(missing: [string, Contract][]): TypeError {
  const names = missing
    .slice(0, MAX_LISTED)
    .map(([key, { operationId }]) => (operationId ? `${operationId} (${key})` : key));
  const others = missing.length > MAX_LISTED ? ` and ${missing.length - MAX_LISTED} more` : '';
  return new TypeError(
    `There is no handler for ${names.join(', ')}${others}. Give null for an operation that later middleware answers.`,
  );
}
