import type { IncomingMessage } from 'node:http';
import { parseJson } from '../../json/parse.js';
import { pointerOf, type Token } from '../../json/pointer.js';
import { type Decoded, decodeJsonText, decodeText } from '../../json/text.js';
import { isPlainObject } from '../../json/value.js';
import { Rejection, readingFault, rejection } from '../faults.js';
import type { Judgement } from '../judgement.js';
import type { Settings } from '../settings.js';
import type { Payload } from './payload.js';
import { joined } from './upload.js';

export function textOf(bytes: Uint8Array, charset: string | undefined): Judgement {
  const decoded = decodeText(bytes, charset);
  return decoded.ok ? { value: decoded.text } : undecodable(decoded);
}

export function jsonOf(bytes: Uint8Array, charset: string | undefined, settings: Settings): Judgement {
  const decoded = decodeJsonText(bytes, charset);
  return decoded.ok ? parsed(decoded.text, settings) : undecodable(decoded);
}

function undecodable({ reason, charset }: Decoded & { ok: false }): Rejection {
  return reason === 'bytes' ? rejection('encoding', { charset }) : rejection('mediaType', { unsupported: 'charset' });
}

export function parsed(text: string, { limits, unsafeIntegers, maxIssues }: Settings): Judgement {
  const result = parseJson(text, { depth: limits.depth, unsafeIntegers, maxFaults: maxIssues + 1 });
  if (result.ok) return result;
  return new Rejection(result.faults.map(({ code, params, pointer }) => readingFault(code, params, pointer)));
}

/** The value of a JSON body, however it reached us. */
export function jsonOfPayload(
  payload: Payload,
  request: IncomingMessage,
  charset: string | undefined,
  settings: Settings,
): Judgement {
  const value = payload.parsed;
  if (value === undefined) return jsonOf(joined(payload.chunks ?? []), charset, settings);
  if (typeof value === 'string' && !payload.checked && isUnparsed(value, request)) return parsed(value, settings);
  return screen(value, settings.limits.depth) ?? { value };
}

/** `express.text()` leaves the whole text; a JSON parser leaves a string whose quoted form is what was sent. */
function isUnparsed(text: string, { headers }: IncomingMessage): boolean {
  const isMeasured = headers['content-length'] && !headers['content-encoding'] && !headers['transfer-encoding'];
  if (!isMeasured) return /^\s*[[{]/.test(text);
  return Number(headers['content-length']) < Buffer.byteLength(JSON.stringify(text));
}

/** Refuses what `parseJson` would have, as far as another parser's result still shows it. */
export function screen(root: unknown, limit: number): Rejection | undefined {
  const path: Token[] = [];
  const open: Iterator<[Token, unknown]>[] = [];
  for (let value = root; ; ) {
    if (value === Infinity || value === -Infinity) return rejection('unsafeInteger', {}, pointerOf(path));
    if (Array.isArray(value) || isPlainObject(value)) {
      if (open.length >= limit) return rejection('depth', { limit }, pointerOf(path));
      open.push(Array.isArray(value) ? value.entries() : Object.entries(value).values());
    }
    let next = open.at(-1)?.next();
    while (next?.done) {
      open.pop();
      next = open.at(-1)?.next();
    }
    if (!next) return undefined;
    path.length = open.length - 1;
    path.push(next.value[0]);
    if (next.value[0] === '__proto__') return rejection('forbiddenKey', {}, pointerOf(path));
    value = next.value[1];
  }
}
