// Prepares what is sent in place of the handler's response: a 500, or the stripped body.
import type { ServerResponse } from 'node:http';
import { RequestProblem } from '../../problem/request-problem.js';
import type { HttpOptions } from '../options/options.js';
import { loadHttp } from '../problems/load-http.cjs';
import { localeOf, type ProblemResponse, prepareProblemResponse } from '../problems/problem-response.js';
import { compressed } from './content-coding.js';
import { type HeaderMap, headerText, restoreHeaders } from './headers.js';

/** Without these a browser could not even read the 500, wherever CORS is mounted. */
const ALWAYS_KEPT = /^(?:access-control-|vary$)/;

/** These headers describe the response that is withheld, whoever set them. */
const DESCRIBES_ORIGINAL =
  /^(?:content-(?!security-policy)|(?:set-cookie|location|link|refresh|cache-control|expires|trailer|(?:repr-)?digest)$)/;

export interface HeaderHistory {
  /** The headers before the handler ran. */
  before: HeaderMap;
  /** Their names when it was done, where middleware runs after that. */
  after: string[] | undefined;
}

/** Turns the head of `response` into that of a 500 which has nothing of the handler's, and returns its body. */
export function prepareReplacement<Incoming>(
  response: ServerResponse,
  { before, after }: HeaderHistory,
  incoming: Incoming,
  options: HttpOptions<Incoming>,
): Buffer {
  const cameLater = (name: string) => after !== undefined && !after.includes(name) && !DESCRIBES_ORIGINAL.test(name);
  restoreHeaders(response, before, (name) => ALWAYS_KEPT.test(name) || cameLater(name));
  let problemResponse: ProblemResponse;
  try {
    const problem = new RequestProblem([], { status: 500, locale: localeOf(options, incoming) });
    problemResponse = prepareProblemResponse(problem, response, incoming, options);
  } catch {
    // The app's `formatProblem` or `locale` threw, and it is too late for its error handlers.
    problemResponse = prepareProblemResponse(new RequestProblem([], { status: 500 }), response, incoming, {});
  }
  setStatus(response, problemResponse.status);
  return problemResponse.body;
}

function setStatus(response: ServerResponse, status: number): void {
  response.statusCode = status;
  if (response.req.httpVersionMajor < 2) response.statusMessage = loadHttp().STATUS_CODES[status] ?? '';
}

/** Fits the head of `response` to a stripped body, and returns its bytes, compressed if the original's were. */
export function prepareStripped(response: ServerResponse, text: string, wasCompressed: boolean): Buffer {
  const packed = wasCompressed ? compressed(text, headerText(response, 'content-encoding')) : undefined;
  if (wasCompressed && !packed) response.removeHeader('content-encoding');
  const bytes = packed ?? Buffer.from(text);
  const type = headerText(response, 'content-type');
  if (type) response.setHeader('Content-Type', type.replace(/(;\s*charset=)[^;]*/i, '$1utf-8'));
  if (response.hasHeader('content-length')) response.setHeader('Content-Length', bytes.length);
  return bytes;
}
