// Sends one costly case to its own server, and prints the median time of the request and of parsing its JSON.
import { once } from 'node:events';
import { request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { problems, validate } from '@routepact/express';
import express from 'express';
import { costlyCases } from '../costly-cases.js';
import { median } from '../timing.js';

const [name, rounds = '9'] = process.argv.slice(2);
const { contract, options, mediaType, body, stored, status } = costlyCases[name];
const [text, resource] = [body(), stored?.()];

/** The JSON that the cost is compared with: the body, or the patched resource or converted form where that is larger. */
let yardstick = mediaType.includes('json') ? text : '';
let keepsResult = true;

const app = express().all('/', validate(contract, options), (req, res) => {
  const { patch, body: converted } = req.valid as { patch?: { apply(current: unknown): unknown }; body?: unknown };
  const result = patch ? patch.apply(resource) : yardstick === '' ? converted : null;
  const json = keepsResult ? JSON.stringify(result) : '';
  if (json.length > yardstick.length) yardstick = json;
  res.end();
});
const server = app.use(problems()).listen(0, '127.0.0.1');
await once(server, 'listening');

async function send(): Promise<void> {
  const { port } = server.address() as AddressInfo;
  const sent = request({
    host: '127.0.0.1',
    port,
    method: stored ? 'PATCH' : 'POST',
    headers: { 'content-type': mediaType },
  });
  const [response] = await once(sent.end(text), 'response');
  const answer = Buffer.concat(await response.toArray());
  if (response.statusCode !== status) throw new Error(`The answer is ${response.statusCode}, not ${status}: ${answer}`);
}

/**
 * Only the young generation is emptied first. A forced full collection would also discard the optimised code of every
 * class that has no instance between requests, and each round would measure V8's compiler.
 */
async function millisecondsOf(work: () => unknown): Promise<number> {
  globalThis.gc?.({ type: 'minor' });
  const start = performance.now();
  await work();
  return performance.now() - start;
}

await send();
keepsResult = false;
const [ours, theirs]: number[][] = [[], []];
for (let round = 0; round < Number(rounds); round++) {
  ours.push(await millisecondsOf(send));
  theirs.push(await millisecondsOf(() => void JSON.parse(yardstick)));
}
console.log(JSON.stringify({ ours: median(ours), theirs: median(theirs) }));
process.exit();
