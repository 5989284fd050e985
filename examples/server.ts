// Serves the API twice: on Express at PORT (3000 unless set), and on Koa at the next port. PORT=0 picks free ones.
import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import createHost from 'express';
import { createExpressApp } from './express-app.js';
import { createKoaApp } from './koa-app.js';
import { createApp as createNotesApp } from './notes/app.js';

const HOST = '127.0.0.1';

function fail(message: string): never {
  console.error(`${message} Choose another port, as in: PORT=4000 npm start`);
  process.exit(1);
}

async function serve(app: RequestListener, port: number): Promise<string> {
  const server = createServer(app).listen(port, HOST);
  await once(server, 'listening').catch((error: NodeJS.ErrnoException) =>
    fail(error.code === 'EADDRINUSE' ? `Port ${port} is in use.` : `Port ${port} can't be opened (${error.code}).`),
  );
  return `http://${HOST}:${(server.address() as AddressInfo).port}`;
}

const port = Number(process.env.PORT || 3000);
if (!Number.isInteger(port) || port < 0 || port > 65534) fail('PORT must be a whole number from 0 to 65534.');

const express = await serve(createHost().use('/guide', createNotesApp()).use(createExpressApp()), port);
const koa = await serve(createKoaApp().callback(), port === 0 ? 0 : port + 1);

console.log(`Express: ${express}/people
Koa:     ${koa}/people
Docs:    ${express}/docs
A form:  ${express}/form
Guide:   ${express}/guide/openapi.json

Try a good request and a bad one, on either server:
  curl ${express}/people -H 'content-type: application/json' -d '{"name":"Ada","email":"ada@example.com"}'
  curl ${koa}/people -H 'content-type: application/json' -d '{"name":"Ada","email":"ada","age":-1}'`);
