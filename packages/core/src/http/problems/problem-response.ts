import type { ServerResponse } from 'node:http';
import { isObject } from '../../json/value.js';
import { type Problem, type ProblemError, RequestProblem } from '../../problem/request-problem.js';
import { titleOf } from '../../problem/summary.js';
import type { Wording } from '../../schema/messages/wording.js';
import type { HttpOptions } from '../options/options.js';
import type { Rejections } from './rejection.js';

const STATUS_BY_CODE = new Map([
  ['credentials', 401],
  ['size', 413],
  ['mediaType', 415],
]);

export interface ProblemWording {
  wording: Wording;
  locale: string | undefined;
  maxIssues: number;
}

/** One problem for the issues of all parts. */
export function problemOf(rejections: Rejections, { wording, locale, maxIssues }: ProblemWording): RequestProblem {
  const errors: ProblemError[] = [];
  const headers: Record<string, string> = {};
  let status = 400;
  let truncated = false;
  for (const [part, rejection] of rejections) {
    Object.assign(headers, rejection.headers);
    truncated ||= rejection.truncated || errors.length + rejection.issues.length > maxIssues;
    for (const issue of rejection.issues) {
      const { pointer, code, params } = issue;
      // A user's keyword may have one of these names too.
      if (issue.schemaPointer === '') status = STATUS_BY_CODE.get(code) ?? status;
      if (errors.length < maxIssues) errors.push({ in: part, pointer, code, message: wording(issue, locale), params });
    }
  }
  return new RequestProblem(errors, { status, headers, truncated, locale });
}

export function localeOf<Incoming>({ locale }: HttpOptions<Incoming>, incoming: Incoming): string | undefined {
  return typeof locale === 'function' ? locale(incoming) : locale;
}

const OWN_PROBLEM = Symbol('routepact.problem');

/** They would describe a body that a handler had in mind before it threw. */
const STALE_HEADERS = ['disposition', 'encoding', 'language', 'location', 'range']
  .map((name) => `content-${name}`)
  .concat('etag', 'last-modified', 'transfer-encoding');

export interface ProblemResponse {
  status: number;
  body: Buffer;
}

/** Sets the headers of a refusal on `response`, and returns the rest for the framework to send. */
export function prepareProblemResponse<Incoming>(
  problem: RequestProblem,
  response: ServerResponse,
  incoming: Incoming,
  { formatProblem }: HttpOptions<Incoming>,
): ProblemResponse {
  const json = problem.toJSON();
  const formatted = formatProblem ? formatProblem(json, incoming) : { body: json };
  if (!isObject(formatted) || !('body' in formatted)) {
    throw new TypeError('formatProblem must return { status?, mediaType?, body }.');
  }
  const { status = problem.status, mediaType = 'application/problem+json' } = formatted;
  const content = formatted.body === json ? withStatus(json, status) : formatted.body;
  const body = bytesOf(content, formatted.mediaType !== undefined && !/[/+]json\b/i.test(mediaType));
  for (const name of STALE_HEADERS) if (response.hasHeader(name)) response.removeHeader(name);
  for (const [name, value] of Object.entries(problem.headers)) response.setHeader(name, value);
  response.setHeader('Content-Type', mediaType);
  response.setHeader('Content-Length', body.length);
  (response as FlaggedResponse)[OWN_PROBLEM] = true;
  return { status, body };
}

/** A problem's `status` must be that of its response, and a blank one is titled after it (RFC 9457, 3.1.2 and 4.2.1). */
function withStatus(problem: Problem, status: number): Problem {
  if (status === problem.status) return problem;
  const isStock = problem.type === 'about:blank' && problem.title === titleOf(problem.status) && status >= 400;
  return { ...problem, status, title: isStock ? titleOf(status) : problem.title };
}

function bytesOf(body: unknown, isText: boolean): Buffer {
  if (body instanceof Uint8Array) return Buffer.from(body);
  return Buffer.from(isText && typeof body === 'string' ? body : (JSON.stringify(body) ?? ''));
}

type FlaggedResponse = ServerResponse & { [OWN_PROBLEM]?: true };

/** True once Routepact has written a refusal here, however `formatProblem` shaped it. */
export function isOwnProblem(response: ServerResponse): boolean {
  return (response as FlaggedResponse)[OWN_PROBLEM] === true;
}
