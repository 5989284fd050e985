// Times tsc against the built declarations: on generated apps of 100 typed routes, and on the types of GitHub's API.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { median } from './timing.js';

const ROUTES = 100;
const here = fileURLToPath(new URL('.', import.meta.url));
const tsc = join(here, '../node_modules/typescript/bin/tsc');

const frameworks = {
  express: {
    head: "import express from 'express';\nconst app = express();",
    handler: (reads: string, reply: string) => `(req, res) => { const { valid } = req; ${reads} res.json(${reply}); }`,
  },
  koa: {
    head: "import Router from '@koa/router';\nconst app = new Router();",
    handler: (reads: string, reply: string) => `(ctx) => { const { valid } = ctx; ${reads} ctx.body = ${reply}; }`,
  },
};

/** Each route has member names of its own, so that tsc can reuse nothing from the route before. */
function contractOf(n: number): object {
  const object = (properties: object) => ({ type: 'object', properties, required: Object.keys(properties) });
  const text = { type: 'string' };
  const resource = {
    ...object({
      id: { type: 'integer', readOnly: true },
      [`name${n}`]: text,
      status: { enum: ['open', `closed${n}`], default: 'open' },
      lines: { type: 'array', items: { $ref: '#/$defs/line' } },
      payment: {
        oneOf: [object({ kind: { const: 'card' }, [`last${n}`]: text }), object({ kind: { const: 'cash' } })],
      },
    }),
    $defs: { line: object({ [`sku${n}`]: text, quantity: { type: 'integer', minimum: 1 } }) },
  };
  return {
    params: object({ [`id${n}`]: { type: 'integer' } }),
    query: { type: 'object', properties: { [`limit${n}`]: { type: 'integer', default: 20 }, search: text } },
    body: resource,
    responses: { 200: resource, 204: null },
  };
}

function appOf(name: keyof typeof frameworks): string {
  const { head, handler } = frameworks[name];
  const routes = Array.from({ length: ROUTES }, (_, n) => {
    const contract = JSON.stringify(contractOf(n));
    return `app.put('/things${n}/:id${n}', route(${contract}, ${handler(readsOf(n), '{ ...valid.body, id }')}));`;
  });
  return [`import { route } from '@routepact/${name}';`, head, ...routes].join('\n');
}

function readsOf(n: number): string {
  return `
    const id: number = valid.params.id${n} + valid.query.limit${n};
    valid.body.lines.map((line) => line.sku${n}.repeat(line.quantity));
    // @ts-expect-error fails if the types have collapsed to any
    valid.body.name${n}.toFixed();
  `;
}

function implementedApp(): string {
  const table = (entryOf: (n: number) => string) =>
    Array.from({ length: ROUTES }, (_, n) => `'PUT /things${n}/:id${n}': ${entryOf(n)}`).join();
  const contracts = table((n) => JSON.stringify(contractOf(n)));
  const handlers = table((n) => `(valid) => { ${readsOf(n)} return { status: 200, body: { ...valid.body, id } }; }`);
  return `import { implement } from '@routepact/express';\nimplement({${contracts}}, {${handlers}});`;
}

/** What a command prints for GitHub's API description. */
function moduleFrom(program: string, ...args: string[]): string {
  const document = createRequire(import.meta.url).resolve('@octokit/openapi/generated/api.github.com.json');
  const options = { encoding: 'utf8', maxBuffer: 2 ** 28, stdio: 'pipe' } as const;
  return execFileSync(process.execPath, [join(here, 'node_modules', program), ...args, document], options);
}

function secondsToCheck(source: string): number {
  const folder = mkdtempSync(join(here, 'node_modules/.typecheck-'));
  try {
    writeFileSync(join(folder, 'app.mts'), source);
    const config = { extends: join(here, '../tsconfig.base.json'), files: ['app.mts'] };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
    const start = performance.now();
    const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', folder, '--noEmit'], { encoding: 'utf8' });
    if (status !== 0) throw new Error(`The generated app does not type-check:\n${stdout.slice(0, 2000)}`);
    return (performance.now() - start) / 1000;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const sources = {
  [`${ROUTES} routes on Express`]: appOf('express'),
  [`${ROUTES} routes on Koa`]: appOf('koa'),
  [`${ROUTES} handlers of implement`]: implementedApp(),
  "GitHub's API, from routepact types": moduleFrom('@routepact/core/bin/routepact.js', 'types'),
  "GitHub's API, from openapi-typescript": moduleFrom('openapi-typescript/bin/cli.js'),
};
const rounds = Array.from({ length: 5 }, () => Object.values(sources).map(secondsToCheck));
for (const [index, name] of Object.keys(sources).entries()) {
  console.log(`tsc, ${name}: ${median(rounds.map((round) => round[index])).toFixed(2)} s`);
}
