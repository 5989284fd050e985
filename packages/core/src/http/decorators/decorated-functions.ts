import type { Contract } from '../../contract/contract.js';
import type { MiddlewareFactory } from '../middleware/configuration.js';
import { type HttpOptions, mergeOptions } from '../options/options.js';
import { controllerRoutes, type Handler, type Route, validateDecorator } from './controllers.js';
import type { Verb } from './declarations.js';
import { routingDecorators } from './routing-decorators.js';

/** What the decorators need of an adapter's functions. */
interface Functions<Incoming> {
  route: unknown;
  configure(options: HttpOptions<Incoming>): Functions<Incoming>;
}

/** What they need of its framework. */
interface Framework<Incoming> {
  createMiddleware: MiddlewareFactory<Incoming, unknown>;
  newRouter(): Record<Verb, (path: string, ...middleware: never[]) => unknown>;
}

/** An adapter's functions with the decorators and `controllers`. The adapter gives the result its public type. */
export function withDecorators<Incoming extends object>(
  functions: Functions<Incoming>,
  framework: Framework<Incoming>,
  bound: HttpOptions<Incoming> = {},
): unknown {
  const route = functions.route as Route<Incoming>;
  const unchecked = (handler: Handler<Incoming>) =>
    framework.createMiddleware((_, done) => done(), bound, handler as never) as Handler<Incoming>;
  return {
    ...functions,
    ...routingDecorators,
    Validate: (contract: Contract, options?: HttpOptions<Incoming>) => validateDecorator(route, contract, options),
    controllers(...instances: object[]) {
      const router = framework.newRouter();
      // Middleware goes on each route: some spellings of a path skip the `use` of Koa's router.
      for (const { verb, path, middleware, handler } of controllerRoutes(route, unchecked, instances)) {
        router[verb](path, ...([...middleware, handler] as never[]));
      }
      return router;
    },
    configure: (options: HttpOptions<Incoming>) =>
      withDecorators(functions.configure(options), framework, mergeOptions(bound, options)),
  };
}
