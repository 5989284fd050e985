import autocannon from 'autocannon';
import { startServer } from '../child.js';
import type { Row } from '../rows.js';
import { inTurn } from '../timing.js';
import { badOrder, order } from '../workloads.js';

/** Two processes of one server can differ by a tenth for as long as they live, so each server is started several times. */
const STARTS = 4;
const ROUNDS = 12;
const SECONDS = 0.25;
const headers = { 'content-type': 'application/json' };
const POST = { path: '/orders', method: 'POST', headers, body: order.lines[1] } as const;
const GET = { path: '/order', method: 'GET' } as const;

const PEERS = {
  parser: 'its body parser',
  'responses-off': "`checkResponses: 'off'`",
  'express-openapi-validator': 'express-openapi-validator',
};

type Peer = keyof typeof PEERS;

/** Requests a second, with the server on one core and the load on another. */
export async function http(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const framework of ['Express', 'Koa']) {
    const posting = { parser: 1, ...(framework === 'Express' && { 'express-openapi-validator': 1.25 }) };
    rows.push(...(await compare(`Posting the order, ${framework}`, framework, POST, posting)));
    const sending = await compare(`An enforced response, ${framework}`, framework, GET, {
      parser: 0.9,
      'responses-off': undefined,
    });
    rows.push({ ...sending[0], peer: 'no middleware' }, sending[1]);
  }
  return rows;
}

async function compare(
  work: string,
  framework: string,
  request: typeof POST | typeof GET,
  targets: Partial<Record<Peer, number>>,
): Promise<Row[]> {
  const peers = Object.keys(targets) as Peer[];
  const guards = ['routepact', ...peers];
  const sums = guards.map(() => 0);
  for (let start = 0; start < STARTS; start++) {
    for (const [index, rate] of (await ratesOf(framework, guards, request)).entries()) sums[index] += rate;
  }
  const [ours, ...theirs] = sums.map((sum) => sum / STARTS);
  return peers.map((peer, index) => ({
    work,
    peer: PEERS[peer],
    ours,
    theirs: theirs[index],
    unit: 'req/s',
    target: targets[peer],
  }));
}

async function ratesOf(framework: string, guards: string[], request: typeof POST | typeof GET): Promise<number[]> {
  const servers = await Promise.all(guards.map((guard) => startServer('order-server.ts', [framework, guard])));
  try {
    const urls = servers.map(({ url }) => url);
    if (request === POST) await checkRefusals(urls.filter((_, index) => guards[index] !== 'parser'));
    return await rates(urls, request);
  } finally {
    for (const { child } of servers) child.kill();
  }
}

async function checkRefusals(urls: string[]): Promise<void> {
  for (const url of urls) {
    const { status } = await fetch(url + POST.path, { ...POST, body: badOrder.lines[0] });
    if (status !== 400) throw new Error(`A validating app answered the spoiled order with ${status}.`);
  }
}

async function rates(urls: string[], request: typeof POST | typeof GET): Promise<number[]> {
  const entrants = urls.map((url) => ({ url, rates: [] as number[] }));
  for (const { url } of entrants) await rate(url, request, 3);
  for (let round = 0; round < ROUNDS; round++) {
    for (const entrant of inTurn(entrants, round)) entrant.rates.push(await rate(entrant.url, request, SECONDS));
  }
  // The machine's speed moves between levels, and two medians could fall on different ones.
  return entrants.map((entrant) => entrant.rates.reduce((sum, one) => sum + one) / ROUNDS);
}

async function rate(url: string, { path, ...request }: typeof POST | typeof GET, duration: number): Promise<number> {
  const result = await autocannon({ url: url + path, ...request, connections: 32, duration, sampleInt: 50 });
  if (result.non2xx > 0 || result.errors > 0) throw new Error(`${result.non2xx + result.errors} requests failed.`);
  return (result['2xx'] * 1000) / (result.finish.getTime() - result.start.getTime());
}
