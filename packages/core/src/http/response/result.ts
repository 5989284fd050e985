import type { Params, RawIssue } from '../../schema/issue.js';

export type ResponsePart = 'status' | 'headers' | 'body';

export interface RawResponseIssue extends RawIssue {
  in: ResponsePart;
}

/** What the check of a response, or of one of its parts, has found. */
export interface ResponseResult {
  issues: readonly RawResponseIssue[];
  /** What the issues' pointers lead into. */
  values?: { headers?: unknown; body?: unknown };
  /** The body to send instead, where properties were stripped. It is neither compressed nor encoded. */
  stripped?: string;
  /** The body could not be read, so it could not be stripped either. */
  isUnread?: boolean;
  /** The body can't be sent, whatever the options say. */
  isUnsendable?: boolean;
}

export const VALID: ResponseResult = { issues: [] };

/** A result with one issue, which no schema found. */
export function responseFailure(part: ResponsePart, code: string, params: Params = {}, pointer = ''): ResponseResult {
  return { issues: [{ in: part, code, pointer, params, schemaPointer: '' }] };
}

/** The result of a check in which the app's own keyword, schema or context threw. */
export function exceptionResult(error: unknown): ResponseResult {
  return responseFailure('body', 'exception', { error });
}
