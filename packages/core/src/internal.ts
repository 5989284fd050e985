// What the adapters need from core. It is not offered to users, and may change in any release.
export { commonFunctions } from './adapter-functions.js';
export type { Grant, WithSecurity } from './contract/auth.js';
export { type Contract, type ContractTable, contract } from './contract/contract.js';
export type { ResponseBody, Valid } from './contract/inference.js';
export type { BodyFor } from './contract/sendable.js';
export { streamFormatOf } from './contract/streams/format.js';
export { withDecorators } from './http/decorators/decorated-functions.js';
export type { OnMethod, RoutingDecorators } from './http/decorators/routing-decorators.js';
export type { AnyAnswer } from './http/implement/answer.js';
export { HandlerCall } from './http/implement/handler-call.js';
export type { GivenHandlers, HandlerOf, HandlersOf, OperationName } from './http/implement/handler-types.js';
export { type Dispatch, type Dispatcher, type Implemented, implementWith } from './http/implement/implementation.js';
export { Configuration } from './http/middleware/configuration.js';
export type { Guard } from './http/middleware/guard.js';
export { unwrapped } from './http/middleware/guarded.js';
export { noteOperation, type Operation, operationOf } from './http/middleware/operation.js';
export type { HttpOptions, Violation } from './http/options/options.js';
export { prepareProblemResponse } from './http/problems/problem-response.js';
export type { FrameworkAdapter } from './http/request/framework-adapter.js';
export { errorOf } from './http/request/request-check.js';
export { BigintPlaceholders } from './http/response/bigint-placeholders.js';
export type { HeaderValues } from './http/response/header-encoding.js';
export { ResponseInterceptor } from './http/response/interceptor.js';
export { type JsonBody, prepareJsonBody } from './http/response/json-body.js';
export { type Method, type MethodName, writeHandlerOf } from './http/response/patch-methods.js';
export type { ResponseGuard } from './http/response/response-guard.js';
export type { AttachedGuard } from './http/response/run-guards.js';
export { isBodiless, type ResponseSnapshot } from './http/response/snapshot.js';
export { grant } from './http/security/grant.js';
export { holdsBigint } from './json/bigints.js';
export { getOrCreate } from './json/get-or-create.js';
export { escapeBlanks } from './json/percent-escapes.js';
export type { OpenApiOptions } from './openapi/loading.js';
export { createPage, type DocsSource } from './openapi/page/page.js';
export type { OpenApiSource } from './openapi/reading/sources.js';
export type { DocumentOptions, OpenApiDocument } from './openapi/writing/document.js';
export { documentOfMounted, type Mounted, type RouteLister, type StackEntry } from './openapi/writing/mounted.js';
export type { DocumentOperation, Lookup } from './openapi-validator/document.js';
export {
  BadRequest,
  errorClasses,
  HttpError,
  MethodNotAllowed,
  NotFound,
  type ValidationErrorItem,
} from './openapi-validator/errors.js';
export {
  checkValidatorOptions,
  type Format,
  type Loose,
  type RouteMetadata,
  type SecurityHandlers,
  type SerDes,
  type UploadedFile,
  type ValidatorOptions,
} from './openapi-validator/options.js';
export type { CheckedParameters } from './openapi-validator/parameters.js';
export type { ResponsesCheck } from './openapi-validator/responses.js';
export { serdes } from './openapi-validator/serdes.js';
export { Validator } from './openapi-validator/validator.js';
export { type Problem, type ProblemError, RequestProblem } from './problem/request-problem.js';
export type { TypedOptions, WithOptions } from './schema/infer/codecs.js';
export type { Codecs } from './schema/options.js';
