// Serves each costly case at its index, on Express and on Koa, and sends the two ports to the parent.
import { once } from 'node:events';
import * as onExpress from '@routepact/express';
import * as onKoa from '@routepact/koa';
import express from 'express';
import Koa from 'koa';
import { costlyCases } from '../../bench/costly-cases.js';

const cases = Object.values(costlyCases);
const indexOf = ({ path }) => Number(path.slice(1));

function handle(incoming) {
  incoming.valid.patch?.apply(cases[indexOf(incoming)].stored());
  return 'handled';
}

const guardOf = ({ validate }, incoming) =>
  validate(cases[indexOf(incoming)].contract, cases[indexOf(incoming)].options);
const apps = [
  express().use(
    (req, res, next) => guardOf(onExpress, req)(req, res, next),
    (req, res) => res.end(handle(req)),
    onExpress.problems(),
  ),
  new Koa()
    .use(onKoa.problems())
    .use((ctx, next) => guardOf(onKoa, ctx)(ctx, next))
    .use((ctx) => {
      ctx.body = handle(ctx);
    }),
];
const servers = apps.map((app) => app.listen(0, '127.0.0.1'));
await Promise.all(servers.map((server) => once(server, 'listening')));
process.send(servers.map((server) => server.address().port));
process.on('disconnect', () => process.exit());
