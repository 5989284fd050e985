import type { IncomingMessage } from 'node:http';
import { type ParseSettings, parseJson } from '../../../json/parse.js';
import { pointerOf, type Token } from '../../../json/pointer.js';
import { type Decoded, decodeJsonText, decodeText } from '../../../json/text.js';
import { isPlainObject } from '../../../json/value.js';
import type { Notation, TextIssue } from '../../notations/notation.js';
import type { Settings } from '../../options/settings.js';
import type { PartResult } from '../../problems/part-result.js';
import { Rejection, readingIssue, rejection } from '../../problems/rejection.js';
import type { Payload } from './payload.js';
import { joined } from './read-body.js';

export interface BodySettings extends Settings {
  /** The schema has `codecs.bigint`. Large integers are parsed exactly, and its checker applies `unsafeIntegers`. */
  exactIntegers?: boolean;
}

function integersOf({ exactIntegers, unsafeIntegers }: BodySettings): ParseSettings['unsafeIntegers'] {
  return exactIntegers ? 'bigint' : unsafeIntegers;
}

export function textOf(bytes: Uint8Array, charset: string | undefined): PartResult {
  const decoded = decodeText(bytes, charset);
  return decoded.ok ? { value: decoded.text } : undecodable(decoded);
}

export function jsonOf(bytes: Uint8Array, charset: string | undefined, settings: Settings): PartResult {
  const decoded = decodeJsonText(bytes, charset);
  return decoded.ok ? parsed(decoded.text, settings) : undecodable(decoded);
}

function undecodable({ reason, charset }: Decoded & { ok: false }): Rejection {
  return reason === 'bytes' ? rejection('encoding', { charset }) : rejection('mediaType', { unsupported: 'charset' });
}

export function parsed(text: string, settings: BodySettings): PartResult {
  const { limits, maxIssues } = settings;
  const unsafeIntegers = integersOf(settings);
  const result = parseJson(text, { depth: limits.depth, unsafeIntegers, maxIssues: maxIssues + 1, causes: true });
  return result.ok ? result : unparsable(result.issues);
}

function unparsable(issues: readonly TextIssue[]): Rejection {
  return new Rejection(issues.map(({ code, params, pointer }) => readingIssue(code, params, pointer)));
}

/** The value of a body in YAML or a sequence of JSON texts, from its bytes or from the text that a parser left. */
export function valueOfPayload(
  payload: Payload,
  notation: Notation,
  charset: string | undefined,
  given: BodySettings,
): PartResult {
  const { limits, maxIssues } = given;
  const unsafeIntegers = integersOf(given);
  const decoded: Decoded =
    typeof payload.parsed === 'string'
      ? { ok: true, text: payload.parsed }
      : decodeJsonText(joined(payload.chunks ?? []), charset);
  if (!decoded.ok) return undecodable(decoded);
  const settings = { depth: limits.depth, bytes: limits.bodyBytes, unsafeIntegers, maxIssues: maxIssues + 1 };
  const { value, issues } = notation.parse(decoded.text, settings);
  return issues.length === 0 ? { value } : unparsable(issues);
}

/** The value of a JSON body, however it reached us. */
export function jsonOfPayload(
  payload: Payload,
  request: IncomingMessage,
  charset: string | undefined,
  settings: Settings,
): PartResult {
  const value = payload.parsed;
  if (value === undefined) return jsonOf(joined(payload.chunks ?? []), charset, settings);
  if (typeof value === 'string' && !payload.checked && isUnparsed(value, request)) return parsed(value, settings);
  return checkParsedBody(value, settings.limits.depth) ?? { value };
}

/** `express.text()` leaves the whole text; a JSON parser leaves a string whose quoted form is what was sent. */
function isUnparsed(text: string, { headers }: IncomingMessage): boolean {
  const isMeasured = headers['content-length'] && !headers['content-encoding'] && !headers['transfer-encoding'];
  if (!isMeasured) return /^\s*[[{]/.test(text);
  return Number(headers['content-length']) < Buffer.byteLength(JSON.stringify(text));
}

/** Refuses what `parseJson` would have, as far as another parser's result still shows it. */
export function checkParsedBody(root: unknown, limit: number): Rejection | undefined {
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
