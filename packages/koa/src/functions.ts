import {
  type BodyFor,
  type Codecs,
  Configuration,
  type Contract,
  type ContractTable,
  commonFunctions,
  type contract,
  type OpenApiOptions,
  type OpenApiSource,
  type TypedOptions,
  type Valid,
  type WithOptions,
} from '@routepact/core/internal';
import type { Context, Middleware, Next } from 'koa';
import { frameworkAdapter } from './framework-adapter.js';
import { createMiddleware, type Options, sendProblem } from './middleware.js';
import { docs, openApiOf } from './openapi.js';
import { contractWithLayer, tableWithLayer } from './own-layer.js';

/** The context of a request that has passed the contract. */
export interface ValidContext<Given, Bound = unknown> extends Context {
  valid: Valid<Given, Bound>;
  /** Any body that `responses` declares. For an undeclared error, there are `ctx.throw` and `ctx.response.body`. */
  body: OrNull<BodyFor<Given, number, Bound>>;
}

/** Koa spells "no body" both ways. */
type OrNull<Body> = undefined extends Body ? Body | null : Body;

export type RouteHandler<Given, Bound = unknown> = (ctx: ValidContext<Given, Bound>, next: Next) => unknown;

/** Routepact's functions, with options bound. */
export interface Routepact<Bound = unknown> {
  contract: typeof contract;
  openApiOf: typeof openApiOf;
  docs: typeof docs;
  /** Middleware that checks a route's requests against a contract. */
  validate(contract: Contract, options?: Options): Middleware;
  /** The same around a handler, whose `ctx.valid` gets its types from the contract. */
  route<
    const Given extends Contract,
    Own extends Codecs | undefined = undefined,
    Streams extends boolean | undefined = undefined,
    Uploads extends object | undefined = undefined,
    const Schemas extends Options['schemas'] = undefined,
    ReadOnly extends Options['readOnly'] = undefined,
  >(
    contract: Given,
    handler: NoInfer<RouteHandler<Given, WithOptions<Bound, Own, Streams, Uploads, Schemas, ReadOnly>>>,
    options?: Options & TypedOptions<Own, Streams, Uploads, Schemas, ReadOnly>,
  ): Middleware;
  /** One `app.use` for many routes, keyed as in `'POST /people/:id'`. */
  validateRoutes(table: ContractTable, options?: Options): Middleware;
  /** One `app.use` from a Swagger 2.0 or OpenAPI 3 document: an object, or the path of a JSON or YAML file. */
  validateOpenApi(document: OpenApiSource, options?: OpenApiOptions<Context>): Middleware;
  /** Middleware to mount first. It writes a `RequestProblem`, and body parsers' errors, as a problem. */
  problems(options?: Options): Middleware;
  /** Returns these functions with options bound. The options of a call win over them. */
  configure<
    Own extends Codecs | undefined = undefined,
    Streams extends boolean | undefined = undefined,
    Uploads extends object | undefined = undefined,
    const Schemas extends Options['schemas'] = undefined,
    ReadOnly extends Options['readOnly'] = undefined,
  >(
    options: Options & TypedOptions<Own, Streams, Uploads, Schemas, ReadOnly>,
  ): Routepact<WithOptions<Bound, Own, Streams, Uploads, Schemas, ReadOnly>>;
}

function functionsFor(configuration: Configuration<Context>): Routepact {
  const common = commonFunctions(configuration, createMiddleware);
  return {
    ...common,
    validate: (given, options) => contractWithLayer(common.validate(given, options)),
    validateRoutes: (table, options) => tableWithLayer(common.validateRoutes(table, options)),
    validateOpenApi: (document, options) => tableWithLayer(common.validateOpenApi(document, options)),
    openApiOf,
    docs,
    problems(more) {
      const { options, translate } = configuration.forErrors(more);
      return (ctx, next) => next().catch((error) => sendProblem(translate(error, ctx), ctx, options));
    },
    configure: (options) => functionsFor(configuration.with(options)) as never,
  };
}

export const { validate, route, validateRoutes, validateOpenApi, problems, configure } = functionsFor(
  new Configuration(frameworkAdapter),
);
