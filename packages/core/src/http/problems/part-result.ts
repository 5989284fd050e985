import type { CheckResult } from '../../schema/checkers/checker.js';
import type { RawIssue } from '../../schema/issue.js';
import { joinIssues, Rejection } from './rejection.js';

/** What one request brings to every check. */
export interface RequestContext {
  context: unknown;
  locale: string | undefined;
}

/** The verdict on a part of a request: its checked value, or a `Rejection`. A promise only from an async schema. */
export type PartResult = { value: unknown } | Rejection;

/** Joins the issues of reading a part with the schema's verdict on what could be read. */
export function toPartResult(
  issues: readonly RawIssue[],
  verdict: CheckResult | Promise<CheckResult>,
): PartResult | Promise<PartResult> {
  if (verdict instanceof Promise) return verdict.then((settled) => toPartResult(issues, settled));
  if (!verdict.valid) return new Rejection(joinIssues(issues, verdict.issues), verdict.truncated);
  return issues.length === 0 ? verdict : new Rejection(issues);
}
