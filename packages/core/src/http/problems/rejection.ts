import type { RequestPart } from '../../problem/request-problem.js';
import type { Fault, Params } from '../../schema/issue.js';

/** A fault that no schema found. */
export function readingFault(code: string, params: Params = {}, pointer = ''): Fault {
  return { code, pointer, params, schemaPointer: '' };
}

/** What is wrong with one part of a request. */
export class Rejection {
  readonly faults: readonly Fault[];
  readonly truncated: boolean;
  /** For the answer. */
  readonly headers: Record<string, string> | undefined;

  constructor(faults: readonly Fault[], truncated = false, headers?: Record<string, string>) {
    this.faults = faults;
    this.truncated = truncated;
    this.headers = headers;
  }
}

export type Rejections = [part: RequestPart, rejection: Rejection][];

export function rejection(code: string, params?: Params, pointer?: string): Rejection {
  return new Rejection([readingFault(code, params, pointer)]);
}

/** `unit` is what `limit` counts. */
export function tooLarge(limit: number, unit: 'bytes' | 'files' | 'parameters', pointer?: string): Rejection {
  return rejection('size', { limit, unit }, pointer);
}

/** The faults of reading, then those of the schema that lie elsewhere, so that one mistake is one error. */
export function joinFaults(reading: readonly Fault[], checking: readonly Fault[]): Fault[] {
  const elsewhere = ({ pointer }: Fault) =>
    !reading.some((fault) => pointer === fault.pointer || pointer.startsWith(`${fault.pointer}/`));
  return [...reading, ...checking.filter(elsewhere)];
}
