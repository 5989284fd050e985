import { stringifyJson } from '../../json/bigints.js';
import { toJsonForm } from './json-form.js';
import type { MaybePromise } from './maybe-promise.js';
import { exceptionResult, type ResponseResult } from './result.js';

/** The steps that a response's schema adds between copying a value and writing it. */
export interface JsonSteps {
  strip(value: unknown): unknown;
  check(value: unknown): MaybePromise<ResponseResult>;
}

/** Turns the app's values within a body into those of the wire. */
export type BodyEncoder = (value: unknown) => unknown;

export interface JsonBody {
  text: string;
  /** What `JSON.parse` would make of `text`, but that it may hold bigints if it `isEncoded`. */
  value: unknown;
  isEncoded: boolean;
  /** The steps that the value has been through, and their result, so that a guard need not repeat them. */
  steps: JsonSteps | undefined;
  result: MaybePromise<ResponseResult> | undefined;
}

/**
 * Turns a handler's value into a JSON body: encode, copy, strip, check, write. It touches no response, and leaves acting on the
 * result to its caller. It returns `undefined` for the rare value that has no JSON form, which the framework then writes.
 */
export function prepareJsonBody(given: unknown, steps?: JsonSteps, encode?: BodyEncoder): JsonBody | undefined {
  const copy = encode ? toJsonForm(encode(given), true) : toJsonForm(given);
  if (copy === undefined) return undefined;
  let value: unknown = copy;
  let result: JsonBody['result'];
  try {
    if (steps) value = steps.strip(copy);
    result = steps?.check(value);
  } catch (error) {
    result = exceptionResult(error);
  }
  if (result instanceof Promise) result = result.catch(exceptionResult);
  return {
    text: encode ? stringifyJson(value) : JSON.stringify(value),
    value,
    isEncoded: encode !== undefined,
    steps,
    result,
  };
}
