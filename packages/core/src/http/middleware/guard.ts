import type { Contract } from '../../contract/contract.js';
import type { RequestProblem } from '../../problem/request-problem.js';
import type { Wording } from '../../schema/messages/wording.js';
import { Sharing } from '../../schema/sharing/sharing.js';
import { checkContract } from '../options/contract-check.js';
import type { HttpOptions } from '../options/options.js';
import { optionsFor } from '../options/settings.js';
import { requestWording } from '../problems/messages.js';
import { localeOf, problemOf } from '../problems/problem-response.js';
import type { Rejections } from '../problems/rejection.js';
import { drainRequest } from '../request/body/drain.js';
import type { FrameworkAdapter } from '../request/framework-adapter.js';
import type { PathMatch } from '../request/parameters/check.js';
import { errorOf, RequestCheck, type RequestResult } from '../request/request-check.js';
import { createResponseGuard, type ResponseGuard } from '../response/response-guard.js';
import { createSecurityCheck } from '../security/check.js';

/**
 * No error where the request may go on, a `RequestProblem` for a refusal, and any other error for the framework.
 * `responses` is there where the response to a request that goes on must be watched.
 */
export type Done<Incoming> = (error?: Error, responses?: ResponseGuard<Incoming>) => void;

/** What an adapter's middleware runs. It calls `done` once, and does not throw. */
export type Guard<Incoming> = (incoming: Incoming, done: Done<Incoming>, match?: PathMatch) => void;

/** A contract's guard, and its two stages for whoever runs something between them. */
export interface Guards<Incoming> {
  whole: Guard<Incoming>;
  security: Guard<Incoming>;
  parts: Guard<Incoming>;
}

/** Guards requests with one contract: security first, then every part. Throws on a mistake in the contract. */
export function createGuards<Incoming extends object>(
  contract: Contract,
  given: HttpOptions<Incoming>,
  adapter: FrameworkAdapter<Incoming>,
  sharing = new Sharing(),
): Guards<Incoming> {
  checkContract(contract);
  const options = { ...optionsFor(contract, given), sharing: contract.document ? Sharing.forDocuments : sharing };
  const checkSecurity = createSecurityCheck(contract, options);
  const refuse = createProblemBuilder(options);
  let responses: ResponseGuard<Incoming> | undefined;
  const compile = () =>
    located(contract, () => {
      const requests = new RequestCheck(contract, options, adapter);
      responses = createResponseGuard(contract, options);
      return requests;
    });
  let check: RequestCheck<Incoming> | Error | undefined;
  if (options.precompile !== false) check = compile();

  function conclude(incoming: Incoming, result: RequestResult, done: Done<Incoming>): void {
    if (result === undefined) {
      done(undefined, responses);
    } else {
      drainRequest(adapter.request(incoming), adapter.response(incoming));
      done(result instanceof Error ? result : refuse(result, incoming));
    }
  }

  const checkParts: Guard<Incoming> = (incoming, done, match) => {
    check ??= attempt(compile);
    if (check instanceof Error) conclude(incoming, check, done);
    else check.run(incoming, match, (result) => conclude(incoming, result, done));
  };
  if (!checkSecurity) return { whole: checkParts, security: admitAll, parts: checkParts };

  const security: Guard<Incoming> = (incoming, done) => {
    checkSecurity(incoming, adapter.request(incoming))
      .catch(errorOf)
      .then((result) => (result ? conclude(incoming, result, done) : done()));
  };
  const whole: Guard<Incoming> = (incoming, done, match) =>
    security(incoming, (error) => (error ? done(error) : checkParts(incoming, done, match)));
  return { whole, security, parts: checkParts };
}

const admitAll: Guard<unknown> = (_incoming, done) => done();

/** Words issues for one request. The app's own `locale` or `messages` may throw, and then that is the error. */
export function createProblemBuilder<Incoming>(options: HttpOptions<Incoming>) {
  const { maxIssues = 20 } = options;
  let wording: Wording | undefined;
  return (rejections: Rejections, incoming: Incoming): RequestProblem | Error =>
    attempt(() => {
      wording ??= requestWording(options);
      return problemOf(rejections, { wording, locale: localeOf(options, incoming), maxIssues });
    });
}

/** Compiles schemas of a contract. A mistake in those of a document is thrown with its file and line. */
export function located<Result>({ document }: Contract, compile: () => Result): Result {
  try {
    return compile();
  } catch (thrown) {
    throw document?.locate?.(errorOf(thrown)) ?? thrown;
  }
}

export function attempt<Result>(action: () => Result): Result | Error {
  try {
    return action();
  } catch (thrown) {
    return errorOf(thrown);
  }
}
