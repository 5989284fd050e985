import type { Finding, ResponseValidator } from '../response-validator.js';
import { describeIssue, isValid, type TestCase } from './oracle.js';
import type { ProbeFailure } from './result.js';
import type { Answer } from './wire/loopback.js';

/** What is wrong with one answer. */
export interface Failure {
  kind: ProbeFailure['kind'];
  /** The same for answers that are wrong in the same way. */
  signature: string;
  message: string;
}

/** These statuses refuse a request as too large, and a contract does not state the app's size limits. */
const SIZE_REFUSALS = [413, 414, 431];

export async function failuresOf(
  testCase: TestCase,
  answer: Answer | Error,
  validate: ResponseValidator,
): Promise<Failure[]> {
  const [issue] = testCase.issues;
  const request = issue
    ? `a request whose ${describeIssue(issue)}`
    : testCase.threw
      ? 'a request on which a schema throws'
      : 'a valid request';
  if (answer instanceof Error) {
    const signature = `noResponse ${answer.constructor.name}`;
    return [{ kind: 'noResponse', signature, message: `gave no response to ${request}: ${answer.message}` }];
  }
  const { status } = answer;
  const findings = await validate({ ...answer, body: answer.body ?? answer.start, method: testCase.wire.method });
  if (status >= 500) {
    const replaced = findings.find(({ code }) => code === 'replaced');
    const message = `answered ${status} to ${request}${replaced ? `. That ${replaced.message}` : ''}`;
    return [{ kind: 'serverError', signature: `serverError ${status}`, message }];
  }
  // A redirect is how forms are refused, so only a 2xx counts. The response to a bad request is not reported as well.
  if (issue && status < 300) {
    return [
      {
        kind: 'invalidAccepted',
        signature: `invalidAccepted ${issue.in}`,
        message: `answered ${status} to ${request}`,
      },
    ];
  }
  // To refuse a bad request is right, with whichever status.
  const mayBeUndeclared = !isValid(testCase) || SIZE_REFUSALS.includes(status);
  const issues = findings.filter((finding) => !(finding.in === 'status' && mayBeUndeclared));
  if (issues.length === 0) return [];
  const message = `answered ${status} to ${request}, and the response is off contract: ${issues.map(describeIssue).join('; ')}`;
  return issues.map((finding) => ({
    kind: 'offContract',
    signature: `offContract ${status} ${ruleOf(finding)}`,
    message,
  }));
}

/** The same rule, in whichever item of a list. */
function ruleOf(finding: Finding): string {
  const location = finding.code === 'required' || !finding.schemaPointer ? finding.pointer.replace(/.*\//, '') : '';
  return `${finding.in} ${finding.code} ${finding.schemaPointer} ${location}`;
}
