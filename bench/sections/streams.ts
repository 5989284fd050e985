import { startServer } from '../child.js';
import { figure, table } from '../rows.js';

const STREAMS = {
  'JSON Lines from an iterable': '/lines',
  'Events from an iterable': '/events',
  'Piped JSON Lines, under `checkStreams`': '/piped',
};
const COUNTS = [100_000, 1_000_000];

/** Prints the peak memory of a server that strips, checks and sends many items. Its heap is capped. */
export async function streams(): Promise<void> {
  const lines: string[][] = [];
  for (const [name, path] of Object.entries(STREAMS)) {
    const peaks: string[] = [];
    for (const count of COUNTS) peaks.push(`${figure(await peakOf(path, count))} MiB`);
    lines.push([name, ...peaks]);
  }
  console.log(table(['Stream', ...COUNTS.map((count) => `${figure(count)} items`)], lines));
}

async function peakOf(path: string, count: number): Promise<number> {
  const { url, child } = await startServer(
    'stream-server.ts',
    [],
    ['--max-old-space-size=48', '--max-semi-space-size=4'],
  );
  try {
    const text = await (await fetch(`${url}${path}?count=${count}`)).text();
    if (!text.includes(`"Row ${count - 1}"`) || text.includes('secret')) throw new Error(`${path} sent other items.`);
    return (await (await fetch(`${url}/peak`)).json()) as number;
  } finally {
    child.kill();
  }
}
