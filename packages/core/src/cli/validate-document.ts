import { httpCatalogues } from '../http/problems/messages.js';
import { parseJson } from '../json/parse.js';
import type { Checker, CheckResult } from '../schema/checkers/checker.js';
import { DEFAULT_MAX_ISSUES } from '../schema/checkers/plan-checker.js';
import type { RawIssue } from '../schema/issue.js';
import { wordingFor } from '../schema/messages/catalogues.js';
import type { DocumentText, Unlocated } from './document-text.js';
import type { Report } from './report.js';

export type DocumentValidator = (document: DocumentText) => void;

interface Settings {
  context: unknown;
  locale?: string;
  maxIssues?: number;
  /** Integers that lose digits pass. */
  rounds: boolean;
}

/** Makes the function that checks one document and adds it to the report. */
export function createDocumentValidator(checker: Checker, report: Report, settings: Settings): DocumentValidator {
  const { context, locale, maxIssues = DEFAULT_MAX_ISSUES, rounds } = settings;
  const word = wordingFor({}, httpCatalogues);
  const parsing = { depth: Infinity, unsafeIntegers: rounds ? 'round' : 'reject' } as const;
  const call = { context };

  const issueOf = (issue: Omit<RawIssue, 'schemaPointer'> & Partial<RawIssue>): [string, Unlocated] => {
    const { pointer, code, params, schemaPointer } = issue;
    return [pointer, { severity: 'error', pointer, code, message: word(issue, locale), params, schemaPointer }];
  };

  return (document) => {
    // Clean JSON is parsed once, and positions are only looked for when there is something to say.
    const parsed = document.notation === 'json' ? parseJson(document.text, parsing) : undefined;
    const syntax = parsed?.ok ? undefined : document.syntaxDiagnostic();
    if (syntax) return report.addDocument([syntax]);
    const warnings = parsed?.ok
      ? []
      : document.source.doubts().filter(({ code }) => !rounds || code !== 'unsafeInteger');
    const result = checker.run(parsed?.ok ? parsed.value : document.source.value, call) as CheckResult;
    if (result.valid && warnings.length === 0) return report.addDocument([]);
    const issues = [...warnings.map((warning) => ({ ...warning, params: {} })), ...(result.valid ? [] : result.issues)];
    const truncated = issues.length > maxIssues || (!result.valid && result.truncated);
    report.addDocument(document.locate(issues.slice(0, maxIssues).map(issueOf)), truncated);
  };
}
