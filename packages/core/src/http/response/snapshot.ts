import type { OutgoingHttpHeaders } from 'node:http';
import type { JsonBody } from './json-body.js';
import type { ResponseResult } from './result.js';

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
  /** Set where `prepareJsonBody` wrote `body`, which then need not be parsed. */
  json?: JsonBody;
  /** Set where `body` is what compressed bytes have given. */
  isDecompressed?: boolean;
  /** Why a body that `checkStreams` has held back can't be checked. */
  unread?: ResponseResult;
}

/** True for a status that never has content (RFC 9110, sections 6.4.1 and 15.3.6). */
export function isBodiless(status: number): boolean {
  return status === 204 || status === 205 || status === 304 || status < 200;
}
