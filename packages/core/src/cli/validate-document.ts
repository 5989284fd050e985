import { httpCatalogues } from '../http/problems/messages.js';
import { parseJson } from '../json/parse.js';
import type { Checker, CheckResult } from '../schema/checkers/checker.js';
import { DEFAULT_MAX_ISSUES } from '../schema/checkers/plan-checker.js';
import type { RawIssue } from '../schema/issue.js';
import { wordingFor } from '../schema/messages/catalogues.js';
import type { DocumentText, Unplaced } from './document-text.js';
import type { Report } from './report.js';

export type Judge = (passage: DocumentText) => void;

interface Settings {
  context: unknown;
  locale?: string;
  maxIssues?: number;
  /** Integers that lose digits pass. */
  rounds: boolean;
}

/** Makes the function that checks one document and adds it to the report. */
export function createJudge(checker: Checker, report: Report, settings: Settings): Judge {
  const { context, locale, maxIssues = DEFAULT_MAX_ISSUES, rounds } = settings;
  const word = wordingFor({}, httpCatalogues);
  const parsing = { depth: Infinity, unsafeIntegers: rounds ? 'round' : 'reject' } as const;
  const call = { context };

  const issueOf = (issue: Omit<RawIssue, 'schemaPointer'> & Partial<RawIssue>): [string, Unplaced] => {
    const { pointer, code, params, schemaPointer } = issue;
    return [pointer, { severity: 'error', pointer, code, message: word(issue, locale), params, schemaPointer }];
  };

  return (passage) => {
    // Clean JSON is parsed once, and positions are only looked for when there is something to say.
    const parsed = passage.notation === 'json' ? parseJson(passage.text, parsing) : undefined;
    const syntax = parsed?.ok ? undefined : passage.syntaxRemark();
    if (syntax) return report.addDocument([syntax]);
    const doubts = parsed?.ok ? [] : passage.source.doubts().filter(({ code }) => !rounds || code !== 'unsafeInteger');
    const verdict = checker.run(parsed?.ok ? parsed.value : passage.source.value, call) as CheckResult;
    if (verdict.valid && doubts.length === 0) return report.addDocument([]);
    const issues = [...doubts.map((doubt) => ({ ...doubt, params: {} })), ...(verdict.valid ? [] : verdict.issues)];
    const truncated = issues.length > maxIssues || (!verdict.valid && verdict.truncated);
    report.addDocument(passage.place(issues.slice(0, maxIssues).map(issueOf)), truncated);
  };
}
