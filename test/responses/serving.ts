import type { Framework } from '../support/frameworks.js';
import { person } from './samples.js';

/** Middleware that runs `action` with Node's response, and goes on. */
export function step({ kind }: Framework, action) {
  const run = (res, next) => {
    action(res);
    return next();
  };
  return kind === 'koa' ? (ctx, next) => run(ctx.res, next) : (_, res, next) => run(res, next);
}

/** A handler that sends `value` in the framework's usual way. */
export function sending({ kind }: Framework, value, status = 200, headers = {}) {
  if (kind === 'express') return (_, res) => res.status(status).set(headers).send(value);
  return (ctx) => {
    ctx.status = status;
    ctx.set(headers);
    ctx.body = value;
  };
}

/** A handler that writes to Node's response itself. */
export function writing({ kind }: Framework, write) {
  if (kind === 'express') return (_, res) => write(res);
  return (ctx) => {
    ctx.respond = false;
    ctx.status = 200;
    return write(ctx.res);
  };
}

/** Koa's first watched response goes another way than those after it, so that one is got out of the way. */
function firstRequest({ adapter }: Framework) {
  const route = adapter.route({ responses: { 204: null } }, (ctx) => {
    ctx.status = 204;
  });
  return (ctx, next) => (ctx.path === '/first' ? route(ctx, next) : next());
}

/** One contract at `/r`. `faults()` lists what `onViolation` got, each as "in pointer code". */
export async function watched(framework: Framework, handler, setting: Record<string, never> | object = {}) {
  const {
    responses = { 200: person },
    options,
    before = [],
    after = [],
    settings = {},
    problems,
    isFirst,
  } = setting as never;
  const violations = [];
  const onViolation = (violation) => void violations.push(violation);
  const validate = framework.adapter.validate({ responses }, { onViolation, ...(options as object) });
  const served = await framework.serve(
    (app) => {
      for (const [name, value] of Object.entries(settings)) app.native.set(name, value);
      if (framework.kind === 'koa') app.use(firstRequest(framework));
      for (const middleware of before) app.use(middleware);
      app.on('ALL', '/r', validate, ...after, handler);
    },
    { problems },
  );
  if (framework.kind === 'koa' && !isFirst) await served.send({ url: '/first' });
  const faults = () =>
    violations.flatMap(({ issues }) => issues.map((each) => `${each.in} ${each.pointer} ${each.code}`));
  return { ...served, violations, faults };
}

/** The answer to one request, with the faults that were reported. */
export async function answerOf(framework: Framework, handler, setting = {}, sent = {}) {
  const served = await watched(framework, handler, setting);
  return { ...(await served.send(sent)), faults: served.faults() };
}
