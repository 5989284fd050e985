import { describe, expect, test, vi } from 'vitest';
import { frameworks } from '../support/frameworks.js';
import { bad, good, object, person } from './samples.js';
import { sending, step } from './serving.js';

const contract = { responses: { 200: person } };
const document = {
  openapi: '3.0.3',
  info: { title: 'People', version: '1' },
  paths: {
    '/r': {
      get: {
        responses: {
          200: { description: '', content: { 'application/json': { schema: { $ref: '#/components/schemas/P' } } } },
        },
      },
    },
  },
  components: { schemas: { P: person } },
};

describe.each(frameworks)('$name', (framework) => {
  const quiet = framework.adapter.configure({ onViolation() {} });
  const answerOf = async (build) => (await framework.serve(build)).send();

  const mounts = {
    validate: (app, handler) => app.on('GET', '/r', quiet.validate(contract), handler),
    route: (app, handler) => app.on('GET', '/r', quiet.route(contract, handler)),
    validateRoutes: (app, handler) => [
      app.use(quiet.validateRoutes({ 'GET /r': contract })),
      app.on('GET', '/r', handler),
    ],
    validateOpenApi: (app, handler) => [app.use(quiet.validateOpenApi(document)), app.on('GET', '/r', handler)],
    decorators(app, handler) {
      class People {
        read(...given) {
          return handler(...given);
        }
      }
      // As TypeScript applies legacy decorators.
      for (const decorator of [quiet.Validate(contract), quiet.Get('/r')]) {
        const descriptor = Object.getOwnPropertyDescriptor(People.prototype, 'read');
        Object.defineProperty(People.prototype, 'read', decorator(People.prototype, 'read', descriptor) ?? descriptor);
      }
      const router = quiet.controllers(new People());
      app.use(framework.kind === 'koa' ? router.routes() : router);
    },
  };

  test.each(Object.entries(mounts))('%s checks responses', async (_, mount) => {
    expect((await answerOf((app) => mount(app, sending(framework, good)))).json).toEqual(good);
    expect((await answerOf((app) => mount(app, sending(framework, bad)))).status).toBe(500);
  });

  describe('two middlewares on one request', () => {
    const both = (outer, inner, value) =>
      answerOf((app) => {
        app.use(framework.adapter.validateRoutes({ 'GET /r': outer.contract ?? contract }, outer.options));
        app.on('GET', '/r', framework.adapter.validate(contract, inner), sending(framework, value));
      });

    test.each(['enforce', 'report'])("report one violation once under '%s'", async (checkResponses) => {
      const options = { checkResponses, onViolation: vi.fn() };
      await both({ options }, options, bad);
      expect(options.onViolation).toHaveBeenCalledOnce();
    });

    test('each hold the response to their contract, the outer after the inner has stripped', async () => {
      const options = { onViolation() {} };
      expect((await both({ options }, { stripResponses: true }, bad)).json).toEqual(good);
      const stricter = { responses: { 200: object({}, { required: ['age'] }) } };
      expect((await both({ contract: stricter, options }, {}, good)).status).toBe(500);
    });
  });

  describe.runIf(framework.kind === 'express')('leaving a route', () => {
    const decline = (_, __, next) => next('route');
    const other = sending(framework, 'another');

    test("next('route') leaves the contract behind", async () => {
      for (const first of [[quiet.validate(contract), decline], [quiet.route(contract, decline)]]) {
        expect((await answerOf((app) => [app.on('GET', '/r', ...first), app.on('GET', '/r', other)])).text).toBe(
          'another',
        );
      }
      expect(
        (await answerOf((app) => [app.on('GET', '/r', quiet.route(contract, decline)), app.use(other)])).text,
      ).toBe('another');
    });

    test("next('route') after validate also frees what app.use sends", async () => {
      const build = (app) => [app.on('GET', '/r', quiet.validate(contract), decline), app.use(other)];
      expect((await answerOf(build)).text).toBe('another');
    });

    test('a router that stands for the handler is held to the contract', async () => {
      const router = framework.library.Router().get('/r', other);
      expect((await answerOf((app) => app.on('GET', '/r', quiet.route(contract, router)))).status).toBe(500);
    });

    test('after a plain next(), the contract holds for what follows', async () => {
      const passing = step(framework, () => {});
      for (const mount of [
        (app) => app.on('ALL', '/r', quiet.validate(contract)),
        (app) => app.on('GET', '/r', quiet.validate(contract), passing),
        (app) => [app.on('ALL', '/r', passing), app.use(quiet.validate(contract))],
      ]) {
        expect((await answerOf((app) => [mount(app), app.on('GET', '/r', other)])).status).toBe(500);
      }
    });
  });
});
