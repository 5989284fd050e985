import type { CheckResult } from '../../schema/checkers/checker.js';
import type { RawIssue } from '../../schema/issue.js';
import { joinIssues, Rejection } from './rejection.js';

/** What one request brings to every check. */
export interface RequestContext {
  context: unknown;
  locale: string | undefined;
}

/** The result for a part of a request: its checked value, or a `Rejection`. A promise only from an async schema. */
export type PartResult = { value: unknown } | Rejection;

/** Joins the issues of reading a part with the schema's result for what could be read. */
export function toPartResult(
  issues: readonly RawIssue[],
  result: CheckResult | Promise<CheckResult>,
): PartResult | Promise<PartResult> {
  if (result instanceof Promise) return result.then((settled) => toPartResult(issues, settled));
  if (!result.valid) return new Rejection(joinIssues(issues, result.issues), result.truncated);
  return issues.length === 0 ? result : new Rejection(issues);
}
