import {
  type BodyFor,
  type Codecs,
  Configuration,
  type Contract,
  type ContractTable,
  commonFunctions,
  type contract,
  type GivenHandlers,
  type HandlerOf,
  type HandlersOf,
  implementWith,
  type OpenApiOptions,
  type OpenApiSource,
  type OperationName,
  type Valid,
  type WithOptions,
  type WithSecurity,
} from '@routepact/core/internal';
import type { Context, DefaultState, Middleware, Next } from 'koa';
import { frameworkAdapter } from './framework-adapter.js';
import { createImplementation } from './implement.js';
import { createMiddleware, type Options, type OptionsWith, sendProblem } from './middleware.js';
import { docs, openApiOf } from './openapi.js';
import { contractWithLayer, tableWithLayer } from './own-layer.js';

/** The context of a request that has passed the contract. */
export interface ValidContext<Given, Bound = unknown, State = DefaultState> extends Context {
  state: State;
  valid: Valid<Given, Bound>;
  /** Any body that `responses` declares. For an undeclared error, there are `ctx.throw` and `ctx.response.body`. */
  body: OrNull<BodyFor<Given, number, Bound>>;
}

/** Koa spells "no body" both ways. */
type OrNull<Body> = undefined extends Body ? Body | null : Body;

export type RouteHandler<Given, Bound = unknown, State = DefaultState> = (
  ctx: ValidContext<Given, Bound, State>,
  next: Next,
) => unknown;

/** The handler of one operation, for `implement`. `Bound` is the type of the options, such as `codecs` and `security`. */
export type Handler<Table, Name extends OperationName<Table>, Bound = unknown> = HandlerOf<Table, Name, Context, Bound>;

/** All the handlers of a table, each under its `operationId` if it has one. */
export type Handlers<Table, Bound = unknown> = HandlersOf<Table, Context, Middleware, Bound>;

/** Routepact's functions, with options bound. */
export interface Routepact<Bound = unknown> {
  contract: typeof contract;
  openApiOf: typeof openApiOf;
  docs: typeof docs;
  /** Middleware that checks a route's requests against a contract. */
  validate(contract: Contract, options?: Options): Middleware;
  /** The same around a handler, whose `ctx.valid` gets its types from the contract. `State` is that of `ctx.state`. */
  route<
    const Given extends Contract,
    Own extends Codecs | undefined = undefined,
    Streams extends boolean | undefined = undefined,
    Uploads extends object | undefined = undefined,
    const Schemas extends Options['schemas'] = undefined,
    ReadOnly extends Options['readOnly'] = undefined,
    Security extends Options['security'] = undefined,
    State = DefaultState,
  >(
    contract: Given,
    handler: RouteHandler<
      NoInfer<Given>,
      NoInfer<WithSecurity<WithOptions<Bound, Own, Streams, Uploads, Schemas, ReadOnly>, Security>>,
      State
    >,
    options?: OptionsWith<Own, Streams, Uploads, Schemas, ReadOnly, Security>,
  ): Middleware<State>;
  /** One `app.use` that checks each request of a table and calls its handler, which returns `{ status, body }`. */
  implement<
    const Table extends ContractTable,
    Names extends string = never,
    const Given = unknown,
    Own extends Codecs | undefined = undefined,
    Streams extends boolean | undefined = undefined,
    Uploads extends object | undefined = undefined,
    const Schemas extends Options['schemas'] = undefined,
    ReadOnly extends Options['readOnly'] = undefined,
    Security extends Options['security'] = undefined,
  >(
    contracts: Table,
    handlers: GivenHandlers<
      Table,
      Names,
      Given,
      Context,
      Middleware,
      WithSecurity<WithOptions<Bound, Own, Streams, Uploads, Schemas, ReadOnly>, Security>
    >,
    options?: OptionsWith<Own, Streams, Uploads, Schemas, ReadOnly, Security>,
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
    Security extends Options['security'] = undefined,
  >(
    options: OptionsWith<Own, Streams, Uploads, Schemas, ReadOnly, Security>,
  ): Routepact<WithSecurity<WithOptions<Bound, Own, Streams, Uploads, Schemas, ReadOnly>, Security>>;
}

function functionsFor(configuration: Configuration<Context>): Routepact {
  const common = commonFunctions(configuration, createMiddleware);
  const implement = implementWith(configuration, createImplementation);
  return {
    ...common,
    validate: (given, options) => contractWithLayer(common.validate(given, options)),
    validateRoutes: (table, options) => tableWithLayer(common.validateRoutes(table, options)),
    validateOpenApi: (document, options) => tableWithLayer(common.validateOpenApi(document, options)),
    implement: (table, handlers, options) => tableWithLayer(implement(table, handlers, options)),
    openApiOf,
    docs,
    problems(more) {
      const { options, translate } = configuration.forErrors(more);
      return (ctx, next) => next().catch((error) => sendProblem(translate(error, ctx), ctx, options));
    },
    configure: (options) => functionsFor(configuration.with(options)) as never,
  };
}

export const { validate, route, implement, validateRoutes, validateOpenApi, problems, configure } = functionsFor(
  new Configuration(frameworkAdapter),
);
