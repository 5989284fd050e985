export type { AnyAnswer } from './http/implement/answer.js';
export type { Items } from './http/implement/answer-body.js';
export { HandlerCall } from './http/implement/handler-call.js';
export type { Answer, Handler, Handlers } from './http/implement/handler-types.js';
export { type Dispatch, type Dispatcher, type Implemented, implementWith } from './http/implement/implementation.js';
export { hookWrites } from './http/implement/write-hooks.js';
export { type Operation, operationOf } from './http/middleware/operation.js';
export type { Authorised, SecurityOption, WithSecurity } from './http/security/auth-types.js';
export { type Grant, grant } from './http/security/grant.js';
