import { isObject } from '../json/value.js';
import type { Schema } from '../schema/options.js';
import type { Contract, ResponseContent, Responses } from './contract.js';

/** Only `content` or `headers` marks the long form of a response. */
export function isLongResponse(response: unknown): response is ResponseContent {
  return isObject(response) && ('content' in response || 'headers' in response) && !('~standard' in response);
}

/** A response in its long form, whichever way it was written. */
export function responseContentOf(response: Schema | ResponseContent | null): ResponseContent {
  if (response === null) return {};
  return isLongResponse(response) ? response : { content: { 'application/json': response } };
}

/** The statuses, ranges and `default` that a contract declares, as it spells them. */
export function statusKeysOf({ responses = {} }: Contract): string[] {
  return Object.keys(responses).filter((key) => responses[key] !== undefined && !key.startsWith('x-'));
}

export function isStatusKey(key: string): boolean {
  return /^(?:[1-5](?:\d\d|XX|xx)|default)$/.test(key);
}

/** The key that applies to a status: the status itself, else its range, else `default`. */
export function statusKeyFor(responses: Responses, status: number): string | undefined {
  const digit = Math.floor(status / 100);
  return [`${status}`, `${digit}XX`, `${digit}xx`, 'default'].find((key) => responses[key] !== undefined);
}
