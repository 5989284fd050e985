import { stringifyJson } from '../../json/bigints.js';
import { toJsonForm } from './json-form.js';
import type { MaybePromise } from './maybe-promise.js';
import { exceptionResult, type ResponseResult } from './result.js';

/** The steps that a response's schema adds between copying a value and writing it. */
export interface JsonSteps {
  /** Where present, it stands for encoding, copying and `strip`. */
  copy?: SchemaCopy;
  strip(value: unknown): unknown;
  check(value: unknown): MaybePromise<ResponseResult>;
}

/** Turns the app's values within a body into those of the wire. */
export type BodyEncoder = (value: unknown) => unknown;

/** A value in its JSON form, stripped. `failure` holds what an app's keyword has thrown during the stripping. */
export interface StrippedCopy {
  value: unknown;
  failure?: { error: unknown };
}

export type SchemaCopy = (given: unknown, encode: BodyEncoder | undefined) => StrippedCopy;

export interface JsonBody {
  readonly text: string;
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
  const copy = steps?.copy ? steps.copy(given, encode) : copyAndStrip(given, steps, encode);
  const { value, failure } = copy;
  if (value === undefined) return undefined;
  let result: JsonBody['result'];
  try {
    result = failure ? exceptionResult(failure.error) : steps?.check(value);
  } catch (error) {
    result = exceptionResult(error);
  }
  if (result instanceof Promise) result = result.catch(exceptionResult);
  return new PreparedJson(value, encode !== undefined, steps, result);
}

/** The text is written when it is first read: `implement` gives Koa the value, and Koa writes that itself. */
class PreparedJson implements JsonBody {
  #text: string | undefined;

  constructor(
    readonly value: unknown,
    readonly isEncoded: boolean,
    readonly steps: JsonSteps | undefined,
    readonly result: JsonBody['result'],
  ) {}

  get text(): string {
    this.#text ??= this.isEncoded ? stringifyJson(this.value) : JSON.stringify(this.value);
    return this.#text;
  }
}

function copyAndStrip(given: unknown, steps: JsonSteps | undefined, encode: BodyEncoder | undefined): StrippedCopy {
  const value = encode ? toJsonForm(encode(given), true) : toJsonForm(given);
  try {
    return { value: steps && value !== undefined ? steps.strip(value) : value };
  } catch (error) {
    return { value, failure: { error } };
  }
}
