// The requests of node-mocks-http and its kin are no streams: a test puts the body on them, often with no headers.
import type { IncomingMessage } from 'node:http';
import { isPlainObject } from '../../../json/value.js';
import type { Payload } from './payload.js';

export function isMock(request: IncomingMessage): boolean {
  return typeof request.read !== 'function';
}

/** The body, and the media type that it has where no header gives one. */
export function mockedBody(request: IncomingMessage, isRequired: boolean): { payload: Payload; type?: string } {
  const { body } = request as { body?: unknown };
  if (Buffer.isBuffer(body)) return { payload: { chunks: body.length > 0 ? [body] : [] } };
  // A mock has `{}` where the test gave no body.
  const isBlank = isPlainObject(body) && Object.keys(body).length === 0;
  const isAbsent = isBlank && !isRequired && !request.headers['content-type'];
  return { payload: isAbsent ? {} : { parsed: body }, type: 'application/json' };
}
