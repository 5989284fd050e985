import type { Contract } from '../contract/contract.js';
import { parseMediaType } from '../contract/media-type.js';
import { statusKeysOf } from '../contract/responses.js';
import { checkContract } from '../http/options/contract-check.js';
import type { HttpOptions } from '../http/options/options.js';
import { optionsFor } from '../http/options/settings.js';
import { decompressed } from '../http/response/content-coding.js';
import { andThen, type MaybePromise } from '../http/response/maybe-promise.js';
import { issueWriter, type ResponseIssue } from '../http/response/messages.js';
import { ResponseCheck } from '../http/response/response-check.js';
import type { ResponseSnapshot } from '../http/response/snapshot.js';
import { pointer } from '../json/pointer.js';
import { isObject } from '../json/value.js';
import { StreamStart } from './stream-start.js';

/** A response as a client received it. */
export interface Received {
  /** Of the request. */
  method: string;
  status: number;
  /** Names in any case. */
  headers: Readonly<Record<string, string | string[] | number | undefined>>;
  /** Bytes, compressed or not, or decoded text. `undefined` where the body was not read, which leaves it unchecked. */
  body: string | Uint8Array | StreamStart | undefined;
}

export interface Finding extends ResponseIssue {
  /** What stands at the pointer; `undefined` where nothing does. */
  found: unknown;
}

export interface ResponseValidatorOptions extends Omit<HttpOptions<never>, 'context'> {
  /** What `$context` reads. */
  context?: unknown;
}

/** Gives a promise only for an async Standard Schema. */
export type ResponseValidator = (response: Received) => MaybePromise<Finding[]>;

const REPLACED: Finding = {
  in: 'status',
  code: 'replaced',
  pointer: '',
  message: "is Routepact's stand-in for a response that broke its contract; the app's onViolation got the issues",
  params: {},
  schemaPointer: '',
  found: 500,
};

/**
 * Validates the responses of one contract as tests do: every undeclared status is an issue, but for Routepact's own
 * refusals. A contract with no `responses` passes anything. Throws on a mistake in the contract.
 */
export function createResponseValidator(
  contract: Contract,
  { context, ...given }: ResponseValidatorOptions = {},
): ResponseValidator {
  checkContract(contract);
  if (statusKeysOf(contract).length === 0) return () => [];
  const { unknownProperties } = given;
  // What the server should have stripped is an issue once it has arrived.
  const strips = given.stripResponses || (isObject(unknownProperties) && unknownProperties.responses === 'strip');
  const strict = strips ? { stripResponses: false, unknownProperties: { responses: 'reject' as const } } : {};
  const options = optionsFor(contract, { checkStreams: true, ...given, ...strict });
  const check = new ResponseCheck(contract, options);
  const issueOf = issueWriter(options);
  return (response) => {
    const message = messageOf(response);
    if (isOwnProblem(message))
      return message.status === 500 && contract.responses?.[500] === undefined ? [REPLACED] : [];
    return andThen(check.run(message, { context }), ({ issues, values }) => {
      const parts = { status: message.status, body: message.body, ...values };
      // What is asked of a whole stream, such as its `minItems`, may yet be met.
      const certain =
        response.body instanceof StreamStart ? issues.filter((one) => one.in !== 'body' || one.pointer) : issues;
      return certain.map((issue) => ({ ...issueOf(issue), found: pointer.get(parts[issue.in], issue.pointer) }));
    });
  };
}

function messageOf({ method, status, headers: given, body: read }: Received): ResponseSnapshot {
  const body = read instanceof StreamStart ? read.text : read;
  const headers = Object.fromEntries(Object.entries(given).map(([name, value]) => [name.toLowerCase(), value]));
  const coding = headers['content-encoding']?.toString();
  const plain = typeof body === 'object' ? (decompressed(body, coding) ?? body) : body;
  const isHead = method.toUpperCase() === 'HEAD';
  return {
    method: method.toUpperCase(),
    status,
    contentType: headers['content-type']?.toString(),
    headers: () => headers,
    body: isHead ? undefined : plain,
  };
}

/** No header identifies Routepact's own refusals, so they are recognised by their form. */
function isOwnProblem({ method, status, contentType = '', body }: ResponseSnapshot): boolean {
  if (status < 400 || parseMediaType(contentType).type !== 'application/problem+json') return false;
  if (body === undefined) return method === 'HEAD';
  try {
    const { type, title, detail, errors, ...rest } = JSON.parse(Buffer.from(body).toString());
    return (
      type === 'about:blank' &&
      rest.status === status &&
      [title, detail].every((text) => typeof text === 'string') &&
      Object.keys(rest).every((name) => name === 'status' || name === 'truncated') &&
      errors.every((error: object) => 'in' in error && 'pointer' in error && 'code' in error)
    );
  } catch {
    return false;
  }
}
