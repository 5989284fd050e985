import { type ChildProcess, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { startServer } from './child.js';
import { RepeatingClient, type Request } from './http-client.js';
import { inTurn } from './timing.js';
import { badOrder, order } from './workloads.js';

export interface Load extends Request {
  connections: number;
  /** V8 optimises a function after thousands of calls, and a server has hundreds that each request calls once. */
  warmUp: number;
  perRound: number;
}

const SMALL = { connections: 8, warmUp: 20_000, perRound: 200 };
export const POST: Load = { method: 'POST', path: '/orders', body: order.lines[1], ...SMALL };
export const GET_ONE: Load = { method: 'GET', path: '/order', ...SMALL };
export const GET_LIST: Load = { method: 'GET', path: '/orders', connections: 2, warmUp: 3000, perRound: 20 };

/** Two processes of one server can differ by a tenth for as long as they live, so each server is started several times. */
const COPIES = 3;
const ROUNDS = 60;

interface Entrant {
  child: ChildProcess;
  client: RepeatingClient;
  seconds: number;
}

/** The requests that each server answers in a second of its CPU time. A server is given as its arguments. */
export async function ratesOf(servers: string[][], load: Load): Promise<number[]> {
  const entrants: Entrant[] = [];
  try {
    for (let copy = 0; copy < COPIES; copy++) for (const args of servers) entrants.push(await warmedUp(args, load));
    await runRounds(entrants, load);
  } finally {
    pin(process.pid, '0,1');
    for (const { client, child } of entrants) {
      client.close();
      child.kill();
    }
  }
  return servers.map((_, index) => {
    const copies = entrants.filter((_, position) => position % servers.length === index);
    return (COPIES * ROUNDS * load.perRound) / copies.reduce((sum, { seconds }) => sum + seconds, 0);
  });
}

async function warmedUp(args: string[], load: Load): Promise<Entrant> {
  const { url, child } = await startServer('order-server.ts', args);
  if (load.body && args[1] !== 'none') await checkRefusal(url, load);
  const client = await RepeatingClient.open(url, load, load.connections);
  await client.send(load.warmUp);
  return { child, client, seconds: 0 };
}

async function runRounds(entrants: Entrant[], { perRound }: Load): Promise<void> {
  pin(process.pid, '0');
  for (const { child } of entrants) pin(child.pid, '1');
  // V8 collects and shrinks the heap of a process that has been idle, so the first rounds do not count.
  for (let round = -ROUNDS / 4; round < ROUNDS; round++) {
    for (const entrant of inTurn(entrants, Math.abs(round))) {
      const before = await cpuSecondsOf(entrant.child);
      await entrant.client.send(perRound);
      const seconds = (await cpuSecondsOf(entrant.child)) - before;
      if (round >= 0) entrant.seconds += seconds;
    }
  }
}

/** A server that shares a core with the client, or moves between cores, costs up to a tenth more. It needs Linux's `taskset`. */
function pin(pid: number | undefined, cores: string): void {
  spawnSync('taskset', ['-apc', cores, `${pid}`]);
}

async function cpuSecondsOf(child: ChildProcess): Promise<number> {
  child.send('cpu');
  const [{ user, system }] = await once(child, 'message');
  return (user + system) / 1e6;
}

async function checkRefusal(url: string, { method, path }: Request): Promise<void> {
  const headers = { 'content-type': 'application/json' };
  const { status } = await fetch(url + path, { method, headers, body: badOrder.lines[0] });
  if (status !== 400) throw new Error(`A validating app answered the spoiled order with ${status}.`);
}
