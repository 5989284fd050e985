import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { startServer } from '../child.js';
import { figure, table } from '../rows.js';

const CLIENTS = 20;
const MEBIBYTES = 100;
const STATUS_BY_MODE = { uploads: 200, streamBody: 200, 'no file allowed': 400, 'past maxLength': 400 };

async function upload(url: string, content: Buffer): Promise<number> {
  const head = '--boundary\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n';
  const sent = request(url, { method: 'POST', headers: { 'content-type': 'multipart/form-data; boundary=boundary' } });
  Readable.from([head, ...new Array(MEBIBYTES).fill(content), '\r\n--boundary--']).pipe(sent);
  const [response] = await once(sent, 'response');
  return response.resume().statusCode;
}

/** Prints how far simultaneous large uploads grow a server's resident memory, at its peak. */
export async function uploads(): Promise<void> {
  const content = randomBytes(2 ** 20);
  const lines: string[][] = [];
  for (const [mode, status] of Object.entries(STATUS_BY_MODE)) {
    const directory = mkdtempSync(join(tmpdir(), 'routepact-'));
    const { url, child } = await startServer('upload-server.ts', [mode, directory]);
    try {
      const statuses = await Promise.all(Array.from({ length: CLIENTS }, () => upload(url, content)));
      if (statuses.some((got) => got !== status)) throw new Error(`${mode} answered ${statuses.join(', ')}.`);
      const growth = (await (await fetch(url)).json()) as number;
      lines.push([mode, `${figure(growth)} MiB`, `≤ 150 MiB${growth <= 150 ? '' : ', missed'}`]);
    } finally {
      child.kill();
      rmSync(directory, { recursive: true, force: true });
    }
  }
  console.log(table([`${CLIENTS} uploads of ${MEBIBYTES} MiB`, 'Growth', 'Target'], lines));
}
