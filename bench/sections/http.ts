import { type ChildProcess, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import autocannon from 'autocannon';
import { startServer } from '../child.js';
import type { Guard } from '../children/order-server.js';
import type { Row } from '../rows.js';
import { inTurn } from '../timing.js';
import { badOrder, order } from '../workloads.js';

/** Two processes of one server can differ by a tenth for as long as they live, so each server is started several times. */
const STARTS = 2;
const ROUNDS = 16;
const SECONDS = 0.1;
const WARM_UP_SECONDS = 2;

const headers = { 'content-type': 'application/json' };
const POST = { path: '/orders', method: 'POST', headers, body: order.lines[1] } as const;
const GET_ONE = { path: '/order', method: 'GET' } as const;
const GET_LIST = { path: '/orders', method: 'GET' } as const;
type Request = typeof POST | typeof GET_ONE | typeof GET_LIST;

/** A row: its title, our guard, the peer's guard, the peer's name, and the target. */
type Comparison = [work: string, ours: Guard, theirs: Guard, peer: string, target?: number];

function comparisonsOn(framework: string): [Request, Comparison[]][] {
  const other: Comparison[] = [
    ['Posting the order', 'routepact', 'express-openapi-validator', 'express-openapi-validator'],
  ];
  const posting: Comparison[] = [
    ['Posting the order', 'routepact', 'none', 'its body parser', 0.97],
    ...(framework === 'Express' ? other : []),
    ['Posting the order', 'routepact', 'own', 'Fastify'],
    ['Posting the order, in Zod', 'routepact-zod', 'zod', "its body parser and Zod's `parse`"],
  ];
  const one: Comparison[] = [
    ['The order as an enforced response', 'routepact', 'none', 'no middleware', 0.85],
    ['The order as an enforced response', 'routepact', 'own', 'Fastify'],
    ['The order from `implement`', 'implement', 'stripping', '`validate` with `stripResponses`', 1],
  ];
  const list: Comparison[] = [
    ['100 orders as an enforced response', 'routepact', 'none', 'no middleware', 0.8],
    ['100 orders as an enforced response', 'routepact', 'own', 'Fastify'],
    ['100 orders with `stripResponses`', 'stripping', 'none', 'no middleware', 0.8],
  ];
  return [
    [POST, posting],
    [GET_ONE, one],
    [GET_LIST, list],
  ];
}

/** Requests for each second of the server's CPU time. */
export async function http(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const framework of ['Express', 'Koa']) {
    for (const [request, comparisons] of comparisonsOn(framework)) {
      const guards = [...new Set(comparisons.flatMap(([, ours, theirs]) => [ours, theirs]))];
      const costs = guards.map(() => ({ requests: 0, seconds: 0 }));
      for (let start = 0; start < STARTS; start++) await measure(framework, guards, request, costs);
      const rateOf = (guard: Guard) => costs[guards.indexOf(guard)].requests / costs[guards.indexOf(guard)].seconds;
      for (const [work, ours, theirs, peer, target] of comparisons)
        rows.push({
          work: `${work}, ${framework}`,
          peer,
          ours: rateOf(ours),
          theirs: rateOf(theirs),
          unit: 'req/s',
          target,
        });
    }
  }
  return rows;
}

/** Starts a server for each guard, and adds what its rounds cost to `costs`. */
async function measure(
  framework: string,
  guards: Guard[],
  request: Request,
  costs: { requests: number; seconds: number }[],
) {
  const servers = await Promise.all(
    guards.map((guard) => startServer('order-server.ts', [guard === 'own' ? 'Fastify' : framework, guard])),
  );
  try {
    keepApart(servers.map(({ child }) => child));
    const entrants = servers.map((server, index) => ({ ...server, cost: costs[index], guard: guards[index] }));
    for (const { url, guard } of entrants) {
      if (request === POST && guard !== 'none') await checkRefusal(url);
      await send(url, request, WARM_UP_SECONDS);
    }
    for (let round = 0; round < ROUNDS; round++) {
      for (const { url, child, cost } of inTurn(entrants, round)) {
        const before = await cpuSecondsOf(child);
        cost.requests += await send(url, request, SECONDS);
        cost.seconds += (await cpuSecondsOf(child)) - before;
      }
    }
  } finally {
    for (const { child } of servers) child.kill();
  }
}

/** A server that shares a core with the client, or moves between cores, costs up to a tenth more. It needs Linux's `taskset`. */
function keepApart(servers: readonly ChildProcess[]): void {
  spawnSync('taskset', ['-apc', '0', `${process.pid}`]);
  for (const { pid } of servers) spawnSync('taskset', ['-apc', '1', `${pid}`]);
}

async function cpuSecondsOf(child: ChildProcess): Promise<number> {
  child.send('cpu');
  const [{ user, system }] = await once(child, 'message');
  return (user + system) / 1e6;
}

async function checkRefusal(url: string): Promise<void> {
  const { status } = await fetch(url + POST.path, { ...POST, body: badOrder.lines[0] });
  if (status !== 400) throw new Error(`A validating app answered the spoiled order with ${status}.`);
}

/** Gives the number of requests that were answered. Few are in flight, so that few are cut off when the round ends. */
async function send(url: string, { path, ...request }: Request, duration: number): Promise<number> {
  const connections = path === GET_LIST.path && request.method === 'GET' ? 2 : 8;
  const result = await autocannon({ url: url + path, ...request, connections, duration, sampleInt: 50 });
  if (result.non2xx > 0 || result.errors > 0) throw new Error(`${result.non2xx + result.errors} requests failed.`);
  return result['2xx'];
}
