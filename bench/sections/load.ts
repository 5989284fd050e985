import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startServer } from '../child.js';
import { figure, table } from '../rows.js';
import { type Traffic, trafficAt } from '../traffic.js';

const SECONDS = Number(process.env.LOAD_SECONDS ?? 300);
const CLIENTS = 8;
const SAMPLES = 5;
/** Node 24's young generation may outgrow so small a heap, after which V8 collects the whole heap without pause. */
const FLAGS = ['--expose-gc', '--max-old-space-size=96', '--max-semi-space-size=8'];

/** Mixed good and bad traffic on loopback, against servers whose heap is capped. It ends by itself. */
export async function load(): Promise<void> {
  const lines = await Promise.all(['Express', 'Koa'].map(endure));
  console.log(
    table(
      [
        'Framework',
        'Requests',
        'Wrong answers, 5xx included',
        'Files left',
        `Heap at each ${SECONDS / SAMPLES} s, MB`,
        'Buffers, MB',
      ],
      lines,
    ),
  );
  if (lines.some(([, , wrong, filesLeft]) => wrong !== '0' || filesLeft !== '0')) process.exitCode = 1;
}

async function endure(framework: string): Promise<string[]> {
  const directory = mkdtempSync(join(tmpdir(), 'routepact-'));
  const { url, child } = await startServer('load-server.ts', [framework, directory], FLAGS);
  const died = once(child, 'exit').then(() => Promise.reject(new Error(`The ${framework} server died.`)));
  const agent = new Agent({ keepAlive: true });
  const end = Date.now() + SECONDS * 1000;
  const heaps: NodeJS.MemoryUsage[] = [];
  let [sent, wrong] = [0, 0];
  const client = async () => {
    while (Date.now() < end) {
      const traffic = trafficAt(sent++);
      const status = await send(url, traffic, agent);
      if (status !== traffic.status && wrong++ < 5)
        console.error(`${traffic.method} ${traffic.path} gave ${status}, not ${traffic.status}.`);
    }
  };
  const sample = async () => {
    while (heaps.length < SAMPLES) {
      await sleep((SECONDS * 1000) / SAMPLES);
      child.send('heap');
      heaps.push((await once(child, 'message'))[0]);
    }
  };
  // The pause lets the server delete the files of the last requests.
  const work = Promise.all([sample(), ...Array.from({ length: CLIENTS }, client)]).then(() => sleep(500));
  await Promise.race([work, died]).finally(() => child.kill());
  const filesLeft = readdirSync(directory).length;
  rmSync(directory, { recursive: true });
  agent.destroy();
  const course = (part: 'heapUsed' | 'external') => heaps.map((usage) => figure(usage[part] / 1e6)).join(', ');
  return [framework, sent.toLocaleString('en'), `${wrong}`, `${filesLeft}`, course('heapUsed'), course('external')];
}

function send(
  url: string,
  { method, path, headers, body = '', status }: Traffic,
  agent: Agent,
): Promise<number | undefined> {
  return new Promise((resolve) => {
    const outgoing = request(url + path, {
      method,
      agent,
      headers: { ...headers, 'content-length': Buffer.byteLength(body) },
    });
    outgoing.on('response', (response) => {
      response.on('close', () => resolve(response.complete ? response.statusCode : undefined)).resume();
      if (!status) response.once('data', () => response.destroy());
    });
    outgoing.on('error', () => resolve(undefined));
    if (status || method === 'GET') outgoing.end(body);
    else outgoing.write(body.slice(0, body.length / 2), () => outgoing.destroy());
  });
}
