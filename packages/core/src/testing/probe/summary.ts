import { tableOf } from '../table.js';
import type { ProbeResult } from './result.js';

/** A result as text: the operations with their statuses, then what was skipped, then the failures. */
export function summaryOf({ operations, unreached, skipped, failures, seed }: ProbeResult): string {
  const missed = new Set(unreached.map(({ operation }) => operation));
  const sent = new Map(operations.map(({ operation, statuses }) => [operation, statuses]));
  const rows = [...new Set([...sent.keys(), ...missed])].map((operation) => {
    const counts = Object.entries(sent.get(operation) ?? {}).map(([status, count]) => `${status} (${count})`);
    return [operation, missed.has(operation) ? 'no' : 'yes', counts.join(', ') || 'none'];
  });
  const found = `${failures.length} ${failures.length === 1 ? 'failure' : 'failures'}`;
  return [
    `Reached ${rows.length - missed.size} of ${rows.length} operations and found ${found}, with seed ${seed}.`,
    tableOf([['Operation', 'Reached', 'Statuses'], ...rows]),
    ...skipped.map(({ operation, reason }) => `Skipped ${operation}: ${reason}`),
    ...failures.map(({ message, curl, replay = curl }) => `${message}\n${replay.replace(/^/gm, '  ')}`),
  ].join('\n\n');
}
