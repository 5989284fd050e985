import type { Params } from '../schema/issue.js';
import type { ProblemError } from './request-problem.js';

/** 16,000 bytes, less room for the properties around `errors`. */
const LIST_BYTES = 15_700;

// JSON spends at most six bytes on a UTF-16 unit, so one error within these lengths always fits the list.
const POINTER_LENGTH = 1024;
const MESSAGE_LENGTH = 600;
const NAME_LENGTH = 64;
const PARAMS_BYTES = 4096;

const DETAIL_LENGTH = 2000;

export function fitDetail(detail: string): string {
  return clip(detail, DETAIL_LENGTH);
}

/** The first errors that fit a problem beside `detail`, each with its properties in one order and its overlong texts cut. */
export function fitErrors(errors: readonly ProblemError[], detail: string): ProblemError[] {
  const fitting: ProblemError[] = [];
  let room = LIST_BYTES - utf8Length(JSON.stringify(detail).slice(1, -1));
  for (const error of errors) {
    const short = shortened(error);
    room -= utf8Length(JSON.stringify(short)) + 1;
    if (room < 0) break;
    fitting.push(short);
  }
  return fitting;
}

function shortened(error: ProblemError): ProblemError {
  const short: ProblemError = {
    in: clip(error.in, NAME_LENGTH),
    pointer: clip(error.pointer, POINTER_LENGTH),
    code: clip(error.code, NAME_LENGTH),
    message: clip(error.message, MESSAGE_LENGTH),
  };
  if (error.params !== undefined && isSmall(error.params)) short.params = error.params;
  return short;
}

function clip<Text extends string>(text: Text, length: number): Text {
  if (typeof text !== 'string' || text.length <= length) return text;
  // Half of a surrogate pair, or of a pointer's escape, would leave the text malformed.
  return `${text.slice(0, length - 1).replace(/[~\ud800-\udbff]$/, '')}…` as Text;
}

function isSmall(params: Params): boolean {
  try {
    const json = JSON.stringify(params);
    return json.length <= PARAMS_BYTES && utf8Length(json) <= PARAMS_BYTES;
  } catch {
    // A bigint or a cycle, from a handler's own problem.
    return false;
  }
}

function utf8Length(text: string): number {
  return /[\u0080-\uffff]/.test(text) ? new TextEncoder().encode(text).length : text.length;
}
