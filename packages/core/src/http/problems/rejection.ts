import type { RequestPart } from '../../problem/request-problem.js';
import type { Params, RawIssue } from '../../schema/issue.js';

/** An issue that no schema found. */
export function readingIssue(code: string, params: Params = {}, pointer = ''): RawIssue {
  return { code, pointer, params, schemaPointer: '' };
}

/** What is wrong with one part of a request. */
export class Rejection {
  readonly issues: readonly RawIssue[];
  readonly truncated: boolean;
  /** For the answer. */
  readonly headers: Record<string, string> | undefined;

  constructor(issues: readonly RawIssue[], truncated = false, headers?: Record<string, string>) {
    this.issues = issues;
    this.truncated = truncated;
    this.headers = headers;
  }
}

export type Rejections = [part: RequestPart, rejection: Rejection][];

export function rejection(code: string, params?: Params, pointer?: string): Rejection {
  return new Rejection([readingIssue(code, params, pointer)]);
}

/** `unit` is what `limit` counts. */
export function tooLarge(
  limit: number,
  unit: 'bytes' | 'files' | 'parameters' | 'expansion',
  pointer?: string,
): Rejection {
  return rejection('size', { limit, unit }, pointer);
}

/** The issues of reading, then those of the schema that lie elsewhere, so that one mistake is one error. */
export function joinIssues(reading: readonly RawIssue[], checking: readonly RawIssue[]): RawIssue[] {
  const elsewhere = ({ pointer }: RawIssue) =>
    !reading.some((issue) => pointer === issue.pointer || pointer.startsWith(`${issue.pointer}/`));
  return [...reading, ...checking.filter(elsewhere)];
}
