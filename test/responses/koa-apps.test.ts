import compress from 'koa-compress';
import { describe, expect, onTestFinished, test } from 'vitest';
import { frameworks, listen } from '../support/frameworks.js';
import { bad, good, person } from './samples.js';

describe.each(frameworks.filter(({ kind }) => kind === 'koa'))('$name', ({ library: Koa, adapter }) => {
  const validate = () => adapter.validate({ responses: { 200: person } }, { onViolation() {} });
  const stockBody = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(new Koa().response), 'body');
  const signed = (body) => ({ ...body, by: 'app' });
  const step = (action) => (ctx, next) => {
    action(ctx);
    return next();
  };

  /** Twice over, since an app is hooked by its first request. */
  async function expectChecked(app, sent) {
    app.use((ctx) => {
      ctx.body = { ...(ctx.path === '/good' ? good : bad) };
    });
    const { origin } = await listen(app.callback());
    for (let round = 0; round < 2; round++) {
      expect(await (await fetch(`${origin}/good`)).json()).toEqual(sent);
      expect(await (await fetch(`${origin}/bad`)).json()).toMatchObject({ status: 500, errors: [] });
    }
  }

  test('a subclass that works on the body after the middleware finds the object', async () => {
    class Signing extends Koa {
      handleRequest(ctx, middleware) {
        return super.handleRequest(ctx, async () => {
          await middleware(ctx);
          ctx.body = signed(ctx.body);
        });
      }
    }
    await expectChecked(new Signing().use(validate()), signed(good));
  });

  test.each([
    ['a new object', signed],
    ['the same object', (body) => body && Object.defineProperty(body, 'by', { value: 'app', enumerable: true })],
  ])("the context's own accessor may give %s", async (_, change) => {
    const app = new Koa().use(validate());
    Object.defineProperty(app.context, 'body', {
      get() {
        return change(this.response.body);
      },
      set(body) {
        this.response.body = body;
      },
    });
    await expectChecked(app, signed(good));
  });

  test('later middleware may wrap the accessor of one response', async () => {
    const wrap = ({ response }) => {
      const inner = Object.getPrototypeOf(response);
      Object.defineProperty(response, 'body', {
        get: () => signed(Reflect.get(inner, 'body', response)),
        set: (body) => Reflect.set(inner, 'body', body, response),
      });
    };
    await expectChecked(new Koa().use(validate()).use(step(wrap)), signed(good));
  });

  test.each([
    [
      "the app's, for good",
      (app) => Object.defineProperty(app.response, 'body', { ...stockBody, configurable: false }),
    ],
    ["one response's", (app) => app.use(step(({ response }) => Object.defineProperty(response, 'body', stockBody)))],
  ])('a compressed body is judged where the accessor is %s', async (_, prepare) => {
    const app = new Koa().use(compress({ threshold: 0 }));
    prepare(app);
    await expectChecked(app.use(validate()), good);
  });

  test("a logger finds the length in Koa's own form", async () => {
    const lengths = [];
    const log = ({ res }) =>
      res.once('finish', () => res.statusCode === 200 && lengths.push(res.getHeader('content-length')));
    await expectChecked(new Koa().use(step(log)).use(validate()), good);
    expect(lengths).toEqual([lengths[0], lengths[0]]);
  });

  test('an error that earlier middleware does not wait for stays an unhandled rejection', async () => {
    const listeners = process.listeners('unhandledRejection');
    const unhandled = [];
    process.removeAllListeners('unhandledRejection').on('unhandledRejection', (reason) => unhandled.push(reason));
    onTestFinished(() => {
      process.removeAllListeners('unhandledRejection');
      for (const listener of listeners) process.on('unhandledRejection', listener);
    });
    const error = new Error('Nobody waits for this');
    const app = new Koa().use((_, next) => void next()).use(validate());
    await (await listen(app.use(() => Promise.reject(error)).callback())).send();
    await expect.poll(() => unhandled).toEqual([error]);
  });
});
