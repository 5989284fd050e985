import {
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
import type { ErrorRequestHandler, NextFunction, Request, RequestHandler } from 'express';
import { frameworkAdapter } from './framework-adapter.js';
import { createImplementation } from './implement.js';
import { createMiddleware, type Options, type OptionsWith, sendProblem } from './middleware.js';
import { docs, openApiOf } from './openapi.js';
import type { ValidResponse } from './valid-response.js';

declare global {
  namespace Express {
    interface Request {
      /** The checked parts of the request. Inside `route` they have the types of their schemas. */
      // biome-ignore lint/suspicious/noExplicitAny: as with `req.body`, only the route's contract knows the type
      valid: any;
    }
  }
}

/** A request that has passed the contract. */
export interface ValidRequest<Given, Bound = unknown> extends Request {
  valid: Valid<Given, Bound>;
}

export type RouteHandler<Given, Bound = unknown> = (
  req: ValidRequest<Given, Bound>,
  res: ValidResponse<Given, number, Bound>,
  next: NextFunction,
) => unknown;

/** A method's parameters match either way, so a `RouteHandler<Given>` still fits where `schemas` makes its types exact. */
type HandlerUnder<Given, Bound> = unknown extends Bound
  ? RouteHandler<Given>
  : { handle(...args: Parameters<RouteHandler<Given, Bound>>): unknown }['handle'];

/** The handler of one operation, for `implement`. `Bound` is the type of the options, such as `codecs` and `security`. */
export type Handler<Table, Name extends OperationName<Table>, Bound = unknown> = HandlerOf<Table, Name, Request, Bound>;

/** All the handlers of a table, each under its `operationId` if it has one. */
export type Handlers<Table, Bound = unknown> = HandlersOf<Table, Request, RequestHandler, Bound>;

/** Routepact's functions, with options bound. */
export interface Routepact<Bound = unknown> {
  contract: typeof contract;
  openApiOf: typeof openApiOf;
  docs: typeof docs;
  /** Middleware that checks a route's requests against a contract. */
  validate(contract: Contract, options?: Options): RequestHandler;
  /** The same around a handler, whose `req.valid` gets its types from the contract. */
  route<
    const Given extends Contract,
    Own extends Codecs | undefined = undefined,
    Streams extends boolean | undefined = undefined,
    Uploads extends object | undefined = undefined,
    const Schemas extends Options['schemas'] = undefined,
    ReadOnly extends Options['readOnly'] = undefined,
    Security extends Options['security'] = undefined,
  >(
    contract: Given,
    handler: NoInfer<
      HandlerUnder<Given, WithSecurity<WithOptions<Bound, Own, Streams, Uploads, Schemas, ReadOnly>, Security>>
    >,
    options?: OptionsWith<Own, Streams, Uploads, Schemas, ReadOnly, Security>,
  ): RequestHandler;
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
      Request,
      RequestHandler,
      WithSecurity<WithOptions<Bound, Own, Streams, Uploads, Schemas, ReadOnly>, Security>
    >,
    options?: OptionsWith<Own, Streams, Uploads, Schemas, ReadOnly, Security>,
  ): RequestHandler;
  /** One `app.use` for many routes, keyed as in `'POST /people/:id'`. */
  validateRoutes(table: ContractTable, options?: Options): RequestHandler;
  /** One `app.use` from a Swagger 2.0 or OpenAPI 3 document: an object, or the path of a JSON or YAML file. */
  validateOpenApi(document: OpenApiSource, options?: OpenApiOptions<Request>): RequestHandler;
  /** Error middleware, to mount last. It writes a `RequestProblem`, and body parsers' errors, as a problem. */
  problems(options?: Options): ErrorRequestHandler;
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

function functionsFor(configuration: Configuration<Request>): Routepact {
  return {
    ...commonFunctions(configuration, createMiddleware),
    implement: implementWith(configuration, createImplementation),
    openApiOf,
    docs,
    problems(more) {
      const { options, translate } = configuration.forErrors(more);
      return (error, req, res, next) => sendProblem(translate(error, req), req, res, next, options);
    },
    configure: (options) => functionsFor(configuration.with(options)) as never,
  };
}

export const { validate, route, implement, validateRoutes, validateOpenApi, problems, configure } = functionsFor(
  new Configuration(frameworkAdapter),
);
