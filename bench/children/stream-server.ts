// Sends as many items as the query asks for, in the way that its path names. `/peak` gives the most memory it has held.
import { Readable } from 'node:stream';
import { implement } from '@routepact/express';
import express from 'express';
import { listen } from './listen.js';

const Row = { type: 'object', properties: { n: { type: 'integer' }, name: { type: 'string' } } };
const streamOf = (type: string, items: object): object => ({
  query: { properties: { count: { type: 'integer' } } },
  responses: { 200: { content: { [type]: { type: 'array', items } } } },
});
const contracts: Record<string, object> = {
  'GET /lines': streamOf('application/jsonl', Row),
  'GET /events': streamOf('text/event-stream', { type: 'object', properties: { data: Row } }),
  'GET /piped': streamOf('application/jsonl', Row),
};

function* items<Item>(count: number, itemOf: (row: object) => Item): Generator<Item> {
  for (let n = 0; n < count; n++) yield itemOf({ n, name: `Row ${n}`, secret: n });
}

const app = express().use(
  implement(
    contracts,
    {
      'GET /lines': ({ query }) => ({ status: 200, body: items(query.count, (row) => row) }),
      'GET /events': ({ query }) => ({ status: 200, body: items(query.count, (data) => ({ data })) }),
      'GET /piped': ({ query }) => {
        const lines = items(query.count, (row) => `${JSON.stringify(row)}\n`);
        return { status: 200, body: Readable.from(lines, { objectMode: false }) };
      },
    },
    { checkStreams: true },
  ),
);

// `maxRSS` would start from the size of the parent process.
let peak = 0;
setInterval(() => {
  peak = Math.max(peak, process.memoryUsage.rss());
}, 10);
listen(app.get('/peak', (_req, res) => void res.json(peak / 2 ** 20)));
