// Takes uploads in the way that its argument names. A GET gives how far the process has grown at most, in MiB.
import { createWriteStream } from 'node:fs';
import { devNull } from 'node:os';
import { pipeline } from 'node:stream/promises';
import { validate } from '@routepact/express';
import express from 'express';
import { listen } from './listen.js';

const [mode, directory] = process.argv.slice(2);
const file = { type: 'string', format: 'binary' };
const limit = 2 ** 27;
const form = (schema: object) => ({ body: { content: { 'multipart/form-data': { properties: { file: schema } } } } });
const limits = { fileBytes: limit };
const guards = {
  uploads: validate(form({ ...file, minLength: 1, maxLength: limit }), { limits, uploads: { directory } }),
  streamBody: validate({ body: { content: { '*/*': file } } }, { limits: { bodyBytes: limit }, streamBody: true }),
  'no file allowed': validate(form({ type: 'integer' }), { limits }),
  'past maxLength': validate(form({ ...file, maxLength: 2 ** 20 }), { limits }),
};

const app = express();
app.post('/', guards[mode as keyof typeof guards], async (req, res) => {
  if (mode === 'streamBody') await pipeline(req.body, createWriteStream(devNull));
  res.end();
});
const before = process.memoryUsage.rss();
app.get('/', (_req, res) => void res.json((process.resourceUsage().maxRSS * 1024 - before) / 2 ** 20));
listen(app);
