// `npm run bench` prints the main table. Names pick other parts, and `--chart FILE` draws the rows as an SVG.
// They run on Node 24, or on the version that `--node` names.
import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { chartOf } from './chart.js';
import { type Row, ratioTable } from './rows.js';

/** A part gives rows for the table, or prints figures of its own. */
type Part = () => Promise<Row[]>;

const ownFigures =
  (run: () => Promise<unknown>): Part =>
  () =>
    run().then(() => []);

const MAIN: Record<string, Part> = {
  real: async () => (await import('./sections/real.js')).real(),
  order: async () => (await import('./sections/order.js')).orders(),
  compile: async () => (await import('./sections/real.js')).compilation(),
  http: async () => (await import('./sections/http.js')).http(),
  heap: async () => (await import('./sections/footprint.js')).heap(),
  import: async () => (await import('./sections/footprint.js')).startUp(),
};

const OTHERS: Record<string, Part> = {
  patch: async () => (await import('./sections/patch.js')).patch(),
  openapi: async () => (await import('./sections/openapi.js')).openApi(),
  documents: async () => (await import('./sections/documents.js')).documents(),
  costly: async () => (await import('./sections/costly.js')).costly(),
  growth: ownFigures(async () => (await import('./sections/growth.js')).growth()),
  load: ownFigures(async () => (await import('./sections/load.js')).load()),
  uploads: ownFigures(async () => (await import('./sections/uploads.js')).uploads()),
  streams: ownFigures(async () => (await import('./sections/streams.js')).streams()),
  types: ownFigures(() => import('./typecheck.js')),
  lines: ownFigures(() => import('./json-lines-memory.js')),
};

const parts = new Map(Object.entries({ ...MAIN, ...OTHERS }));
const { values, positionals } = parseArgs({
  options: { chart: { type: 'string' }, alone: { type: 'boolean' }, node: { type: 'string', default: '24' } },
  allowPositionals: true,
});
const chosen = (positionals.length > 0 ? positionals : Object.keys(MAIN)).map((name) => {
  const part = parts.get(name);
  if (!part) throw new Error(`There is no benchmark "${name}". There are: ${[...parts.keys()].join(', ')}.`);
  return { name, part };
});

/** What one part leaves in V8, such as its tables of object layouts, would slow down the next. */
async function inOwnProcess(name: string, execPath: string): Promise<Row[]> {
  console.error(`Running ${name}…`);
  const child = fork(fileURLToPath(import.meta.url), ['--alone', name], { execPath });
  let rows: Row[] = [];
  child.on('message', (message) => {
    rows = message as Row[];
  });
  const [status] = await once(child, 'close');
  if (status !== 0) process.exitCode = 1;
  return rows;
}

/** The npm package `node` supplies each version. */
function runtimeOf(version: string): { execPath: string; version: string } {
  const script = 'JSON.stringify({ execPath: process.execPath, version: process.version })';
  return JSON.parse(
    execFileSync('npx', ['--yes', `--package=node@${version}`, 'node', '-p', script], { encoding: 'utf8' }),
  );
}

if (values.alone) {
  // Some parts are also scripts with arguments of their own.
  process.argv.length = 2;
  process.send?.(await chosen[0].part(), () => process.exit());
} else {
  const { execPath, version } = runtimeOf(values.node);
  console.log(`Node ${version}, ${availableParallelism()} cores of ${cpus()[0].model}`);
  const rows: Row[] = [];
  for (const { name } of chosen) rows.push(...(await inOwnProcess(name, execPath)));
  if (rows.length > 0) console.log(`\n${ratioTable(rows)}`);
  if (values.chart) writeFileSync(values.chart, chartOf(rows));
}
