import { isObject } from '../json/value.js';
import type { Params } from '../schema/issue.js';
import { causesOf } from './causes.js';
import { fitDetail, fitErrors } from './size-bound.js';
import { detailOf, titleOf } from './summary.js';

export type RequestPart = 'params' | 'query' | 'headers' | 'cookies' | 'body';

/** One thing that the sender of a request must change. */
export interface ProblemError {
  in: RequestPart;
  /** A JSON Pointer into that part of the request. */
  pointer: string;
  code: string;
  message: string;
  params?: Params;
}

/** The body of a refusal (RFC 9457). */
export interface Problem {
  type: string;
  title: string;
  status: number;
  detail: string;
  errors: ProblemError[];
  /** The request has more issues than `errors` lists. */
  truncated?: true;
}

export interface RequestProblemOptions {
  /** Default: 400. */
  status?: number;
  /** Sent with the problem, such as `Retry-After`. */
  headers?: Readonly<Record<string, string>>;
  /** There are more issues than those given. */
  truncated?: boolean;
  /** Your own sentence, in place of the count of errors. */
  detail?: string;
  /** The language of the default `detail`. */
  locale?: string;
}

/** A refused request. Handlers may throw their own, for rules that need a database. */
export class RequestProblem extends Error {
  override name = 'RequestProblem';
  readonly errors: ProblemError[];
  // The default error handlers of Express and Koa read `status`, `headers` and `expose`.
  status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly expose: boolean;
  readonly #truncated: boolean;
  readonly #locale: string | undefined;
  readonly #detail: string | undefined;

  constructor(errors: ProblemError[], options: RequestProblemOptions = {}) {
    const { status = 400, headers = {}, truncated = false, locale, detail } = options;
    // Unlike `every`, `findIndex` also visits the holes of a sparse list.
    if (!Array.isArray(errors) || errors.findIndex((error) => !isObject(error)) >= 0)
      throw new TypeError('A RequestProblem takes a list of { in, pointer, code, message }.');
    if (detail !== undefined && typeof detail !== 'string')
      throw new TypeError('The detail of a RequestProblem must be a string.');
    if (!Number.isInteger(status) || status < 400 || status > 599) {
      throw new RangeError(`The status of a RequestProblem must be from 400 to 599, not ${status}.`);
    }
    super(detail ?? defaultDetail(status, errors, truncated, locale));
    this.errors = errors;
    this.status = status;
    this.headers = headers;
    this.expose = status < 500;
    this.#truncated = truncated;
    this.#locale = locale;
    this.#detail = detail && fitDetail(detail);
  }

  /** The problem as it is sent: at most 16 KB of JSON. */
  toJSON(): Problem {
    const { status } = this;
    const errors = fitErrors(this.errors, this.#detail ?? causesOf(this.errors, this.#locale).join(' '));
    const truncated = this.#truncated || errors.length < this.errors.length;
    const detail = this.#detail ?? defaultDetail(status, errors, truncated, this.#locale);
    // RFC 9457 ties extensions to a type URI, but only the app can own one. With none, the title is the status's (4.2.1).
    const problem: Problem = { type: 'about:blank', title: titleOf(status), status, detail, errors };
    if (truncated) problem.truncated = true;
    return problem;
  }
}

function defaultDetail(status: number, errors: ProblemError[], truncated: boolean, locale: string | undefined): string {
  return [detailOf(status, errors.length, truncated, locale), ...causesOf(errors, locale)].join(' ');
}
