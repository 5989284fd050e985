import type { IncomingMessage } from 'node:http';
import { pointerOf, type Token } from '../../../json/pointer.js';
import { isPlainObject } from '../../../json/value.js';
import type { Checker } from '../../../schema/checkers/checker.js';
import { type Rejection, rejection } from '../../problems/rejection.js';
import type { BodySettings } from './decoding.js';
import type { Payload } from './payload.js';

const decodedBy = new WeakMap<IncomingMessage, Checker['codecs']>();

/** Notes which codecs, if any, make the body that a later contract will find. */
export function noteCodecs(request: IncomingMessage, codecs: Checker['codecs']): void {
  if (codecs) decodedBy.set(request, codecs);
  else decodedBy.delete(request);
}

/** A schema describes the wire, so a body that an earlier contract has decoded is encoded again. */
export function wirePayload(payload: Payload, request: IncomingMessage, settings: BodySettings): Payload | Rejection {
  const codecs = payload.parsed === undefined ? undefined : decodedBy.get(request);
  if (!codecs) return payload;
  const wire = codecs.encode(payload.parsed);
  if (settings.exactIntegers || !codecs.exactIntegers) return { ...payload, parsed: wire };
  const large: string[] = [];
  const parsed = rounded(wire, [], large);
  const isRefused = large.length > 0 && settings.unsafeIntegers === 'reject';
  return isRefused ? rejection('unsafeInteger', {}, large[0]) : { ...payload, parsed };
}

/** Adds the pointer of each bigint to `large`. Files are kept as they are. */
function rounded(value: unknown, path: readonly Token[], large: string[]): unknown {
  if (Array.isArray(value)) return value.map((item, index) => rounded(item, [...path, index], large));
  if (isPlainObject(value)) {
    const entries = Object.entries(value).map(([name, child]) => [name, rounded(child, [...path, name], large)]);
    return Object.fromEntries(entries);
  }
  if (typeof value !== 'bigint') return value;
  large.push(pointerOf(path));
  return Number(value);
}
