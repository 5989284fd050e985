// An app that exports what `configure` gives must be able to name the types in its signatures.
export type {
  Codecs,
  Contract,
  Grant,
  Operation,
  Problem,
  ProblemError,
  ResponseBody,
  TypedOptions,
  Valid,
  Violation,
  WithOptions,
  WithSecurity,
} from '@routepact/core/internal';
export { contract, grant, operationOf, RequestProblem } from '@routepact/core/internal';
export {
  Controller,
  configure,
  controllers,
  Delete,
  Get,
  Patch,
  Post,
  Put,
  type Routepact,
  Use,
  Validate,
} from './decorators.js';
export type { Handler, Handlers, RouteHandler, ValidRequest } from './functions.js';
export { implement, problems, route, validate, validateOpenApi, validateRoutes } from './functions.js';
export type { Options } from './middleware.js';
export { docs, openApiOf } from './openapi.js';
export type { ValidResponse } from './valid-response.js';
