import {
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
import type { ErrorRequestHandler, NextFunction, Request, RequestHandler } from 'express';
import { frameworkAdapter } from './framework-adapter.js';
import { createMiddleware, type Options, sendProblem } from './middleware.js';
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
  >(
    contract: Given,
    handler: NoInfer<HandlerUnder<Given, WithOptions<Bound, Own, Streams, Uploads, Schemas, ReadOnly>>>,
    options?: Options & TypedOptions<Own, Streams, Uploads, Schemas, ReadOnly>,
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
  >(
    options: Options & TypedOptions<Own, Streams, Uploads, Schemas, ReadOnly>,
  ): Routepact<WithOptions<Bound, Own, Streams, Uploads, Schemas, ReadOnly>>;
}

function functionsFor(configuration: Configuration<Request>): Routepact {
  return {
    ...commonFunctions(configuration, createMiddleware),
    openApiOf,
    docs,
    problems(more) {
      const { options, translate } = configuration.forErrors(more);
      return (error, req, res, next) => sendProblem(translate(error, req), req, res, next, options);
    },
    configure: (options) => functionsFor(configuration.with(options)) as never,
  };
}

export const { validate, route, validateRoutes, validateOpenApi, problems, configure } = functionsFor(
  new Configuration(frameworkAdapter),
);
