export { type Contract, contract } from './contract/contract.js';
export type { ResponseBody, Valid } from './contract/inference.js';
export type { Patch } from './patch/resource-patch.js';
export { type Problem, type ProblemError, RequestProblem } from './problem/request-problem.js';
export { compile, type ValidationResult, type Validator } from './schema/compile.js';
export type { Infer } from './schema/infer/infer.js';
export { type Issue, SchemaError, ValidationError } from './schema/issue.js';
export type { Codec, Schema, SchemaOptions } from './schema/options.js';
export { codecs } from './schema/transform/codecs/built-in.js';
