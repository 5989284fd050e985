// A copy of a large patch costs as much as all its checks, so it is made only for a handler that needs one.
import type { IncomingMessage } from 'node:http';
import type { JsonObject } from '../../../json/value.js';
import type { Patch } from '../../../patch/resource-patch.js';
import { cacheBody, type Payload } from './payload.js';

const LARGE_BYTES = 2 ** 16;

export function isLargePatch({ chunks = [] }: Payload): boolean {
  return chunks.reduce((bytes, { length }) => bytes + length, 0) > LARGE_BYTES;
}

/** Makes the framework's `body` a copy of the patch when it is first read. False where the holder does not allow that. */
export function publishLazily(
  patch: Patch<unknown>,
  { chunks, record }: Payload,
  holder: JsonObject,
  request: IncomingMessage,
): boolean {
  const set = (value: unknown) => Object.defineProperty(holder, 'body', { value, writable: true });
  const get = () => {
    const body = patch.toJSON();
    set(body);
    cacheBody(request, body, { chunks, record, parsed: body, checked: true });
    return body;
  };
  cacheBody(request, patch, { chunks, record });
  return Reflect.defineProperty(holder, 'body', { get, set, enumerable: true, configurable: true });
}
