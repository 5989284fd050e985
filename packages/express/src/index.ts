// An app that exports what `configure` gives must be able to name the types in its signatures.
export type {
  Codecs,
  Contract,
  Problem,
  ProblemError,
  ResponseBody,
  TypedOptions,
  Valid,
  Violation,
  WithOptions,
} from '@routepact/core/internal';
export { contract, RequestProblem } from '@routepact/core/internal';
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
export type { RouteHandler, ValidRequest } from './functions.js';
export { problems, route, validate, validateOpenApi, validateRoutes } from './functions.js';
export type { Options } from './middleware.js';
export { docs, openApiOf } from './openapi.js';
export type { ValidResponse } from './valid-response.js';
