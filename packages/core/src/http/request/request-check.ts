import type { Contract } from '../../contract/contract.js';
import { isObject } from '../../json/value.js';
import type { HttpOptions } from '../options/options.js';
import { settingsOf } from '../options/settings.js';
import { requestWording } from '../problems/messages.js';
import type { PartResult, RequestContext } from '../problems/part-result.js';
import { localeOf, problemOf } from '../problems/problem-response.js';
import { Rejection, type Rejections } from '../problems/rejection.js';
import { queryKeysOf } from '../security/check.js';
import { type ReceivedBody, RequestBodyCheck } from './body/body-check.js';
import type { FrameworkAdapter, HasValid, ValidParts } from './framework-adapter.js';
import { type ParameterCheck, type PathMatch, parameterChecksOf } from './parameters/check.js';

/** Nothing where the request may go on, the issues of its parts, or an error that is not the sender's. */
export type RequestResult = undefined | Rejections | Error;

type Body = ReceivedBody | Rejection | undefined;

const PLAIN_CALL: RequestContext = { context: undefined, locale: undefined };

/**
 * A compiled contract: it reads and checks every part of a request, and hands the values on.
 * It works by callback, and makes a promise only for an async context or schema, because it runs on every request.
 */
export class RequestCheck<Incoming extends object> {
  readonly #texts: ParameterCheck<Incoming>[];
  readonly #body: RequestBodyCheck<Incoming> | undefined;
  readonly #usesContext: boolean;
  readonly #isPatch: boolean;
  readonly #options: HttpOptions<Incoming>;

  /** Throws on a mistake in a schema. */
  constructor(contract: Contract, options: HttpOptions<Incoming>, adapter: FrameworkAdapter<Incoming>) {
    const settings = settingsOf(options);
    this.#options = options;
    this.#isPatch = contract.patch !== undefined;
    this.#texts = parameterChecksOf(contract, settings, adapter, queryKeysOf(contract, options));
    const refuse = (reason: Rejection, incoming: Incoming) =>
      problemOf([['body', reason]], {
        wording: requestWording(options),
        locale: localeOf(options, incoming),
        maxIssues: settings.maxIssues,
      });
    const readsBody = contract.body !== undefined || this.#isPatch || settings.rawBody;
    this.#body = readsBody ? new RequestBodyCheck(contract, settings, adapter, refuse) : undefined;
    this.#usesContext = this.#body?.usesContext === true || this.#texts.some(({ checker }) => checker.usesContext);
    if (this.#usesContext && !options.context) {
      throw new TypeError('A schema of this contract reads the context, so options.context must supply one.');
    }
  }

  /** Calls `done` once, and never throws. */
  run(incoming: Incoming, match: PathMatch | undefined, done: (result: RequestResult) => void): void {
    if (this.#body) this.#body.receive(incoming, (body) => this.#conclude(incoming, match, body, done));
    else this.#conclude(incoming, match, undefined, done);
  }

  #conclude(
    incoming: Incoming,
    match: PathMatch | undefined,
    body: Body | Error,
    done: (result: RequestResult) => void,
  ) {
    let result: RequestResult | Promise<RequestResult>;
    try {
      if (body instanceof Error) throw body;
      result = this.#usesContext
        ? this.#checkInContext(incoming, match, body)
        : this.#check(incoming, match, body, this.#callFor(incoming, undefined));
    } catch (thrown) {
      result = errorOf(thrown);
    }
    if (result instanceof Promise) result.catch(errorOf).then(done);
    else done(result);
  }

  async #checkInContext(incoming: Incoming, match: PathMatch | undefined, body: Body): Promise<RequestResult> {
    return this.#check(incoming, match, body, this.#callFor(incoming, await this.#options.context?.(incoming)));
  }

  /** A patch words its own issues later, in `apply`. For the rest the language is only needed on a refusal. */
  #callFor(incoming: Incoming, context: unknown): RequestContext {
    if (context === undefined && !this.#isPatch) return PLAIN_CALL;
    return { context, locale: this.#isPatch ? localeOf(this.#options, incoming) : undefined };
  }

  #check(
    incoming: Incoming,
    match: PathMatch | undefined,
    body: Body,
    call: RequestContext,
  ): RequestResult | Promise<RequestResult> {
    const results: (PartResult | Promise<PartResult>)[] = [];
    try {
      for (const part of this.#texts) results.push(part.check(incoming, match, call));
      if (this.#body && body) results.push(body instanceof Rejection ? body : this.#body.check(incoming, body, call));
    } catch (error) {
      // An earlier part's promise may yet fail as well, with nobody waiting for it.
      Promise.allSettled(results);
      throw error;
    }
    if (results.some(isPending)) return Promise.all(results).then((all) => this.#commit(incoming, body, all));
    return this.#commit(incoming, body, results as PartResult[]);
  }

  /** `results` are those of the text parts, then that of the body. */
  #commit(incoming: Incoming, body: Body, results: PartResult[]): Rejections | undefined {
    const texts = this.#texts;
    if (results.some(isRejection)) {
      return results.flatMap<Rejections[number]>((result, i) =>
        isRejection(result) ? [[texts[i]?.name ?? 'body', result]] : [],
      );
    }
    const values = results as { value: unknown }[];
    const valid: ValidParts = (incoming as HasValid).valid ?? {};
    for (let i = 0; i < texts.length; i++) {
      const { name } = texts[i];
      const isFirst = valid[name] === undefined;
      valid[name] = isFirst ? values[i].value : texts[i].mergeWithEarlier(valid[name], values[i].value);
      if (name === 'query') texts[i].publishQuery(incoming, valid.query, isFirst);
    }
    this.#body?.publish(incoming, body as ReceivedBody, values[texts.length].value, valid);
    (incoming as HasValid).valid = valid;
    return undefined;
  }
}

function isPending(result: unknown): boolean {
  return result instanceof Promise;
}

function isRejection(result: PartResult): result is Rejection {
  return result instanceof Rejection;
}

/** Express takes a falsy error, or the word `'route'`, as leave to go on. */
export function errorOf(thrown: unknown): Error {
  return thrown instanceof Error
    ? thrown
    : Object.assign(
        new Error('Something other than an Error was thrown.', { cause: thrown }),
        isObject(thrown) && thrown,
      );
}
