import type { OutgoingHttpHeaders } from 'node:http';
import type { Params, RawIssue } from '../../schema/issue.js';

/** A response, on its way out or as a client received it. */
export interface ResponseSnapshot {
  method: string;
  status: number;
  contentType: string | undefined;
  /** By lower-case name. Called only where the contract declares headers. */
  headers(): OutgoingHttpHeaders;
  /** Decoded text, or bytes. `undefined` where it can't be seen, as in a stream. */
  body: string | Uint8Array | undefined;
  /** The `Content-Encoding` that the bytes may be in. */
  coding?: string;
  /** The value that `serialise` gave with this body. It saves parsing the text. */
  source?: unknown;
}

/** True for a status that never has content (RFC 9110, sections 6.4.1 and 15.3.6). */
export function isBodiless(status: number): boolean {
  return status === 204 || status === 205 || status === 304 || status < 200;
}

export type ResponsePart = 'status' | 'headers' | 'body';

export interface RawResponseIssue extends RawIssue {
  in: ResponsePart;
}

export interface ResponseResult {
  issues: readonly RawResponseIssue[];
  /** What the issues' pointers lead into. */
  values?: { headers?: unknown; body?: unknown };
  /** The body to send instead, where properties were stripped. It is neither compressed nor encoded. */
  stripped?: string;
}

export const VALID: ResponseResult = { issues: [] };

export type MaybePromise<Value> = Value | Promise<Value>;

/** Goes on at once where it can: only an async schema or context makes a response wait. */
export function andThen<Value, Next>(value: MaybePromise<Value>, step: (value: Value) => MaybePromise<Next>) {
  return value instanceof Promise ? value.then(step) : step(value);
}

/** A ruling with one issue, which no schema found. */
export function responseFailure(part: ResponsePart, code: string, params: Params = {}, pointer = ''): ResponseResult {
  return { issues: [{ in: part, code, pointer, params, schemaPointer: '' }] };
}
