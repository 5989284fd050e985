import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { costlyCases } from '../../bench/costly-cases.js';

let server: ChildProcess;
let ports: number[];

beforeAll(async () => {
  const execArgv = ['--import', 'tsx', '--max-old-space-size=128'];
  server = fork(join(import.meta.dirname, 'costly-server.ts'), { execArgv });
  [ports] = await once(server, 'message');
});

afterAll(() => server.kill());

// The work is core's, so the cases take turns between the two adapters.
test.each(Object.keys(costlyCases).map((name, index) => [name, index]))(
  'a heap of 128 MB survives %s',
  async (name, index) => {
    const { mediaType, body, stored, status } = costlyCases[name];
    const request = { method: stored ? 'PATCH' : 'POST', headers: { 'content-type': mediaType }, body: body() };
    const response = await fetch(`http://127.0.0.1:${ports[index % 2]}/${index}`, request);
    expect(response.status, await response.text()).toBe(status);
  },
);
